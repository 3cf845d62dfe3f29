title: Liquefied natural gas delivery to tanker service
code: LDTS
summary: For poolers who have liquefied natural gas loaded into tanker trucks at the company's plants.
keywords: [LNG truck, tanker loading, section 21, Riverdale, Ball Ground]
order: 170
sheets:
  - {part: Terms of Service}
unit: therm
eligibility:
  customers: [supplier]
  only_for: poolers loading liquefied natural gas into tanker trucks
  conditions:
    - You have a standard service agreement with the company.
    - The gas is used in Georgia, or is not vaporized again for interstate pipeline transport.
fees:
  loading_fee: {label: Loading a tanker with liquefied natural gas, amount: $55.56, note: For each tanker.}
charges:
  - {id: loading, kind: fixed, label: Loading charge, formula: tankers * loading_fee}
  - {id: delivery, kind: per-unit, label: Surcharge, rate: $0.166/therm}
leaves_out:
  - the gas itself, which the pooler supplies
sections:
  - number: 21.1
    heading: The company's plants
    text: |
      The company owns and runs liquefied natural gas (LNG) facilities at:

      - 7790 Highway 85, Riverdale, Georgia 30274
      - Route 3, Box 537, Ball Ground, Georgia 30137
      - Route 6, Henderson, Macon, Georgia 31201
  - number: 21.2
    heading: Who can take it
    text: |
      The company may load LNG into cryogenic tanker trucks for a pooler, on an interruptible basis. You must follow this schedule and every operating condition that the company sets. The service is offered under a standard service agreement. The company may offer it through an open season, but need not.
  - number: 21.3
    heading: The two kinds of service
    text: |
      Both are interruptible and subject to the terms below. Both are given only so far as the company, in its sole judgment, finds them consistent with safe operation.

      **21.3.1 LDTS-1, from LNG storage.** A marketer may schedule its own LNG, stored at one or more of the plants, for delivery into cryogenic tankers. It must still meet all the company's LNG inventory, liquefaction supply and operating requirements.

      **21.3.2 LDTS-2, from an interstate pipeline.** A pooler delivers gas to a plant, to be liquefied and loaded straight into a cryogenic tanker. The company must post a notice of the liquefaction and related facilities that are available, and of the operating conditions.
  - number: 21.4
    heading: Terms of service
    text: |
      **21.4.1** The company alone decides when the service is available. It must then post a notice that gives the operating conditions. You may ask for a delivery, and must meet all its notice and scheduling requirements. These include stating the amount of LNG and the number of truckloads for each gas day. The company must confirm that it got your request. If it accepts, it must say so and confirm the conditions and procedures.

      **21.4.2** The company works out the therms delivered to you each gas day in three steps:

      - **(a)** It has each vehicle weighed before and after loading, to find the pounds of LNG.
      - **(b)** It finds the Btu per pound from a chromatograph's analysis, in mole percent, of samples taken from time to time.
      - **(c)** It multiplies the two.

      **21.4.3** The company's duties depend on the conditions in its notice. They also depend on its having liquefaction or delivery capacity beyond its own operating needs for that gas day.

      **21.4.4** The service is only for LNG that **(1)** is consumed in Georgia, or **(2)** is consumed elsewhere and meets both these tests:

      - **(a)** Once loaded, it will not be vaporized to travel on by pipeline in interstate commerce.
      - **(b)** It is not part of an exchange, or of transportation by displacement, that would be seen as evading the Federal Energy Regulatory Commission's authority over interstate pipeline transport under the Natural Gas Act.

      **21.4.5** The company must treat you like any other pooler in nominating and scheduling gas to its citygate, and in other gas supply activity. You have the same obligations as other poolers, as the company finds appropriate.
  - number: 21.5
    heading: Rates
    text: |
      **21.5.1 Loading charge:** {{ loading_fee }} a tanker.

      **21.5.2 Surcharge:** {{ delivery }}, net, on all the LNG delivered.
calculators:
  - id: therms_loaded
    kind: worksheet
    title: Therms in a tanker load
    text: The tariff prints no heat content. The one in the example is made up.
    inputs:
      pounds: {label: Weight of the load, type: number, unit: pounds, help: The truck's weight after loading less its weight before.}
      heat: {label: Heat content, type: number, unit: Btu per pound, help: From the company's analysis of its samples.}
    steps:
      - {id: therms, label: Gas delivered, unit: therm, formula: pounds * heat / 100000}
notes:
  - kind: reading
    title: The date of this page
    text: >
      This schedule is section 21 of the Terms of Service, and no number or date survives on its sheets. We use January 1, 2022, the latest date in the filed copy. The wording may be older.

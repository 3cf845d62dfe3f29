title: Special service
code: SS-1
summary: A temporary, negotiated rate for businesses that would otherwise switch to another fuel.
keywords: [negotiated rate, alternate fuel, competitive fuel, SS1]
order: 120
sheets:
  - {number: 37, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 37A, revision: 7, issued: 2018-10-22, effective: 2018-11-01}
unit: Dth
eligibility:
  customers: [commercial, industrial]
  only_for: customers who negotiate a rate to compete with an alternate fuel
  conditions:
    - The company has gas or transportation that it cannot sell under I-1 or T-1.
    - You give the company an affidavit about your alternate fuel and its price.
    - You can stop using gas on half an hour's notice.
base: [i-1, t-1]
without: [delivery, capacity, all_gas, all_adjustments]
figures:
  late_rate: {label: Late payment charge, value: 5%}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
charges:
  - id: delivery
    kind: per-unit
    label: Service at the negotiated rate
    formula: contract_rate
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 37A
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas
notices:
  - text: The negotiated rate is taken to cover the gas itself, so no purchased gas rate is added.
    when: {base_schedule: i-1}
limits:
  - {input: overrun, ceiling: usage, reason: Overrun gas is part of the usage.}
sections:
  - heading: Availability
    text: |
      Any commercial, industrial or transportation customer may use this schedule at times when the company
      has gas or transportation that it cannot sell under [I-1](schedules/i-1) or [T-1](schedules/t-1). Those
      sales would otherwise be lost to the company and its customers. Negotiated rates let it compete with the
      other fuels that you could use.

      The service is temporary. It is for customers in the company's franchised territory who are connected to
      its system, and for transportation customers who can be served through a pipeline supplier's
      transportation arrangements. It may be given only when competition from alternate fuels keeps the
      company from selling the gas or transportation under its other applicable schedules.
  - heading: Monthly rate
    text: |
      You pay for all gas or transportation under this schedule at a net rate that is negotiated before
      service begins.
  - heading: Minimum bill
    text: |
      Each month you pay at least the customer charge of I-1 or T-1, whichever applies. Any other charges
      under this schedule come on top.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Alternate fuel price
    text: |
      To qualify, you must give the company an affidavit that states:

      - the equivalent price of your alternate fuel;
      - its quality;
      - how much is available at the current price; and
      - how long that price will hold.
  - heading: Sharing out the gas
    text: |
      When gas or transportation is available under this schedule, the company will always take into account
      its own curtailment plan, and its pipeline suppliers' curtailment plans and requirement indexes. The aim
      is that gas reaches the highest priority uses, as state and federal regulators set them from time to
      time.
  - heading: Interruptions
    text: |
      The company may interrupt this service on half an hour's notice, by telephone or otherwise. To prevent a
      shortage for customers on its other schedules, it will curtail this service before any other.

      When told to, you must cut your use at once by the amount ordered. The company's authorized
      representatives may enter and leave your premises at any time. The company will tell you, by telephone
      or otherwise, when the need has passed, and you must not resume until then.

      You cannot claim damages from the company for a full or partial curtailment under this schedule.
  - heading: Overrun gas
    text: |
      Overrun gas is what you take:

      - beyond your daily contract entitlement, where your usage is measured and recorded daily; or
      - beyond the daily volume allowed by a curtailment or daily balancing order that you do not obey.

      For it you pay the greater of **(1)** {{ overrun_floor }} or **(2)** the average daily index price on
      the curtailment or daily balancing days, plus {{ overrun_adder }}. You also pay all pipeline and
      supplier penalties or charges caused by your not obeying a curtailment order. This is on top of every
      other charge under this schedule.

      If you have more gas delivered than a daily balancing order allows, you are billed all the resulting
      pipeline and supplier penalties or charges.

      Paying gives you no right to take overrun gas. The company keeps its other remedies for breach of your
      contract. Overrun payments go into the [actual cost adjustment](riders/pga-provision#section-iii-c),
      consistent with TPUC Administrative Rule 1220-4-7.
  - heading: General terms
    text: |
      The company's filed [Rules and Regulations](rules/applicability) apply.
notes:
  - kind: reading
    title: What the negotiated rate covers
    text: |
      SS-1 has one rate for "gas or transportation service" and no clause on billing adjustments. We read that
      rate as replacing the delivery, capacity, purchased gas and surcharge rates of I-1 or T-1. If your
      agreement prices gas separately, add that price to the rate that you enter. Taxes still apply.
  - kind: conflict
    title: The purchased gas adjustment
    text: |
      [Section I.D of the purchased gas provision](riders/pga-provision#section-i) adjusts the rates of every
      schedule. SS-1 does not mention that adjustment and has no column of its own on sheet 53, so we add none.
  - kind: reading
    title: No floor or ceiling
    text: |
      The tariff prints no limits on the negotiated rate, so we check none. It gives no unit either. We use
      Dth, as I-1 and T-1 do.
  - kind: reading
    title: Customer charge
    text: |
      We include the customer charge of I-1 or T-1. If you take SS-1 alongside one of them, we read it as due
      once, so do not count it on both bills.
  - kind: reading
    title: Overrun gas
    text: |
      The wording could attach pipeline and supplier penalties to the index price alone. We read them as due
      on top of either price. Their amount is not printed, so the bill does not include them. Overrun gas also
      counts as usage, since its charge is in addition to all others.

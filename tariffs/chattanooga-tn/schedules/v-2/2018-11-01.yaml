title: Residential natural gas vehicle service
code: V-2
summary: For households that compress gas at home to fuel a vehicle.
keywords: [home fueling, natural gas car, home CNG, V2]
order: 100
sheets:
  - {number: 35, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 35A, issued: 2018-10-22}
eligibility:
  customers: [residential]
  only_for: fueling a motor vehicle at home
  conditions:
    - You sign a written contract.
base: [r-1]
figures:
  late_rate: {label: Late payment charge, value: 5%}
charges:
  - id: facilities
    kind: percent
    label: Facilities charge
    rate: 1.4%
    quantity: investment
    when: {home_station: company, adjusted_factor: no}
  - id: contract_facilities
    kind: percent
    label: Facilities charge at the contract factor
    formula: facilities_factor
    quantity: investment
    when: {home_station: company, adjusted_factor: yes}
leaves_out:
  - text: any top-up to your contract's monthly minimum
    when: {home_station: company}
  - any federal or state tax on motor fuel
limits:
  - input: gas_lights
    ceiling: if(usage > 0, 0, gas_lights)
    reason: Unmetered gas lights are only for customers who use no other gas.
sections:
  - heading: Availability
    text: |
      This schedule is for any residential customer who fuels motor vehicles with natural gas, where the
      company delivers the gas into equipment that compresses it for that use. You must sign a written
      contract.
  - heading: Rates
    text: |
      The rates and charges of [R-1](schedules/r-1) apply to the gas delivered to the equipment. So do its
      terms, unless this schedule says otherwise. Here, fueling a vehicle at home counts as residential use.
  - heading: Company equipment on your premises
    text: |
      If the company provides and maintains the compressing and dispensing equipment on your premises, you
      also pay a monthly facilities charge. It is {{ facilities }} of the company's gross investment in the
      equipment needed to serve you.

      You are responsible for dispensing the gas into vehicles and for paying for the electricity that runs
      the equipment. The company's service covers neither.

      Gross investment is the whole installed cost, before any adjustment for accumulated depreciation, a
      contribution in aid of construction or the like. If you make such a contribution, the percentage may be
      adjusted. Your contract then states it.
  - heading: Minimum bill
    text: |
      If you provide and maintain the equipment, R-1's minimum bill applies.

      If the company provides and maintains it, your contract sets the monthly minimum. The contract may
      require you to do one or more of these:

      - keep buying service for a minimum time;
      - pay for a minimum amount, whether or not you take it;
      - contribute toward construction; or
      - accept other terms that the company finds appropriate.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Billing adjustments
    text: |
      Your bill is adjusted for changes in the [cost of purchased gas](riders/pga), under the commission's PGA
      Docket No. G86-1. It also takes the other adjustments, charges or credits that the commission finds
      applicable and approves for R-1. They include, among others, the Alignment and Usage Adjustment (AUA),
      the [weather normalization adjustment](riders/wna) and the
      [interruptible margin credit rider](riders/imcr).
  - heading: Motor fuel tax
    text: |
      You must collect and pay over any federal or state motor fuel tax or fee on gas dispensed from equipment
      on your premises.
  - heading: Liability
    text: |
      The company supplies the gas on the express condition that it becomes yours once it passes the meter or
      other delivery point, to be used only as this schedule provides. The company is never liable for loss or
      damage to any person or property from:

      - the use, misuse or presence of the gas after that point, on your premises or elsewhere, whether the
        harm is direct or indirect;
      - the presence, nature or condition of your piping or appliances; or
      - building, maintaining or using the service pipe from where it enters your property to the meter or
        delivery point.

      Nor is it liable for inspecting or repairing that pipe. It may put terms in your contract on its
      liability or yours, as it finds appropriate.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability). The terms of your contract apply too.
notes:
  - kind: conflict
    title: An adjustment that is not in the tariff
    text: |
      Sheet 35A names an Alignment and Usage Adjustment. The filed copy has no such rider and no rate for it,
      so we bill nothing for it.
  - kind: reading
    title: Contract minimum
    text: |
      A contract's own monthly minimum is not printed, so the bill does not apply one.

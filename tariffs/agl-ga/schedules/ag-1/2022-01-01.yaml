title: Agricultural process service
code: AG-1
summary: An optional rate for farm businesses that use gas to grow poultry, dry crops or run a similar process.
keywords: [farm, chicken house, poultry, grain drying, cotton, tobacco]
order: 50
sheets:
  - {part: Summary Rate Sheet, number: 1.2, revision: 23, effective: 2022-01-01}
  - {part: Rate AG-1}
unit: Dth
eligibility:
  customers: [commercial, industrial]
  only_for: meters that serve an agricultural process and nothing else
  conditions:
    - You commit for one year.
seasons: {summer: May-October, winter: November-April}
charges:
  - {id: customer, kind: fixed, label: Customer charge, rate: $50.01/month}
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: {summer: $1.08/Dth, winter: $2.43/Dth}
  - {id: synergy_credit, kind: fixed, label: Synergy credit, group: adjustments, rate: ($0.0398)/month}
  - id: gas
    kind: per-unit
    label: Gas from your marketer
    sheet: unnumbered
    group: gas
    formula: gas_cost
    leaves_out: the cost of the gas itself
notices:
  - Atlanta Gas Light only delivers the gas. A marketer sells it, and may add fees of its own that are not shown here.
sections:
  - number: 1
    heading: Who can take it
    text: |
      This optional service is offered a year at a time, and you must commit for one year. It is for agricultural businesses whose metered load is for a process only. Examples are growing poultry and drying tobacco, cotton or grain.
  - number: 2
    heading: How the rate works
    text: |
      You pay a customer charge and a charge on all the gas you use, as the Summary Rate Sheet in force gives them. Delivery costs {{ delivery.summer }} from May through October, and {{ delivery.winter }} from November through April.
  - number: 3
    heading: Minimum monthly bill
    text: |
      You pay at least the customer charge, plus taxes and whatever else the tariff applies.
  - number: 4
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission applies to this schedule, now or later.

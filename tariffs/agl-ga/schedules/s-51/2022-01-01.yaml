title: Seasonal gas service
code: S-51
summary: For businesses and industry whose operations shut down for the winter.
keywords: [summer only, seasonal business]
order: 60
sheets:
  - {part: Summary Rate Sheet, number: 1.2, revision: 23, effective: 2022-01-01}
  - {part: Rate S-51}
unit: Dth
months: March-November
eligibility:
  customers: [commercial, industrial]
  only_for: operations that run only from March through November
charges:
  - {id: customer, kind: fixed, label: Customer charge, rate: $44.30/month}
  - {id: delivery, kind: per-unit, label: Delivery, rate: $1.61/Dth}
  - {id: minimum, kind: minimum, label: Minimum bill, rate: $150.00/month, of: [customer, delivery]}
  - {id: synergy_credit, kind: fixed, label: Synergy credit, group: adjustments, rate: ($0.0596)/month}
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
      Any commercial or industrial customer can, for operations that run only from March through November.
  - number: 2
    heading: How the rate works
    text: |
      You pay a customer charge and a charge on all the gas you use, as the Summary Rate Sheet in force gives them.
  - number: 3
    heading: Minimum monthly bill
    text: |
      You pay at least the customer charge, plus taxes and whatever else the tariff applies. For March through November there is a minimum bill, not counting gas charges, which we read as {{ minimum }}.
  - number: 4
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The [load control provisions](rules/load-control) are among those that apply.
notes:
  - kind: reading
    title: How the minimum bill works
    text: >
      The tariff sets its minimum "for the period of" March through November, which could mean each month or the
      whole season. It stands under the heading for the minimum monthly bill, so we read it as {{ minimum }}. We
      compare it with the customer and delivery charges. The synergy credit, riders, gas and taxes come on top.
  - kind: reading
    title: No winter bills
    text: The schedule serves March through November only, so the calculator refuses December, January and February.

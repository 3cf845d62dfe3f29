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
  - The negotiated rate is taken to cover any gas that the company sells you, so no purchased gas rate is added.

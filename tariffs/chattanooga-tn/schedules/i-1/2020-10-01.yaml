title: Interruptible sales service
code: I-1
summary: For large businesses that buy gas from the company and can stop using it on half an hour's notice.
keywords: [interruptible, I1, standby fuel, incremental rate]
order: 60
sheets:
  - {number: 25, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 25A, revision: 8, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 25B, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 25C, issued: 2018-10-22, effective: 2018-11-01}
unit: Dth
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 36,500 Dth
    unless: you qualify for the summer, by consistently using at least 100 Dth a day from May to October
  conditions:
    - You consistently use at least 1,000 therms (or 100,000 cubic feet) a day, all year or from May to October.
    - You keep standby fuel equipment, or show that you can and will do without gas when interrupted.
    - The company has gas and capacity to spare, and you sign a one-year contract.
    - You take the gas at one delivery point, and do not resell it unless the company approves.
    - You pay for equipment that records your daily usage.
figures:
  late_rate: {label: Late payment charge, value: 5%}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $341.70/month
  - id: delivery
    kind: blocks
    label: Delivery
    blocks:
      - first: 1,500 Dth
        rate: $0.9190/Dth
      - next: 2,500 Dth
        rate: $0.7850/Dth
      - next: 11,000 Dth
        rate: $0.4450/Dth
      - over: 15,000 Dth
        rate: $0.2740/Dth
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 25B
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas

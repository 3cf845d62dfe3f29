title: Medium commercial and industrial general service
code: C-2
summary: For businesses that use more than 4,000 therms a year.
keywords: [medium business, C2, demand charge, degree-day method]
order: 40
sheets:
  - {number: 11, revision: 2, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 11A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 11B, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 11C, issued: 2018-10-22, effective: 2018-11-01}
unit: therm
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    above: 4,000 therms
  conditions:
    - You take the gas at one delivery point and do not resell it.
    - Above 1,000 therms a day, the company may require a written contract, and must find that it has the gas.
seasons: {winter: November-April, summer: May-October}
figures:
  late_rate: {label: Late payment charge, value: 5%}
  light_usage: {label: Monthly usage billed for each gas light, value: 18 therms}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
quantities:
  billed_usage:
    label: Usage billed at the regular rate
    unit: usage
    formula: usage + light_usage * gas_lights + if(month >= 5 and month <= 10, 0, ac_usage)
  daily_baseload:
    label: Daily baseload
    unit: therm
    formula: summer_usage / summer_days
  peak_heating:
    label: Heating load on the peak day
    unit: therm
    formula: (winter_usage - daily_baseload * winter_days) / winter_degree_days * peak_degree_days
  demand:
    label: Billing demand
    unit: Dth
    formula: (daily_baseload + peak_heating) / 10
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $85.43/month
  - id: delivery
    kind: blocks
    label: Delivery
    blocks:
      - first: 3,000 therms
        rate: {winter: 21.351¢/therm, summer: 16.764¢/therm}
      - next: 2,000 therms
        rate: {winter: 19.489¢/therm, summer: 13.308¢/therm}
      - next: 10,000 therms
        rate: {winter: 18.984¢/therm, summer: 12.407¢/therm}
      - over: 15,000 therms
        rate: {winter: 9.822¢/therm, summer: 9.822¢/therm}
  - id: demand_charge
    kind: per-unit
    label: Demand
    rate: $7.20/Dth
    quantity: demand
  - id: air_conditioning
    kind: per-unit
    label: Delivery, air conditioning
    rate: 4.450¢/therm
    quantity: ac_usage
    months: May-October
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 11B
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas

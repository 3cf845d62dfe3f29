title: Low volume transport
code: T-3
summary: For businesses that use at least 400 Dth (4,000 therms) a year and buy their own gas.
keywords: [small transportation, buy your own gas, T3]
order: 90
sheets:
  - {number: 33, revision: 4, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 33A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 33B, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 33C, revision: 3, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 33D, revision: 0, issued: 2018-10-22, effective: 2018-11-01}
unit: therm
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 400 Dth
  conditions:
    - You buy your own gas, have it brought to the company's system, and sign a one-year transportation agreement.
    - You pay for equipment that records your daily usage.
seasons: {winter: November-April, summer: May-October}
figures:
  late_rate: {label: Late payment charge, value: 5%}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
  southern_weight: {label: "Index weight of Southern Natural, La", value: 43%}
  zone_0_weight: {label: "Index weight of Tennessee, zone 0", value: 17%}
  leg_500_weight: {label: "Index weight of Tennessee, La, 500 Leg", value: 20%}
  leg_800_weight: {label: "Index weight of Tennessee, La, 800 Leg", value: 20%}
quantities:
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
        rate: {winter: 21.350¢/therm, summer: 16.760¢/therm}
      - next: 2,000 therms
        rate: {winter: 19.490¢/therm, summer: 13.310¢/therm}
      - next: 10,000 therms
        rate: {winter: 18.980¢/therm, summer: 12.410¢/therm}
      - over: 15,000 therms
        rate: {winter: 9.820¢/therm, summer: 9.820¢/therm}
  - id: demand_charge
    kind: per-unit
    label: Demand
    rate: $7.20/Dth
    quantity: demand
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 33B
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas
leaves_out:
  - the gas that you buy from your supplier, and the pipeline's charges for carrying it

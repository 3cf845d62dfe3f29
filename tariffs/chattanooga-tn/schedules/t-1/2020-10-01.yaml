title: Interruptible transportation service
code: T-1
summary: For large businesses that buy their own gas and can stop using it on half an hour's notice.
keywords: [transportation, T1, cash-out, imbalance, system capacity charge]
order: 70
sheets:
  - {number: 30, revision: 8, effective: 2018-11-01}
  - {number: 30A, revision: 9, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 30B, revision: 9, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 30C, issued: 2018-10-22}
  - {number: 30D, revision: 2, issued: 2018-10-22, effective: 2018-11-01}
unit: Dth
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 36,500 Dth
    unless: you qualify for the summer, by consistently using at least 100 Dth a day from May to October
  conditions:
    - You buy your own gas, have it brought to the company's system, and sign a one-year transportation agreement.
    - You consistently use at least 1,000 therms (or 100,000 cubic feet) a day, all year or from May to October.
    - You keep standby fuel equipment, or show that you can and will do without gas when interrupted.
    - The company has capacity to spare.
    - You take the gas at one delivery point, and do not resell it unless the company approves.
    - You pay for equipment that records your daily usage.
figures:
  late_rate: {label: Late payment charge, value: 5%}
  summer_share: {label: Share of average daily summer usage, value: 65%}
  day_share: {label: Share of a month's usage taken as its highest day, value: 6%}
  starting_share: {label: Share of a month's usage billed as a new customer's demand, value: 6%}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
  southern_weight: {label: "Index weight of Southern Natural, La", value: 43%}
  zone_0_weight: {label: "Index weight of Tennessee, zone 0", value: 17%}
  leg_500_weight: {label: "Index weight of Tennessee, La, 500 Leg", value: 20%}
  leg_800_weight: {label: "Index weight of Tennessee, La, 800 Leg", value: 20%}
quantities:
  winter_peak:
    label: Highest demand day, November to March
    unit: Dth
    formula: >
      if(month >= 11 or month <= 3,
      if(daily_meter == 'yes',
      max(highest(peak_days, 11, 3), peak_day),
      day_share * max(highest(past_usage, 11, 3), usage)),
      if(daily_meter == 'yes', highest(peak_days, 11, 3), day_share * highest(past_usage, 11, 3)))
  demand:
    label: Billing demand
    unit: Dth
    formula: >
      if(summer_start == 'yes' and month >= 4 and month <= 10,
      starting_share * usage,
      max(winter_peak, summer_share * summer_average))
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    sheet: 30A
    rate: $341.70/month
  - id: delivery
    kind: blocks
    label: Delivery
    sheet: 30A
    blocks:
      - first: 1,500 Dth
        rate: $0.9190/Dth
      - next: 2,500 Dth
        rate: $0.7850/Dth
      - next: 11,000 Dth
        rate: $0.4450/Dth
      - over: 15,000 Dth
        rate: $0.2740/Dth
  - id: capacity
    kind: per-unit
    label: System capacity
    sheet: 30A
    rate: $1.50/Dth
    quantity: demand
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 30D
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas
leaves_out:
  - the gas that you buy from your supplier, and the pipeline's charges for carrying it

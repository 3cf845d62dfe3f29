title: Large volume firm sales service
code: F-1
summary: For large businesses that use at least 36,500 Dth a year and need gas without interruption.
keywords: [large volume, firm, factory, F1, billing demand, ratchet]
order: 50
sheets:
  - {number: 20, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 20A, revision: 8, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 20B, issued: 2018-10-22, effective: 2018-11-01}
unit: Dth
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 36,500 Dth
  conditions:
    - You were on F-1 on February 1, 1994, or the company judges that it can supply you on satisfactory terms.
    - You consistently use at least 1,000 therms (or 100,000 cubic feet) a day.
    - You are on or next to a main that can serve you, and you sign a contract for at least 12 months.
    - You take the gas at one delivery point, and do not resell it unless the company approves.
    - You pay for equipment that records your daily usage.
figures:
  late_rate: {label: Late payment charge, value: 5%}
  summer_share: {label: Share of average daily summer usage, value: 65%}
  day_share: {label: Share of a month's usage taken as its highest day, value: 6%}
  starting_share: {label: Share of a month's usage billed as a new customer's demand, value: 6%}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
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
  - id: demand_charge
    kind: per-unit
    label: Demand
    rate: $7.20/Dth
    quantity: demand
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 20B
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas

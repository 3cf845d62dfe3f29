title: Economic development gas service
code: EDGS-1
summary: A four-year discount on delivery for new or growing businesses that add at least 1,000 Dth a year.
keywords: [EDGS, economic development, business discount, new business, expansion, incentive]
order: 130
sheets:
  - {number: 39, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 39A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 39B, issued: 2018-10-22, effective: 2018-11-01}
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 1,000 Dth
  only_for: new or expanding businesses that apply and qualify
  conditions:
    - You contract for at least 1,000 Dth a year of new or additional gas, for at least 5 years.
    - Your project brings economic or environmental benefits, raises use of the system, or meets other commission criteria.
    - The load is not moved from another meter in the company's area.
base: [c-2, c-1, f-1, i-1, t-1, t-2, t-3]
figures:
  late_rate: {label: Late payment charge, value: 5%}
  factor_1: {label: Adjustment factor in year 1, value: 60%}
  factor_2: {label: Adjustment factor in year 2, value: 70%}
  factor_3: {label: Adjustment factor in year 3, value: 80%}
  factor_4: {label: Adjustment factor in year 4, value: 90%}
  factor_later: {label: Adjustment factor after month 48, value: 100%}
quantities:
  base_usage:
    label: Base usage for the month
    unit: usage
    formula: if(base_annual_usage > 0, base_annual_usage / 12, 0)
charges:
  - id: discount
    kind: percent
    label: Economic development discount
    sheet: 39A
    by: contract_year
    rate: {1: -40%, 2: -30%, 3: -20%, 4: -10%}
    of: [delivery, demand_charge, capacity, air_conditioning]
    above: base_usage

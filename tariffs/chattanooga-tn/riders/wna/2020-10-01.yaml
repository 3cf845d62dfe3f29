title: Weather normalization adjustment
code: WNA
summary: From November to April, lowers your delivery rate in colder weather than normal and raises it in warmer weather.
keywords: [WNA, weather adjustment, degree days, heat sensitive factor]
order: 30
sheets:
  - {number: 49, effective: 2018-11-01}
  - {number: 49A, revision: 9, issued: 2020-09-23, effective: 2020-10-01}
figures:
  r1_rate: {label: R-1 weighted base rate, value: $0.13203/therm}
  r1_heat: {label: R-1 heat sensitive factor, value: 0.15024734 therms}
  r1_base: {label: R-1 base load, value: 13.32898975 therms}
  r4_rate: {label: R-4 weighted base rate, value: $0.24796/therm}
  r4_heat: {label: R-4 heat sensitive factor, value: 0.06855402 therms}
  r4_base: {label: R-4 base load, value: 14.46080765 therms}
  c1_rate: {label: C-1 weighted base rate, value: $0.21166/therm}
  c1_heat: {label: C-1 heat sensitive factor, value: 0.29116094 therms}
  c1_base: {label: C-1 base load, value: 16.52451922 therms}
  c2_rate: {label: C-2 weighted base rate, value: $0.20473/therm}
  c2_heat: {label: C-2 heat sensitive factor, value: 2.11686991 therms}
  c2_base: {label: C-2 base load, value: 700.30683132 therms}
charges:
  - id: weather_r1
    kind: per-unit
    label: Weather normalization
    column: R-1
    sheet: 49A
    schedules: [r-1]
    months: November-April
    formula: >
      r1_rate * r1_heat * (normal_degree_days - actual_degree_days)
      / (r1_base + r1_heat * actual_degree_days)
    round: 4
    leaves_out: the weather adjustment
  - id: weather_r4
    kind: per-unit
    label: Weather normalization
    column: R-4
    sheet: 49A
    schedules: [r-4]
    months: November-April
    formula: >
      r4_rate * r4_heat * (normal_degree_days - actual_degree_days)
      / (r4_base + r4_heat * actual_degree_days)
    round: 4
    leaves_out: the weather adjustment
  - id: weather_c1
    kind: per-unit
    label: Weather normalization
    column: C-1
    sheet: 49A
    schedules: [c-1]
    months: November-April
    formula: >
      c1_rate * c1_heat * (normal_degree_days - actual_degree_days)
      / (c1_base + c1_heat * actual_degree_days)
    round: 4
    leaves_out: the weather adjustment
  - id: weather_c2
    kind: per-unit
    label: Weather normalization
    column: C-2
    sheet: 49A
    schedules: [c-2]
    months: November-April
    formula: >
      c2_rate * c2_heat * (normal_degree_days - actual_degree_days)
      / (c2_base + c2_heat * actual_degree_days)
    round: 4
    leaves_out: the weather adjustment
sections:
  - heading: What it adjusts
    text: |
      This rider adjusts the base rate per therm (100,000 Btu) of any schedule that the commission used to
      find normalized test period revenues.
  - heading: Definitions
    text: |
      - **Commission** is the Tennessee Public Utility Commission.
      - **Relevant rate order** is the commission's final order setting rates in the company's latest rate
        case, or its latest final order that specifically sets this rider's factors and procedures.
  - heading: The formula
    text: |
      The adjustment is worked out to the nearest hundredth of a cent per therm:

      **WNA = R × HSF × (NDD − ADD) ÷ (BL + HSF × ADD)**

      It is worked out separately for each schedule, or for each billing class where a schedule has several
      (the tariff's subscript *i*).

      | Term | Meaning |
      |---|---|
      | WNA | The adjustment per therm |
      | R | The weighted average base rate of temperature-sensitive sales, less any gas cost built into it |
      | HSF | The heat sensitive factor |
      | NDD | Normal heating degree days for the billing cycle |
      | ADD | Actual heating degree days for the billing cycle |
      | BL | Base load sales |

      R, HSF, NDD and BL are the values that the commission used in the relevant rate order to find normalized
      test year revenues.
  - heading: Factors for November to April
    text: |
      | Schedule | Weighted base rate (R) | Heat sensitive factor (HSF) | Base load (BL) |
      |---|---:|---:|---:|
      | [R-1](schedules/r-1) | {{ r1_rate }} | {{ r1_heat }} | {{ r1_base }} |
      | [R-4](schedules/r-4) | {{ r4_rate }} | {{ r4_heat }} | {{ r4_base }} |
      | [C-1](schedules/c-1) | {{ c1_rate }} | {{ c1_heat }} | {{ c1_base }} |
      | [C-2](schedules/c-2) | {{ c2_rate }} | {{ c2_heat }} | {{ c2_base }} |
  - heading: Filing with the commission
    text: |
      As the commission directs, the company will file:

      - **(a)** a copy of each calculation of the adjustment;
      - **(b)** a list of the dates on which each took effect; and
      - **(c)** a list of the factors or values from the relevant rate order that it used.
notes:
  - kind: reading
    title: Dollars, not cents
    text: |
      Sheet 49 says that the adjustment is in cents per therm, but the base rates on sheet 49A are in dollars:
      R-1's .13203 is its delivery rate of 13.203¢. We read the result as dollars per therm, rounded to
      $0.0001.
  - kind: reading
    title: Winter only
    text: |
      Sheet 49A gives factors for November to April alone, so we apply no adjustment in other months.
  - kind: reading
    title: Degree days are not printed
    text: |
      The tariff does not list the normal degree days for each billing cycle. Enter them with the actual
      degree days, or the bill leaves the adjustment out.
calculators:
  - id: weather
    kind: worksheet
    title: Weather adjustment
    text: For a bill from November to April. A negative answer is a credit.
    inputs:
      schedule:
        label: Schedule
        type: choice
        choices: {r-1: R-1 Residential, r-4: R-4 Multi-family, c-1: C-1 Small business, c-2: C-2 Medium business}
        default: r-1
      usage: {label: Gas usage, type: quantity, unit: therm, help: The usage line on your bill.}
      normal: {label: Normal degree days, type: number, max: 5000, help: For your billing cycle. Ask the company.}
      actual: {label: Actual degree days, type: number, max: 5000, help: For the same billing cycle.}
    steps:
      - id: base_rate
        label: Weighted base rate (R)
        unit: $/therm
        formula: if(schedule == 'r-1', r1_rate, if(schedule == 'r-4', r4_rate, if(schedule == 'c-1', c1_rate, c2_rate)))
      - id: heat
        label: Heat sensitive factor (HSF)
        formula: if(schedule == 'r-1', r1_heat, if(schedule == 'r-4', r4_heat, if(schedule == 'c-1', c1_heat, c2_heat)))
      - id: base_load
        label: Base load (BL)
        formula: if(schedule == 'r-1', r1_base, if(schedule == 'r-4', r4_base, if(schedule == 'c-1', c1_base, c2_base)))
      - id: factor
        label: Adjustment per therm
        unit: $/therm
        formula: base_rate * heat * (normal - actual) / (base_load + heat * actual)
        round: 4
      - {id: amount, label: Adjustment on your bill, unit: $, formula: usage * factor}

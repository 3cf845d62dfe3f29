title: Weather normalization adjustment
code: WNA
summary: A charge or credit for homes and small businesses that makes up for a past year that was warmer or colder than normal.
keywords: [WNA, weather adjustment, degree days, HDD, base load, weather zone, warm winter, cold winter]
order: 40
sheets:
  - {}
schedules: [610, 620]
quantities:
  weather_usage:
    label: Usage above the base load
    unit: Ccf
    formula: max(billed_usage - base_load, 0)
charges:
  - id: weather
    kind: per-unit
    label: Weather normalization
    quantity: weather_usage
    formula: weather_factor
    leaves_out: the weather normalization adjustment
sections:
  - number: 1
    heading: Applicability
    text: |
      This adjustment applies to [Schedule 610](schedules/610) and [Schedule 620](schedules/620) everywhere the company serves. It took effect on August 1, 2009, for the 12 months from May 1, 2008 through April 30, 2009, and it applies to every 12 months since. Normal weather is the latest 30-year average of heating degree days.

      The company works out a separate adjustment for each schedule in each weather zone.

      | Zone | Customers in and next to |
      |---|---|
      | East | Blacksburg, Radford, Pulaski and Wytheville |
      | West | Bristol, Marion and Abingdon |
  - number: 2
    heading: Calculation of the adjustment
    text: |
      For each customer class and weather zone:

      - **(1)** Volume adjustment in Ccf = (normal heating degree days − actual heating degree days) × M × (bills in the year ÷ 12).
      - **(2)** Total revenue adjustment = volume adjustment × the non-gas commodity margin.
      - **(3)** Factor per Ccf = total revenue adjustment ÷ annual weather-sensitive usage.
      - **(4)** The adjustment may collect more or less than the total in (2). The balance, positive or negative, is added to the next year's revenue adjustment.

      The terms mean:

      - **M** is the slope of the regression equation over the latest 36 months, for the adjustment period. Each schedule and weather zone has its own.
      - **Annual weather-sensitive usage** is the actual usage over the 12 months, less the base load usage over the same months.
      - **Base load usage** is the intercept of that 36-month regression, times the number of bills in the 12 months.
  - number: 3
    heading: Billing
    text: |
      Any adjustment appears on your monthly bill as a factor on each Ccf above the base load intercept in section 2. The weather is measured from May through April. The factor is then billed for the 12 months from the next August through July.
  - number: 4
    heading: Late payment charge
    text: |
      Any [late payment charge](rules/billing) on your bill applies to this adjustment too.
  - number: 5
    heading: Taxes
    text: |
      This adjustment is subject to any tax in force that a government levies on revenue receipts.
calculators:
  - id: weather_factor
    kind: worksheet
    title: Weather normalization factor
    text: Works out section 2 for one schedule and weather zone. The figures come from the company's yearly calculation, not from your bill.
    inputs:
      normal_degree_days:
        label: Normal heating degree days
        type: number
        help: The latest 30-year average, for May through April.
      actual_degree_days:
        label: Actual heating degree days
        type: number
        help: For the same May through April.
      slope:
        label: Regression slope (M)
        type: number
        help: Ccf per customer for each degree day, from the 36-month regression.
      intercept:
        label: Regression intercept
        type: quantity
        unit: Ccf
        help: The base load on one monthly bill, from the same regression.
      bills:
        label: Number of bills in the year
        type: count
        max: 100,000,000
        help: All bills for this schedule and zone in the 12 months.
      actual_usage:
        label: Total usage in the year
        type: quantity
        unit: Ccf
        help: All usage for this schedule and zone in the 12 months.
      margin:
        label: Non-gas commodity margin
        type: price
        unit: Ccf
        help: The schedule's delivery rate.
      residual:
        label: Balance left from last year
        type: money
        min: -1,000,000,000
        default: 0
        help: Positive if the company is still owed it, negative if customers are.
    limits:
      - {input: actual_usage, floor: intercept * bills, reason: The year's usage includes the base load on every bill.}
    steps:
      - id: volume
        label: Volume adjustment
        unit: Ccf
        formula: (normal_degree_days - actual_degree_days) * slope * bills / 12
        round: 4
      - id: revenue
        label: Total revenue adjustment, with last year's balance
        unit: $
        formula: volume * margin + residual
      - id: sensitive_usage
        label: Annual weather-sensitive usage
        unit: Ccf
        formula: actual_usage - intercept * bills
      - id: factor
        label: Weather normalization factor
        unit: $/Ccf
        formula: revenue / sensitive_usage
        round: 4
notes:
  - kind: reading
    title: The factor and base load are not printed
    text: The tariff gives the method but not this year's factor or base load. A bill here includes the adjustment only if you enter both. Usage at or below the base load gets no adjustment. We count unmetered gas lights as usage.
  - kind: misprint
    title: A lost minus sign
    text: In the filed copy, formula (1) has no sign between normal and actual degree days. We read normal minus actual, so a warm year leads to a charge and a cold year to a credit.
  - kind: reading
    title: Margin and rounding
    text: The tariff does not define the non-gas commodity margin. We read it as the schedule's delivery rate per Ccf. Nor does it say how to round the factor. We round it to four decimal places, like the other rates.
  - kind: reading
    title: Towns with no named zone
    text: Chilhowie, Dublin, Glade Springs and Meadowview are served, but neither zone names them. The adjustment covers the whole service area, so ask the company which zone you are in.
  - kind: misprint
    title: The sheet number is cut off
    text: The table of contents gives this rider's sheet as "28.", with the last digit lost. It follows sheet 28.5 in the filed copy.

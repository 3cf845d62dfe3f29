title: Infrastructure reliability and replacement adjustment
code: IRRA
summary: A flat monthly charge that pays for replacing parts of the gas system under Virginia's SAVE Act.
keywords: [IRRA, IRCR, IRRR, SAVE Act, SAVE plan, pipe replacement, infrastructure surcharge]
order: 30
sheets:
  - {number: 28.3}
  - {number: 28.4, revision: 22, cancels: 21st Revised Sheet No. 28.4}
  - {number: 28.5, revision: 25, cancels: 24th Revised Sheet No. 28.5}
charges:
  - id: irra_610
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Residential
    sheet: 28.5
    schedules: [610]
    parts:
      - {label: Current rate (IRCR), rate: $1.460/month}
      - {label: Reconciliation rate (IRRR), rate: $0.00/month, from: 2022-10-01, until: 2023-09-30}
  - id: irra_620
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Small commercial and industrial
    sheet: 28.5
    schedules: [620]
    parts:
      - {label: Current rate (IRCR), rate: $8.420/month}
      - {label: Reconciliation rate (IRRR), rate: $0.00/month, from: 2022-10-01, until: 2023-09-30}
  - id: irra_630
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Large commercial and industrial
    sheet: 28.5
    schedules: [630]
    parts:
      - {label: Current rate (IRCR), rate: $123.700/month}
      - {label: Reconciliation rate (IRRR), rate: $0.07/month, from: 2022-10-01, until: 2023-09-30}
  - id: irra_630_transport
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Large transportation
    sheet: 28.5
    schedules: [630-transport]
    parts:
      - {label: Current rate (IRCR), rate: $442.900/month}
      - {label: Reconciliation rate (IRRR), rate: $0.27/month, from: 2022-10-01, until: 2023-09-30}
  - id: irra_650
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Optional gas service
    sheet: 28.5
    schedules: [650]
    parts:
      - {label: Current rate (IRCR), rate: $392.530/month}
      - {label: Reconciliation rate (IRRR), rate: $0.24/month, from: 2022-10-01, until: 2023-09-30}
  - id: irra_650_transport
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Optional gas transportation
    sheet: 28.5
    schedules: [650-transport]
    parts:
      - {label: Current rate (IRCR), rate: $804.500/month}
      - {label: Reconciliation rate (IRRR), rate: $0.49/month, from: 2022-10-01, until: 2023-09-30}
  - id: irra_692
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Cogeneration and CNG
    sheet: 28.5
    schedules: [692]
    parts:
      - {label: Current rate (IRCR), rate: $0.330/month}
      - {label: Reconciliation rate (IRRR), rate: $0.00/month, from: 2022-10-01, until: 2023-09-30}
  - id: irra_693
    kind: fixed
    label: Infrastructure adjustment (IRRA)
    column: Air conditioning
    sheet: 28.5
    schedules: [693]
    parts:
      - {label: Current rate (IRCR), rate: $0.330/month}
      - {label: Reconciliation rate (IRRR), rate: $0.00/month, from: 2022-10-01, until: 2023-09-30}
sections:
  - number: (a)
    heading: Applicability
    text: |
      The company charges this adjustment (IRRA) under the Steps to Advance Virginia's Energy Plan Act, or SAVE Act. It applies to bills issued on or after October 1, 2022, on Schedules 610, 620, 630, 650, 692 and 693. It has two parts:

      - the infrastructure replacement current rate (IRCR)
      - the infrastructure replacement reconciliation rate (IRRR)
  - number: (b)
    heading: Current rate (IRCR)
    text: |
      Each of those schedules has its own monthly IRCR for the SAVE plan, printed on sheet 28.3. Schedules 630 and 650 have one rate for sales and another for transportation.
  - number: (c)
    heading: Reconciliation rate (IRRR)
    text: |
      At the end of each SAVE plan year, the company works out an IRRR for each schedule:

      1. It compares what the IRCR actually collected with the actual costs of eligible infrastructure replacement.
      2. It adds or subtracts whatever the IRRR under-collected or over-collected in the previous plan year's IRRR billing period.
      3. It divides the result by the billing determinants in its latest annual informational filing (AIF) or rate case.

      The company files the calculation and its supporting detail with the commission on the June 1 after each plan year ends. Once the commission approves, the IRRR is added to or subtracted from the current plan year's IRCR, as in (d). It runs from the first October billing unit through the last billing unit of the next September.

      Sheet 28.4 prints the monthly IRRR in effect from October 1, 2022.
  - number: (d)
    heading: What the adjustment covers
    text: |
      The IRCR covers these items for eligible infrastructure costs: return on investment, the revenue conversion factor, depreciation and property taxes. The IRRR includes carrying costs.

      The IRRA is the IRCR plus or minus the IRRR. In each SAVE plan year, both take effect with the first October billing unit. The IRCR applies to bills issued on or after October 1, 2022, and the IRRR starts with the first billing unit of October 2022.

      Sheets 28.1 and 28.2 show the IRRA part of the current monthly facilities charges. Sheet 28.5 prints each schedule's monthly IRRA from October 1, 2022.
calculators:
  - id: reconciliation_rate
    kind: worksheet
    title: Reconciliation rate (IRRR)
    text: Works out section (c) for one schedule. The figures come from the company's June filing, not from your bill.
    inputs:
      costs:
        label: Actual eligible costs
        type: money
        help: This schedule's infrastructure replacement costs for the plan year, with any carrying costs.
      collected:
        label: Amount collected through the IRCR
        type: money
        help: From this schedule, in the same plan year.
      previous:
        label: Balance left from the previous IRRR
        type: money
        min: -1,000,000,000
        default: 0
        help: Positive if the company is still owed it, negative if customers are.
      bills:
        label: Number of bills in a year
        type: count
        min: 1
        max: 100,000,000
        help: This schedule's billing determinants, from the latest annual informational filing or rate case.
    steps:
      - id: balance
        label: Amount to collect, or to return if negative
        unit: $
        formula: costs - collected + previous
      - {id: irrr, label: IRRR on each monthly bill, unit: $, formula: balance / bills}
notes:
  - kind: conflict
    title: The adjustment is billed once
    text: Sheet 28.5 says that its rates do not include the IRRA part of the facilities charges on sheets 28.1 and 28.2. Yet its rates are the same as the IRRA lines on those sheets, and each is the IRCR plus the IRRR. We read them as one charge and add it once to the customer charge.
  - kind: reading
    title: When the reconciliation rate ends
    text: Section (c) ends each IRRR with the last billing unit of the next September. We take that as September 30, 2023, and leave the IRRR out of later bills. The IRCR has no printed end date, so we keep billing it.
  - kind: reading
    title: The date and the first sheet's number
    text: These sheets have lost their own dates in the filed copy. We use October 1, 2022, the day on which their text says that the rates take effect. The first sheet has lost its number too. It falls between sheets 28.2 and 28.4, so we number it 28.3. Bills cite sheet 28.5, which prints the two parts added together.
  - kind: misprint
    title: A missing paragraph and repeated words
    text: Section (c) says that costs are calculated under "(c) (ii)", which does not exist. Section (d) is the only list of costs. Section (d) also repeats a phrase about October of each plan year, which we read once.
  - kind: reading
    title: How the reconciliation rate is worked out
    text: Section (c) does not define the billing determinants. The IRRR is a monthly amount, so we read them as the number of bills in a year. A shortfall gives a charge and a surplus a credit. We round to the cent, as sheet 28.4 does.

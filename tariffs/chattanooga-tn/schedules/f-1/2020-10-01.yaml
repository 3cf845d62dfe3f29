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
limits:
  - {input: overrun, ceiling: usage, reason: Overrun gas is part of the usage.}
  - {input: peak_day, ceiling: usage, reason: One day's gas is part of the month's usage.}
sections:
  - heading: Restricted availability
    text: |
      This schedule is open to customers who were taking F-1 service on February 1, 1994. Others can join only
      if the company can supply enough gas on terms that it alone judges satisfactory. You may ask the
      commission to review that judgment.

      Once you qualify and choose this schedule, it applies through the next May 31. A new customer who starts
      after May 31 contracts through the following May 31. To move to [T-2](schedules/t-2), give the company
      written notice before March 1 of any year. The move takes effect on the first June 1 after your notice.
  - heading: Availability
    text: |
      Any commercial or industrial customer may take this service, for any purpose, on these conditions:

      1. You must consistently use at least 36,500 Dth a year, at a daily rate of at least 100,000 cubic feet
         or 1,000 therms.
      2. The company must have a supply of gas that it considers enough for your needs.
      3. You must be on or next to an existing main that the company judges able to serve you without
         impairing service to others.
      4. You take the gas at one delivery point, and must not resell it, directly or indirectly, unless the
         company approves. It cannot approve an arrangement meant to let two plants buy through one meter,
         whether or not they have the same owner.
      5. You must contract for at least 12 months.
  - heading: How the rates are billed
    text: |
      The cost of gas and other adjustments, charges or credits are added as the commission's rules provide,
      along with [taxes](riders/taxes).
  - heading: Minimum bill
    text: |
      Each month you pay at least the customer charge plus your demand charge. Any other charges under this
      schedule come on top.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Billing demand
    text: |
      If you take F-1 together with another schedule, your gas sale agreement may set your billing demand.
      Otherwise it is the greater of:

      - **(a)** Your highest demand day in this billing month and the 11 before it. Only the billing months of
        November to March set demand days.
      - **(b)** {{ summer_share }} of your average daily usage in the preceding April to October.

      If you start this service between April 1 and October 31, your billing demand in each month before the
      November bill is {{ starting_share }} of that month's usage. From the November bill on, (a) or (b)
      applies.
  - heading: Demand day
    text: |
      The company chooses one of two ways to find it:

      1. It measures the most gas that you take in one day, with volume and pressure recorders that it
         installs.
      2. If you have a positive displacement meter with no daily recorder, your highest day is taken to be
         {{ day_share }} of the billing month's usage.
  - heading: Data collection equipment
    text: |
      You must pay for equipment that measures and records your daily usage, and for installing it. The
      [income tax gross-up](riders/taxes#income-tax-gross-up) is applied to that cost.

      You may have a qualified third party install everything but the meter, to the company's specifications.
      The company installs the meter and connects the equipment to it. You must also pay the cost of any
      power, telephone lines or wireless service that the equipment needs.
  - heading: Overrun gas
    text: |
      Overrun gas is what you take:

      - beyond your daily contract entitlement, where your usage is measured and recorded daily; or
      - beyond the daily volume allowed by a curtailment order that you do not obey.

      For it you pay the greater of **(1)** {{ overrun_floor }} or **(2)** the average daily index price on
      the curtailment days, plus {{ overrun_adder }}. You also pay all pipeline and supplier penalties or
      charges caused by your not obeying a curtailment order. This is on top of every other charge under this
      schedule.

      If you have more gas delivered than a daily balancing order allows, you are billed all the resulting
      pipeline penalties or charges.

      Paying gives you no right to take overrun gas, or to buy it under another schedule. The company keeps
      its other remedies for breach of your contract. Overrun payments go into the
      [actual cost adjustment](riders/pga-provision#section-iii-c), consistent with TPUC Administrative Rule
      1220-4-7.
  - heading: Billing adjustments
    text: |
      Your bill is subject to:

      - changes in the [cost of purchased gas](riders/pga), under the commission's PGA Docket No. G86-1;
      - the [interruptible margin credit rider](riders/imcr), as the commission approves it; and
      - other [adjustments, charges or credits](riders/surcharges) that the commission finds applicable and
        approves.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).
notes:
  - kind: misprint
    title: A missing word
    text: |
      The rule for new customers stops at "in each such". We read "in each such month", as in
      [T-1](schedules/t-1).
  - kind: reading
    title: Overrun gas
    text: |
      The wording could attach pipeline and supplier penalties to the index price alone. We read them as due
      on top of either price. Their amount is not printed, so the bill does not include them. Overrun gas also
      counts as usage, since its charge is in addition to all others.
calculators:
  - id: billing_demand
    kind: worksheet
    title: Billing demand from past usage
    text: |
      Look at this billing month and the 11 before it. If you started since April 1 and have not had a
      November bill, your billing demand is simply {{ starting_share }} of the month's usage.
    inputs:
      daily_meter:
        label: Daily recording meter
        type: choice
        choices: {no: No, yes: Yes}
        default: yes
      highest_day:
        label: Highest day from November to March
        type: quantity
        unit: Dth
        help: Only with a daily recording meter.
      highest_month:
        label: Highest month from November to March
        type: quantity
        unit: Dth
        help: Only without a daily recording meter.
      summer_usage:
        label: Usage last April to October
        type: quantity
        unit: Dth
        help: Those seven bills added together.
      summer_days:
        label: Days that those bills cover
        type: count
        help: April 1 to October 31 is 214 days.
        default: 214
        min: 1
        max: 366
    steps:
      - id: winter_demand
        label: (a) Highest demand day
        unit: Dth
        formula: if(daily_meter == 'yes', highest_day, day_share * highest_month)
      - id: summer_average
        label: Average summer day
        unit: Dth
        formula: summer_usage / summer_days
      - id: summer_demand
        label: (b) Summer share
        unit: Dth
        formula: summer_share * summer_average
      - id: billing_demand
        label: Billing demand
        unit: Dth
        formula: max(winter_demand, summer_demand)

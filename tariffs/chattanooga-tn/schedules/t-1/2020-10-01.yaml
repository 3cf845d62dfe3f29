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
    - Your use does not harm other customers or the company's plans for buying gas.
    - You are on or next to a main that can serve you, or you pay for the facilities needed.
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
  - any monthly imbalance cash-out
limits:
  - {input: overrun, ceiling: usage, reason: Overrun gas is part of the usage.}
  - {input: peak_day, ceiling: usage, reason: One day's gas is part of the month's usage.}
sections:
  - heading: Transportation service agreement
    text: |
      This is a yearly service, under an agreement made with each customer individually.
  - heading: Availability
    text: |
      Large volume customers with an agreement can have gas transported on an interruptible basis, when the
      company has more interruptible delivery capacity than its other customers need at the time. These
      conditions also apply:

      1. You must consistently use at least 36,500 Dth a year, at a daily rate of at least 100,000 cubic feet
         or 1,000 therms. You may also qualify for the summer season (May to October) if you consistently use
         at least 100 Dth a day in it.
      2. Your use must not cause hardship to other ratepayers or harm any other class of customers. Nor may it
         harm the company's plans for buying gas, or its effective use of the daily demands in its supply
         contracts. You may ask the commission to review this.
      3. You must be on or next to an existing main that the company judges able to serve you without
         impairing service to others. Otherwise you must pay the whole cost of the facilities needed,
         including income tax.
      4. You take the gas at one delivery point, and must not resell it, directly or indirectly, unless the
         company approves. It cannot approve an arrangement meant to let two plants buy through one meter,
         whether or not they have the same owner.
      5. The contract is for one year. Once you qualify and choose this schedule, all your service is under it
         through the next May 31. A new customer who starts after May 31 contracts through the following
         May 31. If you qualify, you may take [SS-1](schedules/ss-1) at the same time. To move to
         [I-1](schedules/i-1), give the company written notice before March 1 of any year. The move takes
         effect on the first June 1 after your notice.
      6. You agree to install and maintain standby fuel equipment, so that you can keep operating during a
         curtailment. Or you may give satisfactory evidence that you are able and willing to be interrupted or
         curtailed on this schedule's terms.
  - heading: How the rates are billed
    text: |
      Other adjustments, charges or credits are added as the commission's rules provide, along with
      [taxes](riders/taxes). The company's transportation rate is on top of all pipeline transportation rates
      and charges.
  - heading: Billing demand
    text: |
      The system capacity charge is on your billing demand, which is the greater of:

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
  - heading: Incremental rate
    text: |
      When the company finds that gas can be bought and brought to customers on this schedule, it may offer
      you that gas instead of curtailing you. If you agree, it may choose to charge an incremental rate for
      that gas.

      The rate is the applicable index rate plus variable pipeline charges. On days when the company draws on
      its liquefied natural gas (LNG) plant for system supply, the rate is raised to reflect the gas used in
      liquefying and vaporizing.
  - heading: Minimum bill
    text: |
      Each month you pay at least the customer charge. Any other charges under this schedule come on top.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Data collection equipment
    text: |
      You must pay for equipment that measures and records your daily usage, and for installing it. The
      [income tax gross-up](riders/taxes#income-tax-gross-up) is applied to that cost.

      You may have a qualified third party install everything but the meter, to the company's specifications.
      The company installs the meter and connects the equipment to it. You must also pay the cost of any
      power, telephone lines or wireless service that the equipment needs.
  - heading: Balancing
    text: |
      The company may require daily balancing on any day when it reasonably judges that operations need it.

      You must keep your gas in balance with the company daily and monthly. That protects the system and keeps
      interstate pipelines from penalizing the company. To do so, you must nominate your gas each day. If your
      pipeline penalizes the company, it may pass the penalty on to you, as far as you or your agent caused
      it.
  - heading: Monthly imbalance cash-out
    text: |
      Your imbalance is the difference between the gas delivered for you to the company's city gate in a month
      and the gas that your meter shows you used. It is settled in cash each month, on the figures known at
      the time.

      - **You are short** if you used more than was delivered. You buy the shortfall from the company. Start
        with the highest daily index cost of gas. Add the FT rate and the pipeline's applicable surcharges and
        fuel, multiply by the short premium, then add the FT rate.
      - **You are long** if you used less. The company buys your surplus. Start with the lowest daily index
        cost of gas. Add the pipeline's applicable surcharges and fuel, multiply by the long discount, then
        add the FT rate.

      The FT rate is the pipeline's firm transportation rate at a 100% load factor.

      | Imbalance | Short premium | Long discount |
      |---|---:|---:|
      | Up to 10% | 100% | 100% |
      | Over 10%, up to 15% | 120% | 80% |
      | Over 15%, up to 20% | 140% | 60% |
      | Over 20% | 150% | 50% |

      Index prices come from S&P Global Platts *Gas Daily*, in its first issue after the date of the
      transaction. They are in the Midpoint column of its Final Daily Price Survey for Platts locations. The
      daily index cost of gas adds up these shares of the survey's prices:

      | Location | Weight |
      |---|---:|
      | Southern Natural, La | {{ southern_weight }} |
      | Tennessee, zone 0 | {{ zone_0_weight }} |
      | Tennessee, La, 500 Leg | {{ leg_500_weight }} |
      | Tennessee, La, 800 Leg | {{ leg_800_weight }} |

      The company collects gross receipts tax on the extra gross gas charges. Any gap between its actual gas
      cost and these index prices goes into the [actual cost adjustment](riders/pga-provision#section-iii-c),
      consistent with TPUC Administrative Rule 1220-4-7. Increases and decreases from the purchased gas
      adjustment do not apply to a cash-out.
  - heading: Interruptions
    text: |
      The company may interrupt this service on half an hour's notice, by telephone or otherwise. It will
      curtail you to prevent a shortage for customers on its other schedules.

      When told to, you must cut your use at once by the amount ordered. The company's authorized
      representatives may enter and leave your premises at any time. The company will tell you, by telephone
      or otherwise, when the need has passed, and you must not resume until then.

      You cannot claim damages from the company for a full or partial curtailment under this schedule.
  - heading: Overrun gas
    text: |
      Overrun gas is what you take:

      - beyond your daily contract entitlement, where your usage is measured and recorded daily; or
      - beyond the daily volume allowed by a curtailment or daily balancing order that you do not obey.

      For it you pay the greater of **(1)** {{ overrun_floor }} or **(2)** the average daily index price on
      the curtailment or daily balancing days, plus {{ overrun_adder }}. You also pay all pipeline and
      supplier penalties or charges caused by your not obeying a curtailment or daily balancing order. This is
      on top of every other charge under this schedule.

      If you have more gas delivered than a daily balancing order allows, you are billed all the resulting
      pipeline and supplier penalties or charges.

      Paying gives you no right to take overrun gas. The company keeps its other remedies for breach of your
      contract. Overrun payments go into the [actual cost adjustment](riders/pga-provision#section-iii-c),
      consistent with TPUC Administrative Rule 1220-4-7.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).
notes:
  - kind: reading
    title: No gas cost or surcharges
    text: |
      T-1 has no column on the sheets for [purchased gas](riders/pga) or [surcharges](riders/surcharges), so
      we bill neither.
  - kind: reading
    title: Minimum bill
    text: |
      The minimum names only the customer charge, with other charges due on top. So we bill the system
      capacity charge even in a month with no usage.
  - kind: reading
    title: Cash-out tiers
    text: |
      The tariff does not say what the imbalance is a percentage of, or that each slice has its own tier. We
      measure it against the gas that you used, and price the whole imbalance at the tier that it reaches.
  - kind: reading
    title: Cash-out price
    text: |
      The price is one long sentence with no brackets. We apply the percentage to everything named before it,
      and add the FT rate after. For a long customer, no "plus" joins surcharges and fuel to the index price;
      we add them.
  - kind: conflict
    title: The FT rate appears twice
    text: |
      For a short customer, sheet 30C adds the FT rate both before and after the premium. For a long customer
      it adds it once. That may be a slip, but we follow the sheet.
  - kind: reading
    title: Overrun gas
    text: |
      The wording could attach pipeline and supplier penalties to the index price alone. We read them as due
      on top of either price. Their amount is not printed, so the bill does not include them. Overrun gas also
      counts as usage, since its charge is in addition to all others.
  - kind: misprint
    title: Issue date of sheet 30
    text: |
      The filed copy gives it as October 2018, with no day, so we leave it blank.
calculators:
  - id: cash_out
    kind: cash-out
    title: Monthly imbalance cash-out
    text: |
      We read the tier that you reach as pricing the whole imbalance. The answer leaves out gross receipts
      tax, whose rate the tariff does not print.
    inputs:
      used:
        label: Gas used
        type: quantity
        unit: Dth
        help: The month's metered usage.
      delivered:
        label: Gas delivered for you
        type: quantity
        unit: Dth
        help: What reached the city gate for your account. Ask your supplier.
      index:
        label: Daily index cost of gas
        type: price
        unit: Dth
        help: The month's highest if you are short, or its lowest if you are long.
      ft_rate:
        label: FT rate
        type: price
        unit: Dth
        help: The pipeline's firm transportation rate at a 100% load factor.
      fuel:
        label: Pipeline surcharges and fuel
        type: price
        unit: Dth
        help: From the pipeline's tariff, or ask the company.
    unit: Dth
    imbalance: used - delivered
    measured_against: used
    method: whole
    short_price: index + ft_rate + fuel
    short_adder: ft_rate
    long_price: index + fuel
    long_adder: ft_rate
    tiers:
      - {up_to: 10%, short: 100%, long: 100%}
      - {up_to: 15%, short: 120%, long: 80%}
      - {up_to: 20%, short: 140%, long: 60%}
      - {short: 150%, long: 50%}
  - id: index_price
    kind: worksheet
    title: Daily index cost of gas
    text: |
      Use one day's Midpoint prices from *Gas Daily*.
    inputs:
      southern:
        label: Price at Southern Natural, La
        type: price
        unit: Dth
      zone_0:
        label: Price at Tennessee, zone 0
        type: price
        unit: Dth
      leg_500:
        label: Price at Tennessee, La, 500 Leg
        type: price
        unit: Dth
      leg_800:
        label: Price at Tennessee, La, 800 Leg
        type: price
        unit: Dth
    steps:
      - id: index
        label: Daily index cost of gas
        unit: $/Dth
        formula: >
          southern_weight * southern + zone_0_weight * zone_0 + leg_500_weight * leg_500 + leg_800_weight *
          leg_800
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
  - id: incremental
    kind: worksheet
    title: Gas at the incremental rate
    text: |
      This is the cost of the gas alone. Delivery and taxes still apply.
    inputs:
      volume:
        label: Gas taken at the incremental rate
        type: quantity
        unit: Dth
      index:
        label: Index rate
        type: price
        unit: Dth
        help: From the company's offer.
      pipeline:
        label: Variable pipeline charges
        type: price
        unit: Dth
        help: From the company's offer.
      lng:
        label: Addition for LNG
        type: price
        unit: Dth
        help: Only on days when the company draws on its LNG plant.
        default: 0
    steps:
      - id: rate
        label: Incremental rate
        unit: $/Dth
        formula: index + pipeline + lng
      - id: cost
        label: Cost of this gas
        unit: $
        formula: volume * rate

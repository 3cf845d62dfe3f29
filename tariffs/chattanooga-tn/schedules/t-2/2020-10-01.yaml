title: Interruptible transportation with firm gas supply backup
code: T-2
summary: For large businesses that buy their own gas, with the company's firm gas as a backup.
keywords: [firm backup, backup supply, T2]
order: 80
sheets:
  - {number: 31, revision: 8, issued: 2020-09-23}
  - {number: 31A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 31B, revision: 6, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 31C, revision: 2, issued: 2018-10-22, effective: 2018-11-01}
unit: Dth
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 36,500 Dth
  conditions:
    - You buy your own gas, have it brought to the company's system, and sign a one-year transportation agreement.
    - You take it together with firm service under F-1.
    - You consistently use at least 1,000 therms (or 100,000 cubic feet) a day.
    - Your use does not harm other customers or the company's plans for buying gas.
    - You are on or next to a main that can serve you.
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
    sheet: 31C
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas
leaves_out:
  - the gas that you buy from your supplier, and the pipeline's charges for carrying it
  - any backup gas from the company, and any monthly imbalance cash-out
limits:
  - {input: overrun, ceiling: usage, reason: Overrun gas is part of the usage.}
  - {input: peak_day, ceiling: usage, reason: One day's gas is part of the month's usage.}
sections:
  - heading: Transportation service agreement
    text: |
      This is a yearly service, under an agreement made with each customer individually.
  - heading: Availability
    text: |
      Eligible large volume customers can have gas transported on an interruptible basis, under an agreement
      and only together with [F-1](schedules/f-1) service.

      1. You must consistently use at least 36,500 Dth a year, at a daily rate of at least 100,000 cubic feet
         or 1,000 therms.
      2. Your use must not cause hardship to other ratepayers or harm any other class of customers. Nor may it
         harm the company's plans for buying gas, or its effective use of the daily demands in its supply
         contracts. You may ask the commission to review this.
      3. You must be on or next to an existing main that the company judges able to serve you without
         impairing service to others.
      4. You take the gas at one delivery point, and must not resell it, directly or indirectly, unless the
         company approves. It cannot approve an arrangement meant to let two plants buy through one meter,
         whether or not they have the same owner.
      5. The contract is for one year. Once you qualify and choose this schedule, all your service is under it
         through the next May 31. A new customer who starts after May 31 contracts through the following
         May 31. If you qualify, you may take [SS-1](schedules/ss-1) at the same time. To move to
         [F-1](schedules/f-1), give the company written notice before March 1 of any year. The move takes
         effect on the first June 1 after your notice.
  - heading: How the rates are billed
    text: |
      Firm gas costs and other adjustments, charges or credits are added as the commission's rules provide,
      along with [taxes](riders/taxes). The company's transportation rate is on top of all pipeline
      transportation rates and charges.
  - heading: Minimum bill
    text: |
      Each month you pay at least the customer charge plus your demand charge. Any other charges under this
      schedule come on top.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Billing adjustments
    text: |
      Your bill is subject to:

      - changes in the [demand charges for firm purchased gas](riders/pga), under the commission's PGA Docket
        No. G86-1;
      - the [interruptible margin credit rider](riders/imcr), as the commission approves it; and
      - other [adjustments, charges or credits](riders/surcharges) that the commission finds applicable and
        approves.
  - heading: Firm backup supply
    text: |
      If the company, the pipeline or your seller curtails your transportation, the company agrees to supply
      your contracted quantity, stated in Dth a day. It does so under [F-1](schedules/f-1) and your gas sales
      agreement, with any amendments.

      The intent is that you always get your contracted firm quantity, either by transportation or by buying
      firm gas from the company. The [curtailment schedule](rules/curtailment) still applies.
  - heading: Data collection equipment
    text: |
      You must pay for equipment that measures and records your daily usage, and for installing it. The
      [income tax gross-up](riders/taxes#income-tax-gross-up) is applied to that cost.

      You may have a qualified third party install everything but the meter, to the company's specifications.
      The company installs the meter and connects the equipment to it. You must also pay the cost of any
      power, telephone lines or wireless service that the equipment needs.
  - heading: Balancing
    text: |
      You must keep your gas in balance with the company daily and monthly. That protects the system and keeps
      interstate pipelines from penalizing the company. To do so, you must nominate your gas each day. If your
      pipeline penalizes the company, it may pass the penalty on to you, as far as you or your agent caused
      it.
  - heading: Monthly imbalance cash-out
    text: |
      Your imbalance is the difference between the gas delivered for you to the company's city gate in a month
      and the gas that your meter shows you used. It is settled in cash each month, on the figures known at
      the time.

      - **You are short** if you used more than was delivered. You buy the shortfall from the company at the
        applicable [F-1](schedules/f-1) rate.
      - **You are long** if you used less. The company buys your surplus. Start with the lowest daily index
        cost of gas. Add the pipeline's applicable surcharges and fuel, multiply by the long discount, then
        add the FT rate.

      The FT rate is the pipeline's firm transportation rate at a 100% load factor.

      | Imbalance | Long discount |
      |---|---:|
      | Up to 10% | 100% |
      | Over 10%, up to 15% | 80% |
      | Over 15%, up to 20% | 60% |
      | Over 20% | 50% |

      Index prices come from S&P Global Platts *Gas Daily*, in its first issue after the date of the
      transaction. They are in the Midpoint column of its Final Daily Price Survey for Platts locations. The
      weighted index price adds up these shares of the survey's prices:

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
      the curtailment days, plus {{ overrun_adder }}. You also pay all pipeline and supplier penalties or
      charges caused by your not obeying a curtailment or daily balancing order. This is on top of every other
      charge under this schedule.

      If you have more gas delivered than a daily balancing order allows, you are billed all the resulting
      pipeline and supplier penalties or charges.

      Paying gives you no right to take overrun gas. The company keeps its other remedies for breach of your
      contract. Overrun payments go into the [actual cost adjustment](riders/pga-provision#section-iii-c),
      consistent with TPUC Administrative Rule 1220-4-7.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).

      Sheet 31C stops being effective if the commission decides that the limits in condition 2 under
      [availability](#availability) must be put into effect.
notes:
  - kind: reading
    title: Effective date
    text: |
      Sheet 31 was issued on September 23, 2020, but its effective date is lost from the filed copy. We use
      October 1, 2020, the date of the other rate sheets issued that day.
  - kind: misprint
    title: Customer charge
    text: |
      The filed copy prints "$341.7". We read it as {{ customer }}, as in F-1, I-1 and T-1.
  - kind: reading
    title: Billing demand
    text: |
      T-2 does not define it, and is taken only with F-1. Enter the figure that your gas sale agreement sets.
      If you leave it blank, we use [F-1's method](schedules/f-1#billing-demand): your highest November to
      March day or {{ summer_share }} of your average April to October day, whichever is greater. As there,
      {{ day_share }} of a month's usage stands in for its highest day if you have no daily meter, and a new
      customer's demand until November is {{ starting_share }} of the month's usage.
  - kind: reading
    title: Demand parts only
    text: |
      T-2 takes only the demand columns of the [gas cost](riders/pga) and [surcharges](riders/surcharges).
      Backup gas and any shortfall are bought at F-1 rates, with no premium, and are not in this bill.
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
  - kind: reading
    title: Weighted index price
    text: |
      The sheet prices a surplus from the "Daily Index Cost of Gas" but gives weights for a "Weighted Index
      Price". We read them as the same thing, as in [T-1](schedules/t-1).
  - kind: reading
    title: Overrun gas
    text: |
      The wording could attach pipeline and supplier penalties to the index price alone. We read them as due
      on top of either price. Their amount is not printed, so the bill does not include them. Overrun gas also
      counts as usage, since its charge is in addition to all others.
calculators:
  - id: cash_out
    kind: cash-out
    title: Monthly imbalance cash-out
    text: |
      For a month in which you are long. We read the tier that you reach as pricing the whole imbalance. The
      answer leaves out gross receipts tax, whose rate the tariff does not print.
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
        help: The month's lowest.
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
    if_short: You buy the shortfall at F-1 rates, with no premium. Price it on the F-1 page.
    long_price: index + fuel
    long_adder: ft_rate
    tiers:
      - {up_to: 10%, long: 100%}
      - {up_to: 15%, long: 80%}
      - {up_to: 20%, long: 60%}
      - {long: 50%}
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

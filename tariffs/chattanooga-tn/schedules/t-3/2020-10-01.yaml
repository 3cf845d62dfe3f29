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
  - any monthly imbalance cash-out
limits:
  - {input: overrun, ceiling: usage / 10, reason: Overrun gas is part of the usage.}
sections:
  - heading: Transportation service agreement
    text: |
      This is a yearly service, under an agreement made with each customer individually.
  - heading: Availability
    text: |
      This schedule is for commercial or industrial customers that consistently use 400 Dth a year.

      The contract is for one year. Once you qualify and choose this schedule, all your service is under it
      through the next May 31. A new customer who starts after May 31 contracts through the following May 31.
      To move to [C-1](schedules/c-1), give the company written notice before March 1 of any year. The move
      takes effect on the first June 1 after your notice.
  - heading: How the rates are billed
    text: |
      C-2's demand rate for [purchased gas](riders/pga), worked out under TPUC Administrative Rule 1220-4-7,
      also applies to your billing demand. Other adjustments, charges or credits are added as the commission's
      rules provide, along with [taxes](riders/taxes). The company's transportation rate is on top of all
      pipeline transportation rates and charges.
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
  - heading: Billing demand for existing premises
    text: |
      Your billing demand is worked out from last year's usage:

      - **(a)** A winter period and a summer period are chosen from the company's billing cycles. They are
        particular to your premises, and depend on its pattern of use and the data available.
      - **(b)** The winter period is the cycle with the most heating degree days per day, on average.
      - **(c)** The summer period is generally the July and August cycles. If only one has valid data, that
        one is used. Other months without heating may be used if those two do not reflect your baseload, as
        with gas air conditioning.
      - **(d)** Summer daily baseload = summer usage ÷ days in the summer period.
      - **(e)** Winter baseload = summer daily baseload × days in the winter period.
      - **(f)** Heat sensitive load = all usage in the winter period − winter baseload.
      - **(g)** Heat sensitive factor = heat sensitive load ÷ the winter period's heating degree days.
      - **(h)** Peak heat sensitive load = heat sensitive factor × the peak day's heating degree days.
      - **(i)** Initial billing demand = peak heat sensitive load + winter baseload. We read this as one day's
        baseload: see the notes.
      - **(j)** The result is checked. Where actual data give an unacceptable result, estimates are used as
        needed.
  - heading: Billing demand for new premises
    text: |
      The company estimates it from its construction matrix, using your gas equipment's Btu rating and the
      hours that it is expected to run on the peak day. After a year of service your premises are no longer
      new. Your billing demand is then worked out again from actual usage, by the method above.
  - heading: Overrun gas
    text: |
      Overrun gas is what you take:

      - beyond your daily contract entitlement, where your usage is measured and recorded daily; or
      - beyond the daily volume allowed by a curtailment or daily balancing order that you do not obey.

      For it you pay the greater of **(1)** {{ overrun_floor }} or **(2)** the average daily index price on
      the curtailment or daily balancing days, plus {{ overrun_adder }}. You also pay all pipeline and
      supplier penalties or charges caused by your not obeying a curtailment order. This is on top of every
      other charge under this schedule.

      If you have more gas delivered than a daily balancing order allows, you are billed all the resulting
      pipeline and supplier penalties or charges.

      Paying gives you no right to take overrun gas, or to buy it under another schedule. The company keeps
      its other remedies for breach of your contract. Overrun payments go into the
      [actual cost adjustment](riders/pga-provision#section-iii-c), consistent with TPUC Administrative Rule
      1220-4-7.
  - heading: Monthly imbalance cash-out
    text: |
      Your imbalance is the difference between the gas delivered for you to the company's city gate in a month
      and the gas that your meter shows you used. It is settled in cash each month, on the figures known at
      the time.

      - **You are short** if you used more than was delivered. You buy the shortfall from the company under
        [C-2](schedules/c-2).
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
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).
notes:
  - kind: reading
    title: Who qualifies
    text: |
      The sheet asks for use of 400 Dth a year. We read that as at least 400 Dth.
  - kind: conflict
    title: Moving to C-1
    text: |
      The sheet lets you move to C-1, but C-1 stops at 4,000 therms (400 Dth) a year. Above that, the matching
      sales schedule is [C-2](schedules/c-2).
  - kind: reading
    title: Rates close to C-2's
    text: |
      T-3's delivery rates differ from C-2's by a few thousandths of a cent. We bill each schedule as printed.
  - kind: reading
    title: Demand parts only
    text: |
      T-3 takes only the demand columns of the [gas cost](riders/pga) and [surcharges](riders/surcharges). A
      shortfall is bought at C-2 rates, with no premium, and is not in this bill.
  - kind: reading
    title: Minimum bill
    text: |
      The minimum names only the customer charge, with other charges due on top. So we bill demand charges
      even in a month with no usage.
  - kind: reading
    title: One day's baseload
    text: |
      Step (i) adds a single day's heating load to the "winter baseload", which step (e) defines for a whole
      billing cycle. We read it as the daily baseload of step (d), since billing demand is a daily figure.
  - kind: reading
    title: Figures that the method lacks
    text: |
      The peak day's degree days are not printed, so you must enter them. The tariff does not say how to round
      billing demand, and we do not round it. The company may adjust the result under step (j), so use the
      figure on your bill if you have one.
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
    if_short: You buy the shortfall at C-2 rates, with no premium. Price it on the C-2 page.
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
  - id: billing_demand
    kind: worksheet
    title: Billing demand from degree days
    text: |
      For premises with a year of service. The letters are the steps of the tariff's method.
    inputs:
      summer_usage:
        label: Usage in the summer period
        type: quantity
        unit: therm
        help: Usually last July's and August's bills added together.
      summer_days:
        label: Days in the summer period
        type: count
        min: 1
        max: 366
      winter_usage:
        label: Usage in the winter period
        type: quantity
        unit: therm
        help: From last year's bill with the most heating degree days per day.
      winter_days:
        label: Days in the winter period
        type: count
        min: 1
        max: 366
      winter_degree_days:
        label: Degree days in the winter period
        type: number
        help: Ask the company if that bill lacks them.
        min: 1
        max: 5000
      peak_degree_days:
        label: Degree days on the peak day
        type: number
        help: The tariff does not print this figure, so ask the company.
        max: 150
    limits:
      - input: winter_usage
        floor: summer_usage / summer_days * winter_days
        reason: Winter usage below the baseload leaves no heating load to measure.
    steps:
      - id: daily_baseload
        label: (d) Summer daily baseload
        unit: therm
        formula: summer_usage / summer_days
      - id: winter_baseload
        label: (e) Winter baseload
        unit: therm
        formula: daily_baseload * winter_days
      - id: heat_load
        label: (f) Heat sensitive load
        unit: therm
        formula: winter_usage - winter_baseload
      - id: heat_factor
        label: (g) Heat sensitive factor, per degree day
        unit: therm
        formula: heat_load / winter_degree_days
      - id: peak_load
        label: (h) Peak heat sensitive load
        unit: therm
        formula: heat_factor * peak_degree_days
      - id: billing_demand
        label: (i) Initial billing demand
        unit: Dth
        formula: (peak_load + daily_baseload) / 10

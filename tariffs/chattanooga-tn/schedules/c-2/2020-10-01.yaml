title: Medium commercial and industrial general service
code: C-2
summary: For businesses that use more than 4,000 therms a year.
keywords: [medium business, C2, demand charge, degree-day method]
order: 40
sheets:
  - {number: 11, revision: 2, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 11A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 11B, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 11C, issued: 2018-10-22, effective: 2018-11-01}
unit: therm
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    above: 4,000 therms
  conditions:
    - You take the gas at one delivery point and do not resell it.
    - Above 1,000 therms a day, the company may require a written contract, and must find that it has the gas.
seasons: {winter: November-April, summer: May-October}
figures:
  late_rate: {label: Late payment charge, value: 5%}
  light_usage: {label: Monthly usage billed for each gas light, value: 18 therms}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
quantities:
  billed_usage:
    label: Usage billed at the regular rate
    unit: usage
    formula: usage + light_usage * gas_lights + if(month >= 5 and month <= 10, 0, ac_usage)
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
        rate: {winter: 21.351¢/therm, summer: 16.764¢/therm}
      - next: 2,000 therms
        rate: {winter: 19.489¢/therm, summer: 13.308¢/therm}
      - next: 10,000 therms
        rate: {winter: 18.984¢/therm, summer: 12.407¢/therm}
      - over: 15,000 therms
        rate: {winter: 9.822¢/therm, summer: 9.822¢/therm}
  - id: demand_charge
    kind: per-unit
    label: Demand
    rate: $7.20/Dth
    quantity: demand
  - id: air_conditioning
    kind: per-unit
    label: Delivery, air conditioning
    rate: 4.450¢/therm
    quantity: ac_usage
    months: May-October
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 11B
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas
limits:
  - input: gas_lights
    ceiling: if(usage > 0, 0, gas_lights)
    reason: Unmetered gas lights are only for customers who use no other gas.
  - {input: overrun, ceiling: (usage + ac_usage) / 10, reason: Overrun gas is part of the usage.}
sections:
  - heading: Availability
    text: |
      This schedule is for any commercial or industrial customer that uses more than 4,000 therms a year, for
      any purpose. You take the gas at one delivery point, and must not resell it, directly or indirectly.

      For service above 1,000 therms a day, the company may require a written contract with monthly payments,
      for a term of up to one year. That service depends on the company finding that it has the gas.
  - heading: How the rates are billed
    text: |
      Monthly bills are in therms or Dth, and may rest on meter readings taken every month or every two
      months. The cost of gas and other adjustments, charges or credits are added as the commission's rules
      provide, along with [taxes](riders/taxes).
  - heading: Summer air conditioning
    text: |
      A commercial or industrial customer can take the air-conditioning rate of {{ air_conditioning }} from
      May to October. You must have installed a gas-fired central air conditioner that meets the company's
      specifications, has its own meter and is run regularly. The company installs the metering that measures
      this gas.

      If one unit both heats and cools, all its gas in the May to October billing months counts as air
      conditioning. The rest of this schedule still applies.
  - heading: Minimum bill
    text: |
      Each month you pay at least the customer charge plus the demand charge. Any other charges under this
      schedule come on top.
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
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Gas lights
    text: |
      If you use no other gas, a gas light may be installed without a meter. That is the company's choice
      alone. Each light is billed as {{ light_usage }} a month.
  - heading: Overrun gas
    text: |
      Overrun gas is what you take:

      - beyond your daily contract entitlement, where your usage is measured and recorded daily; or
      - beyond the daily volume allowed by a curtailment order that you do not obey.

      For it you pay the greater of **(1)** {{ overrun_floor }} or **(2)** the average index price on the
      curtailment days, plus {{ overrun_adder }}. You also pay all pipeline and supplier penalties or charges
      caused by your not obeying a curtailment order. This is on top of every other charge under this
      schedule.

      Paying gives you no right to take overrun gas, or to buy it under another schedule. The company keeps
      its other remedies for breach of your contract. Overrun payments go into the
      [actual cost adjustment](riders/pga-provision#section-iii-c), consistent with TPUC Administrative Rule
      1220-4-7.
  - heading: Billing adjustments
    text: |
      Your bill is subject to:

      - changes in the [cost of purchased gas](riders/pga), under the commission's PGA Docket No. G86-1;
      - the [weather normalization adjustment](riders/wna) (Docket No. 91-01712), as the commission approves
        it;
      - the [interruptible margin credit rider](riders/imcr), as the commission approves it; and
      - other [adjustments, charges or credits](riders/surcharges) that the commission finds applicable and
        approves.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).
notes:
  - kind: misprint
    title: The third block
    text: |
      The filed copy calls it "Over 10,000" therms, which would leave a gap after 5,000 and overlap the last
      block. We read it as the next 10,000, as in [T-3](schedules/t-3).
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
    title: Air-conditioning gas
    text: |
      It takes the I-1 [gas cost](riders/pga), as sheet 53 says, and its own column of the
      [surcharges](riders/surcharges). No air-conditioning rate is printed for November to April, so in those
      months we add that gas to your regular usage. We bill one customer charge, whatever the number of
      meters.
  - kind: reading
    title: Gas lights
    text: |
      The tariff gives only the usage to bill for each light. We price it like metered gas, with the customer
      charge and riders.
  - kind: reading
    title: Overrun gas
    text: |
      The wording could attach pipeline and supplier penalties to the index price alone. We read them as due
      on top of either price. Their amount is not printed, so the bill does not include them. Overrun gas also
      counts as usage, since its charge is in addition to all others.
calculators:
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

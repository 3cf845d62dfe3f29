title: Small commercial and industrial general service
code: C-1
summary: For businesses that use up to 4,000 therms a year.
keywords: [small business, shop, office, C1, gas air conditioning]
order: 30
sheets:
  - {number: 10, revision: 11, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 10A, revision: 11, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 10B, issued: 2018-10-22, effective: 2018-11-01}
unit: therm
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_most: 4,000 therms
  conditions:
    - You take the gas at one delivery point and do not resell it.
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
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: {winter: $35.30/month, summer: $30.50/month}
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: {winter: 21.166¢/therm, summer: 16.618¢/therm}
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
    sheet: 10A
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
      This schedule is for any commercial or industrial customer that uses up to 4,000 therms a year, for any
      purpose. You take the gas at one delivery point, and must not resell it, directly or indirectly.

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
      Each month you pay at least the customer charge. Any other charges under this schedule come on top.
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
      - the [weather normalization adjustment](riders/wna), as the commission approves it;
      - the [interruptible margin credit rider](riders/imcr), as the commission approves it; and
      - other [adjustments, charges or credits](riders/surcharges) that the commission finds applicable and
        approves.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).
notes:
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

title: Residential general service
code: R-1
summary: For houses, and for apartments that have their own gas meter.
keywords: [residential, home, house, apartment, R1, gas light]
order: 10
sheets:
  - {number: 1, effective: 2020-10-01}
  - {number: 1A, revision: 11, issued: 2018-10-22}
unit: therm
rare_inputs: [dwellings]
eligibility:
  customers: [residential]
  conditions:
    - The gas is not for hotel or motel rooms used by short-stay guests.
    - You take the gas at one delivery point and do not resell it.
seasons: {winter: November-April, summer: May-October}
figures:
  late_rate: {label: Late payment charge, value: 5%}
  light_usage: {label: Monthly usage billed for each gas light, value: 18 therms}
quantities:
  billed_usage:
    label: Usage with gas lights
    unit: usage
    formula: usage + light_usage * gas_lights
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: {winter: $19.40/month, summer: $15.90/month}
    times: dwellings
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: {winter: 13.203¢/therm, summer: 13.203¢/therm}
limits:
  - input: gas_lights
    ceiling: if(usage > 0, 0, gas_lights)
    reason: Unmetered gas lights are only for customers who use no other gas.
sections:
  - heading: Availability
    text: |
      This schedule covers all gas for a single private residence that is metered or measured on its own and
      is actually used as a home. That includes a private unit in an apartment house or other multiple
      dwelling. It applies even if someone other than the resident **(1)** has the contract with the company,
      **(2)** pays the charges or **(3)** gets the bill.

      Gas used by short-stay guests in hotel or motel units is not residential. You take the gas at one
      delivery point, and must not resell it, directly or indirectly.
  - heading: How the rates are billed
    text: |
      Monthly bills are in therms or Dth, and may rest on meter readings taken every month or every two
      months. The cost of gas and other adjustments, charges or credits are added as the commission's rules
      provide, along with [taxes](riders/taxes).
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
  - heading: Multiple billing
    text: |
      Where one meter serves several separate homes with one owner on the same premises, the minimum charge is
      multiplied by the number of homes that use gas.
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
  - kind: misprint
    title: Summer delivery rate
    text: |
      The filed copy prints the summer rate with both a dollar sign and a cent sign. We read it as
      {{ delivery.summer }}, the same as in winter.
  - kind: reading
    title: Several homes on one meter
    text: |
      The minimum charge is the customer charge, so we bill one customer charge for each home.
  - kind: reading
    title: Gas lights
    text: |
      The tariff gives only the usage to bill for each light. We price it like metered gas, with the customer
      charge and riders.

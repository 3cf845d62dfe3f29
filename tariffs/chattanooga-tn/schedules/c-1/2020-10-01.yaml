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

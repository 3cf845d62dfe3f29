title: Residential general service
code: R-1
summary: For houses, and for apartments that have their own gas meter.
keywords: [residential, home, house, apartment, R1, gas light]
order: 10
sheets:
  - {number: 1, effective: 2020-10-01}
  - {number: 1A, revision: 11, issued: 2018-10-22}
unit: therm
eligibility:
  customers: [residential]
  conditions:
    - The gas is for a private home that is metered or measured on its own.
    - It is not for hotel or motel rooms used by short-stay guests.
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

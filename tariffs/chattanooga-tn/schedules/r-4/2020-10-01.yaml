title: Multi-family housing service
code: R-4
summary: For apartment properties with five or more homes on one central meter.
keywords: [multi-family, apartment building, master meter, landlord, R4]
order: 20
sheets:
  - {number: 5, revision: 8, issued: 2020-09-23}
  - {number: 5A, issued: 2018-10-22, effective: 2018-11-01}
unit: therm
eligibility:
  customers: [multi-family]
  conditions:
    - Five or more permanent homes on one site share a central meter, and one person leases, rents or manages them.
    - You sign a contract for at least a year, and the company finds that it has the gas.
    - The meter serves nothing but residential use.
    - You take the gas at one delivery point, and do not resell it unless the company approves.
seasons: {winter: November-April, summer: May-October}
figures:
  late_rate: {label: Late payment charge, value: 5%}
quantities:
  billed_usage:
    label: Usage billed at the regular rate
    unit: usage
    formula: usage + if(month >= 5 and month <= 10, 0, ac_usage)
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $7.10/month
    times: dwellings
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: {winter: 24.796¢/therm, summer: 22.042¢/therm}
  - id: air_conditioning
    kind: per-unit
    label: Delivery, air conditioning
    rate: 4.450¢/therm
    quantity: ac_usage
    months: May-October

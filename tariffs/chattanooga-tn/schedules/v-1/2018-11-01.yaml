title: Commercial and industrial natural gas vehicle service
code: V-1
summary: For businesses that compress gas to fuel vehicles, at their own site or at a company station.
keywords: [CNG, NGV, fleet, fueling station, compressed natural gas, V1]
order: 110
sheets:
  - {number: 34, issued: 2018-10-22}
  - {number: 34A, issued: 2018-10-22}
  - {number: 34B, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 34C, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 34D, issued: 2018-10-22, effective: 2018-11-01}
eligibility:
  customers: [commercial, industrial]
  only_for: compressing gas to fuel motor vehicles
  conditions:
    - You sign a written contract.
    - You meet the requirements of the regular schedule that you choose.
base: [c-1, c-2, f-1, i-1, t-1, t-2, t-3]
figures:
  late_rate: {label: Late payment charge, value: 5%}
charges:
  - id: facilities
    kind: percent
    label: Facilities charge
    rate: 1.6%
    quantity: investment
    when: {station: [company, limited], adjusted_factor: no}
  - id: contract_facilities
    kind: percent
    label: Facilities charge at the contract factor
    formula: facilities_factor
    quantity: investment
    when: {station: [company, limited], adjusted_factor: yes}
  - id: electricity
    kind: fixed
    label: Electricity for the station
    sheet: 34A
    formula: electricity_cost
    when: {station: limited}
    leaves_out: the station's electricity
  - id: dispensing
    kind: fixed
    label: Dispensing fee
    sheet: 34A
    formula: dispensing_fee
    when: {station: limited}
    leaves_out: any fee for dispensing fuel
  - id: compression
    kind: per-unit
    label: Compression at a public station
    sheet: 34B
    rate: $0.50/therm
    when: {station: public}
leaves_out:
  - any federal or state tax on motor fuel

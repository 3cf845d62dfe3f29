title: Residential natural gas vehicle service
code: V-2
summary: For households that compress gas at home to fuel a vehicle.
keywords: [home fueling, natural gas car, home CNG, V2]
order: 100
sheets:
  - {number: 35, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 35A, issued: 2018-10-22}
eligibility:
  customers: [residential]
  only_for: fueling a motor vehicle at home
  conditions:
    - You sign a written contract.
base: [r-1]
figures:
  late_rate: {label: Late payment charge, value: 5%}
charges:
  - id: facilities
    kind: percent
    label: Facilities charge
    rate: 1.4%
    quantity: investment
    when: {home_station: company, adjusted_factor: no}
  - id: contract_facilities
    kind: percent
    label: Facilities charge at the contract factor
    formula: facilities_factor
    quantity: investment
    when: {home_station: company, adjusted_factor: yes}
leaves_out:
  - any federal or state tax on motor fuel

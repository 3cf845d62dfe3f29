title: Peaking charge
summary: A yearly charge for gas kept ready for the coldest days, in the Atlanta and Macon pools only.
order: 1
sheets:
  - {part: Summary Rate Sheet, number: 1.2, revision: 23, effective: 2022-01-01}
quantities:
  billed_dddc:
    label: Dedicated design day capacity
    unit: Dth
    formula: dddc + gas_light_use
charges:
  - id: peaking
    kind: per-unit
    label: Peaking
    group: delivery
    schedules: [r-1, g-10, g-11, g-12]
    rate: $12.84/Dth/year
    quantity: billed_dddc
    when: {pool: [atlanta, macon]}
  - id: peaking_reservation
    kind: per-unit
    label: Peaking reservation
    group: delivery
    schedules: [ps]
    rate: same as peaking
    quantity: dddc
sections:
  - heading: How it applies
    text: |
      Each month you pay a twelfth of {{ peaking }} on your dedicated design day capacity.
      [Schedule PS](schedules/ps) has the terms of the service.
notes:
  - kind: reading
    title: One rate for five schedules
    text: >
      This is not a filed rider. The Summary Rate Sheet prints the rate once, under Peaking Service, and four
      other schedules point to it. It has a page of its own here so that it is stored once.

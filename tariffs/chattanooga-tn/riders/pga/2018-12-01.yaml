title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, which the company passes on to you. It changes several times a year.
keywords: [PGA, gas cost, cost of gas, gas price, price per therm]
order: 10
sheets:
  - {number: 53, effective: 2018-12-01}
charges:
  - id: gas_demand
    kind: per-unit
    label: Purchased gas, demand
    column: F-1, C-2 and T-3
    group: gas
    schedules: [f-1, c-2, t-3]
    quantity: demand
    rate: $8.3990/Dth
    change: $0.0000/Dth
  - id: gas_firm
    kind: per-unit
    label: Purchased gas
    column: F-1 and C-2 commodity
    group: gas
    schedules: [f-1, c-2]
    rate: $3.6335/Dth
    change: $0.2795/Dth
  - id: gas_interruptible
    kind: per-unit
    label: Purchased gas
    column: I-1 commodity
    group: gas
    schedules: [i-1]
    rate: $3.3098/Dth
    change: $0.0010/Dth
  - id: gas_backup_demand
    kind: per-unit
    label: Purchased gas, demand
    column: T-2
    group: gas
    schedules: [t-2]
    quantity: demand
    rate: $8.3990/Dth
    change: $0.0000/Dth
  - id: gas_other
    kind: per-unit
    label: Purchased gas
    column: All other commodity
    group: gas
    schedules: [r-1, r-4, c-1]
    rate: $5.7914/Dth
    change: $0.2244/Dth
  - id: gas_air_conditioning
    kind: per-unit
    label: Purchased gas, air conditioning
    column: I-1 rate
    group: gas
    schedules: [r-4, c-1, c-2]
    quantity: ac_usage
    months: May-October
    rate: same as gas_interruptible
sections:
  - heading: How it applies
    text: |
      Commodity rates are per Dth (10 therms) used, and demand rates are per Dth of billing demand. Gas on the
      air-conditioning rate of R-4, C-1 or C-2 takes the I-1 commodity rate. The
      [purchased gas provision](riders/pga-provision) says how the rates are set.
notes:
  - kind: reading
    title: Levels worked out from the printed steps
    text: |
      The filed copy of sheet 53 prints a base for December 1, 2014, then 35 dated changes, then the current
      cost. We worked out the levels in between by adding the changes in order. Every column ends at the
      printed current cost. Each level's effective date is the one that the sheet's table gives for it.
  - kind: reading
    title: Who pays the "all other" rate
    text: |
      We read it as the rate for R-1, R-4 and C-1, which have no column of their own. T-1 includes no gas and
      pays none of these rates.

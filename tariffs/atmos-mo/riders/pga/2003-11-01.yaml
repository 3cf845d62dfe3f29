title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 4, issued: 2003-10-20, effective: 2003-11-01, cancels: 3rd Revised Sheet No. 188}
schedules: [residential, general, large-volume, interruptible, transportation]
rate_changes: whole-period
charges:
  - id: firm
    kind: per-unit
    label: Purchased gas
    group: gas
    column: Firm
    schedules: [residential, general, large-volume]
    by: district
    parts:
      - label: Gas charge adjustment
        rate:
          bowling-green: $0.8640/Ccf
          hannibal-canton: $0.8640/Ccf
          palmyra: $0.8640/Ccf
          neelyville: $0.8328/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.05590)/Ccf
          hannibal-canton: ($0.05590)/Ccf
          palmyra: ($0.05590)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: ($0.1063)/Ccf
    rate:
      bowling-green: $0.8081/Ccf
      hannibal-canton: $0.8081/Ccf
      palmyra: $0.8081/Ccf
      neelyville: $0.7265/Ccf
  - id: interruptible
    kind: per-unit
    label: Purchased gas
    group: gas
    column: Interruptible
    schedules: [interruptible]
    by: district
    parts:
      - label: Gas charge adjustment
        rate:
          bowling-green: $0.8017/Ccf
          hannibal-canton: $0.8017/Ccf
          palmyra: $0.8017/Ccf
          neelyville: $0.7658/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.03620)/Ccf
          hannibal-canton: ($0.03620)/Ccf
          palmyra: ($0.03620)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: ($0.0898)/Ccf
    rate:
      bowling-green: $0.7655/Ccf
      hannibal-canton: $0.7655/Ccf
      palmyra: $0.7655/Ccf
      neelyville: $0.6760/Ccf
sections:
  - heading: Districts
    text: |
      Bowling Green (A), Hannibal/Canton (B) and Palmyra (C) make up the Consolidated district. Neelyville (D) is a
      district of its own. The [purchased gas adjustment clause](riders/pga-clause) says how the factors are set.
  - heading: Sales service factors
    text: |
      You pay the total for your district on every Ccf. Residential, general and large volume service pay the firm
      total. Interruptible service pays the interruptible total.

      There is no refund adjustment. There is no take-or-pay or transition cost adjustment.
  - heading: Transportation service factors
    text: |
      Transportation customers pay no take-or-pay adjustment, consolidated take-or-pay adjustment or transition cost
      adjustment.
  - heading: When the factors change
    text: |
      Instead of prorating, the company may keep to the old factors until a whole service period falls after a change,
      as [section I of the clause](riders/pga-clause#section-i) allows. If you give the dates of your service period,
      the bill here uses the factors in force on its first day.
notes:
  - kind: reading
    title: How the figures were confirmed
    text: |
      In all eight sales columns, the parts add up to the printed total. The three Consolidated districts also repeat
      one another.

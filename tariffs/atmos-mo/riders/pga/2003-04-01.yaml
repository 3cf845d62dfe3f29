title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 3, issued: 2003-03-14, effective: 2003-04-01, cancels: 2nd Revised Sheet No. 188}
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
          bowling-green: $0.8343/Ccf
          hannibal-canton: $0.8343/Ccf
          palmyra: $0.8343/Ccf
          neelyville: $0.9651/Ccf
      - label: Refund adjustment
        rate:
          bowling-green: $0.0020/Ccf
          hannibal-canton: $0.0020/Ccf
          palmyra: $0.0020/Ccf
          neelyville: $0.0007/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.08630)/Ccf
          hannibal-canton: ($0.08630)/Ccf
          palmyra: ($0.08630)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: ($0.1223)/Ccf
    rate:
      bowling-green: $0.7500/Ccf
      hannibal-canton: $0.7500/Ccf
      palmyra: $0.7500/Ccf
      neelyville: $0.8435/Ccf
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
          bowling-green: $0.7650/Ccf
          hannibal-canton: $0.7650/Ccf
          palmyra: $0.7650/Ccf
          neelyville: $0.8885/Ccf
      - label: Refund adjustment
        rate:
          bowling-green: $0.0020/Ccf
          hannibal-canton: $0.0020/Ccf
          palmyra: $0.0020/Ccf
          neelyville: $0.0007/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.03590)/Ccf
          hannibal-canton: ($0.03590)/Ccf
          palmyra: ($0.03590)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: ($0.1228)/Ccf
    rate:
      bowling-green: $0.7311/Ccf
      hannibal-canton: $0.7311/Ccf
      palmyra: $0.7311/Ccf
      neelyville: $0.7664/Ccf
sections:
  - heading: Districts
    text: |
      Bowling Green (A), Hannibal/Canton (B) and Palmyra (C) make up the Consolidated district. Neelyville (D) is a
      district of its own. The [purchased gas adjustment clause](riders/pga-clause) says how the factors are set.
  - heading: Sales service factors
    text: |
      You pay the total for your district on every Ccf. Residential, general and large volume service pay the firm
      total. Interruptible service pays the interruptible total.

      The refund adjustment is for the twelve months that began on December 1, 2000. There is no take-or-pay or
      transition cost adjustment.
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
      Seven of the eight sales columns add up to their printed totals. Bowling Green's interruptible total reads
      0.7371 in the scan. Its parts add up to 0.7311, which the other two Consolidated districts print, so we use
      that.
  - kind: reading
    title: The refund adjustment raises the rate
    text: |
      The refund adjustment is printed without brackets, and the totals confirm that it is added. Its twelve months
      from December 1, 2000 had already run out, but it is part of the printed total, so we bill it.

title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 8, issued: 2005-10-20, effective: 2005-11-04, cancels: 7th Revised Sheet No. 188}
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
          bowling-green: $1.2627/Ccf
          hannibal-canton: $1.2627/Ccf
          palmyra: $1.2627/Ccf
          neelyville: $1.0257/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.0997)/Ccf
          hannibal-canton: ($0.0997)/Ccf
          palmyra: ($0.0997)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: ($0.1604)/Ccf
    rate:
      bowling-green: $1.1630/Ccf
      hannibal-canton: $1.1630/Ccf
      palmyra: $1.1630/Ccf
      neelyville: $0.8653/Ccf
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
          bowling-green: $1.1893/Ccf
          hannibal-canton: $1.1893/Ccf
          palmyra: $1.1893/Ccf
          neelyville: $0.9361/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.0727)/Ccf
          hannibal-canton: ($0.0727)/Ccf
          palmyra: ($0.0727)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: ($0.1472)/Ccf
    rate:
      bowling-green: $1.1166/Ccf
      hannibal-canton: $1.1166/Ccf
      palmyra: $1.1166/Ccf
      neelyville: $0.7889/Ccf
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
      Seven of the eight sales columns add up to their printed totals. Palmyra's interruptible gas charge reads 1.1693
      in the scan. Its total needs 1.1893, which the other two Consolidated districts print, so we use that.
  - kind: reading
    title: The last revision with a date
    text: |
      The ninth revision is missing from the filed copy, and the tenth has no date. So we do not know when this one
      ended. Every later bill uses it, and may not match what was charged.

title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 10, cancels: 9th Revised Sheet No. 188}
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
          bowling-green: $0.9307/Ccf
          hannibal-canton: $0.9307/Ccf
          palmyra: $0.9307/Ccf
          neelyville: $1.0124/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.0900)/Ccf
          hannibal-canton: ($0.0900)/Ccf
          palmyra: ($0.0900)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: $0.1655/Ccf
    rate:
      bowling-green: $0.8407/Ccf
      hannibal-canton: $0.8407/Ccf
      palmyra: $0.8407/Ccf
      neelyville: $1.1779/Ccf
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
          bowling-green: $0.8550/Ccf
          hannibal-canton: $0.8550/Ccf
          palmyra: $0.8550/Ccf
          neelyville: $0.9196/Ccf
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.0607)/Ccf
          hannibal-canton: ($0.0607)/Ccf
          palmyra: ($0.0607)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: $0.1858/Ccf
    rate:
      bowling-green: $0.7943/Ccf
      hannibal-canton: $0.7943/Ccf
      palmyra: $0.7943/Ccf
      neelyville: $1.1054/Ccf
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
      All eight sales columns add up to their printed totals, once two garbled digits are restored. They are in
      Bowling Green's firm actual cost adjustment, which the other two Consolidated districts print clearly.
  - kind: reading
    title: No date, so no bills
    text: |
      The dates of this tenth revision are lost, and the ninth, which it cancels, is missing from the filed copy. It
      came some time after November 4, 2005. We show its figures but bill from neither revision.

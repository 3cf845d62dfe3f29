title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 0, issued: 2002-08-01, effective: 2002-10-01}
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
          bowling-green: $0.4724/Ccf
          hannibal-canton: $0.4724/Ccf
          palmyra: $0.4724/Ccf
          neelyville: $0.5007/Ccf
      - label: Refund adjustment
        rate:
          bowling-green: $0.0000/Ccf
          hannibal-canton: $0.0008/Ccf
          palmyra: ($0.0017)/Ccf
          neelyville: $0.0000/Ccf
      - label: Actual cost adjustment
        rate:
          bowling-green: ($0.0145)/Ccf
          hannibal-canton: ($0.0145)/Ccf
          palmyra: ($0.0145)/Ccf
          neelyville: $0.0826/Ccf
    rate:
      bowling-green: $0.4579/Ccf
      hannibal-canton: $0.4587/Ccf
      palmyra: $0.4562/Ccf
      neelyville: $0.5833/Ccf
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
          bowling-green: $0.3989/Ccf
          hannibal-canton: $0.3989/Ccf
          palmyra: $0.3989/Ccf
          neelyville: $0.4387/Ccf
      - label: Refund adjustment
        rate:
          bowling-green: $0.0000/Ccf
          hannibal-canton: $0.0008/Ccf
          palmyra: ($0.0017)/Ccf
          neelyville: $0.0000/Ccf
      - label: Actual cost adjustment
        rate:
          bowling-green: $0.0165/Ccf
          hannibal-canton: $0.0165/Ccf
          palmyra: $0.0165/Ccf
          neelyville: $0.0959/Ccf
    rate:
      bowling-green: $0.4154/Ccf
      hannibal-canton: $0.4162/Ccf
      palmyra: $0.4137/Ccf
      neelyville: $0.5346/Ccf
  - id: transportation
    kind: per-unit
    label: Take-or-pay adjustment
    group: adjustments
    column: Transportation
    schedules: [transportation]
    quantity: usage
    by: district
    rate:
      bowling-green: $0.00050/Ccf
      hannibal-canton: $0.0005/Ccf
      palmyra: $0.0005/Ccf
      neelyville: unreadable
sections:
  - heading: Districts
    text: |
      Bowling Green (A), Hannibal/Canton (B) and Palmyra (C) make up the Consolidated district. Neelyville (D) is a
      district of its own. The [purchased gas adjustment clause](riders/pga-clause) says how the factors are set.
  - heading: Sales service factors
    text: |
      You pay the total for your district on every Ccf. Residential, general and large volume service pay the firm
      total. Interruptible service pays the interruptible total.

      The refund adjustment is for the twelve months that began on November 1, 2001. There is no take-or-pay or
      transition cost adjustment.
  - heading: Transportation service factors
    text: |
      Transportation customers pay the take-or-pay adjustment for their district. The Consolidated districts have no
      transition cost adjustment.
  - heading: When the factors change
    text: |
      Instead of prorating, the company may keep to the old factors until a whole service period falls after a change,
      as [section I of the clause](riders/pga-clause#section-i) allows. If you give the dates of your service period,
      the bill here uses the factors in force on its first day.
notes:
  - kind: reading
    title: How the figures were confirmed
    text: |
      In all eight sales columns, the parts add up to the printed total. The scan parts the figures from their row
      labels, so we matched them by their order. It drops or garbles the closing bracket of the firm actual cost
      adjustment in the three Consolidated columns; the totals confirm that it is a credit.
  - kind: reading
    title: The transportation factors
    text: |
      The take-or-pay factor for transportation appears three times, once as $0.00050 and twice as $0.0005, which
      confirms it for the three Consolidated districts. A fourth figure, ($0.0002), stands alone among the stamps. It
      is probably Neelyville's, but nothing confirms its value or its row, so we mark it unreadable and price no
      Neelyville transportation bill from this revision. We bill the factor on metered usage, since the clause applies
      it to the gas delivered to you.
  - kind: conflict
    title: Take-or-pay for transportation only
    text: |
      The clause gives sales and transportation customers the same take-or-pay factor. This revision prints one for
      transportation and dashes for sales. We bill what it prints.

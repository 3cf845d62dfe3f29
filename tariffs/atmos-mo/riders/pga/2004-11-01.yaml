title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 6, issued: 2004-10-14, effective: 2004-11-01, cancels: 5th Revised Sheet No. 188}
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
          bowling-green: $0.8403/Ccf
          hannibal-canton: $0.8403/Ccf
          palmyra: $0.8403/Ccf
          neelyville: unreadable
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.2411)/Ccf
          hannibal-canton: ($0.2411)/Ccf
          palmyra: ($0.2411)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: ($0.2773)/Ccf
    rate:
      bowling-green: $0.5992/Ccf
      hannibal-canton: $0.5992/Ccf
      palmyra: $0.5992/Ccf
      neelyville: unreadable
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
          bowling-green: $0.7709/Ccf
          hannibal-canton: $0.7709/Ccf
          palmyra: $0.7709/Ccf
          neelyville: unreadable
      - label: Consolidated actual cost adjustment
        rate:
          bowling-green: ($0.2170)/Ccf
          hannibal-canton: ($0.2170)/Ccf
          palmyra: ($0.2170)/Ccf
      - label: Actual cost adjustment
        rate:
          neelyville: unreadable
    rate:
      bowling-green: $0.5539/Ccf
      hannibal-canton: $0.5539/Ccf
      palmyra: $0.5539/Ccf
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
      For the Consolidated districts, both gas charges appear alike in all three columns. Both actual cost adjustments
      are clear for Bowling Green, and recur in the seventh revision. The firm parts add up to 0.5992, which two
      columns print; Hannibal/Canton's reads 0.8992.

      No interruptible total scanned cleanly: the three read 0.6539, 0.8839 and 0.8539. We use 0.5539, the sum of the
      two confirmed parts. Each reading differs from it only by a 6 or an 8 in place of a 5.
  - kind: misprint
    title: Neelyville's columns do not add up
    text: |
      The scan shows a firm gas charge of 0.9134 with a total of 0.8381. It shows an interruptible gas charge of
      0.8330, an adjustment that looks like (0.2682), and a total of 0.5688. Neither column adds up. Only the firm
      actual cost adjustment is confirmed, by the seventh revision. We mark the rest unreadable and price no
      Neelyville sales bill from this revision.
  - kind: reading
    title: The revision number
    text: |
      This page's header is lost. It is the earlier of the two that lie between the fifth and eighth revisions, so it
      is the sixth.

title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 2, issued: 2002-12-18, cancels: 1st Revised Sheet No. 188}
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
          bowling-green: $0.6094/Ccf
          hannibal-canton: $0.6094/Ccf
          palmyra: $0.6094/Ccf
          neelyville: unreadable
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
      bowling-green: $0.5251/Ccf
      hannibal-canton: $0.5251/Ccf
      palmyra: $0.5251/Ccf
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
          bowling-green: $0.5391/Ccf
          hannibal-canton: $0.5391/Ccf
          palmyra: $0.5391/Ccf
          neelyville: unreadable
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
      bowling-green: $0.5052/Ccf
      hannibal-canton: $0.5052/Ccf
      palmyra: $0.5052/Ccf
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
      For the Consolidated districts, the figures that we give add up, and each is repeated in another column or, for
      the firm actual cost adjustment, in the first and third revisions. That corrects four scanning errors. Bowling
      Green's firm total reads 0.5261. Palmyra's firm refund reads 0.0026. The firm actual cost adjustment reads
      (0.09630) for Hannibal/Canton and is garbled for Palmyra.

      Neelyville's refund and actual cost adjustments repeat those of the first and third revisions. So does the
      refund's start date, whose year reads 2006 here.
  - kind: misprint
    title: Neelyville's columns do not add up
    text: |
      The scan shows a firm gas charge of 0.6644 with a total of 0.5628, and an interruptible gas charge of 0.6087
      with a total of 0.4846. Neither column adds up, and none of the four figures is repeated. We mark them
      unreadable and price no Neelyville sales bill from this revision.
  - kind: conflict
    title: January 6 or January 8
    text: |
      The footer reads January 8, 2003 in the scan, on a page where several digits are misread. The commission's
      filing stamp on this revision and its cancellation stamp on the one before both read January 6, 2003. On the
      other revisions, every legible filing stamp matches the effective date. We use January 6.
  - kind: reading
    title: The refund adjustment raises the rate
    text: |
      The refund adjustment is printed without brackets, and the totals confirm that it is added. Its twelve months
      from December 1, 2000 had already run out, but it is part of the printed total, so we bill it.

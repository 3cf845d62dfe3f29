title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, per Ccf, for each district and for firm and interruptible service.
keywords: [PGA, cost of gas, gas cost, gas price, gas charge, sheet 188]
order: 10
sheets:
  - {number: 188, revision: 7, issued: 2005-03-16, effective: 2005-04-01, cancels: 6th Revised Sheet No. 188}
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
          bowling-green: $0.8109/Ccf
          hannibal-canton: $0.8109/Ccf
          palmyra: $0.8109/Ccf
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
      bowling-green: $0.5698/Ccf
      hannibal-canton: $0.5698/Ccf
      palmyra: $0.5698/Ccf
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
          bowling-green: $0.7415/Ccf
          hannibal-canton: $0.7415/Ccf
          palmyra: $0.7415/Ccf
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
      bowling-green: $0.5245/Ccf
      hannibal-canton: $0.5245/Ccf
      palmyra: $0.5245/Ccf
      neelyville: unreadable
notices:
  - text: >
      For firm service, we add up the parts of this cost of gas, because the filed total is garbled. It may have been
      one cent more for each 100 Ccf.
    when: {district: [bowling-green, hannibal-canton, palmyra]}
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
      The interruptible figures for the Consolidated districts repeat in all three columns and add up. Their firm
      actual cost adjustment appears in two columns and in the sixth revision; Bowling Green's reads (0.2111).
      Neelyville's firm actual cost adjustment is garbled, but its digits repeat those of the sixth revision.
  - kind: reading
    title: The Consolidated firm total is the sum of its parts
    text: |
      The firm gas charge reads 0.8109 for Palmyra, and Hannibal/Canton's garbled "OS109" repeats it. Bowling Green's
      reads 0.8108. We use 0.8109, which is also 0.0694 above the interruptible gas charge, just as in the sixth
      revision.

      No firm total scanned cleanly: the three read 0.5599, "0.s699" and "o-95W". The
      [clause](riders/pga-clause#section-i) makes the total the sum of its parts, so we bill 0.5698. Two of the readings
      end in 9, so the sheet may have printed 0.5699, which would add one cent for each 100 Ccf.
  - kind: misprint
    title: Neelyville's firm column is unreadable
    text: |
      The scan shows a gas charge of "O.S307" and a total of "0-9534". Their last three digits agree with the actual
      cost adjustment, but nothing confirms the first decimal place of either. We mark both unreadable and price no
      Neelyville sales bill from this revision.
  - kind: misprint
    title: Neelyville's interruptible column does not add up
    text: |
      The scan shows a gas charge of 0.7503, an adjustment that looks like (0.2582), and a total of 0.4841. They do
      not add up and none is repeated, so we mark them unreadable.
  - kind: reading
    title: The revision number
    text: |
      This page's header is lost. It is stamped as canceled on November 4, the day the eighth revision took effect and
      canceled the seventh. The case number GR-2004-0479 appears between this page and the sixth revision, and we
      cannot tell which it belongs to.

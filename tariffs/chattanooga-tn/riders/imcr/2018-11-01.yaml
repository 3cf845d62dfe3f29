title: Interruptible margin credit rider
code: IMCR
summary: Shares with firm customers the margin lost on negotiated rates and the margin earned on off-system sales.
keywords: [IMCR, margin loss, off-system sales, asset management]
order: 50
sheets:
  - {number: 48, revision: 11, issued: 2018-10-22, effective: 2018-11-01}
schedules: [r-1, r-4, c-1, c-2, f-1, t-2, t-3]
figures:
  loss_share: {label: Share of lost margin recovered, value: 90%}
  off_system_share: {label: Largest share of off-system margin recovered, value: 50%}
sections:
  - heading: Where it applies
    text: |
      This rider is part of every schedule under which Chattanooga Gas sells firm gas. Its current rates are
      among the [surcharges and refund credits](riders/surcharges).
  - heading: What it allows
    text: |
      The company may recover:

      - {{ loss_share }} of the gross profit margin that it loses through rates negotiated under
        [SS-1](schedules/ss-1), or when customers move to an alternate fuel that it cannot compete with.
      - At most {{ off_system_share }} of the gross profit margin on any deals with non-jurisdictional
        customers that rely on its gas supply assets. That covers all such deals, off-system sales included.

      It also recovers through this rider any other costs that the commission authorizes.
  - heading: Working out the lost margin
    text: |
      Take the test-year targeted rate margin from the commission's order in the company's latest rate case,
      and subtract the actual negotiated rate margin. The loss is {{ loss_share }} of that difference.

      Losses are recovered through the firm commodity part of gas costs, as set under the
      [purchased gas provision](riders/pga-provision) then in force.
  - heading: Filing with the commission
    text: |
      Each year the company must report its lost margin on negotiated rates and its margin from
      non-jurisdictional customers. The accounting and recovery period is its fiscal year. If it has an asset
      management agreement, the period may be changed to match that agreement's contract year or, for just
      cause, another suitable period.

      The company must charge all authorized negotiated-rate losses to its Deferred Gas Cost account,
      following Section III.C of the commission's PGA Docket No. G86-1. It must file the supplemental sheets
      that the rule requires to show how the losses were worked out, unless the commission approves a change
      for good cause.
notes:
  - kind: reading
    title: The share is taken once
    text: |
      Sheet 48 mentions {{ loss_share }} both as the share of losses recovered and in its definition of the
      loss. We read these as the same share, applied once.
  - kind: conflict
    title: Commodity or demand
    text: |
      Sheet 48 recovers losses through the firm commodity part of gas costs. [Sheet 55](riders/surcharges)
      shows this rider's credit on billing demand for F-1, C-2, T-2 and T-3, although T-3's own sheets do not
      mention the rider. Bills follow sheet 55.
calculators:
  - id: margin_loss
    kind: worksheet
    title: Lost margin that the company may recover
    inputs:
      targeted: {label: Test-year targeted rate margin, type: money, help: From the latest rate case order.}
      negotiated: {label: Actual negotiated rate margin, type: money, help: From the company's annual report.}
    steps:
      - {id: shortfall, label: Shortfall in margin, unit: $, formula: "max(targeted - negotiated, 0)"}
      - {id: recovered, label: Loss to recover, unit: $, formula: loss_share * shortfall}

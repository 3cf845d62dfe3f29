title: Surcharges and refund credits
summary: Charges and credits that settle past gas costs and margins from interruptible and off-system sales.
keywords: [surcharge, refund credit, ACA, actual cost adjustment, true-up]
order: 20
sheets:
  - {number: 55, revision: 116, issued: 2020-09-23, effective: 2020-11-01}
charges:
  - id: surcharge_f1_demand
    kind: per-unit
    label: Surcharges and refunds, demand
    column: F-1
    schedules: [f-1]
    quantity: demand
    rate: ($0.0619)/Dth
    parts:
      - {label: Interruptible margin credit (IMCR), rate: ($0.3520)/Dth}
      - {label: Actual cost adjustment (ACA), rate: $0.2901/Dth}
  - id: surcharge_f1
    kind: per-unit
    label: Surcharges and refunds
    column: F-1 commodity
    schedules: [f-1]
    rate: ($0.4413)/Dth
  - id: surcharge_i1
    kind: per-unit
    label: Surcharges and refunds
    column: I-1 commodity
    schedules: [i-1]
    rate: ($0.4413)/Dth
  - id: surcharge_t2_demand
    kind: per-unit
    label: Surcharges and refunds, demand
    column: T-2
    schedules: [t-2]
    quantity: demand
    rate: ($0.0619)/Dth
    parts:
      - {label: Interruptible margin credit (IMCR), rate: ($0.3520)/Dth}
      - {label: Actual cost adjustment (ACA), rate: $0.2901/Dth}
  - id: surcharge_t3_demand
    kind: per-unit
    label: Surcharges and refunds, demand
    column: T-3
    schedules: [t-3]
    quantity: demand
    rate: ($0.0619)/Dth
    parts:
      - {label: Interruptible margin credit (IMCR), rate: ($0.3520)/Dth}
      - {label: Actual cost adjustment (ACA), rate: $0.2901/Dth}
  - id: surcharge_r1
    kind: per-unit
    label: Surcharges and refunds
    column: R-1
    schedules: [r-1]
    rate: ($0.04649)/therm
    parts:
      - {label: Interruptible margin credit (IMCR), rate: ($0.01053)/therm}
      - {label: Actual cost adjustment (ACA), rate: ($0.03596)/therm}
  - id: surcharge_r4
    kind: per-unit
    label: Surcharges and refunds
    column: R-4
    schedules: [r-4]
    rate: ($0.04649)/therm
    parts:
      - {label: Interruptible margin credit (IMCR), rate: ($0.01053)/therm}
      - {label: Actual cost adjustment (ACA), rate: ($0.03596)/therm}
  - id: surcharge_c1
    kind: per-unit
    label: Surcharges and refunds
    column: C-1
    schedules: [c-1]
    rate: ($0.04649)/therm
    parts:
      - {label: Interruptible margin credit (IMCR), rate: ($0.01053)/therm}
      - {label: Actual cost adjustment (ACA), rate: ($0.03596)/therm}
  - id: surcharge_c2_demand
    kind: per-unit
    label: Surcharges and refunds, demand
    column: C-2
    schedules: [c-2]
    quantity: demand
    rate: ($0.0619)/Dth
    parts:
      - {label: Interruptible margin credit (IMCR), rate: ($0.3520)/Dth}
      - {label: Actual cost adjustment (ACA), rate: $0.2901/Dth}
  - id: surcharge_c2
    kind: per-unit
    label: Surcharges and refunds
    column: C-2 commodity
    schedules: [c-2]
    rate: ($0.04413)/therm
  - id: surcharge_air_conditioning
    kind: per-unit
    label: Surcharges and refunds, air conditioning
    schedules: [r-4, c-1, c-2]
    quantity: ac_usage
    months: May-October
    rate: ($0.04413)/therm
sections:
  - heading: How it applies
    text: |
      Each rate applies to the quantity that your schedule bills: gas used, or billing demand for a demand
      rate. A negative rate is a credit. Some rates are per therm and some per Dth (10 therms).
  - heading: What it is made of
    text: |
      - **IMCR 07-20** is the surcharge or refund under the [interruptible margin credit rider](riders/imcr).
        The sheet's footnote says that it took effect on July 1, 2019, and that the one begun on July 1, 2018
        ended on June 30, 2019.
      - **ACA 11-20** is the surcharge or refund under the
        [actual cost adjustment](riders/pga-provision#section-iii-c). It took effect on November 1, 2020. The
        one before it, ACA 10-19, ran from October 1, 2019 to October 31, 2020.
notes:
  - kind: reading
    title: Damaged rows, intact totals
    text: |
      The two rows above the total are damaged in the filed copy. The total row is whole, and we bill it. The
      IMCR figures for C-1 and for C-2 demand are lost: we give the total less the ACA, which matches the
      neighboring columns. For F-1 and C-2 commodity one figure survives, equal to the total, but not which
      row it is in. For I-1 and air conditioning only the total survives. Those four are shown without parts.
  - kind: conflict
    title: Date of the IMCR
    text: |
      Its row is marked 07-20, which suggests July 2020, but its footnote says July 1, 2019. Both are before
      this sheet took effect, so no bill changes.
  - kind: reading
    title: Air conditioning, and T-1
    text: |
      The last column is headed "Commercial Air Conditioning". We apply it to all gas on an air-conditioning
      rate, including R-4's. T-1 has no column, so it pays nothing here. T-2 and T-3 have demand columns only.

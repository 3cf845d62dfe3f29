title: Purchased gas adjustment clause
summary: How the company works out, files and trues up the cost of gas that it passes on to you.
keywords: [ACA, RPGA, TOP, TC, actual cost adjustment, take-or-pay, transition cost, supplier refunds, carrying cost, DCCB]
order: 20
schedules: [all]
sheets:
  - {number: 179}
  - {number: 180, issued: 2002-08-01, effective: 2002-10-01}
  - {number: 181, revision: 0}
  - {number: 182}
  - {number: 183}
  - {number: 184}
  - {number: 185}
  - {number: 186}
  - {number: 187}
figures:
  largest_change: {label: Largest rate change for the deferred carrying cost balance, value: $0.05/Ccf}
  refund_trigger:
    label: Refunds that call for an optional filing
    value: $100,000
sections:
  - number: I
    heading: Filing requirements and applicability
    text: |
      The purchased gas adjustment (PGA) applies to all sales and transportation, under every gas rate schedule and
      contract. The *cost of gas* includes what suppliers are paid for buying, transporting and storing it. The factors
      themselves are on [sheet 188](riders/pga).

      The company must work out separate rates for the Consolidated and Neelyville districts. Consolidated joins three
      historical districts: Bowling Green, Palmyra and Hannibal/Canton.

      Under this clause, residential and general gas service are *firm*. All other sales service is *interruptible*,
      and bears no demand costs.

      Instead of prorating, the company may bill new rates only once all the service on a bill was taken after they
      took effect. While any of a bill's service period is earlier than that, it can charge only the old rates.

      The commission reviews and approves every factor. Each is interim, and can be adjusted in the yearly actual cost
      adjustment (ACA) review. A filing cannot be approved until it has been on file for ten business days. Approved
      factors last until the next PGA takes effect, or until a law or commission order changes them. Each new factor
      replaces the ones before, and must reflect the current cost of gas from then on.

      A filing must come with all the supporting documents needed. They include worksheets for the estimates of gas
      costs, volumes bought for resale and monthly demand; the supply, transportation and storage options; and any
      other charges and revenues that affect the rate.

      The total PGA factor that the company files has three parts:

      - **(g)** the regular purchased gas adjustment of section II;
      - **(h)** the actual cost adjustment, from the corrections made through the accounts of section III; and
      - **(i)** the refund factor of section IV.

      At least ten business days before it applies the rates, the company must file an adjustment statement and related
      information with the commission:

      - **(g)** how the revised factors were worked out;
      - **(h)** a revised sheet 188, with the effective date and the net amount per Ccf to the nearest $0.0001; and
      - **(i)** copies of any Federal Energy Regulatory Commission (FERC) orders, or other relevant information, on the
        wholesale rate that its supplier charges.
  - number: I.A
    heading: PGA filings
    text: |
      The company may make up to four filings a year: one required winter PGA and three optional ones. It must file the
      winter PGA between October 15 and November 4. It files an optional PGA when it finds that the elements of the
      current factor have changed significantly. PGAs cannot take effect in two months in a row unless the commission
      specifically orders it.

      The winter PGA's rates must reflect:

      1. all the company's ACA adjustments and refund adjustments from the 12-month ACA period just ended;
      2. its current estimate of the revenue needed for gas costs, from the filing's effective date to the next winter
         filing; and
      3. any adjustments for the deferred carrying cost balance (DCCB).

      If the company chooses to make optional filings, the winter PGA reflects the same adjustments, with an annualized
      estimate from its effective date to the next winter filing. An optional PGA must keep all the ACA adjustments and
      refund adjustments from the ACA period before. It resets the rates for an annualized estimate from its own
      effective date to that of the next winter PGA, and for any DCCB adjustments.
  - number: I.B
    heading: Deferred carrying cost balance
    text: |
      The DCCB is the running total of under- or over-recovered gas costs at each month's end, in each yearly ACA
      period. A month's amount is **(a)** the company's actual annualized unit cost of gas, blended with storage, less
      the estimated annualized unit cost in its latest PGA filing, times **(b)** all the gas sold that month.

      The company may file a rate change of up to {{ largest_change }} to refund or recover the DCCB amounts that have
      built up since its last ACA filing.
  - number: II
    heading: Regular purchased gas adjustments
    text: |
      The charges in the company's retail rate schedules on file with the commission are adjusted by a regular
      purchased gas adjustment (RPGA). The company keeps RPGA factors for the Consolidated and Neelyville districts.

      **1.** The factors rest on the company's best estimate of its gas costs and of the volumes it will buy for resale,
      as approved by the commission. The estimate covers monthly demand; supply, transportation and storage options; and
      other charges and revenues that affect the rate. Only the projected costs needed to bring that gas to the city
      gate may be counted. Actual gas costs include the commodity cost of gas taken out of storage, and exclude that of
      gas put in.

      **Fixed costs.** These are fixed pipeline transportation and storage charges, fixed gas supply charges and other
      fixed charges that FERC authorizes. They are set much as they have been under this clause in the past.

      **Commodity costs.** These include variable transportation costs, gas supply commodity costs and other commodity
      charges that FERC authorizes. The company may estimate them for each filing by any method that it finds
      reasonable, on two conditions.

      **(a)** The estimate per Ccf cannot exceed a cap, which is drawn from these two figures:

      1. the company's actual commodity cost per Ccf for currently purchased gas in the month of the filing; or
      2. the average of (i) the single highest average commodity cost per Ccf and (ii) the overall weighted average
         commodity cost per Ccf. Both are its actual costs for currently purchased gas in the same season, winter or
         summer, over the last three ACA periods.

      **(b)** The company must justify the gas costs in its filings.
  - number: III
    heading: Actual cost adjustment accounts
    text: |
      The company must keep a deferred purchased gas cost account, the ACA account, for each of the Consolidated and
      Neelyville districts. It is credited when the PGA recovers too much, and debited when it recovers too little.

      Each month the company compares the actual, as-billed cost of gas on its books with what it recovered. The
      recovery is the month's sales volume times the sum of the regular PGA factor and the earlier period's ACA factor
      then in force.

      The differences are added up over the twelve billing months that end with the May revenue month, along with any
      balance or credit from the year before. The ACA factor is that balance divided by estimated total sales for the
      next twelve months, rounded to the nearest $0.0001 per Ccf. It is billed from the November revenue month,
      and lasts until a new ACA factor replaces it. Revised ACA factors are filed like any other adjustment under this
      clause.

      **Carrying costs.**

      **(a)** No carrying cost applies to any PGA item until the net DCCB is more than 10% of the company's average
      yearly gas costs over the last three ACA periods. The DCCB is worked out as in section I.B.

      **(b)** Once the DCCB is more than 10% of that yearly level, simple interest applies to the part of the balance
      above 5%, for as long as the excess lasts. The rate is the prime rate less one percentage point. Prime is the rate
      in The Wall Street Journal on the next month's first business day.
  - number: IV
    heading: Refunds
    text: |
      Each historical district and each PGA rate class has its own refund factor. Refunds from wholesale suppliers,
      with any interest in them, go back to customers. They build up and are filed with the yearly PGA filing. To the
      extent that a system's refunds pass {{ refund_trigger }} between November 1 and April 1, they are filed in an
      optional PGA. That factor rests on the volumes projected from its start until November 1.

      **A. Firm customers.** Their share of a refund, with the supplier's interest, is divided by the Ccf that the
      company expects to sell to regular firm customers in the next twelve months. The result is rounded to the nearest
      $0.00001 per Ccf, and credited on every Ccf billed to them for those twelve months.

      The refund period is generally twelve months, and any over- or underpayment rolls into the next yearly PGA filing.
      The company must add interest to what it has yet to hand back. The rate is 1% below the average prime rate, to the
      nearest hundredth of a percent, for the three months before the calendar quarter in which it will apply. Prime is
      taken from the Federal Reserve Bulletin or the Federal Reserve's Selected Interest Rates. An estimate of that
      interest goes into the refund rate for each twelve-month period.

      **Interruptible customers.** Their share, with the supplier's interest, goes into the winter PGA filing. If it
      comes from more than one proceeding, a single refund period may be used: the one closest to the period of the
      proceeding that produced most of the refund. Your refund is the class's amount times your share of all
      interruptible Ccf sold in the refund period. It must be made in one payment, within 30 days after the yearly
      filing is approved.
  - number: V
    heading: Take-or-pay factors
    text: |
      **A.** The company must keep a separate take-or-pay (TOP) account for the Consolidated and Neelyville districts.
      It holds the fixed, FERC-approved charges that the company pays its wholesale suppliers or transporters. They are
      recovered per Ccf. Sales customers pay the TOP factor within the total PGA, and transportation customers pay the
      same factor on each unit transported. The charges may be waived for some customers, in line with the
      [negotiated](schedules/negotiated) (sheets 173 to 175) and [flex contract](schedules/flex-contract) (sheets 176
      and 177) schedules.

      **1.** With its yearly ACA filing, the company must file each district's proposed TOP factor and a reconciliation
      of the year before. That compares the actual, as-billed TOP costs of the ACA period with what was recovered in it.
      The proposed factor is the account's balance, plus the TOP payments due over the next twelve months, divided by
      the estimated Ccf of sales and transportation. It is rounded to the nearest $0.00001 per Ccf. For the next twelve
      months, it is charged on every Ccf delivered to each customer.

      **2.** Each district's factor is charged for periods of one year or more.

      **3.** A district's balance nets the factor's revenue against all prudently incurred, fixed, FERC-approved TOP
      charges paid to suppliers or transporters. The revenue comes from actual monthly billed sales, by cycle, and from
      each unit transported.

      **4.** Once suppliers and transporters stop billing TOP settlement costs for good, any balance left, over or
      under, must be carried into the yearly PGA filing.

      The commission reviews each account's reconciliation together with the yearly PGA filing.
  - number: VI
    heading: Transition cost factors
    text: |
      The company must keep a separate transition cost (TC) account for each district. It holds the prudently incurred,
      fixed, FERC-approved transition charges paid to wholesale suppliers or transporters. They are recovered per Ccf.
      Sales customers pay their district's TC factor, within the total PGA, on their billed sales. Transportation
      customers pay it on each unit transported. The charges may be waived for some customers, in line with the
      [negotiated](schedules/negotiated) (sheets 173 to 175) and [flex contract](schedules/flex-contract) (sheets 176
      and 177) schedules.

      **A.** With its yearly ACA filing, the company must file each district's proposed TC factor and a reconciliation
      of the year before. That compares the actual, as-billed TC amounts of the ACA period with what was recovered in it.
      The proposed factor is the account's balance, plus the estimated TC payments due over the next twelve months,
      divided by the estimated Ccf of sales and transportation. It is rounded to the nearest $0.00001 per Ccf. For the
      next twelve months, it is charged on every Ccf delivered to each customer.

      **B.** Each factor is charged for periods of one year or more.

      **C.** A district's balance nets the factor's revenue against all prudently incurred, fixed, FERC-approved TC
      charges paid to suppliers or transporters. The revenue comes from actual monthly billed sales and from each unit
      transported.

      **D.** Once suppliers and transporters stop billing TC charges for good, any balance left, over or under, must be
      carried into the next yearly ACA filing.

      **E.** The commission reviews each account's reconciliation together with the yearly ACA filing.
calculators:
  - id: total_pga
    kind: worksheet
    title: Total PGA factor
    text: Section I, with the factors that sections V and VI add to it. Type a credit with a minus sign.
    inputs:
      regular_factor: {label: Regular PGA factor, type: price, unit: Ccf}
      aca_factor: {label: ACA factor, type: price, unit: Ccf, min: -10}
      refund_factor: {label: Refund factor, type: price, unit: Ccf, min: -10, default: 0}
      top_factor: {label: Take-or-pay factor, type: price, unit: Ccf, min: -10, default: 0, rare: yes}
      tc_factor: {label: Transition cost factor, type: price, unit: Ccf, min: -10, default: 0, rare: yes}
    steps:
      - id: factor
        label: Total PGA
        unit: $/Ccf
        formula: regular_factor + aca_factor + refund_factor + top_factor + tc_factor
        round: 4
  - id: monthly_recovery
    kind: worksheet
    title: A month's under- or over-recovery
    text: Section III. A negative answer is an over-recovery, which is owed to customers.
    inputs:
      actual_cost: {label: Actual cost of gas for the month, type: money}
      sold: {label: Gas sold in the month, type: quantity, unit: Ccf}
      regular_factor: {label: Regular PGA factor, type: price, unit: Ccf}
      aca_factor: {label: ACA factor, type: price, unit: Ccf, min: -10, help: Type a credit with a minus sign.}
    steps:
      - {id: recovered, label: Cost recovered, unit: $, formula: sold * (regular_factor + aca_factor)}
      - {id: shortfall, label: Under-recovery, unit: $, formula: actual_cost - recovered}
  - id: actual_cost_adjustment
    kind: worksheet
    title: Actual cost adjustment factor
    text: Section III. A negative factor is a credit on bills.
    inputs:
      balance:
        label: Cumulative balance at the end of May
        type: money
        min: -1000000000
        help: Include last year's balance. Type an over-recovery with a minus sign.
      sales: {label: Estimated sales for the next twelve months, type: quantity, unit: Ccf}
    steps:
      - {id: factor, label: ACA factor, unit: $/Ccf, formula: balance / sales, round: 4}
  - id: pipeline_cost_factor
    kind: worksheet
    title: Take-or-pay or transition cost factor
    text: Sections V and VI use the same formula, each with its own account.
    inputs:
      balance:
        label: Account balance
        type: money
        min: -1000000000
        help: Type an over-recovery with a minus sign.
      payments: {label: Payments due over the next twelve months, type: money}
      throughput: {label: Estimated sales and transportation volume, type: quantity, unit: Ccf}
    steps:
      - {id: factor, label: Factor, unit: $/Ccf, formula: (balance + payments) / throughput, round: 5}
  - id: deferred_balance
    kind: worksheet
    title: A month's addition to the deferred carrying cost balance
    text: Section I.B. A negative answer is an over-recovery.
    inputs:
      actual_unit_cost: {label: Actual annualized unit cost of gas, type: price, unit: Ccf}
      estimated_unit_cost: {label: Estimated annualized unit cost in the latest filing, type: price, unit: Ccf}
      sold: {label: Gas sold in the month, type: quantity, unit: Ccf}
    steps:
      - {id: shortfall, label: Under-recovery, unit: $, formula: (actual_unit_cost - estimated_unit_cost) * sold}
  - id: carrying_cost
    kind: worksheet
    title: A month's carrying cost
    text: Section III. We take a month's interest as one twelfth of a year's.
    inputs:
      balance: {label: Size of the deferred carrying cost balance, type: money}
      yearly_cost: {label: Average yearly gas costs over the last three ACA periods, type: money}
      prime: {label: Prime rate, type: percent, min: 1}
    steps:
      - id: excess
        label: Balance that bears interest
        unit: $
        formula: if(balance > 10% * yearly_cost, balance - 5% * yearly_cost, 0)
      - {id: interest, label: Carrying cost, unit: $, formula: excess * (prime - 1%) / 12}
  - id: firm_refund
    kind: worksheet
    title: Refund factor for firm customers
    text: Section IV. The answer is credited on each Ccf.
    inputs:
      refund: {label: "Firm customers' share of the refund, with the supplier's interest", type: money}
      added_interest: {label: Estimated interest that the company adds, type: money}
      sales: {label: Estimated firm sales for the next twelve months, type: quantity, unit: Ccf}
    steps:
      - {id: factor, label: Refund credit, unit: $/Ccf, formula: (refund + added_interest) / sales, round: 5}
  - id: interruptible_refund
    kind: worksheet
    title: Refund to an interruptible customer
    text: Section IV.
    inputs:
      refund: {label: Interruptible customers' share of the refund, type: money}
      yours: {label: Gas you bought in the refund period, type: quantity, unit: Ccf}
      class_sales: {label: Total interruptible sales in the refund period, type: quantity, unit: Ccf}
    limits:
      - {input: yours, ceiling: class_sales, reason: Your gas is part of the total.}
    steps:
      - {id: payment, label: Your refund, unit: $, formula: refund * yours / class_sales}
notes:
  - kind: reading
    title: The dates of this version
    text: |
      Sheet 180 shows that this version took effect on October 1, 2002. Its pages are stamped as canceled on
      September 19, 2003. The other sheets' own dates are lost.
  - kind: misprint
    title: Words hidden by stamps
    text: |
      Stamps hide a few words of this version. Where the 2003 version repeats the sentence, we took them from there.
      In section II, 1(a), the words that choose between the two figures for the cap are lost, so we cannot say whether
      the higher or the lower applies, and give no calculator for it. Some item letters and numbers in sections II, IV
      and V are lost too.
  - kind: misprint
    title: Lists that start at (g)
    text: Both lists on sheet 180 are lettered (g) to (i), with no (a) to (f). We keep the printed letters.
  - kind: conflict
    title: Ten percent and five percent
    text: |
      Section III starts carrying costs when the balance passes 10% of yearly gas costs, but charges them on the part
      above 5%. We keep both figures as printed.
  - kind: conflict
    title: Large volume service
    text: |
      Section I counts only residential and general service as firm. The
      [large volume schedule](schedules/large-volume) says that it pays the firm total, and our bills follow it.
  - kind: reading
    title: Bills across a change
    text: |
      Section I lets the company either prorate or keep to the old rates for the whole service period. The filed copy
      does not say which it did. Our bills keep to the old rates when you give the dates of the period.
  - kind: misprint
    title: Annual or actual
    text: Section I once spells out ACA as "Annual Cost Adjustment". Everywhere else it is the actual cost adjustment.

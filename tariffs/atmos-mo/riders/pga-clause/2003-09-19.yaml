title: Purchased gas adjustment clause
summary: How the company works out, files and trues up the cost of gas that it passes on to you.
keywords: [ACA, RPGA, TOP, TC, actual cost adjustment, take-or-pay, transition cost, supplier refunds, carrying cost]
order: 20
schedules: [all]
sheets:
  - {number: 179}
  - {number: 180}
  - {number: 181, revision: 1, cancels: Original Sheet No. 181}
  - {number: 182}
  - {number: 183}
  - {number: 184}
  - {number: 185}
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

      Every filing must also come with detailed workpapers in electronic form. They should show enough to tell how much
      hedging went into the gas supply commodity charge.

      The total PGA factor that the company files has two parts:

      - **(a)** the regular purchased gas adjustment of section II; and
      - **(b)** the actual cost adjustment, from the corrections made through the accounts of section III.

      At least ten business days before it applies the rates, the company must file an adjustment statement and related
      information with the commission:

      - **(a)** how the revised factors were worked out;
      - **(b)** a revised sheet 188, with the effective date and the net amount per Ccf to the nearest $0.0001; and
      - **(c)** copies of any Federal Energy Regulatory Commission (FERC) orders, or other relevant information, on the
        wholesale rate that its supplier charges.

      **(d)** The company must document its purchasing and delivery fully and adequately for its yearly gas cost audit.
  - number: I.A
    heading: PGA filings
    text: |
      The company may make up to four filings a year: one required winter PGA and three optional ones. It must file the
      winter PGA between October 15 and November 4. It files an optional PGA when it finds that the elements of the
      current factor have changed significantly. PGAs cannot take effect in two months in a row unless the commission
      specifically orders it.

      The winter PGA's rates must reflect:

      1. all the company's ACA adjustments; and
      2. its current estimate of the revenue needed for gas costs, from the filing's effective date to the next winter
         filing.

      If the company chooses to make optional filings, the winter PGA reflects the same adjustments, with an annualized
      estimate from its effective date to the next winter filing. An optional PGA must keep all the ACA adjustments. It
      resets the rates for an annualized estimate from its own effective date to that of the next winter PGA.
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

      **Commodity costs.** These include, among others:

      - producers' gas supply commodity charges;
      - pipeline transmission and gathering commodity charges;
      - costs or savings expected over the whole winter;
      - related withdrawals from storage;
      - gas bought under fixed-price contracts; and
      - the company's use of financial instruments. For call options, only the savings expected in the months that the
        filing covers are counted.

      The company may estimate them for each filing by any method that it finds reasonable.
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
      next twelve months, rounded to the nearest $0.0001 per Ccf. It is billed from the effective date of the winter PGA,
      and lasts until a new ACA factor replaces it. Revised ACA factors are filed like any other adjustment under this
      clause.

      **Carrying costs.**

      Simple interest is credited for each month of the ACA period and each month after it. It goes to customers on an
      over-recovery, and to the company on an under-recovery. It is figured on the average of the month's opening and
      closing balances of all PGA costs. The rate is the prime rate less two percentage points. Prime is the rate
      in The Wall Street Journal on the next month's first business day.

      The company must keep detailed workpapers of each month's interest. The commission's staff and the Public Counsel
      may review the monthly entries and propose adjustments.

      This method is an experiment. It expires on July 1, 2006, unless before then the commission approves an agreement
      of the parties or approves it by order. The commission's staff, the Office of the Public Counsel and the company
      must start to review it by April 1, 2005.
  - number: IV
    heading: Refunds
    text: |
      Refunds that the company gets on gas services it bought, with any interest in them, go back to the customers
      concerned unless the commission orders otherwise. They are credited to the ACA account in the month they arrive,
      and earn interest along with the rest of that account.

      This method is an experiment. It expires on July 1, 2006, unless before then the commission approves an agreement
      of the parties or approves it by order. The commission's staff, the Office of the Public Counsel and the company
      must start to review it by April 1, 2005. If it expires, refunds go back to being handled as they were before the
      experiment.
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

      **6.** The commission reviews each account's reconciliation together with the yearly PGA filing.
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
      top_factor: {label: Take-or-pay factor, type: price, unit: Ccf, min: -10, default: 0, rare: yes}
      tc_factor: {label: Transition cost factor, type: price, unit: Ccf, min: -10, default: 0, rare: yes}
    steps:
      - id: factor
        label: Total PGA
        unit: $/Ccf
        formula: regular_factor + aca_factor + top_factor + tc_factor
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
  - id: carrying_cost
    kind: worksheet
    title: A month's carrying cost
    text: |
      Section III. We take a month's interest as one twelfth of a year's. Type an over-recovery with a minus sign. A
      negative answer is credited to customers.
    inputs:
      opening: {label: Balance at the start of the month, type: money, min: -1000000000}
      closing: {label: Balance at the end of the month, type: money, min: -1000000000}
      prime: {label: Prime rate, type: percent, min: 2}
    steps:
      - {id: interest, label: Carrying cost, unit: $, formula: (opening + closing) / 2 * (prime - 2%) / 12}
notes:
  - kind: reading
    title: The date of this version
    text: |
      No effective date survives on these sheets. The pages that they replace are stamped as canceled on
      September 19, 2003, so we date this version from that day. Only sheet 181 shows its revision number.
  - kind: reading
    title: Sheets 186 and 187
    text: |
      This version ends on sheet 185, two sheets sooner than the one before. The filed copy does not show what became
      of sheets 186 and 187.
  - kind: misprint
    title: No item 5
    text: The items of section V are numbered 1, 2, 3, 4 and 6. The 2002 version has the same five items.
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

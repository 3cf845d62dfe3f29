title: Purchased gas adjustment provision
summary: How the company works out, files and trues up the cost of gas that it passes on to customers.
keywords: [PGA formula, gas charge adjustment, GCA, refund adjustment, deferred gas cost, Rule 1220-4-7]
order: 60
sheets:
  - {number: 50, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 50A, revision: 3, effective: 2018-11-01}
  - {number: 50B, revision: 3}
  - {number: 50C, revision: 3, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 50D}
  - {number: 50E, revision: 5, issued: 2018-10-22}
  - {number: 50F, revision: 3, issued: 2018-10-22, effective: 2018-11-01}
schedules: [r-1, r-4, c-1, c-2, f-1, i-1, t-2, t-3]
sections:
  - number: I
    heading: General provisions
    text: |
      This provision follows Rule 1220-4-7 of the Tennessee Public Utility Commission. The rates that come
      from it are on the [purchased gas adjustment](riders/pga) page.

      **A.** The purchased gas adjustment (PGA) lets the company promptly recover the whole cost of the gas
      that it buys for customers. It is meant to make sure that the company collects neither more nor less
      than that cost.

      **B.** It covers all gas costs of buying, transporting or storing gas for general system supply. Sources
      include, among others:

      - interstate and intrastate pipelines;
      - producers, brokers, marketers, associations and joint ventures;
      - sellers of LNG (liquefied natural gas) or LPG (liquefied petroleum gas);
      - sellers of SNG (substitute, supplemental or synthetic natural gas) or other hydrocarbon feedstocks;
        and
      - other distribution companies, and end users.

      It makes no difference whether the Federal Energy Regulatory Commission (FERC) regulates the costs, or
      whether the provider is an affiliate of the company.

      **C.** As far as practicable, the company must file a PGA revision at least 30 days before its proposed
      effective date, with the calculations and information that this rider requires. Suppliers often give the
      company less than 30 days' notice, and other things may also prevent it. If the needed information comes
      too late, the company may be allowed shorter notice on showing good cause.

      **D.** The rates of all the company's schedules are adjusted by the PGA, or by the part of it that a
      schedule specifies.

      **E.** Nothing here overrides a special contract that the commission has approved.
  - number: II
    heading: Definitions
    text: |
      **A. Gas costs** are the whole delivered cost of gas that is paid or owed to suppliers. They include,
      among others:

      - commodity or gas, demand, peaking, capacity and standby charges;
      - surcharges, emergency gas purchases and overrun charges;
      - gas inventory, minimum bill and minimum take charges;
      - take-or-pay and take-and-pay charges, except as this rider provides below;
      - storage charges, service fees and transportation charges; and
      - any similar charge paid to suppliers to buy, store or transport the system's gas.

      **B. Fixed gas costs** are all gas costs based on the company's right to call for gas or transportation
      at a daily or seasonal peak. Unless the commission orders otherwise, these are commodity costs instead:
      other charges for dedicating gas reserves (such as reservation fees and gas inventory charges), and
      minimum bill, minimum take, overrun, emergency gas, take-or-pay and take-and-pay charges.

      **C. Gas charge adjustment** is the amount per unit billed to customers for gas costs alone. It is
      stated separately for firm and non-firm customers.

      **D. Suppliers** are any people or entities, company affiliates included, that find, buy, sell, store or
      transport natural gas or its equivalent for the company. They may include the sources listed in I.B, and
      others.

      **E. Computation period** is the 12 months used to work out gas costs. It ends on the last day of a
      month, at most 62 days before the PGA is filed.

      **F. Demand billing determinants** are the annualized volumes under contract with suppliers on the
      filing month's first day.

      **G. Commodity billing determinants** are all metered throughput in the computation period, from any
      source, adjusted for known and measurable changes. If the company expects to buy from several suppliers,
      it must assign each a percentage of that total. The percentages follow what it actually took in the
      computation period where that is appropriate, and its best estimate otherwise.

      **H. Filing month** is the month when a proposed revision would take effect.
  - number: III
    heading: The three parts of the PGA
    text: |
      The PGA is made of **(1)** the gas charge adjustment, **(2)** the refund adjustment and **(3)** the
      actual cost adjustment (ACA).
  - number: III.A
    heading: Gas charge adjustment
    text: |
      The company must work out the jurisdictional gas charge adjustment whenever it finds that its gas costs
      have changed significantly.

      **1. Formulas**

      - Firm GCA = ((D ± DACA) ÷ SF − DB) + ((P + T + SR ± CACA) ÷ ST − CB)
      - Non-firm GCA = (P + T + SR ± CACA) ÷ ST − CB

      **2. Terms**

      | Term | Meaning |
      |---|---|
      | GCA | Gas charge adjustment, in dollars per therm, rounded to at most five decimal places |
      | D | All fixed gas costs |
      | DACA | The ACA's demand part |
      | P | All commodity or gas charges |
      | T | All transportation charges |
      | SR | All surcharges approved by FERC |
      | CACA | The ACA's commodity part |
      | DB | Demand or other fixed costs per unit that the last completed general rate case built into base rates |
      | CB | Variable gas costs per unit that the same case built into base rates |
      | SF | Firm sales |
      | ST | Total sales |

      DB and CB may each be zero, if the company chooses and the commission approves.

      **3. How each factor is found**

      - **a. Demand charges (D).** Every fixed gas cost that stays the same however much gas is bought or
        transported. It includes, among others, (1) the demand billing determinants times (2) the demand rates
        in force on the filing month's first day, and (3) any fixed storage charges.
      - **b. Demand actual cost adjustment (DACA).** See [III.C](#section-iii-c).
      - **c. Purchased commodity charges (P).** Every commodity or other gas cost that varies with the amount
        bought or transported. It includes, among others, (1) the commodity billing determinants times (2)
        each supplier's rate for the filing month's first day. If that rate is not known, the one reasonably
        expected is used.
      - **d. Transportation charge (T).** What the company was invoiced for transportation in the computation
        period, or expects to be invoiced in the current period.
      - **e. FERC-approved surcharges (SR).** All of them, including gas inventory charges or the equivalent,
        that suppliers invoiced or are expected to invoice in the computation period, or that will be in force
        on the filing month's first day.
      - **f. Annual cost adjustment (ACA).** See [III.C](#section-iii-c).
      - **g. Firm sales (SF).** All volumes billed to firm customers in the computation period, from any
        source, adjusted for known and measurable changes.
      - **h. Total sales (ST).** The same, for all customers.

      **4. Changing the formulas**

      These formulas were not designed for schedules with separate demand and commodity rates, so they may be
      adapted for those. They may also be changed from time to time to serve this rider's purpose. A change
      takes effect on its proposed date, unless the commission suspends it within 30 days after it is filed.
      It is then subject to notice and a hearing.

      **5. Filing with the commission**

      The calculation must be filed with the notice that I.C requires. It stays in force until a revised one
      is worked out and filed.

      The company must file a transmittal letter, an exhibit with the calculation, a PGA tariff sheet and any
      relevant revised tariff sheets from suppliers. The letter must give the PGA sheet's number, the service
      areas, the main reasons for the revision and its effective date.

      The company must file more if it wants to recover gas costs from:

      - **(1)** payments to an affiliate;
      - **(2)** payments to a non-affiliate for emergency gas, or for overrun, take-or-pay or take-and-pay
        charges (except as this rider provides below); or
      - **(3)** demand or fixed charges paid for an increase in contract demand.

      It must then explain why it incurred them, with enough information for the commission to judge whether
      they were prudent in the conditions when it decided to buy.

      A rate change takes effect on its proposed date, unless the commission suspends it within 30 days after
      it is filed. It is then subject to notice and a hearing.
  - number: III.B
    heading: Refund adjustment
    text: |
      The refund adjustment may be positive or negative. It is stated separately for firm and non-firm
      customers.

      **1. Formulas**

      The company must work it out on each calendar quarter's last day:

      - Firm RA = (DR1 − DR2) ÷ SFR + (CR1 − CR2 ± CR3 ± i ± u) ÷ STR − CB
      - Non-firm RA = (CR1 − CR2 ± CR3 ± i ± u) ÷ STR

      **2. Terms**

      | Term | Meaning |
      |---|---|
      | RA | Refund adjustment, in dollars per therm, rounded to at most five decimal places |
      | DR1 | A demand refund from suppliers, by check, wire transfer or credit memo, that is not in a current refund adjustment |
      | DR2 | A supplier's demand surcharge that cannot go in the gas charge adjustment and is not in a current refund adjustment |
      | CR1 | As DR1, for a commodity refund |
      | CR2 | As DR2, for a commodity surcharge |
      | CR3 | What is left over from an expired refund adjustment |
      | i | Interest on the Refund Due Customers' Account |
      | u | The actual gas cost in uncollectible accounts |
      | SFR | Firm sales (SF), less sales under transportation or negotiated schedules |
      | STR | Total sales (ST), less sales under transportation or negotiated schedules |

      Interest is on the average of each month's opening and closing balances. The rate for a calendar quarter
      is the mean of the prime rates for the fourth, third and second months before the quarter's first month,
      to the nearest 0.01%. Those come from the Federal Reserve Bulletin or the Federal Reserve's Selected
      Interest Rates.

      **3. Changing the formulas**

      These formulas were not designed for schedules with separate demand and commodity rates, so they may be
      adapted for those. They may also be changed from time to time to serve this rider's purpose. A change
      takes effect on its proposed date, unless the commission suspends it within 30 days after it is filed.
      It is then subject to notice and a hearing.

      **4. Filing with the commission**

      The calculation must be filed with the notice that I.C requires. It stays in force for 12 months, or for
      whatever longer or shorter time is needed to refund the amount properly.

      The company must file a transmittal letter, exhibits with the refund and interest calculations, and a
      PGA tariff sheet. The letter must give the PGA sheet's number, the service areas, the reason for the
      adjustment and its effective date. No separate letter or sheet is needed if a gas charge adjustment
      takes effect on the same date.
  - number: III.C
    heading: Actual cost adjustment
    text: |
      The company must work out the ACA every month, from the date this rider first took effect. It may file
      monthly to include the ACA in the gas charge adjustment, and must do so at least once a year.

      The ACA is the difference between these, as shown in the Deferred Gas Cost account:

      - **(1)** what customers were billed through the gas charge adjustment; and
      - **(2)** what suppliers invoiced for gas, plus margin loss if the commission has allowed it by an order
        in another docket.

      The account's balance is adjusted for interest, at the rate used for the refund adjustment. The ACA is
      split into demand and commodity parts. Each is added to or taken from the matching costs in the gas
      charge adjustment. The company must also supply supplemental sheets that work out margin losses and cost
      savings.

      The current ACA is among the [surcharges and refund credits](riders/surcharges).
  - number: III.D
    heading: Correcting an earlier ACA
    text: |
      If an earlier period's ACA needs correcting or restating, the method in force for that period is used.
      The result is added to or taken from the appropriate ACA in the next ACA filing.
  - number: III.E
    heading: Annual filing
    text: |
      Every year the company must report the transactions in its Deferred Gas Cost account to the commission.
      The account is deemed to comply with this rider unless the commission notifies the company in writing
      within 180 days.
  - number: IV
    heading: Gas cost accounting
    text: |
      To match revenue with the cost of gas, the company must first record that cost in its Deferred Gas Cost
      account. Each month it must debit Natural Gas Purchases with the PGA rate times the matching sales
      volumes billed, and credit the same amount to Deferred Gas Cost.
notes:
  - kind: misprint
    title: A stray term in the firm refund formula
    text: |
      In the filed copy this formula ends with "− CB" and an unmatched bracket. CB is not among the refund
      terms, and the non-firm formula lacks it, so it may be a slip. We show it as printed. The calculator
      takes it as 0 unless you enter it.
  - kind: misprint
    title: The year 2108
    text: |
      Sheet 50C gives its effective date as November 1, 2108. We read it as 2018, like the other sheets.
  - kind: misprint
    title: Annual or actual cost adjustment
    text: |
      III.A.3.f names an Annual Cost Adjustment (ACA) and points to III.C, which is the actual cost
      adjustment. We read it as that adjustment's commodity part, CACA.
  - kind: reading
    title: Scattered lines
    text: |
      In the filed copy the number of III.A.3 and the definition of "u" are out of place, and DR1 reads "DRI".
      We put them where the formulas need them. Where the text says "the Authority", we read the commission.
  - kind: reading
    title: Exceptions that are not printed
    text: |
      II.A and III.A.5 qualify take-or-pay and take-and-pay charges with "except as provided below". Apart
      from II.B, which classes them as commodity costs, the filed copy has no such provision.
calculators:
  - id: firm_gas_charge
    kind: worksheet
    title: Gas charge adjustment, firm
    text: The figures come from the company's filing. We round the answer to five places, the most that the tariff allows.
    inputs:
      fixed_costs:
        label: Fixed gas costs (D)
        type: money
      demand_aca:
        label: Demand part of the ACA (DACA)
        type: money
        help: Negative if customers have overpaid.
        min: -1000000000
      firm_sales:
        label: Firm sales (SF)
        type: quantity
        unit: therm
      demand_base:
        label: Fixed gas cost in base rates (DB)
        type: price
        unit: therm
        help: From the latest general rate case. It may be 0.
        default: 0
      commodity:
        label: Commodity charges (P)
        type: money
      transportation:
        label: Transportation charges (T)
        type: money
      surcharges:
        label: Surcharges approved by FERC (SR)
        type: money
      commodity_aca:
        label: Commodity part of the ACA (CACA)
        type: money
        help: Negative if customers have overpaid.
        min: -1000000000
      total_sales:
        label: Total sales (ST)
        type: quantity
        unit: therm
      commodity_base:
        label: Variable gas cost in base rates (CB)
        type: price
        unit: therm
        help: From the latest general rate case. It may be 0.
        default: 0
    limits:
      - {input: firm_sales, ceiling: total_sales, reason: Firm sales are part of total sales.}
    steps:
      - id: demand_part
        label: Demand part
        unit: $/therm
        formula: (fixed_costs + demand_aca) / firm_sales - demand_base
      - id: commodity_part
        label: Commodity part
        unit: $/therm
        formula: (commodity + transportation + surcharges + commodity_aca) / total_sales - commodity_base
      - id: adjustment
        label: Firm gas charge adjustment
        unit: $/therm
        formula: demand_part + commodity_part
        round: 5
  - id: non_firm_gas_charge
    kind: worksheet
    title: Gas charge adjustment, non-firm
    text: The figures come from the company's filing. We round the answer to five places, the most that the tariff allows.
    inputs:
      commodity:
        label: Commodity charges (P)
        type: money
      transportation:
        label: Transportation charges (T)
        type: money
      surcharges:
        label: Surcharges approved by FERC (SR)
        type: money
      commodity_aca:
        label: Commodity part of the ACA (CACA)
        type: money
        help: Negative if customers have overpaid.
        min: -1000000000
      total_sales:
        label: Total sales (ST)
        type: quantity
        unit: therm
      commodity_base:
        label: Variable gas cost in base rates (CB)
        type: price
        unit: therm
        help: From the latest general rate case. It may be 0.
        default: 0
    steps:
      - id: adjustment
        label: Non-firm gas charge adjustment
        unit: $/therm
        formula: (commodity + transportation + surcharges + commodity_aca) / total_sales - commodity_base
        round: 5
  - id: firm_refund
    kind: worksheet
    title: Refund adjustment, firm
    text: A positive answer is owed to customers. We round it to five places.
    inputs:
      demand_refund:
        label: Demand refunds (DR1)
        type: money
      demand_surcharge:
        label: Demand surcharges (DR2)
        type: money
      firm_sales:
        label: Firm sales, less transportation and negotiated (SFR)
        type: quantity
        unit: therm
      commodity_refund:
        label: Commodity refunds (CR1)
        type: money
      commodity_surcharge:
        label: Commodity surcharges (CR2)
        type: money
      residual:
        label: Balance of an expired adjustment (CR3)
        type: money
        help: Negative if it reduces the refund.
        min: -1000000000
      interest:
        label: Interest (i)
        type: money
        help: Negative if it reduces the refund.
        min: -1000000000
      uncollectible:
        label: Gas cost in uncollectible accounts (u)
        type: money
        help: Negative if it reduces the refund.
        min: -1000000000
      total_sales:
        label: Total sales, less transportation and negotiated (STR)
        type: quantity
        unit: therm
      commodity_base:
        label: Variable gas cost in base rates (CB)
        type: price
        unit: therm
        help: Printed in this formula, perhaps by mistake.
        default: 0
        rare: yes
    limits:
      - {input: firm_sales, ceiling: total_sales, reason: Firm sales are part of total sales.}
    steps:
      - id: demand_part
        label: Demand part
        unit: $/therm
        formula: (demand_refund - demand_surcharge) / firm_sales
      - id: commodity_part
        label: Commodity part
        unit: $/therm
        formula: (commodity_refund - commodity_surcharge + residual + interest + uncollectible) / total_sales
      - id: adjustment
        label: Firm refund adjustment
        unit: $/therm
        formula: demand_part + commodity_part - commodity_base
        round: 5
  - id: non_firm_refund
    kind: worksheet
    title: Refund adjustment, non-firm
    text: A positive answer is owed to customers. We round it to five places.
    inputs:
      commodity_refund:
        label: Commodity refunds (CR1)
        type: money
      commodity_surcharge:
        label: Commodity surcharges (CR2)
        type: money
      residual:
        label: Balance of an expired adjustment (CR3)
        type: money
        help: Negative if it reduces the refund.
        min: -1000000000
      interest:
        label: Interest (i)
        type: money
        help: Negative if it reduces the refund.
        min: -1000000000
      uncollectible:
        label: Gas cost in uncollectible accounts (u)
        type: money
        help: Negative if it reduces the refund.
        min: -1000000000
      total_sales:
        label: Total sales, less transportation and negotiated (STR)
        type: quantity
        unit: therm
    steps:
      - id: adjustment
        label: Non-firm refund adjustment
        unit: $/therm
        formula: (commodity_refund - commodity_surcharge + residual + interest + uncollectible) / total_sales
        round: 5
  - id: interest_rate
    kind: worksheet
    title: Interest rate for a quarter
    text: For the quarter that starts in January, use the prime rates of September, October and November.
    inputs:
      fourth_month: {label: Prime rate in the fourth month before, type: percent}
      third_month: {label: Prime rate in the third month before, type: percent}
      second_month: {label: Prime rate in the second month before, type: percent}
    steps:
      - id: rate
        label: Interest rate
        unit: "%"
        formula: (fourth_month + third_month + second_month) / 3
        round: 4
  - id: actual_cost
    kind: worksheet
    title: Actual cost adjustment
    text: Work out the demand and commodity parts separately. A negative answer is owed to customers.
    inputs:
      invoiced:
        label: Gas cost invoiced by suppliers
        type: money
      margin_loss:
        label: Margin loss allowed by the commission
        type: money
        default: 0
      billed:
        label: Revenue from the gas charge adjustment
        type: money
      interest:
        label: Interest on the balance
        type: money
        help: Negative if it is owed to customers.
        min: -1000000000
    steps:
      - id: balance
        label: Cost not yet collected
        unit: $
        formula: invoiced + margin_loss - billed
      - id: adjustment
        label: Actual cost adjustment
        unit: $
        formula: balance + interest

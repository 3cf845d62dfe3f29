title: Purchased gas adjustment provision
summary: How the company works out the price of gas, passes on supplier refunds and settles each year's over- or under-collection.
keywords: [PGA formula, ACA, actual cost adjustment, true-up, supplier refunds, hedging, gas inventory charge, GIC]
order: 20
sheets:
  - {number: 29}
schedules: [610, 620, 630, 650, 692, 693]
figures:
  least_refund:
    label: Smallest refund factor that must be passed on
    value: 0.01¢/Ccf
sections:
  - number: A
    heading: Provision for adjustment
    text: |
      **1.** The rates per Ccf (100 cubic feet) in all of the company's rate schedules go up or down by the purchased gas adjustment, or PGA. See the [current rates](riders/pga).

      **2.** The cost of purchased gas covers the sources below. It includes the transportation, storage and handling needed to get them to the company.

      - **a.** Natural gas, its substitute (SNG), and liquefied natural gas that has been vaporized (VLNG).
      - **b.** Liquefied natural gas (LNG).
      - **c.** Liquefied petroleum gas (LPG).
      - **d.** Other hydrocarbons used as feedstock to make SNG, and spot or emergency purchases.
      - **e.** The costs of contracts that hedge the price of gas, such as futures, forwards and call options, including caps and collars. This covers hedges on 60% of the gas that the company expects to buy in normal conditions over any 12 months, net of storage. They must follow its Risk Management Control Guidelines.
  - number: B
    heading: Definitions
    text: |
      **Suppliers.** Any person, firm or corporation that sells gas to the company, carries gas for it, or both.

      **Computation period.** The 12 months used to work out a PGA. They end on the last day of a month, no more than 62 days before the company starts to apply that PGA.

      **Billing determinants.** These are:

      - the gas demand, or other fixed maximums, that the company has under contract with suppliers at the end of the computation period
      - the gas that it took from suppliers during that period

      Virginia and East Tennessee share the contracted demand. Virginia's share follows the split of design day demand between Tennessee and Virginia, as a percentage rounded to 3 decimal places. The company updates this percentage and gives it to the commission's staff at least once a year, by June 1, and sooner if circumstances call for it.

      **Demand cost.** The total of the demand billing determinants, times the unit cost of that demand in the suppliers' rate schedules. It leaves out the D-2 billing determinants that East Tennessee Natural Gas Company invoices, and D-1 billing determinants assigned to specified customers.

      **Commodity cost.** The total of the gas taken and the D-2 billing determinants, times their unit cost in the suppliers' rate schedules.

      **Storage cost.** The total of the storage billing determinants, times the unit cost in the suppliers' rate schedules.

      **Current cost.** The demand cost, the commodity cost or both, for gas bought from suppliers. It is found by applying **(a)** the computation period's billing determinants to **(b)** each supplier's rates. Those are the rates in effect on the last day of the month before the one in which the PGA first goes on bills.

      **Suppliers' refunds.** All refunds, with their interest, that suppliers pay the company on gas it bought while a PGA under this rider was on bills.

      **Firm sales.** The Ccf billed to firm customers in the computation period, leaving out Schedules 640 and 660.

      **Total sales.** The Ccf billed to all customers in the computation period, leaving out Schedules 660, 665 and 694.
  - number: C
    heading: Working out and applying the adjustment
    text: |
      The PGA is worked out to the nearest hundredth of a cent per Ccf, from three components:

      1. **Demand component (A):** current demand cost (Dc) ÷ firm sales (Sf) in the computation period.
      2. **Commodity component (B):** current commodity cost (Cc) ÷ total sales (St) in the computation period.
      3. **Storage component (C):** total storage cost (Sc) ÷ total sales (St) in the computation period.

      | Adjustment | Components | Formula |
      |---|---|---|
      | Firm gas sales | A + B + C | Dc ÷ Sf + Cc ÷ St + Sc ÷ St |
      | Optional gas sales | B + C | Cc ÷ St + Sc ÷ St |

      Each result is then adjusted for any taxes on the company's revenue. It is divided by one minus the combined state and local tax rate on revenue.
  - number: D
    heading: Special provisions
    text: |
      When a customer starts or stops being subject to the PGA, the billing determinants and Ccf sales must be adjusted for a full year's effect of that change.

      The company may use projected billing determinants, Ccf sales and current cost. It may do so if it finds that the figures defined in section B would not properly reflect the purchases and sales it expects.

      If a supplier brings in a gas inventory charge (GIC) or its equivalent, the company must put what it was actually invoiced during the computation period into the matching cost formula.
  - number: E
    heading: Refunds
    text: |
      **1.** A supplier may pay a refund because it lowered prices for past periods that were already in the PGA. The company must pass that refund on to customers, as follows.

      **a.** It allocates a fitting share of the refund's principal to Virginia:

      - **(1)** Commodity refunds follow Virginia's share of the company's total Ccf sales for the related billing periods, for each month that the refund covers.
      - **(2)** Other refunds follow the related allocation factors in the company's last general rate case. Factors from a later case apply to refunds for periods when that case's rates were in effect.
      - **(3)** The amounts in (1) and (2) together are Virginia's principal.
      - **(4)** That total is split between firm and optional customers, by each group's share of the related billing periods' Ccf sales, for each month that the refund covers.

      **b.** It credits each customer's bill over no more than 12 months. Credits must start by the third billing month after it receives the refund. It works out the amount separately for firm and for optional customers:

      - **(1)** Any interest that came with the refund is shared out to Virginia, and to firm and optional customers, in proportion to their share of the company's total refund.
      - **(2)** For supplier refunds received on or after February 15, 1982, the company works out interest on the whole sum to be returned. It uses the current annual rate and the method that the commission prescribes.
      - **(3)** The amounts in (1) and (2) are added, then divided by the related estimate of Virginia sales for the refund period. The result is the refund factor, which applies to the volume billed in each month of that period. It must be adjusted, if need be, so that the whole refund is returned.

      **2.** The company need not pay a refund whose factor would be less than {{ least_refund }} of the sales it applies to. It will save up all such refunds until together they reach {{ least_refund }}.
  - number: F
    heading: Filing
    text: |
      **1.** The company files its calculation of the PGA or refund credit with the commission, along with proof of the suppliers' price changes or refunds. The PGA or credit is subject to the commission's approval.

      **2.** The company must file a PGA calculation to take effect 30 days after a supplier's rate change takes effect. It must also file one if section D makes that necessary.
  - number: G
    heading: Actual cost adjustment (ACA)
    text: |
      **1.** For each 12 months ending June 30, the company must compare the revenue it collected under this rider with the cost of the gas it sold. The difference is the ACA.

      - A positive ACA is an over-recovery. It is subtracted from the current PGA.
      - A negative ACA is an under-recovery. It is added.

      When applied to the current cost, the ACA must be split into its demand and commodity parts.

      **2.** The formula is **B1 = (R − P − N + W + E + U + I + B0) ÷ S**.

      | Term | Meaning |
      |---|---|
      | B1 | The ACA for the current 12 months |
      | B0 | The ACA for the 12 months before |
      | R | Revenue collected under this rider in the current 12 months |
      | P | The cost, when bought, of all gas from suppliers in the current 12 months, with all demand and commodity costs |
      | N | The cost, when bought from suppliers, of gas put into storage in the current 12 months |
      | W | The inventory cost of stored gas, LNG and LPG taken out of storage in the current 12 months |
      | E | Balances left over from expired refunds |
      | I | Interest on the average monthly ACA balance, at the commission's rate for customer deposits |
      | U | The gas cost part of uncollectible accounts written off in the ACA period, less the gas cost part of anything collected on accounts written off earlier. It counts as a commodity cost |
      | S | Sales |

      In P, commodity costs are allocated by throughput. Demand costs follow the split of design day demand between Tennessee and Virginia, as a percentage rounded to 3 decimal places. The company updates that percentage at least once a year, and sooner if circumstances call for it.
calculators:
  - id: firm_adjustment
    kind: worksheet
    title: Firm gas adjustment
    text: Works out section C for firm sales, before the actual cost adjustment and refunds.
    inputs:
      demand_cost:
        label: Current demand cost (Dc)
        type: money
        help: For the computation period, from the company's filing.
      commodity_cost:
        label: Current commodity cost (Cc)
        type: money
        help: For the computation period, from the company's filing.
      storage_cost:
        label: Storage cost (Sc)
        type: money
        help: For the computation period, from the company's filing.
      firm_sales:
        label: Firm sales (Sf)
        type: quantity
        unit: Ccf
        help: Billed to firm customers in the computation period, as section B defines it.
      total_sales:
        label: Total sales (St)
        type: quantity
        unit: Ccf
        help: Billed to all customers in the computation period, as section B defines it.
      tax_rate:
        label: Combined tax rate on revenue
        type: percent
        max: 99
        default: 0
        help: The state and local rates on the company's revenue, together. The tariff does not print them.
    limits:
      - {input: firm_sales, ceiling: total_sales, reason: Firm sales are part of total sales.}
    steps:
      - id: demand
        label: Demand component (A)
        unit: $/Ccf
        formula: demand_cost / firm_sales
        round: 6
      - id: commodity
        label: Commodity component (B)
        unit: $/Ccf
        formula: commodity_cost / total_sales
        round: 6
      - id: storage
        label: Storage component (C)
        unit: $/Ccf
        formula: storage_cost / total_sales
        round: 6
      - id: before_tax
        label: Adjustment before taxes
        unit: $/Ccf
        formula: demand_cost / firm_sales + (commodity_cost + storage_cost) / total_sales
        round: 4
      - id: adjustment
        label: Firm gas adjustment
        unit: $/Ccf
        formula: before_tax / (1 - tax_rate)
        round: 4
  - id: optional_adjustment
    kind: worksheet
    title: Optional gas adjustment
    text: Works out section C for optional sales, before the actual cost adjustment and refunds.
    inputs:
      commodity_cost:
        label: Current commodity cost (Cc)
        type: money
        help: For the computation period, from the company's filing.
      storage_cost:
        label: Storage cost (Sc)
        type: money
        help: For the computation period, from the company's filing.
      total_sales:
        label: Total sales (St)
        type: quantity
        unit: Ccf
        help: Billed to all customers in the computation period, as section B defines it.
      tax_rate:
        label: Combined tax rate on revenue
        type: percent
        max: 99
        default: 0
        help: The state and local rates on the company's revenue, together. The tariff does not print them.
    steps:
      - id: commodity
        label: Commodity component (B)
        unit: $/Ccf
        formula: commodity_cost / total_sales
        round: 6
      - id: storage
        label: Storage component (C)
        unit: $/Ccf
        formula: storage_cost / total_sales
        round: 6
      - id: before_tax
        label: Adjustment before taxes
        unit: $/Ccf
        formula: (commodity_cost + storage_cost) / total_sales
        round: 4
      - id: adjustment
        label: Optional gas adjustment
        unit: $/Ccf
        formula: before_tax / (1 - tax_rate)
        round: 4
  - id: refund_factor
    kind: worksheet
    title: Supplier refund factor
    text: Works out section E for firm or for optional customers. A factor under {{ least_refund }} is shown as zero, since the refund may be held over.
    inputs:
      principal:
        label: Refund principal
        type: money
        help: This group's share of Virginia's refund, from section E.1.a.
      supplier_interest:
        label: Interest received from suppliers
        type: money
        help: This group's share, from section E.1.b(1).
        default: 0
      company_interest:
        label: Interest added by the company
        type: money
        help: At the commission's rate, from section E.1.b(2).
        default: 0
      sales:
        label: Estimated sales in the refund period
        type: quantity
        unit: Ccf
        help: This group's Virginia sales, over no more than 12 months.
    steps:
      - id: refund
        label: Amount to return
        unit: $
        formula: principal + supplier_interest + company_interest
      - id: factor
        label: Credit on bills
        unit: $/Ccf
        formula: if(refund / sales < least_refund, 0, refund / sales)
        round: 4
  - id: actual_cost_adjustment
    kind: worksheet
    title: Actual cost adjustment
    text: Works out section G, with the signs as printed, for 12 months ending June 30. The figures come from the company's yearly filing.
    inputs:
      revenues:
        label: Revenue collected under this rider (R)
        type: money
        help: For the 12 months.
      purchases:
        label: Cost of gas bought (P)
        type: money
        help: All demand and commodity costs allocated to Virginia.
      injected:
        label: Cost of gas put into storage (N)
        type: money
        help: At its cost when bought.
      withdrawn:
        label: Cost of gas taken out of storage (W)
        type: money
        help: At inventory cost, including LNG and LPG.
      expired_refunds:
        label: Balance of expired refunds (E)
        type: money
        help: What is left over from refunds that have ended.
        min: -1,000,000,000
        default: 0
      uncollectible:
        label: Gas cost of uncollectible accounts (U)
        type: money
        help: Write-offs, less collections on earlier write-offs.
        min: -1,000,000,000
        default: 0
      interest:
        label: Interest on the balance (I)
        type: money
        help: At the commission's rate for customer deposits.
        min: -1,000,000,000
        default: 0
      previous:
        label: Previous ACA balance (B0)
        type: money
        help: In dollars. Positive for an over-recovery, negative for an under-recovery.
        min: -1,000,000,000
        default: 0
      sales:
        label: Sales (S)
        type: quantity
        unit: Ccf
        help: The Ccf over which the balance is spread.
    steps:
      - id: balance
        label: Over-recovery, or under-recovery if negative
        unit: $
        formula: revenues - purchases - injected + withdrawn + expired_refunds + uncollectible + interest + previous
      - id: aca
        label: Actual cost adjustment (B1)
        unit: $/Ccf
        formula: balance / sales
        round: 4
      - id: change
        label: Change to the purchased gas adjustment
        unit: $/Ccf
        formula: 0 - aca
        round: 4
notes:
  - kind: conflict
    title: Which schedules take the adjustment
    text: |
      Section A.1 says all rate schedules. But sheets 28.1 and 28.2 add none to transportation, and the [transportation terms](rules/transportation#section-c-viii) leave that gas out of the calculation. We add none there, apart from the actual cost adjustment after a switch. We read the contract rate of [Schedule 691](schedules/691) as already including the gas.
  - kind: misprint
    title: Schedules that no longer appear
    text: |
      The definitions of firm sales and total sales name Schedules 640, 660 and 665. In this tariff, 640 is reserved and there is no 660. Sheet 28.2 gives 665 as the old number of Schedule 650 transportation. We keep the numbers as printed.
  - kind: misprint
    title: The demand cost exclusion
    text: |
      The filed copy excludes the D-2 determinants invoiced by East Tennessee "of" D-1 determinants assigned to specified customers. We take "of" as a slip for "or", and read both as excluded.
  - kind: reading
    title: Rounding
    text: |
      Section C rounds the adjustment but says nothing of its components. We round their sum to a hundredth of a cent, and round again after the tax step. The components are shown to six places for reference. We round the refund factor and the ACA to a hundredth of a cent too, as sheet 28 prints them.
  - kind: reading
    title: The refund factor includes the principal
    text: |
      Read literally, section E.1.b(3) divides only the two amounts of interest by sales. It also requires the whole refund to be returned, so we include the principal. Section E.1.a(4) splits a "refund factor" from (3), which we read as the principal.
  - kind: misprint
    title: Lost labels in section G
    text: |
      The first paragraph has lost its number, and the definition of interest has lost its letter. We give them as 1 and I, the one letter in the formula that is otherwise undefined.
  - kind: reading
    title: The ACA formula is used as printed
    text: |
      The formula subtracts gas put into storage (N), and adds gas taken out (W) and uncollectible costs (U). For a comparison of revenue with the cost of gas sold, the opposite signs would be expected. We do not change them. B0 sits among dollar amounts, so we read it as the previous balance in dollars. None of this affects bills here, which use the ACA printed on sheet 28.
  - kind: reading
    title: This provision runs past sheet 29
    text: |
      The table of contents starts it on sheet 29 and the general rules on sheet 36. A reserved page lies between them, so we cannot tell on which sheet the provision ends.

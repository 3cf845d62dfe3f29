title: Purchased gas cost adjustment
code: Rule 23
summary: Passes on what the company pays for gas, at a rate that it works out and files each month.
keywords: [PGA, gas charge, cost of gas, gas cost, purchased gas adjustment, Factor A, Factor O, TOP, take-or-pay]
order: 10
sheets: [{number: 50}, {number: 51}, {number: 52}, {number: 53}, {}, {number: 54}]
charges:
  - id: gas
    kind: per-unit
    label: Purchased gas
    group: gas
    schedules: [110, 192]
    formula: gas_cost
    leaves_out: the cost of gas and the taxes on it
  - id: sales_gas
    kind: per-unit
    label: Purchased gas
    group: gas
    schedules: [120, 130, 150]
    when: {service: sales}
    formula: gas_cost
    leaves_out: the cost of gas and the taxes on it
  - id: top_adjustment
    kind: per-unit
    label: Take-or-pay adjustment
    group: gas
    sheet: unnumbered
    schedules: [120, 130, 150]
    when: {service: [full-standby, partial-standby]}
    formula: take_or_pay
    leaves_out: the take-or-pay adjustment
calculators:
  - id: gas_charge
    kind: worksheet
    title: Gas charge
    text: |
      Works out a month's gas charge by the formula in [section F](#section-f). The figures come from the company's monthly report to the commission. It also serves for a separate charge for one type of gas cost.
    inputs:
      costs:
        label: Recoverable gas costs (G)
        type: money
        help: The estimate for the base period.
      adjustment:
        label: Adjustment factor (A)
        type: money
        help: Put a minus sign before an amount owed to customers. Enter 0 if there is none.
        min: -100000000000
      ordered:
        label: Ordered reconciliation factor (O)
        type: money
        help: Put a minus sign before a refund. Enter 0 if there is none.
        min: -100000000000
      therms:
        label: Gas to be billed (T)
        type: quantity
        unit: therm
        help: The estimate for the base period.
    steps:
      - {id: to_recover, label: Amount to recover, unit: $, formula: costs + adjustment + ordered}
      - {id: in_cents, label: Gas charge in cents per therm (GC), formula: to_recover / therms * 100, round: 2}
      - {id: in_dollars, label: Gas charge, unit: $/therm, formula: in_cents / 100, round: 4}
sections:
  - number: A
    heading: Applicability
    text: |
      **(1)** Gas charges apply to every therm in the service classes that the filed rate schedules identify, for all Illinois gas utilities. A utility may choose to set separate gas charges for seasonal costs, and those apply to the therms of that season. A gas charge applies to each therm billed in its effective month, and is set under [section F](#section-f).

      **(2)** May 1 through December 31, 2002 was the transition period. In it, the PGA rate was made up of one consolidated gas charge and six service area rates. From May 1, 2002, the company had to set the consolidated charge for its whole Illinois service area and all filed schedules. Each separate service area also had one added rate, on all filed schedules, made up of its over- or under-recovered balances from before May 1, 2002. Those balances went on being refunded to that area, or collected from it, through December 31, 2002.

      **(3)** From January 1, 2003, the PGA rate is the consolidated rate alone.

      **(4)** From January 1, 2003, any over- or under-recovered balance left in a separate service area must be reported on Schedule II, but no rate is worked out from it. Each area's over- or under-recovery for October, November and December 2002, reported on line 9 of Schedule II, goes into the consolidated rate.

      **(5)** For January 1 through December 31, 2002, the company was to give one consolidated annual reconciliation, covering both the consolidated rate and the service area rates.

      **(6)** Each month a utility must report the gas charges for the effective month, worked out under section F, in the format that the Illinois Commerce Commission sets. The report must be postmarked by the 20th of the filing month. A later report is accepted in only two cases:

      - It is postmarked before the first day of the effective month, and corrects errors in a report for that same month that was filed on time.
      - It is submitted as a request for special permission under Section 9-201(a) of the Public Utilities Act (220 ILCS 5/9-201(a)).
  - number: B
    heading: Definitions
    text: |
      | Term | Meaning |
      |---|---|
      | Base period | Normally the effective month. The demand gas charge and the TOP/transition gas charge instead use the months left in the reconciliation year in which the effective month falls |
      | Effective month | The month in which the gas charges apply. It comes next after the filing month |
      | Filing month | The month in which the utility works out a gas charge and files it with the commission |
      | Gas used by the utility | All the gas that it uses, except gas used to make gas by a reforming process. It includes gas given without payment to municipalities or other government bodies under a franchise, an ordinance or a similar requirement |
      | Reconciliation year | The 12 months to December 31 whose actual gas costs and related revenues are reconciled |
      | System average cost of gas | The weighted average cost of a therm, over the gas that the utility expects to buy, take from storage and manufacture in the base period or reconciliation year |
  - number: C
    heading: Cost basis
    text: |
      A gas charge stands for the utility's estimate of its recoverable gas costs (section D) in the base period, changed by the adjustment factors (sections E, F and G).

      - A charge that recovers commodity costs, alone or with non-commodity costs, must use estimated costs for the effective month.
      - A charge that recovers only non-commodity costs must use estimated costs for the rest of the reconciliation year.
  - number: D
    heading: Recoverable gas costs
    text: |
      **(1)** The gas charges recover these costs:

      - **(a)** natural gas, and solid, liquid or gaseous hydrocarbons, when bought to put into the gas stream, bought as feedstock or fuel to manufacture gas, or delivered under exchange agreements;
      - **(b)** storage services that the utility buys;
      - **(c)** transportation related to that gas, those hydrocarbons and any storage services; and
      - **(d)** other direct, out-of-pocket, non-commodity costs of procuring or transporting hydrocarbons, or of managing supply or price, less any related proceeds. This also covers charges approved by the Federal Energy Regulatory Commission that pipeline suppliers require for access to the supplies or services in (a) to (c). It does not cover charges related to GRI contributions.

      **(2)** The estimated cost of the gas that the utility will use itself must be left out. It is valued at the effective month's system average cost of gas.

      **(3)** The cost of gas expected to come out of storage in the base period must be included.

      **(4)** Some transactions are at rates that carry no gas charge. If any of their costs are recoverable under (1), their revenues must offset recoverable gas costs. This does not apply to transactions at rates in tariffs filed with the commission, or in contracts made under those tariffs, unless the tariff specifically says so. The utility must not enter into such a transaction if it would raise the gas charges, counting the added recoverable gas costs that it would take.

      **(5)** Gas costs must be offset by revenues from penalty or imbalance charges that the commission has already approved to deter unauthorized actions by customers.

      **(6)** They must also be offset by revenues from cash-out schedules that the commission has already approved for [transportation customers'](riders/transportation) monthly imbalances. Under those schedules, the utility can charge for gas used beyond the contracted amount, or refund the avoided cost of gas not taken. Such refunds count as recoverable gas costs.
  - number: E
    heading: Adjustment to gas costs
    text: |
      **(1)** The adjustment factor, Factor A, is added to actual gas costs or set against them. It is the total of:

      - **(a)** refunds, pipeline surcharges billed directly, balances not yet amortized from adjustments in effect on the utility's implementation date, and other adjustments that are separately designated;
      - **(b)** the running difference, for the months before the filing month, between actual recoverable gas costs and what the PGA recovered; and
      - **(c)** whatever is not yet amortized of adjustment factors used in setting earlier gas charges.

      **(2)** A utility may find that it needs to spread Factor A over more than the base period. It must then amortize it over no more than 12 months. The monthly filing that starts the amortization must include a schedule showing how much falls in the base period. A carrying charge must be applied to each month's unamortized balance and included in Factor A. It is the charge that the commission sets under 83 Ill. Adm. Code 280.70(e)(1), as it stood when amortization began.
  - number: F
    heading: Determination of gas charges
    text: |
      **(1)** Every month, the utility must set the gas charges for service billed in the effective month.

      **(2)** It must use this formula:

      **GC = (G ± A ± O) ÷ T × 100**

      | Symbol | Meaning |
      |---|---|
      | GC | The gas charge, in cents per therm, to the nearest 0.01¢. A remainder below 0.005¢ is dropped, and one of 0.005¢ or more is rounded up. A utility may set a separate charge for each type of gas cost |
      | G | All estimated recoverable gas costs for the base period, under section D. For a separate charge, only the costs that belong to it |
      | A | The total adjustments to gas costs, under section E. If the utility amortizes them, the amount for the base period |
      | O | Any further over- or under-recovery for a reconciliation year that the commission orders refunded or collected. It includes interest from the end of that year to the date of the reconciliation order, at the commission's rate under 83 Ill. Adm. Code 280.70(e)(1). If the commission finds that it must be amortized, more interest is charged as in section E(2) |
      | T | The estimated therms to which the charge applies, for service to be billed in the base period |
  - number: G
    heading: Annual reconciliation
    text: |
      **(1)** The utility must file a yearly reconciliation statement with the commission, in a docketed proceeding. Its independent public accountants must certify the statement, and one of its officers must verify it. It must show the difference, for the reconciliation year, between:

      - **(a)** the costs that the gas charges could recover, adjusted by Factors A and O; and
      - **(b)** the revenues that the gas charges brought in on the therms they applied to.

      **(2)** After a hearing, the commission may find that the utility has not shown all its costs to be prudent, or that the statement has errors. The difference that the commission determines must then be refunded or recovered through the ordered reconciliation factor, Factor O. Any interest or other carrying charge that the commission authorizes goes with it.
notes:
  - kind: reading
    title: No gas cost is printed
    text: |
      The company reports its gas charge to the commission each month, and the filed copy holds none of those reports. Enter the rate from your bill. Left blank, the bill leaves out the cost of gas and the taxes on it.
  - kind: reading
    title: The take-or-pay adjustment
    text: |
      Schedules 120, 130 and 150 spare transportation customers the “Gas Charge and Refund Adjustment” and bill them the “TOP Adjustment”. This rule defines neither a refund adjustment nor a TOP adjustment. It only gives a base period for a “TOP/Transition Gas Charge”. We read TOP as take-or-pay, and as that charge, billed on all the gas delivered. If you buy the company's gas, enter the total of all your purchased gas rates as the cost of gas.
  - kind: reading
    title: Six pages on five sheet numbers
    text: |
      The table of contents starts this rule on sheet 50 and the next on sheet 54. The filed copy has four pages between those two, for the three numbers 51 to 53. We list one sheet without a number, and cannot tell where it falls. The TOP charge is named on one of those four pages, so its line on a bill cites no sheet.
  - kind: misprint
    title: “Terms” for “therms”
    text: |
      Section G(1)(b) applies the gas charges to “applicable terms”. We read “therms”.

title: Firm and interruptible nominated sales service
code: FINSS
summary: For marketers, who nominate and buy the company's stored gas from November through March.
keywords: [FINNS, daily call, WACOG, NYMEX, storage gas]
order: 160
sheets:
  - {part: Rate FINSS}
  - {part: Summary Rate Sheet, number: 1.3}
eligibility:
  customers: [supplier]
  only_for: marketers with firm retail customers in the pools that this service supports
figures:
  factor_from_80: {label: Additional charge at an inventory of 80% or more, value: 15%}
  factor_from_60: {label: Additional charge at an inventory of 60% to 79%, value: 20%}
  factor_from_40: {label: Additional charge at an inventory of 40% to 59%, value: 25%}
unpriced: >
  The tariff prints no price for this service. Its four charges follow the company's pipeline and storage costs and
  the gas market. If you have the rates from an invoice, the worksheet on the schedule's page adds them up.
sections:
  - number: 1
    heading: Who can take it
    text: |
      It is for every marketer that makes firm sales to retail customers in the primary pools that hold the assets behind this service. It is offered under the tariff's terms, and allocated under [section 13](rules/capacity-allocation) of the Terms of Service. It runs from November 1 through March 31, so long as the underlying services are available.
  - number: 2
    heading: The service
    text: |
      The company sells you gas for firm and interruptible retail customers in those pools. Whatever else the tariff says, you must meet 100% of your firm customers' [daily supply requirement](rules/daily-requirement), whether or not this service or its inventory is available.
  - number: 3
    heading: Who owns the gas
    text: |
      The company owns all gas in FINSS. Title passes to you at the citygate, once the gas has arrived there and is made available to you under the tariff.
  - number: 4
    heading: Calling for gas
    text: |
      **4.1 Maximum daily call.** Each day the company must try to withdraw and deliver what you nominate. If all marketers together nominate more than it can get from storage, that day's deliveries depend on the gas availability volume that its records show each one has left. They follow a ratchet schedule that is filed with the commission from time to time and posted on EnerAct, the bulletin board.

      The Summary Rate Sheet also bases daily deliveries on your remaining volume, under the company's latest approved capacity supply plan.

      **4.2 Minimum volume.** Through March 1 each year you must keep a minimum gas availability volume. It is 5% of your current monthly market share of FINSS, times the total gas availability volumes on November 1.
  - number: 5.1
    heading: Charges
    text: |
      The charges must be designed to recover the company's cost of the underlying services. They are yearly charges, collected monthly.

      **a. Demand charge,** on each Dth of your allocated maximum daily call. It recovers all the fixed costs of the underlying services, the cost of carrying the gas inventory, and any over- or under-recovery on the storage services from earlier months. The company must post that over- or under-recovery on EnerAct.

      **b. Call charge,** on each Dth delivered. It recovers the variable costs, the pipelines' volumetric surcharges, and unrecovered variable costs of the underlying services, with every earlier year's over- or under-recovery carried forward. It rests on the weighted average that the company pays the pipelines for withdrawal, transportation and those surcharges.

      **c. Withdrawal fuel charge,** a percentage of each Dth delivered. It recovers retained fuel, and any fuel over- or under-recovered before. It rests on the weighted average percentage that the pipelines keep for withdrawals and transportation, adjusted for earlier true-ups.

      **d. Commodity charge,** on each Dth delivered. It is the lesser of these two:

      - **(1)** The average NYMEX forward settlement price of gas for the next April through October, taken on the withdrawal month's last trading day. Added to it are all fuel and variable charges of the pipelines and storage used to refill FINSS, and the additional charge from the table.
      - **(2)** The company's weighted average cost of gas (WACOG) in this schedule's storage services, on the last day of the month before.

      The inventory level is taken on the first business day after the 20th of the month before, and rounded to a whole percent.

      | FINSS inventory level | Additional charge factor |
      |---|---|
      | 80% or more | {{ factor_from_80 }} |
      | 60% to 79% | {{ factor_from_60 }} |
      | 40% to 59% | {{ factor_from_40 }} |
      | Below 40% | None. The commodity charge is WACOG |

      **e. If the service ends.** If this schedule is terminated or its pipeline services are eliminated, the company files a report with the commission within 60 days. The report shows the over- or under-recovery in the tracker balances for demand, volumetric, withdrawal fuel and commodity charges. Any logical FINSS inventory that is left moves to the sales service that replaces it or, if none does, to marketer accessible retained storage (MARS). So do all the related trackers.
  - number: 5.2
    heading: Changes in pipeline rates
    text: |
      When an interstate pipeline makes an interim change to a rate or fuel percentage that affects the charges in section 5.1, the company must pass it through. It has 30 days from the date on which the Federal Energy Regulatory Commission (FERC) issues the order that accepts the change or puts it in force. The company's change has the same effective date as the pipeline's, and needs no further approval from the Georgia commission.

      The company may get settlements, refunds or credits from interstate providers. Whatever [section 3.23](rules/general-terms#section-3-23) does not send to the Universal Service Fund goes to the marketers, split as the original charges were. The split looks back over the time that the interim rate was in force, or 24 months if that is shorter.
calculators:
  - id: monthly_charges
    kind: worksheet
    title: A month's charges at your invoice's rates
    text: The tariff prints only the additional charge factors. The other rates in the example are made up.
    inputs:
      daily_call: {label: Maximum daily call, type: quantity, unit: Dth, help: Your allocation on the bulletin board.}
      delivered: {label: Gas delivered in the month, type: quantity, unit: Dth}
      demand_rate: {label: Monthly demand rate, type: price, unit: Dth, help: From the company's invoice.}
      call_rate: {label: Call rate, type: price, unit: Dth, help: From the company's invoice.}
      fuel_rate: {label: Withdrawal fuel percentage, type: percent, help: From the company's invoice.}
      inventory_level:
        label: FINSS inventory level
        type: percent
        max: 100
        help: The level on the first business day after the 20th of the month before. Ask the company.
      storage_gas_cost:
        label: Average cost of gas in storage
        type: price
        unit: Dth
        help: The company's weighted average cost (WACOG) on the last day of the month before.
      forward_price:
        label: Average NYMEX forward price
        type: price
        unit: Dth
        help: The average settlement price for next April through October, on the withdrawal month's last trading day.
      refill_cost:
        label: Fuel and variable cost of refilling storage
        type: price
        unit: Dth
        help: What the pipelines and storage facilities charge to refill FINSS. Ask the company.
    steps:
      - {id: demand, label: Demand charge, unit: $, formula: daily_call * demand_rate}
      - {id: call, label: Call charge, unit: $, formula: delivered * call_rate}
      - id: price
        label: Commodity price
        unit: $/Dth
        formula: >
          if(round(inventory_level, 2) < 40%, storage_gas_cost, min(storage_gas_cost,
          forward_price + refill_cost + forward_price * if(round(inventory_level, 2) >= 80%, factor_from_80,
          if(round(inventory_level, 2) >= 60%, factor_from_60, factor_from_40))))
      - {id: commodity, label: Commodity charge, unit: $, formula: delivered * price}
      - {id: fuel, label: Withdrawal fuel charge, unit: $, formula: commodity * fuel_rate}
      - {id: charges, label: Charges before taxes, unit: $, formula: demand + call + commodity + fuel}
  - id: minimum_volume
    kind: worksheet
    title: Minimum gas volume through March 1
    inputs:
      market_share: {label: Current monthly market share of FINSS, type: percent, max: 100}
      november_volume: {label: Total gas availability volumes on November 1, type: quantity, unit: Dth}
    steps:
      - {id: minimum, label: Volume you must keep, unit: Dth, formula: 5% * market_share * november_volume}
notes:
  - kind: reading
    title: What the additional charge is a percentage of
    text: >
      Section 5.1(d) adds a charge per Dth from the table, but the table gives percentages and does not say of what.
      We apply them to the average NYMEX price alone, without the refill costs.
  - kind: reading
    title: Fuel in dollars
    text: >
      The fuel charge is a percentage of the gas delivered, and the tariff does not say whether it is paid in gas or
      in money. The worksheet values it at the commodity price. Enter 0 if you pay it in gas.
  - kind: reading
    title: The demand charge outside winter
    text: >
      The service runs from November through March, yet its charges are yearly ones, collected monthly. The tariff
      does not say whether the demand charge is also collected in the other months.
  - kind: misprint
    title: FINNS for FINSS
    text: Section 5.1(e) spells the name "FINNS". We read FINSS.
  - kind: reading
    title: Sheet number and date
    text: >
      This service's page of the Summary Rate Sheet has lost its header, and prints no rates. It lies between sheets
      1.2 and 1.4, so we call it 1.3. No date survives, and we use January 1, 2022, the latest date in the filed copy.

title: Bundled pipeline peaking sales service
code: BPPSS
summary: For marketers, who buy the company's gas from November through March to cover their firm customers' peak days.
keywords: [peaking gas, Cove Point, discretionary days, no-notice]
order: 150
sheets:
  - {part: Summary Rate Sheet, number: 1.3}
  - {part: Rate BPPSS}
eligibility:
  customers: [supplier]
  only_for: marketers with firm retail customers in the pools that this service supports
unpriced: >
  The tariff prints no price for this service. Its four charges follow the company's pipeline and storage costs.
  If you have the rates from an invoice, the worksheet on the schedule's page adds them up.
sections:
  - number: 1
    heading: Who can take it
    text: |
      It is for every marketer that makes firm sales to retail customers in the primary pools that hold the assets behind this service. It runs from November 1 through March 31, so long as the underlying services are available. It is offered and allocated under [section 13](rules/capacity-allocation) of the Terms of Service.
  - number: 2
    heading: The service
    text: |
      The company sells you gas, mainly without notice, to meet the peak needs of firm retail customers in those pools.

      You also get three discretionary days, which accumulate:

      - **(a)** one from January 16 through January 31;
      - **(b)** one from February 1 through February 15; and
      - **(c)** one from February 15 through the end of February.

      They come from the Cove Point part of the service, and the Dalton firm transportation that brings it to the company's system. You can use them only while Cove Point has inventory. You cannot use them on a gas day when the company, in its sole discretion, needs Cove Point available to run the system. If the next day is closed to discretionary nominations, the company posts that on the [electronic bulletin board](rules/bulletin-board) by 9:00 a.m. Eastern clock time.

      From March 1 you may nominate any peaking supply you have left, for firm or interruptible customers. The limit is your BPPSS daily deliverability or your remaining BPPSS inventory, whichever is less.
  - number: 3
    heading: Who owns the gas
    text: |
      The company owns all gas in BPPSS. Title passes to you at the citygate, once the gas has arrived there and is made available to you under the tariff.
  - number: 4
    heading: Maximum daily deliverability
    text: |
      **4.1** How much peaking gas is delivered depends on the peaking supply that the company's records show is left. It follows a ratchet schedule that is filed with the commission from time to time and posted on EnerAct, the bulletin board.

      The Summary Rate Sheet adds that delivery depends on each designated asset being available, and follows the company's latest approved capacity supply plan.
  - number: 5.1
    heading: Charges
    text: |
      The charges must be designed to recover the company's yearly cost of the underlying services. They are collected monthly.

      **a. Demand charge,** on each Dth of your allocated daily deliverability. It recovers all the fixed costs of the underlying services, the cost of carrying the gas inventory, and any over- or under-recovery on those contracts from earlier months. The company must post that over- or under-recovery on EnerAct.

      **b. Volumetric charge,** on each Dth delivered. It recovers the variable costs, the pipelines' volumetric surcharges, and unrecovered variable costs of the underlying services, with every earlier over- or under-recovery carried forward. It rests on the weighted average that the company pays the pipelines for withdrawal, transportation and those surcharges.

      **c. Withdrawal fuel charge,** a percentage of each Dth delivered. It recovers retained fuel, and any fuel over- or under-recovered before. It rests on the weighted average percentage that the pipelines keep for withdrawals and transportation, adjusted for earlier true-ups.

      **d. Commodity charge,** on each Dth delivered. It is the company's weighted average cost of the gas in this schedule's storage services.

      **e. If the service ends.** If this schedule is terminated or its pipeline services are eliminated, the company files a report with the commission within 60 days. The report sets the tracker balances for the past fiscal year, or part of it, against the actual costs of the ended services, and shows the over- or under-recovery. It covers demand, volumetric, withdrawal fuel, commodity and carrying charges. Each marketer is then billed or credited directly, by its market share in the last month of service.
  - number: 5.2
    heading: Changes in pipeline rates
    text: |
      When an interstate pipeline makes an interim change to a rate or fuel percentage that affects the charges in section 5.1, the company must pass it through. It has 30 days from the date on which the Federal Energy Regulatory Commission (FERC) issues the order that accepts the change or puts it in force. The company's change has the same effective date as the pipeline's, and needs no further approval from the Georgia commission.

      The company may get settlements, refunds or credits from interstate providers. Whatever [section 3.23](rules/general-terms#section-3-23) does not send to the Universal Service Fund goes to the marketers, split as the original charges were. The split looks back over the time that the interim rate was in force, or 24 months if that is shorter.
calculators:
  - id: monthly_charges
    kind: worksheet
    title: A month's charges at your invoice's rates
    text: The tariff prints none of these rates. Those in the example are made up.
    inputs:
      deliverability: {label: Daily deliverability, type: quantity, unit: Dth, help: Your allocation on the bulletin board.}
      delivered: {label: Gas delivered in the month, type: quantity, unit: Dth}
      demand_rate: {label: Monthly demand rate, type: price, unit: Dth, help: From the company's invoice.}
      volumetric_rate: {label: Volumetric rate, type: price, unit: Dth, help: From the company's invoice.}
      fuel_rate: {label: Withdrawal fuel percentage, type: percent, help: From the company's invoice.}
      storage_gas_cost: {label: Average cost of gas in storage, type: price, unit: Dth, help: The company's weighted average cost.}
    steps:
      - {id: demand, label: Demand charge, unit: $, formula: deliverability * demand_rate}
      - {id: volumetric, label: Volumetric charge, unit: $, formula: delivered * volumetric_rate}
      - {id: commodity, label: Commodity charge, unit: $, formula: delivered * storage_gas_cost}
      - {id: fuel, label: Withdrawal fuel charge, unit: $, formula: commodity * fuel_rate}
      - {id: charges, label: Charges before taxes, unit: $, formula: demand + volumetric + commodity + fuel}
notes:
  - kind: reading
    title: Fuel in dollars
    text: >
      The fuel charge is a percentage of the gas delivered, and the tariff does not say whether it is paid in gas or
      in money. The worksheet values it at the commodity price. Enter 0 if you pay it in gas.
  - kind: conflict
    title: November or December
    text: >
      Section 1 offers the service from November 1, but [definition 1.22](rules/definitions#section-1-22) gives
      no-notice rights to daily deliverability from December through March. We show both as printed.
  - kind: conflict
    title: February 15 is in two periods
    text: The second and third periods for discretionary days both include February 15. We show them as printed.
  - kind: reading
    title: Sheet number and date
    text: >
      This service's page of the Summary Rate Sheet has lost its header. It lies between sheets 1.2 and 1.4, so we
      call it 1.3. No date survives, and we use January 1, 2022, the latest date in the filed copy.

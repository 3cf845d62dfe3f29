title: Interruptible sales service
code: I-1
summary: For large businesses that buy gas from the company and can stop using it on half an hour's notice.
keywords: [interruptible, I1, standby fuel, incremental rate]
order: 60
sheets:
  - {number: 25, issued: 2020-09-23, effective: 2020-10-01}
  - {number: 25A, revision: 8, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 25B, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 25C, issued: 2018-10-22, effective: 2018-11-01}
unit: Dth
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 36,500 Dth
    unless: you qualify for the summer, by consistently using at least 100 Dth a day from May to October
  conditions:
    - You consistently use at least 1,000 therms (or 100,000 cubic feet) a day, all year or from May to October.
    - You keep standby fuel equipment, or show that you can and will do without gas when interrupted.
    - The company has gas and capacity to spare, and you sign a one-year contract.
    - Your use does not harm other customers or the company's plans for buying gas.
    - You are on or next to a main that can serve you, or you pay for the facilities needed.
    - You take the gas at one delivery point, and do not resell it unless the company approves.
    - You pay for equipment that records your daily usage.
figures:
  late_rate: {label: Late payment charge, value: 5%}
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $341.70/month
  - id: delivery
    kind: blocks
    label: Delivery
    blocks:
      - first: 1,500 Dth
        rate: $0.9190/Dth
      - next: 2,500 Dth
        rate: $0.7850/Dth
      - next: 11,000 Dth
        rate: $0.4450/Dth
      - over: 15,000 Dth
        rate: $0.2740/Dth
  - id: overrun_gas
    kind: per-unit
    label: Overrun gas, before any pipeline penalties
    group: adjustments
    sheet: 25B
    quantity: overrun
    formula: max(overrun_floor, overrun_index + overrun_adder)
    leaves_out: the charge for overrun gas
limits:
  - {input: overrun, ceiling: usage, reason: Overrun gas is part of the usage.}
sections:
  - heading: Availability
    text: |
      Large volume customers can buy interruptible gas when the company has more interruptible delivery
      capacity than its other customers need at the time. These conditions also apply:

      1. You must consistently use at least 36,500 Dth a year, at a daily rate of at least 100,000 cubic feet
         or 1,000 therms. You may also qualify for the summer season (May to October) if you consistently use
         at least 100 Dth a day in it.
      2. The company must have a supply of gas that it considers enough for your needs. Your use must not
         cause hardship to other ratepayers or harm any other class of customers. Nor may it harm the
         company's plans for buying gas, or its effective use of the daily demands in its supply contracts.
         You may ask the commission to review this.
      3. You must be on or next to an existing main that the company judges able to serve you without
         impairing service to others. Otherwise you must pay the whole cost of the facilities needed, with the
         [income tax gross-up](riders/taxes#income-tax-gross-up).
      4. You take the gas at one delivery point, and must not resell it, directly or indirectly, unless the
         company approves. It cannot approve an arrangement meant to let two plants buy through one meter,
         whether or not they have the same owner.
      5. The contract is for one year. Once you qualify and choose this schedule, all your service is under it
         through the next May 31. A new customer who starts after May 31 contracts through the following
         May 31. If you qualify, you may take [SS-1](schedules/ss-1) at the same time. To move to
         [T-1](schedules/t-1), give the company written notice before March 1 of any year. The move takes
         effect on the first June 1 after your notice.
      6. You agree to install and maintain standby fuel equipment in usable condition, so that you can keep
         operating during a curtailment. Or you may give satisfactory evidence that you are able and willing
         to be interrupted or curtailed on this schedule's terms.
  - heading: How the rates are billed
    text: |
      The cost of gas and other adjustments, charges or credits are added as the commission's rules provide,
      along with [taxes](riders/taxes).
  - heading: Incremental rate
    text: |
      When the company finds that gas can be bought and brought to customers on this schedule, it may offer
      you that gas instead of curtailing you. If you agree, it may choose to charge an incremental rate for
      that gas, in place of the published I-1 [gas cost](riders/pga).

      The rate is the applicable index rate plus variable pipeline charges. On days when the company draws on
      its liquefied natural gas (LNG) plant for system supply, the rate is raised to reflect the gas used in
      liquefying and vaporizing.
  - heading: Minimum bill
    text: |
      Each month you pay at least the customer charge. Any other charges under this schedule come on top.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Billing adjustments
    text: |
      Your bill is subject to:

      - changes in the [cost of purchased gas](riders/pga), under the commission's PGA Docket No. G86-1; and
      - other [adjustments, charges or credits](riders/surcharges) that the commission finds applicable and
        approves.
  - heading: Firm and interruptible gas on one meter
    text: |
      If you meet all the conditions for I-1, you may also buy firm gas under [C-1](schedules/c-1),
      [C-2](schedules/c-2) or [F-1](schedules/f-1) through the same meter installation:

      1. You and the company must agree on the most firm gas to be delivered in any one day.
      2. Each day's gas above that amount is added up for the billing month and billed at the interruptible
         rate.
      3. Beyond your firm gas, your need for interruptible gas must not be consistently below 100 Dth a day,
         over the year or over the summer season (May to October).
  - heading: Data collection equipment
    text: |
      You must pay for equipment that measures and records your daily usage, and for installing it. The
      [income tax gross-up](riders/taxes#income-tax-gross-up) is applied to that cost.

      You may have a qualified third party install everything but the meter, to the company's specifications.
      The company installs the meter and connects the equipment to it. You must also pay the installation and
      monthly cost of any power, telephone lines or wireless service that the equipment needs.
  - heading: Sharing out the gas
    text: |
      The company will share the available gas as fairly as it can among the affected customers, taking
      account of those in like situations. It may always take into account its own curtailment plan, and its
      pipeline suppliers' curtailment plans and requirement indexes. The aim is that gas reaches the highest
      priority uses, as state and federal regulators set them from time to time.
  - heading: Interruptions
    text: |
      The company may interrupt this service on half an hour's notice, by telephone or otherwise. It will
      curtail you to prevent a shortage for customers on its other schedules. It will also do so to keep them
      from being harmed when gas on this schedule is priced below current costs.

      When told to, you must cut your use at once by the amount ordered. The company's authorized
      representatives may enter and leave your premises at any time. The company will tell you, by telephone
      or otherwise, when the need has passed, and you must not resume until then.

      You cannot claim damages from the company for a full or partial curtailment under this schedule.
  - heading: Overrun gas
    text: |
      Overrun gas is what you take:

      - beyond your daily contract entitlement; or
      - beyond the daily volume allowed by a curtailment order that you do not obey.

      For it you pay the greater of **(1)** {{ overrun_floor }} or **(2)** the average daily index price on
      the curtailment days, plus {{ overrun_adder }}. You also pay all pipeline and supplier penalties or
      charges caused by your not obeying a curtailment order. This is on top of every other charge under this
      schedule.

      Paying gives you no right to take overrun gas. The company keeps its other remedies for breach of your
      contract. Overrun payments go into the [actual cost adjustment](riders/pga-provision#section-iii-c),
      consistent with TPUC Administrative Rule 1220-4-7.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).
notes:
  - kind: misprint
    title: The third block, and an empty item
    text: |
      The filed copy reads "Nest 11,000 Dths". We read "Next". Its list of conditions ends with a number 7
      that has no text.
  - kind: reading
    title: Overrun gas
    text: |
      The wording could attach pipeline and supplier penalties to the index price alone. We read them as due
      on top of either price. Their amount is not printed, so the bill does not include them. Overrun gas also
      counts as usage, since its charge is in addition to all others.
calculators:
  - id: incremental
    kind: worksheet
    title: Gas at the incremental rate
    text: |
      For this gas, the answer takes the place of the bill's purchased gas line. Delivery and taxes still
      apply.
    inputs:
      volume:
        label: Gas taken at the incremental rate
        type: quantity
        unit: Dth
      index:
        label: Index rate
        type: price
        unit: Dth
        help: From the company's offer.
      pipeline:
        label: Variable pipeline charges
        type: price
        unit: Dth
        help: From the company's offer.
      lng:
        label: Addition for LNG
        type: price
        unit: Dth
        help: Only on days when the company draws on its LNG plant.
        default: 0
    steps:
      - id: rate
        label: Incremental rate
        unit: $/Dth
        formula: index + pipeline + lng
      - id: cost
        label: Cost of this gas
        unit: $
        formula: volume * rate

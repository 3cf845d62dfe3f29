title: Mismatch and balancing orders
code: Section 17
summary: The operating orders that the company may give poolers when supply and demand do not match, and the charges for not following them.
keywords: [operational provisions, mismatch order, demand mismatch, supply mismatch, daily balancing order, OFO, operational flow order, penalty]
part: Terms of service
order: 17
sheets:
  - {part: Terms of Service, number: 17.1}
  - {part: Terms of Service, number: 17.2, revision: 5, effective: 2019-10-01}
  - {part: Terms of Service}
figures:
  demand_mismatch: {label: Demand mismatch charge, value: $30.00/Dth}
  supply_mismatch: {label: Supply mismatch charge, value: $30.00/Dth}
  storage_middle: {label: "Storage mismatch fee above 10% and below 20%, at most", value: $15.00/Dth}
  storage_top: {label: Storage mismatch fee at 20% or more, value: $30.00/Dth}
  balancing_penalty: {label: Daily balancing order penalty, value: $30/Dth}
sections:
  - number: 17.1
    heading: Mismatch orders
    text: |
      When the company expects a [mismatch](rules/definitions#section-1-67), it may restrict distribution
      service to poolers. It issues a mismatch order that tells them which type of mismatch it is, and they
      must keep to the order's restrictions.

      The order is posted on the [electronic bulletin board (EBB)](rules/bulletin-board) at least 4 hours
      before any restriction starts. To tell whether a pooler complied, the company uses the reconciliation
      method in [section 20.2](rules/balancing#section-20-2).
  - number: 17.1.1
    heading: Demand mismatch
    text: |
      The company may declare a demand mismatch and post a demand mismatch order on the EBB. It may do so
      when, in its sole judgment, it expects that such a mismatch in a primary pool may threaten the integrity
      of its operations or put firm retail customers' firm distribution service at risk.

      If the pool's interruptible customers take **more** gas that day than is delivered to the pool for them,
      each pooler that did not comply pays for the excess taken:

      - {{ demand_mismatch }}, if no pipeline penalty is assessed; or
      - if one is, the highest penalty rate per Dth that a pipeline charged the company.

      The company balances at the primary pool level.
  - number: 17.1.2
    heading: Supply mismatch
    text: |
      The company may declare a supply mismatch and post a supply mismatch order on the EBB. It may do so
      when, in its sole judgment, it expects that such a mismatch in a primary pool may threaten the integrity
      of its operations or put firm retail customers' firm distribution service at risk.

      If the pool's interruptible customers take **less** gas that day than is delivered to the pool for them,
      each pooler that did not comply pays for the excess delivered:

      - {{ supply_mismatch }}, if no pipeline penalty is assessed; or
      - if one is, the highest penalty rate per Dth that a pipeline charged the company.

      The company balances at the primary pool level.
  - number: 17.1.3
    heading: Storage inventory management supply mismatch order
    text: |
      To keep its operations sound, the company may, in its sole judgment, issue a storage inventory
      management supply mismatch order. It then balances at the aggregate pool level, with these fees:

      | Percentage | Fee |
      |---|---|
      | 10% or less | None |
      | More than 10% and less than 20% | {{ storage_middle }}, or 1.5 times the month's highest daily index cost of gas if that is less |
      | 20% or more | {{ storage_top }} |

      The mismatch fees are not charged if, at the end of the month, the pooler's imbalance is within 2% of
      what its customers really used.
  - number: 17.1.4
    heading: Daily balancing order
    text: |
      An upstream pipeline may issue an operational flow order that exposes the company to penalties for both
      positive and negative imbalances beyond a stated tolerance. The company may then, in its sole judgment,
      issue a daily balancing order, which requires daily balancing at the aggregate pool level.

      - Poolers are told of the order and must keep to its restrictions.
      - It is posted on the EBB at least 4 hours before any restriction starts, and must state the tolerance
        for positive and negative imbalances.
      - The company's tolerance is at least as wide as the upper and lower tolerances in the pipeline's order.
      - To tell whether a pooler complied, the company uses the reconciliation method in
        [section 20.2](rules/balancing#section-20-2).

      While the order is in force, a **penalty imbalance volume** is any net imbalance caused by interruptible
      customers that is both beyond the tolerance and over 200 Dth. Imbalances under 200 Dth carry no penalty.
      The penalty imbalance volume is charged:

      - {{ balancing_penalty }}, if the pipeline that issued the order does not penalize the company; or
      - if it does, the penalty rate per Dth that the company was in fact assessed.
  - number: 17.2
    heading: Pool constraints
    text: |
      Because of operating constraints, the company may at its discretion name the interstate pipeline or
      pipelines on which a pooler must nominate gas into a pool.
  - number: 17.3
    heading: Where the money goes
    text: |
      Whatever mismatch charges bring in above the company's actual costs is credited to the Universal Service
      Fund.
  - number: 17.4
    heading: Force majeure
    text: |
      As far as force majeure keeps a pooler from obeying a mismatch order under 17.1, the pooler must, as
      soon as practicable:

      - tell the company that it cannot comply, and why; and
      - act to lessen the problem. One such step is to nominate to the company, in total and as the tariff
        requires, the gas to be delivered to retail customers.

      A pooler that does this during a force majeure event under [Rule 12](rules/force-majeure) is excused
      from the charges in 17.1. A pooler that does not must pay them, and force majeure is no excuse.
notes:
  - kind: reading
    title: Date of section 17
    text: |
      Only one sheet of this section shows its number and date in the filed copy: Sheet 17.2, effective
      October 1, 2019, which prints 17.1.2 and 17.1.3. We call the one page before it 17.1. The other sheets may
      be later, so we date the section as a whole January 1, 2022, the latest effective date in the book.
  - kind: reading
    title: The percentages in 17.1.3
    text: |
      The filed copy does not say what the percentages in the storage mismatch table are measured against, or
      whether a rate applies to the whole mismatch or only to the part in its band. So the worksheet asks
      for the percentage and for the volume charged.
  - kind: reading
    title: Which imbalance is penalized
    text: |
      Section 17.1.4 penalizes imbalances over 200 Dth and exempts those under 200 Dth. We read exactly 200
      Dth as free of the penalty, since it is not over 200. Once an imbalance passes both tests, we read all of it
      as penalized, not just the part beyond them.
calculators:
  - id: mismatch
    kind: worksheet
    title: Charge for not following a mismatch order
    text: The charge in 17.1.1 or 17.1.2, for one day in one primary pool.
    inputs:
      order:
        label: Type of order
        type: choice
        choices: {demand: Demand mismatch, supply: Supply mismatch}
        help: From the order on the bulletin board.
      taken: {label: Gas taken by your interruptible customers, type: quantity, unit: Dth}
      delivered: {label: Gas delivered to the pool for them, type: quantity, unit: Dth}
      pipeline_penalty:
        label: Highest pipeline penalty rate
        type: price
        unit: Dth
        default: 0
        help: Leave it at 0 if no pipeline penalized the company.
    steps:
      - id: excess
        label: Excess volume
        unit: Dth
        formula: max(0, if(order == 'demand', taken - delivered, delivered - taken))
      - id: rate
        label: Rate
        unit: $/Dth
        formula: if(pipeline_penalty > 0, pipeline_penalty, if(order == 'demand', demand_mismatch, supply_mismatch))
      - {id: charge, label: Mismatch charge, unit: $, formula: excess * rate}
  - id: storage_mismatch
    kind: worksheet
    title: Fee under a storage inventory management order
    text: >
      The fee in 17.1.3. It is not charged if your imbalance at the month's end is within 2% of what your customers
      used. The index price in the example is made up.
    inputs:
      volume: {label: Mismatch volume charged, type: quantity, unit: Dth, help: Ask the company which volume it counts.}
      size: {label: Mismatch percentage, type: percent, max: 1000, help: Ask the company what it is measured against.}
      index: {label: Highest daily index cost of gas, type: price, unit: Dth, help: The month's highest Platts Gas Daily midpoint.}
    steps:
      - id: rate
        label: Rate
        unit: $/Dth
        formula: if(size <= 10%, 0, if(size < 20%, min(storage_middle, 1.5 * index), storage_top))
      - {id: charge, label: Storage mismatch fee, unit: $, formula: volume * rate}
  - id: balancing_order
    kind: worksheet
    title: Penalty under a daily balancing order
    text: The penalty in 17.1.4, for one day in one aggregate pool. Each order sets its own tolerance, and the example's is made up.
    inputs:
      imbalance:
        label: Net imbalance of your interruptible customers
        type: quantity
        unit: Dth
        help: Its size, whether you were short or long.
      tolerance: {label: Tolerance in the order, type: quantity, unit: Dth, help: "If the order gives a percentage, turn it into Dth."}
      pipeline_penalty:
        label: Pipeline's penalty rate
        type: price
        unit: Dth
        default: 0
        help: Leave it at 0 if the pipeline that issued the order did not penalize the company.
    steps:
      - id: volume
        label: Penalty imbalance volume
        unit: Dth
        formula: if(imbalance > tolerance and imbalance > 200, imbalance, 0)
      - {id: rate, label: Rate, unit: $/Dth, formula: "if(pipeline_penalty > 0, pipeline_penalty, balancing_penalty)"}
      - {id: charge, label: Penalty, unit: $, formula: volume * rate}

title: Balancing, allocation and cash-out
code: Section 20
summary: How a pooler's gas in and gas out are matched each day, and how what is left over is bought or sold each month.
keywords: [imbalance, cashout, cash out, daily balancing charge, imbalance trading, monthly true-up]
part: Terms of service
order: 20
sheets:
  - {part: Terms of Service}
figures:
  daily_tolerance: {label: Daily imbalance with no charge, value: 5%}
  daily_rate_within: {label: Daily balancing rate within the tolerance, value: $0.00/Dth}
  daily_rate: {label: Daily balancing rate beyond the tolerance, value: $0.07/Dth}
  surcharge: {label: Cash-out surcharge, value: $0.43/Dth}
sections:
  - number: 20.1
    heading: Daily balancing
    text: |
      Each day the company undertakes to absorb every pooler's shortfall or surplus in each pool, with the resources it has. That depends on operating constraints and available capacity.

      A marketer's allocated firm volumes are balanced against these, in order:

      1. its designated firm volumes;
      2. available marketer accessible retained storage (MARS);
      3. [peaking](schedules/ps); and
      4. [bundled pipeline peaking sales service (BPPSS)](schedules/bppss).
  - number: 20.1.1
    heading: The pool level used
    text: |
      The company must work out daily charges for the balancing it does for a pooler. It balances each day by [aggregate pool](rules/pools#section-12-4). It uses a lower level if, in its sole judgment, the system's integrity needs that. It then posts that day's level on the [electronic bulletin board](rules/bulletin-board) by 10:00 a.m. Eastern clock time.
  - number: 20.1.2
    heading: Volumes subject to daily balancing
    text: |
      - **(a)** A marketer pays no daily balancing charge if its designated firm volumes in a pool equal its [daily supply requirement (DSR)](rules/daily-requirement) there.
      - **(b)** If a marketer has both firm and interruptible customers, both kinds of volume in the pool count. The company compares **(i)** designated firm volumes with actual deliveries to firm customers, and **(ii)** designated interruptible volumes with actual deliveries to interruptible customers. A surplus in one may offset a shortfall in the other, but MARS gas is not used for interruptible customers. What is left bears the daily charge.
      - **(c)** For a pooler that is not a marketer, any gap between its designated interruptible volumes and actual deliveries to its interruptible customers is subject to daily balancing.
  - number: 20.1.3
    heading: Volumes during mismatch or balancing orders
    text: |
      - **(a)** A marketer pays no daily balancing charge if its designated firm volumes in a pool equal its DSR there.
      - **(b)** If those volumes are above both its DSR and its actual firm deliveries, the amount by which they exceed those deliveries is subject to daily balancing.
      - **(c)** So is any gap between a pooler's designated interruptible volumes in a pool and actual deliveries to its interruptible customers.
      - **(d)** On a day when a marketer nominates a peaking service other than the company's, its designated firm volumes are added to its pro rata share of MARS in the pool. Any gap between that sum and actual deliveries to its firm customers there is subject to daily balancing.
  - number: 20.1.4
    heading: Daily balancing charges
    text: |
      Take the volumes from sections 20.1.2 and 20.1.3, short or long, as a percentage of that day's actual deliveries to the pooler's retail customers. That picks the rate, which applies to the whole imbalance.

      | Imbalance | Rate |
      |---|--:|
      | {{ daily_tolerance }} or less | {{ daily_rate_within }} |
      | More than {{ daily_tolerance }} | {{ daily_rate }} |
  - number: 20.1.5
    heading: Trading daily positions
    text: |
      You may trade a day's balancing position with other poolers that have a position in the same pool on that day. Each month has two trading periods:

      - The 16th to the 18th, for the month's first 15 days.
      - The cash-out trading period, for the rest of the month.

      A retroactive change to post gas volumes after the trading period must not worsen your daily position.
  - number: 20.1.6
    heading: Yearly true-up of the daily charge
    text: |
      The daily charge may collect more or less than the company pays pipelines to move gas in and out of retained storage. By December 1 each year, it reports the past fiscal year's over- or under-recovery to the commission.

      - **(a)** An under-recovery must be added, as a surcharge, to the variable part of its gas service rates for the next fiscal year.
      - **(b)** An over-recovery must be taken off them in the same way, as a negative surcharge.

      Either way, the company must file the change with the commission.
  - number: 20.2
    heading: Daily reconciliation
    text: |
      Each day the company compares the gas received into a pool for you with the gas delivered from it for you. That shows your imbalance and, for a marketer, its use of MARS or liquefied natural gas (LNG). It is done at the appropriate pool level, by the method in section 20.2.3.
  - number: 20.2.1
    heading: A marketer's daily deliveries
    text: |
      A pool's actual firm deliveries are its receipts from interstate pipelines, adjusted for LNG liquefied and vaporized, less its actual interruptible deliveries.

      Each marketer's part of them follows its consumption market share in the pool. But if that day's marketer firm obligation (MFO) was based on market share, market share is used here too.

      A marketer's interruptible deliveries are the total measured to its interruptible retail customers in the pool.
  - number: 20.2.2
    heading: Other poolers' daily deliveries
    text: |
      For a pooler that is not a marketer, deliveries are the total measured to its interruptible retail customers in the pool.
  - number: 20.2.3
    heading: Where each day's gas is taken to come from
    text: |
      **(a) A pooler that is not a marketer.** Its only source is its scheduled supply received into the pool from a relevant pipeline. Any difference is an imbalance, cashed out under section 20.3.

      **(b) A marketer.** The only source for its interruptible deliveries is its designated interruptible volumes received into the pool from a relevant pipeline. A shortfall is an imbalance, cashed out under section 20.3.

      A surplus goes toward its firm deliveries from the pool. Any surplus left after the day's firm deliveries is an imbalance to be cashed out. If it is short after those deliveries, the gas is taken to have come from these, in order:

      - **(i)** MARS, up to its pro rata share under [section 15.2.1](rules/daily-requirement#section-15-2-1);
      - **(ii)** LNG under the company's LNG schedule, up to its allocation under [section 13.9](rules/capacity-allocation#section-13-9); and
      - **(iii)** overrun service under [schedule FD](schedules/fd).

      Any shortfall still left is an imbalance to be cashed out.
  - number: 20.3
    heading: Monthly cash-out
    text: |
      When each month ends, a pooler's imbalance in each aggregate pool is settled as follows.
  - number: 20.3.1
    heading: Trading period
    text: |
      Within three consecutive days after the month-end closing period, the company must post each pooler's imbalance, short or long, on the bulletin board. It must then allow three consecutive days in which poolers may trade imbalances there, within their aggregate pools.
  - number: 20.3.2
    heading: Cash-out prices
    text: |
      What is left after trading is cashed out at a multiple of the month's average daily index cost of gas.

      | Imbalance | **(a)** You are short (negative), and buy at | **(b)** You are long (positive), and sell at |
      |---|--:|--:|
      | Up to 4% | 1.20 × index | 0.80 × index |
      | Over 4%, up to 10% | 1.30 × index | 0.70 × index |
      | Over 10%, up to 20% | 1.40 × index | 0.60 × index |
      | Over 20% | 1.50 × index | 0.50 × index |

      In both cases the price also includes the relevant pipeline's firm transportation (FT) rate at a 100% load factor, its surcharges and its fuel.

      A cash-out surcharge of {{ surcharge }} is added when you buy, and taken off when you sell.
  - number: 20.3.3
    heading: Corrections to earlier months
    text: |
      If the company corrects an earlier period and that changes your cash-out volume, the imbalance is cashed out at the month's average daily index cost of gas. Added to it are the pipeline's FT rate at a 100% load factor, its surcharges and its fuel.
  - number: 20.3.4
    heading: Yearly cash-out report
    text: |
      By December 1 each year, the company must file a report of what cash-outs over- or under-recovered in the past fiscal year.

      - **(a)** An under-recovery must be added, as a surcharge, to the variable part of its gas service rates for the next fiscal year. The company must file that surcharge with the commission.
      - **(b)** An over-recovery must be credited to the Universal Service Fund.
  - number: 20.4
    heading: Monthly true-up
    text: |
      Each month the company must true up the gap between a marketer's deliveries and what its retail customers used. The commission must approve the method, which may be revised from time to time. If this work causes reasonable and prudent costs, the company must file its proposal for recovering them with the commission.

      The company does the calculations and gives marketers the results. It bills and collects from those that are short. Once it has their money, it pays those that are long.

      This procedure may be revised as the company stops reading meters.
calculators:
  - id: cash_out
    kind: cash-out
    title: Monthly imbalance cash-out
    text: For one aggregate pool, after any trades. The index and pipeline prices in the example are made up.
    unit: Dth
    inputs:
      used: {label: Gas delivered to your customers, type: quantity, unit: Dth, help: The month's total in the aggregate pool.}
      supplied: {label: Gas received for you, type: quantity, unit: Dth, help: "The month's total in the same pool, adjusted for trades."}
      index: {label: Average daily index cost of gas, type: price, unit: Dth, help: The month's average of the Platts Gas Daily midpoints.}
      transport:
        label: Pipeline transportation rate
        type: price
        unit: Dth
        help: The pipeline's firm rate at a 100% load factor, with its surcharges and fuel.
    imbalance: used - supplied
    measured_against: used
    method: whole
    short_price: index
    long_price: index
    short_adder: transport + surcharge
    long_adder: transport - surcharge
    tiers:
      - {up_to: 4%, short: 120%, long: 80%}
      - {up_to: 10%, short: 130%, long: 70%}
      - {up_to: 20%, short: 140%, long: 60%}
      - {short: 150%, long: 50%}
  - id: daily_balancing
    kind: worksheet
    title: Daily balancing charge
    inputs:
      imbalance:
        label: Volume subject to daily balancing
        type: quantity
        unit: Dth
        help: The size of the day's shortfall or surplus, under section 20.1.2 or 20.1.3.
      delivered: {label: Gas delivered to your customers that day, type: quantity, unit: Dth}
    steps:
      - {id: tolerance, label: Largest imbalance with no charge, unit: Dth, formula: delivered * daily_tolerance}
      - id: charge
        label: Daily balancing charge
        unit: $
        formula: imbalance * if(imbalance > tolerance, daily_rate, daily_rate_within)
  - id: prior_period
    kind: worksheet
    title: Cash-out of a correction to an earlier month
    text: >
      You pay this if the correction makes you shorter, and are paid it if the correction makes you longer.
      The index and pipeline prices in the example are made up.
    inputs:
      volume: {label: Size of the correction, type: quantity, unit: Dth}
      index: {label: Average daily index cost of gas, type: price, unit: Dth, help: The month's average of the Platts Gas Daily midpoints.}
      transport:
        label: Pipeline transportation rate
        type: price
        unit: Dth
        help: The pipeline's firm rate at a 100% load factor, with its surcharges and fuel.
    steps:
      - {id: amount, label: Cash-out, unit: $, formula: volume * (index + transport)}
notes:
  - kind: reading
    title: One tier prices the whole imbalance
    text: >
      Section 20.3.2 does not say that each slice is priced in its own tier. We read the tier you reach as pricing
      all of it, as section 20.1.4 says outright for the daily charge.
  - kind: reading
    title: What the cash-out percentage is of
    text: >
      Section 20.3.2 does not say. We measure the imbalance against the month's deliveries to your customers, which
      is the base that section 20.1.4 uses each day.
  - kind: conflict
    title: Marketers or all poolers
    text: >
      The two price tables are headed as sales to and purchases from a marketer, but the text applies them to any
      pooler. We follow the text.
  - kind: reading
    title: The LNG schedule
    text: >
      Section 20.2.3(b) refers to an LNG rate schedule, and none has that name. We read it as
      [peaking service](schedules/ps), which section 13.9 allocates.

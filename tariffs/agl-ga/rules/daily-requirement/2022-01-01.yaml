title: Marketer's daily requirement
code: Section 15
summary: How much gas a marketer must bring to the system each day, what a shortfall costs, and the storage and peaking gas behind it.
keywords: [DSR, daily supply requirement, DSR incentive, MFO, marketer firm obligation, LSR, MARS, Elba]
part: Terms of service
order: 15
sheets:
  - {part: Terms of Service}
figures:
  dsr_incentive: {label: DSR incentive, value: $30.00/Dth}
  elba_incentive: {label: Reduced DSR incentive for Elba volumes, value: $10.00/Dth}
sections:
  - number: 15.1
    heading: Estimating firm demand
    text: |
      Every day, the company estimates how much gas the firm retail customers in each primary pool will need.
  - number: 15.1.1
    heading: Marketer firm obligation (MFO)
    text: |
      A marketer's MFO is the primary pool's total estimated firm requirements times the marketer's
      [consumption market share](rules/definitions#section-1-62) in that pool. If that comes to more than all
      the assets allocated to the marketer for the pool, its [market share](rules/definitions#section-1-65) is
      used instead.

      Each day, by 10:00 a.m. Eastern clock time, the company posts every marketer's MFO for the next three
      days on the [electronic bulletin board (EBB)](rules/bulletin-board).

      If the weather is not as expected, the company may post a revised MFO at any time, even on the day the
      gas flows. If it revises the MFO for the day of flow after 10:00 a.m. Eastern clock time, the marketer
      is not billed for missing its DSR on the volumes that it is short against the revised MFO.
  - number: 15.1.2
    heading: Daily supply requirement (DSR)
    text: |
      A marketer's DSR for a day depends on that day's MFO, its
      [pipeline capacity allocation (PCA)](rules/definitions#section-1-73) and its
      [pipeline peaking service (PPS)](rules/definitions#section-1-74). MARS is the retained storage described
      in 15.2.1.

      | If the MFO is | The DSR is |
      |---|---|
      | No more than the PCA | The MFO |
      | More than the PCA, but less than the total required MARS | The PCA |
      | More than the PCA and the total required MARS | The PCA plus the PPS needed |

      **Upper limit.** The DSR is capped at PCA plus PPS, except in four cases. In those, it is PCA plus PPS
      plus the matching amount:

      | Case | Amount added |
      |---|---|
      | MARS has hit a ratchet | The MARS shortfall |
      | The marketer has obtained peaking service from a third party | That peaking, up to the MDWQ |
      | Its maximum company peaking inventory is below its MDQ | The gap between its maximum company peaking MDQ and its company peaking inventory |
      | Its BPPSS peaking gas is below its BPPSS daily deliverability | The gap between the two |

      **Posting.** Each day, by 10:00 a.m. Eastern clock time, the company posts every marketer's DSR for the
      next three days on the EBB. By 9:00 a.m. Eastern clock time it posts every marketer's Elba capacity
      requirement for the next day. If the weather is not as expected, it may post a revised DSR at any time,
      even on the day the gas flows.

      **Checking.** The company checks that, in each primary pool, each marketer nominates at least its DSR or
      has that much FTNN volume available.

      **Elba capacity.** This is the firm transportation that the company has under contract with Southern
      with a receipt point at Elba. The company requires marketers to deliver over it only by putting that
      requirement in their DSR, and on no more than 5 days in any year's December-through-February period. A
      day counts even if less than the full allocated Elba capacity is required.

      **Small changes.** If a pool's DSR for the gas day would move by no more than 10%, up or down, from the
      DSR already set for the marketer, it stays as it was set the day before.

      **Falling short.** A marketer is billed a DSR incentive on the shortfall if it fails to nominate its
      DSR, to have FTNN volumes available to meet it, or to get those volumes scheduled.

      - The incentive is {{ dsr_incentive }}. If a pipeline charges the company a higher penalty, that rate
        per Dth applies instead.
      - The shortfall is treated as a negative imbalance and is cashed out under
        [section 20.3](rules/balancing#section-20-3), provided that the company posted the revised DSR on the
        EBB before the day began.
      - The company reports to the commission any marketer that fails to nominate its DSR or to have FTNN
        volumes available to meet it. The commission may then act as it sees fit.

      **Lower charge on Elba volumes.** A marketer can give the company a notarized affidavit, from a duly
      authorized officer, that it has contracted for gas for its full design day allocation, equal to its
      winter Elba capacity requirements. The form and substance must be reasonably acceptable to the company.
      The company then lowers the charge on volumes that had to come over Elba capacity to meet its daily firm
      requirements, not counting required segmentation volumes. The charge becomes the higher of
      {{ elba_incentive }} and the highest penalty rate per Dth assessed by the pipelines that serve the
      company.

      **When the pipeline does not schedule the gas.** There is no DSR charge for a day on volumes that the
      interstate pipeline does not schedule, if both of these are true:

      - the marketer nominated its DSR on the pipeline's EBB and on the company's; and
      - at the aggregate pool level, its allocated firm demand is no more than the designated firm volumes.

      Otherwise the charge applies.
  - number: 15.1.3
    heading: Liquefaction supply requirement (LSR)
    text: |
      Before the 25th of each month, the company tells marketers about next month's liquefaction: which
      pipeline it will use, the target start date and the target number of days. These can change if operating
      problems come up.

      A marketer's LSR is set for each day from how much inventory it has in its assigned peaking service. The
      company may also tell a marketer that certain minimum DSR volumes must be scheduled on a named pipeline,
      to help with the liquefaction injection as well as the discretionary pipeline DSR. It gives that notice
      by 10:00 a.m. Eastern clock time each day.

      A marketer that misses its LSR or DSR duties for liquefaction pays the same shortfall charge as in
      15.1.2. It may meet either duty, or both, with available FTNN volumes.
  - number: 15.2
    heading: Firm demand above PCA but below PPS
    text: |
      When a marketer's MFO is above its PCA but below its PPS, the company undertakes to make the supplies in
      15.2.1 and 15.2.2 available to it.
  - number: 15.2.1
    heading: Marketer accessible retained storage (MARS)
    text: |
      This applies on a day when a marketer's MFO in a primary pool is above its PCA, and it has nominated its
      full PCA to that pool. The company then undertakes to give it access to a pro rata share of MARS, in
      line with its market share in the pool.

      - Each day, by 10:00 a.m. Eastern clock time, the company posts on the EBB how much MARS marketers need
        for their firm retail customers, going by their MFOs for the next three days.
      - MARS is available only within the volume and inventory limits on the interstate storage that the
        company has retained.
      - The net MARS volume that a marketer buys or sells in a month is billed at the weighted average cost of
        the gas in the company's retained storage on the last day of the month before.
  - number: 15.2.2
    heading: Company peaking
    text: |
      This applies on a day when a marketer's PCA and its pro rata share of MARS in a pool together fall short
      of its MFO, and it has nominated its full PCA to that pool. The company then undertakes to cover the gap
      with company peaking under the [peaking schedule](schedules/ps). The limit is the marketer's MDWQ, or
      its remaining inventory if that is less.
  - number: 15.3
    heading: Other sources of capacity and supply
    text: |
      A marketer may cover some or all of its MFO above its PCA from other sources of capacity and supply,
      along with those in 15.2 or in their place. The company must judge, day by day, that using them is
      operationally feasible. One example is interstate pipeline capacity outside the marketer's PCA.
notes:
  - kind: reading
    title: Abbreviations that section 15 does not define
    text: |
      The filed copy uses FTNN, MDQ and MDWQ (printed "MDW Q") without defining them, so we keep the letters.
      In the gas trade they usually stand for no-notice firm transportation, maximum daily quantity and
      maximum daily withdrawal quantity.
  - kind: reading
    title: What the MFO is compared with
    text: |
      As printed, 15.1.2 compares the MFO with "total required MARS", and 15.2 compares it with the PPS.
      Neither says whether the PCA is added to those amounts first, and 15.1.2 does not cover an MFO that
      exactly equals the required MARS. We give the tests as printed.
calculators:
  - id: dsr_incentive
    kind: worksheet
    title: Charge for missing the daily supply requirement
    text: The DSR incentive of 15.1.2, for one day. It leaves out the cash-out of the missing gas.
    inputs:
      shortfall:
        label: Shortfall
        type: quantity
        unit: Dth
        help: Your DSR, less the gas scheduled and the FTNN volumes available to meet it.
      pipeline_penalty:
        label: Highest pipeline penalty rate
        type: price
        unit: Dth
        default: 0
        help: Leave it at 0 if no pipeline penalized the company.
      elba:
        label: Elba volumes covered by your affidavit
        type: choice
        choices: {no: No, yes: Yes}
        default: no
        help: Choose Yes if all of this shortfall qualifies for the lower Elba charge.
        rare: yes
    steps:
      - id: rate
        label: Rate
        unit: $/Dth
        formula: max(if(elba == 'yes', elba_incentive, dsr_incentive), pipeline_penalty)
      - {id: charge, label: DSR incentive, unit: $, formula: shortfall * rate}
  - id: firm_obligation
    kind: worksheet
    title: A marketer's firm obligation
    text: The MFO of 15.1.1, for one day in one primary pool. The example is made up.
    inputs:
      requirements: {label: Pool's estimated firm requirements, type: quantity, unit: Dth, help: The company's estimate for the day.}
      consumption_share:
        label: Consumption market share
        type: percent
        max: 100
        help: Your projected usage divided by that of all marketers in the pool.
      assets: {label: Total assets allocated to you for the pool, type: quantity, unit: Dth}
      market_share:
        label: Market share
        type: percent
        max: 100
        help: Your customers' DDDC divided by the pool's designated design day capability.
    steps:
      - {id: by_consumption, label: By consumption market share, unit: Dth, formula: requirements * consumption_share}
      - id: obligation
        label: Marketer firm obligation
        unit: Dth
        formula: if(by_consumption > assets, requirements * market_share, by_consumption)

title: Design day capacity and its allocation
code: Section 13
summary: How your dedicated design day capacity (DDDC) is worked out, and how pipeline, storage and peaking capacity is shared among marketers.
keywords: [DDDC, DDDC factor, dedicated design day capacity, design day, recalculation, heating degree days, capacity release, recall, storage inventory, market share, CSS]
part: Terms of service
order: 13
sheets:
  - {part: Terms of Service}
  - {part: Terms of Service, number: 13.12, revision: 2, effective: 2003-09-01}
sections:
  - number: 13.1
    heading: Purpose
    text: |
      This section covers the allocation, assignment and sale of capacity and supply assets. It says how the
      company shares two things among marketers: its designated design day capability for firm distribution
      service, and its interstate transportation and storage services. It does so with equal access and
      without discrimination. A marketer's share follows the dedicated design day capacity that its firm
      retail customers need.
  - number: 13.2
    heading: Definitions
    text: |
      In this section:

      - **13.2.1 LNG capacity** is the capacity of one or more of the company's LNG plants.
      - **13.2.2 Net available interstate services** are what is left of each interstate transportation and
        storage service allocated to a primary pool, once the company takes out the part it keeps for
        operations.
      - **13.2.3 Long term net available interstate services** are the net available interstate services less
        seasonal contracts. They are measured as available on September 1, 2003, on each April 1 after that,
        or on any other date when long term released capacity is allocated and released again under 13.5.1 and
        13.6.1.
      - **13.2.4 Long term released capacity** is the part of the long term net available interstate services
        that has been released to marketers under 13.5.1. The first release, in September 2003, was for seven
        months. Later ones are for 12 months. A release ends sooner if the contract behind it expires or the
        capacity is recalled under 13.17.
      - **13.2.5 Monthly released capacity** is the part of the net available interstate services that is
        released to marketers month by month under 13.5.2.
      - **13.2.6 Long term market share** is a marketer's market share in a primary pool as of September 1,
        2003 (for the first seven months), as of April 1 in each later year, or as of any other date when long
        term released capacity is allocated again under 13.5.1 and 13.6.1.
  - number: 13.3
    heading: Dedicated design day capacity (DDDC)
    text: |
      Once a year the company recalculates the DDDC of every premises. It uses 13.3.1 for existing premises
      and 13.3.2 for new ones.
  - number: 13.3.1
    heading: DDDC of existing premises
    text: |
      Your DDDC for the year comes from the gas used at your premises in the year before.

      - **(a)** A winter period and a summer period are picked from the company's billing cycles. They are
        particular to your premises, and depend on its pattern of use and the data on hand.
      - **(b)** The winter period rests on the billing cycle that had the most heating degree days per day.
      - **(c)** The summer period is generally the July and August billing cycles. If only one of the two has
        valid data, that one is used. If July and August do not reflect your baseload (with gas air
        conditioning, for example), other months in which use does not depend on the cold may be used.
      - **(d)** Daily baseload = summer period use ÷ days in that period.
      - **(e)** Winter baseload = daily baseload × days in the winter period.
      - **(f)** Heat sensitive load = total winter period use − winter baseload.
      - **(g)** Heat sensitive factor = heat sensitive load ÷ the winter period's heating degree days.
      - **(h)** Peak heat sensitive load = heat sensitive factor × your pool group's heating degree days on
        the peak day.
      - **(i)** Initial design day capacity = peak heat sensitive load + daily baseload.
      - **(j)** The result is checked. Where the actual data gives an unacceptable result, estimates are used
        as needed.
      - **(k)** The initial design day capacities of a pool group's premises are added up and compared with
        the group's total DDDC before the recalculation. Both totals leave out any that are 3,000 Dth or more.
        All premises are then scaled in proportion, so that the new total equals the earlier one.
      - **(l)** Smaller premises are put in groups with similar initial design day capacities. Everyone in a
        group gets the same figure, which lies within the group's range. Larger customers each keep their own
        figure.
      - **(m)** The company may change your DDDC between yearly calculations if it finds that a change in your
        equipment, operations or use justifies it.
  - number: 13.3.2
    heading: DDDC of new premises
    text: |
      For new premises the company estimates the DDDC from its construction matrix.

      - **Homes:** the matrix looks at the dwelling's size, its type of construction, where it is and which
        gas appliances it has.
      - **Commercial premises:** the calculation uses the Btu rating of the gas equipment and how many hours
        it is expected to run on the peak day.

      After one year of service, the premises count as existing premises under 13.3.1.
  - number: 13.3.3
    heading: Meters that marketers read
    text: |
      If a marketer reads a meter and the company does not, the marketer must give the company the readings
      and the other customer information needed to calculate the DDDC.
  - number: 13.4
    heading: Allocating design day capability to marketers
    text: |
      Each month, in each primary pool, the company allocates designated design day capability to each
      marketer. The amount is the total DDDC of the premises that the marketer serves in that pool, counted on
      the 20th calendar day of the month before.

      So that this can be finished and posted in time, the company stops processing the month's switch orders
      (see [section 5.3](rules/service-charges#section-5-3)) at 3:00 a.m. on that 20th day. The same day, it
      posts each marketer's total allocated DDDC, by primary pool, on the
      [electronic bulletin board (EBB)](rules/bulletin-board). Only that marketer can see it.
  - number: 13.5
    heading: Allocating interstate transportation and storage
    text: |
      Each of the company's interstate transportation and storage services is allocated to marketers by
      primary pool, under these formulas and as 13.6 sets out.

      **13.5.1 Long term released capacity:** MALTA = LTMS × LTRC

      **13.5.2 Monthly released capacity:** MAMA = (MS × NAIS) − MALTA

      | Symbol | Meaning |
      |---|---|
      | MALTA | The long term released capacity allocated to the marketer |
      | LTMS | Its long term market share in the primary pool |
      | LTRC | The long term released capacity |
      | MAMA | The monthly released capacity allocated to the marketer |
      | MS | Its market share in the primary pool |
      | NAIS | The net available interstate services |

      The company keeps whatever part of these services is not tied to premises that a marketer serves. It
      posts each marketer's allocation on the EBB, where only that marketer can see it.
  - number: 13.6
    heading: Assigning interstate transportation and storage
    text: |
      The company assigns to a marketer what 13.5 allocates to it. It does so without discrimination, to meet
      the needs of firm customers. Each assignment is a prearranged deal under the capacity release procedures
      in the relevant pipeline's FERC gas tariff, and can be recalled under 13.17.

      **Rate.** An assigned service is priced at the maximum rate in the FERC gas tariff that applies. But if
      the regulatory approvals needed have been received, the rate is no higher than what the company was
      being charged on the date of the assignment.

      **Term.** An assignment runs for either:

      - **(a)** one month, and is made and takes effect on that month's first day; or
      - **(b)** seven months at first and 12 months after that. It takes effect on September 1, 2003, or on
        the first day of the month for which long term released capacity is calculated and released again
        under 13.5.1 and 13.6.1.

      **13.6.1** The company must release 50% of each of its long term net available interstate services under
      13.5.1. The release is for seven months at first and 12 months after that. It ends sooner if the
      interstate contract behind it expires or the capacity is recalled.

      **13.6.2** The company must release the rest of each net available interstate service month by month,
      under 13.5.2.
  - number: 13.7
    heading: Allocating interstate storage inventory
    text: |
      **13.7.1 Inventory that goes with assigned storage.** When 13.5 allocates part of an interstate storage
      service to a marketer, the company also allocates the stored gas that goes with that part's total
      capacity. It works out these allocations monthly, from the marketer's market share in each primary pool.
      This goes on until all of the service's capacity, apart from what the company keeps, has been allocated
      under 13.5. Each allocation is posted on the EBB, where only that marketer can see it.

      **13.7.2 CSS inventory above its target.** Each marketer has a right to an allocation of CSS inventory
      when the inventory is above these levels:

      | Date | Target level |
      |---|---:|
      | November 15 | 85% |
      | November 30 | 80% |
      | December 15 | 77% |
      | December 31 | 74% |
      | January 15 | 70% |
      | January 31 | 66% |
      | February 15 | 63% |
      | February 28 | 60% |
      | March 15 | 45% |
      | March 31 | 30% |

      The company allocates the gas above the target twice a month. It goes by the marketer's market share,
      for that month, of the CSS storage capacity that the company has released on SNG. Three days before each
      date, it posts on the EBB an estimate of what the marketer may get. On the date itself, it posts what is
      available to the marketer. Only that marketer can see either posting.
  - number: 13.8
    heading: Selling interstate storage inventory
    text: |
      **13.8.1 Inventory that goes with assigned storage.** The company sells, and each marketer buys, the
      inventory allocated to it under 13.7.

      - The sale goes on the marketer's firm distribution service statement for the month of the sale, and has
        the same due date as that service.
      - The price is the company's weighted average cost of the inventory on the date when the matching
        storage capacity is assigned. Assignments under 13.6 must start on the first day of a month, so that
        cost is taken to be the cost on the last day of the month before.

      **13.8.2 CSS inventory above its target.** Each marketer may choose to buy all or part of what 13.7.2
      allocates to it, and the company will sell it.

      - Within 3 days of the posted estimate, the marketer must tell the company how much it wants, if any.
      - The sale goes on the marketer's firm distribution service statement for the month of the sale, and has
        the same due date as that service. The marketer may pay in advance.
      - The price is the weighted average cost of the gas in the company's retained storage for the designated
        month.
      - The company transfers the gas that the marketer asked for through SNG's SONET Premier, and the
        marketer accepts it the same way.
  - number: 13.9
    heading: Allocating the company's peaking capacity
    text: |
      Each month, the company's peaking capacity in a primary pool is allocated to the marketers there that
      have not replaced it with someone else's peaking service:

      PeakA = MS × TPeak

      | Symbol | Meaning |
      |---|---|
      | PeakA | The marketer's peaking allocation |
      | MS | Its market share in the primary pool |
      | TPeak | The peaking capacity allocated to that pool |

      The company keeps whatever peaking capacity is not tied to premises that a marketer serves. It posts
      each marketer's allocation on the EBB, where only that marketer can see it.

      The commission's rules, regulations and orders govern replacing all or part of this allocation with
      someone else's peaking service.
  - number: 13.10
    heading: Allocating peaking inventory
    text: |
      In each primary pool, the company allocates to each marketer the company-owned peaking inventory that
      goes with its peaking capacity under 13.9. It works out these allocations monthly, from the marketer's
      market share in each primary pool, until 13.9 has allocated all the peaking capacity to marketers. Each
      allocation is posted on the EBB, where only that marketer can see it.
  - number: 13.11
    heading: Selling peaking inventory
    text: |
      The company sells, and each marketer buys, the peaking inventory allocated to it under 13.10.

      - The sale goes on the marketer's firm distribution service statement for the month of the sale, and has
        the same due date as that service.
      - The price is the company's weighted average cost of the inventory on the date when the matching
        peaking capacity is assigned. That assignment, under 13.10, must be made on the first day of a month,
        so the cost is taken to be the cost on the last day of the month before.
  - number: 13.12.1
    heading: Allocating FINSS daily call rights
    text: |
      Each marketer is allocated a maximum daily call under [Schedule FINSS](schedules/finss), for each
      primary pool, for the month:

      MMDC = FMDC × MS

      | Symbol | Meaning |
      |---|---|
      | MMDC | The marketer's maximum daily call in the primary pool |
      | FMDC | The FINSS maximum daily call in that pool |
      | MS | The marketer's market share in that pool |

      The company posts the allocation on the EBB, where only that marketer can see it.
  - number: 13.12.2
    heading: Allocating the FINSS gas availability volume
    text: |
      Each marketer is allocated a gas availability volume monthly.

      - **Each November 1:** GAV = TFGA × (MMDCAP ÷ FMDCAP)
      - **Each December 1, January 1, February 1 and March 1:** GAV = PMEGAV + TFGA × (MSSAPC − MSSAPP)

      | Symbol | Meaning |
      |---|---|
      | GAV | The marketer's gas availability volume |
      | TFGA | All the FINSS gas available |
      | MMDCAP | The marketer's maximum daily call across all primary pools |
      | FMDCAP | The FINSS maximum daily call across all primary pools |
      | PMEGAV | The marketer's gas availability volume at the end of last month |
      | MSSAPC | Its market share this month, in all the pools that apply, taken together |
      | MSSAPP | The same share last month |

      The company posts the allocation on the EBB, where only that marketer can see it.
  - number: 13.12.3
    heading: Allocating BPPSS daily deliverability
    text: |
      Each marketer is allocated part of the daily deliverability under [Schedule BPPSS](schedules/bppss)
      monthly:

      MDD = TDD × MS

      | Symbol | Meaning |
      |---|---|
      | MDD | The marketer's daily deliverability in the primary pool |
      | TDD | That pool's total daily deliverability |
      | MS | The marketer's market share in that pool |

      The company posts the allocation on the EBB, where only that marketer can see it.
  - number: 13.12.4
    heading: Allocating BPPSS peaking supply
    text: |
      Each marketer is allocated its peaking gas monthly:

      MPG = TAPS × (MDDAP ÷ TDDAP)

      | Symbol | Meaning |
      |---|---|
      | MPG | The marketer's peaking gas |
      | TAPS | All the peaking supply available |
      | MDDAP | The marketer's daily deliverability across all primary pools |
      | TDDAP | The total daily deliverability across all primary pools |

      The company posts the allocation on the EBB for that marketer to see.
  - number: 13.13
    heading: Reserved
    text: |
      Sections 13.13, 13.14 and 13.15 are reserved.
  - number: 13.16
    heading: Excess storage inventory
    text: |
      At each month's end, a marketer must not hold more gas in any assigned or allocated storage service than
      the capacity it is allocated in that service for the next month. Marketers should review their
      inventories, and adjust them as needed, between the calculation of next month's intrastate capacity
      allocation and the first day of that month.

      To correct its position, a marketer may:

      - use, trade or sell gas held in interstate pipeline storage that is directly assigned to it; or
      - trade or sell its LNG inventory, or set it against monthly imbalance volumes under
        [section 20](rules/balancing).

      **13.16.1 Excess in directly assigned storage.** A marketer may move what is in excess on the first of
      the month to the same pipeline's interruptible storage service, if there is room, under that pipeline's
      FERC-approved tariff.

      **13.16.2 Excess in peaking.** A marketer forfeits any peaking inventory that is in excess on the first
      of a month. The company uses it as system inventory.
  - number: 13.17
    heading: Recalling released capacity
    text: |
      Released capacity is recalled in these cases and no others:

      - **13.17.1** The commission issues an order with the approvals needed to release permanently all or
        part of the directly assigned Part 284 services. The recall is to carry out that release.
      - **13.17.2** An interstate pipeline that serves the company makes no-notice service to a marketer
        available on the company's system, and a recall is needed to put that service in place.
      - **13.17.3** In a force majeure event, the company decides on a recall to keep the distribution system
        operating soundly.
      - **13.17.4** On two or more gas days in a row, a marketer fails to schedule 100% of its customers'
        [daily supply requirement](rules/daily-requirement#section-15-1-2) (October through March), or 80% of
        it (April through September).
      - **13.17.5** A marketer stops meeting the security requirements of
        [section 3.21](rules/general-terms#section-3-21), or does not pay the company's or the pipeline's
        bills when they are due under section 3.22.
      - **13.17.6** A marketer files for bankruptcy.
      - **13.17.7** The commission issues an order that revokes the marketer's certificate of authority, or
        that otherwise tells the company to recall the capacity.
      - **13.17.8** The company decides on a recall because market shares have swung significantly, so that
        the marketer's monthly and long term released capacity together cannot serve its designated design day
        capability. Volumes tied to capacity that the company keeps for operations are not counted.
      - **13.17.9** A marketer's total market share in the primary pool is below the long term released
        capacity allocated to it.
      - **13.17.10** A marketer breaks the limits in 13.19.
      - **13.17.11** A recall is needed to obey a commission order under O.C.G.A. § 46-2-91.
  - number: 13.18
    heading: What happens to recalled capacity
    text: |
      Capacity recalled under 13.17 is released again as follows.

      **13.18.1** After a recall under 13.17.1, 13.17.2 or 13.17.3, the company promptly releases the capacity
      to all marketers. What it recalls depends on the case:

      | Case | What is recalled |
      |---|---|
      | 13.17.1 | All or part of the long term released capacity, before any monthly released capacity |
      | 13.17.2 | All monthly and all long term released capacity |
      | 13.17.3 | All or part of the monthly released capacity, before any long term released capacity |

      **13.18.2** Under 13.17.4 through 13.17.7, 13.17.10 and 13.17.11, the company recalls all of the long
      term and monthly released capacity. What it takes from a marketer is promptly released to the interim
      pooler or poolers, unless a commission order directs otherwise.

      **13.18.3** Under 13.17.8 and 13.17.9, the long term released capacity taken from a marketer is promptly
      allocated again and released as monthly released capacity.

      **13.18.4** Long term released capacity is recalled:

      - **(a)** from every marketer, under 13.17.1 through 13.17.3 and 13.17.11; and
      - **(b)** only from the marketer affected, under 13.17.4 through 13.17.10.
  - number: 13.19
    heading: Limits on released capacity
    text: |
      This capacity was obtained so that Georgia's retail customers would have gas, and marketers get it for
      that same purpose. As a condition of receiving it, they must keep to these limits, as well as any others
      that apply.

      - **13.19.1** A marketer must not divert released capacity from its retail customers if it is needed to
        serve them.
      - **13.19.2** Every agreement that trades, assigns, sells or otherwise passes on the capacity must
        preserve the company's right to recall it under 13.17.
      - **13.19.3** A marketer that sells, trades or otherwise hands over some or all of its customers to
        another marketer must release the same percentage of its released capacity to that marketer.
      - **13.19.4** Every agreement that trades, assigns, sells or otherwise passes on the capacity must let
        the marketer recall it:
          - **13.19.4.1** if the marketer needs it to serve its customers;
          - **13.19.4.2** if a recall is needed to comply with 13.19.3; or
          - **13.19.4.3** if the commission orders the marketer to recall it, or a recall is needed to obey
            any commission order, such as one under O.C.G.A. § 46-2-71.
notes:
  - kind: reading
    title: Date of section 13
    text: |
      Only one sheet of this section shows its number and date in the filed copy: Sheet 13.12, effective
      September 1, 2003, which follows the text of 13.16. The other sheets may be later, so we date the section as a whole
      January 1, 2022, the latest effective date in the book.
  - kind: misprint
    title: Two cross-references in section 13
    text: |
      Section 13.6.1 says that capacity is recalled under 13.16, which is about excess inventory. We read
      13.17, as 13.2.4 and 13.6 have it. Section 13.16 points to 13.3 for the monthly allocation of intrastate
      capacity. We read 13.4.
  - kind: misprint
    title: FINNS for FINSS in 13.12.1
    text: |
      The heading of 13.12.1 reads "FINNS". We read FINSS, as in the text beneath it.
  - kind: conflict
    title: Two statute numbers for commission orders
    text: |
      Section 13.17.11 cites O.C.G.A. § 46-2-91 for a commission order that calls for a recall, while
      13.19.4.3 cites § 46-2-71. One may be a misprint. We give each as printed.
  - kind: reading
    title: Terms and figures that section 13 does not give
    text: |
      The filed copy does not spell out "CSS", a storage service on Southern Natural Gas (SNG). Nor does it
      print what a final DDDC depends on: each pool group's peak day degree days, the yearly scaling, the
      groups of smaller premises and the construction matrix.
calculators:
  - id: dddc
    kind: worksheet
    title: Estimate your DDDC
    text: |
      This follows steps (d) to (i) of 13.3.1. The company then checks the result, scales it across your pool
      group and groups smaller premises, so the DDDC on your bill can differ. If winter use is below the
      baseload, we count no heat sensitive load. We round the answer to three decimal places. The degree
      days in the example are made up.
    inputs:
      summer_use:
        label: Gas used in the summer period
        type: quantity
        unit: therm
        help: Usually last year's July and August bills, added together.
      summer_days: {label: Days in the summer period, type: count, min: 1, help: The days that those bills cover.}
      winter_use:
        label: Gas used in the winter period
        type: quantity
        unit: therm
        help: From the bill for last winter's coldest billing cycle.
      winter_days: {label: Days in the winter period, type: count, min: 1, help: The days that this bill covers.}
      winter_degree_days:
        label: Heating degree days in the winter period
        type: number
        min: 1
        help: The total for the days on that bill. Ask the company, or use local weather records.
      peak_degree_days:
        label: Heating degree days on the peak day
        type: number
        help: The figure for your pool group. The tariff does not print it, so ask the company.
    steps:
      - {id: daily_baseload, label: Daily baseload, unit: therm, formula: summer_use / summer_days}
      - {id: winter_baseload, label: Winter baseload, unit: therm, formula: daily_baseload * winter_days}
      - id: heat_load
        label: Heat sensitive load
        unit: therm
        formula: max(0, winter_use - winter_baseload)
      - id: heat_factor
        label: Heat sensitive factor, for each degree day
        unit: therm
        formula: heat_load / winter_degree_days
      - {id: peak_load, label: Peak heat sensitive load, unit: therm, formula: heat_factor * peak_degree_days}
      - id: capacity
        label: Initial design day capacity
        unit: Dth
        formula: (peak_load + daily_baseload) / 10
        round: 3
  - id: released_capacity
    kind: worksheet
    title: A marketer's released capacity
    text: The formulas of 13.5, for one interstate service in one primary pool. The example is made up.
    inputs:
      long_term_share:
        label: Long term market share
        type: percent
        max: 100
        help: Your share of the pool when long term capacity was last allocated, usually on April 1.
      long_term_capacity:
        label: Long term released capacity
        type: quantity
        unit: Dth
        help: The total for the pool. Ask the company.
      market_share:
        label: Market share this month
        type: percent
        max: 100
        help: Your customers' DDDC divided by the pool's designated design day capability.
      net_available:
        label: Net available interstate service
        type: quantity
        unit: Dth
        help: The total for the pool. Ask the company.
    steps:
      - id: long_term
        label: Your long term released capacity
        unit: Dth
        formula: long_term_share * long_term_capacity
      - id: monthly
        label: Your monthly released capacity
        unit: Dth
        formula: market_share * net_available - long_term
  - id: pool_share
    kind: worksheet
    title: A marketer's peaking capacity, daily call or deliverability
    text: Sections 13.9, 13.12.1 and 13.12.3 use the same formula, for one primary pool. The example is made up.
    inputs:
      pool_total:
        label: Total for the pool
        type: quantity
        unit: Dth
        help: Its peaking capacity, FINSS maximum daily call or BPPSS daily deliverability.
      market_share:
        label: Market share this month
        type: percent
        max: 100
        help: Your customers' DDDC divided by the pool's designated design day capability.
    steps:
      - {id: allocation, label: Your allocation, unit: Dth, formula: pool_total * market_share}
  - id: gas_share
    kind: worksheet
    title: A marketer's FINSS gas on November 1, or its BPPSS gas
    text: Section 13.12.4 and the first formula of 13.12.2 work the same way. The example is made up.
    inputs:
      available: {label: Gas available to all marketers, type: quantity, unit: Dth, help: All the FINSS gas or BPPSS peaking supply.}
      yours: {label: Daily amount allocated to you, type: quantity, unit: Dth, help: Your maximum daily call or daily deliverability in all primary pools.}
      everyone: {label: Total daily amount, type: quantity, unit: Dth, help: The same figure for the whole service.}
    limits:
      - {input: yours, ceiling: everyone, reason: Your allocation is part of the total.}
    steps:
      - {id: allocation, label: Your gas, unit: Dth, formula: available * yours / everyone}
  - id: later_finss_gas
    kind: worksheet
    title: A marketer's FINSS gas from December to March
    text: The second formula of 13.12.2, for the first day of the month. The example is made up.
    inputs:
      remaining: {label: Gas availability volume at the end of last month, type: quantity, unit: Dth}
      available: {label: Total FINSS gas available, type: quantity, unit: Dth}
      share_now: {label: Market share this month, type: percent, max: 100, help: In all the pools that apply.}
      share_before: {label: Market share last month, type: percent, max: 100, help: In the same pools.}
    steps:
      - {id: volume, label: Your gas availability volume, unit: Dth, formula: remaining + available * (share_now - share_before)}

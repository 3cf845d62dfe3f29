title: Definitions
code: Section 1
summary: What the tariff means by marketer, pooler, firm service, dekatherm and its other terms.
keywords: [glossary, DDDC, meaning, abbreviations, marketer, therm, dekatherm, Dth, Btu, citygate]
part: Terms of service
order: 1
sheets:
  - {part: Terms of Service}
sections:
  - heading: Where these meanings apply
    text: |
      These meanings hold throughout the tariff. A term used only in one provision is defined there, and for
      that provision its meaning may differ from the one here. The rules and regulations have
      [more definitions](rules/rule-definitions).
  - number: 1.1
    heading: Aggregate pool
    text: |
      One or more primary pools, as the company designates them. See [designated pools](rules/pools).
  - number: 1.2
    heading: Allowable investment
    text: |
      What the company may spend on extending or enlarging mains, service lines and meters to connect
      customers, with the applicant paying nothing toward it. It comes on top of the first 125 feet of main
      and service line that the company supplies under [Rule 7](rules/residential-extensions) and
      [Rule 8](rules/nonresidential-extensions).
  - number: 1.3
    heading: Ancillary service
    text: |
      A service that supports receiving or delivering gas. Storage, balancing, peaking and customer service
      are examples; there may be others.
  - number: 1.4
    heading: Applicant
    text: |
      A person who asks the company for a gas service.
  - number: 1.5
    heading: Auxiliary or incidental uses of gas
    text: |
      Use so small that it is under an adjusted dedicated design day capacity of 0.043 Dth.
  - number: 1.6
    heading: Basic pool
    text: |
      A part of the company's territory, designated by the company, whose retail customers are supplied from
      one or more delivery points on one or more interstate pipelines.
  - number: 1.7
    heading: Billing unit
    text: |
      The count of active units, whether they stand alone or sit behind a master meter. Each billing unit
      brings one service charge.
  - number: 1.8
    heading: Btu
    text: |
      A British thermal unit, measured dry, at 14.73 PSIA and 60°F.
  - number: 1.9
    heading: Business day
    text: |
      Monday, Tuesday, Wednesday, Thursday or Friday, unless it is a holiday that the company observes.
  - number: 1.10
    heading: Capacity trade
    text: |
      An agreement in which a marketer that holds FD-1 service capacity trades it to another pooler. See
      [capacity trading](rules/capacity-trading).
  - number: 1.11
    heading: Citygate or delivery point
    text: |
      A place where an interstate pipeline's facilities connect to the company's.
  - number: 1.12
    heading: Commercial service
    text: |
      Service to a customer whose main business is selling goods or services, other than manufacturing or
      generating electricity. It also covers institutions, and departments and agencies of local, state and
      federal government.
  - number: 1.13
    heading: Commission
    text: |
      Georgia's Public Service Commission.
  - number: 1.14
    heading: Commodity sales service
    text: |
      Selling the gas itself, without any distribution or ancillary service.
  - number: 1.15
    heading: Company
    text: |
      Atlanta Gas Light Company.
  - number: 1.16
    heading: Company's interstate transportation and storage services
    text: |
      The firm transportation and storage that the company has contracted for with interstate pipelines and
      assigns directly to marketers under the tariff.
  - number: 1.17
    heading: Customer
    text: |
      Anyone who is either a direct customer (1.32) or a system customer (1.89).
  - number: 1.18
    heading: Customer class
    text: |
      The three classes of service for firm customers: residential, small commercial and small industrial.
  - number: 1.19
    heading: Customer projected usage
    text: |
      For each premises:

      base load + (heat sensitive factor × forecast heating degree days × scaling factor)

      The base load and the heat sensitive factor are those found for the premises in the latest approved DDDC
      recalculation.
  - number: 1.20
    heading: Customer service
    text: |
      A task involved in serving a retail customer. Billing, reading meters, and turning gas on and off are
      examples; there may be others.
  - number: 1.21
    heading: Customer assignment
    text: |
      The process in O.C.G.A. § 46-4-156(e) that hands customers to marketers at random. It applies to a
      primary pool's firm retail direct customers who have no contract with a marketer for firm distribution
      service.
  - number: 1.22
    heading: Daily deliverability
    text: |
      The most gas a day to which a marketer has no-notice rights under [Schedule BPPSS](schedules/bppss),
      from December through March.
  - number: 1.23
    heading: Daily index cost of gas
    text: |
      The wellhead price, per Dth, of gas that can be delivered to a relevant pipeline on a given day. Unless
      the commission directs otherwise, it is that day's price for gas delivered into that pipeline, taken
      from *S&P Global Platts Gas Daily*. Use the first issue after the date of the transaction, the table
      "Final Daily Price Survey – Platts Locations" and its "Midpoint" column.

      | Pipeline | Price location |
      |---|---|
      | Transco | Transco, Zone 3 |
      | Southern Natural | Southern Natural, La. |

      If a publication or price location is dropped, or no longer appears in this format, the company must
      tell the commission and name another publication or format. The replacement applies from that notice,
      unless the commission directs otherwise.
  - number: 1.24
    heading: Daily supply requirement (DSR)
    text: |
      The least gas that a marketer must tender to a primary pool, over one or more interstate pipelines, to
      cover its share of that pool's firm requirements. See [15.1.2](rules/daily-requirement#section-15-1-2).
  - number: 1.25
    heading: Day
    text: |
      24 hours in a row, starting at 10:00 a.m. Eastern clock time.
  - number: 1.26
    heading: Dekatherm (Dt or Dth)
    text: |
      10 therms, which is one million Btu (1 MMBtu).
  - number: 1.27
    heading: Designated design day capability
    text: |
      How much gas the company's intrastate facilities can physically deliver.
  - number: 1.28
    heading: Dedicated design day capacity (DDDC)
    text: |
      The greatest firm daily delivery capacity that the company sets aside for a particular premises.
      [Section 13.3](rules/capacity-allocation#section-13-3) says how it is worked out.
  - number: 1.29
    heading: Demand mismatch
    text: |
      A mismatch in which retail customers in one or more pools are expected to want more gas than either the
      company's expected supply or its capacity there.
  - number: 1.30
    heading: Designated firm volumes
    text: |
      The gas that a marketer schedules into a pool and marks for delivery to firm retail customers.
  - number: 1.31
    heading: Designated interruptible volumes
    text: |
      The gas that a pooler schedules into a pool and marks for delivery to interruptible retail customers. If
      the pooler is not a marketer, this is all the gas it schedules.
  - number: 1.32
    heading: Direct customer
    text: |
      Anyone who buys a gas service straight from the company. That includes a retail customer and a pooler.
  - number: 1.33
    heading: Distribution service
    text: |
      Delivering gas through the company's intrastate facilities, whoever holds title to the gas. The company
      may do so directly or on a pooler's behalf.
  - number: 1.34
    heading: Electing distribution company
    text: |
      A gas company that chooses to come under the Natural Gas Competition and Deregulation Act and meets the
      requirements of O.C.G.A. § 46-4-154.
  - number: 1.35
    heading: Electronic bulletin board (EBB)
    text: |
      An interactive electronic system where parties can, among other things, see information about gas,
      nominate, bid and get confirmations. See [section 22](rules/bulletin-board).
  - number: 1.36
    heading: ERC rider
    text: |
      The [Environmental Response Cost Rider](riders/environmental-response). The commission ordered it in
      Docket No. 4167-U for service from October 1, 1992. The term takes in later amendments that the
      commission approves.
  - number: 1.37
    heading: Estimated annual revenues
    text: |
      The sum of the customer charge and the dedicated design day capacity charge. The capacity charge rests
      in the end on engineering estimates of the load at the premises.
  - number: 1.38
    heading: FERC
    text: |
      The Federal Energy Regulatory Commission.
  - number: 1.39
    heading: Firm customer
    text: |
      A customer who buys a firm gas service.
  - number: 1.40
    heading: Firm
    text: |
      Describes a gas service that is not normally open to being interrupted or curtailed.
  - number: 1.41
    heading: Firm commodity sales service
    text: |
      A commodity sales service that is firm.
  - number: 1.42
    heading: Fiscal year
    text: |
      The twelve months from the first day of January through the last day of December.
  - number: 1.43
    heading: Force majeure
    text: |
      Has the meaning given in [Rule 12](rules/force-majeure).
  - number: 1.44
    heading: FR rider
    text: |
      The [Franchise Recovery Rider](riders/franchise-recovery). The commission ordered it in Docket No.
      3333-U for service from October 1, 1982. The term takes in later amendments that the commission
      approves.
  - number: 1.45
    heading: FT
    text: |
      Firm transportation under a relevant pipeline's FERC-approved tariff.
  - number: 1.46
    heading: Fuel
    text: |
      Any charge, or any cut in the volume delivered, that whoever moves the gas imposes for moving it.
  - number: 1.47
    heading: Gas or natural gas
    text: |
      A gaseous mixture, mostly methane, made up of hydrocarbons alone or of hydrocarbons and gases that do
      not burn.
  - number: 1.48
    heading: Gas availability volume
    text: |
      How much company-owned gas is available to a marketer, by nomination, on a given day under
      [Schedule FINSS](schedules/finss).
  - number: 1.49
    heading: Gas service
    text: |
      Any service offered that has to do with delivering or selling gas.
  - number: 1.50
    heading: Imbalance
    text: |
      The gap at any time, positive or negative, between two volumes: the gas received into a pool by or for a
      pooler (counting MARS and LNG), and the gas that the company delivered from that pool for the pooler.
  - number: 1.51
    heading: Industrial service
    text: |
      Service to a retail customer whose main business is a process that creates raw or unfinished materials
      or turns them into another form or product. Generating electricity counts.
  - number: 1.52
    heading: Interruptible customer
    text: |
      A customer who buys an interruptible gas service.
  - number: 1.53
    heading: Interruptible schedule
    text: |
      Any company rate schedule or contract for interruptible gas service.
  - number: 1.54
    heading: Interruptible
    text: |
      Describes a gas service that can be interrupted or curtailed.
  - number: 1.55
    heading: Liquefaction supply requirement (LSR)
    text: |
      The least gas that a marketer must tender to a primary pool, over one or more interstate pipelines, to
      cover its share of what that pool's LNG plants need for liquefaction. See
      [15.1.3](rules/daily-requirement#section-15-1-3).
  - number: 1.56
    heading: LNG
    text: |
      Liquefied natural gas.
  - number: 1.57
    heading: LNG customer
    text: |
      A customer who buys LNG to be used in Georgia, or else to be used in the United States as fuel for
      vehicles or another end use. Once loaded into a tanker under [Schedule LDTS](schedules/ldts), the LNG
      must not be vaporized to travel on by pipeline.
  - number: 1.58
    heading: LT rider
    text: |
      The [Local Tax Adjustment Rider](riders/local-tax). The commission ordered it for service from February
      27, 1989. The term takes in later amendments that the commission approves.
  - number: 1.59
    heading: Main
    text: |
      A gas pipe that feeds service lines. Those are pipes of the same size or smaller that serve premises.
  - number: 1.60
    heading: Marketer
    text: |
      Anyone who holds the commission's certificate to provide firm commodity sales service or distribution
      service under O.C.G.A. § 46-4-153, or the ancillary services that go with them.
  - number: 1.61
    heading: Marketer accessible retained storage (MARS)
    text: |
      Storage on one or more interstate pipelines that the company keeps, and lets a marketer draw on to meet
      its marketer firm obligation.
  - number: 1.62
    heading: Marketer's consumption market share
    text: |
      One marketer's projected usage in a primary pool, divided by the projected usage of all marketers in
      that pool.
  - number: 1.63
    heading: Marketer firm obligation (MFO)
    text: |
      The estimate of the daily firm requirements that a marketer must serve in a pool. See
      [15.1.1](rules/daily-requirement#section-15-1-1).
  - number: 1.64
    heading: Marketer's projected usage
    text: |
      The total customer projected usage of the premises that a marketer served in a primary pool on the 20th
      calendar day of the month before.
  - number: 1.65
    heading: Marketer's market share
    text: |
      The total dedicated design day capacity of the premises that a marketer serves in a primary pool,
      divided by that pool's designated design day capability.
  - number: 1.66
    heading: Maximum daily call
    text: |
      The most company-owned gas that a marketer may nominate for one day under
      [Schedule FINSS](schedules/finss), from November through March.
  - number: 1.67
    heading: Mismatch
    text: |
      A case in which the expected demand of retail customers in one or more pools will not line up with
      either the expected gas supply or the company's capacity there.
  - number: 1.68
    heading: Mismatch order
    text: |
      The company's order that poolers take the action it specifies, because it expects a demand mismatch or a
      supply mismatch in one or more named pools. See [17.1](rules/operations#section-17-1).
  - number: 1.69
    heading: Month
    text: |
      The time from the first day of one calendar month until the first day of the next begins.
  - number: 1.70
    heading: Peaking gas
    text: |
      How much company-owned gas one marketer can have on a given day under [Schedule BPPSS](schedules/bppss).
  - number: 1.71
    heading: Peaking supply
    text: |
      How much company-owned peaking gas all marketers together can have on a given day under
      [Schedule BPPSS](schedules/bppss).
  - number: 1.72
    heading: Person
    text: |
      An individual, firm, partnership, association, company, or public or private corporation.
  - number: 1.73
    heading: Pipeline capacity allocation (PCA)
    text: |
      All the firm transportation and storage delivery capacity on interstate pipelines that the company
      allocates to a marketer, minus the PPS allocated to that marketer.
  - number: 1.74
    heading: Pipeline peaking service (PPS)
    text: |
      The maximum daily withdrawal quantities, added together, that the company allocates to a marketer from
      its peaking service contracts with interstate pipelines or their affiliates.
  - number: 1.75
    heading: Pooler
    text: |
      Someone whom one or more retail customers have engaged to get their gas to the company's citygate. A
      pooler can be a marketer, or any other person who is a producer, a broker, a retail customer or a group
      of retail customers.

      The word also covers a marketer or anyone else whom an LNG customer has engaged to take charge of
      selling and delivering LNG to it.
  - number: 1.76
    heading: Pool
    text: |
      A pool of any kind: aggregate, basic or primary.
  - number: 1.77
    heading: Pools
    text: |
      One or more pools of any kind: aggregate, basic or primary.
  - number: 1.78
    heading: Premises
    text: |
      A lot or tract of land that has on it a residence, building, structure or other facility with a
      particular set of gas appliances.
  - number: 1.79
    heading: Primary pool or delivery group
    text: |
      One or more basic pools, as the company designates them. See [designated pools](rules/pools).
  - number: 1.80
    heading: PSIA
    text: |
      Absolute pressure, in pounds per square inch.
  - number: 1.81
    heading: PSIG
    text: |
      Gauge pressure, in pounds per square inch.
  - number: 1.82
    heading: Regulating equipment
    text: |
      The regulators, piping, fittings and all other equipment needed to regulate a gas service.
  - number: 1.83
    heading: Relevant pipeline
    text: |
      An interstate pipeline company that carries gas to a citygate for delivery over the company's system to
      a particular retail customer. It also means one that feasibly could do so, in the company's sole
      judgment.
  - number: 1.84
    heading: Residence
    text: |
      A structure that people live in, such as a house or an apartment building.
  - number: 1.85
    heading: Residential service
    text: |
      Service to a customer at a residence for ordinary household needs. Examples are cooking, hot water,
      central or space heating, air conditioning, refrigeration and lighting.
  - number: 1.86
    heading: Retail customer or retail purchaser
    text: |
      A customer who buys commodity sales service or distribution service in order to use the gas, not to
      resell it.
  - number: 1.87
    heading: Service month
    text: |
      A month in which a customer gets service under some provision of the tariff.
  - number: 1.88
    heading: SNG or Southern
    text: |
      Southern Natural Gas Company.
  - number: 1.89
    heading: System customer
    text: |
      Anyone who buys a gas service from a pooler by way of the company's intrastate facilities.
  - number: 1.90
    heading: Supply mismatch
    text: |
      A mismatch in which more gas is expected to reach one or more pools than the retail customers there are
      expected to want.
  - number: 1.91
    heading: Tariff
    text: |
      Everything that the commission has approved for the company's gas service in its rate schedules, its
      terms of service, and its rules and regulations.
  - number: 1.92
    heading: Tennessee Pipeline
    text: |
      Tennessee Gas Pipeline Company.
  - number: 1.93
    heading: Therm
    text: |
      100,000 Btu.
  - number: 1.94
    heading: Transco
    text: |
      Transcontinental Gas Pipe Line Corporation.
  - number: 1.95
    heading: Volumetric surcharges
    text: |
      Every charge and surcharge that a relevant pipeline's rate recovers by volume and lists apart from that
      rate's basic charges for demand, commodity, injection, withdrawal or other storage.

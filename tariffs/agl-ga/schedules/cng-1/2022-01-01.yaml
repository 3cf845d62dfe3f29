title: Special natural gas vehicle delivery service
code: CNG-1
summary: For stations that sell compressed natural gas as vehicle fuel, using equipment that the company owns.
keywords: [CNG station, compressed natural gas, equipment usage fee, EUF]
order: 90
sheets:
  - {part: Rate CNG-1}
base: [g-11, g-12]
eligibility:
  customers: [commercial]
  only_for: fueling stations whose equipment the Universal Service Fund paid for, wholly or partly
  conditions:
    - You sign a contract, and meet any yearly minimum usage that the company sets.
    - The company has delivery capacity left after serving its other customers.
figures:
  equipment_rate: {label: Yearly share of the equipment's cost, value: 10%}
quantities:
  utilization:
    label: Utilization percentage (UP)
    unit: "%"
    formula: average_daily_use / daily_capacity
  customer_share:
    label: Customer investment percentage (CIP)
    unit: "%"
    formula: if(customer_payment > 0, customer_payment / equipment_cost, 0)
limits:
  - {input: customer_payment, ceiling: equipment_cost, reason: Your payment is part of the installed cost.}
charges:
  - id: maintenance
    kind: fixed
    label: Operations and maintenance
    formula: maintenance_charge
    leaves_out: the operations and maintenance charge
  - id: equipment_fee
    kind: fixed
    label: Equipment usage fee
    formula: equipment_cost * equipment_rate * utilization * (1 - customer_share) / 12
    round: 2
  - id: stride
    kind: fixed
    label: STRIDE surcharge
    group: adjustments
    formula: stride_surcharge
    leaves_out: any STRIDE surcharge
sections:
  - number: 1
    heading: Who can take it
    text: |
      It is for a commercial fueling business that sells gas to power motor vehicles. All of these must be true:

      - You sell through facilities that the company owns.
      - The Universal Service Fund paid for all or part of them, under O.C.G.A. § 46-4-161.
      - The company first delivers the gas into equipment that compresses it for you.
      - You sign a contract for this schedule.
      - The company has delivery capacity beyond what its other customers then need.

      The company may make a minimum yearly usage a condition of service.
  - number: 2.1
    heading: Delivery rate
    text: |
      A commercial customer that sells compressed natural gas (CNG) to the public as vehicle fuel pays all the charges that apply under [general gas delivery service](schedules/g-11). You pay a twelfth of the yearly charges each month.
  - number: 2.2
    heading: Operations and maintenance charge
    text: |
      The company passes on what it costs to run the CNG equipment at each station. The charge rests on the estimated or actual cost, for the coming period, of labor, recommended maintenance, repairs and electricity. It is a flat monthly fee. At least once a year it is trued up to collect all the actual expenses of the period before.
  - number: 2.3
    heading: Equipment usage fee
    text: |
      This yearly fee (EUF) is billed in 12 equal monthly installments. It starts from {{ equipment_rate }} of the equipment's actual cost. It is then adjusted for how fully the station is used in the current period, and for the capital you put in. For each station:

      **EUF = equipment cost × {{ equipment_rate }} × UP × (1 − CIP)**

      | Term | Meaning |
      |---|---|
      | Equipment cost | The total installed cost of the CNG equipment |
      | UP, the utilization percentage | Average daily usage in the last meter reading cycle, divided by what the equipment can deliver in an 8-hour day |
      | CIP, the customer investment percentage | What the approved project applicant paid toward the equipment, divided by its total cost |
  - number: 3
    heading: Minimum monthly bill
    text: |
      You pay at least a twelfth of each of these: the yearly customer, capacity, peaking and meter reading charges, the STRIDE surcharge and the equipment usage fee. To that is added the whole monthly operations and maintenance charge in your service agreement.
  - number: 4
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The [load control provisions](rules/load-control) are among those that apply.
notes:
  - kind: reading
    title: Which schedule it builds on
    text: >
      Section 2.1 names general gas delivery service with no code. We use G-11 with its riders, and offer G-12 for
      a station large enough to need it.
  - kind: reading
    title: The equipment usage fee for one month
    text: >
      The installments are called equal, yet utilization comes from the last meter reading cycle. We work out the
      yearly fee from the usage you enter and bill a twelfth. The tariff does not cap utilization at 100%, and
      neither do we.
  - kind: conflict
    title: The STRIDE surcharge has no rate
    text: >
      Section 3 counts a STRIDE surcharge in the minimum bill, but the filed copy neither defines nor prices it.
      The calculator adds it only if you enter it.

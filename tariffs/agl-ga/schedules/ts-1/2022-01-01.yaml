title: General gas transportation service
code: TS-1
summary: For owners of gas produced in Georgia, such as landfill gas, who send it to an interstate pipeline or sell it for resale.
keywords: [local gas, landfill gas, renewable natural gas, RNG, producer, sale for resale]
order: 110
sheets:
  - {part: Summary Rate Sheet, number: 1.4, revision: 3}
  - {part: Rate TS-1}
unit: Dth
eligibility:
  customers: [supplier]
  only_for: moving or reselling pipeline-quality gas produced in Georgia
  conditions:
    - You own the gas or act for its owner.
    - You sign a transportation service agreement.
fees:
  application:
    label: Application for a negotiated transportation contract
    amount: $2,500.00
    note: Paid once if TS-1 and TS-2 service are negotiated together in one contract.
quantities:
  highest_day:
    label: Highest day's volume
    unit: Dth
    formula: if(first(highest(past_peak_days), 0) > peak_day, highest(past_peak_days), peak_day)
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    by: highest_day
    bands:
      - below: 1,000 Dth
        rate: $579.00/month
      - up_to: 5,000 Dth
        rate: $1,158.01/month
      - up_to: 10,000 Dth
        rate: $1,743.90/month
      - rate: $2,906.52/month
  - id: delivery
    kind: per-unit
    label: Transportation
    by: destination
    rate: {resale: $0.13/Dth, pipeline: $0.28/Dth}
notices:
  - The customer charge follows your highest day in the last twelve months. Months that you do not enter are not counted.
leaves_out:
  - the gas itself, which you supply
sections:
  - number: 1
    heading: Who can take it
    text: |
      Anyone can who contracts with the company to transport local gas. The gas must meet this schedule's eligibility and quality criteria, and the conditions below apply.
  - number: 2
    heading: What the company does
    text: |
      It carries local gas, on a firm basis, from a receipt point to a delivery point. Or it facilitates the sale of local gas for resale at a receipt point.
  - number: 3
    heading: Definitions
    text: |
      These add to the tariff's [general definitions](rules/definitions).

      - **(a) Transportation customer:** someone who owns local gas, or acts for its owner, and signs a transportation service agreement to move it on the company's system.
      - **(b) Sale for resale customer:** someone who owns local gas, or acts for its owner, and wants to sell it to a marketer or pooler at a receipt point.
      - **(c) Receipt point:** the place on the system where you hand over local gas, either to be carried to a delivery point or to be sold for resale to a marketer or pooler in Georgia. The company alone chooses it.
      - **(d) Delivery point:** the place where the company's system connects to an interstate pipeline.
      - **(e) Sale for resale:** unless your agreement says otherwise, you may have local gas brought to a receipt point and sold there to a marketer or pooler, to serve Georgia customers.
      - **(f) Local gas** must meet the company's gas quality specifications. It is (1) gas produced in Georgia at a landfill or from natural underground strata, (2) liquefied natural gas vaporized in Georgia, or (3) any other form of gas that is or may be produced in Georgia.
      - **(g) Local gas quality** means the same as [gas quality](rules/general-terms#section-3-15) in the general terms.
      - **(h) Non-conforming gas:** any gas that fails the company's specifications for gas quality or local gas quality.
  - number: 4
    heading: Charges
    text: |
      There are three, as the Summary Rate Sheet in force gives them.

      1. **Application fee:** {{ application }} for a negotiated contract. You pay it only once for a contract that covers both TS-1 and [TS-2](schedules/ts-2), if the two are negotiated at the same time.
      2. **Monthly customer charge.** It starts from the highest daily volume estimated in your agreement. After that it follows your highest day, counting this month and the eleven before it.
      3. **Transportation rate:** **(a)** {{ delivery.resale }} for a sale for resale at a receipt point, or **(b)** {{ delivery.pipeline }} for gas carried to a delivery point.
  - number: 5
    heading: Billing
    text: |
      You are billed monthly, and the bill is due when you receive it.
  - number: 6
    heading: Minimum monthly bill
    text: |
      While your agreement lasts, you pay at least the customer charge, plus taxes.
  - number: 7
    heading: Conditions of service
    text: |
      **(a)** All applicable laws and orders govern this service, as does the tariff.

      **(b)** You and the company must sign a transportation service agreement.

      **(c)** You must apply in writing and include the application fee. There is no fee to extend or renew an agreement. There is one when you apply to amend it substantially.

      **(d)** The company need not build anything for you at its own expense. If serving you takes new or altered facilities, you must sign a construction contract, which may be part of your agreement. You must pay all their costs, including those for storage, distribution and metering. This holds for both transportation and sale for resale customers.

      **(e) Lost and unaccounted-for gas.**

      - **a.** The company reduces the gas metered at the receipt point by the loss percentage it assigns to [interruptible customers](schedules/id#section-4). It delivers the rest, counted in therms, to the delivery point. The reduction stands for gas used or lost in giving the service.
      - **b.** Nothing is taken from gas sold to a marketer or pooler at a receipt point.

      **(f)** You must balance the gas you deliver with the gas scheduled for delivery. If you do not, you may owe penalties, incentive fees and other charges, under the [balancing rules](rules/balancing) for marketers and poolers.

      **(g)** When you sign, the company may require a deposit equal to the estimated charges for your first two full months. The agreement must state the deposit's terms.

      **(h)** If you cannot warrant that all the gas will be consumed in Georgia, the service counts as interstate. It is then given under authority from the Federal Energy Regulatory Commission (FERC), and follows the Statement of Operating Conditions that the company has filed there.
  - number: 8
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission applies to this schedule, now or later.
notes:
  - kind: misprint
    title: Words missing from the customer charge
    text: >
      On Summary Rate Sheet 1.4 the sentence that picks the band breaks off at "and in subsequent". We read it as
      using the agreement's estimate at first, and in later months the highest day of that month and the eleven
      before it.
  - kind: reading
    title: A day between two bands
    text: >
      One band ends at 5,000 Dth and the next starts at 5,001. We put anything over 5,000 in the higher band.
  - kind: reading
    title: Which volume is billed
    text: >
      The tariff does not say whether the transportation rate falls on the gas received or on what is left after
      losses. We bill the usage you enter, which we take to be the volume metered at the receipt point.
  - kind: reading
    title: The date of this page
    text: >
      Summary Rate Sheet 1.4 keeps its revision number but not its date, and the schedule's own sheets keep neither. We use January 1, 2022, the latest date in the filed copy. The wording may be older.

title: Special gas transportation service
code: TS-2
summary: For owners of Georgia-produced gas that fails the company's quality standards and must travel in its own dedicated pipes.
keywords: [non-conforming gas, raw landfill gas, dedicated pipeline]
order: 120
sheets:
  - {part: Summary Rate Sheet, number: 1.4, revision: 3}
  - {part: Rate TS-2}
unit: therm
eligibility:
  customers: [supplier]
  only_for: moving Georgia-produced gas that is below pipeline quality, through dedicated facilities
  conditions:
    - You own the gas or act for its owner.
    - You sign a transportation service agreement, and pay for the added facilities.
fees:
  application:
    label: Application for a negotiated transportation contract
    amount: $2,500.00
    note: Paid once if TS-1 and TS-2 service are negotiated together in one contract.
charges:
  - {id: customer, kind: percent, label: Customer charge, rate: 0.35%, quantity: investment}
leaves_out:
  - the gas itself, which you supply
  - what you pay for facilities under your construction contract
sections:
  - number: 1
    heading: Who can take it
    text: |
      Anyone can who contracts with the company to move non-conforming local gas through dedicated distribution facilities, on the conditions below.
  - number: 2
    heading: Definitions
    text: |
      These add to the tariff's [general definitions](rules/definitions).

      - **(a) Special gas transportation service:** the company carries non-conforming local gas from a receipt point to a delivery point.
      - **(b) Customer:** someone who owns local gas, or acts for its owner, and signs a transportation service agreement to move non-conforming local gas on dedicated company facilities.
      - **(c) Receipt point:** the place on the system where you hand over that gas to be carried to a delivery point.
      - **(d) Delivery point:** the place where the system connects to a facility that is owned or run by you, or by a third party you supply with that gas.
      - **(e) Local gas** must meet the company's gas quality specifications. It is (1) gas produced in Georgia at a landfill or from natural underground strata, (2) liquefied natural gas vaporized in Georgia, or (3) any other form of gas that is or may be produced in Georgia.
      - **(f) Local gas quality** means the same as [gas quality](rules/general-terms#section-3-15) in the general terms.
      - **(g) Non-conforming local gas:** any gas that fails the company's specifications for gas quality or local gas quality.
  - number: 3
    heading: Charges
    text: |
      There are two, as the Summary Rate Sheet in force gives them.

      1. **Application fee:** {{ application }} for a negotiated contract. You pay it only once for a contract that covers both [TS-1](schedules/ts-1) and TS-2, if the two are negotiated at the same time.
      2. **Monthly customer charge:** {{ customer }} of the company's gross investment in new facilities for the service, as your agreement specifies.
  - number: 4
    heading: Billing
    text: |
      You are billed monthly, and the bill is due when you receive it.
  - number: 5
    heading: Minimum monthly bill
    text: |
      While your agreement lasts, you pay at least the customer charge, plus taxes.
  - number: 6
    heading: Conditions of service
    text: |
      **(a)** All applicable laws and orders govern this service, as does the tariff.

      **(b)** Non-conforming local gas must stay out of the general distribution facilities that carry gas meeting the company's specifications. It must not be mixed with gas that is available for transportation or delivery through them.

      **(c)** You and the company must sign a transportation service agreement.

      **(d)** You must apply in writing and include the application fee. There is no fee to extend or renew an agreement. There is one when you apply to amend it substantially.

      **(e)** The company need not build anything for you at its own expense. You must sign a construction contract, which may be part of your agreement. You must pay all the costs of added facilities, including those for processing, storage, distribution and metering.

      **(f)** When you sign, the company may require a deposit equal to the estimated charges for your first two full months. The agreement must state the deposit's terms.

      **(g)** The contract must say how to handle any difference between the meters at the receipt and delivery points.
  - number: 7
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission applies to this schedule, now or later.
notes:
  - kind: conflict
    title: Local gas that does not conform
    text: >
      Definition (e) says that all local gas must meet the quality specifications, yet this schedule exists to carry
      local gas that does not. We read that condition as not applying to non-conforming local gas.
  - kind: reading
    title: The date of this page
    text: >
      Summary Rate Sheet 1.4 keeps its revision number but not its date, and the schedule's own sheets keep neither. We use January 1, 2022, the latest date in the filed copy. The wording may be older.

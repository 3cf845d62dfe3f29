title: Cogeneration, compressed natural gas, prime movers, fuel cells and large air conditioning
code: 192
summary: For businesses that use gas for cogeneration, vehicle fleets, fuel cells or large-tonnage air conditioning.
keywords: [CNG, NGV, CHP, combined heat and power, generator, fleet fueling, fuel cell, gas cooling, air conditioning]
order: 50
sheets: [{number: 21}, {number: 22}]
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  only_for: cogeneration, prime movers, compressed natural gas for fleets, fuel cells and large-tonnage air conditioning
  conditions:
    - You are connected to the company's gas main, or will be.
    - The company has the gas supply and delivery capacity.
    - You sign a contract for at least one year.
charges:
  - {id: customer, kind: fixed, label: Facilities charge, rate: $100.00/month, when: {facilities_basis: standard}}
  - id: regular_customer
    kind: fixed
    label: Facilities charge of your regular schedule
    formula: regular_facilities_charge
    when: {facilities_basis: regular}
  - {id: delivery, kind: per-unit, label: Delivery, rate: $0.0762/Ccf}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%/month
    note: May be added to the amount left unpaid.
sections:
  - heading: Purpose
    text: |
      This schedule aims to make fuller use of the system's gas supplies and capacity. It is the same in all [rate zones](rules/preliminary-statement#rate-zones).
  - heading: Applicability
    text: |
      So far as there is gas supply and delivery capacity, new and existing commercial and industrial customers can take this schedule. It is for gas used as the single prime fuel to make both electricity and heat, for the best efficiency. It is also available for:

      - compressed natural gas for fleets of cars and trucks;
      - fuel cell service; and
      - large-tonnage air conditioning.
  - heading: Eligibility
    text: |
      You are eligible if you are connected to the company's main now, or will be newly connected. Either way, the company may choose to serve you through a separate meter.
  - heading: Character of service
    text: |
      You get natural gas of about 100,000 Btu per hundred cubic feet, through one meter at one delivery point. It comes at the standard pressure for using the equipment, or at a higher one that the company approves.
  - heading: Facilities charge
    text: |
      Each customer pays {{ customer }}. The customer charge is not duplicated for an adjacent connected load. Otherwise, the facilities charge is that of your regular schedule.

      Your bill folds the two [House Bill 362 charges](riders/house-bill-362) into this charge.
  - heading: Payment
    text: |
      Each month's bill is payable on the day it is issued. The company may add {{ late_payment }} to whatever is still unpaid 21 days after it mails a residential bill, or 14 days after it mails a non-residential one.

      A payment that you mail counts as on time if it reaches the company's office within two full business days after the printed due date. See [past due bills](rules/past-due-bills).
  - heading: Contract
    text: |
      You must sign a contract for at least one year. Each time a term ends, it renews by itself for one more year. Once the first contract year is over, you or the company may end service at any time on at least six months' written notice.
  - heading: Purchased gas adjustment
    text: |
      Your bill also carries the cost of purchased gas, under the [PGA provisions](riders/pga) that the Illinois Commerce Commission has approved.
  - heading: Service regulations
    text: |
      The company's [general rules and regulations](rules/definitions), as approved by the commission, govern this service. Anyone can read them at any company office in regular business hours.
notes:
  - kind: conflict
    title: Which facilities charge applies
    text: |
      Sheet 21 sets {{ customer }} for each customer. It goes on to say that the charge is not duplicated for an adjacent connected load, and that otherwise your regular schedule's charge applies. It does not say how these fit together. We bill the printed charge unless you choose one of the other two in the calculator. The House Bill 362 charges, which are per account, stay in every case.
  - kind: reading
    title: Prime movers
    text: |
      The schedule's title names prime movers, but its text does not mention them apart from generation. We list them because the title does.
  - kind: misprint
    title: Contract term
    text: |
      Sheet 22 says “a term or not less than” one year. We read “of”, as in Schedule 150.

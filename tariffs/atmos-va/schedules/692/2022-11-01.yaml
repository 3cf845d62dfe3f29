title: Cogeneration, compressed natural gas, prime movers and fuel cell service
code: 692
summary: For businesses that use gas to make power and heat, to fuel vehicle fleets or to run fuel cells.
keywords: [CNG, cogen, CHP, combined heat and power, natural gas vehicles, NGV, fleet, generator]
order: 70
sheets:
  - {number: 23}
  - {number: 24}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  only_for: cogeneration, compressed natural gas for vehicle fleets, and fuel cells
  conditions:
    - You sign a contract for at least one year.
    - The company has the gas and the capacity to deliver it. It may require a separate meter.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $20.06/month
    when: {adjacent_load: own}
  - id: regular_customer
    kind: fixed
    label: Customer charge of your regular schedule
    formula: regular_customer_charge
    when: {adjacent_load: regular}
    leaves_out: the customer charge
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: $0.0516/Ccf
leaves_out:
  - any taxes, which the tariff does not list
fees:
  activation:
    label: Activation charge
    amount: $40.00
    note: When you apply to start service.
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: May be added to the unpaid amount of a late bill.
sections:
  - heading: Purpose
    text: |
      This schedule aims to get more use out of the system's gas supplies and capacity.
  - heading: Applicability
    text: |
      New and existing commercial and industrial customers can take this schedule, as far as the company has the gas and the capacity to deliver it. It is for gas used as the single main fuel to make both electricity and heat, for the best efficiency.

      It is also open to compressed natural gas for car and truck fleets, and to fuel cells.
  - heading: Eligibility
    text: |
      You can be connected to the company's main already, or be a new connection. Either way, the company may choose to serve you through a separate meter.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system, or at a higher pressure that you and the company agree on.
  - heading: Customer charge and monthly rate
    text: |
      Each customer pays {{ customer }}. The charge is not billed a second time for adjacent connected load. Otherwise, the facilities charge is the one on your regular schedule.

      Gas is billed at {{ delivery }}. The [infrastructure adjustment (IRRA)](riders/irra) is added.
  - heading: Activation charge
    text: |
      When you apply to start service, you pay {{ activation }} to cover the cost of turning it on.
  - heading: Payment
    text: |
      Each monthly bill is due on the day it is issued. Count 20 days from that date. If the bill is still unpaid when the next business day ends, the company may add {{ late_payment }} to the unpaid amount. See [billing](rules/billing) to work it out.
  - heading: Contract
    text: |
      You must sign a contract for at least one year. Each time a term ends, the contract renews by itself for another year. Any time after the first year, you or the company may end service by giving the other at least six months' written notice.
  - heading: Purchased gas adjustment
    text: |
      Your bill is adjusted as the company's cost of gas changes, under the [provision](riders/pga-provision) that the Virginia State Corporation Commission approved. See the [current rates](riders/pga).
  - heading: Service regulations
    text: |
      The company's [general rules and regulations](rules/definitions), as approved by the commission, govern this service. Anyone can read them at any company office during regular business hours.
notes:
  - kind: reading
    title: Customer charge with adjacent load
    text: The filed copy prints a customer charge for this schedule. It also says that the charge is not duplicated for adjacent load, and that your regular schedule's charge applies otherwise. It does not say when each case holds. We bill the printed charge, as sheet 28.2 does, unless you pick another case in the calculator. We add the infrastructure adjustment in every case.
  - kind: reading
    title: Which gas cost applies
    text: The schedule does not say whether it takes the firm or the optional [purchased gas adjustment](riders/pga). Sheet 28.2 uses the optional one, and so do we.

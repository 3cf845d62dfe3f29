title: Gas air conditioning service
code: 693
summary: For businesses that run gas-powered cooling or humidity control, from May to September.
keywords: [AC, cooling, chiller, summer rate, dehumidifier, absorption, desiccant]
order: 80
sheets:
  - {number: 25}
  - {number: 26}
unit: Ccf
months: May-September
eligibility:
  customers: [commercial, industrial]
  only_for: gas air conditioning, from May to September
  conditions:
    - You sign a contract for at least one year.
    - The company has the gas and the capacity to deliver it. It may require a separate meter.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    sheet: 26
    rate: $20.54/month
    when: {adjacent_load: own}
  - id: regular_customer
    kind: fixed
    label: Customer charge of your regular schedule
    sheet: 26
    formula: regular_customer_charge
    when: {adjacent_load: regular}
    leaves_out: the customer charge
  - id: delivery
    kind: per-unit
    label: Delivery
    sheet: 26
    rate: $0.0529/Ccf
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
      Commercial and industrial customers can take this schedule, as far as the company has the gas and the capacity to deliver it. Your needs may include systems with a high load factor (steady use) for chilled water, space conditioning, processing or humidity control. These may be absorption, gas engine or desiccant systems.
  - heading: Eligibility
    text: |
      You can be connected to the company's main already, or be a new connection. Either way, the company may choose to serve you through a separate meter.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system, or at a higher pressure that you and the company agree on.
  - heading: Service period
    text: |
      This schedule covers only the cooling season, which is the May through September billing periods.
  - heading: Customer charge and monthly rate
    text: |
      Each customer pays {{ customer }}, even if no gas is used. The charge is not billed a second time for adjacent connected load. Otherwise, the facilities charge is the one on your regular schedule.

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
  - kind: reading
    title: The rate summary's total is out of season
    text: Sheet 28.2 prints a total of $0.5437 per Ccf from November 1, 2022. That includes a pipeline refund that ends on February 28, 2023, before the next cooling season. So our bills for that season leave the refund out.

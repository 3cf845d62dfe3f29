title: Small commercial and industrial gas service
code: 620
summary: For businesses that use less than 67,500 Ccf of gas a year.
keywords: [small business, shop, store, restaurant, office]
order: 20
sheets:
  - {number: 7}
  - {number: 8}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    below: 67,500 Ccf
  conditions:
    - The company agrees to serve you, and has the gas and the capacity to deliver it.
    - You do not resell the gas.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $20.52/month
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: $0.1537/Ccf
quantities:
  billed_usage:
    label: Usage with unmetered gas lights
    unit: usage
    formula: usage + gas_light_usage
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
    note: May be added each month to the unpaid amount of a late bill.
sections:
  - heading: Applicability
    text: |
      This schedule is for commercial and industrial customers in the service area who need less than 67,500 Ccf of gas a year, for any purpose. The company offers it at its option, as far as it has the gas and the capacity to deliver it. You may not resell the gas.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system, or at a higher pressure that you and the company agree on.
  - heading: Customer charge and monthly rate
    text: |
      You pay {{ customer }} even if you use no gas, and {{ delivery }} for all the gas you use. The [infrastructure adjustment (IRRA)](riders/irra) is added.
  - heading: Activation charge
    text: |
      When you apply to start service, you pay {{ activation }} to cover the cost of turning it on.
  - heading: Payment
    text: |
      Each monthly bill is due on the day it is issued. Count 20 days from that date. If the bill is still unpaid when the next business day ends, the company may add {{ late_payment }} a month to the unpaid amount. See [billing](rules/billing) to work it out.
  - heading: Gas lights
    text: |
      The company decides whether a gas light is metered.

      - A metered light is billed on its actual usage, at this schedule's rate.
      - For an unmetered light, the company may estimate the usage and bill it at this schedule's rate.
  - heading: Purchased gas adjustment
    text: |
      Your bill is adjusted as the company's cost of gas changes, under the [provision](riders/pga-provision) that the Virginia State Corporation Commission approved. See the [current rates](riders/pga).
  - heading: Service regulations
    text: |
      The company's [general rules and regulations](rules/definitions) govern this service. Anyone can read them at any company office during business hours.

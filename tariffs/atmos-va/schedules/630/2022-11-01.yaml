title: Large commercial and industrial service
code: 630
summary: For businesses that use at least 67,500 Ccf of gas a year.
keywords: [large business, factory, plant, firm sales]
order: 30
sheets:
  - {number: 9}
  - {number: 10}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 67,500 Ccf
  conditions:
    - The company agrees to serve you, and has the gas and the capacity to deliver it.
    - You do not resell the gas.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $186.55/month
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: $0.1103/Ccf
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
      This schedule is for commercial and industrial customers in the service area who need at least 67,500 Ccf of gas a year, for any purpose. The company offers it at its option, as far as it has the gas and the capacity to deliver it. You may not resell the gas.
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

      If you come back from [transportation service](schedules/630-transport), the actual cost adjustment does not apply to you for 12 months in a row.
  - heading: Service regulations
    text: |
      The company's [general rules and regulations](rules/definitions) govern this service. Anyone can read them at any company office during business hours.
  - heading: Transportation service
    text: |
      You may choose to buy your own gas and have the company carry it if you need at least 1,000 Ccf a day, or use more than 100,000 Ccf a year. See [Schedule 630 transportation](schedules/630-transport) for the rates and the rules on switching.
notes:
  - kind: misprint
    title: A word is missing from the gas light clause
    text: The filed copy says that the company may "estimate determine" an unmetered light's usage. We read "estimate and determine", as in Schedule 620.

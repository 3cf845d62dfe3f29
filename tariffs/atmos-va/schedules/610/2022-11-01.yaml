title: Residential gas service
code: 610
summary: For homes that use gas mainly for household purposes.
keywords: [home, house, household, residential rate, gas lights, activation fee, start service]
order: 10
sheets:
  - {number: 5}
  - {number: 6}
unit: Ccf
eligibility:
  customers: [residential]
  conditions:
    - You do not resell the gas.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $10.24/month
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: $0.1848/Ccf
figures:
  light_usage:
    label: Monthly usage billed for an unmetered gas light
    value: 20 Ccf
quantities:
  billed_usage:
    label: Usage with unmetered gas lights
    unit: usage
    formula: usage + light_usage * gas_lights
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
      Any residential customer in the company's service area can take this schedule if the gas is mainly for household use. You may not resell the gas.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system.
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

      - A metered light is billed on its actual usage.
      - Each unmetered standard residential light is billed as {{ light_usage }} a month.
  - heading: Purchased gas adjustment
    text: |
      Your bill is adjusted as the company's cost of gas changes, under the [provision](riders/pga-provision) that the Virginia State Corporation Commission approved. See the [current rates](riders/pga).
  - heading: Service regulations
    text: |
      The company's [general rules and regulations](rules/definitions) govern this service. Anyone can read them at any company office during business hours.

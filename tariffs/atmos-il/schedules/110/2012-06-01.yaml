title: Residential gas service
code: 110
summary: For homes and federal housing projects that use gas mainly for household needs.
keywords: [home, house, residential rate, public housing, gas lights, facilities charge, customer charge]
order: 10
sheets: [{number: 3}, {number: 4}]
unit: Ccf
eligibility:
  customers: [residential, multi-family]
  conditions:
    - In a building of three or more homes, each has its own meter, unless it is a federal housing project.
quantities:
  billed_usage:
    label: Usage with unmetered gas lights
    unit: usage
    formula: usage + gas_light_usage
charges:
  - {id: customer, kind: fixed, label: Facilities charge, rate: $9.90/month}
  - {id: delivery, kind: per-unit, label: Delivery, rate: $0.2015/Ccf}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%/month
    note: May be added to the amount left unpaid.
sections:
  - heading: Availability
    text: |
      Any residential customer or federal housing project in the company's service area can take this schedule, if the gas is mainly for household purposes. It is the same in all [rate zones](rules/preliminary-statement#rate-zones).
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system.
  - heading: Facilities charge
    text: |
      You pay {{ customer }} however much or little gas you use. Your bill folds the two [House Bill 362 charges](riders/house-bill-362) into this charge.
  - heading: Payment
    text: |
      Each month's bill is payable on the day it is issued. The company may add {{ late_payment }} to whatever is still unpaid 21 days after it mails a residential bill, or 14 days after it mails a non-residential one.

      A payment that you mail counts as on time if it reaches the company's office within two full business days after the printed due date. See [past due bills](rules/past-due-bills).
  - heading: Gas lights
    text: |
      A metered gas light is billed at this schedule's rate for the gas it actually uses. The company decides whether to meter a light. For one with no meter, it may estimate the usage and bill that at this schedule's rate.
  - heading: Purchased gas cost adjustment
    text: |
      Your bill is adjusted as the cost of the company's gas changes, under [Rule 23](riders/pga) of the service regulations.
  - heading: Service regulations
    text: |
      The company's [service regulations](rules/definitions), on file with the Illinois Commerce Commission, govern this service. Anyone can read them at any company office in business hours.
notes:
  - kind: reading
    title: Apartment buildings
    text: |
      Schedules 120 and 130 exclude apartment projects, so we list multi-family housing here. [Definition 1.5](rules/definitions#section-1-5) counts dwellings of one or two units, separately metered units and federal housing projects as residential. The filed copy names no schedule for any other building of three or more units on one meter. Ask the company which applies.

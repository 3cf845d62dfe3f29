title: Small commercial and small industrial gas service
code: 120
summary: For businesses that use less than 135,000 Ccf a year.
keywords: [small business, shop, store, office, restaurant, commercial rate]
order: 20
sheets: [{number: 5}, {number: 6}]
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    below: 135,000 Ccf
  conditions:
    - The gas is not for a residence, an apartment project or a federal housing project.
    - The company chooses to serve you and has the gas available.
quantities:
  billed_usage:
    label: Usage with unmetered gas lights
    unit: usage
    formula: usage + gas_light_usage
charges:
  - {id: customer, kind: fixed, label: Facilities charge, rate: $25.00/month}
  - {id: delivery, kind: per-unit, label: Delivery, rate: $0.1608/Ccf}
limits:
  - {input: overrun_gas, ceiling: usage, reason: Overrun gas is part of your gas usage.}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%/month
    note: May be added to the amount left unpaid.
sections:
  - heading: Availability
    text: |
      Commercial and industrial customers in the service area can take this schedule, for any purpose, if they use less than 135,000 Ccf a year. Service is at the company's option, and only so far as it has gas available. Residences, apartment projects and federal housing projects cannot take it. It is the same in all [rate zones](rules/preliminary-statement#rate-zones).
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system, or at a higher one that you and the company agree on.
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
  - heading: Transportation service
    text: |
      You may buy your own gas and have the company [carry it over its system](riders/transportation). You may choose full firm standby or partial standby. Without full firm service, you can be interrupted on any day to the extent that you use more than the firm daily contract quantity you chose.

      As a transportation customer you are billed the rates in this tariff. You do not pay the gas charge or the refund adjustment. You do pay the TOP (take-or-pay) adjustment, which is part of the [purchased gas adjustment](riders/pga).
  - heading: Service regulations
    text: |
      The company's [service regulations](rules/definitions), on file with the Illinois Commerce Commission, govern this service. Anyone can read them at any company office in business hours.

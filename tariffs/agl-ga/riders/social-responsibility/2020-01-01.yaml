title: Senior discount and social responsibility cost rider
code: SRC
summary: Gives low-income customers aged 65 or older a monthly discount, which other residential customers pay for.
keywords: [senior discount, senior citizen, low income, elderly, over 65, bill assistance, section 24]
order: 24
sheets:
  - {part: Terms of Service, number: 24.1, revision: 7, effective: 2020-01-01}
  - {part: Terms of Service, number: 24.2, revision: 1, effective: 2010-11-03}
schedules: [r-1]
charges:
  - id: social_responsibility
    kind: fixed
    label: Social responsibility
    sheet: 24.2
    formula: social_responsibility_charge
    when: {senior: no}
    leaves_out: the social responsibility charge
  - id: senior_discount
    kind: discount
    label: Senior discount
    rate: ($14.00)/month
    of: [all_delivery, synergy_credit, sculpting, franchise, environmental, reinforcement]
    when: {senior: yes}
sections:
  - number: 24.1
    heading: Where it applies
    text: |
      It is part of every schedule for firm distribution service.
  - number: 24.2
    heading: Definitions
    text: |
      - **24.2.1 Qualifying customers:** the number of residential retail customers who get the low-income senior citizen discount in a month.
      - **24.2.2 Residential customers:** the number of all residential retail customers in that month.
  - number: 24.3
    heading: The discount, and who pays for it
    text: |
      **The discount.** Once your application is approved, the company must give you a credit on your bill: {{ senior_discount }}. If the company's charges for the month come to less, the credit equals those charges.

      To qualify, all of these must be true:

      - You are a retail customer with residential service.
      - You are 65 or older.
      - Your household's total yearly income is no more than 200% of the one-person figure that the Department of Health and Human Services publishes each year.
      - The service is in your name.
      - The service address is your main home.

      The discount covers one meter at one address. By signing the application you certify, under penalty of perjury, that you qualify.

      **The charge.** The company must recover the discount it gave each qualifying customer. It may also recover the reasonable cost of audits that check who takes part. Supplemental funds that the commission approves may offset the total. The rest is added to the next month's bills of the other residential customers. If you get the discount, you do not pay this charge.

      **Next month's charge = (A + previous imbalance) ÷ B**

      | Term | Meaning |
      |---|---|
      | A | All the discounts, plus audit costs, less supplemental funds |
      | B | Residential customers, less qualifying customers |
calculators:
  - id: rider_charge
    kind: worksheet
    title: Next month's social responsibility charge
    text: The company's own figures are not in the tariff. Those in the example are made up.
    inputs:
      discounts: {label: Total of the month's discounts, type: money}
      audit_costs: {label: Audit costs, type: money, default: 0}
      supplemental_funds: {label: Supplemental funds, type: money, default: 0}
      imbalance:
        label: Previous imbalance
        type: money
        help: Positive if too little was collected before, negative if too much.
        min: -100000000000
        default: 0
      residential: {label: Number of residential customers, type: count, max: 100000000}
      qualifying: {label: Number of customers with the discount, type: count, max: 100000000}
    limits:
      - {input: qualifying, ceiling: residential, reason: They are among the residential customers.}
    steps:
      - {id: to_recover, label: Amount to recover (A), unit: $, formula: discounts + audit_costs - supplemental_funds}
      - {id: payers, label: Customers who pay (B), unit: customers, formula: residential - qualifying}
      - {id: charge, label: Charge for each customer, unit: $, formula: (to_recover + imbalance) / payers}
notes:
  - kind: reading
    title: R-1 only
    text: >
      Section 24.1 attaches the rider to every firm schedule, but section 24.3 charges residential service alone.
      R-1 is the only schedule that names the rider, and the only one for which Summary Rate Sheet 1.1 prints the
      discount. We apply both to R-1 only.
  - kind: reading
    title: The income limit
    text: >
      Section 24.3 asks for an income "of 200%" of the published one-person figure, and does not name that figure.
      We read 200% as a ceiling. The tariff gives no dollar amount, so ask the company for this year's limit.
  - kind: reading
    title: The charge is not printed
    text: >
      It changes each month, so it is an input. The tariff does not say how to round it, and the worksheet rounds to
      the cent.
  - kind: reading
    title: What caps the discount
    text: >
      We read "the Company's monthly charges" as its delivery charges and riders. They do not include the
      marketer's gas or taxes. R-1's minimum bill does not mention the discount, and we let it take a bill below that
      minimum.

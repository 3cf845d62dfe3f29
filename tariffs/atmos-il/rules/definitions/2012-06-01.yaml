title: Definitions
code: Rule 1
summary: What the tariff means by customer, residential service, small business, Ccf, therm, due date and other terms.
keywords: [glossary, Ccf, Mcf, therm, Btu, cubic foot, point of delivery, service regulations]
part: General
order: 10
sheets: [{number: 25}, {number: 26}]
sections:
  - number: 1
    heading: Where these meanings apply
    text: |
      These meanings hold in the service regulations and in the rate schedules that incorporate them, unless the context shows that something else is meant.
  - number: 1.1
    heading: Company or utility
    text: Atmos Energy Corporation.
  - number: 1.2
    heading: Customer
    text: |
      Whoever has agreed to pay the company for gas service. That can be a person, a partnership, an association, a firm, a corporation (public or private), or a government agency or institution.
  - number: 1.3
    heading: User
    text: Anyone who gets gas service.
  - number: 1.4
    heading: Applicant
    text: |
      Whoever applies for the company's service at a particular place. That can be a person, a partnership, an association, a firm, a corporation (public or private), or a government agency or institution.
  - number: 1.5
    heading: Gas service
    text: |
      Having natural gas available at your point of delivery, whether or not you use any.

      - **(a) Residential service** is gas for household purposes, billed at a residential rate, and supplied to any of these:
        - a dwelling of one or two units;
        - a federal housing project customer; or
        - one or more dwelling units that each have their own meter.
      - **(b) Small business service** is for a business based in Illinois that has no more than 50 full-time employees in the state.
      - **(c) Non-residential service** is all gas service other than residential.
      - **(d) A master metered apartment building** has three or more rental dwellings, with one meter recording a utility service for all of them.
  - number: 1.6
    heading: Point of delivery
    text: The connection where gas passes from the outlet of the company's meter into your facilities.
  - number: 1.7
    heading: Cubic foot of gas
    text: The amount of gas that fills a cubic foot at 60 degrees Fahrenheit and 14.73 pounds per square inch absolute.
  - number: 1.8
    heading: Mcf, Ccf and therm
    text: |
      | Unit | Meaning |
      |---|---|
      | Mcf | 1,000 cubic feet |
      | Ccf | 100 cubic feet |
      | Therm | The volume of gas that holds 100,000 Btu of heat |
  - number: 1.9
    heading: Due date
    text: |
      The last day to pay before a bill becomes past due, or delinquent. It is printed on the bill.

      - **(a) Residential service.** It is at least 21 days after the bill is mailed.
      - **(b) Non-residential service.** It is at least 14 days after the bill is mailed.

      A payment that you mail counts as on time if it reaches the company's office within two full business days after that date.
notes:
  - kind: misprint
    title: “Had” in the small business definition
    text: |
      Definition 1.5(b) speaks of a business that “had” 50 or fewer employees, and names no date. We read “has”.

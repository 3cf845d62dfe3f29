title: Definitions
code: Rule 1
summary: What words such as customer, point of delivery, Ccf and therm mean in this tariff.
keywords: [glossary, Ccf, Mcf, therm, dekatherm, Dth, Btu, units]
part: General rules and regulations
order: 10
sheets:
  - {number: 36}
sections:
  - number: 1
    heading: Where these meanings apply
    text: |
      These meanings hold in the general rules and regulations, and in the rate schedules that adopt them, unless the context shows that something else is meant.
  - number: 1.1
    heading: Company
    text: |
      United Cities Gas Company, which is a division of Atmos Energy Corporation.
  - number: 1.2
    heading: Customer
    text: |
      A person, partnership, firm, organization or government agency that gets service at one location, through one or more active meters billed under a single rate classification, contract or rate structure.

      Before service starts, and at other reasonable times, the company may ask you to prove that you own the premises or are a genuine tenant. It may require all owners and genuine tenants to have the service in their names. Each of them then counts as a customer.
  - number: 1.3
    heading: Gas service
    text: |
      Having natural gas available at your point of delivery, whether or not you use any.
  - number: 1.4
    heading: Point of delivery
    text: |
      The place where gas leaves the outlet of the company's meter and enters your own facilities.
  - number: 1.5
    heading: Cubic foot of gas
    text: |
      The amount of gas that fills one cubic foot at 60°F and 14.65 pounds per square inch of absolute pressure.
  - number: 1.6
    heading: Mcf, Ccf, therm and dekatherm
    text: |
      | Unit | Meaning |
      |---|---|
      | Mcf | 1,000 cubic feet of gas |
      | Ccf | 100 cubic feet of gas |
      | Therm | Enough gas to hold 100,000 Btu of heat |
      | Dekatherm | Enough gas to hold 1,000,000 Btu of heat |
  - number: 1.7
    heading: Prompt payment
    text: |
      Paying a gas bill within 20 days after the date it is issued.
notes:
  - kind: misprint
    title: Garbled words in section 1.2
    text: |
      The filed copy reads "though one or more active meters are billed". We read it as service through one or more active meters that are billed under one rate.

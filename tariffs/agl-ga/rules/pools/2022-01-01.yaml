title: Designated pools
code: Section 12
summary: The nine pools that make up the company's territory, and the three larger pools that group them.
keywords: [delivery group, service area, territory, primary pool, aggregate pool, Atlanta, Macon, Rome, Augusta, Savannah, Brunswick, Valdosta]
part: Terms of service
order: 12
sheets:
  - {part: Terms of Service}
sections:
  - number: 12.1
    heading: Purpose
    text: |
      The territory is divided into pools to help run the system under the Natural Gas Competition and Deregulation Act.
  - number: 12.2
    heading: Basic pools
    text: |
      Basic pools follow from the system's physical layout, and from where the interstate pipelines deliver to it.
  - number: 12.3
    heading: Primary pools
    text: |
      There are nine, each made of one or more basic pools:

      - **(a)** Atlanta
      - **(b)** Ex-Atlanta SNG
      - **(c)** Ex-Atlanta Transco
      - **(d)** Rome
      - **(e)** Augusta
      - **(f)** Savannah
      - **(g)** Brunswick
      - **(h)** Macon
      - **(i)** Valdosta
  - number: 12.4
    heading: Aggregate pools
    text: |
      The nine are grouped into three, by which interstate pipelines can serve them.

      | Aggregate pool | Its primary pools |
      |---|---|
      | **(a)** Atlanta | Atlanta |
      | **(b)** Transco | Ex-Atlanta Transco |
      | **(c)** SNG | Ex-Atlanta SNG, Rome, Augusta, Savannah, Brunswick, Macon and Valdosta |
notes:
  - kind: reading
    title: Why your pool matters
    text: >
      On a retail bill, the pool decides one thing. Customers in the Atlanta and Macon primary pools pay for
      [peaking](schedules/ps), and the others do not. The tariff does not say where each pool's borders run.

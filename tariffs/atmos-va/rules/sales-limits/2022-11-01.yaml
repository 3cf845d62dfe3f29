title: Limits on the sale of gas
code: Rule 8
summary: The largest loads that can be added to firm service.
keywords: [load limit, Btu per hour, equipment size, new firm load]
part: General rules and regulations
order: 80
sheets:
  - {number: 47}
sections:
  - number: 8
    heading: Additions to firm service
    text: |
      Customers can be added to firm service only within these limits:

      - **(1)** Equipment for space heating alone may have an input of up to 500,000 Btu an hour.
      - **(2)** The whole installation, space heating included, may have an input of no more than 750,000 Btu an hour.
notes:
  - kind: misprint
    title: The unit in limit (2)
    text: |
      The filed copy prints "But/hr". We read Btu an hour, as in limit (1).

title: Curtailment when gas is short
code: Rule 15
summary: The order in which customers are cut back when there is not enough gas. Homes are cut last.
keywords: [gas shortage, priority of service, rationing, insufficient supply, curtail]
part: Stopping and restoring service
order: 150
sheets: [{number: 41}, {number: 42}]
sections:
  - heading: Order of curtailment
    text: |
      When the supply of gas is too small, the company may cut back or stop deliveries. It must begin with the eighth priority and work toward the first. Each lower category or subcategory must be cut off fully before any higher one is cut at all.

      | Item | Priority | Needs covered |
      |---|---|---|
      | **(a)** | First | All residential customers and all public housing authorities |
      | **(b)** | Second | Firm commercial customers, educational facilities included, needing less than 500 Ccf a day |
      | **(c)** | Third | Large commercial needs; firm industrial needs for plant protection, feedstock and processes; and gas that the company injects into storage |
      | **(d)** | Fourth | Industrial needs that no other priority covers |
      | **(e)** | Fifth | Firm industrial customers that use over 3,000 and under 15,000 Ccf a day |
      | **(f)** | Sixth | Firm industrial customers that use over 15,000 Ccf a day |
      | **(g)** | Seventh | Interruptible customers that use over 3,000 and under 15,000 Ccf a day |
      | **(h)** | Eighth | Interruptible customers that use over 15,000 Ccf a day |
notes:
  - kind: reading
    title: Gaps between the priorities
    text: |
      The fifth to eighth priorities leave out a customer who uses exactly 15,000 Ccf a day, and interruptible customers who use 3,000 Ccf or less. We give the limits as printed. Such an industrial customer would fall in the fourth priority.

title: Negotiated gas service
code: 191
summary: A price agreed month by month, at the company's discretion, for customers who could switch to a cheaper fuel.
keywords: [negotiated rate, alternate fuel competition, flex rate, floor, ceiling]
order: 70
sheets: [{number: 20}]
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  only_for: customers who could switch to another fuel that costs less than their regular gas rate
  conditions:
    - The company chooses to offer you a negotiated price.
    - If asked, you document that the other fuel costs less than your regular rate.
base: [130, 120, 150, 192]
without: [customer, regular_customer, delivery, overrun, all_gas]
rare_inputs: [gas_cost]
figures:
  floor_margin: {label: Least margin over the commodity price, value: 1¢/Ccf}
charges:
  - {id: customer, kind: fixed, label: Facilities charge, rate: $25.00/month}
  - {id: delivery, kind: per-unit, label: Gas and delivery at the negotiated rate, group: gas, formula: contract_rate}
limits:
  - input: contract_rate
    floor: commodity_cost + floor_margin
    ceiling: rate_of(delivery) + gas_cost
sections:
  - heading: Availability
    text: |
      The company may offer this schedule, at its discretion, to compete with other fuels. The service is fully optional. Its aim is to let the company sell gas at a negotiated price when its regular rates are not competitive. It is the same in all [rate zones](rules/preliminary-statement#rate-zones).

      If you qualify, the company may offer you a different price for gas delivered in a stated billing period. That price has two limits:

      - **(a)** It cannot be more than the filed rate plus the [purchased gas (PGA) charges](riders/pga) that you would otherwise pay for that period.
      - **(b)** It cannot be less than the company's commodity price plus {{ floor_margin }}. The commodity price is the weighted average, per therm, for gas bought from pipelines and other suppliers in that period, adjusted for system losses.
  - heading: Facilities charge
    text: |
      Each customer pays {{ customer }}. Your bill folds the two [House Bill 362 charges](riders/house-bill-362) into this charge.
  - heading: Monthly rate
    text: |
      Rates are negotiated each month, customer by customer. The company may require documents from you certifying that another available supply costs less than your regular tariff rate. That regular rate is the ceiling. Whether to go below it is for the company alone to decide.
  - heading: Payment
    text: |
      You pay as your service agreement with the company says. All [taxes](riders/taxes) that apply are charged on these sales.
notes:
  - kind: reading
    title: The negotiated rate includes the gas
    text: |
      Both limits include the cost of gas, so we read the negotiated rate as the whole price per Ccf and add no purchased gas line. The ceiling is your regular schedule's delivery rate plus the cost of gas. The calculator asks for that cost only to check the ceiling.
  - kind: reading
    title: The floor mixes therms and Ccf
    text: |
      Item (b) adds a margin per Ccf to a price per therm. At the tariff's heating value the two units are equal. The commodity price is not printed, so the floor is checked only if you enter it.
  - kind: reading
    title: Listed for businesses
    text: |
      Sheet 20 names no class of customer. We list it for commercial and industrial customers, and take Schedule 120, 130, 150 or 192 as the regular one. It is a sale of the company's gas, so transportation does not apply. We take only the ceiling and any gas lights from the regular schedule, and none of its charges.

title: Optional gas transportation service
code: 650 Transportation
summary: For large businesses that buy their own gas and agree that its delivery can be interrupted.
keywords: [interruptible transportation, transport, 650 companion, Schedule 665]
order: 60
sheets:
  - {number: 14}
  - {number: 28.2, revision: 363, issued: 2022-10-25, effective: 2022-11-01, cancels: 362nd Revised Sheet No. 28.2}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    above: 100,000 Ccf
    unless: you need at least 1,000 Ccf a day
  only_for: customers who buy their own gas and accept interruptions
  conditions:
    - You are served under Schedule 650.
    - You keep adequate standby equipment and another fuel, unless you use more than 270,000 Ccf a year or need at least 1,000 Ccf a day.
    - You have a gas supplier, and a written transportation contract with the company.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    sheet: 28.2
    rate: $326.46/month
  - id: delivery
    kind: per-unit
    label: Delivery
    sheet: 28.2
    rate: $0.0513/Ccf
  - id: overrun
    kind: per-unit
    label: Overrun penalty
    quantity: overrun_gas
    rate: $1.50/Ccf
  - id: supplier_gas
    kind: per-unit
    label: Gas from your supplier
    group: gas
    formula: gas_cost
    leaves_out: the gas itself, which you buy from your own supplier
limits:
  - {input: overrun_gas, ceiling: usage, reason: Overrun gas is part of your gas usage.}
leaves_out:
  - any taxes, which the tariff does not list
sections:
  - heading: Who can choose transportation
    text: |
      As a [Schedule 650](schedules/650) customer, you may arrange your own gas and have it carried over the company's system if any of these is true:

      - **(1)** You need at least 1,000 Ccf a day.
      - **(2)** You use more than 270,000 Ccf a year.
      - **(3)** You use more than 100,000 but less than 270,000 Ccf a year, and you have and keep up adequate standby equipment and a supply of another fuel.

      You are then billed at this tariff's rates.
  - heading: Returning to sales service
    text: |
      After 12 months you may go back to sales service by giving 30 days' notice. This depends on the company being able to get enough gas, and enough capacity from its pipeline, to serve you.
  - heading: Actual cost adjustment (ACA)
    text: |
      The ACA is one part of the [purchased gas adjustment](riders/pga).

      - If you move to transportation after at least 18 months on sales service, the ACA still applies to you for 12 months in a row.
      - If you go back to sales service, it does not apply for 12 months in a row.
  - heading: Overrun penalty
    text: |
      Gas that you take beyond the amount allowed in a [curtailment notice](schedules/650#interruption-and-curtailment) is **unauthorized gas**. You must pay a penalty of {{ overrun }} on it. The company credits all it collects in overrun penalties to the [purchased gas adjustment](riders/pga-provision).
  - heading: Other terms
    text: |
      The rest of [Schedule 650](schedules/650) still applies, including its activation charge and payment terms. The [transportation terms](rules/transportation) cover nominations, imbalances, flow orders and pooling.
notes:
  - kind: reading
    title: The rates come from the rate summary
    text: The filed copy prints this service inside Schedule 650, with no rates of its own. We take them from sheet 28.2, which adds that this is the old Schedule 665. The table of contents calls it interruptible transportation service (650 companion).
  - kind: reading
    title: Which actual cost adjustment follows you
    text: Sheet 28 prints a firm and an optional adjustment, and the schedule does not say which applies after a move to transportation. We use the optional one, which you had on Schedule 650. The calculator adds it only if you say that you moved.
  - kind: reading
    title: Exactly 270,000 Ccf a year
    text: Point (2) starts above 270,000 Ccf and point (3) stops below it, so neither covers that exact figure. We read it as falling under point (3).

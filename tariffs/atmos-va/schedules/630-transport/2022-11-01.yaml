title: Large commercial and industrial transportation service
code: 630 Transportation
summary: For large businesses that buy their own gas and have the company deliver it.
keywords: [firm transportation, transport, own supplier, marketer, Schedule 655]
order: 40
sheets:
  - {number: 10}
  - {number: 28.1, issued: 2022-10-25, effective: 2022-11-01}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    above: 100,000 Ccf
    unless: you need at least 1,000 Ccf a day
  only_for: customers who buy their own gas
  conditions:
    - You are served under Schedule 630, which takes at least 67,500 Ccf a year.
    - You have a gas supplier, and a written transportation contract with the company.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    sheet: 28.1
    rate: $186.55/month
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: $0.1103/Ccf
  - id: supplier_gas
    kind: per-unit
    label: Gas from your supplier
    group: gas
    formula: gas_cost
    leaves_out: the gas itself, which you buy from your own supplier
figures:
  sheet_10_customer:
    label: Customer charge as printed on sheet 10 (not billed)
    value: $186.88/month
notices:
  - The tariff prints two customer charges. This bill uses the rate summary's {{ customer }}; sheet 10 says {{ sheet_10_customer }}.
leaves_out:
  - any taxes, which the tariff does not list
sections:
  - heading: Who can choose transportation
    text: |
      As a [Schedule 630](schedules/630) customer, you may arrange your own gas and have it carried over the company's system if either of these is true:

      - You need at least 1,000 Ccf a day.
      - You use more than 100,000 Ccf a year.
  - heading: Customer charge and commodity charge
    text: |
      You pay the customer charge even if you use no gas. The rate summary puts it at {{ customer }}, and sheet 10 at {{ sheet_10_customer }}. You also pay {{ delivery }} for all the gas you use. The [infrastructure adjustment (IRRA)](riders/irra) is added.
  - heading: Actual cost adjustment (ACA)
    text: |
      The ACA is one part of the [purchased gas adjustment](riders/pga).

      - If you move to transportation after at least 18 months on sales service, the ACA still applies to you for 12 months in a row.
      - If you go back to sales service, it does not apply for 12 months in a row.
  - heading: Returning to sales service
    text: |
      After 12 months you may go back to firm sales service by giving 30 days' notice. This depends on the company being able to get enough gas, and enough capacity from its pipeline, to serve you.

      Once back, you must stay on sales service for at least 12 months before you take transportation again.
  - heading: Other terms
    text: |
      The rest of [Schedule 630](schedules/630) still applies, including its activation charge and payment terms. The [transportation terms](rules/transportation) cover nominations, imbalances, flow orders and pooling.
notes:
  - kind: conflict
    title: Two customer charges
    text: Sheet 10 prints {{ sheet_10_customer }} for transportation customers. The rate summary on sheet 28.1, effective November 1, 2022, prints {{ customer }}, both as the charge and as the minimum bill. That is also the Schedule 630 sales charge. We bill {{ customer }}.
  - kind: reading
    title: Which actual cost adjustment follows you
    text: Sheet 28 prints a firm and an optional adjustment, and the schedule does not say which applies after a move to transportation. We use the firm one, which you had on Schedule 630. The calculator adds it only if you say that you moved.
  - kind: reading
    title: Part of Schedule 630
    text: The filed copy prints this service inside Schedule 630, and the rate summary adds that it is the old Schedule 655. We give it a page of its own because its bill is different.

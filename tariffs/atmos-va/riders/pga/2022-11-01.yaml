title: Purchased gas adjustment
code: PGA
summary: The price of the gas itself, which the company passes on to you for each Ccf you use.
keywords: [PGA, gas cost, cost of gas, gas price, supply charge, pipeline refund]
order: 10
sheets:
  - {number: 28, revision: 356, issued: 2022-10-25, effective: 2022-11-01, cancels: 355th Revised Sheet No. 28}
charges:
  - id: gas_firm
    kind: per-unit
    label: Purchased gas
    column: Firm
    group: gas
    schedules: [610, 620]
    parts:
      - {id: cost_firm, label: Current cost of gas, rate: $0.7765/Ccf}
      - {id: aca_firm, label: Actual cost adjustment, rate: ($0.0413)/Ccf, from: 2022-09-01, until: 2023-08-31}
      - {id: refund_firm, label: Pipeline refund, rate: ($0.0299)/Ccf, from: 2022-03-01, until: 2023-02-28}
  - id: gas_optional
    kind: per-unit
    label: Purchased gas
    column: Optional
    group: gas
    schedules: [692, 693]
    parts:
      - {id: cost_optional, label: Current cost of gas, rate: $0.5339/Ccf}
      - {id: aca_optional, label: Actual cost adjustment, rate: ($0.0425)/Ccf, from: 2022-09-01, until: 2023-08-31}
      - {id: refund_optional, label: Pipeline refund, rate: ($0.0006)/Ccf, from: 2022-03-01, until: 2023-02-28}
  # Schedules 630 and 650 pay the same rates, but can be spared the actual cost adjustment.
  - id: gas_630
    kind: per-unit
    label: Purchased gas
    column: Firm, for Schedule 630
    group: gas
    schedules: [630]
    parts:
      - {label: Current cost of gas, rate: same as cost_firm}
      - {label: Actual cost adjustment, rate: same as aca_firm, when: {returned_to_sales: no}}
      - {label: Pipeline refund, rate: same as refund_firm}
  - id: gas_650
    kind: per-unit
    label: Purchased gas
    column: Optional, for Schedule 650
    group: gas
    schedules: [650]
    parts:
      - {label: Current cost of gas, rate: same as cost_optional}
      - {label: Actual cost adjustment, rate: same as aca_optional, when: {returned_to_sales: no}}
      - {label: Pipeline refund, rate: same as refund_optional}
  - id: aca_owed_firm
    kind: per-unit
    label: ACA after a move to transportation
    column: Firm
    group: gas
    schedules: [630-transport]
    when: {left_sales: yes}
    parts:
      - {label: Actual cost adjustment, rate: same as aca_firm}
  - id: aca_owed_optional
    kind: per-unit
    label: ACA after a move to transportation
    column: Optional
    group: gas
    schedules: [650-transport]
    when: {left_sales: yes}
    parts:
      - {label: Actual cost adjustment, rate: same as aca_optional}
sections:
  - heading: What makes up the rate
    text: |
      Your bill has one line for gas, at the total of the parts in force on the bill date.

      - The **current cost of gas** is what sheet 28 calls the purchased gas adjustment. It comes from the [formulas in the provision](riders/pga-provision#section-c).
      - The **actual cost adjustment (ACA)** [settles the gap](riders/pga-provision#section-g) between what the company collected for gas and what the gas cost. It applies only between its dates.
      - The **pipeline refund** [passes on refunds](riders/pga-provision#section-e) from the company's suppliers. It also applies only between its dates.
  - heading: Switching to or from transportation
    text: |
      Transportation customers buy their own gas and do not pay this rider. But the ACA still applies for 12 months in a row if you move to transportation after at least 18 months on sales service. If you go back to sales service, it does not apply for 12 months in a row. See [Schedule 630 transportation](schedules/630-transport) and [Schedule 650 transportation](schedules/650-transport).
notes:
  - kind: reading
    title: Which schedules are firm and which are optional
    text: Sheet 28 has a firm and an optional column but names no schedules. We follow the totals on sheets 28.1 and 28.2. Schedules 610, 620 and 630 take the firm rate. Schedules 650, 692 and 693 take the optional rate. Transportation takes neither.
  - kind: reading
    title: Parts that end
    text: The pipeline refund and the actual cost adjustment each have a last day. We leave each out of bills dated after it. The filed copy does not show what, if anything, replaced them.
  - kind: reading
    title: The adjustment after a switch
    text: The calculator assumes that you have not switched, unless you say so. For a customer back from transportation, it bills gas without the actual cost adjustment. While the adjustment is a credit, losing it raises the bill.

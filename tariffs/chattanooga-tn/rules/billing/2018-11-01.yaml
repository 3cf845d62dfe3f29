title: Bills and late payments
summary: When your bill is due, the charge for paying late, and what happens if you do not pay.
keywords: [late fee, late payment, due date, past due, overdue bill, summary billing]
part: Rules and Regulations
order: 100
sheets:
  - {part: Rules and Regulations, issued: 2018-10-22, effective: 2018-11-01}
fees:
  late_charge:
    label: Late payment charge
    amount: 5%
    note: Of the current month's bill for gas service.
  reconnection_home:
    label: Reconnection after nonpayment, residential (R-1)
    amount: $65.00
  reconnection_other:
    label: Reconnection after nonpayment, all other customers
    amount: $50.00
sections:
  - heading: Due date
    text: |
      Your payment must arrive by the due date on your bill.

      | Customer | Due about this long after the billing date |
      |---|---|
      | Billed on a regular cycle | 21 days |
      | Multi-family housing, and large volume commercial and industrial, billed at month end | 16 days |
      | In the experimental, voluntary summary bill program | 15 days |
  - heading: Late payment
    text: |
      If your payment is late, a charge of {{ late_charge }} is added to the current month's bill for gas
      service. If you are in the summary bill program, you may also be removed from it.
  - heading: If you do not pay
    text: |
      If you do not pay a delinquent bill, the company may shut off your gas seven days after giving you
      notice. It may put your deposit toward the bill. See [ending service](rules/disconnection) for the
      limits on shutoffs.

      Once it has sent a suspension notice for nonpayment, it may charge to reconnect you:
      {{ reconnection_home }} for a residential customer, or {{ reconnection_other }} for others. It will also
      require a [deposit](rules/deposits). Reconnection
      [costs more outside office hours](rules/miscellaneous#section-9).
notes:
  - kind: conflict
    title: 17 days or 21
    text: |
      Most bills are due about 21 days after billing.
      [Miscellaneous regulation (4)](rules/miscellaneous#section-4) allows a shutoff, after notice, for
      arrears of 17 days counted from the billing date. The tariff does not reconcile the two.
calculators:
  - id: late_payment
    kind: worksheet
    title: Late payment charge
    inputs:
      net_bill:
        label: Net amount of this month's bill
        type: money
        help: This month's charges for gas service, without any earlier balance.
    steps:
      - id: charge
        label: Late payment charge
        unit: $
        formula: net_bill * late_charge
      - id: owed
        label: Amount due after the due date
        unit: $
        formula: net_bill + charge

title: Level billing plan
summary: Pay a set amount each month, based on an estimate of your bills for the year.
keywords: [level payment plan, level pay, levelized billing]
part: Bills and payment
order: 50
sheets: [{}]
figures:
  least_refund: {label: Credit that a refund must exceed, value: $10.00}
  review_threshold: {label: Change that allows a new amount, value: 10%}
sections:
  - heading: Who can join
    text: |
      Every residential customer can join, and so can any other customer who averages less than 250 Ccf a month. You may
      enroll at any time of year. The month you join becomes your anniversary month.
  - heading: Your monthly amount
    text: |
      You make scheduled payments of an amount that the company sets in advance. It is one twelfth of your estimated
      yearly bill plus any past arrears and your current bill.

      A month's payment may differ from that amount because of late payment, jobbing or other service charges, or a
      refund under an approved refund plan.
  - heading: When the amount changes
    text: |
      The amount may be worked out again if you ask. It may also be reworked if a change in prices or usage gives a new
      estimate that is {{ review_threshold }} or more away from your current payment. You must be told the reason at
      least 30 days before the first new payment is due.
  - heading: Your anniversary
    text: |
      The balance on your anniversary date is carried forward, and goes in with the estimated charges to set next year's
      amount. If it is a credit, you may put it toward future level payments, or have it refunded if it is more than
      {{ least_refund }}.
  - heading: Leaving the plan
    text: |
      You may ask to leave at any time, but must then bring your account up to its current balance. If you are left with
      a credit, you may have it refunded or put it toward future bills.

      You are taken off the plan after two delinquencies, and must bring your account up to its current balance. When a
      payment is delinquent, any balance that you owe is collected like that of any other account. If your balance is a
      credit, the plan may be ended after no less than 30 days.
calculators:
  - id: level_amount
    kind: worksheet
    title: Level payment when you join
    inputs:
      yearly_bill: {label: Estimated yearly bill, type: money}
      current_bill: {label: Current bill, type: money}
      arrears: {label: Amount past due, type: money, default: 0}
    steps:
      - {id: payment, label: Monthly payment, unit: $, formula: (yearly_bill + arrears + current_bill) / 12}
  - id: level_review
    kind: worksheet
    title: Review after a change in prices or usage
    text: Unless you ask, the company may change your payment only if the new estimate differs by {{ review_threshold }} or more.
    inputs:
      current_payment: {label: Current monthly payment, type: money}
      new_estimate: {label: New estimate of the monthly payment, type: money}
    steps:
      - id: change
        label: Difference
        unit: $
        formula: abs(new_estimate - current_payment)
      - id: payment
        label: Payment that the company may set
        unit: $
        formula: if(change >= current_payment * review_threshold, new_estimate, current_payment)
  - id: level_anniversary
    kind: worksheet
    title: Level payment after your anniversary
    inputs:
      yearly_bill: {label: Estimated bill for the next year, type: money}
      balance:
        label: Balance on your anniversary date
        type: money
        min: -1000000
        help: Type a credit with a minus sign, or 0 if you had it refunded.
    steps:
      - {id: payment, label: Monthly payment, unit: $, formula: "max(yearly_bill + balance, 0) / 12"}
notes:
  - kind: reading
    title: Two plans, and no dates
    text: |
      The filed copy has a [budget payment plan](rules/budget-billing) and, right after it, a
      [level billing plan](rules/level-billing) for the same customers. Elsewhere in the copy, a newer sheet comes just
      before the one it replaced, so the budget plan may have replaced the level plan. Neither has a date or sheet
      number. We show both, and list both from October 1, 2002, when the Area U sheets took effect.
  - kind: reading
    title: What is divided by twelve
    text: |
      The sheet does not say whether the arrears and current bill are divided by twelve along with the yearly estimate.
      We divide all three, as the [cold weather payment plan](rules/disconnection#section-11) spreads them.

title: Budget payment plan
summary: Even out your payments by paying the average of up to twelve past bills each month.
keywords: [budget billing, average billing, equal payments]
part: Bills and payment
order: 40
sheets: [{}]
figures:
  least_refund: {label: Credit that a refund must exceed, value: $10.00}
sections:
  - heading: Who can join
    text: |
      Every residential customer can join, and so can any other customer who averages less than 250 Ccf a month. You may
      enroll at any time of year, but must first pay your account in full.

      When you enroll, you must acknowledge that the plan goes on until you:

      1. tell the company to stop it, in writing or by telephone; or
      2. default twice on its payments.
  - heading: Your monthly amount
    text: |
      The plan helps to even out your payments over twelve months. You pay the average, in dollars, of your past monthly
      bills, going back no more than twelve months. The amount is updated to follow your latest bills.

      To find it, add all your charges, net of adjustments, for up to twelve calendar months. Divide by the number of
      bills issued in that time.
  - heading: Leaving the plan
    text: |
      You may ask to leave at any time, but must then bring your account up to its current balance. If you are left with
      a credit, you may put it toward future bills, or have it refunded if it is more than {{ least_refund }}.

      You are taken off the plan after two delinquencies. When a payment is delinquent, any balance that you owe is
      collected like that of any other account.
calculators:
  - id: budget_amount
    kind: worksheet
    title: Budget payment
    text: Each update uses the same formula with your latest bills.
    inputs:
      charges:
        label: Total of your past bills
        type: money
        help: Add your charges, net of adjustments, for up to the last twelve months.
      bills: {label: Number of bills in that total, type: count, default: 12, min: 1}
    steps:
      - {id: payment, label: Monthly payment, unit: $, formula: charges / bills}
notes:
  - kind: reading
    title: Two plans, and no dates
    text: |
      The filed copy has a [budget payment plan](rules/budget-billing) and, right after it, a
      [level billing plan](rules/level-billing) for the same customers. Elsewhere in the copy, a newer sheet comes just
      before the one it replaced, so the budget plan may have replaced the level plan. Neither has a date or sheet
      number. We show both, and list both from October 1, 2002, when the Area U sheets took effect.

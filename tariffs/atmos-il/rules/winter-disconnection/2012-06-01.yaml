title: Disconnection from December through March
code: Rule 11a
summary: From December 1 through March 31, home heating cannot be shut off for nonpayment unless you were first offered a plan.
keywords: [winter shutoff, winter moratorium, winter protection, winter payment plan, heating assistance]
part: Stopping and restoring service
order: 111
sheets: [{number: 38}]
figures:
  down_payment_share: {label: Largest down payment on a winter plan, value: 10%}
calculators:
  - id: winter_plan
    kind: worksheet
    title: Winter deferred payment plan
    text: |
      Takes the largest down payment allowed and spreads the rest evenly. Your new bills come on top.
    inputs:
      past_due: {label: Amount past due, type: money}
      months:
        label: Number of months to pay
        type: count
        help: At least 4. The plan must end by the following November.
        min: 4
        max: 12
    steps:
      - {id: down_payment, label: Largest down payment, unit: $, formula: past_due * down_payment_share}
      - {id: balance, label: Left to pay, unit: $, formula: past_due - down_payment}
      - {id: installment, label: Monthly installment, unit: $, formula: balance / months}
sections:
  - heading: The winter protection
    text: |
      This rule covers residential customers and master metered apartment buildings where gas is the main source of space heat. It runs from December 1 through the next March 31. It applies despite any other provision of 83 Illinois Administrative Code, Part 280, Section 280.135.

      In that time, your gas must not be shut off for an unpaid bill or deposit unless all of these are true:

      - **(a)** The company has done both of these:
        - **(i)** It has offered you a deferred payment plan for what is past due, and the option of a [level payment plan](rules/level-payment) for future bills. The deferred plan must give you at least four months, and must not run past the following November. The down payment must be no more than {{ down_payment_share }} of what is past due when you make the agreement.
        - **(ii)** It has given you the names, addresses and telephone numbers of government and private agencies that may help with utility bills.
      - **(b)** You have refused or failed to enter into that deferred payment plan.
      - **(c)** Every notice required by law and by Section 280.135 has been given.
notes:
  - kind: misprint
    title: A missing “through”
    text: |
      The rule's text runs from “December 1 and including March 31”. We read “through and including”, as its heading does.
  - kind: reading
    title: Equal installments
    text: |
      The rule does not fix the size of each payment. The calculator assumes equal monthly payments, and leaves you to check that they end by November. Your agreement governs.

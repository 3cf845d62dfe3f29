title: Reconnection for the heating season
code: Rule 11b
summary: How a home that was shut off for nonpayment can get its heat back for winter by paying part of what is owed.
keywords: [winter reconnection, get heat back, former customer, Energy Assistance Act, hardship]
part: Stopping and restoring service
order: 112
sheets: [{number: 38}, {number: 39}, {number: 40}]
figures:
  reasonable_share: {label: Share to pay if you cannot afford one third, value: 20%}
calculators:
  - id: winter_reconnection
    kind: worksheet
    title: Payment to be reconnected
    text: |
      What you pay first. You then get at least four months for the rest of the past due amount, and three for the rest of the deposit.
    inputs:
      past_due: {label: Amount past due, type: money, help: Include any reconnection charge.}
      deposit: {label: Deposit required, type: money, help: Enter 0 if there is none.}
      hardship:
        label: Proven inability to pay one third
        type: choice
        help: Choose Yes if you have shown the company or the commission that you cannot afford it.
        choices: {no: No, yes: Yes}
        default: no
    steps:
      - id: toward_past_due
        label: Toward the amount past due
        unit: $
        formula: if(hardship == 'yes', past_due * reasonable_share, past_due / 3)
      - id: toward_deposit
        label: Toward the deposit
        unit: $
        formula: if(hardship == 'yes', deposit * reasonable_share, deposit / 3)
      - {id: payment, label: To pay for reconnection, unit: $, formula: toward_past_due + toward_deposit}
sections:
  - heading: Who qualifies
    text: |
      This rule is for former residential customers whose main source of heat was gas. Your gas must have been shut off for an unpaid bill or deposit between December of last winter's heating season and April 1 of the current one.

      You are then eligible for reconnection and a deferred payment arrangement under 83 Illinois Administrative Code, Part 280, Section 280.138. The tariff summarizes that section as follows.
  - heading: What you pay first
    text: |
      The company must offer to reconnect you and set up a deferred payment arrangement, weighing the factors in [Rule 9](rules/deferred-payment#how-the-terms-are-set). When the agreement is made:

      - **(1)** You must pay 1/3 of what is past due, counting any reconnection charge, and 1/3 of any deposit required.
      - **(2)** If you show that you cannot afford those thirds, you must be reconnected once you pay a reasonable amount and make a deferred payment agreement. You can show this to the company, or to the commission through a formal or informal complaint under Section 280.160 or 280.170.
        - **A.** A reasonable amount means {{ reasonable_share }} of what is past due plus {{ reasonable_share }} of any deposit that the company requires.
  - heading: Paying the rest
    text: |
      You and the company must agree on a reasonable schedule that lets you pay down the balance while paying current bills through the winter. The agreement is in writing, and you get a copy.

      It must give you at least four months for the rest of the past due balance, and three months for the rest of the deposit. It must not run past the following November.
  - heading: When the company need not make the offer
    text: |
      The company does not have to offer reconnection and a payment arrangement under this rule:

      - **(1)** outside November 1 to April 1 of the current heating season. The window opens on October 1 instead if you have a pending application for the program in Section 6 of the Energy Assistance Act of 1989, and give the company proof that you applied;
      - **(2)** two years in a row;
      - **(3)** if you have paid less than 33 1/3% of what you were billed for service after December 1 of the year before; or
      - **(4)** if it can be shown that pipes, meters or other service equipment were tampered with, and you benefited from the service gained that way.
  - heading: The company's yearly survey and notice
    text: |
      **By September 15** each year, the company must survey all former residential customers who:

      - used gas as their main source of space heat;
      - were shut off for an unpaid bill or deposit between December 1 of the year before and September 15; and
      - have not been reconnected.

      **By October 1,** it must tell each of them that it will restore service if they contact it and arrange to pay past due balances and any deposit on this rule's terms. The notice must go to an adult in the household: by a visit, by telephone, or by first class letter to the last known address. The company must record the date, form and result of each contact.

      It must also file reports with the commission, giving whatever information the commission thinks appropriate.

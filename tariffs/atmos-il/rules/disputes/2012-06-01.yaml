title: Disputes with the company
code: Rule 16
summary: How to dispute a bill, take it to a supervisor, and keep your gas on in the meantime.
keywords: [dispute a bill, wrong bill, overcharged, supervisor, dispute procedures]
part: Disputes and notices
order: 160
sheets: [{number: 43}]
calculators:
  - id: disputed_bill
    kind: worksheet
    title: What to pay on a disputed bill
    text: |
      The payment that keeps your gas on during a dispute, if you also meet the other two conditions.
    inputs:
      undisputed: {label: Part of the bill that you do not dispute, type: money}
      last_year:
        label: Weather-adjusted bill for the same period last year
        type: money
        help: For the same address. Ask the company, since the tariff gives no method for the adjustment.
    steps:
      - {id: payment, label: To pay now, unit: $, formula: "max(undisputed, last_year)"}
sections:
  - heading: Being heard
    text: |
      At every office where it does business with the public, the company will assign at least one person to hear disputes in person from applicants, customers and users. That person must:

      - consider what you say;
      - explain your account and the company's position;
      - have authority to settle the complaint for the company; and
      - be available for this in all business hours.
  - heading: Taking it further
    text: |
      If the dispute cannot be settled and you say that you do not accept the decision, the company will have its staff tell you of your right to have a supervisor consider it and act on it.

      If you say that you do not accept the supervisor's decision, the supervisor will tell you of your right to a [review by the commission](rules/complaints). You will be given the address and telephone number of the Illinois Commerce Commission's Consumer Services Division.
  - heading: Keeping your gas on
    text: |
      While you dispute a bill, the company will not shut off your gas for nonpayment, so long as you do all of these:

      - **(1)** Pay the larger of two amounts: the part of the bill that you do not dispute, or last year's bill for the same place and period, normalized for weather.
      - **(2)** Pay every later bill by its due date.
      - **(3)** Discuss the dispute with the company in good faith, to settle it promptly.

      You are charged only net rates on the disputed bill if you complained before it was past due, and you pay it within 14 days after the dispute is resolved.
notes:
  - kind: reading
    title: Net rates
    text: |
      The filed copy does not define “net rates”. We read it as the bill with no late payment charge.

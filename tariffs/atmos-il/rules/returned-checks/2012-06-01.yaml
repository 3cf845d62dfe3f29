title: Returned checks
code: Rule 14a
summary: The charge for a check returned for lack of funds, and when the company may require cash.
keywords: [bounced check, NSF, bad check, insufficient funds, not sufficient funds, cash only]
part: Bills and payment
order: 105
sheets: [{number: 41}]
fees:
  returned_check:
    label: Returned check
    amount: $10.00
    note: For a check returned marked NSF (not sufficient funds).
sections:
  - heading: The charge
    text: |
      If your check comes back to the company marked NSF (not sufficient funds), you will be charged {{ returned_check }}.
  - heading: Cash payment
    text: |
      If more than one of your checks comes back marked NSF in 12 months, the company may require you to pay in cash. Cash means U.S. currency, a U.S. postal money order or a certified check.

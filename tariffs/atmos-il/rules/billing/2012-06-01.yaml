title: Billing and meter readings
code: Rule 6
summary: How often you are billed, when a bill may be estimated, and how to have your meter read again.
keywords: [estimated bill, meter reading, reread, re-read fee, billing cycle, wrong reading]
part: Bills and payment
order: 60
sheets: [{number: 31}]
fees:
  reread:
    label: Repeated meter reread
    amount: $35.00
    note: Only when you ask more than 3 times in 12 months for rereads that do not change your bill.
sections:
  - number: 6.1
    heading: Monthly billing
    text: |
      The company bills about every 30 days, on billing cycles that it chooses. A bill is due and payable on the day it is issued, and becomes past due as [Rule 7](rules/past-due-bills) says. Every meter is read about every 60 days.
  - number: 6.2
    heading: Estimated billing
    text: |
      In a month when the company cannot get an actual reading, it will bill you on a reasonable estimate of the gas you used. It will read your meter at least every second billing period, and will not estimate twice in a row. An estimated bill will say “Estimated Billing” on its face.
  - number: 6.3
    heading: Rereads, and further estimates
    text: |
      If you doubt a meter reading, you can ask the company at any time to read the meter again.

      - **If the first reading was right to within 5%,** the company must warn you about a fee. You could be charged {{ reread }} toward the cost of later readings if you ask more than 3 times in 12 months for rereads that do not change your bill. It must tell you of the fee before the fourth reread in one 12-month period.
      - **If the first reading was more than 5% too high,** you pay no fee, and your bill must be corrected.

      If you make a habit of asking for rereads that do not change your bill, meaning more than 3 times in 12 months, you must be charged the {{ reread }} fee.

      Despite the earlier paragraphs of this rule, the company may estimate your bill for any billing period in which:

      - **(1)** it has taken appropriate and reasonable steps to read the meter, such as making an appointment with you, scheduling a reading outside normal business hours, or giving you postcards on which to mail in the reading;
      - **(2)** you knowingly and willfully refused its representative reasonable access to read the meter;
      - **(3)** you made a reading unnecessarily hard in some other way; or
      - **(4)** circumstances that it cannot control make a reading extremely hard.

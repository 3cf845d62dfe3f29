title: When a present customer can be asked for a deposit
code: Rule 4
summary: Paying late too often, or benefiting from tampering, lets the company ask you for a deposit.
keywords: [present customers, existing customer, paid late, credit history]
part: Getting service
order: 40
sheets: [{number: 28}]
sections:
  - heading: When the company may ask
    text: |
      The company may ask for a [deposit under Rule 5](rules/deposits) in these cases:

      | Who | When |
      |---|---|
      | Any customer, in the first 24 months of service | You pay late four times in any 12 months |
      | A non-residential customer, after the first 24 months | You pay late six times in any 12 months that end after those first 24 |
      | Any customer | Your pipes, meters or other service equipment were tampered with, and you benefited |

      Whatever the reason under these rules, it must ask within 45 days after the event that gives it the reason. It must follow 83 Illinois Administrative Code, Part 280, Section 280.70.
  - heading: If you are behind
    text: |
      If you owe for past due service, you must be given the chance to negotiate a deferred payment agreement under [Rule 9](rules/deferred-payment) to clear the debt.

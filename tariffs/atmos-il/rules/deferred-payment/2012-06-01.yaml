title: Deferred payment agreements
code: Rule 9
summary: How to pay off a past due balance with a down payment and 4 to 12 months of installments.
keywords: [DPA, payment plan, payment arrangement, installments, can't pay, behind on bills, arrears]
part: Bills and payment
order: 90
sheets: [{number: 33}, {number: 34}]
calculators:
  - id: agreement
    kind: worksheet
    title: Deferred payment agreement
    text: |
      Takes the full down payment and spreads the rest evenly. A residential down payment may be smaller. Your new bills come on top. [Different terms](rules/winter-disconnection) protect home heating from December through March.
    inputs:
      customer_class:
        label: Kind of service
        type: choice
        choices: {residential: Residential, non-residential: Non-residential}
        default: residential
      past_due: {label: Amount past due, type: money}
      months: {label: Number of months to pay, type: count, help: From 4 to 12., min: 4, max: 12}
    steps:
      - id: down_payment
        label: Down payment
        unit: $
        formula: if(customer_class == 'residential', past_due / 4, past_due / 3)
      - {id: balance, label: Left to pay, unit: $, formula: past_due - down_payment}
      - {id: installment, label: Monthly installment, unit: $, formula: balance / months}
sections:
  - heading: Who can get one
    text: |
      A deferred payment agreement lets you clear a debt for past due service by making periodic payments.

      - **Residential customers** must be given the chance to make one, unless they failed to pay under such a plan in the past 12 months.
      - **Applicants and non-residential customers** who owe for past due service may be given the chance.
  - heading: How the terms are set
    text: |
      The company sets the terms, using its current records or what you tell it. It must first consider:

      - **(1)** how much is past due;
      - **(2)** your ability to pay;
      - **(3)** your payment history;
      - **(4)** why you owe the money; and
      - **(5)** anything else relevant about the circumstances of your service.
  - heading: Down payment and time to pay
    text: |
      | Applicant or customer | You pay on making the agreement |
      |---|---|
      | Residential | No more than 1/4 of what is then past due |
      | Non-residential | 1/3 of what is then past due |

      The company will give you at least 4 months from the date of the agreement to pay, and at most 12.
  - heading: What you agree to
    text: |
      The agreement must be in writing, and you get a copy. It must require you to:

      - **(1)** pay every future bill for service by its due date; and
      - **(2)** pay off your debt on the agreed terms.
  - heading: If you miss a payment
    text: |
      If you default on any payment under the agreement, the company has the right to shut off your gas under [Rule 11](rules/disconnection). That right is limited by paragraphs f and g of 83 Illinois Administrative Code, Part 280, Section 280.110, which cover renegotiation, reinstatement and other matters.
notes:
  - kind: reading
    title: Equal installments
    text: |
      The rule fixes the down payment and the time allowed, but not the size of each payment. The calculator assumes equal monthly payments with no finance charge. The last may differ by a few cents. Your written agreement governs.

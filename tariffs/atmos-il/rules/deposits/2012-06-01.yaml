title: Deposits
code: Rule 5
summary: How large a deposit can be, how long you have to pay it, the interest it earns and when you get it back.
keywords: [deposit, security deposit, deposit refund, deposit interest, certificate of deposit]
part: Getting service
order: 50
sheets: [{number: 28}, {number: 29}, {number: 30}]
calculators:
  - id: deposit
    kind: worksheet
    title: Largest deposit
    text: |
      The most that the company can ask for under [section 5.3](#section-5-3).
    inputs:
      customer_class:
        label: Kind of service
        type: choice
        help: A small business is based in Illinois and has no more than 50 full-time employees in the state.
        choices: {residential: Residential, small-business: Small business, other: Other non-residential}
        default: residential
      annual_charges:
        label: Estimated charges for a year
        type: money
        help: The company makes the estimate. Twelve months of bills for the address are a guide.
    steps:
      - id: largest
        label: Largest deposit
        unit: $
        formula: if(customer_class == 'other', annual_charges / 3, annual_charges / 6)
  - id: first_payment
    kind: worksheet
    title: First payment on a deposit
    text: |
      The third that the company may ask for first. You get at least two billing periods to pay the rest.
    inputs:
      requested: {label: Deposit requested, type: money, help: It is on the company's deposit request.}
    steps:
      - {id: payment, label: To pay within 12 days, unit: $, formula: requested / 3}
  - id: interest
    kind: worksheet
    title: A year's interest on a deposit
    text: |
      Simple interest for 12 months at one rate, under [section 5.5](#section-5-5).
    inputs:
      held: {label: Deposit held, type: money}
      treasury_rate:
        label: One-year Treasury bill rate
        type: percent
        help: As it stood in the December before. You can enter the rate on your certificate of deposit instead.
    steps:
      - {id: halves, label: Nearest whole number of half percents, formula: treasury_rate / 0.5%, round: 0}
      - {id: interest_rate, label: Interest rate, unit: "%", formula: halves * 0.5%}
      - {id: earned, label: Interest for the year, unit: $, formula: held * interest_rate}
sections:
  - number: 5.1
    heading: Applicants
    text: |
      [Rule 3](rules/applying) says when the company may ask an applicant for a deposit.
  - number: 5.2
    heading: Present customers
    text: |
      [Rule 4](rules/present-customers) says when it may ask a present customer for one.
  - number: 5.3
    heading: Amount
    text: |
      | Applicant or customer | The most that the company will ask |
      |---|---|
      | Residential | 1/6 of your estimated charges for a year |
      | [Small business](rules/definitions#section-1-5) | 1/6 of your estimated charges for a year |
      | Other non-residential | 1/3 of your estimated charges for a year |

      The company may ask you to pay at least 1/3 of the deposit within 12 days after it issues the request. It will give you at least two billing periods to pay the rest. The request must plainly show the date by which all of it is due.

      The amount may be adjusted at any time, at your request or the company's, if how or how much you use the service changes materially. The same goes if it is clearly established that such a change is about to happen.
  - number: 5.4
    heading: Refunds
    text: |
      After holding your deposit for 12 months, the company must refund it automatically, with interest, on these terms:

      - **(a)** If those 12 months fell within your first 24 months of service, you get the refund only if:
        - your service has not been interrupted for nonpayment;
        - you have not paid late four times; and
        - you have not benefited from tampering with your pipes, meters or other service equipment while the deposit was held.
      - **(b)** If they came after your first 24 months, you get the refund only if:
        - your service has not been interrupted for nonpayment;
        - you have not paid late six times in the past 12 months; and
        - you have not benefited from such tampering while the deposit was held.
      - **(c)** The company need not refund the deposit or interest until you have paid any past due bills for service.

      **When service ends.** If service is discontinued for more than 30 days, the company must refund the deposit with interest, less any unpaid bills for that service. If you move within its service area and the character of your service stays the same, it need not treat the move as a discontinuance.

      When it uses your deposit and interest to pay off bills, it must give you a statement, called a cancellation notice. This shows the deposit, the interest earned, the bills paid off, and the balance owed to you or by you.

      **How you are paid.** A refund must be a separate check, not a credit to your account, except when service is discontinued. The company may choose to refund all or part of a deposit, with interest, sooner than this rule requires.
  - number: 5.5
    heading: Interest
    text: |
      The company must pay interest on every deposit that it holds. The Illinois Commerce Commission works out the rate each December. It is the rate at that time on one-year United States Treasury bills, rounded to the nearest half of one percent. That rate is paid on deposits held for all or part of the next year.

      If your deposit and interest have not been refunded at the end of a year of service, the company will automatically credit the interest to your account. It does so each year, and your next regular bill will clearly show the credit.
  - number: 5.6
    heading: Records
    text: |
      The company will keep records of deposits and interest that together show every transaction on each deposit. For any deposit it receives, it will give you a certificate of deposit. That must show:

      - your name and service address;
      - a serial number and the type of service;
      - the amount, the interest rate and the date received;
      - the company's name; and
      - the conditions for a refund.

      The company does not have to accept a deposit from someone else on your behalf.

      With a refund, it will issue a cancellation notice bearing the certificate's serial number. If a refund cannot be delivered, it will keep records of its efforts to find you and deliver it.
notes:
  - kind: reading
    title: All three refund conditions must be met
    text: |
      Sections 5.4(a) and (b) join their three conditions with “or”. Taken literally, meeting any one would earn a refund. We read them as three separate grounds for keeping the deposit.
  - kind: misprint
    title: “Affected” for “effected”
    text: |
      Section 5.4 allows a refund by credit where discontinuance “is affected”. We read this as where service is discontinued.
  - kind: reading
    title: The interest rate is not printed
    text: |
      The filed copy gives no year's rate, and no method for part of a year. The calculator takes the rate that you enter, rounds a tie upward and works out one full year.

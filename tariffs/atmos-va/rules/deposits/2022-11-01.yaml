title: Customer credit and deposits
code: Rule 3
summary: When you may have to pay a deposit, how large it can be, and when you get it back with interest.
keywords: [deposit, security deposit, deposit refund, deposit interest, credit check, credit references, advance payment]
part: General rules and regulations
order: 30
sheets:
  - {number: 38}
  - {number: 39}
  - {number: 40}
figures:
  installment_threshold:
    label: Residential deposit above which you pay in installments
    value: $40.00
  least_refund:
    label: Smallest balance refunded automatically
    value: $1.00
sections:
  - number: 3.1
    heading: Establishing credit
    text: |
      **(a) Present customers.** The company may require a cash deposit under [section 3.3](#section-3-3) if any of these is true:

      - You were delinquent on any two bills in a row.
      - You were delinquent three or more times in the past 12 months.
      - The company has reason to think that you are a doubtful credit risk.

      Paying the overdue bills does not by itself free you from having to establish credit. That goes for the account in question and for any other account you have for the same class of service.

      **(b) Applicants.** If you apply for new or additional service, you may have to establish credit before it starts, as well as meet all other service regulations. The company must tell you so promptly, so that service is not held up without need.

      The company may deny service while you owe it for earlier service of the same class (residential or business), at that address or another.

      If you have not established credit, the company may require these before service starts:

      - **(1)** the service connection charge, if there is one
      - **(2)** an advance payment equal to one estimated bill

      After an advance payment, you must still establish credit in full later.
  - number: 3.2
    heading: Ways to establish credit
    text: |
      As a customer or an applicant, you can do either of these:

      - **(a)** Give credit references or information that the company, after a careful check, finds good enough to extend credit.
      - **(b)** Pay a cash deposit under section 3.3.
  - number: 3.3
    heading: Amount of the deposit
    text: |
      **(a)** A deposit cannot be more than the highest estimated bill for two billing periods in a row, for your class of service. For short-term service or special occasions, the limit is what the company reasonably requires. If you are already a customer, and not an applicant, the estimate rests on your past or current use of that class of service.

      **(b)** Either you or the company may have the deposit adjusted on the same basis, whenever the kind or amount of your use has changed materially or is expected to change.

      **(c)** A residential deposit of more than {{ installment_threshold }} is paid in equal installments, over no more than three months in a row.
  - number: 3.4
    heading: When a deposit is refunded or applied
    text: |
      The company must promptly refund your deposit, with interest, in the two cases below. It may ask you to hand in your deposit receipt or certificate, properly endorsed, or to give a cancellation receipt.

      **(a)** You are a residential customer and have established good credit by meeting acceptable payment standards. The company sets the period for this, which cannot be more than one year from the date of the deposit.

      **(b)** Your service ends and you owe the company for it. The deposit and its interest go toward what you owe, and you get back anything left. The company will then mail or deliver a statement that shows:

      - the original deposit, with any interest
      - the unpaid bills that it settled
      - the balance still due to you or to the company

      In every case, a balance due to you when service ends must be refunded promptly and automatically. The exception is a balance under {{ least_refund }}, for which you get a check only if you ask.
  - number: 3.5
    heading: Interest on deposits
    text: |
      The company pays interest on any deposit that it holds for more than 90 days. Interest runs from the day you made the deposit until it is refunded, or until a reasonable effort has been made to refund it.

      Each January, the commission sets the year's rate from the previous year's Treasury bill yields, and tells the company what it is.
  - number: 3.6
    heading: How interest is paid
    text: |
      The company works out the interest and settles it promptly, in one of two ways:

      - **(a)** It pays the interest when you ask, but no more than once in any 12 months.
      - **(b)** It adds the interest to the deposit when the deposit is returned to you or applied to unpaid charges.
  - number: 3.7
    heading: Your receipt
    text: |
      When the company takes your cash deposit, it gives you a receipt or certificate of deposit that shows:

      - **(1)** the date
      - **(2)** your name
      - **(3)** the address that is or will be served
      - **(4)** the amount of the deposit
calculators:
  - id: deposit_installment
    kind: worksheet
    title: Residential deposit installments
    text: A home deposit of more than {{ installment_threshold }} is split into equal monthly payments. A smaller one is shown as a single payment.
    inputs:
      deposit:
        label: Deposit
        type: money
        help: The amount that the company has asked for.
      months:
        label: Number of months
        type: count
        min: 1
        max: 3
        default: 3
        help: The tariff allows up to three.
    steps:
      - id: installment
        label: Each payment
        unit: $
        formula: if(deposit > installment_threshold, deposit / months, deposit)
  - id: deposit_interest
    kind: worksheet
    title: Interest on a deposit
    text: Works out section 3.5 at one rate. The rate is set again each January, so this is an estimate for a deposit held across a new year.
    inputs:
      deposit:
        label: Deposit
        type: money
        help: The amount on your deposit receipt.
      days:
        label: Number of days held
        type: count
        help: From the date on your receipt.
      interest_rate:
        label: Yearly interest rate
        type: percent
        help: The tariff does not print it. Ask the company for the rate that the commission set.
    steps:
      - id: interest
        label: Interest
        unit: $
        formula: if(days > 90, deposit * interest_rate * days / 365, 0)
notes:
  - kind: reading
    title: Simple interest
    text: Section 3.5 does not say how to work out the interest. We use simple interest and a year of 365 days.

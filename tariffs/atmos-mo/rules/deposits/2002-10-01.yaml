title: Customer credit and deposits
summary: When the company can ask for a deposit, how large it can be, and when you get it back.
keywords: [deposit, security deposit, guarantee, guarantor, credit check, deposit refund]
part: Bills and payment
order: 30
sheets: [{}, {}, {}]
sections:
  - heading: The company's right to a deposit
    text: |
      The company may at any time require a reasonable deposit in advance, to establish your credit. It must follow
      4 CSR 240-13.030, the uniform standards on deposits and guarantees, and for non-residential customers
      4 CSR 240-10.040.
  - heading: New service
    text: |
      As a new residential customer, you may have to pay a deposit for any of these reasons:

      **(a)** You owe the company, or another utility with the same kind of service, on an account from the last five
      years. The debt is unpaid and undisputed when you ask for service.

      **(b)** In the last five years, you interfered with or diverted the same kind of utility service at, near or
      delivered to your premises, without authority.

      **(c)** You cannot meet one of these tests:

      1. You own or are buying a home.
      2. You have a regular full-time job, and have had one for at least a year.
      3. You have an adequate, regular income.
      4. You can give adequate credit references from a commercial credit source.

      From any non-residential customer, the company may require a cash deposit or, if it prefers, a responsible
      person's personal guarantee.
  - heading: Continued service
    text: |
      The company may require a deposit to keep serving you for any of these reasons:

      **(a)** Your service was shut off because you did not pay an undisputed delinquent account.

      **(b)** Without authority, you interfered with or diverted the company's service at, near or delivered to your
      premises.

      **(c)** You are a residential customer, and in five of twelve consecutive billing periods you did not pay an
      undisputed bill before its delinquent date. If this deposit is assessed in November, December or January and you
      cannot pay it all, you may spread it over six months. That does not apply if the company can show that you likely
      do not intend to pay for continued service. If the company means to require deposits for five late months out of
      twelve, it must explain that right in a written notice, or with every written shutoff notice.

      **(d)** You are a non-residential customer. The company may at any time require a cash deposit or, if it prefers,
      a responsible person's personal guarantee.
  - heading: Deposit terms and conditions
    text: |
      **(a) Size.** A deposit cannot be more than twice your highest bill for utility charges, actual or estimated, in
      the nearest twelve months at that location. For a new customer, the limit is one sixth of the estimated yearly
      bill. A non-residential deposit or guarantee cannot be more than an estimated bill for one billing period plus
      30 days.

      **(b) Interest.** A deposit earns the [interest rate on sheet 228](rules/fees). Interest is credited to your
      account each year, or paid when the deposit is returned if that is sooner. It stops once the company has made a
      reasonable effort to return the deposit, and the company must keep records of those efforts. The company may
      credit interest on each account during one billing cycle a year.

      **(c) Return after a year of good payment.** Once a residential customer has satisfactorily paid all undisputed
      utility charges for the last twelve billing months, the deposit and its interest must be promptly credited against
      later bills. Payment is satisfactory if an undisputed charge is received before it becomes delinquent. A disputed
      bill must be paid within ten days after the dispute is resolved or withdrawn. The company holds the refund while
      charges that the deposit secures are in dispute. It keeps a non-residential deposit until service on the account
      is terminated.

      **(d) When service ends.** The company applies your cash deposit and interest to anything that you owe, late
      charges included. It refunds the rest within 21 days after it renders the final bill.

      **(e) Records.** For each deposit, the company must record the customer's name and current address, the date and
      amount of the deposit and of its interest, and what is needed to find the earliest refund date.

      **(f) Installments.** The company may let you pay a deposit in installments, unless it can show that you likely do
      not intend to pay for service.

      **(g) Guarantees.** The company may take a written guarantee instead, for no more than a cash deposit would be.
      The guarantor must be released once all undisputed utility charges for the last twelve billing months have been
      satisfactorily paid. "Satisfactory" means the same as in (c).
calculators:
  - id: largest_deposit
    kind: worksheet
    title: Largest deposit for an existing residential customer
    inputs:
      highest_bill:
        label: Highest bill in the last twelve months
        type: money
        help: The utility charges on that bill, actual or estimated.
    steps:
      - {id: deposit, label: Largest deposit, unit: $, formula: 2 * highest_bill}
  - id: largest_new_deposit
    kind: worksheet
    title: Largest deposit for a new residential customer
    inputs:
      yearly_bill: {label: Estimated yearly bill, type: money}
    steps:
      - {id: deposit, label: Largest deposit, unit: $, formula: yearly_bill / 6}
notes:
  - kind: reading
    title: One credit test is enough
    text: |
      Under new service, item (c) allows a deposit if you cannot meet "one of" four tests. The tests are joined by "or",
      so we read it to mean that meeting any one of them is enough.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

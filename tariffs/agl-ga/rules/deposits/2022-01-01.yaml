title: Deposits
code: Rule 5
summary: The company does not normally ask homes for a deposit. Businesses and poolers may have to pay one, and cash earns interest.
keywords: [deposit, security deposit, deposit interest, deposit refund, credit]
part: Rules and regulations
order: 105
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Who pays a deposit
    text: |
      **Residential customers.** The company's policy is not to ask you for a deposit, whether you are a new,
      former or current customer, unless the tariff says otherwise.

      **Poolers, and commercial and industrial retail customers.** The company may require a deposit if you
      have not established credit, or if your credit is or becomes unsatisfactory. This does not limit the
      tariff's other terms on security deposits, such as [section 3.21](rules/general-terms#section-3-21).
  - heading: Interest
    text: |
      A cash deposit from a pooler or retail customer earns interest at the midpoint of the Federal Funds
      Target Rate range, as the commission specifies. The rate is updated at the start of each month. You get
      the interest when the deposit is refunded.

      Interest stops when service is discontinued, or when the deposit is refunded, by a credit to your
      account or in any other way.
  - heading: Using a deposit for unpaid bills
    text: |
      A deposit that the company holds before final settlement does not count as paying any part of a bill.
      But the company may apply it to unpaid bills. You must then put up a deposit again, in an amount that
      satisfies the company.
  - heading: Getting it back
    text: |
      When service ends, the company has a reasonable time to check that you have met all your obligations
      before it must return the deposit.

      Once you have stopped service for good and settled every bill, you get back whatever deposit and
      interest has not been refunded already. Or the deposit may go toward your unpaid accounts, and you get
      any balance.
  - heading: Assigning a deposit
    text: |
      An assignment of a deposit is not valid, and does not bind the company, unless the company agrees in
      writing.

title: Buy/sell rider
summary: Lets an interruptible customer who signed up before November 1993 sell gas to the company on a pipeline and buy it back.
keywords: [buy sell, section 10]
order: 10
sheets:
  - {part: Terms of Service}
schedules: [id]
sections:
  - number: 10.1
    heading: Where it applies
    text: |
      It is part of every schedule or special contract under which gas is sold to a customer on an interruptible basis.
  - number: 10.2
    heading: Who can use it
    text: |
      The company buys gas that you own, at a receipt point on a pipeline that serves it. The company alone judges whether gas can be carried to you from there. It sells the gas back to you at a pipeline delivery point on its system, and then delivers it to your facilities at one location.

      All three of these must be true:

      - **10.2.1** Before November 1, 1993, you signed a buy/sell contract on terms that satisfy the company.
      - **10.2.2** For each transaction, you and the company have agreed on both the buying and the selling price.
      - **10.2.3** You have a contract under this rider and, for each transaction, your contracts are enough to cover delivery of that gas to your property.
  - number: 10.3
    heading: The service
    text: |
      On these terms you may sell gas to the company, and it may arrange to transport the gas and sell it back to you for delivery. The service is interruptible. While you are curtailed, the company may decline to sell the gas back.
  - number: 10.4
    heading: Terms
    text: |
      - **10.4.1** The contract must run for at least 12 months. It renews for 12 months at a time until either side cancels with at least 90 days' written notice.
      - **10.4.2** A transaction needs both prices agreed first. Service cannot start until that agreement has stood for at least 16 hours.
      - **10.4.3** The purchase and the sale both count as happening at 10:00 a.m. on the day the company buys the gas from you.
      - **10.4.4** Billing is by calendar month.
  - number: 10.5
    heading: Rate
    text: |
      Both prices are negotiated. The gap between them must be at least the company's incremental cost of bringing that gas to its system.
notes:
  - kind: reading
    title: Which schedule it goes with
    text: >
      The rider names no schedule, and section 2.2 lists only special and negotiated contracts as interruptible. We
      link it to ID, the schedule that serves interruptible customers. It prints no price and adds nothing to the
      calculator's bills.

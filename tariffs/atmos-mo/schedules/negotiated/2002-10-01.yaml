title: Negotiated gas service
summary: A lower delivery rate, by contract, for large volume or interruptible customers that have a cheaper fuel.
keywords: [negotiated rate, flexed rate, alternate fuel discount]
order: 60
sheets: [{number: 173}, {number: 174}, {number: 175}]
eligibility:
  customers: [commercial, industrial]
  only_for: customers with a written contract under this schedule, for up to one year
  conditions:
    - You qualify for large volume or interruptible service.
    - You certify, with documents, that another fuel available to you costs less.
base: [large-volume, interruptible]
without: [delivery, taxes]
quantities:
  flexed_usage:
    label: Usage over 8,250 Ccf
    unit: Ccf
    formula: max(usage - unflexed_usage, 0)
charges:
  - {id: delivery, kind: fixed, label: "Delivery, first 8,250 Ccf", sheet: unnumbered, rate: $568.43/month}
  - id: contract_delivery
    kind: per-unit
    label: Delivery over 8,250 Ccf, at the contract rate
    quantity: flexed_usage
    formula: contract_rate
  - id: taxes
    kind: percent
    label: Taxes
    group: taxes
    sheet: 175
    formula: local_tax
    leaves_out: any local or sales tax
limits:
  - {input: contract_rate, floor: lowest_rate, ceiling: rate_of(delivery)}
figures:
  lowest_rate: {label: Lowest contract rate, value: $0.0035/Ccf}
  unflexed_usage:
    label: Monthly usage that cannot be flexed
    value: 8,250 Ccf
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: Of the outstanding balance of a delinquent bill.
sections:
  - heading: Availability
    text: |
      You must qualify for [large volume](schedules/large-volume) or [interruptible](schedules/interruptible) service.
      You must also have a written contract under this schedule, made to keep a customer who could use another fuel.

      The company will create a rate below the tariff rate and retain it for use in future rate cases. In ratemaking,
      the company must prove that the negotiated (or flexed) rate was prudent.
  - heading: Negotiated rates
    text: |
      You pay the large volume or interruptible rates, with these changes and limits:

      - Only item 2 of those schedules, the commodity charge, may be flexed. It is the delivery line of your bill.
      - It may not be flexed for monthly purchases of {{ unflexed_usage }} or less.
      - The contract rate cannot be above the rate on your regular schedule, or below {{ lowest_rate }}.
      - [Purchased gas adjustment](riders/pga) factors and other tariff provisions may not be flexed. Every other rate
        on those schedules (items 1, 3 and 4) is charged in full.

      You must give the company documents certifying that an available alternative supply costs less than the large
      volume or interruptible rates, for contracts of a year or more.
  - heading: Minimum bill
    text: |
      You pay at least the customer charge of your regular schedule, its commodity charge for usage under
      {{ unflexed_usage }} ({{ delivery }}), and taxes.
  - heading: Term of contract
    text: |
      The company may not sign a contract under this schedule for longer than one year.
  - heading: Payment
    text: |
      Your bill is delinquent if it is still unpaid after the 14th day from its rendition. Rendition is the day the
      company mails the bill or delivers it in person.
  - heading: Late payment
    text: |
      The company must add {{ late_payment }} of the outstanding balance to a delinquent unpaid bill. It may not count
      overdue deposits in that balance, or amounts that you agreed to pay under a deferred payment agreement.

      An unpaid bill is any undisputed amount that you still owe when the next bill is rendered. Your service can be
      shut off if you do not pay the late charge. You can [work out a late charge](rules/billing).
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at
      the pressure of the local distribution system, or at whatever higher pressure is delivered to you.
  - heading: Service regulations
    text: |
      Service follows the company's general rules and regulations and those of the Missouri Public Service
      Commission. Anyone can read the company's rules at any of its offices during business hours.
  - heading: Changes to this schedule
    text: |
      These rates, terms and conditions can change when the commission approves.
  - heading: Taxes
    text: |
      The rates do not include taxes. Any that apply are worked out and shown separately on your bill. They may
      include, among others, gross receipts, franchise, occupational, license and sales taxes, and similar taxes of a
      city or other government. A tax may rest on receipts, revenue or income, or be a set amount or percentage.

      A franchise or occupational type of tax on the company is billed only to customers inside the boundaries of the
      government that levies it. Your share is a separate item, at a percentage high enough to raise the tax due.
notes:
  - kind: reading
    title: The contract rate applies only above 8,250 Ccf
    text: |
      Sheet 173 bars flexing for monthly purchases at or below {{ unflexed_usage }}. We read that as the first
      {{ unflexed_usage }} of every month. They cost the flat {{ delivery }} printed on sheets 158 and 161, and only
      the rest is billed at the contract rate. The sheet could also mean that a month above {{ unflexed_usage }} is
      billed wholly at the contract rate, subject to the minimum bill. That would cost less, so check your contract.
  - kind: conflict
    title: A year or more, and a year at most
    text: |
      Sheet 173 asks for proof of a cheaper fuel "for contracts of one year or more". Sheet 174 allows no contract
      under this schedule to run longer than one year. The first may mean your contracts for the other fuel. We give
      both as printed.
  - kind: misprint
    title: No item 4
    text: |
      Sheet 173 charges items 1, 3 and 4 of the large volume and interruptible schedules in full. Those schedules list
      only three items. We charge everything but item 2 in full.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on sheets 173 to 175 in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

title: Large volume service
summary: For commercial and industrial customers that use a lot of gas and want firm service.
keywords: [large business, factory, large firm]
order: 30
sheets: [{number: 158}, {number: 159}, {number: 160}]
unit: Ccf
eligibility:
  customers: [commercial, industrial]
charges:
  - {id: customer, kind: fixed, label: Customer charge, rate: $120.00/month}
  - id: delivery
    kind: greater-of
    label: Delivery
    options:
      - {id: delivery_minimum, kind: fixed, label: "Below 8,250 Ccf", rate: $568.43/month}
      - {id: delivery_rate, kind: per-unit, label: "From 8,250 Ccf, on all usage", rate: $0.0689/Ccf}
  - id: taxes
    kind: percent
    label: Taxes
    group: taxes
    sheet: 160
    formula: local_tax
    leaves_out: any local or sales tax
figures:
  minimum_bill: {label: Minimum bill, value: $688.43}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: Of the outstanding balance of a delinquent bill.
sections:
  - heading: Availability
    text: |
      Any commercial or industrial firm customer may take this service.

      A commercial customer is in retail or wholesale trade, or serves the public. An industrial customer mainly
      extracts raw materials from the earth, or turns raw or unfinished materials into a different form or product.
  - number: 1
    heading: Customer charge
    text: |
      You pay {{ customer }} for each meter, whatever you use.
  - number: 2
    heading: Commodity charge
    text: |
      This is the delivery line of your bill. If your metered usage for the month is below 8,250 Ccf, it is
      {{ delivery_minimum }}. Above 8,250 Ccf, it is {{ delivery_rate }}.
  - number: 3
    heading: PGA charge
    text: |
      You pay the firm total of the [purchased gas adjustment](riders/pga) (PGA) that the commission has approved.
  - heading: Minimum bill
    text: |
      For each meter you pay at least the customer charge and the minimum commodity charge. Together they come to
      {{ minimum_bill }}, plus taxes.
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
  - heading: Interfering equipment
    text: |
      If your equipment, such as a compressor or furnace, would disturb another customer's service or proper
      metering, suitable facilities to prevent that must be provided at your expense.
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
    title: The flat commodity charge is a floor
    text: |
      Sheet 158 gives a flat charge below 8,250 Ccf and a rate per Ccf above it, and is silent on exactly 8,250 Ccf.
      At that usage the rate comes to the flat charge, to the cent. So we read the flat charge as a floor: from
      8,250 Ccf, all usage is billed at {{ delivery_rate }}.
  - kind: conflict
    title: Firm or interruptible cost of gas
    text: |
      Sheet 158 bills this service at the firm cost of gas. [Section I of the clause](riders/pga-clause#section-i)
      counts only residential and general service as firm. We follow sheet 158.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on sheets 158 to 160 in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

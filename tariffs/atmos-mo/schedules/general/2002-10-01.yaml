title: General gas service
summary: For businesses, industry and other non-residential customers that want firm service.
keywords: [CF, IF, commercial firm, industrial firm, small business]
order: 20
sheets: [{number: 155}, {number: 156}, {number: 157}]
unit: Ccf
eligibility:
  customers: [multi-family, commercial, industrial]
  conditions:
    - The company agrees to serve you and has gas available.
seasons: {winter: November-April, summer: May-October}
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: {winter: $15.00/month, summer: $12.00/month}
  - id: delivery
    kind: blocks
    label: Delivery
    blocks:
      - first: 600 Ccf
        rate: $0.2801/Ccf
      - over: 600 Ccf
        rate: $0.1537/Ccf
  - id: taxes
    kind: percent
    label: Taxes
    group: taxes
    sheet: 156
    formula: local_tax
    leaves_out: any local or sales tax
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: Of the outstanding balance of a delinquent bill.
sections:
  - heading: Availability
    text: |
      Commercial and industrial firm customers in the [districts served](rules/service-area) may take this service
      for any purpose, at the company's option and as far as gas is available. Residential customers may not. Every
      customer who is not residential counts as commercial or industrial.

      A commercial customer is in retail or wholesale trade, or serves the public. An industrial customer mainly
      extracts raw materials from the earth, or turns raw or unfinished materials into a different form or product.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at
      the pressure of the local distribution system, or at whatever higher pressure is delivered to you.
  - heading: Minimum bill
    text: |
      You pay at least the customer charge for each meter, even if you use no gas. It is {{ customer.winter }} in the
      billing months of November through April, and {{ customer.summer }} in May through October. It is
      [prorated](rules/billing#section-9) if the meter was in service for only part of the billing period.
  - heading: Rate designation
    text: |
      Your bill shows the rate code CF for commercial firm service, or IF for industrial firm service.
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

      The charge may not apply where a statute or regulation restricts it.
  - heading: Interfering equipment
    text: |
      If your equipment, such as a compressor or furnace, would disturb another customer's service or proper
      metering, suitable facilities to prevent that must be provided at your expense.
  - heading: Purchased gas cost adjustment
    text: |
      Your bill also carries the [cost of purchased gas](riders/pga), under the
      [purchased gas adjustment clause](riders/pga-clause) that the commission has approved.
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
  - kind: misprint
    title: No rule 5.10
    text: |
      Sheet 155 makes the minimum bill subject to proration rule 5.10. The filed copy has no rule of that number. We
      read it as [paragraph (9) of the billing rule](rules/billing#section-9).
  - kind: reading
    title: Apartment buildings on one meter
    text: |
      The residential schedule covers multi-family dwellings that are individually metered, and this one covers
      everyone who is not residential. So we list a building on one shared meter here.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on sheets 155 to 157 in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

title: Residential gas service
summary: For houses, and for apartments that have their own meter.
keywords: [RS, RL, home, house, apartment, domestic use]
order: 10
sheets:
  - {number: 153, revision: 0, issued: 2002-08-01, effective: 2002-10-01}
  - {number: 154}
unit: Ccf
eligibility:
  customers: [residential]
charges:
  - {id: customer, kind: fixed, label: Customer charge, rate: $7.25/month}
  - {id: delivery, kind: per-unit, label: Delivery, rate: $0.2528/Ccf}
  - id: taxes
    kind: percent
    label: Taxes
    group: taxes
    sheet: 154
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
      This rate is open to every residential customer in the cities, towns, villages and unincorporated areas of the
      [districts served](rules/service-area).

      You are a residential (or domestic) customer if you buy gas for domestic use. That includes gas finally used in
      a single-family home or an individually metered multi-family dwelling. It covers all such purchases, even if
      you are not the one who uses the gas.

      The schedule is meant to satisfy section 144.030 (23) of the Revised Statutes of Missouri. It keeps a
      residential class so that sales under it count as sales for domestic use.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at
      the pressure of the local distribution system.
  - heading: Minimum bill
    text: |
      You pay at least the customer charge of {{ customer }} for each meter, even if you use no gas. It is
      [prorated](rules/billing#section-9) if the meter was in service for only part of the billing period.
  - heading: Rate designation
    text: |
      A residential bill shows the rate code RS. A bill on the [level payment plan](rules/level-billing) shows RL.
  - heading: Combined home and business
    text: |
      This rate covers all the gas for a combined home and business if both of these hold:

      - Most of the gas is for the home.
      - The business part is not set up to use gas for anything but space heating.
  - heading: Payment
    text: |
      Your bill is delinquent if it is still unpaid after the 21st day from its rendition. Rendition is the day the
      company mails the bill or delivers it in person.
  - heading: Late payment
    text: |
      The company must add {{ late_payment }} of the outstanding balance to a delinquent unpaid bill. It may not count
      overdue deposits in that balance, or amounts that you agreed to pay under a deferred payment agreement.

      An unpaid bill is any undisputed amount that you still owe when the next bill is rendered. Your service can be
      shut off if you do not pay the late charge. You can [work out a late charge](rules/billing).

      The charge may not apply where a statute or regulation restricts it.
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
    title: No rule 5.11
    text: |
      Sheet 153 makes the minimum bill subject to proration rule 5.11. The filed copy has no rule of that number. We
      read it as [paragraph (9) of the billing rule](rules/billing#section-9).

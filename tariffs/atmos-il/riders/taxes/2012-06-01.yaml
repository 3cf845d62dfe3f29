title: State and municipal taxes
summary: Two state taxes on gas bills, and a municipal tax charge in Altamont, Brownstown, Eldorado, St. Elmo and St. Peter.
keywords: [tax, gross receipts tax, gas revenue tax, municipal utility tax, city tax, adjustment for state taxes]
order: 40
sheets: [{number: 59}]
schedules: [all]
charges:
  - {id: gross_receipts_tax, kind: percent, label: State gross receipts tax, group: taxes, rate: 0.1%}
  - id: revenue_tax
    kind: lesser-of
    label: Gas revenue tax
    group: taxes
    options:
      - {id: tax_by_volume, kind: per-unit, label: By volume, rate: 2.4¢/Ccf}
      - {id: tax_by_receipts, kind: percent, label: By gross receipts, rate: 5%}
  - id: municipal_tax
    kind: percent
    label: Municipal tax
    group: taxes
    of: [subtotal, gross_receipts_tax, revenue_tax]
    by: city
    rate:
      saint-elmo: 1.03%
      st-peter: 2.06%
      altamont: 3.09%
      brownstown: 2.06%
      eldorado: 3.50%
sections:
  - number: 1
    heading: State gross receipts tax
    text: |
      This item and the next adjust your bill for Illinois's tax on gross receipts under the Gas Revenue Tax Act.

      A net charge of {{ gross_receipts_tax }} applies to all charges. That includes charges for:

      - gas service;
      - disconnecting and reconnecting service;
      - extending, moving, installing and replacing lines; and
      - moving meters, and jobbing.
  - number: 2
    heading: Gas revenue tax
    text: |
      Each customer also pays whichever is less: {{ tax_by_volume }}, or {{ tax_by_receipts }} of the gross receipts from that customer.

      Gross receipts do not include:

      - a charge for gas service when you have used no gas;
      - a charge for a bad check;
      - a finance or credit charge, a penalty or charge for paying late, or a discount for paying promptly;
      - charges to reconnect service, or to replace or move facilities;
      - advances or contributions toward construction;
      - repairing, inspecting or servicing equipment on your premises;
      - leasing or renting equipment, where that is not needed to distribute, furnish, supply, sell, store or transport gas;
      - a sale on which the taxpayer is barred from recovering the tax from the customer, whether by the U.S. or state constitution, a treaty, a convention, a statute or a court decision; or
      - state or local gas revenue tax added to your bill.
  - heading: Municipal utility tax charge
    text: |
      A municipality may tax the company's gross receipts under Section 8-11-2 of the Illinois Municipal Code. Where the company pays such a tax, it adds a charge to offset it, as Section 9-221 of the Public Utilities Act provides. Both laws apply with their past and future amendments. The charge covers:

      - **(1)** the municipal tax;
      - **(2)** an allowance for accounting costs, of three percent of the tax; and
      - **(3)** the rise in taxes and other payments to government that the charge itself causes.

      The charge is your town's rate times your billing, with the state taxes above included where they apply. It covers gas supplied for use inside the town's corporate limits and not for resale, and any taxable service billed with that gas. It starts on the date that gross receipts become subject to the tax.

      The rates are on an information sheet that supplements this one. Five places have one: Saint Elmo, St. Peter, the City of Altamont, the Village of Brownstown and Eldorado.
notes:
  - kind: reading
    title: What each tax is taken of
    text: |
      We take both state percentages of the bill before taxes, House Bill 362 charges included. Neither state tax falls on the other, since gross receipts exclude gas revenue tax added to a bill. The municipal charge is taken of that same amount plus both state taxes.
  - kind: reading
    title: A month with no gas used
    text: |
      Gross receipts exclude the charge for service when no gas was used, so the gas revenue tax is then zero. The list of exclusions hangs on item 2 alone. We therefore still apply item 1, which covers all charges, and the municipal charge, which is worked out from the billing.
  - kind: reading
    title: Overrun penalties and transportation are taxed
    text: |
      We read the excluded “penalty” as one for paying late, so an overrun penalty stays in gross receipts. We apply all three taxes to what the company bills a transportation customer, and to nothing paid to another supplier.
  - kind: reading
    title: Exempt customers and one-off charges
    text: |
      The calculator does not remove the gas revenue tax for a customer from whom the law bars its recovery. One-off fees, and the answers of the other calculators in this book, are shown before any tax.
  - kind: misprint
    title: The municipal charge is printed among the exclusions
    text: |
      The filed copy sets the municipal charge as the last bullet in the list of exclusions from gross receipts. We read it as an item of its own. Either way, it is not in the base of the gas revenue tax.
  - kind: misprint
    title: “Of” for “or”
    text: |
      Item 2 prints “per Ccf of five (5%)”, and the third exclusion “Finance of credit charge”. We read “or” in both, and the figure as five percent.

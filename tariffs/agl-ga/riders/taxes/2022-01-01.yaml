title: Sales and other taxes
code: Section 3.11
summary: Taxes on the sale or delivery of gas are added to your bill. The tariff prints no rates, so you enter yours.
keywords: [sales tax, tax rate, gross receipts, excise]
order: 30
sheets:
  - {part: Terms of Service}
schedules: [all]
charges:
  - id: tax
    kind: percent
    label: Sales tax
    group: taxes
    formula: tax_rate
    leaves_out: sales tax
sections:
  - heading: What is added
    text: |
      The company adds to your charges any sales or other tax that it pays on delivering or selling gas to you. It does not add one that it already recovers through the [franchise recovery](riders/franchise-recovery) or [local tax](riders/local-tax) rider. The full terms, with your right to end service, are in [section 3.11](rules/general-terms#section-3-11) of the general terms.
notes:
  - kind: reading
    title: How the calculator adds tax
    text: >
      This is a clause of the general terms, not a filed rider. We list it with the riders because it adds a line to
      bills. The rate you enter applies to every line but the local tax adjustment, including any gas from your
      marketer. The tariff does not say which charges or customers are taxed. Enter 0 if you are exempt.

title: Taxes and government fees
summary: Tennessee sales tax on businesses and multi-family housing, and the franchise fees of Chattanooga and Cleveland.
keywords: [sales tax, franchise fee, franchise tax, city fee, tax exempt, exemption certificate, gross-up]
order: 40
sheets:
  - {number: 51, issued: 2018-10-22, effective: 2018-11-01}
figures:
  chattanooga_2011: {label: Chattanooga franchise fee for 2011 and 2012, value: 3.15%}
  chattanooga_2013: {label: Chattanooga franchise fee for 2013 and 2014, value: 4.15%}
  gross_up: {label: Income tax gross-up factor, value: 16.30%}
charges:
  - id: franchise
    kind: percent
    label: Franchise fee
    group: taxes
    schedules: [all]
    by: city
    rate: {chattanooga: 5.15%, cleveland: 5%}
  - id: housing_sales_tax
    kind: percent
    label: Sales tax
    column: Multi-family housing
    group: taxes
    schedules: [r-4]
    when: {sales_tax: [standard, reduced]}
    rate: 7%
  - id: sales_tax
    kind: percent
    label: Sales tax
    column: Commercial and industrial
    group: taxes
    schedules: [c-1, c-2, f-1, i-1, t-1, t-2, t-3]
    by: sales_tax
    rate: {standard: 7%, reduced: 1.5%}
sections:
  - heading: Who pays
    text: |
      These taxes and fees apply under every schedule, to every customer who has no specific exemption. To be
      exempt from Tennessee sales tax, you must file a copy of the right state-approved exemption certificate
      with the company.
  - heading: Billing
    text: |
      The taxes are on your monthly bill and are part of the total that you owe.
  - heading: Tennessee sales tax
    text: |
      | Service | Tax |
      |---|---|
      | Residential | Exempt since July 1, 1985 |
      | Multi-family housing | {{ housing_sales_tax }} |
      | Commercial and industrial | {{ sales_tax.standard }}, unless you qualify for the special rate of {{ sales_tax.reduced }} or a full exemption |
  - heading: Cleveland franchise tax
    text: |
      Inside the city limits of Cleveland, you pay {{ franchise.cleveland }}.
  - heading: Chattanooga franchise fee
    text: |
      Inside the city limits of Chattanooga, you pay:

      | Years | Fee | Rate changed on |
      |---|---:|---|
      | 2011 and 2012 | {{ chattanooga_2011 }} | July 1, 2011 |
      | 2013 and 2014 | {{ chattanooga_2013 }} | January 1, 2013 |
      | 2015 onward | {{ franchise.chattanooga }} | January 1, 2015 |
  - heading: Income tax gross-up
    text: |
      A factor of {{ gross_up }} applies to contributions in aid of construction, such as a payment toward a
      [main extension](rules/extensions).
notes:
  - kind: reading
    title: What is taxed
    text: |
      Sheet 51 does not say what its percentages apply to. We apply the franchise fee and the sales tax each
      to the bill before taxes, so neither falls on the other.
  - kind: reading
    title: Multi-family housing
    text: |
      R-4 pays sales tax, although R-1 does not. The sheet offers the special rate to commercial and
      industrial customers only, so we bill R-4 the full rate unless it is exempt.
calculators:
  - id: gross_up
    kind: worksheet
    title: Construction contribution with the gross-up
    inputs:
      contribution: {label: Contribution before the gross-up, type: money, help: From the company's estimate.}
    steps:
      - {id: tax, label: Income tax gross-up, unit: $, formula: contribution * gross_up}
      - {id: owed, label: Contribution to pay, unit: $, formula: contribution + tax}

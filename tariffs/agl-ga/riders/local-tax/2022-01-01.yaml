title: Local tax adjustment rider
code: LT
summary: Passes certain local license fees and taxes on to firm customers in the place that collects them.
keywords: [city tax, county tax, license fee, section 8]
order: 8
sheets:
  - {part: Terms of Service}
schedules: [r-1, g-10, g-11, g-12, ag-1, s-51]
charges:
  - id: local_tax
    kind: percent
    label: Local tax adjustment
    group: taxes
    formula: local_tax_rate
    of: [all_delivery, all_adjustments]
    leaves_out: any local tax adjustment
sections:
  - number: 8.1
    heading: Where it applies
    text: |
      It is part of every schedule for firm distribution service. It also modifies the [franchise recovery rider](riders/franchise-recovery).
  - number: 8.2
    heading: Definition
    text: |
      **8.2.1 Firm revenues** are what the company bills for firm distribution service.
  - number: 8.3
    heading: The adjustment
    text: |
      A political subdivision of Georgia, or a taxing district, may collect a license, privilege, inspection or franchise tax, fee or other charge from the company. The payment may be money, service or anything else of value. It may be a lump sum, a flat rate, a share of receipts or something else.

      So far as is practical, the company must bill the total to the direct customers who get distribution service in that place, or in the part of it where the payment applies. Each one's share follows the firm revenues that the company gets from that customer.

      This does not apply to:

      - ad valorem (property) taxes;
      - license taxes on appliance sales; or
      - assessments for special benefits, such as sidewalks, street paving and similar improvements.

      Nor does it apply, in any one subdivision, to:

      - **(a)** sums owed under a franchise that existed on January 1, 1989, for as long as that franchise stays in force unchanged; or
      - **(b)** a sum paid under a franchise that began after January 1, 1989 and has a fixed term of at least 30 years. For each firm retail customer there, that sum must be no more than the company paid the subdivision for each such customer in the 12 months that ended September 30, 1997.
calculators:
  - id: share
    kind: worksheet
    title: Your share of a local payment
    text: The tariff prints none of these figures. Those in the example are made up.
    inputs:
      payments: {label: Local payments to be passed on, type: money, help: Leave out the exceptions in section 8.3.}
      all_revenues: {label: Firm revenues from all direct customers there, type: money}
      your_revenues: {label: Firm revenues from you, type: money, help: For the same period.}
    limits:
      - {input: your_revenues, ceiling: all_revenues, reason: Yours are part of the total.}
    steps:
      - {id: share, label: Your share, unit: $, formula: payments * your_revenues / all_revenues}
notes:
  - kind: reading
    title: No places or rates are printed
    text: >
      The tariff names no place that has this adjustment. Since it is shared out by firm revenues, we take it as a
      percentage that you enter, on the company's charges and not on the marketer's gas. It is billed to direct
      customers, who include marketers. Whether a marketer passes it on is outside the tariff.
  - kind: reading
    title: Which schedules are firm
    text: >
      The rider does not list them. We apply it to R-1, G-10, G-11, G-12, AG-1 and S-51, and to the schedules built
      on them.

title: Billing and collecting
code: Rule 10
summary: How meters are read and bills issued, and what happens with odd-length periods, estimates, tampering and under-billing.
keywords: [estimated bill, prorated bill, partial month, billing cycle, back billing, billing error, undercharge]
part: Rules and regulations
order: 110
sheets:
  - {part: Rules and Regulations}
proration:
  schedules: [r-1, g-10, g-11, g-12, ag-1, s-51]
  when: {direct_customer: yes}
  of: [all_monthly, sculpting, facilities]
  days: period_days
  out_of: 30
  unless: period_days >= 27 and period_days <= 33
sections:
  - heading: Meter readings and bills
    text: |
      In general, the company reads your meter as often as it thinks appropriate, and bills you periodically under the tariff. It sends a bill as soon as is practical once the amount is known. The bill is due when the tariff says. Not getting a bill does not excuse you from any [charge for nonpayment](rules/general-terms#section-3-10).
  - heading: One bill for each meter
    text: |
      A direct retail customer, meaning one who buys service from the company itself, gets a separate bill for each meter. The exception is when the company, for its own convenience, measures one service with several meters.

      Otherwise readings are never combined, whether for:

      - separate retail customers on one property;
      - one retail customer, on one property or several; or
      - one retail customer on different rate schedules.
  - heading: Short and long billing periods
    text: |
      A billing cycle is generally 27 to 33 days. A direct retail customer's bill for a shorter or longer time must be prorated by the day.
  - heading: Estimated bills
    text: |
      For service charged by volume, the company must not send a direct retail customer estimated bills for more than two months in a row. It may go longer only if it tried in good faith to get a special meter reading and could not.
  - heading: Correcting errors
    text: |
      Service charged by volume is generally billed from meter readings. Those bills are adjusted for errors in:

      - what the meter registered;
      - how it was read; or
      - how a rate schedule was applied to a period longer or shorter than a month.

      The adjustment is only for the direct retail customer last served at that location.
  - heading: Tampering and unauthorized use
    text: |
      If the company's facilities are tampered with or used without permission, it must estimate the gas probably used and bill you for it. If nobody knows how long that went on, it is conclusively taken to be six months.
  - heading: If the company billed too little
    text: |
      If the company's own mistake left a direct retail customer billed for less than was lawfully due, it must collect the full shortfall for the first six months of under-billing.

      It must waive half of any shortfall after those six months if, using reasonable judgment, it finds both that:

      - you did not know you were being under-billed; and
      - you were unfairly harmed by relying on the bills you got.

      It must apply this rule without discrimination.
calculators:
  - id: under_billing
    kind: worksheet
    title: What you owe after under-billing
    text: For a direct retail customer whom the company billed too little by mistake.
    inputs:
      first_six_months: {label: Shortfall in the first six months, type: money}
      later: {label: Shortfall after those six months, type: money, default: 0}
      waiver:
        label: Company's finding
        type: choice
        choices:
          yes: You did not know and were unfairly harmed
          no: No such finding
    steps:
      - id: waived
        label: Amount waived
        unit: $
        formula: if(waiver == 'yes', later / 2, 0)
      - {id: owed, label: You owe, unit: $, formula: first_six_months + later - waived}
notes:
  - kind: reading
    title: We prorate on a 30-day month
    text: >
      The rule calls for daily proration but prints no divisor. We use 30 days, the middle of its 27 to 33. For a
      period outside that range, each monthly or yearly charge, credit, discount and minimum is multiplied by the
      days and divided by 30. Charges on the gas used are not. The company's own method may differ.
  - kind: reading
    title: Whose bills are prorated
    text: >
      Only direct retail customers are named, and a customer who buys through a marketer is not one. The calculator
      prorates when you say that the company bills you directly and give the dates of service. We apply it to R-1,
      G-10, G-11, G-12, AG-1 and S-51, and to the schedules built on them.

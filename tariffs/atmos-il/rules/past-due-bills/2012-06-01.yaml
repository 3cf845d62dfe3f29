title: Past due bills and preferred payment dates
code: Rule 7
summary: When a bill is late, what paying late can cost, and who may get up to 10 more days.
keywords: [late fee, late payment charge, late charge, overdue, due date, grace period, preferred payment date]
part: Bills and payment
order: 70
sheets: [{number: 32}]
figures:
  late_rate: {label: Late payment charge on the rate schedules, value: 1.5%/month}
calculators:
  - id: late_payment
    kind: worksheet
    title: Late payment charge
    text: |
      The company may add {{ late_rate }} to the unpaid part of a late bill. This works out one month's charge.
    inputs:
      unpaid: {label: Amount unpaid, type: money, help: What you still owe after the due date.}
    steps:
      - {id: charge, label: Late payment charge for one month, unit: $, formula: unpaid * late_rate}
sections:
  - heading: When a bill is past due
    text: |
      Your bill is past due only if the company gets your payment after the due date printed on it. If you mail a payment for the amount of the bill, it counts as on time when it reaches the company's office within two full business days after that date.
  - heading: The due date
    text: |
      | Service | Earliest due date |
      |---|---|
      | Residential | 21 days after the bill is sent |
      | Non-residential | 14 days after the bill is sent |

      For a mailed bill, count from the postmark. For one delivered another way, count from the delivery date that it shows.
  - heading: Preferred payment dates
    text: |
      As a residential customer, you may qualify for a preferred payment date of up to 10 days. You must be in one of the groups listed in 83 Illinois Administrative Code, Part 280, Section 280.90.
notes:
  - kind: reading
    title: Where the late payment charge is printed
    text: |
      Rule 7 names no charge. The {{ late_rate }} comes from the payment terms of Schedules [110](schedules/110#payment), [120](schedules/120#payment), [130](schedules/130#payment), [150](schedules/150#payment) and [192](schedules/192#payment), and of [transportation service](riders/transportation#section-c). Schedules 190 and 191 leave payment to the contract. The filed copy does not say whether an unpaid late charge draws a further one.

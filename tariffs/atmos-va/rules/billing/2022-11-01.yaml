title: Billing
code: Rule 4
summary: How often meters are read, when a bill is due, what paying late costs and how you can pay.
keywords: [late fee, late payment, past due, overdue, due date, estimated bill, meter reading, pay my bill, autopay, credit card fee]
part: General rules and regulations
order: 40
sheets:
  - {number: 41}
figures:
  late_rate:
    label: Late payment charge set by the rate schedules
    value: 1.5%
fees:
  processing:
    label: Payment processing fee
    amount: The vendor's fee
    note: Only for ways of paying that carry one.
sections:
  - number: 4.1
    heading: Bills and meter readings
    text: |
      You get a bill about every 30 days, on a billing cycle that the company chooses. If your meter fails to register or cannot be read, the bill rests on a reasonable estimate of the gas you used.

      - From May through October, meters may be read every other month. You must never get two estimated bills in a row.
      - From November through April, meters must be read every month.
  - number: 4.2
    heading: When a bill is due
    text: |
      A bill is due on the day it is issued. If you do not pay within the longest time that your rate schedule allows, the bill is delinquent. The extra charge that your schedule authorizes then becomes payable.
  - number: 4.3
    heading: Ways to pay
    text: |
      The ways to pay include:

      - by mail
      - by automatic payment plan (a recurring bank draft)
      - by one-time bank draft on the company's website
      - by phone, with a check or credit card
      - in person, at an authorized payment center

      If a vendor charges a processing fee for the way you choose, you pay that fee.
calculators:
  - id: late_payment
    kind: worksheet
    title: Late payment charge
    text: |
      The rate schedules, such as [Schedule 610](schedules/610#payment), give you 20 days from the date a bill is issued. If it is still unpaid when the next business day ends, the company may add a late payment charge of {{ late_rate }} of the unpaid amount. This works out one month's.
    inputs:
      unpaid:
        label: Amount unpaid
        type: money
        help: The past-due amount on your bill.
    steps:
      - {id: charge, label: Late payment charge, unit: $, formula: unpaid * late_rate}
notes:
  - kind: reading
    title: One late charge, or one each month
    text: |
      Schedules 610, 620, 630 and 650 set the charge at {{ late_rate }} "per month". Schedules 691, 692 and 693 give the same percentage without those words. None says whether a later charge also falls on an earlier one, so the calculator works out a single charge.

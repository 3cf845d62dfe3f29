title: Unbilled service and illegal taps
code: Rule 8
summary: How far back the company can bill you, what tampering changes, and your time to pay a large make-up bill.
keywords: [back billing, make-up bill, catch-up bill, billing error, tampering, theft of gas, high bill, delayed bill]
part: Bills and payment
order: 80
sheets: [{number: 32}, {number: 33}]
calculators:
  - id: make_up_bill
    kind: worksheet
    title: Paying off a make-up bill
    text: |
      Spreads the amount above a normal bill over the shortest time that this rule allows. You and the company may agree on longer. Your new bills come on top.
    inputs:
      make_up: {label: Make-up bill, type: money, help: The whole amount of that bill.}
      normal: {label: Normal bill for that period, type: money, help: Ask the company what it would have been.}
      months: {label: Number of months over which it built up, type: count, min: 1}
      leak:
        label: Caused by an undetected leak or loss of service
        type: choice
        choices: {no: No, yes: Yes}
        default: no
    limits:
      - {input: make_up, floor: normal * 150%}
    steps:
      - {id: excess, label: Amount above a normal bill, unit: $, formula: make_up - normal}
      - id: installment
        label: Added to each month's bill
        unit: $
        formula: if(leak == 'yes', min(excess / months, normal * 50%), excess / months)
sections:
  - heading: How far back you can be billed
    text: |
      The company follows 83 Illinois Administrative Code, Part 280: Section 280.100 for unbilled service, and Section 280.105 for illegal taps. Counting from when the service or commodity was supplied, it will bill within:

      - **(1)** one year, for a residential customer; or
      - **(2)** two years, for a non-residential customer.

      After that, you do not owe for service that was unbilled or wrongly billed. The exceptions are adjustments for meter error, under Part 500, Section 500.240 of the same code, and the rest of this rule.
  - heading: Tampering
    text: |
      The time limits do not apply if pipes, meters or other service equipment were tampered with and you benefited. If the company bills you beyond the limits on this ground, you may dispute the bill under [Rule 16](rules/disputes) and [Rule 17](rules/complaints).

      You are responsible for all usage while the tampering went on, and the company may bill you for all of it. It may also bill you for diverted gas that you did not use, if you knew of the diversion or agreed to it.
  - heading: Make-up bills
    text: |
      A make-up bill covers service that was not billed before. The company will go over one with you, and offer you time to pay, when all of these are true:

      - It came from two or more estimated bills in a row, a billing error by the company, a meter failure, or a leak or loss of service that went undetected.
      - No tampering was involved.
      - It is 50% above what the normal bill for that period would have been.
      - Bills have fallen past due since it was issued.

      You can then pay off the amount above a normal bill over a period that you and the company agree on. That period must be no shorter than the time over which the excess built up. If the cause was an undetected leak or loss of service, the period will be stretched so that no bill is more than a normal bill plus 50%.
  - heading: Delayed bills
    text: |
      The billing department may hold a bill that is abnormally high or low. If the company chooses to delay it by more than five days, it will still send you a statement at the usual time. The statement will say that billing is delayed and that the company is investigating.
notes:
  - kind: reading
    title: “By 50%”
    text: |
      The filed copy offers time to pay when a make-up bill exceeds the normal one “by 50%”. We read that as 50% or more.
  - kind: reading
    title: Equal installments
    text: |
      The rule fixes the shortest time to pay, but not the size of each payment. The calculator assumes equal monthly payments. After a leak, it takes later normal bills to be the same as the one that you enter.

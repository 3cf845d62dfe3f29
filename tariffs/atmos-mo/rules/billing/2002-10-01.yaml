title: Billing and payment
summary: When bills are due, extended due dates, estimated bills, billing errors and partial months.
keywords: [late fee, late payment, due date, estimated bill, overcharge, undercharge, back bill, prorated bill, extended due date]
part: Bills and payment
order: 20
sheets: [{}, {}, {}, {}]
figures:
  late_rate: {label: Late payment charge in the rate schedules, value: 1.5%}
  least_adjustment: {label: Smallest billing adjustment, value: $1.00}
proration:
  schedules: [all]
  of: [customer]
  days: days_in_service
  out_of: period_days
sections:
  - number: 1
    heading: How often you are billed
    text: |
      Bills go out about every 30 days, on cycles that the company sets. Every meter is read at least about every
      60 days. You get a bill on a reasonable estimate, under [paragraph (7)](rules/billing#section-7), if your meter
      fails to register, cannot be read, or is not read that month.
  - number: 2
    heading: When payment is due
    text: |
      A bill is due on the day it is rendered. If you do not pay within the time that your rate schedule allows, the
      bill is delinquent and you owe the schedule's late charge.

      **Extended due date.** As a residential customer, you can ask a local company office for an application if:

      - **(a)** you get Aid to Families with Dependent Children (AFDC), or you get Aid to the Aged, Blind and Disabled (AABD);
      - **(b)** you get Supplemental Security Income (SSI); or
      - **(c)** your main income is disability or retirement income from Social Security or the Veterans
        Administration.

      You must complete the application, with proof of income, and return it to the local office.

      Your account may then qualify if its bills normally fall due between the 25th of a month and the 5th. The due
      date becomes the first workday on or after the 7th. If your payment arrives by then, you are not delinquent and
      pay no penalty.

      To stay on the plan, you may not pay late twice in a row, or three times in any twelve months.
  - number: 3
    heading: If your bill does not arrive
    text: |
      You still owe the money, and the company need not set aside its penalty or discount rules. You are expected to
      ask for the statement at the company's office.
  - number: 4
    heading: One bill for each address
    text: |
      The company must bill each address separately, unless you ask otherwise and it agrees.
  - number: 5
    heading: Returned checks
    text: |
      If your check is dishonored for any reason but a bank error, you must pay the
      [returned check charge](rules/fees) on sheet 227, along with what you owe for service.
  - number: 6
    heading: Objecting to a bill
    text: |
      Suppose you object in writing before the delinquent date, and the investigation runs past that date. The company
      will add no late charge if you pay within five days after you are told the results.
  - number: 7
    heading: Estimated bills
    text: |
      The company may estimate your usage:

      - **(a)** if you are billed by season under an approved tariff, so long as the meter is read before each change
        of season;
      - **(b)** if extreme weather, an emergency, a labor agreement or a work stoppage prevents a reading; or
      - **(c)** if it cannot get onto your premises to read the meter, or you make reading it needlessly hard.

      When it cannot get a reading for these reasons, it must, where practicable, try reasonable ways to get one from
      you. For example, it can mail or leave a stamped, addressed postcard for you to fill in, unless you ask it not to.

      The estimate is made this way:

      - **(a)** Each meter reading book gets a factor. The company **(1)** takes the book's first ten residential
        accounts that normally get actual readings, **(2)** totals their usage for this billing period and for the same
        period last year, and **(3)** divides this year's total by last year's.
      - **(b)** Your estimate is that factor times your own usage in the same period last year.
      - **(c)** The estimate is added to your last meter reading. The sum ends this period and starts the next.
      - **(d)** The estimate is billed at current rates. Everything on estimated bills in 4 CSR 240-13.020, Billing and
        Payment Standards, is part of this rule.
  - number: 8
    heading: Billing errors
    text: |
      **(a)** For any billing error, the company uses all the related information it has to find how long the error
      probably lasted. It must adjust your bills for that whole time, up to these limits, except as (b), (c) and (d)
      provide:

      | Customer | Error | Most consecutive billing periods adjusted |
      |---|---|---|
      | Residential | Overcharge | 60 |
      | Residential | Undercharge, for as long as it can be shown to have existed | 12 |
      | Any other | Overcharge | 60 |
      | Any other | Undercharge | 60 |

      The periods are counted from whichever came first: the discovery, an inquiry, or actual notice to the company.

      **(b)** No adjustment is made if it would total less than {{ least_adjustment }}.

      **(c)** No adjustment is made if a test finds the meter within 2% either way, the limit in 4 CSR 240-10.030 (18).

      **(d)** If there is evidence of tampering, or you misrepresented how you use the service, the company first finds
      how long that probably lasted, from all the related information it has. It then sets the adjustment period by the
      statute of limitations for such a claim.

      **(e)** If you were undercharged, you may choose to pay the adjustment in equal installments, except in a case
      under (d). They may run no longer than the period being adjusted.
  - number: 9
    heading: Prorated customer charge
    text: |
      If your meter was in service for only part of a billing period, you pay only part of the monthly customer charge.
      Your share is the days in service divided by the days in the period.
calculators:
  - id: late_payment
    kind: worksheet
    title: Late payment charge
    text: |
      The rate schedules add {{ late_rate }} to a delinquent balance. Residential and school pilot bills are delinquent
      after 21 days, and other bills after 14.
    inputs:
      unpaid:
        label: Unpaid balance
        type: money
        help: The undisputed amount that you still owed when the next bill was rendered.
      excluded:
        label: Amount exempt from late charges
        help: Any part that is an overdue deposit, or that you agreed to pay under a deferred payment agreement.
        type: money
        default: 0
        rare: yes
    limits:
      - {input: excluded, ceiling: unpaid, reason: This is a part of the unpaid balance.}
    steps:
      - {id: balance, label: Outstanding balance, unit: $, formula: unpaid - excluded}
      - {id: charge, label: Late payment charge, unit: $, formula: balance * late_rate}
  - id: estimated_usage
    kind: worksheet
    title: Estimated usage
    text: The method of paragraph (7). Ask the company for the two totals of the ten sample accounts.
    inputs:
      yours_last_year: {label: Gas you used in the same period last year, type: quantity, unit: Ccf}
      sample_this_year: {label: Total for the ten accounts in this period, type: quantity, unit: Ccf}
      sample_last_year: {label: Total for the ten accounts in the same period last year, type: quantity, unit: Ccf}
    steps:
      - id: estimate
        label: Estimated usage
        unit: Ccf
        formula: yours_last_year * sample_this_year / sample_last_year
        round: 2
  - id: undercharge_installment
    kind: worksheet
    title: Smallest installment on an undercharge
    text: Paragraph (8)(e). It does not apply after tampering or misrepresentation.
    inputs:
      adjustment: {label: Amount undercharged, type: money}
      periods:
        label: Number of billing periods adjusted
        type: count
        min: 1
        max: 60
        help: At most 12 for a residential customer, and 60 for any other.
    steps:
      - {id: installment, label: Each installment, unit: $, formula: adjustment / periods}
notes:
  - kind: reading
    title: Only the customer charge is prorated
    text: |
      Paragraph (9) names the customer charge alone. We do not prorate blocks, the minimum commodity charge or the
      meter reading device charge.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

title: Optional gas service
code: 150
summary: Interruptible gas for businesses with a backup fuel that use at least 270,000 Ccf a year, or 1,000 Ccf a day off-peak.
keywords: [interruptible, backup fuel, dual fuel, off-peak, overrun penalty]
order: 40
sheets: [{number: 9}, {number: 10}, {number: 11}]
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 270,000 Ccf
    unless: you use 1,000 Ccf a day in off-peak periods
  conditions:
    - You have and keep up adequate standby equipment and a supply of another fuel.
    - Your gas can be cut back or stopped at any time, on half an hour's notice.
    - You sign a contract for at least one year.
charges:
  - {id: customer, kind: fixed, label: Facilities charge, rate: $100.00/month}
  - {id: delivery, kind: per-unit, label: Delivery, rate: $0.0521/Ccf}
  - {id: overrun, kind: per-unit, label: Overrun penalty, rate: $2.50/Ccf, quantity: overrun_gas, sheet: 10}
limits:
  - {input: overrun_gas, ceiling: usage, reason: Overrun gas is part of your gas usage.}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%/month
    note: May be added to the amount left unpaid.
sections:
  - heading: Availability
    text: |
      A commercial or industrial customer qualifies by using either 270,000 Ccf or more a year, or 1,000 Ccf a day in off-peak periods. You must have and keep up adequate standby equipment and a supply of another fuel, so that your gas can be interrupted at any time.

      Deliveries can be curtailed at any time, wholly or partly, on half an hour's notice. The schedule is the same in all [rate zones](rules/preliminary-statement#rate-zones).
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system, or at a higher one that you and the company agree on.

      The only gas available to this schedule at a given time is what the company has left after meeting its firm customers' needs.
  - heading: Facilities charge
    text: |
      You pay {{ customer }} however much or little gas you use. Your bill folds the two [House Bill 362 charges](riders/house-bill-362) into this charge.
  - heading: Payment
    text: |
      Each month's bill is payable on the day it is issued. The company may add {{ late_payment }} to whatever is still unpaid 21 days after it mails a residential bill, or 14 days after it mails a non-residential one.

      A payment that you mail counts as on time if it reaches the company's office within two business days after the printed due date. See [past due bills](rules/past-due-bills).
  - heading: Interruption and curtailment
    text: |
      The company may stop or cut back your gas whenever it judges that it must, to keep supplying its firm customers. It will try to tell you beforehand. You must then cut your use for the time and by the amount that it asks.

      Cuts may differ among customers from time to time. Over any 12 months in a row, they must be shared as evenly as is practicable.

      Your gas will not be stopped or cut back until everyone on any interruptible schedule of lower priority has been shut off completely. See also the [order of curtailment](rules/curtailment).
  - heading: Overrun penalty
    text: |
      A curtailment notice says how much gas is available to you. Anything more that you take, at any time, is overrun gas. You must pay {{ overrun }} for it, on top of every other charge. For good cause, the company may waive any part of the penalty, so long as it does not discriminate.
  - heading: Contract
    text: |
      You must sign a contract for at least one year. Each time a term ends, it renews by itself for one more year. Once the first contract year is over, you or the company may end service at any time on at least six months' written notice.
  - heading: Purchased gas cost adjustment
    text: |
      Your bill is adjusted as the cost of the company's gas changes, under [Rule 23](riders/pga) of the service regulations.
  - heading: Transportation service
    text: |
      You may buy your own gas and have the company [carry it over its system](riders/transportation). You may choose full firm standby or partial standby. Without full firm service, you can be interrupted on any day to the extent that you use more than the firm daily contract quantity you chose.

      As a transportation customer you are billed the rates in this tariff. You do not pay the gas charge or the refund adjustment. You do pay the TOP (take-or-pay) adjustment, which is part of the [purchased gas adjustment](riders/pga).
  - heading: Service regulations
    text: |
      The company's [service regulations](rules/definitions), on file with the Illinois Commerce Commission, govern this service. Anyone can read them at any company office in business hours.
notes:
  - kind: conflict
    title: Two business days, or two full business days
    text: |
      Sheet 9 gives a mailed payment two business days. The other schedules, definition 1.9 and Rule 7 say two *full* business days. We read them as the same allowance.
  - kind: reading
    title: The overrun penalty is charged once
    text: |
      This schedule and the [transportation rule](riders/transportation) print the same penalty. We read them as one, so a transportation customer on this schedule pays it once.

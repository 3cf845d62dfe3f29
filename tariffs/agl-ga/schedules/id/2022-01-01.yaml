title: Interruptible delivery service
code: ID
summary: For large nonresidential users who accept that the company may curtail their gas, and for the poolers who supply them.
keywords: [interruptible, curtailment penalty, unauthorized gas, firm use, lost and unaccounted for]
order: 70
sheets:
  - {part: Rate ID}
unit: Dth
eligibility:
  customers: [commercial, industrial, supplier]
  only_for: users whose normal productive use needs at least 100 Dth a day
  conditions:
    - The company may refuse you unless you can stop using gas, or switch fuel, in good time.
    - You contract in writing for nearly all of your yearly fuel needs, and choose irrevocably to be served by a pooler.
    - The company has delivery capacity left after serving its other customers.
figures:
  loss_rate: {label: Lost and unaccounted-for gas, value: 0.8%}
  firm_use_yearly: {label: Firm use charge for a year, value: $156.00/Dth/year}
  unauthorized_rate: {label: Unauthorized gas before the pipeline penalty, value: $30.00/Dth}
quantities:
  highest_month:
    label: Highest month's usage
    unit: Dth
    formula: if(first(highest(past_usage), 0) > usage, highest(past_usage), usage)
  excess_gas:
    label: Gas beyond your pooler's capacity
    unit: Dth
    formula: if(gas_within_capacity > 0, usage - gas_within_capacity, usage)
limits:
  - {input: gas_within_capacity, ceiling: usage, reason: Gas within your pooler's capacity is part of the usage.}
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    by: highest_month
    bands:
      - below: 3,000 Dth
        rate: $325.00/month
      - below: 5,000 Dth
        rate: $400.00/month
      - below: 10,000 Dth
        rate: $500.00/month
      - below: 25,000 Dth
        rate: $850.00/month
      - below: 50,000 Dth
        rate: $1,100.00/month
      - below: 100,000 Dth
        rate: $2,150.00/month
      - below: 300,000 Dth
        rate: $4,800.00/month
      - up_to: 750,000 Dth
        rate: $12,000.00/month
      - rate: $19,000.00/month
  - {id: firm_use_charge, kind: per-unit, label: Firm use, rate: $13.00/Dth/month, quantity: firm_use}
  - {id: delivery, kind: per-unit, label: Delivery, rate: 69.5¢/Dth, quantity: excess_gas}
  - id: fd_variable
    kind: per-unit
    label: Variable charge of firm delivery
    formula: fd_variable_rate
    leaves_out: the variable charge of firm delivery service
  - id: gas
    kind: per-unit
    label: Gas from your pooler
    group: gas
    formula: gas_cost
    leaves_out: the cost of the gas itself
notices:
  - Atlanta Gas Light only delivers the gas. Your pooler or marketer sells it, and may add fees that are not shown here.
  - The customer charge follows your highest month of the last twelve. Months that you do not enter are not counted.
sections:
  - number: 1
    heading: Who can take it
    text: |
      **1.1** Any pooler can take this service, day by day, for interruptible customers. The customer must have chosen, irrevocably, to be served by a pooler under this schedule. That choice lets the pooler serve the customer with firm capacity acquired from a marketer in the company's territory. On the day, the company must have delivery capacity beyond the firm demand of retail customers. You can have only one pooler on any day.

      **1.2** Any regular gas customer can take it under contract, on an interruptible basis, for nonresidential use. Your normal productive uses at the property must need at least 100 Dth a day. You must contract in writing for delivery of substantially all your yearly fuel needs under this schedule. The company must have delivery capacity beyond what its other customers then need.

      **1.3** The company may refuse:

      - **a.** to contract for firm use gas; or
      - **b.** to serve you on an interruptible basis, unless you can stop using gas or switch to another energy source in good time.
  - number: 2
    heading: Curtailment
    text: |
      **2.1** This service is interruptible, and has the lowest priority on the system. The company intends to deliver whenever the local system has enough capacity.

      - Before it curtails you, wholly or partly, the company must give you and your pooler at least 30 minutes' direct notice, by phone, email or other means. It need not in force majeure, or when the system's integrity is at risk.
      - It will also try, with commercially reasonable efforts, to give you both four hours' notice.
      - It may curtail customers in whatever order, and by however much, it finds necessary to run the system properly.
      - Once you and your pooler have notice, you must promptly stop or cut your use as the notice says.
      - Notice takes effect when it is emailed to all your contacts under section 2.3. If the email is not acknowledged, the company must phone at least two of them. It can skip the second call if the first contact acknowledges the curtailment.

      **2.2** You may be curtailed at any time after that email notice.

      **2.3** You must name at least two people who are authorized to receive curtailment notices. Give the company and your pooler each one's name, title, address, phone numbers and email address, and tell both promptly of any change. You must update these details each year by September 1.

      The company must send every interruptible customer an update form each year. It must also give you and your pooler the names, phone numbers and email addresses of its staff who issue curtailment notices.

      **2.4** The applicable provisions of the tariff govern this service.

      **2.5** Firm use gas is curtailed only under the commission-approved [load control provisions](rules/load-control).
  - number: 3
    heading: Charges
    text: |
      **3.1 Customer charge.** There is one each month for each of a pooler's interruptible customers. It depends on your highest month's use, counting this month and the eleven before it.

      **3.2 Firm use charge.** On the firm use per day in your contract you pay {{ firm_use_yearly }}, billed as {{ firm_use_charge }}.

      **3.3 Commodity charge.** Each Dth that the company delivers for the pooler bears the variable part of the charge for [firm delivery service](schedules/fd). Any gas beyond the pooler's available dedicated design day capacity bears {{ delivery }} more.

      **3.4** The Terms of Service may add other charges.
  - number: 4
    heading: Lost and unaccounted-for gas
    text: |
      The gas you own that enters the system for your account each day is adjusted by {{ loss_rate }} for unaccounted-for gas. The volumes delivered to you each day are increased by that percentage.
  - number: 5
    heading: Firm use
    text: |
      Firm use is the daily amount, in Dth, that your contract sets as the most the company must deliver to you in a day, subject to this schedule. In any hour you can get no more than 1/18 of it.

      If the company fails to offer your daily firm use for more than 24 hours in a row in a month, that month's firm use charge is prorated by the day. You pay the share that the firm use gas actually delivered is of the amount contracted for. This does not apply in force majeure, as [Rule 12](rules/force-majeure) defines it.
  - number: 6
    heading: Minimum monthly bill
    text: |
      You pay at least the customer charge, plus the firm use charge if you contract for firm use.
  - number: 7.1
    heading: Unauthorized gas
    text: |
      If a curtailment order cuts your hourly or daily use and you take more than it allows, the excess is unauthorized. The company may then do both of these things:

      **a.** Shut off your service. It must restore service as fast as is commercially reasonable once the order is lifted and your pooler has been told.

      **b.** Charge you the greater of these, on all unauthorized gas taken while the order is in force:

      - {{ unauthorized_rate }}, plus the highest penalty then in force on the pipelines that serve the company; or
      - ten times that day's daily index cost of gas.

      These terms apply to every curtailment violation:

      - **i.** Your pooler may owe a demand mismatch incentive in the same primary pool on the day that its customers violate a local curtailment. The mismatch volumes in that pool are then reduced by the violation volumes, but not below zero.
      - **ii.** The company must document the penalty to your pooler, and bills the pooler for it separately. Your pooler's bill to you shows the penalty. It also warns that service may be interrupted unless you pay the pooler within 60 days after the pooler issues that bill. The pooler is not liable for your penalty or any charge arising from it.
      - **iii.** You cannot switch poolers until you have paid your pooler the whole penalty, for it to pass to the company. The company sends all these penalties to the Universal Service Fund.
      - **iv.** The company must not raise a pooler's credit requirements because its customers disobeyed a curtailment order.
  - number: 7.2
    heading: Further action if you ignore a curtailment
    text: |
      The company may, at its discretion, act to keep the system running properly in future. Among other things it may:

      - **a.** install equipment, at your expense, that lets it shut off your gas without coming onto your property; or
      - **b.** end your service under any interruptible schedule.

      **c.** It may do (a) or (b) only if at least one of these is true:

      1. Your failure to comply left one or more firm use customers without gas.
      2. You have failed to comply with a curtailment notice more than once.
      3. The company tried to shut off service under the tariff, and you denied it access.

      **d.** At least 30 days before it does (a) or (b), the company must notify you and your pooler of your right to a hearing before the commission or its designated hearing officer. The notice must go by statutory overnight delivery, as defined in the Official Code of Georgia Annotated, Title 9, Chapter 10, Section 12. The hearing follows the contested case rules of the Georgia Administrative Procedures Act.

      **e.** Your interruptible service continues during those 30 days. If you ask for a hearing, it continues until the commission's final decision.
  - number: 8
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The [load control provisions](rules/load-control) are among those that apply.
calculators:
  - id: unauthorized_gas
    kind: worksheet
    title: Charge for unauthorized gas
    text: >
      What the company may charge for one day's gas taken against a curtailment order. It is billed separately.
      The index price and pipeline penalty in the example are made up.
    inputs:
      excess: {label: Unauthorized gas taken, type: quantity, unit: Dth, help: What you took beyond the order's limit that day.}
      index: {label: Daily index cost of gas, type: price, unit: Dth, help: The Platts Gas Daily midpoint for that day.}
      pipeline_penalty: {label: Highest pipeline penalty, type: price, unit: Dth, help: Ask your pooler. Enter 0 if none was in force.}
    steps:
      - {id: by_penalty, label: Fixed rate plus pipeline penalty, unit: $/Dth, formula: unauthorized_rate + pipeline_penalty}
      - {id: by_index, label: Ten times the index, unit: $/Dth, formula: 10 * index}
      - id: charge
        label: Charge for unauthorized gas
        unit: $
        formula: excess * max(by_penalty, by_index)
  - id: lost_gas
    kind: worksheet
    title: Usage with lost gas added
    inputs:
      metered: {label: Gas delivered to you, type: quantity, unit: Dth, help: The day's metered usage.}
    steps:
      - {id: lost, label: Lost and unaccounted-for gas, unit: Dth, formula: metered * loss_rate}
      - {id: adjusted, label: Gas counted against your supply, unit: Dth, formula: metered + lost}
  - id: firm_use_shortfall
    kind: worksheet
    title: Firm use charge after a failure to deliver
    text: For a month in which the company did not offer your firm use for more than 24 hours in a row (section 5).
    inputs:
      full_charge: {label: Full firm use charge, type: money, help: The firm use line of a normal month's bill.}
      delivered: {label: Firm use gas delivered in the month, type: quantity, unit: Dth}
      contracted: {label: Firm use gas contracted for the month, type: quantity, unit: Dth, help: Your daily firm use times the days in the month.}
    steps:
      - id: charge
        label: Prorated firm use charge
        unit: $
        formula: full_charge * min(delivered, contracted) / contracted
notes:
  - kind: reading
    title: Which gas pays the delivery rate
    text: >
      Section 3.3 charges {{ delivery }} on gas beyond the pooler's available capacity. The calculator treats all
      your gas that way unless you enter the part that the capacity covered. The variable part of the firm delivery
      charge is printed nowhere, so it is an input, which we apply to all the gas.
  - kind: reading
    title: Lost gas is not added to the bill
    text: >
      Section 4 increases the volumes delivered by {{ loss_rate }} but does not say that charges fall on the larger
      figure. We read it as gas that your pooler must supply, and bill the metered usage.
  - kind: reading
    title: Usage between two bands
    text: >
      The bands are printed in whole Dth, such as 3,000 to 4,999 and then 5,000 to 9,999. We keep a fraction above
      4,999 in the lower band, and do likewise at the other gaps.

title: Transportation service
code: Rule 25
summary: For businesses on Schedule 120, 130 or 150 that buy their own gas and have the company deliver it, with full or partial standby.
keywords:
  [transport, own gas supplier, marketer, standby, DGC, demand gas charge, DCQ, nomination, imbalance, cash-out, cashout, daily scheduling fee, balancing, unaccounted-for gas]
order: 20
sheets: [{number: 54}, {number: 55}, {number: 56}, {number: 57}, {number: 58}]
schedules: [120, 130, 150]
figures:
  low_scheduling_fee: {label: "Daily scheduling fee, variance of 5% to 10%", value: $0.10/MMBtu}
  high_scheduling_fee: {label: "Daily scheduling fee, variance over 10%", value: $0.20/MMBtu}
charges:
  - id: standby
    kind: per-unit
    label: Demand gas charge
    group: gas
    sheet: 58
    when: {service: [full-standby, partial-standby]}
    quantity: daily_contract_quantity
    formula: demand_gas_charge
    leaves_out: the demand gas charge for standby
  - id: overrun
    kind: per-unit
    label: Overrun penalty
    group: delivery
    sheet: 58
    schedules: [120, 130]
    when: {service: [full-standby, partial-standby]}
    quantity: overrun_gas
    rate: $2.50/Ccf
leaves_out:
  - text: the gas that you buy from your own supplier
    when: {service: [full-standby, partial-standby]}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%/month
    note: May be added to the amount left unpaid.
  data_equipment:
    label: Measurement data equipment for transportation
    amount: Its cost
    note: With installation, and the telephone and power that it needs. Some customers are exempt.
calculators:
  - id: daily_scheduling_fee
    kind: worksheet
    title: Daily scheduling fee
    text: |
      Prices one day's imbalance under [section B(vi)(a)](#section-b-vi-a). You owe no fee if you have full firm standby or are pipeline balanced. One Dth is one MMBtu.
    inputs:
      nominated: {label: Confirmed nomination for the day, type: quantity, unit: Dth}
      used: {label: Gas used that day, type: quantity, unit: Dth}
      contract_quantity:
        label: Daily contract quantity
        type: quantity
        unit: Dth
        help: From your contract. Enter 0 if you have none.
    steps:
      - id: difference
        label: Difference between nomination and usage
        unit: Dth
        formula: abs(used - nominated)
      - {id: variance, label: Variance, unit: Dth, formula: "max(difference - contract_quantity, 0)"}
      - {id: free_limit, label: No fee up to a variance of, unit: Dth, formula: nominated * 5%}
      - {id: low_limit, label: Lower fee up to a variance of, unit: Dth, formula: nominated * 10%}
      - id: fee_rate
        label: Rate for this variance
        unit: $/Dth
        formula: if(variance > low_limit, high_scheduling_fee, if(variance > free_limit, low_scheduling_fee, 0))
      - {id: fee, label: Daily scheduling fee, unit: $, formula: variance * fee_rate}
  - id: cash_out
    kind: cash-out
    title: Monthly imbalance cash-out
    text: |
      Prices a month's imbalance under [section B(vi)(b)](#section-b-vi-b). It does not apply if you are pipeline balanced.
    unit: Dth
    inputs:
      used: {label: Gas used in the month, type: quantity, unit: Dth}
      nominated:
        label: Gas nominated for the month
        type: quantity
        unit: Dth
        help: As adjusted to the volumes that the pipeline reported.
      unaccounted:
        label: Unaccounted-for gas percentage
        type: percent
        help: Ask the company. Enter 0 if it is already taken off the nominated gas.
      index_price:
        label: Index price
        type: price
        unit: Dth
        help: The month's average weekly index for your pipeline, from Natural Gas Week.
      pipeline_charges:
        label: Pipeline commodity and fuel charges
        type: price
        unit: Dth
        help: From the connecting pipeline's tariff, or ask the company.
    imbalance: used - nominated * (1 - unaccounted)
    measured_against: used
    method: whole
    short_price: index_price + pipeline_charges
    long_price: index_price + pipeline_charges
    tiers:
      - {below: 5%, short: 100%, long: 100%}
      - {below: 10%, short: 115%, long: 85%}
      - {below: 15%, short: 130%, long: 70%}
      - {below: 20%, short: 140%, long: 60%}
      - {short: 150%, long: 50%}
  - id: fixed_tolerance_penalty
    kind: worksheet
    title: Your share of a pipeline penalty, with a fixed tolerance
    text: |
      For a pipeline that allows a fixed volume each day, under [section B(vi)(c)(1)](#section-b-vi-c). The company has the totals.
    inputs:
      used: {label: Gas you used that day, type: quantity, unit: Dth}
      imbalance: {label: Size of your imbalance that day, type: quantity, unit: Dth}
      city_gate: {label: Total usage at the city gate, type: quantity, unit: Dth}
      pipeline_tolerance: {label: Pipeline's daily tolerance, type: quantity, unit: Dth}
      total_overrun: {label: Total overrun volume, type: quantity, unit: Dth, help: Your own overrun is part of it.}
      penalty: {label: Penalty invoiced by the pipeline, type: money}
    limits:
      - {input: city_gate, floor: used, reason: Your gas is part of the usage at the city gate.}
      - input: total_overrun
        floor: max(imbalance - used * pipeline_tolerance / city_gate, 0)
        reason: Your own overrun is part of the total.
    steps:
      - {id: tolerance, label: Your share of the tolerance, unit: Dth, formula: used * pipeline_tolerance / city_gate}
      - {id: own_overrun, label: Your overrun volume, unit: Dth, formula: "max(imbalance - tolerance, 0)"}
      - {id: portion, label: Your percentage of the total overrun, unit: "%", formula: own_overrun / total_overrun}
      - {id: share, label: Your penalty charge, unit: $, formula: penalty * own_overrun / total_overrun}
  - id: percentage_tolerance_penalty
    kind: worksheet
    title: Your share of a pipeline penalty, with a percentage tolerance
    text: |
      For a pipeline that allows a percentage of the nomination, under [section B(vi)(c)(2)](#section-b-vi-c). The company has the totals.
    inputs:
      nominated: {label: Gas you nominated that day, type: quantity, unit: Dth}
      imbalance: {label: Size of your imbalance that day, type: quantity, unit: Dth}
      allowed: {label: Percentage that the pipeline allows, type: percent}
      total_overrun: {label: Total overrun volume, type: quantity, unit: Dth, help: Your own overrun is part of it.}
      penalty: {label: Penalty invoiced by the pipeline, type: money}
    limits:
      - input: total_overrun
        floor: max(imbalance - nominated * allowed, 0)
        reason: Your own overrun is part of the total.
    steps:
      - {id: tolerance, label: Your tolerance, unit: Dth, formula: nominated * allowed}
      - {id: own_overrun, label: Your overrun volume, unit: Dth, formula: "max(imbalance - tolerance, 0)"}
      - {id: portion, label: Your percentage of the total overrun, unit: "%", formula: own_overrun / total_overrun}
      - {id: share, label: Your penalty charge, unit: $, formula: penalty * own_overrun / total_overrun}
sections:
  - number: A
    heading: Definitions
    text: |
      - **(i) Connecting pipeline company.** One of the company's pipeline suppliers whose facilities can bring gas to the company for delivery to you. The company alone judges whether they can.
      - **(ii) Transportation imbalance.** A month's difference, either way, between the gas delivered to your facilities and the gas that the company received for you from the connecting pipeline, less the adjustment for unaccounted-for gas.
      - **(iii) PGA provisions.** The company's [purchased gas adjustment rider](riders/pga), with whatever amendments the commission approves.
      - **(iv) Pipeline balanced customer.** A customer whose daily usage the connecting pipeline requires access to, and allocates to that customer's own transportation agreement with the pipeline.
  - number: B(i)–(v)
    heading: Terms of service
    text: |
      - **(i)** Your contract runs for at least one year, unless the company agrees otherwise.
      - **(ii)** All the terms of your own rate schedule still apply, as the commission puts them into effect from time to time, except where this rule expressly changes them.
      - **(iii)** You must nominate your gas on the company's standard form. State how much will come into its system for you in the billing month, and the daily rate. The company must have your nomination by the connecting pipeline's deadline, both for the first of the month and for changes in mid-month. The gas counted as delivered for you is based on that month's nomination. It is adjusted if the pipeline reports different volumes.
      - **(iv)** You make all the arrangements to move the gas from its source to the point where the company meets the connecting pipeline, unless you and the company have arranged otherwise.
      - **(v)** You must warrant good and legal title to all the gas that you have delivered into the company's facilities. You must hold the company harmless from any loss or claim over it.
  - number: B(vi)
    heading: Balancing
    text: |
      You must keep your gas in balance each day. What the company receives for you at its receipt points must match what it delivers to you, plus the gas it keeps under [item (vii)](#section-b-vii-viii). Positive and negative imbalances carry the fees in (a) and (b).

      - Pipeline balanced customers are exempt from both (a) and (b).
      - Customers with full firm standby are exempt from (a).
  - number: B(vi)(a)
    heading: Daily scheduling fee
    text: |
      Transportation customers pay this fee on a day's imbalance, positive or negative, so far as it is larger than their daily contract quantity. Your variance for a day is the gap between your confirmed nomination and your actual usage, less any daily contract quantity.

      | Variance | Fee |
      |---|---|
      | 0% to 5% | None |
      | 5% to 10% | {{ low_scheduling_fee }} |
      | More than 10% | {{ high_scheduling_fee }} |
  - number: B(vi)(b)
    heading: Cash-out of monthly imbalances
    text: |
      If your nominations for a month add up to more than you used, you are credited for the excess. This table prices both excess and deficient quantities, as a share of the cash-out price.

      | Imbalance | Excess gas | Deficient gas |
      |---|---|---|
      | 0% up to 5% | 100% | 100% |
      | 5% up to 10% | 85% | 115% |
      | 10% up to 15% | 70% | 130% |
      | 15% up to 20% | 60% | 140% |
      | 20% or more | 50% | 150% |

      The cash-out price has two parts. One is that month's average weekly index price for your connecting pipeline, as *Natural Gas Week* publishes it. The other is the pipeline's commodity and fuel charges that apply.
  - number: B(vi)(c)
    heading: Pipeline penalties
    text: |
      If the connecting pipeline charges the company daily or monthly overrun penalties, the company may pass them on to you. They are shared out in one of two ways.

      **(1) The pipeline allows a fixed volume each day.** That tolerance is shared pro rata among transportation customers and system supply, by what each actually used on the day of the penalty. Your share is your usage that day, divided by total usage at the city gate, times the pipeline's daily tolerance. You owe nothing unless your daily imbalance is larger than your share.

      **(2) The pipeline allows a percentage of the nominated volume.** Your tolerance for the day is your nomination times that percentage. You owe nothing unless your daily imbalance is larger than that.

      In both cases:

      - Your overrun volume is your daily imbalance less your tolerance, if that is above zero.
      - Your percentage of the total overrun is your overrun volume divided by the total overrun volume.
      - Your penalty charge is that percentage of the whole penalty on the pipeline's invoice.
  - number: B(vii)–(viii)
    heading: Unaccounted-for gas, and refusal of gas
    text: |
      - **(vii)** The gas that you can take is less than the gas delivered for you, by a percentage for unaccounted-for gas. The percentage is unaccounted-for gas as a share of total sendout, in the company's records for the latest 12 months that ended in June.
      - **(viii)** The company may refuse gas for your account if taking it would reduce what the company could otherwise get from the connecting pipeline.
  - number: B(ix)
    heading: Measurement equipment
    text: |
      You must pay for the equipment that collects and verifies measurement data, and for installing it. You must also pay to install and maintain the telephone, power or other utilities or energy that it needs, and any monthly usage charges for them. You must provide enough space for the equipment, in new or existing facilities.

      This does not apply to:

      - pipeline balanced customers; or
      - customers with full firm standby who averaged less than 100 Mcf a day in the 12 months before they signed the contract.
  - number: C
    heading: Rate
    text: |
      **Firm and partial standby charge.** With firm or partial firm standby, you pay the demand gas charge (DGC) of [Rule 23](riders/pga) times the daily contract quantity in your contract. For full firm standby, the company sets that quantity. For partial firm standby, you set it.

      **Overrun penalty.** A curtailment notice says how much gas is available to you. Anything more that you take, at any time, is overrun gas. You must pay {{ overrun }} for it, on top of every other charge. For good cause, the company may waive any part of the penalty, so long as it does not discriminate.

      **Payment.** Each month's bill is payable on the day it is issued. The company may add {{ late_payment }} to whatever is still unpaid 14 days after it mails the bill. A payment that you mail counts as on time if it reaches the company's office within two full business days after the printed due date.
notes:
  - kind: reading
    title: What a transportation bill holds
    text: |
      We bill your own schedule's facilities and delivery charges, the demand gas charge, the [take-or-pay adjustment](riders/pga), any overrun penalty, the House Bill 362 charges and taxes. The gas that you buy from your own supplier is not in the bill. Scheduling fees, cash-outs and pipeline penalties have their own calculators here. On Schedule 150, the overrun penalty is billed once, under that schedule.
  - kind: reading
    title: The demand gas charge is not printed
    text: |
      Section C points to Rule 23 for the demand gas charge, but that rule gives only its base period and the general formula. Enter the rate from your bill. We read it as a monthly rate on each unit of daily contract quantity, worked out the same way for full and partial standby.
  - kind: conflict
    title: Who pays the daily scheduling fee
    text: |
      Item (a) applies the fee to all transportation customers, while item (vi) just above it exempts pipeline balanced customers and those with full firm standby. We follow the exemptions.
  - kind: reading
    title: How the daily fee's tiers work
    text: |
      The filed copy does not say what the variance is a percentage of. We measure it against the confirmed nomination. Nor does it say that each slice has its own rate, so the tier reached prices the whole variance. The top tier starts above 10%, and we likewise leave exactly 5% in the free tier.
  - kind: reading
    title: How the cash-out tiers work
    text: |
      The filed copy does not say what the imbalance is a percentage of. We measure it against the month's usage. Nor does it say that each slice has its own price, so the tier reached prices the whole imbalance. Its last row says only “20%”. We read that as 20% or more, and so put an imbalance exactly on any boundary in the higher tier. We apply the tier's percentage to the index and the pipeline's charges together.
  - kind: reading
    title: Shortfalls and unaccounted-for gas in the cash-out
    text: |
      Item (b) speaks only of a credit when nominations are more than usage. Its table also prices deficient quantities, so we read those as a charge to you. We take unaccounted-for gas off the nominations first, as definition A(ii) does.

title: Missouri school pilot program
summary: For schools that bought gas together from another supplier. The pilot ended on June 30, 2005.
keywords: [school transportation, school district, pool operator, aggregation, imbalance, cash-out]
order: 90
ends: 2005-06-30
sheets: [{}, {}, {}, {}, {}, {}]
eligibility:
  customers: [commercial]
  only_for: schools and school districts in the pilot program
  conditions:
    - You buy gas from a third-party supplier, through the program's pool operator.
    - You stay on this schedule for at least one year.
base: [general, large-volume, interruptible]
without: [all_gas, overrun_flat, overrun, passed_on, taxes]
charges:
  - {id: balancing, kind: per-unit, label: Aggregation and balancing, rate: $0.04/Mcf}
  - id: supplier_gas
    kind: per-unit
    label: Gas from your supplier
    group: gas
    formula: gas_cost * (1 + retention)
    leaves_out: the gas itself, which you buy from your own supplier
  - id: earlier_gas_costs
    kind: per-unit
    label: Actual cost adjustment for earlier periods
    group: adjustments
    formula: prior_adjustment
    leaves_out: any actual cost adjustment for earlier periods
  - id: taxes
    kind: percent
    label: Taxes
    group: taxes
    formula: local_tax
    of: [all_delivery, earlier_gas_costs]
    leaves_out: any local or sales tax
leaves_out:
  - the administrative fee of {{ administrative_fee }}, overrun charges and cash-outs, which the pool operator pays
  - any franchise tax on your supplier's gas, which the pool operator collects
figures:
  retention: {label: Gas retained, value: 2%}
  overrun_rate: {label: Overrun charge, value: $25.00/Mcf}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: Of the outstanding balance of a delinquent bill.
  administrative_fee:
    label: School pool administrative fee
    amount: $250.00/month
    note: Paid by each pool operator in the school pilot program.
sections:
  - number: 1
    heading: Availability
    text: |
      This service is for schools in the company's Missouri service area that have bought gas from a third-party
      supplier and want the company to transport it. It is open to:

      - any seven-director, urban or metropolitan school district, as section 393.310.2(3) of the Revised Statutes of
        Missouri (Cum. Supp. 2002) defines them; and
      - from one year after that section took effect, any elementary or secondary school in the state, whether a
        charter, private or parochial school or a school district.

      The pilot is to do no financial harm to the company, its other customers or local taxing authorities.
  - number: 2
    heading: Applicability
    text: |
      **(a)** Service is subject to the [curtailment priorities](rules/curtailment) that the company has filed with
      the commission.

      **(b)** The gas must meet the quality terms in its pipeline's tariff. The company retains {{ retention }} of the
      gas it receives, to make up for its own use and for lost and unaccounted-for gas.

      **(c)** Gas comes at the normal pressure of the local distribution system. A higher pressure may be supplied if
      it is available and both sides agree. The heating value must meet the interstate pipeline's specifications.

      **(d)** The pilot starts on the first of the month after the commission approves it, and runs through
      June 30, 2005. You should tell the company at least 30 days before your service is to begin. You must agree to
      stay on this schedule for at least one year. You may go back to sales service on November 1 of any year, if you
      give notice by October 1 of that year.

      **(e)** The company prepares a contract for the pool operator to sign. It covers the operator's duties on
      nominations, balancing charges, cash-outs and other charges.

      **(f)** The *pool operator* is your agent for nominating, scheduling and capacity release in this program. It
      sees that enough gas is delivered to meet your forecasted daily gas supply requirement. The Missouri School Board
      Association chooses it.

      **(g)** A *pool group* is made up of customers in the pilot. Your group depends on the pipeline that serves you.

      **(h)** The company forecasts each school's daily gas supply requirement. The forecast is the school's average
      daily usage for the month in question, from two years of history where available, adjusted for the gas retained
      under 2(b). The pool operator gets it by September 20 of each plan year, and must use it to make a nomination to
      the interstate pipeline and the company. Sections 3, 4 and 5 govern nominations, balancing and cash-outs.

      **(i)** The pool operator answers for any imbalances, cash-outs, penalties, overrun charges or other charges that
      it creates with the pipelines, and for all balancing charges and duties. If it fails to meet them, each school in
      the group stays responsible for its own obligations. The operator must sign a group balancing agreement with the
      company for at least one year.
  - number: 3
    heading: Nomination procedures
    text: |
      **(a)** The pool operator must actively confirm the group's total daily volumes, and the upstream transportation
      contract numbers, with the company's Gas Supply Department. The deadline is 3:00 p.m. (CST), six working days
      before the end of the month before. It must use the company's standard nomination form.

      **(b)** To change a nomination during the month, the operator must tell that department directly by 9:00 a.m. on
      the day before the change takes effect. It needs the company's approval in advance to change the total daily
      volume delivered to the city gate.
  - number: 4
    heading: Balancing obligation
    text: |
      **(a)** The company is responsible for imbalances between forecast and actual usage that arise because the
      weather differs from the forecast. To offset the cost, it collects an aggregation and balancing charge of
      {{ balancing }} on all throughput in the first year, and as the commission approves in later years. There are no
      other daily balancing fees in the first year. If a balance is left over, the company may true it up as the
      commission approves. Balancing charges are credited to the monthly cost under the
      [purchased gas adjustment clause](riders/pga-clause).

      **(b)** Customers in a pool group, for each company pricing zone on a common pipeline, must make sure that their
      operator delivers the forecasted daily volume to the city gate. They are responsible for any charge that their
      operator leaves unpaid.

      **(c)** A pool group counts as one customer for balancing. The monthly imbalance is found by comparing the total
      usage of all schools in the pilot with the month's total confirmed nominations. It is cashed out under section 5.
  - number: 5
    heading: Cash-out of monthly imbalances
    text: |
      **(a)** All the meters in a pool group are read on the same cycle.

      **(b)** The group's usage is added up, then compared with its confirmed nominations for the month to find the
      imbalance.

      **(c)** The cash-out rate is set for each pipeline. It starts from the cash-out rate that the pipeline publishes
      at the end of the month. The pipeline's maximum firm transportation commodity rate and its fuel charges are
      applied to that.

      **(d)** The charge or credit is the monthly imbalance times the cash-out rate.

      **(e)** Cash-out revenue goes into the yearly PGA reconciliation filings, where it lowers the cost of gas for
      sales customers.
  - number: 6
    heading: Overrun charges
    text: |
      An overrun is any day when the confirmed nomination differs from the forecasted daily volume without approval in
      advance. The company must then charge the pool operator {{ overrun_rate }} or the pipeline's cash-out charges,
      whichever is greater. The revenue is credited to the monthly cost under the purchased gas adjustment clause.
  - number: 7
    heading: Assignment of stranded cost
    text: |
      **(a)** A school's *peak day need* is its average daily usage in the month of highest use, in each of the last
      two years.

      **(b)** The company releases firm pipeline capacity to the pool operator, equal to the peak day needs of all the
      schools together. The release is for one year, at the rate that the pipeline charges the company. The capacity
      can be recalled, but the company agrees not to recall it unless the customer asks.
  - number: 8
    heading: Billing
    text: |
      **(a)** Each pool operator must pay the company an administrative fee of {{ administrative_fee }}.

      **(b)** Each school pays the non-gas charges of the sales schedule that would otherwise apply to it: the monthly
      customer charge and commodity charges.

      **(c)** You pay the balancing charge of 4(a) on all gas delivered.

      **(d)** You pay any pipeline [transition cost factor](riders/pga-clause#section-vi) that you would pay as a sales
      customer.

      **(e)** You pay the [actual cost adjustment](riders/pga-clause#section-iii) (ACA) charges that the commission has
      approved for earlier periods.

      **(f)** The pool operator is billed for all overrun charges and cash-outs.
  - number: 9
    heading: Taxes
    text: |
      The pool operator must collect any city franchise tax on the third party's gas, and hand it to the company to pay
      to the city. To take this service, a school must also agree to pay franchise tax on the transportation, if that
      tax applies to sales service for schools.

      You are also billed your share of any tax, impost or assessment that can be allocated directly. That means one
      that a government levies on the company or that affects its operating cost, and that the company must by law pay
      on the basis of:

      - meters or customers;
      - the rates of, or revenue from, gas or service sold;
      - the volume of gas produced, transported, bought for sale or sold; or
      - anything else that allows direct allocation.

      This includes the Missouri state sales tax.
  - number: 10
    heading: Terms of payment
    text: |
      Your bill is delinquent if it is still unpaid after the 21st day from its rendition. Rendition is the day the
      company mails the bill or delivers it in person.

      The company must add {{ late_payment }} of the outstanding balance to a delinquent unpaid bill. It may not count
      overdue deposits in that balance, or amounts that you agreed to pay under a deferred payment agreement.

      An unpaid bill is any undisputed amount that you still owe when the next bill is rendered. Your service can be
      shut off if you do not pay the late charge. You can [work out a late charge](rules/billing).
  - number: 11
    heading: Rules and regulations
    text: |
      The company's standard rules and regulations apply.
calculators:
  - id: cash_out
    kind: cash-out
    title: Monthly imbalance cash-out
    text: For a whole pool group, under section 5. One rate prices the whole imbalance, short or long.
    unit: Mcf
    inputs:
      used: {label: Gas used by the pool group, type: quantity, unit: Mcf}
      nominated: {label: Confirmed nominations for the month, type: quantity, unit: Mcf}
      pipeline_rate:
        label: Pipeline's cash-out rate
        type: price
        unit: Mcf
        help: The pipeline publishes it at the end of each month.
      transport_rate:
        label: Pipeline's maximum firm transportation commodity rate
        type: price
        unit: Mcf
        help: From the pipeline's own tariff.
      fuel_rate:
        label: Pipeline's fuel charge
        type: price
        unit: Mcf
        help: From the pipeline's own tariff, as dollars per Mcf.
    imbalance: used - nominated
    measured_against: nominated
    method: whole
    short_price: pipeline_rate + transport_rate + fuel_rate
    long_price: pipeline_rate + transport_rate + fuel_rate
    tiers:
      - {short: 100%, long: 100%}
  - id: overrun_charge
    kind: worksheet
    title: Overrun charge for one day
    text: What the pool operator pays under section 6 for a variance that the company did not approve.
    inputs:
      forecast: {label: Forecasted daily volume, type: quantity, unit: Mcf}
      nominated: {label: Confirmed nomination for the day, type: quantity, unit: Mcf}
      pipeline_cash_out:
        label: Pipeline's cash-out charges for the day
        type: money
        help: In dollars, from the pipeline's statement.
    steps:
      - {id: variance, label: Variance, unit: Mcf, formula: abs(nominated - forecast)}
      - {id: charge, label: Overrun charge, unit: $, formula: "max(variance * overrun_rate, pipeline_cash_out)"}
  - id: daily_requirement
    kind: worksheet
    title: Forecasted daily gas supply requirement
    text: For one school and one calendar month, under section 2(h).
    inputs:
      used:
        label: Gas used in that month of the last two years
        type: quantity
        unit: Mcf
        help: Add the two months together. If there is only one year of history, use that month alone.
      days: {label: Number of days in that usage, type: count, unit: days, min: 1}
    steps:
      - {id: requirement, label: Daily requirement, unit: Mcf, formula: used / days * (1 + retention), round: 2}
notes:
  - kind: reading
    title: The start date is not printed
    text: |
      The pilot began in the month after the commission approved it, and the filed copy gives neither date. It cites a
      2002 statute, so we list it from October 1, 2002, when the Area U sheets took effect. It may have begun later.
  - kind: reading
    title: The balancing charge after the first year
    text: |
      The charge of {{ balancing }} is set for the first year, and later years were left to the commission. The filed
      copy shows no other figure, so we use it throughout, on metered usage.
  - kind: reading
    title: Gas cost factors on a school's bill
    text: |
      The schedule does not say which earlier periods' actual cost adjustment a school owes, or for how long, so that
      rate is yours to enter. No revision of [sheet 188](riders/pga) has a transition cost factor for sales customers,
      so none is billed.
  - kind: reading
    title: Retained gas
    text: |
      The delivery charges are those of the sales schedule, so we bill them on metered usage. We price your own
      supplier's gas on metered usage plus {{ retention }}, the way the transportation schedule counts retained gas. The
      daily forecast adds it in the same way.
  - kind: reading
    title: What comes from the sales schedule
    text: |
      Section 8(b) takes only the customer and commodity charges from the sales schedule, so we bill no others from it.
      A penalty under the [curtailment rule](rules/curtailment) would come on top. We apply your tax rate to the
      company's charges alone, since section 9 has the pool operator collect the franchise tax on your supplier's gas.
  - kind: reading
    title: Cash-outs and overruns
    text: |
      Section 5(c) "applies" the pipeline's transportation rate and fuel charges to its cash-out rate. We add them,
      whether the group is short or long. Section 6 does not name the volume that its rate applies to. We use the
      difference between the nomination and the forecast.
  - kind: conflict
    title: Days to pay
    text: |
      Section 10 gives schools 21 days to pay. [Definition (10)](rules/definitions#section-10) gives non-residential
      customers at least 14. The billing rule defers to the rate schedule, so we read 21 days as applying.

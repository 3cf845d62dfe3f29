title: Interruptible gas service
summary: For businesses with a backup fuel that can stop using gas on half an hour's notice.
keywords: [non-firm, alternate fuel, backup fuel, Schedule 550, interruption]
order: 40
sheets: [{number: 161}, {number: 162}, {number: 163}, {number: 164}, {number: 165}]
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  conditions:
    - You keep working standby equipment and another fuel that can fully replace gas.
    - You can stop using gas on half an hour's notice.
    - You sign a contract for at least one year.
    - Your meter lets the company read daily volumes.
quantities:
  overruns_billed:
    label: Overruns
    formula: if(overrun_gas > 0, overruns, 0)
charges:
  - {id: customer, kind: fixed, label: Customer charge, rate: $120.00/month}
  - id: delivery
    kind: greater-of
    label: Delivery
    options:
      - {id: delivery_minimum, kind: fixed, label: "Below 8,250 Ccf", rate: $568.43/month}
      - {id: delivery_rate, kind: per-unit, label: "From 8,250 Ccf, on all usage", rate: $0.0689/Ccf}
  - id: overrun_flat
    kind: per-unit
    label: Overrun penalty
    sheet: 163
    quantity: overruns_billed
    formula: overrun_penalty
  - {id: overrun, kind: per-unit, label: Overrun gas, sheet: 163, rate: $2.50/Ccf, quantity: overrun_gas}
  - id: passed_on
    kind: fixed
    label: Pipeline charges passed on
    sheet: 163
    formula: pipeline_charges
  - id: taxes
    kind: percent
    label: Taxes
    group: taxes
    sheet: 164
    formula: local_tax
    leaves_out: any local or sales tax
limits:
  - {input: overrun_gas, ceiling: usage, reason: Overrun gas is part of your usage.}
figures:
  minimum_bill: {label: Minimum bill, value: $688.43}
  general_winter: {label: "General service customer charge, November to April", value: $15.00/month}
  general_summer: {label: "General service customer charge, May to October", value: $12.00/month}
  general_first: {label: "General service delivery, first 600 Ccf", value: $0.2801/Ccf}
  general_over: {label: "General service delivery, over 600 Ccf", value: $0.1537/Ccf}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: Of the outstanding balance of a delinquent bill.
  overrun_penalty:
    label: Overrun penalty
    amount: $500.00
    note: For taking gas beyond an interruption or curtailment notice. A charge per Ccf comes on top.
sections:
  - heading: Availability
    text: |
      A commercial or industrial customer may take this service if it has and maintains adequate, workable standby
      facilities and a supply of another fuel, so that the company can interrupt its gas at any time. Deliveries can
      be cut in whole or in part on half an hour's notice. The service is not open to residential customers, or to
      commercial or industrial customers with firm requirements.

      A commercial customer is in retail or wholesale trade, or serves the public. An industrial customer mainly
      extracts raw materials from the earth, or turns raw or unfinished materials into a different form or product.

      When capacity or supply concerns call for an interruption, all customers on this schedule are interrupted pro
      rata, as required. Each year you must:

      - test your alternate fuel facilities while a company representative watches and confirms that they work; and
      - sign a statement that the other fuel can fully replace gas at the meter in question, and that you understand
        you may be interrupted.

      The company must interrupt whenever it faces penalties, or higher reservation or storage charges, tied to its
      system supply needs. For any period when interruptible customers are not interrupted, it must not count
      penalties or short-term reservation or storage charges as gas costs in the
      [actual cost adjustment](riders/pga-clause#section-iii).
  - number: 1
    heading: Customer charge
    text: |
      You pay {{ customer }} for each meter, whatever you use.
  - number: 2
    heading: Commodity charge
    text: |
      This is the delivery line of your bill. If your metered usage for the month is below 8,250 Ccf, it is
      {{ delivery_minimum }}. Above 8,250 Ccf, it is {{ delivery_rate }}.
  - number: 3
    heading: PGA charge
    text: |
      You pay the non-firm total of the [purchased gas adjustment](riders/pga) (PGA) that the commission has
      approved. Sheet 188 heads that column "interruptible".
  - heading: Minimum bill
    text: |
      For each meter you pay at least the customer charge and the minimum commodity charge. Together they come to
      {{ minimum_bill }}, plus taxes.
  - heading: Term of contract
    text: |
      Contracts made after August 1, 1995 must run for at least one year. Each time a term ends, the contract renews
      by itself for one more year. After the first contract year, you or the company may end service at any time by
      giving the other at least six months' written notice.
  - heading: Payment
    text: |
      Your bill is delinquent if it is still unpaid after the 14th day from its rendition. Rendition is the day the
      company mails the bill or delivers it in person.
  - heading: Late payment
    text: |
      The company must add {{ late_payment }} of the outstanding balance to a delinquent unpaid bill. It may not count
      overdue deposits in that balance, or amounts that you agreed to pay under a deferred payment agreement.

      An unpaid bill is any undisputed amount that you still owe when the next bill is rendered. Your service can be
      shut off if you do not pay the late charge. You can [work out a late charge](rules/billing).
  - heading: Interfering equipment
    text: |
      If your equipment, such as a compressor or furnace, would disturb another customer's service or proper
      metering, suitable facilities to prevent that must be provided at your expense.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at
      the pressure of the local distribution system, or at whatever higher pressure is delivered to you.
  - heading: Interruption procedures
    text: |
      The company must give you at least half an hour's notice of an interruption, by telephone or otherwise. You must
      then act at once to stop using gas at the time, and to the extent, that the notice sets.

      The company must also tell you, by telephone or otherwise, when service will be restored. You must not resume
      before the time in that notice.

      Company staff must read your meters as each interruption begins and ends, to see whether you complied and to
      bill any penalty. You must have a metering device that lets the company read daily volumes for overrun
      penalties.
  - heading: Overrun penalty
    text: |
      Overrun gas is any gas that you take beyond what the interruption notice makes available to you. On top of all
      other charges, you must pay {{ overrun_penalty }} plus {{ overrun }} of overrun gas. If you cause the company to
      incur penalties from its pipeline supplier, you pay those too.

      After your third overrun within three years, you can no longer take interruptible or transportation service.
      You are moved automatically to a firm schedule.

      The company may waive any part of the penalties for good cause, without discriminating. It may not waive the
      pipeline supplier's penalties.

      - Good cause includes an emergency that keeps you from curtailing at once, through no intentional act of yours.
      - It also includes failing to curtail for reasons beyond your reasonable control, if that caused the company no
        distribution problems.
      - Refusing on purpose to curtail, with no justifiable reason, is not good cause.

      The company keeps all records of a waiver, and whether it was proper is taken up in the relevant actual cost
      adjustment case. Penalty revenue counts as purchased gas adjustment revenue when that adjustment is worked out.
  - heading: Service regulations
    text: |
      Service follows the company's general rules and regulations and those of the Missouri Public Service
      Commission. Anyone can read the company's rules at any of its offices during business hours.
  - heading: Changes to this schedule
    text: |
      These rates, terms and conditions can change when the commission approves.
  - heading: Taxes
    text: |
      The rates do not include taxes. Any that apply are worked out and shown separately on your bill. They may
      include, among others, gross receipts, franchise, occupational, license and sales taxes, and similar taxes of a
      city or other government. A tax may rest on receipts, revenue or income, or be a set amount or percentage.

      A franchise or occupational type of tax on the company is billed only to customers inside the boundaries of the
      government that levies it. Your share is a separate item, at a percentage high enough to raise the tax due.
  - heading: Availability exemption
    text: |
      Six customers are served under this schedule in everything but its rates. They pay the
      [general service](schedules/general) rates with the interruptible [cost of gas](riders/pga):

      1. Dadant and Sons
      2. Scotland County Nursing Home
      3. Hannibal Junior High
      4. Hannibal Korf Gymnasium
      5. Hannibal Senior High
      6. Memphis Generating Plant
calculators:
  - id: exempt_bill
    kind: worksheet
    title: Bill for one of the six exempt customers
    text: General service rates with the interruptible cost of gas, before taxes and any overrun penalty.
    inputs:
      used: {label: Gas used, type: quantity, unit: Ccf}
      season:
        label: Billing month
        type: choice
        choices: {winter: November to April, summer: May to October}
      gas_rate:
        label: Interruptible cost of gas
        type: price
        unit: Ccf
        help: The interruptible total on sheet 188 for your district and date.
    steps:
      - id: customer_line
        label: Customer charge
        unit: $
        formula: if(season == 'winter', general_winter, general_summer)
      - {id: first_block, label: "Delivery, first 600 Ccf", unit: $, formula: "min(used, 600) * general_first"}
      - {id: second_block, label: "Delivery, over 600 Ccf", unit: $, formula: "max(used - 600, 0) * general_over"}
      - {id: gas_line, label: Purchased gas, unit: $, formula: used * gas_rate}
      - {id: bill, label: Bill before taxes, unit: $, formula: customer_line + first_block + second_block + gas_line}
notes:
  - kind: reading
    title: The flat commodity charge is a floor
    text: |
      Sheet 161 gives a flat charge below 8,250 Ccf and a rate per Ccf above it, and is silent on exactly 8,250 Ccf.
      At that usage the rate comes to the flat charge, to the cent. So we read the flat charge as a floor: from
      8,250 Ccf, all usage is billed at {{ delivery_rate }}.
  - kind: conflict
    title: Open to firm customers, and closed to them
    text: |
      Sheet 161 offers this service to any commercial or industrial "firm" customer with standby fuel, then closes it
      to customers with firm requirements. We read the standby fuel as the test.
  - kind: misprint
    title: Schedule 550
    text: |
      Sheet 161 speaks of "Schedule 550" customers. No schedule in the filed copy has that number. We read it as this
      schedule.
  - kind: reading
    title: The flat penalty is for each overrun
    text: |
      Sheet 163 does not say how often the {{ overrun_penalty }} is charged. It counts instances of taking overrun
      gas, so we charge it once for each.
  - kind: conflict
    title: The curtailment rule is milder
    text: |
      Here a third overrun in three years must end interruptible and transportation service, and you can be cut off on
      half an hour's notice. The [curtailment rule](rules/curtailment) leaves the first to the company's discretion
      and allows up to two hours to stop. Each page gives its own sheets' terms.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on sheets 161 to 165 in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

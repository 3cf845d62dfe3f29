title: Transportation service
summary: For businesses that buy gas from their own supplier and pay the company only to deliver it.
keywords: [transport, own supplier, marketer, AMRD, nominations, loss factor, retainage, city gate]
order: 50
sheets:
  - {number: 166}
  - {number: 167}
  - {number: 168}
  - {number: 169}
  - {number: 170}
  - {number: 171}
  - {number: 172}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  conditions:
    - You pay to get your gas to the company's city gate.
    - You pay for an automated meter reading device, and give it space, power and a telephone line.
    - You sign a contract for at least one year.
    - If the gas heats living quarters, you hold firm pipeline capacity for your peak needs or have a full backup fuel.
quantities:
  billed_usage:
    label: Metered usage plus the loss factor
    unit: usage
    formula: usage * (1 + loss_factor)
charges:
  - {id: customer, kind: fixed, label: Customer charge, sheet: 167, rate: $120.00/month}
  - {id: meter_device, kind: fixed, label: Meter reading device, sheet: 168, rate: $25.00/month}
  - id: delivery
    kind: greater-of
    label: Delivery
    sheet: 168
    options:
      - {id: delivery_minimum, kind: fixed, label: "Below 8,250 Ccf", sheet: 168, rate: $568.43/month}
      - {id: delivery_rate, kind: per-unit, label: "From 8,250 Ccf, on all usage", sheet: 168, rate: $0.0689/Ccf}
  - id: passed_on
    kind: fixed
    label: Pipeline charges passed on
    sheet: 168
    formula: pipeline_charges
  - id: supplier_gas
    kind: per-unit
    label: Gas from your supplier
    group: gas
    sheet: unnumbered
    formula: gas_cost
    leaves_out: the gas itself, which you buy from your own supplier
  - id: taxes
    kind: percent
    label: Taxes
    group: taxes
    sheet: 172
    formula: local_tax
    of: [all_delivery, transportation]
    leaves_out: any local or sales tax
figures:
  loss_factor: {label: Loss factor, value: 2%}
  minimum_bill: {label: Minimum bill, value: $713.43}
  financing_rate: {label: Yearly interest on a financed meter reading device, value: 8%}
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: Of the outstanding balance of a delinquent bill.
  device:
    label: Automated meter reading device
    amount: $3,000
    note: For each device that transportation service needs. It covers installation and income taxes.
  device_help:
    label: Help with a meter reading device connection
    amount: Actual cost
    note: For help that you ask for beyond maintenance.
sections:
  - heading: Availability
    text: |
      This schedule covers customers who qualify for transportation under the company's applicable rate schedules.
      You must buy your own gas, for delivery to the company's city gate station.

      If the gas heats a place where people live, for a time or for good, the company will serve you only if you show
      one of these:

      - You have a contract with the supplying interstate pipeline for firm capacity to meet your peak needs.
      - You have adequate, usable alternate fuel facilities for all your energy needs.

      You bear every cost of getting your gas to the city gate, including interstate pipeline capacity and storage.
      The gas stays yours throughout. The company will not buy or resell pipeline capacity or storage for you. You
      have no right to the company's sales gas, and must not receive any.
  - heading: Returning to sales service
    text: |
      You must give 12 months' written notice before you switch to sales service. That does not apply if the company
      can get more transportation capacity, storage or both from its pipelines at an economic rate.

      When the company decides to let you switch, it reports to the commission's staff how much of each type of
      pipeline capacity or storage charge it needs to serve you. It also documents where, how and at what cost it
      will meet each need.
  - heading: Automated meter reading device
    text: |
      You must pay {{ device }}, which includes income taxes, for each automated meter reading device (AMRD) that
      your service needs, and its installation. The company will let you finance the equipment over three years at
      {{ financing_rate }} a year. The device belongs to the company.

      **What you provide.** You must give the device adequate space, in new or existing facilities. At your own cost,
      you must provide and maintain electric power and telephone circuits that meet the company's standards for it.
      You pay the installation, upkeep and any monthly usage charges of the telephone, power, or other utility or
      energy source that it runs on. You and the company must agree on where power and telephone connect.

      **What the company does.** For reasons of safety, billing and efficiency, the company installs and runs all the
      equipment, which measures your usage on site. It coordinates the installation with you as soon as practicable.
      It gives you a data link or contact closure at the meter, so that you get the data the same way it does. If you
      ask, it will inspect and evaluate your connection to the device in normal working hours. It will give any help
      that you request beyond maintaining that connection, and bill you the actual cost.

      **Liability.** You must hold the company harmless from all claims of trespass, personal injury, or damage to
      lawns, trees, shrubs, buildings or other property. That covers claims caused by installing, running or replacing
      the device, your connection, or other equipment needed to serve you. It does not cover injury or damage
      affirmatively shown to come from the willful default or negligence of the company or its staff.
  - number: 1
    heading: Customer charge
    text: |
      You pay {{ customer }} for each meter, whatever you use.
  - number: 2
    heading: Meter reading device charge
    text: |
      You pay {{ meter_device }} for each meter with an AMRD, for its operation and maintenance.
  - number: 3
    heading: Commodity transportation charges
    text: |
      This is the delivery line of your bill. A loss factor of {{ loss_factor }} is first added to the month's metered
      usage. If the result for a meter is below 8,250 Ccf, you pay {{ delivery_minimum }}. Above 8,250 Ccf, you pay
      {{ delivery_rate }}.
  - number: 4
    heading: PGA charges
    text: |
      You pay any transportation factors on the current [purchased gas adjustment](riders/pga) (PGA) sheet.
  - number: 5
    heading: Supplier charges that you cause
    text: |
      Your service may cause the company to incur demand, reservation or standby charges, penalties or other charges
      from its suppliers or transporters. Where these go beyond the charges for gas that it actually receives for its
      sales customers, they must be billed to you, on top of your other charges.
  - number: 6
    heading: Scheduling and imbalance penalties
    text: |
      The company may pass on to you any daily or monthly scheduling or imbalance penalty that the pipeline charges it
      because of something you did or failed to do.
  - heading: Minimum bill
    text: |
      For each meter you pay at least the customer charge, the meter reading device charge and the minimum commodity
      charge. Together they come to {{ minimum_bill }}, plus taxes.

      The gas delivered to the city gate for you is your metered usage plus {{ loss_factor }}.
  - heading: Delivery points
    text: |
      You arrange for your gas to reach an agreed point on the company system that serves your premises. The company
      delivers gas of equal heat content, less what it retains, to the outlet of its meters at your premises.

      It retains {{ loss_factor }} of the volume delivered to it for you. That makes up for lost and unaccounted-for
      gas and gas that the company uses. Your gas must be delivered to the company in the state where it will be used.
  - heading: Nominations
    text: |
      At least five working days before each month starts, you must tell the company in writing the daily volume that
      you want transported that month. If your daily need changes during the month, you must give the new nomination
      24 hours before you make the change. Use the company's reporting form.
  - heading: Term of contract
    text: |
      Contracts made after August 1, 1995 must run for at least one year. Each time a term ends, the contract renews
      by itself for one more year. After the first contract year, you or the company may end service at any time by
      giving the other at least six months' written notice.
  - heading: Quantity
    text: |
      **1.** As nearly as practicable, you must have gas delivered to the company and take it back at the same even
      rate. If variations cause the company any operating problem, it may stop receiving your gas, delivering it, or
      both, until they are corrected.

      **2.** The pipeline delivers your actual usage to the company as transported gas, including the
      {{ loss_factor }} that is retained.
  - heading: Priority of service
    text: |
      If the company's system lacks the capacity for all its other firm sales demands, your service is cut back under
      the [curtailment rule](rules/curtailment), which has its own overrun penalty.

      If the company runs short of gas to resell and your own supply keeps arriving, you may keep full service. That
      holds even while sales gas of equal or higher priority is curtailed.
  - heading: Responsibility for transported gas
    text: |
      By taking this service, you warrant that the gas you deliver is free of adverse claims, liens and encumbrances.
      If a third party claims to own it or have an interest in it because you failed to provide clear title, you must
      indemnify the company and hold it harmless. That covers all suits, actions, causes of action, claims and
      demands, with attorneys' fees and costs.

      The company is not responsible for damages or claims about your gas before it enters the company's facilities or
      after it is delivered to you. The same goes for your or anyone else's facilities that hold the gas at those
      times. You agree that you own the transported gas at all times.
  - heading: System supply emergency
    text: |
      A system supply emergency exists when the company has too little gas in an area for those sales customers whose
      life or health, under its [curtailment rule](rules/curtailment), could be endangered without it. The company may
      then defer delivery of gas that it has received for you. The deferral lasts up to ten days, or until as soon
      after that as it can get replacement gas for you.

      The company must repay you the extra cost, per MMBtu, of the other fuel that you ordinarily use in place of gas.
      That is the fuel's price, as set by contract, less your delivered cost of the deferred gas for that period, with
      all transportation and other charges. You are not repaid for gas that would have been curtailed anyway under the
      curtailment rules that apply to you in the emergency. The company books the repayment as a purchased gas expense.

      The company must use its best effort to tell you 24 hours ahead, but is not liable if circumstances prevent
      that. It must not charge you for storing deferred gas.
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
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at
      the pressure of the local distribution system, or at whatever higher pressure is delivered to you.

      Arranging capacity to the city gate station is wholly your responsibility, and in no way the company's.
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
calculators:
  - id: deferred_gas
    kind: worksheet
    title: Repayment for gas deferred in a supply emergency
    text: One Dth is one MMBtu. Leave out gas that would have been curtailed anyway.
    inputs:
      deferred: {label: Gas deferred, type: quantity, unit: Dth}
      other_fuel:
        label: Price of your other fuel
        type: price
        unit: Dth
        help: As set by contract, for the same amount of heat.
      delivered_cost:
        label: Delivered cost of your gas
        type: price
        unit: Dth
        help: For the period of the deferral, with all transportation and other charges.
    steps:
      - {id: repayment, label: Repayment, unit: $, formula: "deferred * max(other_fuel - delivered_cost, 0)"}
notes:
  - kind: reading
    title: The flat commodity charge is a floor
    text: |
      Sheet 168 gives a flat charge below 8,250 Ccf and a rate per Ccf above it, and is silent on exactly 8,250 Ccf.
      At that volume the rate comes to the flat charge, to the cent. So we add the loss factor first and read the flat
      charge as a floor: from 8,250 Ccf, the whole volume is billed at {{ delivery_rate }}.
  - kind: conflict
    title: Two ways to measure the loss factor
    text: |
      Sheet 168 adds {{ loss_factor }} to metered usage. Sheet 169 retains {{ loss_factor }} of the gas delivered to
      the company, which is slightly more. Bills follow sheet 168, and so does the volume at which we price your own
      supplier's gas.
  - kind: misprint
    title: Service or device
    text: Sheet 166 spells out AMRD as "Automated Meter Reading Service". We read the last word as "device".
  - kind: reading
    title: Date not printed
    text: |
      No date survives on sheets 166 to 172 in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

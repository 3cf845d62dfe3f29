title: Firm delivery service
code: FD
summary: For marketers, who pay it each month to have gas delivered to their firm retail customers.
keywords: [marketer invoice, overrun, retained storage]
order: 130
sheets:
  - {part: Summary Rate Sheet, number: 1.2, revision: 23, effective: 2022-01-01}
  - {part: Rate FD}
base: [r-1, g-10, g-11, g-12, ag-1, s-51]
without: [meter_reading, gas]
eligibility:
  customers: [supplier]
  only_for: marketers that serve firm retail customers
charges:
  - id: elected_meter_reading
    kind: fixed
    label: Meter reading
    rate: $8.52/year
    when: {company_reads_meter: yes}
  - id: overrun_delivery
    kind: per-unit
    label: Overrun delivery
    sheet: unnumbered
    formula: overrun_rate
    quantity: overrun_gas
    leaves_out: the delivery of overrun gas
  - id: overrun_commodity
    kind: per-unit
    label: Overrun commodity charge
    sheet: unnumbered
    group: gas
    formula: index_price + pipeline_rate
    quantity: overrun_gas
    leaves_out: the cost of overrun gas
  - id: retained_storage
    kind: fixed
    label: Retained storage
    sheet: unnumbered
    formula: retained_storage_charge
    leaves_out: the retained storage charge
figures:
  meter_reading_monthly: {label: Meter reading for a month, value: $0.71/month}
notices:
  - This is what a marketer pays for one retail customer.
leaves_out:
  - the gas itself, which the marketer supplies
  - any balancing and cash-out charges
sections:
  - number: 1
    heading: Who can take it
    text: |
      Any marketer can, month by month, to give firm service to retail customers who signed with it or were assigned to it. A customer can have only one marketer on any day.
  - number: 2
    heading: The service
    text: |
      **2.1** This is firm distribution service. You must use it to give retail customers firm gas service.

      **2.2 Overrun delivery.** The company may choose to receive, carry and deliver more gas than your firm entitlement. That extra service:

      - **a.** is available only so far as it does not impair firm service to other customers, on any schedule;
      - **b.** is interruptible; and
      - **c.** bears the overrun charge in section 3.1(b).

      **2.3** The applicable provisions of the tariff govern this service.
  - number: 3.1
    heading: Charges
    text: |
      The charges are on the Summary Rate Sheet in force, or set out here.

      **a. Retail customers' charges.** For each customer you pay the charges of that customer's own schedule. The Summary Rate Sheet leaves out meter reading, which you may choose under section 3.3.

      **b. Overrun delivery charge.** This equals the highest lawful price for the company's interruptible distribution service under existing schedules. If that price has been deregulated, it is posted on the [electronic bulletin board](rules/bulletin-board).

      **c. Overrun commodity charge.** For each Dth you pay the daily index cost of gas. Added to it are the relevant pipeline's firm transportation (FT) rate at a 100% load factor, its surcharges and its fuel.

      **d. Retained storage charge.** This recovers what the company pays interstate pipelines for the storage it keeps to run the system. It has two parts:

      - **i.** a demand charge, for the fixed costs of that storage, the transportation that goes with it, and the cost of carrying the gas inventory; and
      - **ii.** a variable charge, for the pipeline service's variable costs, including injection, withdrawal and their fuel.

      You must also pay whatever is due under the [balancing and cash-out rules](rules/balancing) of section 20.

      **e.** You pay any other charges that the Terms of Service assess.
  - number: 3.2
    heading: Changes to the retained storage charge
    text: |
      The company may adjust this charge by a filing that tracks a pipeline's rate change. It must file within 30 days after the Federal Energy Regulatory Commission issues the order that accepts the pipeline's change and puts it in force. The two changes have the same effective date. The Georgia commission's approval is not needed.
  - number: 3.3
    heading: Meter reading
    text: |
      You may choose to have the company read meters. For each retail customer's meter that costs {{ meter_reading_monthly }}, which the Summary Rate Sheet gives as {{ elected_meter_reading }}.
notes:
  - kind: reading
    title: One customer at a time
    text: >
      A marketer's invoice adds up the charges for all its retail customers. The calculator prices one of them, with
      the riders of that customer's schedule. Overrun and retained storage belong to the marketer as a whole, and
      the tariff prints no rates for them here, so they are inputs.
  - kind: reading
    title: Meter reading for AG-1 and S-51 customers
    text: >
      Those two schedules have no meter reading charge, but section 3.3 prices the service for every retail customer's
      meter. We add it for them too, unless you say that the company does not read the meter.
  - kind: reading
    title: The overrun delivery rate
    text: >
      Section 3.1(b) points to the highest lawful price for interruptible delivery, or a posted price, and names no
      figure. [Schedule ID](schedules/id) prints only part of its price for each Dth, so we ask you for the rate.
  - kind: misprint
    title: A tracked "rate charge"
    text: Section 3.2 speaks of tracking a "rate charge" by the pipelines. We read "rate change".

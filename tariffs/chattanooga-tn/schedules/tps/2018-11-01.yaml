title: Third party supplier
code: TPS
summary: Terms for marketers, brokers and others who bring gas to the company's system for transportation customers.
keywords: [marketer, broker, shipper, nomination, EBB, imbalance trading, daily balancing]
order: 150
sheets:
  - {number: 38, issued: 2018-10-22}
  - {number: 38A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 38B, issued: 2018-10-22, effective: 2018-11-01}
eligibility:
  customers: [supplier]
  only_for: suppliers and agents of transportation customers, and customers who supply themselves
  conditions:
    - Each customer names you in a shipper letter to the company.
unpriced: It sets terms and penalties for suppliers, and has no monthly rate. Customers pay under their own schedules.
figures:
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
fees:
  wrong_point:
    label: Gas delivered to an ineligible receipt point
    amount: $50.00/Dth
    note: Plus any pipeline and supplier penalties or charges.
sections:
  - heading: Who it applies to
    text: |
      A third party supplier (TPS) is a broker, marketer or other supplier that wants to act as agent for
      transportation customers, or to deliver gas for them to the company's city gate. A customer that means
      to act as its own supplier is one too.

      A customer that chooses a TPS must give the company a shipper letter naming it as the one to deliver its
      gas. A customer may name only one TPS in a month.
  - heading: Nominations
    text: |
      Each day, a TPS must nominate (estimate) its deliveries to meet each customer's daily needs. It must do
      so on the company's electronic bulletin board (EBB) by 12:30 p.m. Eastern Standard Time on the day
      before delivery. It must make its best efforts to match nominations to those needs.

      - If it does not nominate, service to its customers may be suspended.
      - If it does not follow the nominating procedures, its deliveries may be curtailed, or its customers may
        face extra monthly cash-outs.

      The company may decide which receipt points a customer can use, based on how each relates to the
      customer's meter location. It may require daily balancing, and may curtail service to keep deliveries
      uniform and correct imbalances. It must give its reason for daily balancing or a curtailment if an
      affected customer or a regulator asks.

      The company will always post a daily balancing alert on the EBB, as soon as is reasonably practicable.
      The TPS must tell its customers of the alert, and of the supply available to each facility that it
      serves.
  - heading: Ineligible receipt points
    text: |
      A customer that delivers to a receipt point that is ineligible, or that the company has not identified
      as eligible, is charged {{ wrong_point }}. It also pays all pipeline and supplier penalties or charges
      caused by not delivering where the company directed.
  - heading: What a nomination needs
    text: |
      A TPS must:

      - **(1)** name the customer;
      - **(2)** identify the pipeline, and the pipeline transportation contracts, that will bring the gas to
        the company's system;
      - **(3)** give the daily quantity for each receipt point, in MMBtu (Dth);
      - **(4)** stay connected to the EBB at all times, to receive the company's messages;
      - **(5)** give the name, address and telephone number of a contact who can be reached at any time, and
        on whose written and spoken word alone the company may rely; and
      - **(6)** give any other information that the company needs as the pipeline's delivery point operator.

      If a TPS does not meet these six requirements, the company may decline to schedule the start of service,
      or to let its customers trade monthly imbalances. It must then tell those customers of the failure as
      soon as is reasonably practicable.

      If your TPS is barred from scheduling, you may take service and buy gas from the company under the
      corresponding schedule for the rest of the month. From the next month, you must tell the company that
      you will supply yourself, or name another TPS.
  - heading: Indemnification
    text: |
      As between the two of them, the TPS warrants to the company that it has clear title to the gas that it
      delivers. It is deemed to have sole control and possession of the gas until the gas enters the company's
      system for redelivery. It agrees to indemnify and defend the company, and hold it harmless, against all
      claims, suits and damage actions arising from deliveries to the city gate for a customer.
  - heading: Monthly balancing pool
    text: |
      Every TPS customer is placed automatically in a non-discriminatory monthly pool. The company adds up the
      deliveries and receipts of everyone in it to decide whether the imbalance premiums in their schedules
      apply. If some suppliers are still charged, they pay no more than they would have without the pool.
  - number: a
    heading: Daily balancing
    text: |
      The company may require daily balancing on any day when it reasonably judges that operations need it. It
      will always notify the TPS. The TPS must tell its customers that daily balancing is in effect, or that
      they must obey a curtailment order.

      When daily balancing is imposed, the TPS must also warn its customers about overrun gas. Under a
      customer's own schedule, that is gas taken:

      - beyond its daily contract entitlement, where usage is measured and recorded daily; or
      - beyond the daily volume allowed by a curtailment or daily balancing order that it does not obey.

      For gas beyond an order, the customer pays the greater of **(1)** {{ overrun_floor }} or **(2)** the
      average daily index price on the curtailment or daily balancing days, plus {{ overrun_adder }}. It also
      pays all pipeline and supplier penalties or charges caused by not obeying the order. This is on top of
      every other charge under its schedule. The [curtailment page](rules/curtailment) has a calculator for
      it.

      Paying gives no right to take overrun gas, and the company keeps its other remedies for breach of the
      customer's contract. A customer that has more gas delivered than a daily balancing order allows is
      billed all the resulting pipeline and supplier penalties or charges.

      If the company finds that deliveries beyond a customer's usage help the system, it may waive the long
      discounts in that customer's schedule.

      Within its system's existing limits, the company must balance the needs of a TPS's customers against the
      gas that it actually receives for them that day. It need not serve more in any hour, day or month than
      their schedules specify.

      Customers cannot claim damages from the company for a full or partial curtailment of interruptible gas
      that follows their schedule's terms. Overrun payments go into the
      [actual cost adjustment](riders/pga-provision#section-iii-c), consistent with TPUC Administrative Rule
      1220-4-7.
  - number: b
    heading: Monthly imbalance trading
    text: |
      A customer's imbalance is the difference between the gas delivered for it to the city gate in a month
      and its metered usage. It is settled in cash each month, on the figures known at the time. A customer
      that used more is short, and buys the shortfall from the company. One that used less is long, and the
      company buys the surplus at the price in its schedule: [T-1](schedules/t-1#monthly-imbalance-cash-out),
      [T-2](schedules/t-2#monthly-imbalance-cash-out) or [T-3](schedules/t-3#monthly-imbalance-cash-out).

      | Business days after the month ends | What happens |
      |---|---|
      | Within two | The company must tell each participating TPS its customers' cash-out positions |
      | Three to five | Customers' imbalances may be traded |
      | End of the fifth | Each TPS that agreed to trades must report them on the EBB |

      Suppliers that trade must set their own prices or methods for trading surpluses and shortfalls among
      customers.
  - heading: Standards of conduct
    text: |
      A TPS and its customers must also agree to follow any standards of conduct or other requirements that
      the commission sets.
notes:
  - kind: reading
    title: Penalties on top
    text: |
      The wording could attach pipeline and supplier penalties for overrun gas to the index price alone. We
      read them as due on top of either price.
calculators:
  - id: receipt_point
    kind: worksheet
    title: Charge for an ineligible receipt point
    inputs:
      volume:
        label: Gas delivered to that point
        type: quantity
        unit: Dth
      penalties:
        label: Pipeline and supplier penalties
        type: money
        help: Ask the company. Enter 0 if there are none.
    steps:
      - id: charge
        label: Charge for the gas
        unit: $
        formula: volume * wrong_point
      - id: owed
        label: Total to pay
        unit: $
        formula: charge + penalties

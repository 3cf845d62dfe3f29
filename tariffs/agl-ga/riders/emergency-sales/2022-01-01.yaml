title: Emergency commodity sales service surcharge rider
code: E
summary: Lets a pooler buy gas from the company during a curtailment, at the market price plus a surcharge.
keywords: [emergency gas, section 11]
order: 11
sheets:
  - {part: Terms of Service}
schedules: [id, fd, ps, bppss, finss, ldts]
charges:
  - {id: emergency_surcharge, kind: per-unit, label: Emergency surcharge, rate: 18.0¢/therm, quantity: emergency_gas}
  - id: emergency_commodity
    kind: per-unit
    label: Emergency gas
    group: gas
    formula: emergency_price
    quantity: emergency_gas
    leaves_out: the market cost of the emergency gas
sections:
  - number: 11.1
    heading: Where it applies
    text: |
      **11.1.1** It is part of every schedule that poolers can take.

      **11.1.2** When it has gas available, the company may offer emergency sales to a pooler, for one or more customers who ask, in one or more pools.
  - number: 11.2
    heading: The service
    text: |
      - **11.2.1** If your service as a pooler is interrupted, limited or curtailed, you may ask for emergency gas for one or more customers.
      - **11.2.2** You must ask day by day, and name the pool or pools. The company may stop the service on one hour's notice.
      - **11.2.3** You must state each customer's volume and circumstances. The gas is only for the customers whose requests are granted.
      - **11.2.4** The company records your request and its approval, whether given by phone or another way. It adds the gas to your scheduled receipts in each named pool.
      - **11.2.5** The company may withdraw this rider at any time.
  - number: 11.3
    heading: Surcharge
    text: |
      You pay {{ emergency_surcharge }}, net, on all gas bought under this rider. That is on top of every other rate and charge for the service.
  - number: 11.4
    heading: State law
    text: |
      The Natural Gas Competition and Deregulation Act governs how this rider works.
  - number: 11.5
    heading: Cost of the gas
    text: |
      The gas itself is priced at market rates.
notes:
  - kind: reading
    title: Which schedules poolers can take
    text: >
      We use the five pooler and marketer schedules in section 2.3 of the Terms of Service, and LDTS. A bill shows
      this rider only when you enter emergency gas.

title: General gas delivery service, high demand
code: G-12
summary: For the largest businesses and industry, which take firm delivery under a contract.
keywords: [large business, factory, plant, large industrial]
order: 40
sheets:
  - {part: Summary Rate Sheet, number: 1.1, revision: 9, effective: 2022-01-01}
  - {part: Rate G-12}
unit: therm
eligibility:
  customers: [commercial, industrial]
  only_for: sites that use 3,000 Dth or more on their highest day from October through April
  conditions:
    - The company has delivery capacity left after serving its other customers.
quantities:
  billed_dddc:
    label: Dedicated design day capacity
    unit: Dth
    formula: dddc + gas_light_use
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $13,334.28/year
  - {id: capacity, kind: per-unit, label: Capacity, rate: $119.16/Dth/year, quantity: billed_dddc}
  - {id: meter_reading, kind: fixed, label: Meter reading, rate: $8.52/year}
  - {id: synergy_credit, kind: fixed, label: Synergy credit, group: adjustments, rate: ($4.1754)/month}
  - id: gas
    kind: per-unit
    label: Gas from your marketer
    sheet: unnumbered
    group: gas
    formula: gas_cost
    leaves_out: the cost of the gas itself
notices:
  - Atlanta Gas Light only delivers the gas. A marketer sells it, and may add fees of its own that are not shown here.
sections:
  - number: 1
    heading: Who can take it
    text: |
      It is offered under contract for commercial or industrial use, except as this schedule says otherwise. Your highest daily use in the October through April billing periods must be at least 3,000 Dth. The company must have delivery capacity beyond what its other customers then need.
  - number: 2
    heading: How the rate works
    text: |
      You pay four yearly charges, a twelfth each month: customer, capacity, peaking and meter reading. The Summary Rate Sheet in force gives the amounts.

      You and the company agree on a minimum dedicated design day capacity (DDDC), based on what you expect to need. You also agree on a period, of ten years at most, in which the yearly recalculation of [section 13.3](rules/capacity-allocation#section-13-3) does not apply. It does apply if your actual use gives a DDDC above the starting one.
  - number: 3
    heading: Service depends on capacity
    text: |
      You are served only while there is capacity for you. In a constrained area the company may end your service, starting with the customer who joined last. It may do so when it needs your capacity for [R-1](schedules/r-1), [G-10](schedules/g-10), [G-11](schedules/g-11), [AG-1](schedules/ag-1) or any other firm delivery service.
  - number: 4
    heading: Minimum monthly bill
    text: |
      Even if you use no gas, you pay a twelfth of the yearly customer, capacity, peaking and meter reading charges, plus taxes.
  - number: 5
    heading: Your contract
    text: |
      - The company must require a contract. For its whole term you pay at least the G-12 rates.
      - The company may require you to guarantee a minimum total payment, to meet a credit standard and to give acceptable collateral.
      - Under [Rule 8](rules/nonresidential-extensions), on extending mains and service lines, the agreed period and DDDC are taken into account in working out the allowable investment and your contribution.
      - Your DDDC is left out of the proportionate adjustment in [section 13.3.1(k)](rules/capacity-allocation#section-13-3-1).
  - number: 6
    heading: Commission review
    text: |
      The company must file every G-12 contract with the commission. Unless the commission acts against it, the contract takes effect 60 days after filing.

      A later amendment that changes the contract's length, rates or services must go to the commission within 60 days of the amendment's effective date. Unless the commission acts against it, it takes effect as written.
  - number: 7
    heading: Unmetered gas lights
    text: |
      If the property has a gas light with no meter, its average daily use is added to your design day capacity.
  - number: 8
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The riders include [franchise recovery](riders/franchise-recovery) and [environmental response](riders/environmental-response).
notes:
  - kind: reading
    title: Who pays for peaking
    text: >
      Summary Rate Sheet 1.1 lists a peaking charge "if applicable" and gives no figure. Sheet 1.2 prints
      the [peaking charge](riders/peaking) for the Atlanta and Macon pools only. We bill it on your DDDC in those two pools.

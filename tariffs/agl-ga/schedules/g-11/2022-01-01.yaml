title: General gas delivery service
code: G-11
summary: For businesses and industry that use less than 3,000 Dth on their highest day from October through April.
keywords: [business, commercial, small business, restaurant, shop, office]
order: 30
sheets:
  - {part: Summary Rate Sheet, number: 1.1, revision: 9, effective: 2022-01-01}
  - {part: Rate G-11}
unit: therm
rare_inputs: [dwellings]
eligibility:
  customers: [commercial, industrial]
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
    times: dwellings
    by: billed_dddc
    bands:
      - below: 2.5 Dth
        rate: $453.72/year
      - below: 7 Dth
        rate: $733.80/year
      - below: 20 Dth
        rate: $800.52/year
      - below: 200 Dth
        rate: $1,333.80/year
      - below: 500 Dth
        rate: $4,000.56/year
      - below: 3,000 Dth
        rate: $6,667.32/year
  - {id: capacity, kind: per-unit, label: Capacity, rate: $119.16/Dth/year, quantity: billed_dddc}
  - {id: meter_reading, kind: fixed, label: Meter reading, rate: $8.52/year}
  - {id: synergy_credit, kind: fixed, label: Synergy credit, group: adjustments, rate: ($0.7540)/month}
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
      Any regular gas customer can, for commercial or industrial use, except as this schedule says otherwise. Your highest daily use in the October through April billing periods must be under 3,000 Dth. The company must have delivery capacity beyond what its other customers then need.

      From 3,000 Dth a day, see [G-12](schedules/g-12).
  - number: 2
    heading: How the rate works
    text: |
      You pay yearly customer, capacity and peaking charges, a twelfth each month. The Summary Rate Sheet in force gives the amounts, and adds meter reading. Your design day capacity picks the customer charge.
  - number: 3
    heading: If you use 500 Dth or more on your highest day
    text: |
      You are served only while there is capacity for you. In a constrained area the company may end your service, starting with the customer who joined last. It may do so when it needs your capacity for:

      - [R-1](schedules/r-1) or [G-10](schedules/g-10);
      - G-11 customers whose highest day is under 500 Dth;
      - [AG-1](schedules/ag-1); or
      - any other firm delivery service.
  - number: 4
    heading: Several homes on one meter
    text: |
      If you apply in writing, the company can serve these through one meter:

      - five or more housekeeping apartments in one building;
      - tourist camps;
      - living quarters of nonprofit educational institutions;
      - housing projects, dormitories or other residential units run by government or nonprofit institutions.

      You must not resell the gas. The yearly customer charge is multiplied by the number of dwelling units, and you pay a twelfth of that each month.

      A commercial mobile home park may be served this way too. Count every pad or trailer site that is piped for gas, whether or not a home is connected. Then add one for the park's general use.

      Service installed on or after January 1, 2020 must not put residential and nonresidential use on one meter.
  - number: 5
    heading: Minimum monthly bill
    text: |
      Even if you use no gas, you pay a twelfth of the yearly customer, capacity, peaking and meter reading charges, plus taxes.
  - number: 6
    heading: Unmetered gas lights
    text: |
      If the property has a gas light with no meter, its average daily use is added to your design day capacity.
  - number: 7
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The riders include [franchise recovery](riders/franchise-recovery) and [environmental response](riders/environmental-response).
notes:
  - kind: conflict
    title: Meter reading
    text: >
      Section 2 leaves meter reading out of its list of charges, but Summary Rate Sheet 1.1 prints {{ meter_reading }}
      for G-11. We bill it.
  - kind: misprint
    title: The minimum bill names the customer charge twice
    text: >
      Section 5 lists the customer charge first and last. R-1, G-10 and G-12 have meter reading in the last
      place, and we read it that way here.
  - kind: misprint
    title: The signs in the customer charge bands
    text: >
      The filed copy shows ">_" at the start of each band after the first. We read it as "at least", so a DDDC of
      exactly 7 Dth is in the band from 7 to under 20.
  - kind: reading
    title: The band for a shared meter
    text: >
      The tariff does not say which band applies when several homes share a meter. We pick it by the meter's whole
      DDDC, and multiply that customer charge by the number of homes. No other charge is multiplied.
  - kind: reading
    title: Who pays for peaking
    text: >
      Summary Rate Sheet 1.1 lists a peaking charge "if applicable" and gives no figure. Sheet 1.2 prints
      the [peaking charge](riders/peaking) for the Atlanta and Macon pools only. We bill it on your DDDC in those two pools.

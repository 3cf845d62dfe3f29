title: Multi-family housing delivery service
code: G-10
summary: An optional rate for five or more rented homes or mobile home pads that share one central meter.
keywords: [apartments, apartment complex, master meter, landlord, multifamily]
order: 20
sheets:
  - {part: Summary Rate Sheet, number: 1.1, revision: 9, effective: 2022-01-01}
  - {part: Rate G-10}
unit: therm
eligibility:
  customers: [multi-family]
  conditions:
    - The homes are permanent, stand on one property, and are all leased or rented by the same person.
quantities:
  billed_dddc:
    label: Dedicated design day capacity
    unit: Dth
    formula: dddc + gas_light_use
charges:
  - {id: customer, kind: fixed, label: Customer charge, rate: $240.00/year, times: dwellings}
  - {id: capacity, kind: per-unit, label: Capacity, rate: $71.88/Dth/year, quantity: billed_dddc}
  - {id: meter_reading, kind: fixed, label: Meter reading, rate: $8.52/year}
  - {id: synergy_credit, kind: fixed, label: Synergy credit, group: adjustments, rate: ($0.1670)/month}
  - id: gas
    kind: per-unit
    label: Gas from your marketer
    sheet: unnumbered
    group: gas
    formula: gas_cost
    leaves_out: the cost of the gas itself
notices:
  - Atlanta Gas Light only delivers the gas. A marketer sells it, and may add fees of its own that are not shown here.
  - The customer charge is for each home, so check the number of homes on the meter. G-10 is for five or more.
sections:
  - number: 1
    heading: Who can take it
    text: |
      This schedule is optional. It is open to any regular gas customer with multi-family housing. Here that means five or more permanent dwelling units that:

      - stand on the same property;
      - are leased or rented by the same person; and
      - get their gas through a central meter.

      A mobile home pad that is piped for gas counts as a dwelling unit.

      Service installed on or after January 1, 2020 must not put residential and nonresidential use on one meter.
  - number: 2
    heading: How the rate works
    text: |
      You pay four yearly charges, a twelfth each month: customer, capacity, peaking and meter reading. The Summary Rate Sheet in force gives the amounts.

      The customer charge of {{ customer }} is multiplied by the number of dwelling units or piped pads on your property. Do not count any that has its own meter and is on a residential schedule.
  - number: 3
    heading: Minimum monthly bill
    text: |
      Even if you use no gas, you pay a twelfth of the yearly customer, capacity, peaking and meter reading charges, plus taxes.
  - number: 4
    heading: Unmetered gas lights
    text: |
      If the property has a gas light with no meter, its average daily use is added to your design day capacity.
  - number: 5
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The riders include [franchise recovery](riders/franchise-recovery) and [environmental response](riders/environmental-response).
notes:
  - kind: reading
    title: Who pays for peaking
    text: >
      Summary Rate Sheet 1.1 lists a peaking charge "if applicable" and gives no figure. Sheet 1.2 prints
      the [peaking charge](riders/peaking) for the Atlanta and Macon pools only. We bill it on your DDDC in those two pools.
  - kind: reading
    title: Only the customer charge is multiplied
    text: >
      Section 2 multiplies the customer charge by the number of homes and names no other charge. We bill meter
      reading, the synergy credit and the system reinforcement rider once for the meter.

title: Residential delivery service
code: R-1
summary: For homes, and for buildings of up to four homes.
keywords: [DDDC, home, house, base charge, pass-through charge, AGL charge, synergy credit, sculpting, gas light]
order: 10
sheets:
  - {part: Summary Rate Sheet, number: 1.1, revision: 9, effective: 2022-01-01}
  - {part: Rate R-1}
unit: therm
rare_inputs: [dwellings]
eligibility:
  customers: [residential]
quantities:
  billed_dddc:
    label: Dedicated design day capacity
    unit: Dth
    formula: dddc + gas_light_use
charges:
  - {id: customer, kind: fixed, label: Customer charge, rate: $266.76/year, times: dwellings}
  - id: capacity
    kind: per-unit
    label: Capacity
    rate: $96.36/Dth/year
    quantity: billed_dddc
    shares: [18%, 19%, 15%, 8%, 4%, 3%, 3%, 3%, 3%, 3%, 7%, 14%]
  - {id: meter_reading, kind: fixed, label: Meter reading, rate: $8.52/year}
  - {id: synergy_credit, kind: fixed, label: Synergy credit, group: adjustments, rate: ($0.2625)/month}
  - id: sculpting
    kind: per-unit
    label: Sculpting adjustment
    sheet: unnumbered
    group: adjustments
    formula: sculpting_adjustment
    quantity: billed_dddc
    leaves_out: the yearly sculpting adjustment, which can raise or lower the capacity charge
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
      Any firm retail customer can, for household use at a residence with up to four dwelling units.
  - number: 2
    heading: How the rate works
    text: |
      You pay four yearly charges: customer, capacity, peaking and meter reading. The Summary Rate Sheet in force gives the amounts. Capacity and peaking depend on your [dedicated design day capacity (DDDC)](rules/capacity-allocation#section-13-3), which is the most gas a day that the company sets aside for your home.

      Each month you pay a twelfth of every charge but capacity. On bills from February 1, 2001, the capacity charge of {{ capacity }} is spread over the year like this, subject to the [sculpting adjustment](schedules/r-1#section-6):

      | Month | Share of the yearly capacity charge |
      |---|--:|
      | January | 18% |
      | February | 19% |
      | March | 15% |
      | April | 8% |
      | May | 4% |
      | June to October | 3% each month |
      | November | 7% |
      | December | 14% |

      If you are 65 or older and have a low income, see the [senior discount](riders/social-responsibility).
  - number: 3
    heading: Several homes on one meter
    text: |
      One meter may serve two, three or four apartments in one building, or separate houses that have the same owner and stand on the same property. The yearly customer charge is then multiplied by the number of dwelling units, and you pay a twelfth of that each month.

      Service installed on or after January 1, 2020 must not put residential and nonresidential use on one meter.
  - number: 4
    heading: Minimum monthly bill
    text: |
      Even if you use no gas, you pay the month's part of the customer, capacity, peaking and meter reading charges, plus taxes.
  - number: 5
    heading: Unmetered gas lights
    text: |
      If the property has a gas light with no meter, its average daily use is added to your design day capacity.
  - number: 6
    heading: Sculpting adjustment
    text: |
      State law requires a "straight fixed-variable" rate design, so every rate here is a yearly one. The company books the revenue evenly, month by month. But it bills the capacity charge in the uneven, "sculpted" shares of section 2, which follow the seasons in which homes use gas.

      Each month the gap between the capacity revenue booked and the amount collected goes into a deferred revenue account. The company reconciles that account once a year, for February 1 through January 31. It then applies an adjustment, up or down, to the DDDC for a later period.
  - number: 7
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The riders include [franchise recovery](riders/franchise-recovery), [environmental response](riders/environmental-response) and [social responsibility](riders/social-responsibility).
notes:
  - kind: reading
    title: The sculpting adjustment is not printed
    text: >
      The tariff gives no figure for it. We read it as a change to the capacity charge, which you can enter in
      dollars per Dth of DDDC for the month. It can matter. A table of 2022 rates from outside the tariff shows
      $6.50 per Dth for April, where the printed shares give $7.71.
  - kind: reading
    title: Who pays for peaking
    text: >
      Summary Rate Sheet 1.1 lists a peaking charge "if applicable" and gives no figure. Sheet 1.2 prints
      the [peaking charge](riders/peaking) for the Atlanta and Macon pools only. We bill it on your DDDC in those two pools.
  - kind: reading
    title: Only the customer charge is multiplied
    text: >
      Section 3 multiplies the customer charge by the number of homes and names no other charge. We bill meter
      reading, the synergy credit and the per-customer riders once for the meter.
  - kind: misprint
    title: A section 8 that does not exist
    text: >
      Section 2 makes the monthly shares subject to "Section 8 below", but the schedule ends at section 7. We read
      it as section 6, the sculpting adjustment.
  - kind: misprint
    title: December is out of place
    text: >
      In the filed copy, the heading of section 3 falls inside the table of shares, just before December's 14%.
      With December, the shares add up to 100%.

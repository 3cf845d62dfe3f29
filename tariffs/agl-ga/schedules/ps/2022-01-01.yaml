title: Peaking service
code: PS
summary: For marketers in the Atlanta and Macon pools, who draw on the company's liquefied natural gas plants on peak days.
keywords: [peaking charge, LNG, liquefaction, vaporization, boil off]
order: 140
sheets:
  - {part: Summary Rate Sheet, number: 1.2, revision: 23, effective: 2022-01-01}
  - {part: Rate PS}
unit: Dth
eligibility:
  customers: [supplier]
  only_for: marketers with firm retail customers in the Atlanta or Macon pool
figures:
  liquefaction_fuel: {label: Fuel surcharge for liquefaction, value: 13.65%}
  vaporization_fuel: {label: Fuel surcharge for vaporization, value: 1.54%}
  raised_rate: {label: Rate when a marketer buys peaking elsewhere, value: 120%}
charges:
  - id: increase
    kind: percent
    label: Increase under section 3.2
    sheet: unnumbered
    formula: raised_rate - 100%
    of: [peaking_reservation]
    when: {peaking_rate_raised: yes}
notices:
  - Use the total DDDC of your customers in the Atlanta and Macon pools.
leaves_out:
  - the peaking gas itself
  - the fuel surcharges, which are paid in gas
sections:
  - number: 1
    heading: Who can take it
    text: |
      It is for every marketer that sells gas to firm retail customers in the Atlanta or Macon [pool](rules/pools).
  - number: 2
    heading: The service
    text: |
      The company supplies peaking gas from its liquefied natural gas (LNG) plants in those two pools, under [section 13](rules/capacity-allocation) of the Terms of Service.

      It is generally used without notice, to balance at the end of the day. You can also nominate it, on the conditions in the current capacity supply plan that the commission has approved.
  - number: 3.1
    heading: Charges
    text: |
      The charges are on the Summary Rate Sheet in force, or set out here.

      - **a. Reservation.** Each month you pay a twelfth of the [peaking charge](riders/peaking) on your dedicated design day capacity for that month.
      - **b. Liquefaction (injection).** On gas put in, you pay a fuel charge in kind of {{ liquefaction_fuel }}.
      - **c. Vaporization (withdrawal).** On gas taken out, you pay a fuel charge in kind of {{ vaporization_fuel }}.
  - number: 3.2
    heading: If a marketer buys peaking elsewhere
    text: |
      If any marketer with retail customers in a primary pool gets peaking service from someone else, the company may raise this schedule's rate for the marketers in that pool group. The new rate is {{ raised_rate }} of the one that the commission set. The company needs neither to give notice nor to get the commission's approval first.
  - number: 3.3
    heading: Boil-off
    text: |
      In an LNG plant's normal running, a little gas vaporizes every day. It leaves the plant and is used as system supply. In daily balancing, your share counts toward your designated firm volumes.
  - number: 3.4
    heading: Yearly true-up of the fuel percentages
    text: |
      The company may keep more or less fuel than injections and withdrawals really use. By December 1 each year it reports to the commission how much it over- or under-recovered in the fiscal year before.

      - **a.** It must add an under-recovery to the next fiscal year's fuel percentage, as a surcharge.
      - **b.** It must use an over-recovery to lower the next fiscal year's fuel percentage.

      Either way, it must file the change with the commission.
calculators:
  - id: fuel
    kind: worksheet
    title: Fuel paid in gas
    inputs:
      injected: {label: Gas injected, type: quantity, unit: Dth, help: Enter 0 if there was none.}
      withdrawn: {label: Gas withdrawn, type: quantity, unit: Dth, help: Enter 0 if there was none.}
    steps:
      - {id: for_liquefaction, label: Fuel for liquefaction, unit: Dth, formula: injected * liquefaction_fuel}
      - {id: for_vaporization, label: Fuel for vaporization, unit: Dth, formula: withdrawn * vaporization_fuel}
      - {id: fuel, label: Gas that the company keeps, unit: Dth, formula: for_liquefaction + for_vaporization}
notes:
  - kind: reading
    title: The same charge as on retail schedules
    text: >
      Summary Rate Sheet 1.2 prints one peaking rate, and R-1, G-10, G-11 and G-12 refer to it. We read the peaking
      line on those bills as this reservation charge, customer by customer, and not as a second charge.

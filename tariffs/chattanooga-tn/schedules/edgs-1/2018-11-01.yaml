title: Economic development gas service
code: EDGS-1
summary: A four-year discount on delivery for new or growing businesses that add at least 1,000 Dth a year.
keywords: [EDGS, economic development, business discount, new business, expansion, incentive]
order: 130
sheets:
  - {number: 39, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 39A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 39B, issued: 2018-10-22, effective: 2018-11-01}
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    at_least: 1,000 Dth
  only_for: new or expanding businesses that apply and qualify
  conditions:
    - That gas is new or additional, and you contract for it for at least 5 years.
    - Your project brings economic or environmental benefits, raises use of the system, or meets other commission criteria.
    - The load is not moved from another meter in the company's area.
base: [c-2, c-1, f-1, i-1, t-1, t-2, t-3]
figures:
  late_rate: {label: Late payment charge, value: 5%}
  factor_1: {label: Adjustment factor in year 1, value: 60%}
  factor_2: {label: Adjustment factor in year 2, value: 70%}
  factor_3: {label: Adjustment factor in year 3, value: 80%}
  factor_4: {label: Adjustment factor in year 4, value: 90%}
  factor_later: {label: Adjustment factor after month 48, value: 100%}
quantities:
  base_usage:
    label: Base usage for the month
    unit: usage
    formula: if(base_annual_usage > 0, base_annual_usage / 12, 0)
charges:
  - id: discount
    kind: percent
    label: Economic development discount
    sheet: 39A
    by: contract_year
    rate: {1: -40%, 2: -30%, 3: -20%, 4: -10%}
    of: [delivery, demand_charge, capacity, air_conditioning]
    above: base_usage
notices:
  - text: C-1 stops at 4,000 therms a year, and this discount needs at least 10,000. You probably need C-2.
    when: {base_schedule: c-1}
limits:
  - input: gas_lights
    ceiling: if(usage > 0, 0, gas_lights)
    reason: Unmetered gas lights are only for customers who use no other gas.
sections:
  - heading: Availability
    text: |
      Anyone who meets the requirements below can take this service together with an applicable commercial or
      industrial schedule, called the companion schedule. You must apply in writing, with enough information
      for the company to decide whether you are eligible.
  - heading: Who qualifies
    text: |
      You must be one of these:

      - Someone who intends to become a customer, and to use gas in a way that brings Tennessee significant
        economic development or environmental benefits, or that increases use of the system.
      - An existing customer that materially expands its gas use, that brings the state significant
        environmental or economic development benefits, or that increases use of the system.
      - A new or existing customer that meets other criteria that the commission finds appropriate.

      For a **significant economic benefit**, you must intend to:

      - create jobs, or avoid possible job cuts, in the state;
      - be named as a prospect by the Tennessee Department of Economic and Community Development, or by the
        county's or city's economic development body; or
      - materially benefit the area's economic development in another way.

      For a **significant environmental benefit**, you must intend to:

      - install or modernize equipment so as to use energy more efficiently;
      - cut carbon emissions;
      - meet the goals of a state or federal energy plan or policy, as set from time to time; or
      - measurably improve Tennessee's environment in another way.
  - heading: Qualifying volumes
    text: |
      A new customer must contract to buy or transport at least 1,000 Dth a year. An existing customer must
      contract for at least 1,000 Dth a year more. The increase must come from more business activity, and not
      just from a return to normal after an abnormal period.

      The company sets an existing customer's base annual usage from past data, and judges eligibility on the
      volume above it. If it considers that a strike, an equipment failure or another abnormal condition
      affected the 12 months before you applied, it must adjust your usage to remove the effect.

      A load does not qualify if the company served it in any part of the 12 months before this service, and
      it has moved to another meter in the company's area.
  - heading: Facilities and contract
    text: |
      The company must judge its existing facilities adequate for your new or larger needs. If it has to build
      or expand local facilities, you may have to contribute toward their installed cost. It decides that
      under its non-residential [main and service extension rule](rules/extensions).

      You must sign a contract for at least 5 years. All other terms of the companion schedule apply.
  - heading: Yearly review
    text: |
      The company must check each year that you have met the usage requirement. If you fall short for the
      year, future service may be under the companion schedule instead.
  - heading: Customer charge
    text: |
      You pay the companion schedule's full monthly customer charge for each meter, whatever you use.
  - heading: The discount
    text: |
      The companion schedule's non-gas charges on your qualifying volumes are multiplied by an adjustment
      factor. The customer charge is not.

      | Contract year | Billing months | Adjustment factor | Change from the companion schedule |
      |---|---|---:|---:|
      | 1 | 1 to 12 | {{ factor_1 }} | {{ discount.1 }} |
      | 2 | 13 to 24 | {{ factor_2 }} | {{ discount.2 }} |
      | 3 | 25 to 36 | {{ factor_3 }} | {{ discount.3 }} |
      | 4 | 37 to 48 | {{ factor_4 }} | {{ discount.4 }} |
      | Later | After 48 | {{ factor_later }} | None |

      For a new customer, the factor applies to the charges for all gas delivered. For an existing customer,
      it applies to the charges for gas above the base. Each month, one twelfth of your base annual usage is
      taken off your metered usage to find the volume that qualifies.

      A new customer may start this schedule in its first month of service, or put it off for up to 12 months
      and use the companion schedule until then.
  - heading: Volume deficiency
    text: |
      If you buy or transport less in a contract year than your contract specifies, the shortfall is a volume
      deficiency. You are billed the non-gas volumetric charge for delivering that much gas, at the companion
      schedule's rates with this schedule's discount.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Billing adjustments
    text: |
      Your bill is adjusted for [taxes and fees](riders/taxes), and for the
      [cost of purchased gas](riders/pga) under the commission's PGA Docket No. G86-1. It also takes the other
      adjustments, charges or credits that apply to the companion schedule. The discount does not apply to the
      gas cost or to other adjustments.
notes:
  - kind: reading
    title: Which charges are discounted
    text: |
      The sheet discounts "non-gas charges" other than the customer charge, without listing them. For a new
      customer we discount delivery (air conditioning included) and the demand or system capacity charge. For
      an existing customer we discount only the delivery of regular usage above the base, since the sheet
      gives no way to split the other charges.
  - kind: reading
    title: Which blocks qualify
    text: |
      We treat an existing customer's base usage as filling the first blocks, so the discount falls on the gas
      after it.
  - kind: reading
    title: Pricing a deficiency
    text: |
      The sheet does not say which block or season prices a year's deficiency, so the calculator asks for the
      rate.
  - kind: conflict
    title: C-1 as the companion schedule
    text: |
      The sheet allows any applicable commercial or industrial schedule. But [C-1](schedules/c-1) stops at
      4,000 therms (400 Dth) a year, which is less than the 1,000 Dth needed here.
calculators:
  - id: deficiency
    kind: worksheet
    title: Volume deficiency charge
    text: |
      For a contract year in which you took less than you contracted for. The answer is before taxes.
    inputs:
      contracted:
        label: Volume in your contract
        type: quantity
        unit: Dth
      taken:
        label: Volume that you took
        type: quantity
        unit: Dth
      delivery_rate:
        label: Companion schedule's delivery rate
        type: price
        unit: Dth
        help: Ask the company which block applies. You can type a rate per therm, like 19.489¢/therm.
      year:
        label: Contract year
        type: choice
        choices: {1: Year 1, 2: Year 2, 3: Year 3, 4: Year 4, later: After month 48}
        default: 1
    steps:
      - id: shortfall
        label: Volume deficiency
        unit: Dth
        formula: max(contracted - taken, 0)
      - id: factor
        label: Adjustment factor
        unit: "%"
        formula: >
          if(year == '1', factor_1, if(year == '2', factor_2, if(year == '3', factor_3, if(year == '4',
          factor_4, factor_later))))
      - id: charge
        label: Deficiency charge
        unit: $
        formula: shortfall * delivery_rate * factor

title: Environmental response cost recovery rider
code: ERC
summary: Recovers the company's environmental response costs, through a charge on your design day capacity.
keywords: [environmental cleanup, ERC factor, section 9]
order: 9
sheets:
  - {part: Terms of Service}
schedules: [r-1, g-10, g-11, g-12]
figures:
  revenue_cap: {label: Most that can be recovered as a share of revenues, value: 5%}
quantities:
  billed_dddc:
    label: Dedicated design day capacity
    unit: Dth
    formula: dddc + gas_light_use
charges:
  - {id: environmental, kind: per-unit, label: Environmental response, rate: $2.31/Dth/year, quantity: billed_dddc}
sections:
  - number: 9.1
    heading: Who pays it
    text: |
      It applies to every schedule that has a separate charge on dedicated design day capacity (DDDC). The monthly rate for each Dth of DDDC goes up by a twelfth of the yearly environmental response cost (ERC) factor.
  - number: 9.2
    heading: Definitions
    text: |
      - **9.2.1 Costs to be recovered:** these are set for each recovery year under the settlement agreement of August 18, 1992. The commission approved it on September 1, 1992, in Docket No. 4167-U.
      - **9.2.2 Recovery year:** any company fiscal year for which a factor is worked out.
      - **9.2.3 Yearly ERC factor:** the year's costs to be recovered, divided by the whole system's designated design day capability in Dth.
  - number: 9.3
    heading: How the factor is set
    text: |
      Each year's factor is worked out to the nearest hundredth of a cent per Dth of that capability, with two limits:

      - If the year's costs are negative, rates are not adjusted under section 9.1. The negative balance is carried into the next year's costs.
      - A year's recovery must not exceed {{ revenue_cap }} of the company's jurisdictional revenues in the recovery year before.
  - number: 9.4
    heading: Year-end balancing adjustment
    text: |
      For each fiscal year, starting with the one that ended September 30, 1993, the company must compare the net costs that this rider recovered with the year's costs:

      **A1 = R − (C − Ao)**

      | Term | Meaning |
      |---|---|
      | A1 | The recovery year's balancing adjustment |
      | R | What this rider collected in the year |
      | C | The costs to be recovered in the year |
      | Ao | The balancing adjustment of the year before |

      A positive result is an over-recovery, and comes off the next recovery year's costs. A negative one is an under-recovery, and is added to them.
  - number: 9.5
    heading: Current rate
    text: |
      From October 1, 2021, the rate on DDDC is {{ environmental }}.
calculators:
  - id: factor
    kind: worksheet
    title: Environmental response factor
    text: The company's own figures are not in the tariff. Those in the example are made up.
    inputs:
      costs: {label: Environmental response costs for the year, type: money, min: -100000000000}
      balance:
        label: Balancing adjustment from last year
        type: money
        help: Positive for an over-recovery, negative for an under-recovery.
        min: -100000000000
        default: 0
      revenues: {label: Jurisdictional revenues in the year before, type: money}
      capability: {label: System's designated design day capability, type: quantity, unit: Dth}
    steps:
      - {id: adjusted, label: Costs after the balancing adjustment, unit: $, formula: costs - balance}
      - {id: cap, label: Most that can be recovered, unit: $, formula: revenues * revenue_cap}
      - id: to_recover
        label: Costs to recover
        unit: $
        formula: if(adjusted < 0, 0, min(adjusted, cap))
      - {id: factor, label: Yearly factor, unit: $/Dth, formula: to_recover / capability, round: 4}
  - id: balancing
    kind: worksheet
    title: Year-end balancing adjustment
    text: A positive answer is an over-recovery, and a negative one an under-recovery. The example is made up.
    inputs:
      revenues: {label: Revenue from this rider (R), type: money}
      costs: {label: Costs to be recovered in the year (C), type: money, min: -100000000000}
      previous: {label: Balancing adjustment for the year before (Ao), type: money, min: -100000000000, default: 0}
    steps:
      - {id: adjustment, label: Balancing adjustment (A1), unit: $, formula: revenues - (costs - previous)}
notes:
  - kind: reading
    title: Which schedules pay
    text: >
      We apply it to R-1, G-10, G-11 and G-12, and to the schedules built on them, a twelfth each month even on R-1.
      Peaking service is also charged on DDDC, but that is the same capacity, so we do not add the rider again there.
  - kind: conflict
    title: When the fiscal year ends
    text: >
      Section 9.4 starts from a fiscal year that ended on September 30, but definition 1.42 now makes the fiscal
      year the calendar year. We show both as printed.
  - kind: reading
    title: The date of this page
    text: The sheets have lost their headers. We date the rider from October 1, 2021, when its rate took effect.

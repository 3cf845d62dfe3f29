title: Franchise recovery rider
code: FR
summary: Recovers the franchise fees that the company pays to cities and other governments, through a charge on your design day capacity.
keywords: [franchise fee, FR factor, section 7]
order: 7
sheets:
  - {part: Terms of Service}
schedules: [r-1, g-10, g-11, g-12]
quantities:
  billed_dddc:
    label: Dedicated design day capacity
    unit: Dth
    formula: dddc + gas_light_use
charges:
  - {id: franchise, kind: per-unit, label: Franchise recovery, rate: $9.2830/Dth/year, quantity: billed_dddc}
sections:
  - number: 7.1
    heading: Who pays it
    text: |
      It applies to every schedule that has a separate charge on dedicated design day capacity (DDDC). The monthly rate for each Dth of DDDC goes up by a twelfth of the yearly franchise recovery (FR) factor.
  - number: 7.2
    heading: Definitions
    text: |
      - **7.2.1 Franchise fees:** what the company expects to pay in a year to cities or other governments for franchise rights.
      - **7.2.2 Total DDDC:** the DDDC, in Dth, of all firm customers on the system, whether the company or a marketer serves them.
  - number: 7.3
    heading: How the factor is set
    text: |
      The yearly factor is the franchise fees divided by the total DDDC, to the nearest hundredth of a cent per Dth.
  - number: 7.4
    heading: Filing with the commission
    text: |
      Each quarter, or as the commission directs, the company files every calculation of the factor. It also files the service date on which that factor first applies.
  - number: 7.5
    heading: Year-end balancing adjustment
    text: |
      For each fiscal year, starting with the one that ended September 30, 1983, the company must compare what this rider collected with the franchise fees:

      **B1 = R − (F − BN)**

      | Term | Meaning |
      |---|---|
      | B1 | The fiscal year's balancing adjustment |
      | R | What this rider collected in the year |
      | F | The year's franchise fees |
      | BN | The balancing adjustment of the year before |

      A positive result is an over-recovery, and comes off the fees to be recovered in the next fiscal year. A negative one is an under-recovery, and is added to them.
  - number: 7.6
    heading: Current rate
    text: |
      From December 1, 2021, the rate on DDDC is {{ franchise }}.
calculators:
  - id: factor
    kind: worksheet
    title: Franchise recovery factor
    text: The company's own figures are in its filings, not in the tariff. Those in the example are made up.
    inputs:
      fees: {label: Estimated yearly franchise fees, type: money}
      balance:
        label: Balancing adjustment from last year
        type: money
        help: Positive for an over-recovery, negative for an under-recovery.
        min: -100000000000
        default: 0
      total_dddc: {label: Total DDDC of all firm customers, type: quantity, unit: Dth}
    steps:
      - {id: to_recover, label: Fees to recover, unit: $, formula: fees - balance}
      - {id: factor, label: Yearly factor, unit: $/Dth, formula: to_recover / total_dddc, round: 4}
  - id: balancing
    kind: worksheet
    title: Year-end balancing adjustment
    text: A positive answer is an over-recovery, and a negative one an under-recovery. The example is made up.
    inputs:
      revenues: {label: Revenue from this rider (R), type: money}
      fees: {label: Franchise fees for the year (F), type: money}
      previous: {label: Balancing adjustment for the year before (BN), type: money, min: -100000000000, default: 0}
    steps:
      - {id: adjustment, label: Balancing adjustment (B1), unit: $, formula: revenues - (fees - previous)}
notes:
  - kind: misprint
    title: Demand day for design day
    text: >
      Sections 7.1 to 7.3 speak of "Dedicated Demand Day Capacity", which the tariff does not define. We read
      dedicated design day capacity, as section 7.6 has it.
  - kind: reading
    title: Which schedules pay
    text: >
      We apply it to R-1, G-10, G-11 and G-12, and to the schedules built on them, a twelfth each month even on R-1.
      Peaking service is also charged on DDDC, but that is the same capacity, so we do not add the rider again there.
  - kind: conflict
    title: When the fiscal year ends
    text: >
      Section 7.5 starts from a fiscal year that ended on September 30, but definition 1.42 now makes the fiscal
      year the calendar year. We show both as printed.
  - kind: reading
    title: The date of this page
    text: The sheets have lost their headers. We date the rider from December 1, 2021, when its rate took effect.

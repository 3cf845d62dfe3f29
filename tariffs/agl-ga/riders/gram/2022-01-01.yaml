title: Georgia rate adjustment mechanism
code: GRAM
summary: The yearly review that raises or lowers base rates to keep the company's earnings near its allowed return.
keywords: [rate increase, annual rate filing, ARF, revenue true-up, RTU, return on equity, ROE, earnings band, section 26]
order: 26
sheets:
  - {part: Terms of Service}
schedules: [r-1, g-10, g-11, g-12, ag-1, s-51, id, v-52, cng-1, ts-1, ts-2, fd, ps, bppss, finss, ldts]
figures:
  band: {label: Earnings band on each side of the allowed return, value: 0.2%}
sections:
  - number: 26.1
    heading: Where it applies
    text: |
      It covers all gas that is sold, distributed or transported under the tariff, except under [SEED contracts](schedules/e-1) and special contracts.
  - number: 26.2
    heading: Purpose
    text: |
      Each year the mechanism (GRAM) reviews the company's earnings and adjusts its base rate revenue, which is its revenue apart from gas costs. The commission first authorized it in Docket 40828. If the review shows that rates should fall or rise, they are changed as set out here. The changes reflect movements in base rate revenues, cost of service and rate base.
  - number: 26.3
    heading: Definitions
    text: |
      - **A) Annual evaluation date:** the day the company makes its annual rate filing (ARF), which must be by July 1. That deadline does not hold if the company **(a)** files a full rate case before May 1, or **(b)** notifies the commission that it intends to file one before the calendar year ends. The filing must be electronic where practical.
      - **B) Historic test year:** the twelve months that match the forward-looking test year of the latest general rate case. It is updated with the actual results on hand at filing, and again throughout the commission's review. It is now the 12 months ending each July.
      - **C) Forward-looking test year:** the twelve months ending December 31 of each year for which an annual evaluation date fell in the 12 months before.
      - **D) Rate effective period:** the twelve months in which base rates set under GRAM (the "effective rates") are in force. The first covers bills from January 1 to December 31, 2020, unless section 26.8 delays its start.
      - **E) Revenue true-up (RTU) date:** the day the company defines an adjustment to make up for collecting too much or too little base rate revenue in a forward-looking test year. It must be by July 1. The true-up applies to bills in the next rate effective period, under section 26.6.
      - **F) Final order:** at first, the final order in Docket No. 42315. If a later full rate case sets new base rates for the company in Georgia, its final order takes over.
      - **G) New matters:** new issues, adjustments or ratemaking topics that would affect the annual filing, and that the commission has not yet decided for the company.
  - number: 26.4
    heading: Quarterly financial filings
    text: |
      The company must file within 52 days after each calendar quarter ends. It uses the same schedules and workpapers as the annual filing, where they apply. They cover the latest 12 months, unless the commission's staff and the company later agree on another basis.

      Each report must compare the capital budget with actual activity. Its form is Attachment B to the stipulation that the commission approved on February 21, 2017, in Docket No. 40828.

      - For the forward-looking test year, it must describe the capital spending items in detail.
      - For the historic test year, it must give a variance table: budget category, amount budgeted, amount spent and the difference.

      Staff and the company may agree in writing to change the form or content, with no new order. The change then governs later quarterly filings. If they cannot agree, the matter may go to the commission.
  - number: 26.5
    heading: The annual rate filing
    text: |
      On the annual evaluation date, the company must file the actual amounts in its books for the historic test year, and its projections for the forward-looking test year.
  - number: 26.5.1
    heading: What the filing contains
    text: |
      It must follow the sample in Attachment A to the same stipulation (Docket No. 40828, order of February 21, 2017), hold actual data as the sample does, and include:

      | Schedule | Subject |
      |---|---|
      | 1 | Revenue deficiency |
      | 2 | Average rate base, with workpapers |
      | 3 | Income statement |
      | 4 | Operating revenues, with workpapers |
      | 5 | Summary of operating expenses, with workpapers |
      | 6 | Depreciation expense, with workpapers |
      | 7 | Taxes and other income, with workpapers |
      | 8 | Federal and state income taxes |
      | 9 | How the income expansion factor is derived |
      | 10 | Projected capital structure and cost of capital |
      | 11 | The adjustment |
      | 12 | Regulatory asset |

      Staff and the company may agree in writing to change the form or content, with no new order. The change then governs later annual filings. If they cannot agree, the commission must decide.
  - number: 26.5.2
    heading: Revenue requirements
    text: |
      These rules govern the data behind the forward-looking test year's base rate revenue requirement.

      **(a) Rate base** is built from actual figures. These cover net plant in service and construction work in progress. They also cover inventory, working capital, accumulated deferred income taxes and its other components. It is adjusted for forecast capital spending, and otherwise, to show the balances in the forward-looking year. Cash working capital is treated as the final order approved.

      **(b) Depreciation** uses the rates most recently approved in the final order.

      **(c) Operating and maintenance costs** start from the historic year's actual figures. They include all payroll and compensation, benefits, pensions, insurance, materials and supplies, bad debts, medical expenses, commitment and banking fees, transportation, and building and lease costs. Each is adjusted by forecast for the forward-looking year, with factors worked out as the commission approved. There are factors for pensions and other pension and employee benefits (OPEB), general inflation, medical costs, labor, and outside safety and compliance services.

      - **(i)** The medical adjustment (workpaper WP 5-2 of Attachment A) and the pension and OPEB adjustment (WP 5-3) average two years. One is the historic year's actual costs. The other is the projected costs of the forward-looking year ending December 31.
      - **(ii)** The inflation factor for outside safety and compliance services (WP 5-4) averages the same two years.
      - **(iii)** The general inflation factor (WP 5-5) averages the last five July-to-July changes in the consumer price index. The index is CPI Urban Consumer, All Items, South Urban (1982-84 = 100, SA), or another that staff and the company agree on.
      - **(iv)** The labor factor rests on the payroll budgeted for the forward-looking year ending December 31.

      **(d) Taxes.** The historic year shows actual income taxes and other taxes. The forward-looking year adjusts them to what is expected.

      **(e) Revenues.** The historic year shows actual base rate revenues for each billing component. The forward-looking year forecasts billing determinants by the methods that the latest capacity supply plan used to project billing units.

      **(f) Capital.** Both years use the capital structure in the final order. The historic year uses the actual cost of debt, and the forward-looking year the actual cost of debt on June 30.

      **(g)** Every schedule must show the accounting and pro forma adjustments that the final order sets, and any others needed for atypical, unusual or one-time events.

      **(h)** Methods of adjustment must be consistent with the final order's.

      **(i) Cost stabilization.** As WP 5-7 shows, the filing must net the differences between forecast and collected amounts for medical, pension, OPEB, and safety and compliance costs. The total of these built into rates is compared with the total actually incurred. The difference, up or down, goes into the next year's cost of service, as WP 5-1 shows.
  - number: 26.5.3
    heading: When rates change
    text: |
      The filing must work out any revenue shortfall or surplus by the method in the final order, and identify any base rate adjustment needed for the forward-looking year. If one is needed, the new rates must be included.

      - **(a)** The earnings band runs from {{ band }} below to {{ band }} above the return on equity (ROE) set in the final order. Docket No. 42315 set 10.25%, so its band is 10.05% to 10.45%.
      - **(b)** If projected earnings for the forward-looking year are above the band, the filing must lower base rates to reach the band's midpoint.
      - **(c)** If they are below the band, it must raise base rates to reach the midpoint.
      - **(d)** If the ROE is inside the band, base rates do not change.

      In (b) and (c), earnings leave out any true-up under section 26.6.
  - number: 26.5.4
    heading: Proof of revenues and rate design
    text: |
      The filing must include the "proof of revenues" behind the proposed rates. Any adjustment is spread over each class's customer and distribution charges, in proportion to the class's share of base rate revenue in the final order. SEED and special contracts are left out. The new rates apply to bills from January 1 to December 31, unless section 26.8 delays the start.
  - number: 26.6
    heading: The revenue true-up
    text: |
      Through each rate effective period, generally the next January to December, the company must track the base rate revenue it collects. By the March 1 after the period, it must make a true-up filing that compares:

      - **(a)** the base rate revenue projected for the forward-looking year whose rates were in force; with
      - **(b)** the actual base rate revenue from amounts billed in the period for service given.

      The comparison leaves out SEED contracts, special contracts and revenue from authorized riders. Actual revenue also leaves out any earlier true-up.

      If actual revenue was above the projection, the filing must lower base rates by the excess over 12 months. If it was below, the filing must raise them by the shortfall over 12 months.

      The true-up concerns amounts billed in the period for service already given. It is spread over each class's customer charge, by the class's share of base rate revenue in the final order. It appears on every bill in the next year's rate effective period.

      Staff needs to make its recommendation by May 1, so that the commission may vote on an adjustment that starts January 1. For that, the filing includes:

      - **(a)** the base rate revenue actually collected each month;
      - **(b)** the projected base rate revenue; and
      - **(c)** the difference between them.
  - number: 26.7
    heading: Sworn statement
    text: |
      A company officer responsible for Georgia operations must swear that the schedules comply with this mechanism. The officer must also swear that they are true and correct, to the best of his or her knowledge, information and belief. No other testimony is needed when the filing is first made.
  - number: 26.8
    heading: How the filing is reviewed
    text: |
      There are only 180 days for staff to review the annual filing and make a recommendation, and for the commission to issue its order. So the company will try to put everything this rider describes in each filing.

      **An incomplete filing.** Within 30 days after the filing, staff may petition to stop the 180-day clock until missing or deficient information is supplied. With no petition in that time, the filing counts as complete. If the commission agrees with staff, the clock counts as stopped from the day of the petition. It restarts once the information is supplied or the fault is otherwise corrected.

      **Data requests.** The company answers staff's requests within 15 days. If staff finds the answers unresponsive, it may petition to stop the clock until it gets responsive ones. If the commission agrees, the clock counts as stopped from the day of the petition. It restarts once the company answers adequately or the fault is otherwise corrected.

      **A late start.** If a stopped clock cuts into the rate effective period, that period starts late and is shortened as needed. Its rates are adjusted to recover the whole year's revenue requirement in the shorter time, unless the company and staff agree otherwise. It still ends when December does. The next annual filing is due by July 1, which restores the usual timetable.

      **Staff's recommendation.** If the annual filing leads to a change in base rates, staff must bring its recommendation to the commission by December 31, for rates that start January 1.

      **Travel costs.** Staff or its representatives may have to travel to the company's offices to audit the quarterly reports, the annual filing or supporting data. The company must repay their reasonable expenses, and promptly recover the full amount.

      **Other proceedings.** At any time, the company may file a new rate case and staff may start a rule nisi. The company must cover staff's reasonable consulting fees in either one, and when staff hires consultants for a GRAM review. O.C.G.A. § 46-2-33, as it now stands or is later changed, applies to the commission's costs for reasonably necessary specialized testimony and help that are charged to the company as necessary costs of service. The company may promptly recover all such costs that it pays.
calculators:
  - id: earnings_band
    kind: worksheet
    title: Earnings band test
    text: >
      How far rates must move the company's return. Zero means no change, a positive answer an increase, and a
      negative one a cut. The projected return in the example is made up.
    inputs:
      projected: {label: Projected return on equity, type: percent, min: -100, help: Leave out any revenue true-up.}
      allowed: {label: Return on equity in the final order, type: percent, default: 10.25, help: Docket No. 42315 set 10.25%.}
    steps:
      - {id: bottom, label: Bottom of the band, unit: "%", formula: allowed - band}
      - {id: top, label: Top of the band, unit: "%", formula: allowed + band}
      - id: change
        label: Change in return needed
        unit: "%"
        formula: if(projected < bottom or projected > top, allowed - projected, 0)
  - id: true_up
    kind: worksheet
    title: Revenue true-up
    text: >
      What section 26.6 adds to base rates over 12 months. A negative answer comes off them. The example is made up.
    inputs:
      projected: {label: Projected base rate revenue, type: money}
      actual: {label: Actual base rate revenue, type: money, help: "Leave out SEED and special contracts, riders and any earlier true-up."}
    steps:
      - {id: adjustment, label: True-up, unit: $, formula: projected - actual}
notes:
  - kind: reading
    title: No line of its own on a bill
    text: This mechanism changes the base rates themselves, so the calculator adds nothing for it.
  - kind: conflict
    title: Two dates for the true-up
    text: >
      Section 26.3(E) has the company define the true-up by July 1, and section 26.6 has it file the true-up by
      March 1. We show both as printed.

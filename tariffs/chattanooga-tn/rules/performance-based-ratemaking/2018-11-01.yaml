title: Performance-based ratemaking
summary: How the company's gas purchases are tested against market prices, and its rules for affiliates and asset managers.
keywords: [PBR, PBRM, benchmark, prudence audit, affiliate, asset manager, RFP]
part: General provisions
order: 210
sheets:
  - {number: 56, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 56A, revision: 3, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 56B, revision: 2, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 56C, issued: 2018-10-22, effective: 2018-11-01}
figures:
  prudence_margin: {label: Yearly margin over the benchmark, value: 1%}
  report_margin: {label: Monthly margin that needs a report, value: 2%}
sections:
  - heading: Purpose and term
    text: |
      This mechanism (PBRM) encourages the company to buy gas at the lowest cost that is consistent with
      efficient operation and reliable service. It compares the company's commodity cost with monthly
      benchmark indexes that are set in advance.

      A plan year starts on July 1, and the yearly provisions and filings follow it. The mechanism continues
      until **(a)** it is ended at the close of a plan year, or on at least 90 days' notice from the company
      to the commission, or **(b)** the commission modifies, amends or ends it.
  - heading: Benchmark
    text: |
      Each month the company compares its actual commodity cost with a benchmark amount: the quantities that
      it bought that month times their benchmark prices.

      Both figures cover all purchases, including gas for storage, with two exceptions:

      - supply bought at the NORA receipt point for a term of a month or more; and
      - supply bought at the city gate.

      Those are reported separately, along with the annual filing.

      | Purchase | Benchmark price for its location |
      |---|---|
      | First of the month | The first-of-month index in S&P Global's *Gas Daily Price Guide*: the Index column of the Monthly Bidweek Spot Gas Prices table |
      | Priced daily | The index in that gas day's issue of S&P Global's *Gas Daily*: the Midpoint column of the Final Daily Price Survey for Platts locations |

      If no daily price is published for a location on a gas day, its price for the nearest later gas day is
      used.
  - heading: Prudence
    text: |
      For plan years that end after June 30, 2000, gas costs are deemed prudent if the year's total commodity
      cost does not exceed the total benchmark by {{ prudence_margin }}. The audit under the commission's
      Administrative Rule 1220-4-7-.05 is then waived.

      If any month's cost is more than {{ report_margin }} above the benchmark, the company must file a report
      that fully explains why.
  - heading: Annual report
    text: |
      Within 60 days after each plan year, the company will report each month's actual gas cost and the index
      that applied. The filing is deemed to comply unless the commission notifies the company in writing
      within 180 days of the report.
  - heading: Changing the indexes
    text: |
      As the market changes, so may the company's price indexes and its mix of purchases. It must notify the
      commission within 30 days of identifying a change to a significant part of the mechanism. The proposed
      indexes are deemed approved unless the commission gives it written notice within 30 days of that
      notification.
  - heading: "Affiliate transactions: definitions"
    text: |
      1. An **affiliate** is an entity that controls another, is controlled by it, or shares common control
         with it.
      2. **Control** includes, among other things, having the authority to direct an entity's management or
         policies, or to cause them to be directed. It may be direct or indirect, and held alone or with
         others. Beneficial ownership of more than 10% of the voting securities or partnership interest always
         counts as control. The same goes for "controlling", "controlled by" and "under common control with".
      3. A **gas supplier** is anyone who sells or otherwise provides gas to the company. A transportation
         customer who sells it an imbalance under the approved tariff is not one.
  - heading: "Affiliate transactions: standards of conduct"
    text: |
      The company must do business by these standards:

      1. Gas bought from an affiliated supplier, for system supply or storage, must be at the price and on the
         terms of a fully signed contract between them.
      2. Both must keep records showing that those purchases were at no more than the market price at the
         time.
      3. Gas sold to an affiliated supplier must be sold under the approved tariff, or at the price and on the
         terms of a fully signed contract. A sale to an affiliate outside the tariff must be at no less than
         the company's book cost or the market price at the time, whichever is greater.
      4. The company must keep records showing that each such sale followed the tariff or, if outside it, met
         that lowest price.
      5. An affiliated supplier must not sell to any customer's premises on the company's distribution system.
      6. The company must not give an affiliated supplier information that a non-affiliated supplier provided
         and marked confidential, unless the parties that it concerns have freely consented beforehand.
      7. The operating employees of the company and of an affiliated supplier must work independently of each
         other, as far as is practicable.
      8. The company must keep its books and records separate from an affiliated supplier's.
      9. It must keep sufficiently detailed records of all dealings with affiliated suppliers.
  - heading: Choosing an asset manager or gas provider
    text: |
      1. Whenever the company means to hire an asset manager to supply its system gas or manage its
         commission-regulated assets, it must write a request for proposal (RFP). The RFP must define the
         assets and the minimum service required. It must also say what bids must contain, and how they are
         submitted and evaluated.
      2. The RFP must be advertised systematically for at least 30 days. At a minimum, the company must
         contact potential asset managers, including past bidders and other approved managers, and publish in
         trade journals where reasonably available. With the written consent of the commission's staff, the
         period may be cut to no fewer than 15 days.
      3. All first and follow-up bids must be in writing and submitted by a stated deadline. The company must
         not accept unwritten or late bids. After the first bids, it may ask those bidders, without
         discrimination, for follow-up bids to get the best overall value.
      4. Every bid must be evaluated as it arrives. The criteria must include at least **(a)** its total
         value, **(b)** the bidder's ability to do what the RFP requires, **(c)** the bidder's qualifications
         and experience in asset management and **(d)** the bidder's financial stability and strength. The bid
         with the best combination wins. If it is lower in amount than any other first or follow-up bid, the
         company must explain to the commission in writing why it rejected each higher one. It must keep
         records showing that it followed these procedures.
      5. The current asset manager has no automatic right to match the winning bid. To continue after its
         agreement expires, it must bid in writing under the RFP procedures, and its bid is evaluated under
         paragraph 4.
      6. The company may add selection procedures that it finds necessary and appropriate, if they are
         consistent with these.
      7. The company must keep all RFP documents and records for at least four years, open to review by the
         commission's staff. The asset manager must keep documents and records of every transaction that uses
         the company's gas supply assets. Those must be kept for two years after the agreement ends, open to
         review by the company and the commission's staff.
notes:
  - kind: misprint
    title: Publisher of the daily index
    text: |
      The filed copy names "S&S Global" for daily prices. We read S&P Global, as elsewhere.
calculators:
  - id: benchmark
    kind: worksheet
    title: Gas cost against the benchmark
    text: |
      Compare the answer with {{ prudence_margin }} for a plan year, or {{ report_margin }} for a month. It is
      negative if the cost was below the benchmark.
    inputs:
      actual:
        label: Actual commodity cost
        type: money
        help: From the company's annual report.
      benchmark:
        label: Benchmark amount
        type: money
        help: For the same month or plan year.
    steps:
      - id: excess
        label: Cost above the benchmark
        unit: $
        formula: actual - benchmark
      - id: share
        label: Share of the benchmark
        unit: "%"
        formula: excess / benchmark

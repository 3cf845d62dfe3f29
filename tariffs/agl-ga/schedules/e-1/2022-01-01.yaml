title: Georgia SEED program
code: E-1
summary: Contract rates for new or growing businesses whose projects help Georgia's economy or environment.
keywords: [SEED, incentive rate, special contract, sustainable environmental or economic development]
order: 100
sheets:
  - {part: Rate E-1, number: 1.1}
  - {part: Rate E-1, number: 1.2, revision: 1, effective: 2015-03-11}
  - {part: Rate E-1}
base: [g-11, g-12, ag-1, s-51, id]
eligibility:
  customers: [commercial, industrial]
  only_for: projects with a SEED contract
  conditions:
    - You materially expand your gas use, bring significant economic or environmental benefits, or increase use of the system.
    - The contract is filed with the commission for review.
charges:
  - id: seed
    kind: fixed
    label: SEED charge
    sheet: unnumbered
    formula: seed_charge
    leaves_out: the SEED charge in your contract
  - id: incentive
    kind: discount
    label: SEED discount
    sheet: unnumbered
    formula: -seed_discount
    of: [all_delivery]
notices:
  - The tariff prints no SEED rates. This bill adds any that you enter to a regular schedule, and your contract governs.
sections:
  - heading: Purpose
    text: |
      SEED stands for Sustainable Environmental or Economic Development. The program is voluntary. Its special rates and services are meant to keep businesses in Georgia and help them grow. They also promote projects that help the environment, such as those that cut carbon emissions or use energy more efficiently.
  - number: 1
    heading: Who can take it
    text: |
      You can take it by itself or together with any other schedule that applies. You must meet the eligibility requirements and sign a SEED contract with the company. You qualify if you:

      - intend to become a new customer, and to use gas in a way that brings Georgia significant environmental or economic development benefits, or that increases use of the system;
      - are already a customer and materially expand your use of gas; or
      - are a new or existing customer who brings Georgia such benefits, or who increases use of the system.
  - number: 2
    heading: What the company can offer
    text: |
      **2.1** The company can offer services made for you, on terms that you both agree. They include these three classes, among others:

      - **a. Class 1.** Incentive or discounted rates. They encourage industrial or commercial development, or environmental improvements, in the company's service areas, and make fuller use of its system.
      - **b. Class 2.** Special developmental rates that draw significant environmental or economic development projects to Georgia. Over the life of the contract you repay all the company's capital investment, fees, expenses, costs and other charges.
      - **c. Class 3.** Special developmental rates for nontraditional customers, to encourage significant, new or innovative projects. The company can install and run equipment and facilities to carry out the contract. You repay its costs in full, as in Class 2.

      **2.2** If the company delivers to you under this schedule, you must get your gas from a certificated marketer or pooler.
  - number: 3
    heading: The contract
    text: |
      **3.1** You and the company must sign a contract that sets out the rates, charges and other terms. You may ask that it, and anything filed to support it, be treated as a trade secret. When its term ends, company-owned jurisdictional facilities put in service under it join the rate base at net book value. If you go on taking service, it is under the schedule that then applies to customers like you.

      **3.2** The contract covers:

      - the length of the first term, and any options to renew;
      - the period for recovering the company's investment in facilities and all related costs;
      - operating terms;
      - rates and charges; and
      - whatever else is needed to define each side's rights and duties.

      If it alters a commission rule or practice, then once the commission approves the contract, it overrides that rule or practice while it is being performed.

      **3.3 Significant economic benefit.** You must do one of these:

      - intend to create jobs in Georgia, or to avoid possible job cuts;
      - qualify for job or investment tax credits under Georgia Code section 48-7-40;
      - be named as a prospect by the Georgia Department of Economic Development, or by the county or city development body; or
      - otherwise bring material gains in economic development or infrastructure that might not come without this schedule.

      **3.4 Significant environmental benefit.** You must intend to do one of these:

      - install or modernize equipment so that it uses energy more efficiently;
      - cut carbon emissions;
      - meet the goals of a state or federal energy plan or policy; or
      - otherwise improve Georgia's environment measurably.
  - number: 4
    heading: Billing
    text: |
      The company's costs, including its investment in facilities, fees, expenses and other charges, are recovered through a separate "SEED CHARGE" line on your bill. It is set for each customer and stated in the contract. When it is added to charges for interruptible service, it is not shared with the Universal Service Fund.
  - number: 5
    heading: Commission review
    text: |
      The company must file the contract with the commission. With it goes an analysis of how the service brings significant environmental or economic benefit, or improves use of the system. After review, unless the commission acts against it, the contract takes effect 60 days after filing.

      A later amendment that changes the contract's length, rates or services must go to the commission within 60 days of the amendment's effective date. Unless the commission acts against it, it takes effect as written.
  - number: 6
    heading: Dates of the program and its contracts
    text: |
      The company may start projects, or sign binding contracts with customers, for projects that enter service after this schedule's filing date. A SEED contract stays valid and in force even if the program ends.
notes:
  - kind: reading
    title: What the calculator does
    text: >
      Every SEED price is in a private contract. The calculator prices a regular business schedule, adds your SEED
      charge, and takes off any Class 1 discount as a sum of dollars, up to the delivery charges. It does not fit a
      contract taken by itself, with no other schedule. Only that contract can price such service.
  - kind: reading
    title: The date of this page
    text: >
      Only sheet 1.2 keeps its number and its date, March 11, 2015. We call the one page before it 1.1, and cannot
      tell when the other sheets took effect. We use January 1, 2022, the latest date in the filed copy. The wording may be older.

title: Transportation service flex contract rate
summary: A lower transportation rate, by contract, for customers that could connect straight to a pipeline.
keywords: [bypass, special contract, flex rate, GR-95-160]
order: 70
sheets: [{number: 176}, {number: 177}]
eligibility:
  customers: [commercial, industrial]
  only_for: transportation customers with a special contract that keeps them from bypassing the company
  conditions:
    - The company agrees to a contract of one to five years.
base: [transportation]
without: [delivery]
charges:
  - id: delivery
    kind: greater-of
    label: Delivery at the contract rate
    sheet: unnumbered
    options:
      - {id: delivery_minimum, kind: fixed, label: Minimum commodity charge, sheet: unnumbered, rate: $568.43/month}
      - {id: contract_delivery, kind: per-unit, label: At the contract rate, formula: contract_rate}
limits:
  - {input: contract_rate, ceiling: rate_of(delivery)}
notices:
  - Your contract may change other terms too. This bill keeps the transportation schedule's fixed charges and minimum.
sections:
  - heading: Availability
    text: |
      Where a gas pipeline could bypass the company, the company may negotiate a special contract with a customer who
      would otherwise qualify for [transportation service](schedules/transportation). It may lower (or flex) its
      transportation rate enough to meet that competition and keep customers who are economically worthwhile.

      Over its life, the contract must recover at least all the variable costs of serving you, plus a reasonable
      contribution to fixed costs. Each contract is examined closely in any later rate case, or purchased gas or actual
      cost adjustment case, that involves its costs. The test is the set of standards in the commission's Report and
      Order in Case No. GR-95-160.

      The company never has to make or renew such a contract.
  - heading: Ratemaking treatment
    text: |
      In each relevant case, the company will file testimony and all the documents needed to justify going below its
      transportation rates. If another party makes a prima facie showing that a contract is below the full tariff
      rate, the company must prove, by full, complete, substantial and competent evidence, that the arrangement:

      1. was needed to avoid an imminent bypass;
      2. recovers variable costs and contributes reasonably to fixed costs; and
      3. if an affiliate is involved, was made at arm's length and goes no lower than the relevant competition requires.
  - heading: Term of contract
    text: |
      A contract may run for no less than one year and no more than five.
  - heading: Other provisions
    text: |
      The company may agree to change any other term or condition of its rules and regulations, without first getting
      a waiver from the commission. Terms that the contract leaves unchanged still apply.

      Once it has complied with this schedule, the company may charge the contract's rates and serve you on the
      contract's terms. Every contract must be given to the commission's staff and to the Office of the Public Counsel,
      and is under the commission's jurisdiction.
notes:
  - kind: reading
    title: What the contract rate replaces
    text: |
      Sheet 176 does not say which transportation charges may be flexed. We apply the contract rate to metered usage
      plus the loss factor, in place of the rate per Ccf. Sheet 176 prints no minimum, but says that terms the contract
      leaves unchanged still apply. So we keep the other charges, and the minimum commodity charge of
      {{ delivery_minimum }} from sheet 168. You pay that minimum until the contract rate comes to more.
  - kind: reading
    title: No printed floor
    text: |
      The floor is the company's variable cost plus a reasonable contribution, and no figure is printed for it. We
      check only that the contract rate is no higher than the regular transportation rate.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on sheets 176 and 177 in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

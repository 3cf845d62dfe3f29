title: Extending and installing company facilities
code: Rule 6
summary: How much new main and service line you get free, what you pay beyond that, and when you get a refund.
keywords: [main extension, line extension, new gas line, service line, free footage, hook up, new construction, pilot light, meter re-read]
part: General rules and regulations
order: 60
sheets:
  - {number: 43}
  - {number: 44}
  - {number: 45}
figures:
  heating_allowance:
    label: Free service line for gas space heating
    value: 60 feet
  appliance_allowance:
    label: Free service line for an automatic gas water heater, a gas range or both
    value: 40 feet
fees:
  main_extension:
    label: Main extension beyond the free length
    amount: Construction cost of the excess
    note: Paid as a deposit, which can be refunded as others connect within five years.
  excess_service_line:
    label: Service line beyond the free length
    amount: Last calendar year's average cost per foot
    note: Paid in advance.
  reread:
    label: Extra meter re-read
    amount: $20.00
    note: For each visit after the one free re-read in 12 months.
sections:
  - number: 6
    heading: Extending mains
    text: |
      If you apply in writing, the company will extend its mains to serve you under this rule. You must be a good-faith applicant of a permanent, established kind.

      Mains are extended only along public streets, roads and highways, and across private land where the company has been given satisfactory rights of way or easements at no cost. The company owns, runs and maintains every main built under this rule.
  - number: 6.1
    heading: Free extension allowance
    text: |
      The company extends a main to a new customer at no extra charge if its length meets these terms.

      **(a) Residential customers**

      - **(1)** Your free length, if any, is set case by case, on whether the extension is feasible. The company weighs the investment needed, the nature and economic life of the load, and other relevant facts.
      - **(2)** The company may waive the cost beyond the free allowance. It may do so if it thinks that the payment would be fully refundable within a reasonable time, or if other conditions justify it.

      **(b) Commercial and industrial customers**

      - **(1)** The free length is worked out as in (a).

      **(c) General**

      - **(1)** There is no free length for use that is only temporary, standby, auxiliary or for emergencies. That includes gas logs and any other service not usually seen as year-round.
      - **(2)** The company does not have to give a free length under the optional rate schedules.
      - **(3)** Despite (a) and (b), the company does not have to connect you for free if the installation as a whole is not economically feasible. It will then tell you what deposit or contribution it requires.
  - number: 6.2
    heading: Residential and commercial extensions beyond the free length
    text: |
      **(1)** The company will extend a main past the free length once you complete a "Contract for Extension of Distribution Main Beyond Free Length" and deposit a construction charge. The charge must cover the cost of serving you beyond the free length of 2-inch polyethylene main.

      **(2)** The original customer or customers get a refund for each added customer whose service line connects directly to that extension within five years of its completion.

      - **(a)** The original contract must state the estimated cost per foot of a normal 2-inch polyethylene main extension.
      - **(b)** The company estimates how many Mcf a year each added customer will use.
      - **(c)** The refund is the cost per foot in (a) times the added customer's estimated yearly Mcf.
      - **(d)** Refunds cannot come to more than the construction charge first deposited.
      - **(e)** The deposit earns no interest.
      - **(f)** Any refunds due are worked out and paid on June 1 each year, and at no other time.
  - number: 6.3
    heading: Meters and service lines
    text: |
      **(a)** If you apply in writing, the company installs the meter and the connections it needs at no charge, subject to [Rule 2](rules/customer-facilities).

      **(b)** For residential and commercial customers, the company installs new service pipe of up to 3/4 inch in diameter for free. The free pipe runs from the main to your property line, or to the line of other private property that the pipe must cross. From that line toward the meter, placed as Rule 2 requires, each customer gets a further free length for each major use of gas:

      | Use | Free length |
      |---|---|
      | Gas space heating equipment | {{ heating_allowance }} |
      | An automatic gas water heater, a gas range or both | {{ appliance_allowance }} |

      If the company estimates that you will use more than 100 Mcf a year, the free length is one foot for each Mcf of your estimated total use. For commercial customers, this applies only below 500 Mcf.

      Temporary service gets no free service pipe.

      **(c)** For industrial customers, and commercial customers who use more than 500 Mcf a year, any free length is set case by case, on feasibility. The company weighs the investment needed, the nature and economic life of the load, and other relevant facts.

      **(d)** You pay for service pipe beyond the free length in (b). The price per linear foot is the company's average cost of installing such pipe in the previous calendar year. You must pay in advance.

      **(e)** If you ask, the company does these at no charge:

      - **(i)** investigating a leak
      - **(ii)** adjusting a burner or pilot light, during normal working hours
      - **(iii)** re-reading your meter once in 12 months. After that, you pay {{ reread }} a visit.

      **(f) Additional load.** The company's meters and equipment have set capacities. You must not make a major addition to your equipment or connected load without its consent. If you add to or change your load without giving notice and getting consent, you are liable for any damage that this does to the company's lines or equipment.

      **(g)** Despite the free meters and service lines in (a) through (d), the company does not have to connect you for free if the installation as a whole is not economically feasible. It will then tell you what deposit or contribution it requires.
calculators:
  - id: service_line
    kind: worksheet
    title: Cost of a new service line
    text: |
      For permanent service through pipe of up to 3/4 inch, to a home or to a commercial customer using less than 500 Mcf a year. The company may ask for more if the installation is not economically feasible.
    inputs:
      length:
        label: Length from the property line to the meter
        type: number
        unit: feet
        help: The pipe from the main to the property line is free, so leave it out.
      heating:
        label: Gas space heating
        type: choice
        choices: {no: No, yes: Yes}
        default: no
      water_heater:
        label: Automatic gas water heater or gas range
        type: choice
        choices: {no: No, yes: Yes}
        default: no
      annual_usage:
        label: Estimated yearly usage
        type: quantity
        unit: Mcf
        help: The company's estimate. One Mcf is 10 Ccf.
      cost_per_foot:
        label: Cost per foot
        type: money
        help: Ask the company for last calendar year's average.
    steps:
      - id: free_length
        label: Free length
        unit: feet
        formula: >
          if(annual_usage > 100, annual_usage,
          if(heating == 'yes', heating_allowance, 0) + if(water_heater == 'yes', appliance_allowance, 0))
      - {id: excess, label: Length you pay for, unit: feet, formula: "max(length - free_length, 0)"}
      - {id: charge, label: You pay in advance, unit: $, formula: excess * cost_per_foot}
  - id: extension_refund
    kind: worksheet
    title: Main extension refund
    text: What you get back under section 6.2 when a new customer connects directly to your extension within five years.
    inputs:
      cost_per_foot:
        label: Estimated cost per foot
        type: money
        help: Stated in your extension contract.
      annual_usage:
        label: New customer's estimated yearly usage
        type: quantity
        unit: Mcf
        help: The company's estimate. One Mcf is 10 Ccf.
      deposit:
        label: Construction charge you deposited
        type: money
        help: The amount that you paid under your extension contract.
      refunded:
        label: Amount already refunded
        type: money
        default: 0
        help: The total of your earlier refunds on this extension.
    limits:
      - {input: refunded, ceiling: deposit, reason: Refunds never come to more than the deposit.}
    steps:
      - {id: earned, label: Refund by the formula, unit: $, formula: cost_per_foot * annual_usage}
      - {id: remaining, label: Deposit not yet refunded, unit: $, formula: deposit - refunded}
      - {id: refund, label: Your refund, unit: $, formula: "min(earned, remaining)"}
notes:
  - kind: reading
    title: How the service line allowances combine
    text: |
      Section 6.3(b) gives an allowance for each major use, so we add the two when you have both. Above 100 Mcf a year, we read the allowance of one foot per Mcf as replacing them.
  - kind: reading
    title: Who is assessed case by case
    text: |
      We read the 500 Mcf threshold in section 6.3(c) as applying to commercial customers only, since (b) gives industrial customers no allowance at any size. Neither paragraph covers a commercial customer at exactly 500 Mcf.

title: Extension policy
summary: What it costs to bring gas to a new site, how much pipe is free, and when deposits are refunded.
keywords: [main extension, new gas line, new construction, free footage, service line, temporary service, subdivision]
part: Pipes, meters and equipment
order: 100
sheets: [{}, {}, {}, {}, {}]
figures:
  free_main: {label: Free length of main, value: 150 feet}
  heating_allowance: {label: Free service piping for gas space heating, value: 60 feet}
  appliance_allowance: {label: Free service piping for a gas water heater or dryer, value: 40 feet}
  largest_reimbursement: {label: Largest reimbursement for changing fuel lines, value: $500}
sections:
  - number: 1
    heading: Facilities provided
    text: |
      This policy applies whenever facilities must be built to a site that has not had service before.

      The company installs, owns, runs and maintains all mains, service lines and meters. That includes regulators,
      valves, cathodic protection and other devices needed to serve you. Mains are extended only along public streets,
      roads or highways, and across private land where the company has been given satisfactory rights of way or
      easements.
  - number: 2
    heading: Cost of permanent service
    text: |
      The company installs, owns, runs and maintains everything up to the point of delivery, within the limits in (A),
      (B) and (C) below.
  - number: 2(A)
    heading: Free extension allowance
    text: |
      Pipe from an existing main to the point where your service line connects is a *main extension*, whether on public
      or private land. Pipe from a main or main extension to your property, to serve you, is part of your *service line*.

      The company extends its mains to new customers at no extra charge, up to the length set out here.

      **1. General.**

      - **(a)** There is no free length for gas used only for temporary, standby, auxiliary or emergency purposes, or for
        minor appliances such as gas logs or grills.
      - **(b)** The company does not have to give a free length under the interruptible schedules.
      - **(c)** The company never builds more free service line than it takes to reach an acceptable meter location by
        the cheapest route, even if more would fit within the allowance.

      **2. Residential customers.** The free length is {{ free_main }}. It assumes a 2-inch polyethylene main, and that
      gas is your primary space heating. If your load needs a larger or steel main, you must deposit the difference
      between its estimated cost and that of the free extension.

      **3. Residential developments.** For subdivision lots under development, the developer may have to deposit the
      company's estimate of the extension's cost in advance.

      **4. Commercial and industrial customers.**

      - **(a)** A firm customer that the company expects to use 500 Mcf a year or less gets the free length in item 2.
      - **(b)** For a firm customer expected to use more, any free length depends on a study of that case. It weighs the
        investment needed, the character and economic life of the load, and other suitable information, such as overhead
        costs or charges.
  - number: 2(B)
    heading: Residential and commercial extensions beyond the free limit
    text: |
      **1.** The company will extend its mains past the free length once a main extension contract is complete and you
      deposit enough to cover the construction cost beyond the free length of 2-inch polyethylene main. Its costs include
      materials, labor by contractors or its own staff, and overhead. If you or the developer ask, it must give you its
      estimate of direct and overhead costs before it builds.

      **2.** The original customers or developer get a refund as more customers connect service lines directly to that
      extension within five years of its completion:

      - **(a)** The original contract must state the estimated cost per foot of a normal 2-inch polyethylene main
        extension.
      - **(b)** The company estimates each new customer's yearly usage in Mcf.
      - **(c)** The refund is that cost per foot times the new customer's estimated yearly Mcf.
      - **(d)** Refunds cannot exceed the construction estimate first deposited.
      - **(e)** The deposit earns no interest.
      - **(f)** Any refunds due are worked out and paid on June 1 each year, and at no other time.

      **3.** An owner of property or of an existing home may refuse to share in the deposit, and then ask for gas within
      five years of refusing. That owner must be billed a proportionate amount, based on the total number of services
      expected when the deposit was set. The company must pass the payment on to those who financed the extension, in
      proportion to their deposit.
  - number: 2(C)
    heading: Meters and service piping
    text: |
      **1.** The company installs the meter and the connections it needs free, subject to the rest of its rules.

      **2.** For residential customers, and commercial customers using 500 Mcf a year or less, new service piping up to
      3/4 inch in diameter is free from the main to the property line. That is your line, or that of other private
      property that the pipe must cross. From there to the point of delivery, you get a further free length for each
      major use of gas:

      | Use | Free length |
      |---|---|
      | Gas space heating | {{ heating_allowance }} |
      | Gas water heater or gas dryer | {{ appliance_allowance }} |

      There is no such allowance for temporary service, or for minor appliances such as gas logs or grills.

      **3.** For industrial customers, and commercial customers using more than 500 Mcf a year, any free length depends
      on a study of that case. It weighs the investment needed, the character and economic life of the load, and other
      suitable information.

      **Piping beyond the free length.** Under item 2, you pay for each extra foot at the company's average cost of
      installing service pipe in the last calendar year. Under item 3, you pay the actual cost. All such charges are due
      in advance. The company tries to estimate the cost from conditions that it knows or can see. You must still pay any
      added expense from unusual construction or conditions on your property, such as digging through rock.
  - number: 3
    heading: Cost of temporary service
    text: |
      If you ask for facilities that are not needed permanently, you must pay the estimated cost of providing the service
      in advance. Your schedule's regular charges apply as well.
  - number: 4
    heading: When you must contribute
    text: |
      Before it builds anything that you must contribute to, the company estimates the cost and gives you a copy. The
      estimate covers all direct, indirect and overhead costs. Indirect and overhead costs are allocated by unit costs or
      percentages drawn from past experience, in the same way as for its other work orders, construction jobs and charges.
  - number: 5
    heading: Changing your fuel lines for a moved meter
    text: |
      If you must change your fuel lines for a new meter location required by section 15 of 4 CSR 240-40.030, the company
      must reimburse you up to {{ largest_reimbursement }}. You must promptly give it proof of your expenses. The company
      runs a service line to the building at no cost to you, as part of its program to replace unprotected steel service
      lines and yard lines.
calculators:
  - id: main_deposit
    kind: worksheet
    title: Deposit for a main extension
    text: |
      For a 2-inch polyethylene main to a home heated mainly by gas, or to a firm commercial customer using up to 500 Mcf
      a year. The company's own estimate governs.
    inputs:
      length: {label: Length of the main extension, type: number, unit: feet}
      cost_per_foot: {label: Estimated cost per foot, type: money, help: From your main extension contract.}
    steps:
      - {id: excess, label: Length beyond the free allowance, unit: feet, formula: "max(length - free_main, 0)"}
      - {id: deposit, label: Deposit, unit: $, formula: excess * cost_per_foot}
  - id: main_refund
    kind: worksheet
    title: Refund when a new customer connects
    inputs:
      cost_per_foot: {label: Estimated cost per foot, type: money, help: From your main extension contract.}
      yearly_usage: {label: New customer's estimated yearly usage, type: quantity, unit: Mcf}
      deposit_left: {label: Deposit not yet refunded, type: money}
    steps:
      - {id: refund, label: Refund, unit: $, formula: "min(cost_per_foot * yearly_usage, deposit_left)"}
  - id: late_share
    kind: worksheet
    title: Share owed by an owner who first refused to pay
    text: Item 3 of 2(B). We take a proportionate amount to be an equal share for each service.
    inputs:
      deposit: {label: Deposit for the whole extension, type: money}
      services: {label: Number of services expected when the deposit was set, type: count, min: 1}
    steps:
      - {id: share, label: Share, unit: $, formula: deposit / services}
  - id: service_piping
    kind: worksheet
    title: Charge for extra service piping
    text: For homes, and commercial customers using up to 500 Mcf a year, with pipe up to 3/4 inch.
    inputs:
      length: {label: Length from the property line to the point of delivery, type: number, unit: feet}
      heating:
        label: Gas space heating
        type: choice
        choices: {no: No, yes: Yes}
        default: yes
      appliance:
        label: Gas water heater or gas dryer
        type: choice
        choices: {no: No, yes: Yes}
        default: no
      cost_per_foot:
        label: Company's average cost per foot
        type: money
        help: Ask the company for last calendar year's figure.
    steps:
      - id: allowance
        label: Free length
        unit: feet
        formula: if(heating == 'yes', heating_allowance, 0) + if(appliance == 'yes', appliance_allowance, 0)
      - {id: excess, label: Length beyond the free allowance, unit: feet, formula: "max(length - allowance, 0)"}
      - {id: charge, label: Charge, unit: $, formula: excess * cost_per_foot}
notes:
  - kind: reading
    title: A water heater and a dryer
    text: |
      The table in 2(C) has one row for a water heater or a dryer, and does not say whether having both earns it twice.
      The calculator counts it once, and adds it to the allowance for space heating.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

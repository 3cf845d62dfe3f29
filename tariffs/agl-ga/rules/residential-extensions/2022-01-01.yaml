title: Running a gas line to a home
code: Rule 7
summary: The first 125 feet of main and service line to a home are free, with an allowance on top. You pay the rest, and may get some back.
keywords: [residential main and service extension, line extension, new gas line, get gas to my house, 125 feet, allowable investment, move meter]
part: Rules and regulations
order: 107
sheets:
  - {part: Rules and Regulations}
fees:
  extension:
    label: Main and service line extension
    amount: Cost above the allowance
    note: The first 125 feet, the meter and regulator, and the allowable investment are free.
  changed_layout:
    label: Changing the company's design for a service line or meter
    amount: The extra cost
  additional_line:
    label: Additional residential service line
    amount: Full cost
    note: For the whole line, with its meter and regulator, when you ask for it.
  relocation:
    label: Moving a service line or meter for your convenience
    amount: Cost of the work
sections:
  - heading: What this rule covers
    text: |
      Within its established service areas, the company builds the service lines and distribution mains needed
      for permanent residential service on these terms.
  - number: A
    heading: What the company builds
    text: |
      The company builds, owns, runs and maintains distribution mains. They generally follow public streets,
      roads and highways that it has a legal right to occupy. If it chooses, they may also cross public land
      or private property where it can get satisfactory rights-of-way for free.

      It also builds, owns, runs and maintains a service line of suitable capacity. The line goes from its
      main to the curb or right-of-way line of the public street, highway, road or alley that your home faces
      and borders. With master metering, the service line is all the pipe and attachments from the main to the
      inlet of each company regulator or meter, but goes no farther than the outside wall of the structure
      that gets the gas.
  - number: B
    heading: What you get free
    text: |
      For each of your [billing units](rules/definitions#section-1-7), the company must provide at no cost to
      you:

      - up to the first 125 feet of main, service line or both; and
      - the metering and regulating equipment.

      The 125 feet and the metering equipment come on top of the allowable investment in B.1. The limits in
      part C apply.
  - number: B.1
    heading: The allowable investment
    text: |
      - **(a)** This is what the company puts into metering and regulating equipment, main and service line
        with no contribution or payment from you. It cannot be more than the extension's estimated annual
        revenues ÷ the levelized annual carrying charge rate for the investment.
      - **(b)** That rate comes from the weighted average cost of capital that the commission set in the
        company's last rate case. It is adjusted for the taxes and depreciation needed to recover the
        investment over the service line's expected useful life. The costs are discounted at the company's
        rate of return after tax.
      - **(c)** For main and service line, the allowable investment rests on the system-wide average costs
        that the company files with the commission from time to time.
      - **(d)** Your [estimated annual revenues](rules/definitions#section-1-37) come from an estimate of your
        dedicated design day capacity (DDDC), plus the customer charge.
  - number: B.2
    heading: Your contribution
    text: |
      If the allowable investment does not cover the main and service line that the extension needs, you must
      pay the rest.

      - **(a)** The allowable investment goes first to metering and regulating equipment, then to the service
        line, then to [project main](rules/rule-definitions#section-7), and last to
        [approach main](rules/rule-definitions#section-1).
      - **(b)** You must pay whatever cost of the extension's equipment and facilities it leaves uncovered.
  - number: B.3
    heading: Length and location
    text: |
      - **(a)** A main extension or service line is measured along the shortest practical route, as the
        company determines it. The route starts at the nearest distribution main that the company believes can
        supply you properly. However large the allowable investment, the company need not build farther than
        it judges necessary to serve you.
      - **(b)** The service line must be of the size and type that the principal needs of the premises call
        for. It runs from the curb to the first meter location that the company finds reasonably acceptable.
      - **(c)** The company may decide where main taps, service lines, curb cocks, meters and regulators go,
        their specifications, and how much space must stay clear to install and maintain them. You may ask for
        a change. If the company agrees, you pay whatever it costs above the company's own design, even if the
        length of line you asked for is within the allowable investment. The company may also require you to
        bring power to the meter location.
  - number: B.4(a)
    heading: Paying for more than 125 feet
    text: |
      You must pay the company whatever the extension costs beyond these three things: the first 125 feet of
      main and service line, the metering and regulating equipment, and the allowable investment.
  - number: B.4(b)
    heading: Adjusting the allowance later
    text: |
      - **(i)** The company surveys the premises that the extension serves to find their DDDC. It does so
        within one year after the service you applied for starts, and in any case within three years after the
        extension is finished.
      - **(ii)** If that DDDC gives a smaller allowable investment than you were granted, and more is due than
        you have paid, you must pay the extra.
      - **(iii)** If you fell short of the estimated DDDC for reasons beyond your control, the company may
        give you a reasonable amount of extra time to install the appliances or equipment needed to reach it.
  - number: B.4(c)
    heading: Refunds when others connect
    text: |
      If a main extension first required a customer's payment, and one or more other customers later connect
      to it, part of the payment may be refunded.

      - **(i)** You must have paid the company for the original main in order to get service. You are credited
        if another customer starts service on that main. Your refund, if any, is the amount by which the new
        customer's allowable investment exceeds the cost of connecting that customer.
      - **(ii)** Each new customer's service line must connect straight to the extension, with no more main
        needed.
      - **(iii)** The refund to those who made the first advance cannot be more than the excess allowable
        investment.
      - **(iv)** If two or more parties made the advance together, they share refunds in proportion to what
        each put in.
      - **(v)** Refunds never come to more than was advanced. They stop after 5 years or the contract period,
        whichever is shorter, counted from when the company is first ready to serve from the extension. The
        company keeps whatever has not been refunded by then.
      - **(vi)** More main that is joined in any way to main already laid, or to main covered by an existing
        extension agreement, is a new extension. Neither it nor the customers served from or through it earn
        any refund or repayment for those who made an advance on the earlier main.
      - **(vii)** Money advanced through the Universal Service Fund is refunded if the commission, when it
        approves the application, designates that its particular facts warrant this. It is also refunded for
        an application approved before this revised provision took effect, if the commission designated it for
        refunds by November 18, 2003.
  - number: B.4(d)
    heading: One service line for each premises
    text: |
      The company installs only one service line to your premises, unless:

      - another suits the company's own convenience; or
      - you ask for another, and the company judges that doing without it would put an unreasonable burden on
        you.

      If the extra line is installed at your request, you must pay for its whole length and for its metering
      and regulating equipment.
  - number: B.4(e)
    heading: Moving a service line
    text: |
      These terms cover a service line together with its metering and regulating equipment.

      - **(i)** If the company judges that it must be moved to keep service adequate, or for the company's own
        operating convenience, the company moves it and pays.
      - **(ii)** If it is moved for your convenience, the company does the work and you pay.
  - number: C
    heading: Limits
    text: |
      1. For [auxiliary or incidental uses of gas](rules/definitions#section-1-5), the company does not
         provide the first 125 feet of main and service line, the metering and regulating equipment, or the
         allowable investment.
      2. The company need not make a connection that may harm existing customers, unless the commission has
         prescribed a tariff provision designed to remove that harm.
  - number: D.1
    heading: Your contract
    text: |
      Before design or construction starts, you must sign a contract with the terms on which the company will
      install mains and service lines under these rules. It provides that:

      - You will install the appliances and items on which the allowable investment is based. You will start
        using them in good faith within six months after the extension is finished, and keep using them for
        five years.
      - If you fall short of the DDDC, the company may work out and bill an amount as though you had applied
        with the appliances and equipment that you really installed and used. It applies the residential
        extension rules in force when the extension was made, and you must pay.
      - If you do not take service, or you end the contract, you must repay 100% of the costs spent from the
        signing until then. You repay the company and any other source of funds, such as the Universal Service
        Fund.

      A developer or builder has three years after the whole project is finished to put in every appliance or
      piece of equipment that the extension assumed. Otherwise it must pay the company accordingly.

      If extraordinary circumstances call for some departure from strict compliance with the terms and
      conditions, the contract's terms prevail.
  - number: D.2
    heading: Yearly review of costs
    text: |
      As soon as practicable after each fiscal year ends, the company reviews what it costs to build mains,
      service lines and metering. It files the unit charges for them with the commission.
  - number: D.3
    heading: Temporary service
    text: |
      This rule does not cover extensions for temporary service, or for operations that the company doubts
      will be permanent. Those fall under the [rule on temporary service](rules/temporary-service).
  - number: D.4
    heading: High pressure mains
    text: |
      You are served from the company's normal distribution facilities. At its sole option, it may refuse to
      extend from any line that runs at more than 125 PSIG.
  - number: D.5
    heading: Who owns the facilities
    text: |
      The company holds and keeps legal and equitable title to all the mains, service lines, and metering and
      regulating equipment that it installs, even though someone made an advance, contribution or other
      payment for them. Without that party's consent, and without a refund to it, the company may:

      - **(a)** extend the main, or join other mains to any part of it; and
      - **(b)** serve new customers at any time from that main, or from the mains that extend or join it.
  - number: D.6
    heading: Exceptional cases
    text: |
      If unusual circumstances make this rule seem impractical or unjust to either side, you or the company
      may ask the commission for a special ruling before construction starts.
  - number: D.7
    heading: Disputes
    text: |
      If you and the company disagree over a line extension that you seek under this rule, either side may ask
      the commission's staff for an expedited review.

      - The review must be finished within 30 days of a written request.
      - It looks only at the proposed extension and at whether the company's position complies with Rule 7.
      - The staff then gives a written, nonbinding opinion on whether it complies.
      - If the opinion does not settle things to your satisfaction or the company's, either may petition the
        commission to decide.
notes:
  - kind: conflict
    title: Whether the meter counts against a home's allowance
    text: |
      Parts B and B.4(a) of Rule 7 give you the metering and regulating equipment free, on top of the
      allowable investment. But B.1(a) and B.2(a) count that equipment as part of the allowable investment. We
      give each as printed.
  - kind: misprint
    title: Part C of Rule 7
    text: |
      In the filed copy, the heading "C. Limitations" falls in the middle of the last sentence of B.4(e). We
      place it after that sentence. In C.1 we read "all the Allowable Investment" as "and the Allowable
      Investment".
  - kind: reading
    title: Estimated annual revenues in Rule 7
    text: |
      B.1(d) adds the dedicated design day capacity, a quantity of gas, to the customer charge. We read it as
      the charge for that capacity, as definition 1.37 has it. The filed copy does not print the carrying
      charge rate or the average costs.
calculators:
  - id: contribution
    kind: worksheet
    title: Estimate what you pay for an extension
    text: |
      This uses the largest allowable investment that B.1 permits. It treats the meter and regulator as free, as
      part B does. If the company counts them against the allowance under B.2(a), add their cost.
      The carrying charge rate in the example is made up.
    inputs:
      cost:
        label: Cost of main and service line beyond the first 125 feet
        type: money
        help: From the company's estimate.
      customer_charge:
        label: Yearly customer charge
        type: money
        help: From your rate schedule. If it shows a monthly amount, multiply by 12.
      dddc:
        label: Estimated DDDC
        type: quantity
        unit: Dth
        help: The company estimates it from the gas equipment that you will install.
      capacity_rate:
        label: Yearly capacity charge
        type: price
        unit: Dth
        help: The yearly rate for each Dth of DDDC, from your rate schedule.
      carrying_rate:
        label: Levelized annual carrying charge rate
        type: percent
        min: 1
        help: The tariff does not print it. Ask the company.
    steps:
      - {id: revenues, label: Estimated annual revenues, unit: $, formula: customer_charge + dddc * capacity_rate}
      - {id: allowance, label: Allowable investment, unit: $, formula: revenues / carrying_rate}
      - id: contribution
        label: Your contribution
        unit: $
        formula: max(0, cost - allowance)
  - id: refund
    kind: worksheet
    title: Estimate your refund when a customer connects
    text: The refund in B.4(c), if its conditions and time limit are met. The example is made up.
    inputs:
      allowance: {label: New customer's allowable investment, type: money, help: Ask the company.}
      cost: {label: Cost of connecting that customer, type: money, help: Ask the company.}
      advance: {label: Advance not yet refunded, type: money, help: "What was paid for the main, less earlier refunds."}
      share:
        label: Share of the advance that you paid
        type: percent
        default: 100
        max: 100
        help: Leave it at 100 unless you made the advance with others.
        rare: yes
    steps:
      - {id: excess, label: Excess allowable investment, unit: $, formula: "max(0, allowance - cost)"}
      - {id: refund, label: Your refund, unit: $, formula: "min(excess, advance) * share"}

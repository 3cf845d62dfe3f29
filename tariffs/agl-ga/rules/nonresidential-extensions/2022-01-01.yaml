title: Running a gas line to a business
code: Rule 8
summary: The first 125 feet of main and service line to a business are free, with an allowance on top. You pay the rest, and may get some back.
keywords: [nonresidential main and service extension, commercial line extension, industrial line extension, contribution]
part: Rules and regulations
order: 108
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
    label: Additional nonresidential service line
    amount: Engineering cost
    note: For the whole line, with its meter and regulator, when you ask for it.
  relocation:
    label: Moving a service line or meter for your convenience
    amount: Cost of the work
sections:
  - heading: What this rule covers
    text: |
      Within its established service areas, the company builds the service lines and distribution mains needed
      for permanent nonresidential service on these terms.
  - number: A
    heading: What the company builds
    text: |
      The company builds, owns, runs and maintains distribution mains. They generally follow public streets,
      roads and highways that it has a legal right to occupy. If it chooses, they may also cross public land
      or private property where it can get satisfactory rights-of-way for free.

      It also builds, owns, runs and maintains a service line of suitable capacity from its main to your
      premises.
  - number: B
    heading: What you get free
    text: |
      For each of your [billing units](rules/definitions#section-1-7), the company must provide at no cost to
      you:

      - up to the first 125 feet of main, service line or both; and
      - the metering and regulating equipment.

      All of this comes on top of the allowable investment in B.1. It is subject to the limits in part C.
  - number: B.1
    heading: The allowable investment
    text: |
      - **(a)** This is what the company puts into main and service line, not counting metering and regulating
        equipment, with no contribution or payment from you. It cannot be more than the extension's estimated
        annual revenues ÷ the levelized annual carrying charge rate for the investment.
      - **(b)** That rate comes from the weighted average cost of capital that the commission set in the
        company's last rate case. It is adjusted for the taxes and depreciation needed to recover the
        investment over the service line's expected useful life. The costs are discounted at the company's
        rate of return after tax.
      - **(c)** The allowable investment in mains and service lines rests on engineering estimates of cost.
      - **(d)** Your [estimated annual revenues](rules/definitions#section-1-37) come from an estimate of your
        dedicated design day capacity (DDDC), plus the customer charge.
  - number: B.2
    heading: Your contribution
    text: |
      If the allowable investment, beyond the first 125 feet of main and service line, does not cover what the
      extension costs, you must pay the rest.
  - number: B.3
    heading: Length and location
    text: |
      - **(a)** A main extension or service line is measured along the shortest practical route, as the
        company determines it. The route starts at the nearest distribution main that the company believes can
        supply you properly. However large the allowable investment, the company need not build farther than
        it judges necessary to serve you.
      - **(b)** The service line must be of the size and type that the principal needs of the premises call
        for. It runs from the company's main to the first meter location that the company finds reasonably
        acceptable.
      - **(c)** The company may decide where main taps, service lines, curb cocks, meters and regulators go,
        their specifications, and how much space must stay clear to install and maintain them. You may ask for
        a change. If the company agrees, you pay whatever it costs above the company's own design, even if the
        length of line you asked for is within the allowable investment. The company may also require you to
        bring both power and phone lines to the meter location.
  - number: B.4(a)
    heading: Paying for more than 125 feet
    text: |
      You must pay the company whatever the extension costs beyond the first 125 feet of main and service
      line, the metering and regulating equipment, and the allowable investment.
  - number: B.4(b)
    heading: Adjusting the allowance later
    text: |
      - **(i)** Within one year after your service starts, the company checks whether the estimated annual
        revenues in B.1(d) were reached.
      - **(ii)** If that check gives a smaller allowable investment than you were granted, and more is due
        than you have paid, you must pay the extra.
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

      If the extra line is installed at your request, you must pay the engineering cost of its whole length
      and of its metering and regulating equipment.
  - number: B.4(e)
    heading: Moving a service line
    text: |
      These terms cover a service line together with its metering and regulating equipment.

      - **(i)** If the company judges that it must be moved to keep service adequate, or for the company's own
        operating convenience, the company moves it and pays.
      - **(ii)** If it is moved for your convenience, the company does the work and you pay.
  - number: C.1
    heading: Your contract
    text: |
      Before design or construction starts, you must sign a contract with the terms on which the company will
      install mains and service lines under these rules. It provides that:

      - You will install, and start using in good faith, the DDDC on which the allowable investment is based,
        under the rate schedule on which it is based. You will start within six months after the extension is
        finished, and keep on for the contract period.
      - If you fall short of the DDDC, the company may work out and bill an amount as though you had applied
        with the equipment that you really installed and used. It applies the nonresidential extension rules
        in force when the extension was made, and you must pay.
      - If you do not take service, or you end the contract, you must repay 100% of the costs spent from the
        signing until then. You repay the company and any other source of funds, such as the Universal Service
        Fund.
  - number: C.2
    heading: Yearly review of costs
    text: |
      As soon as practicable after each fiscal year ends, the company reviews what it costs to build mains,
      service lines, and metering and regulating equipment. It files the unit charges for them with the
      commission.
  - number: C.3
    heading: Temporary service
    text: |
      This rule does not cover extensions for temporary service, or for operations that the company doubts
      will be permanent. Those fall under the [rule on temporary service](rules/temporary-service).
  - number: C.4
    heading: High pressure mains
    text: |
      You are served from the company's normal distribution facilities. At its sole option, it may refuse to
      extend from any line that runs at more than 125 PSIG.
  - number: C.5
    heading: Who owns the facilities
    text: |
      The company holds and keeps legal and equitable title to all the mains, service lines, and metering and
      regulating equipment that it installs, even though someone made an advance, contribution or other
      payment for them. Without that party's consent, and without a refund to it, the company may:

      - **(a)** extend the main, or join other mains to any part of it; and
      - **(b)** serve new customers at any time from that main, or from the mains that extend or join it.
  - number: C.6
    heading: Exceptional cases
    text: |
      If unusual circumstances make this rule seem impractical or unjust to either side, you or the company
      may ask the commission for a special ruling before construction starts.
  - number: C.7
    heading: Disputes
    text: |
      If you and the company disagree over a line extension that you seek under this rule, either side may ask
      the commission's staff for an expedited review.

      - The review must be finished within 60 days of a written request.
      - It looks only at the proposed extension and at whether the company's position complies with Rule 8.
      - The staff then gives a written opinion on whether it complies.
      - If the opinion does not settle things to your satisfaction or the company's, either may petition the
        commission to decide.
notes:
  - kind: conflict
    title: Rule 8 points to limitations that it does not print
    text: |
      Part B is subject to "the limitations in C below", but part C of Rule 8 is headed "Special Conditions".
      [Rule 7](rules/residential-extensions) has a separate part on limitations, and Rule 8 has none. We do
      not carry Rule 7's limitations over.
  - kind: reading
    title: The meter in Rule 8, B.4(a)
    text: |
      The sentence is broken in the filed copy, and could mean that you pay for metering and regulating
      equipment beyond the allowable investment. Parts B and B.1(a) make that equipment free and keep it out
      of the allowance, so we read B.4(a) as Rule 7 words it.
  - kind: reading
    title: Estimated annual revenues in Rule 8
    text: |
      B.1(d) adds the dedicated design day capacity, a quantity of gas, to the customer charge. We read it as
      the charge for that capacity, as definition 1.37 has it. The filed copy does not print the carrying
      charge rate.
calculators:
  - id: contribution
    kind: worksheet
    title: Estimate what you pay for an extension
    text: |
      This uses the largest allowable investment that B.1 permits. The meter and regulator are free.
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

title: Main extensions, meters and service lines
code: Rule 22
summary: How much gas main and service pipe you get free, what you pay beyond that, and who pays to replace a line.
keywords:
  [line extension, new gas line, hookup, connection cost, free footage, yard line, farm tap, subdivision, higher pressure, financing]
part: Getting service
order: 55
sheets: [{number: 46}, {number: 47}, {number: 48}, {number: 49}, {number: 50}]
figures:
  high_pressure_main: {label: Free length of high pressure main, value: 200 feet}
  low_pressure_main: {label: Free length of low pressure main, value: 100 feet}
  heating_allowance: {label: Free service pipe for space heating, value: 60 feet}
  water_heater_allowance: {label: Free service pipe for a water heater, value: 40 feet}
  most_allowance: {label: Most free service pipe for a small non-residential load, value: 100 feet}
  yard_line_allowance: {label: Free replacement of a yard line, value: 150 feet}
  base_load: {label: Yearly load beyond which more yard line is free, value: 100 Mcf}
  most_financed: {label: Most that the company may finance, value: "$1,000"}
  add_on_rate: {label: Yearly add-on interest, value: 6.5%}
fees:
  extra_piping:
    label: Service pipe beyond the free allowance
    amount: Last calendar year's average cost per foot
    note: Paid in advance.
  frost:
    label: Installing a new service in frozen ground
    amount: Estimated or actual extra cost, whichever is less
    note: Paid in advance.
  farm_tap_piping:
    label: Extra pipe and materials for a farm tap
    amount: Cost of labor and materials
  extra_yard_line:
    label: Yard line replacement beyond the free allowance
    amount: Last calendar year's average cost per foot
calculators:
  - id: main_deposit
    kind: worksheet
    title: Deposit for a main extension
    text: |
      The deposit that the company may require under [section 22.1(a)](#section-22-1). An uneconomic extension can need more.
    inputs:
      extension:
        label: Kind of extension
        type: choice
        choices:
          high-pressure: High pressure main, for customers
          low-pressure: Low pressure main, for customers
          subdivision: For a subdivider's lots under development
        default: high-pressure
      length: {label: Length of main needed, type: number, unit: feet}
      cost_per_foot:
        label: Average cost per foot
        type: money
        help: The company's average for last year. The tariff does not print it.
      customers: {label: Number of customers sharing the deposit, type: count, min: 1, default: 1}
    steps:
      - {id: cost, label: Estimated cost, unit: $, formula: length * cost_per_foot}
      - id: free_length
        label: Free length
        unit: feet
        formula: if(extension == 'high-pressure', high_pressure_main, if(extension == 'low-pressure', low_pressure_main, 0))
      - {id: whole_deposit, label: Whole deposit, unit: $, formula: "max(cost - free_length * cost_per_foot, 0)"}
      - {id: share, label: Deposit for each customer, unit: $, formula: whole_deposit / customers}
  - id: main_refund
    kind: worksheet
    title: Refund of a main extension deposit
    text: |
      All the refunds earned so far under [section 22.1(b)](#section-22-1), to be shared among the depositors.
    inputs:
      deposit: {label: Original deposit, type: money}
      pressure:
        label: Kind of main
        type: choice
        choices: {high: High pressure, low: Low pressure}
        default: high
      cost_per_foot:
        label: Average cost per foot
        type: money
        help: The company's estimate at the time of the deposit.
      added:
        label: Number of customers added
        type: count
        help: Those who connected and took service within ten years after the extension was finished.
    steps:
      - id: each
        label: Refund for each added customer
        unit: $
        formula: if(pressure == 'high', high_pressure_main, low_pressure_main) * cost_per_foot
      - {id: refund, label: Total refund, unit: $, formula: "min(each * added, deposit)"}
  - id: service_piping
    kind: worksheet
    title: Charge for a new service pipe
    text: |
      For a home, or a business expected to use 100 Mcf a year or less, under [section 22.2](#section-22-2). It covers pipe up to 1 1/2 inches across. Do not count equipment that is only for standby or emergencies.
    inputs:
      length: {label: Length from the curb line to the meter, type: number, unit: feet}
      heating: {label: Gas space heating, type: choice, choices: {no: No, yes: Yes}, default: yes}
      water_heater: {label: Gas water heater, type: choice, choices: {no: No, yes: Yes}, default: no}
      seasonal: {label: Seasonal or intermittent occupancy, type: choice, choices: {no: No, yes: Yes}, default: no}
      cost_per_foot:
        label: Average cost per foot
        type: money
        help: The company's average for the last calendar year. The tariff does not print it.
    steps:
      - id: allowance
        label: Allowance for your appliances
        unit: feet
        formula: if(heating == 'yes', heating_allowance, 0) + if(water_heater == 'yes', water_heater_allowance, 0)
      - {id: free_length, label: Free length, unit: feet, formula: "if(seasonal == 'yes', allowance / 2, allowance)"}
      - {id: extra_length, label: Length that you pay for, unit: feet, formula: "max(length - free_length, 0)"}
      - {id: charge, label: To pay in advance, unit: $, formula: extra_length * cost_per_foot}
  - id: yard_line
    kind: worksheet
    title: Charge for replacing a yard line
    text: |
      Your share of the cost under [section 22.4(ii)](#section-22-4).
    inputs:
      length: {label: Length replaced, type: number, unit: feet}
      annual_load: {label: Gas used in a year, type: quantity, unit: Mcf, help: Add up twelve bills. Ten Ccf make one Mcf.}
      cost_per_foot:
        label: Average cost per foot
        type: money
        help: The company's average for the last calendar year. The tariff does not print it.
    steps:
      - {id: free_length, label: Free length, unit: feet, formula: "yard_line_allowance + max(annual_load - base_load, 0)"}
      - {id: extra_length, label: Length that you pay for, unit: feet, formula: "max(length - free_length, 0)"}
      - {id: charge, label: To pay, unit: $, formula: extra_length * cost_per_foot}
  - id: financing
    kind: worksheet
    title: Financing piping work
    text: |
      Equal monthly payments on a loan under [section 22.4(iv)](#section-22-4).
    inputs:
      financed: {label: Amount financed, type: money, help: "No more than {{ most_financed }}."}
      months: {label: Number of months to pay, type: count, help: No more than 24., min: 1, max: 24}
    limits:
      - {input: financed, ceiling: most_financed}
    steps:
      - {id: interest, label: Add-on interest, unit: $, formula: financed * add_on_rate * months / 12}
      - {id: repaid, label: Total to repay, unit: $, formula: financed + interest}
      - {id: payment, label: Monthly payment, unit: $, formula: repaid / months}
sections:
  - number: 22.1
    heading: Extending gas mains for homes and commercial customers
    text: |
      If you apply in writing, the company will extend its main to a point next to your property line, or that of improved lots in a subdivision. These conditions apply.

      **(a) Deposit.** You may have to pay a deposit in advance. It is the estimated cost of the extension, at the company's average cost for the year before, less an allowance. The allowance is the estimated average cost of {{ high_pressure_main }} of high pressure main, or {{ low_pressure_main }} of low pressure main. If the extension will serve two or more customers, the deposit must be divided among them.

      For lots being developed in a subdivision, the subdivider may have to deposit the whole estimated cost in advance, at that same average cost. The subdivider must then give the company, or obtain for it, the right to install, run and maintain the main and related facilities.

      **(b) Refunds.** The company must make a refund for each added customer who connects and takes service from or through the original extension. Each refund is the average estimated cost, when the deposit was made, of building {{ high_pressure_main }} of high pressure main or {{ low_pressure_main }} of low pressure main.

      - Refunds cannot add up to more than the original deposit.
      - They are payable once a year, at the company's review. They are also payable when a depositor reports that a qualified customer is getting service and the company confirms it.
      - If there are two or more depositors, each refund must be divided among them.
      - Refunds stop ten years after the extension is finished. The company keeps whatever is left of the deposit.

      **(c) Uneconomic extensions.** The company will not provide facilities under this section for an uneconomic extension, a temporary business or a business that may not last. An extension is uneconomic if the expected revenues make a reasonable return on the investment doubtful. In these cases, you or the subdivider may pay a further deposit, enough in the company's judgment to make the extension economic. This never takes away a customer's right to {{ high_pressure_main }} of high pressure main or {{ low_pressure_main }} of low pressure main.

      **(d) State rules.** These terms take the place of those in 83 Illinois Administrative Code, Part 500: subparagraph (c)(1)(B) of Section 500.310, and Section 500.320.
  - number: 22.2
    heading: Meters and service pipes
    text: |
      **(a) Meter.** If you apply in writing, the company will install the meter and all the connections it needs at no charge, subject to [Rule 2](rules/customer-facilities).

      **(b) Free service pipe.** The company will install new service pipe of up to 1 1/2 inches in diameter. It is free from the main to the curb line of the public street, highway, road or alley that your premises face and adjoin. From the curb line to the meter, placed under Rule 2, each customer gets a free length for each major use of gas:

      - **(i) Residential service.** You get {{ heating_allowance }} for gas space heating equipment, and {{ water_heater_allowance }} for a water heater.
      - **(ii) Non-residential service.** If your estimated use is 100 Mcf a year or less, you get the allowances in (i), up to {{ most_allowance }} in all. If it is more, the company sets the allowance by an economic analysis of the estimated revenue, the costs and all the conditions of service in each case.
      - **(iii) Seasonal, intermittent or standby service.** A place that will be occupied only seasonally or now and then gets half the allowance in (ii). Equipment meant only for standby or emergencies earns none.

      **(c) Extra pipe.** You pay, in advance, for installing any service pipe beyond the free part. The price per linear foot is the average cost of installing such pipe in the previous calendar year.

      **(d) Frozen ground.** If you need a new service installed while the ground is frozen, you must pay in advance for removing frost or other extra expense. You pay the estimated or the actual cost, whichever is less.

      **(e) Farm taps.** This covers taps on the transmission lines of Panhandle Eastern Pipe Line Company and Trunkline Gas Company. The company will put its regulators and meters at the tap location that you and the pipeline have agreed on. Panhandle will install and maintain the tap connection to either pipeline's line.

      If you bring your service pipe to within three feet of the meter outlet, the company will do the following at no cost to you:

      - connect to the pipeline's tap;
      - install and maintain the metering and regulating equipment; and
      - connect to your service pipe.

      If more pipe and materials are needed to reach your service, you pay the company's cost of labor and materials. Where the company judges it necessary, it will put up and maintain a fence at its own expense, to protect its equipment from your livestock or farm work.
  - number: 22.3
    heading: Higher service pressure
    text: |
      The standard service pressure is seven inches of water column. The company will give you a higher pressure on request if both of these are true:

      - High pressure gas is available at your premises, or can be made available under this rule.
      - Your present or planned equipment needs it to work properly.

      You and the company must then agree on a specific pressure, within what the applicable codes allow.
  - number: 22.4
    heading: Replacing service lines, yard lines and your own piping
    text: |
      - **(a) Service line.** A distribution line that carries gas from a common supply, the main, to your meter.
      - **(b) Primary fuel line, or yard line.** The piping that you own between the meter outlet and the outside wall of a home or commercial premises. It does not include your branch lines off it.
      - **(c) Customer-owned piping.** Your piping beyond the service line or yard line, which takes gas to your appliances.

      **(i) If a service line is replaced,** the company does it at no cost to you.

      **(ii) If a yard line is replaced,** the company replaces up to {{ yard_line_allowance }} at no cost to you. You get 1 more foot free for each Mcf by which your yearly gas load exceeds {{ base_load }}. You must pay for any more. The price per linear foot is the average cost of installing such pipe in the previous calendar year.

      **(iii) If your own fuel lines are replaced,** the company reconnects to your house piping at no cost, provided that the piping meets all applicable codes. If it does not, the company allows up to 20 feet of replacement at no cost. If more than 20 feet fails the codes, reconnecting is your job and at your expense.

      **(iv) Financing.** You may need financing for extra service line footage, for reconnecting piping, or for fixing unsafe equipment. If you ask, the company may finance up to {{ most_financed }} for up to 24 months, at add-on interest of {{ add_on_rate }} a year. Your credit must be approved.
notes:
  - kind: reading
    title: One allowance for a shared extension
    text: |
      Section 22.1(a) takes one allowance off the cost, then divides the deposit among the customers. It does not say that each of them earns an allowance, or how the deposit is divided. The calculator takes off one allowance and divides equally. The company's costs per foot are not printed.
  - kind: misprint
    title: “Or” for “of”
    text: |
      Section 22.1(b) prints “100 feet or low pressure system main”. We read “of”, as in (a) and (c).
  - kind: reading
    title: Seasonal homes
    text: |
      Section 22.2(b)(iii) halves the allowance in (ii), which is the non-residential one and borrows the figures in (i). It does not mention homes. The calculator halves the allowance for any place that you mark as seasonal, so ask the company about a seasonal home.
  - kind: reading
    title: Who installs a Trunkline tap
    text: |
      Section 22.2(e) has Panhandle install and maintain the tap even on Trunkline's line. We give it as printed.
  - kind: reading
    title: Add-on interest
    text: |
      The filed copy does not define add-on interest. We take it in its usual sense: interest on the whole amount for the whole term, added at the start. The calculator assumes equal monthly payments.

title: Excess flow valves
summary: You can ask the company to install a valve that interrupts the flow of gas, at your cost.
keywords: [EFV, safety valve, shutoff valve]
part: Rules and Regulations
order: 60
sheets:
  - {part: Rules and Regulations, issued: 2018-10-22, effective: 2018-11-01}
fees:
  valve:
    label: Excess flow valve installed at your request
    amount: Cost of installation
    note: The company may collect the estimated cost first.
sections:
  - heading: Asking for a valve
    text: |
      As the applicable law and rules provide, existing single-family, multi-family and commercial customers
      may ask for an excess flow valve (EFV) or equivalent equipment to interrupt the flow of gas. The company
      alone decides on the equipment.

      If you ask for it, you must repay the company's cost of installing it. The company may collect the
      estimated cost as a deposit before it starts work.

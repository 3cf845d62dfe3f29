title: Negotiated gas service
code: 691
summary: For businesses that can switch to another fuel and negotiate a gas rate with the company each month.
keywords: [negotiated rate, contract rate, alternate fuel, flex rate, dual fuel]
order: 90
sheets:
  - {number: 21}
  - {number: 22}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  only_for: customers who can use another fuel and have negotiated a rate
  conditions:
    - The company chooses to offer you this schedule.
    - You accept being curtailed before Schedule 650 customers.
base: [650, 630, 620, 692, 693]
without: [delivery, overrun, all_gas, all_adjustments]
charges:
  - id: contract_delivery
    kind: per-unit
    label: Gas and delivery at the contract rate
    group: gas
    formula: contract_rate
  - id: unauthorized
    kind: per-unit
    label: Unauthorized gas
    group: gas
    sheet: 22
    quantity: unauthorized_gas
    formula: unauthorized_gas_rate
    leaves_out: the charge for unauthorized gas
limits:
  - input: contract_rate
    floor: commodity_cost + least_margin
    ceiling: rate_of(delivery, all_gas)
  - {input: unauthorized_gas, ceiling: usage, reason: Unauthorized gas is part of your gas usage.}
figures:
  least_margin:
    label: Least margin over the commodity cost of gas
    value: $0.01/Ccf
fees:
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: May be added to the unpaid amount of a late bill.
sections:
  - heading: Applicability
    text: |
      The company may, if it chooses, offer this schedule to customers who are able to use another fuel. It lets the company compete with other fuels and with other sources of gas. The service is fully optional, which means that it can be interrupted. It is curtailed before service on [Schedule 650](schedules/650).

      The aim is to let the company sell gas at a negotiated rate when the rate that would otherwise apply is not competitive. The company will make every effort to recover as much as it can of its base margins and of the fixed parts of the [purchased gas adjustment](riders/pga-provision).
  - heading: Customer charge
    text: |
      For each meter, you pay the monthly customer charge of the schedule that you would otherwise be on. You pay it even if you use no gas.
  - heading: Negotiated rate
    text: |
      The company negotiates the rate with each customer, month by month. It may ask you for documents certifying that another supply is available for less than the tariff rate you would otherwise pay.

      - **Ceiling.** The charge cannot be more than under the sales schedule that you would otherwise be on.
      - **Floor.** It cannot be less than the commodity cost of gas plus {{ least_margin }}.
  - heading: Unaccounted-for gas
    text: |
      If gas that you own is delivered into the company's system for you, the amount you can take is reduced by a percentage for unaccounted-for gas. That is the company's own percentage for the latest 12 months that ended in June. The [transportation terms](rules/transportation) have a calculator for the same deduction.
  - heading: Payment
    text: |
      Each monthly bill is due on the day it is issued. Count 20 days from that date. If the bill is still unpaid when the next business day ends, the company may add {{ late_payment }} to the unpaid amount. See [billing](rules/billing) to work it out.
  - heading: Rate schedule subject to change
    text: |
      These rates, terms and conditions are subject to the company's [rules and regulations](rules/definitions), as filed with the Virginia State Corporation Commission and approved by it under the law.
  - heading: Unauthorized gas
    text: |
      The company can give you a half hour's notice that no gas is available under this schedule. If you keep using gas after that, you pay for all of it at the rate that the supplier charges the company for the unauthorized gas. This is on top of all other charges under this schedule.
notes:
  - kind: reading
    title: The contract rate includes the gas
    text: The floor is built on the cost of gas, and the ceiling is a sales rate. So we read the contract rate as covering both gas and delivery, and add no purchased gas adjustment. We take the ceiling as your regular schedule's delivery rate plus its purchased gas adjustment. The calculator prices one meter.
  - kind: reading
    title: No infrastructure or weather adjustment
    text: Neither the [infrastructure adjustment](riders/irra) nor the [weather adjustment](riders/wna) lists Schedule 691, and sheet 28.2 shows no infrastructure charge for it. We add neither, whatever your regular schedule is.
  - kind: conflict
    title: The floor and unaccounted-for gas
    text: Sheet 28.2 says that the minimum charge is adjusted for unaccounted-for gas, without saying how. Sheet 21 adjusts only the volume of gas that you own. The tariff prints neither the commodity cost nor the percentage, so the calculator asks for the cost with that adjustment already made.
  - kind: misprint
    title: Two slips on sheet 21
    text: The filed copy shows the floor's margin as "1ϕ". We read one cent, as sheet 28.2 confirms. It also says that the schedule is meant to meet alternate fuel or gas-to-gas "consumption". We read "competition".

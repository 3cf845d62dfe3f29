title: Optional gas service
code: 650
summary: For large businesses that pay a lower rate and agree that their gas can be interrupted at peak times.
keywords: [interruptible, interruption, off-peak, overrun penalty, asphalt plant, grain drying, irrigation]
order: 50
sheets:
  - {number: 13}
  - {number: 14}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  annual_usage:
    above: 100,000 Ccf
    unless: you use more than 1,000 Ccf a day in off-peak periods
  conditions:
    - You sign a contract that lets the company interrupt your gas, on a half hour's notice.
    - Your premises are next to a main with enough spare capacity.
    - The company agrees to serve you, and has the gas and the capacity to deliver it. It recommends standby equipment and another fuel.
    - You do not resell the gas.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $326.46/month
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: $0.0513/Ccf
  - id: overrun
    kind: per-unit
    label: Overrun penalty
    sheet: 14
    quantity: overrun_gas
    rate: $1.50/Ccf
limits:
  - {input: overrun_gas, ceiling: usage, reason: Overrun gas is part of your gas usage.}
leaves_out:
  - any taxes, which the tariff does not list
fees:
  activation:
    label: Activation charge
    amount: $40.00
    note: When you apply to start service.
  late_payment:
    label: Late payment charge
    amount: 1.5%
    note: May be added each month to the unpaid amount of a late bill.
sections:
  - heading: Applicability
    text: |
      The company offers this schedule at its option, as far as it has the gas and the capacity to deliver it. It is for large commercial and industrial customers who meet all of these points:

      - **(1)** You use more than 100,000 Ccf a year, or more than 1,000 Ccf a day in off-peak periods.
      - **(2)** Your premises are next to a company main that can carry what you expect to need, on top of what its present customers need.
      - **(3)** Your contract lets the company stop deliveries for a time when demand peaks.
      - **(4)** The company recommends that you have and keep up adequate standby equipment and a supply of another fuel.

      You need not meet that last point if you will use gas only in off-peak periods. Asphalt plants, power plants, grain dryers and farm irrigation systems are some examples. The company still recommends standby equipment and another fuel for everyone on this schedule.

      You may not resell the gas.
  - heading: Character of service
    text: |
      You get natural gas of about 1,000 Btu per cubic foot, at one delivery point and through one meter. It comes at the pressure of the local distribution system, or at a higher pressure that you and the company agree on.

      The gas available at any moment is whatever the company has left after meeting the needs of its firm customers.
  - heading: Customer charge and monthly rate
    text: |
      You pay {{ customer }} even if you use no gas, and {{ delivery }} for all the gas you use. The [infrastructure adjustment (IRRA)](riders/irra) is added.
  - heading: Activation charge
    text: |
      When you apply to start service, you pay {{ activation }} to cover the cost of turning it on.
  - heading: Payment
    text: |
      Each monthly bill is due on the day it is issued. Count 20 days from that date. If the bill is still unpaid when the next business day ends, the company may add {{ late_payment }} a month to the unpaid amount. See [billing](rules/billing) to work it out.
  - heading: Interruption and curtailment
    text: |
      The company may stop or reduce your gas at any time, on a half hour's notice, if it judges that it must do so to keep supplying its firm customers. It will try to warn you in advance. You must cut your use when it asks, and by as much as it asks.

      Cuts may differ between customers from one time to the next. Over any 12 months in a row, they must be shared as equally as is practical.

      Gas that you take beyond the amount allowed in the curtailment notice is **overrun gas**. You pay a penalty of {{ overrun }} on it, on top of all other charges. For good cause, the company may waive any part of the penalty, as long as it does not discriminate.
  - heading: Purchased gas adjustment
    text: |
      Your bill is adjusted as the company's cost of gas changes, under the [provision](riders/pga-provision) that the Virginia State Corporation Commission approved. See the [current rates](riders/pga).

      If you come back from [transportation service](schedules/650-transport), the actual cost adjustment does not apply to you for 12 months in a row.
  - heading: Service regulations
    text: |
      The company's [general rules and regulations](rules/definitions) govern this service. Anyone can read them at any company office during business hours.
  - heading: Transportation service
    text: |
      You may be able to buy your own gas and have the company carry it. See [Schedule 650 transportation](schedules/650-transport) for who qualifies and the rules on switching.
  - heading: Overrun penalty
    text: |
      Gas taken beyond what the curtailment notice allows is also called **unauthorized gas**, and you must pay the penalty of {{ overrun }} on it. The company credits all it collects in overrun penalties to the [purchased gas adjustment](riders/pga-provision).
notes:
  - kind: reading
    title: The overrun penalty is printed twice
    text: Sheet 14 sets a penalty for "overrun gas" and, after the transportation clauses, the same penalty for "unauthorized gas". Both terms have the same definition. We read them as one penalty and bill it once.
  - kind: reading
    title: Standby fuel
    text: Point (4) is worded as a recommendation, but the next sentence calls it a requirement and excuses off-peak users from it. We keep both statements, and do not treat standby fuel as a condition of this schedule.

title: Limiting and curtailing gas service
summary: Who is cut back first when gas or capacity runs short, emergency gas, and the penalty for taking too much.
keywords: [curtailment, shortage, priority, overrun penalty, unauthorized gas, emergency gas, plant protection]
part: General provisions
order: 200
sheets:
  - {number: 52, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 52A, issued: 2018-10-22, effective: 2018-11-01}
figures:
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
sections:
  - heading: Supply, capacity and pressure curtailments
    text: |
      Extreme weather, operating conditions, limits on supply and capacity, or firm customers' demand may
      lower pressure or otherwise affect interruptible service. The company will then curtail interruptible
      customers in the affected areas until things improve. It will affect as few of them as is practicable,
      while keeping service reliable on its other schedules.

      In the unlikely event that more is needed, it will curtail further, again affecting as few customers as
      is practicable. It will weigh:

      - contribution to its margin;
      - what the gas is used for;
      - the effect on the local economy; and
      - the commission's rules, regulations and orders, and Tennessee law.

      Public housing authorities and residential customers have the highest priority. Next come public schools
      and hospitals with firm service.
  - heading: Emergency service
    text: |
      The company will make every reasonable effort to deliver plant protection gas to:

      - industrial and commercial customers without enough standby fuel systems to prevent damage to
        facilities or danger to people; and
      - customers who cannot keep running on their standby or alternate energy because of a real emergency,
        existing or threatened.

      That includes gas to protect material in process that would otherwise be destroyed, or to keep a plant
      producing.

      Emergency service is at the company's discretion. It creates no duty, now or later, to provide it
      temporarily or on a continuing basis. It must be arranged in advance with the company's authorized
      staff, and can be curtailed or interrupted whenever the company thinks it necessary.
  - heading: Economic curtailment
    text: |
      Interruptible sales may be curtailed if the interruptible [gas cost rate](riders/pga) is below current
      costs, so that continuing them could harm firm sales customers.
  - heading: Limits on firm service
    text: |
      Contracts always limit the yearly, monthly and daily firm gas of large commercial and industrial
      customers. The company may change those amounts as supply conditions or your pattern of use warrant. Gas
      that you take beyond them, without its advance written approval, is subject to the penalty below.
  - heading: Unauthorized overrun penalty
    text: |
      Unauthorized overrun is gas that you take:

      - beyond your contract entitlements, at any time; or
      - beyond your entitlement in a curtailment or daily balancing period that affects you, without the
        company's advance written approval.

      For it you pay the greater of **(1)** {{ overrun_floor }} or **(2)** the average daily index price on
      the curtailment or daily balancing days, plus {{ overrun_adder }}. You also pay all pipeline and
      supplier penalties or charges caused by your not obeying a curtailment order. This is on top of every
      other charge under your schedule.

      Paying gives you no right to take overrun gas. The company, and any other customer, keep their other
      remedies against you for not meeting these obligations. Overrun payments go into the
      [actual cost adjustment](riders/pga-provision#section-iii-c), consistent with TPUC Administrative Rule
      1220-4-7.
notes:
  - kind: reading
    title: Penalties on top
    text: |
      The wording could attach pipeline and supplier penalties to the index price alone. We read them as due
      on top of either price.
calculators:
  - id: overrun
    kind: worksheet
    title: Unauthorized overrun penalty
    text: |
      The answer is before taxes, and on top of your usual charges for the gas.
    inputs:
      volume:
        label: Overrun gas
        type: quantity
        unit: Dth
      index:
        label: Average daily index price
        type: price
        unit: Dth
        help: On the days of the order. Ask the company.
      penalties:
        label: Pipeline and supplier penalties
        type: money
        help: Ask the company. Enter 0 if there are none.
    steps:
      - id: price
        label: Price of overrun gas
        unit: $/Dth
        formula: max(overrun_floor, index + overrun_adder)
      - id: charge
        label: Charge for the gas
        unit: $
        formula: volume * price
      - id: owed
        label: Total to pay
        unit: $
        formula: charge + penalties

title: Meter tests and billing corrections
summary: How to have your meter tested, and how bills are corrected for a fast, slow or stopped meter or another error.
keywords: [meter test, fast meter, slow meter, overcharge, undercharge, billing error, back bill, meter access]
part: Rules and Regulations
order: 80
sheets:
  - {part: Rules and Regulations, issued: 2018-10-22}
  - {part: Rules and Regulations, number: 5, revision: 3, issued: 2018-10-22, effective: 2018-11-01}
figures:
  tolerance: {label: Meter error above which bills are adjusted, value: 2%}
fees:
  meter_test:
    label: Meter test at your request
    amount: Cost of the test
    note: Only if the error is under 2% and the meter was already tested at your request in the past five years.
sections:
  - heading: Asking for a test
    text: |
      You can ask for a test at any time. The company will test your meter within five days of getting your
      request, if you agree to accept the result as the basis for settling your account.

      If the meter's average error is under 2%, you pay for the test. But it is free if the meter has not been
      tested at your request in the past five years. The company may test any of its meters at any time, at
      its own expense.

      If a test by the company or the commission finds an error of more than {{ tolerance }}, your bills are adjusted as
      below.
  - heading: Fast meters
    text: |
      If the meter is more than {{ tolerance }} fast, the company must refund what you overpaid for the wrongly metered
      gas. The refund goes back to the last test, but no more than six months. None of the minimum service
      charge is refunded.
  - heading: Slow meters
    text: |
      If the meter is more than {{ tolerance }} slow, the company may charge you for the wrongly metered gas. The charge
      goes back to the last test, but no more than six months.
  - heading: Meters that do not register
    text: |
      The company will estimate the gas that you used and charge for it. It averages what the meter recorded
      in similar periods and conditions, before or after, or in the same periods of earlier years.
  - heading: Other overcharges
    text: |
      If you were overcharged because of a wrong meter reading, a misapplied rate schedule, a wrongly
      connected meter or a similar reason, the amount must be adjusted, refunded or credited to you.
  - heading: Other undercharges
    text: |
      If you were undercharged for any of those reasons, the company may bill you for the amount.
  - heading: The company's rights
    text: |
      Its authorized employees may at any time enter premises that have gas. They may do so to examine the
      service in general; to read, inspect, test, repair, replace or remove the meter or other company
      equipment; or for anything else needed to protect the company.

      The company may remove the meter, cut off the service line and stop service if someone willfully,
      intentionally or needlessly damages or interferes with the meter, or with a connection to the house
      lines or services.
notes:
  - kind: reading
    title: An error of exactly 2%
    text: |
      The tariff charges for a test when the error is under 2%, and adjusts bills when it is over 2%. It
      provides for neither at exactly 2%.
  - kind: reading
    title: Interfering with a connection
    text: |
      The last sentence of the rule could be read to cover making any connection to the house lines. We read
      it as covering damage to or interference with such a connection.
  - kind: reading
    title: Working out a correction
    text: |
      The tariff gives no formula. We take a meter's error as a share of the gas that really passed through
      it, so a meter that is 4% fast shows 104 therms for every 100. We price that gas at the average rate on
      the bills being corrected.
calculators:
  - id: correction
    kind: worksheet
    title: Correction for a fast or slow meter
    text: |
      An estimate. A negative answer is a refund to you. A positive one is what the company may charge.
    inputs:
      direction:
        label: Test result
        type: choice
        choices: {fast: The meter is fast, slow: The meter is slow}
        default: fast
      error:
        label: Meter's error
        type: percent
        help: From the test report.
        max: 99
      charges:
        label: Amount billed for metered gas
        type: money
        help: Since the last test, but for six months at most. Leave out customer and demand charges.
    steps:
      - id: correct
        label: Amount with a true meter
        unit: $
        formula: if(direction == 'fast', charges / (1 + error), charges / (1 - error))
      - id: correction
        label: Correction to your bills
        unit: $
        formula: if(error > tolerance, correct - charges, 0)

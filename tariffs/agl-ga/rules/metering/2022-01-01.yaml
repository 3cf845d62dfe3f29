title: Meters and meter tests
code: Rule 9
summary: How meters are tested, who pays for a test that you ask for, and how bills are corrected when a meter is wrong.
keywords: [meter test, fast meter, slow meter, meter error, broken meter, high bill, excess flow valve, EFV]
part: Rules and regulations
order: 109
sheets:
  - {part: Rules and Regulations}
figures:
  test_tolerance: {label: Error allowed in a test that you ask for, value: 3%}
fees:
  meter_test:
    label: Meter test at your request
    amount: Cost of the test
    note: Free if the meter is off by more than {{ test_tolerance }}.
  excess_flow_valve:
    label: Excess flow valve at your request
    amount: Cost of installing it
  alternative_meter:
    label: Alternative metering device at a pooler's request
    amount: Total cost of installing it
    note: Paid by the pooler.
sections:
  - heading: Your meter
    text: |
      The company gives you the metering equipment that it judges right for your service.

      If a pooler asks, the company may choose to install other metering devices. They must be ones that it
      has approved for its system, and the pooler must pay the whole cost of installing them.
  - heading: Regulators and excess flow valves
    text: |
      The company may supply and install whatever regulating and flow control equipment it thinks best for you
      and for its system as a whole.

      As the law provides, you may ask the company to install an excess flow valve (EFV) to interrupt the flow
      of gas, or equipment that it decides, in its sole discretion, is equivalent. This is open to existing
      single-family homes, multifamily residences and commercial customers that use no more than 1,000
      standard cubic feet an hour per service line. If it is installed at your request, you must repay the
      company the cost of installing it.
  - heading: Routine tests
    text: |
      Every meter must be tested, free to you, before it is installed and from time to time afterward. The
      company picks intervals that it thinks reasonable, subject to the commission's direction. A meter counts
      as commercially accurate if it measures within 2% of the gas that passes through it.

      After each test the meter is sealed. No one may break the seal without the company's express authority.
  - heading: Tests that you ask for
    text: |
      If you ask in writing, the company will test your metering equipment for accuracy.

      1. It uses the methods on file with the commission. If you ask, you can be there for the test.
      2. If the meter is accurate to within {{ test_tolerance }}, you pay for the test.
      3. If it is off by more than {{ test_tolerance }}, the test is free.
      4. If it is more than {{ test_tolerance }} fast or slow, the company must rework your bills month by
         month with the corrected volumes. It goes back for as long as the meter was wrong, up to six months,
         and credits or debits your account to match.
      5. Gas that is lost or leaks from your installation counts as gas you used.
  - heading: If the meter stops
    text: |
      If a meter stops or does not register properly, you are billed for an estimate of what you used in that
      time. The estimate rests on your metered use in a similar period of like use, or on check meter readings
      if there are accurate ones.
calculators:
  - id: meter_error
    kind: worksheet
    title: Correct the volume for a wrong meter
    text: |
      The tariff prints no formula for this. We measure the error against the gas that really passed through the
      meter, as the routine test does. A negative answer is gas that comes off your bills.
    inputs:
      metered:
        label: Gas metered while the meter was wrong
        type: quantity
        unit: therm
        help: Add up your bills for that time, for no more than six months.
      direction:
        label: Result of the test
        type: choice
        choices: {fast: Fast (read too much), slow: Slow (read too little)}
      error: {label: Size of the error, type: percent, max: 99, help: From the test report.}
    steps:
      - id: corrected
        label: Volume to be billed
        unit: therm
        formula: if(error > test_tolerance, metered / if(direction == 'fast', 1 + error, 1 - error), metered)
        round: 1
      - {id: change, label: Change in billed volume, unit: therm, formula: corrected - metered}

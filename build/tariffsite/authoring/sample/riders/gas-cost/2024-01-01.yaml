# A SAMPLE rider, with made-up rates. A rider adds charges to schedules.

title: Purchased gas adjustment
code: PGA
summary: The cost of the gas itself, which the company passes on to you.
keywords: [gas cost, price of gas]
sheets:
  - number: 20
    revision: 0
    issued: 2023-12-01
    effective: 2024-01-01

# The ids of the schedules that pay it, or [all].
schedules: [rs]

charges:
  - id: gas
    kind: per-unit
    label: Purchased gas
    # Where it goes on the bill: delivery, gas, adjustments or taxes.
    group: gas
    # The bill has one line, at the sum of these parts.
    parts:
      - label: Current cost of gas
        rate: $0.5200/Ccf
      - label: Pipeline refund
        rate: ($0.0150)/Ccf
        # Its last day. Later bills leave it out.
        until: 2024-12-31

sections:
  - heading: How it applies
    text: |
      You pay this rate on every Ccf that you use.

# Bills that you have worked out from the filed sheets, without this program.
# `tariffcalc check` prices each one, and reports a difference of even a cent.
# Every priced schedule needs one. The first is the example on its page.

bills:
  - schedule: rs
    date: 2024-01-01
    inputs: {usage: 80}
    total: $74.90
    working: 12.00 + 15.00 (50 x 0.30) + 7.50 (30 x 0.25) + 40.40 (80 x 0.505)
  - schedule: rs
    date: 2024-01-01
    inputs: {usage: 80, city: millport}
    total: $77.15
    working: 74.90 + 2.25 (3% of 74.90)

# A SAMPLE rate schedule, with made-up rates.
#
# The folder's name (rs) is the schedule's id. The file's name is the day on
# which it took effect. Once it is published, leave it as it is. For new rates,
# `tariffcalc revise` makes the next file beside it.

title: Residential service
code: RS
summary: For homes that use gas for heating, cooking or hot water.
# Other words that should find this page in search.
keywords: [home, house]

# The filed sheets, as their headers read. Revision 0 is an original sheet.
# Leave out whatever you do not know.
sheets:
  - number: 5
    revision: 0
    issued: 2023-12-01
    effective: 2024-01-01

# The unit that the delivery rate is printed in: Ccf, Mcf, therm or Dth.
unit: Ccf

eligibility:
  customers: [residential]
  conditions:
    - You do not resell the gas.

# Each charge is a line of the bill. Type each rate as the sheet prints it,
# with $ or ¢ and its unit. A credit goes in brackets: ($0.0150)/Ccf.
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $12.00/month
  - id: delivery
    kind: blocks
    label: Delivery
    blocks:
      - first: 50 Ccf
        rate: $0.3000/Ccf
      - over: 50 Ccf
        rate: $0.2500/Ccf
  - id: franchise
    kind: percent
    label: Millport franchise fee
    group: taxes
    rate: 3%
    # Charged only for this answer to the `city` question in book.yaml.
    when: {city: millport}

# The terms. {{ customer }} shows the rate of the charge with that id, so that
# the text can never disagree with the bill.
sections:
  - heading: Minimum bill
    text: |
      You pay {{ customer }} even if you use no gas.
  - heading: Cost of gas
    text: |
      The [cost of gas](riders/gas-cost) is added to every bill.

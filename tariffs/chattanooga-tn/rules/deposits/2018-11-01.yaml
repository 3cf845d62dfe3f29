title: Security deposits
summary: Who must pay a deposit, how large it can be, the interest that it earns and when you get it back.
keywords: [deposit, security deposit, deposit refund, deposit interest, letter of credit, credit check]
part: Rules and Regulations
order: 90
sheets:
  - {part: Rules and Regulations, number: 5, revision: 3, issued: 2018-10-22, effective: 2018-11-01}
  - {part: Rules and Regulations, issued: 2018-10-22, effective: 2018-11-01}
figures:
  interest_rate: {label: Yearly interest on a deposit, value: 6%}
sections:
  - heading: Residential customers
    text: |
      You must pay a deposit before service starts if your credit history shows that one is needed. Otherwise
      you pay none.
  - heading: Commercial and industrial customers
    text: |
      You must always give security before service starts. You may choose:

      - an adequate cash deposit;
      - a letter of credit;
      - an indemnity bond; or
      - a letter of guarantee from a financially acceptable parent company.
  - heading: Size of the deposit
    text: |
      The company may ask for up to the highest charge for two billing periods in a row.
  - heading: Interest and refund
    text: |
      A deposit earns {{ interest_rate }} a year, until your service ends. It is refunded only when you end
      your service.
notes:
  - kind: reading
    title: An empty continuation
    text: |
      The sheet after sheet 5 opens with a heading that continues this rule, but the filed copy has no text
      under it.
  - kind: reading
    title: Simple interest
    text: |
      The tariff does not say whether interest compounds. The calculator uses simple interest, by whole
      months.
calculators:
  - id: interest
    kind: worksheet
    title: Interest on a deposit
    text: |
      An estimate, using simple interest.
    inputs:
      deposit:
        label: Amount of the deposit
        type: money
      months_held:
        label: Number of months held
        type: count
        help: Count only until your service ended.
        max: 1200
    steps:
      - id: interest
        label: Interest earned
        unit: $
        formula: deposit * interest_rate * months_held / 12

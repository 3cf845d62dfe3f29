title: Level payment plan
code: Rule 10
summary: If your bills swing widely over the year, the company will offer to even them out into monthly installments.
keywords: [budget billing, budget payment plan, levelized billing, equal payments, average billing]
part: Bills and payment
order: 100
sheets: [{number: 34}]
sections:
  - heading: Who is offered the plan
    text: |
      The way you use gas may make your bills vary substantially over a year, or be likely to. If so, the company will offer you a plan that evens out your payments into monthly installments. This goes for applicants as well as customers.
  - heading: If you do not keep up
    text: |
      The company may end your plan if you do not make the payments that it requires.
notes:
  - kind: reading
    title: Why there is no calculator
    text: |
      The filed copy does not say how an installment is worked out, reviewed or settled. Ask the company for your amount.
  - kind: conflict
    title: Two names for one plan
    text: |
      The table of contents calls this rule “Budget Payment Plans”, and its own heading is “Level Payment Plan”. We read them as the same plan.

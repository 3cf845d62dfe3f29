title: Curtailment of gas service
code: Rule 7
summary: Whose gas is cut back first when there is not enough to go around. Homes come last.
keywords: [curtailment, priority, gas shortage, rationing, human needs, AFC]
part: General rules and regulations
order: 70
sheets:
  - {number: 46}
sections:
  - number: 7(a)
    heading: When service is curtailed
    text: |
      Service under any schedule can be curtailed if emergency needs or pipeline supplier cuts leave the company without enough gas to meet its customers' demand.

      As far as conditions make it practical, cuts start with Priority 7 and work back to Priority 1. Within a priority class or subclass that is being cut, all customers must be cut equally, as far as is practical.

      A customer's firm requirements must be treated separately when these priorities are applied.
  - heading: Priorities for firm service
    text: |
      | Priority | Gas needed for |
      |---|---|
      | 1 (cut last) | Residential service, and human needs where no other fuel can be used |
      | 2 | Customers who need under 1,500 Mcf in their peak month and cannot use another fuel |
      | 3 | Customers who need over 1,500 Mcf in their peak month and cannot use another fuel |
      | 4 | Generating electricity for essential human needs, where no other fuel or source of electricity is available |
      | 5 | Human needs where another fuel can be used |
      | 6 | Customers who can use another fuel and fit no other priority |
      | 7 (cut first) | Boiler fuel |

      The tariff calls being able to use another fuel "alternate fuel capability", or AFC.
notes:
  - kind: misprint
    title: An incomplete sentence
    text: |
      The last sentence of section 7(a) starts with "If a customer's firm requirements" and never finishes its condition. Words seem to be missing. We restate what is left; it may be meant for a customer whose needs fall under more than one priority.
  - kind: reading
    title: Exactly 1,500 Mcf
    text: |
      Priority 2 is under 1,500 Mcf and Priority 3 is over it. The tariff does not place a customer at exactly that figure.

title: Where the rules apply
summary: The Rules and Regulations cover Chattanooga Gas customers in Hamilton and Bradley counties.
keywords: [service area, territory, rules and regulations, terms of service]
part: Rules and Regulations
order: 10
sheets:
  - {part: Rules and Regulations, number: 1, issued: 2018-10-22, effective: 2018-11-01}
sections:
  - heading: Applicability
    text: |
      The Rules and Regulations (TPUC No. 2) apply to the customers of Chattanooga Gas Company in the parts of
      Bradley and Hamilton counties, Tennessee, that it is certified to serve.

      They cover:

      - [definitions](rules/definitions) and [applying for service](rules/application);
      - [extensions](rules/extensions), [service lines](rules/service-lines),
        [excess flow valves](rules/excess-flow-valves) and [equipment](rules/equipment);
      - [meter tests](rules/meter-tests), [deposits](rules/deposits), [bills](rules/billing) and
        [ending service](rules/disconnection); and
      - [miscellaneous regulations](rules/miscellaneous) and [service charges](rules/service-charges).

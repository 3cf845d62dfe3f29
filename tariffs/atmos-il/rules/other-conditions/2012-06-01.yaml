title: Other conditions of service
code: Rule 24
summary: Service is not guaranteed to be unbroken, and you may not resell the gas.
keywords: [outage, resale, resell gas, continuity of service]
part: General
order: 15
sheets: [{number: 54}]
sections:
  - number: 24.1
    heading: Continuous service
    text: |
      The company must try to keep your gas flowing, but it does not guarantee that service will never be interrupted.
  - number: 24.2
    heading: One location, and no resale
    text: |
      You must use the gas that you buy from the company at a single location. You must not resell it.

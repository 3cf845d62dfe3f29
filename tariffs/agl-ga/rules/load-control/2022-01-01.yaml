title: Load control
code: Section 4
summary: When the company may cut back gas service, firm or interruptible, and what notice it gives.
keywords: [curtailment, gas shortage, rationing, essential human needs]
part: Terms of service
order: 4
sheets:
  - {part: Terms of Service}
sections:
  - number: 4.1
    heading: All service
    text: |
      Sections 4.1.1 and 4.1.2 apply to every kind of service.
  - number: 4.1.1
    heading: When any service may be curtailed
    text: |
      The company may curtail all or part of any gas service, whether it is firm, interruptible or of another
      kind. It may do so at any time, as often and in whatever way it chooses, when it judges this necessary
      because of [force majeure](rules/force-majeure) or in order to:

      - **(a)** protect essential human needs, such as homes, hospitals, residential institutions and schools;
      - **(b)** carry out a curtailment or load control plan that has been ordered, or allowed to take effect,
        by the commission or by another government body or agency with jurisdiction over the company; or
      - **(c)** protect its system.
  - number: 4.1.2
    heading: Notice, and what happens if you do not comply
    text: |
      The company gives notice of a curtailment as the tariff requires for your service. Where the tariff is
      silent, the notice must be reasonable in the circumstances.

      If you do not obey a curtailment notice or order that cuts your hourly or daily use, the company has the
      options, and you have the duties and liabilities, that the relevant parts of the tariff lay down.
  - number: 4.2
    heading: Interruptible service only
    text: |
      Interruptible service, under any schedule or contract, can be curtailed for two more reasons besides
      those in 4.1.1. The company may curtail all or part of it, at any time, when it judges this necessary
      to:

      - meet the firm needs of any of its customers; or
      - keep suitable levels of gas in storage.

      Keeping suitable levels covers all the gas that the company needs to put into, or take out of,
      underground storage and liquefaction facilities, whether they are its own or its interstate pipelines'.
      That includes cushion gas, and the fuel used in those facilities for compression, injection, withdrawal,
      transportation, liquefaction and vaporization.

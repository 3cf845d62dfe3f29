title: Choosing a rate schedule
code: Rule 4
summary: You choose your rate schedule. The company will explain the options, but does not refund the difference if another was cheaper.
keywords: [election of rate schedules, change rate, switch schedule, best rate, optional rates]
part: Rules and regulations
order: 104
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: You choose
    text: |
      When you apply, you must pick the rate schedule that you think best fits your needs.

      Some types of service have optional rates, which the tariff sets out with their conditions. If you ask,
      the company will explain the ones open to you. The choice is still yours.
  - heading: Changing schedules
    text: |
      If you tell the company in writing of a material change in your installation or load, and ask for its
      help, it will help you decide whether to change rates. It need not make more than one such change in any
      12 months.
  - heading: No refund for a costlier choice
    text: |
      The company does not have to tell you which schedule is best for you. Nor does it have to refund the
      difference between what you were charged on the schedule you chose and the charges on another.

title: General rules
code: Rule 1
summary: Who is bound by the tariff, when the company may charge less than its rates, and how long a service contract runs.
keywords: [contract term, maximum rates, discounted rate, assign a contract, previous tenant's bill]
part: Rules and regulations
order: 101
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: What governs your service
    text: |
      The company serves you under its tariff as filed with the commission and in force at the time. The
      tariff includes the terms of service, the rate schedules, and these rules and regulations. The rules
      apply to all service, but where a rate schedule or written contract conflicts with them, the schedule or
      contract wins. You can get the current tariff at the company's offices.

      If you accept gas service, you are bound by the tariff, these rules included. That is so whether you get
      it straight from the company or from a pooler or marketer over the company's facilities, and whether or
      not you formally applied.
  - heading: Rates are maximums
    text: |
      Every rate in the company's schedules and contracts is a ceiling. The company may charge less when it
      reasonably judges that this is needed to keep an existing level of gas service, or for new gas service,
      over its facilities.

      - The lower rate must not be below the company's marginal cost of that service.
      - The company need not offer it to anyone else, unless it reasonably judges that the same need exists
        there.
      - The company must file all such rates with the commission.
  - heading: When a contract starts and how long it runs
    text: |
      Unless your rate schedule or contract says otherwise:

      - An agreement starts on the day when the company has finished the facilities to serve you and is ready
        to give the service you asked for.
      - It runs for one year, and renews a year at a time.
      - To stop it from renewing, either side gives the other written notice at least 30 days before the
        current term ends.
  - heading: No assigning, reselling or extending service
    text: |
      Your contract is yours alone. You may not assign it unless the company agrees in writing.

      A retail customer must not resell gas, except as [section 3.6](rules/general-terms#section-3-6) of the
      general terms allows.

      You must not run your service from one location to another across a right-of-way, a public street, road
      or alley, or someone else's property.
  - heading: Changes to the rules
    text: |
      With the commission's approval, the company may change these rules or add new ones at any time.
  - heading: Who can be the customer
    text: |
      To be the company's customer at a premises, you must be a
      [party in possession](rules/rule-definitions#section-6) of it.

      Putting the account in another name, or trying to, does not get around overdue gas bills at a premises
      if the party in possession is substantially the same. The debt stands, and so do the options, rights and
      privileges that these rules give the company because of it.

title: Ending or shutting off service
summary: How you can end service, when the company may shut it off, and the days on which it may not.
keywords: [shut off, shutoff, disconnect, termination, cancel service, stop service, cold weather rule, freezing]
part: Rules and Regulations
order: 110
sheets:
  - {part: Rules and Regulations, issued: 2018-10-22, effective: 2018-11-01}
  - {part: Rules and Regulations, issued: 2018-10-22, effective: 2018-11-01}
sections:
  - number: 1
    heading: If you end service
    text: |
      Unless something else provides otherwise, you may end service at any time by
      [giving the company notice](rules/equipment#notice-to-stop-service).

      A non-residential customer that has stopped operating and dismantled its plant may end service at any
      time by written notice. That holds whatever TPUC Gas Tariff No. 1, a gas sale agreement or a special
      contract says. It frees you from any minimum charge that would have come due had service continued.
  - number: 2
    heading: If the company ends service
    text: |
      The company may refuse or shut off service for any reason below. It must first meet the notice
      requirements, unless the reason says otherwise.

      **Without notice:**

      - **a.** It finds a hazardous condition.
      - **b.** You use equipment in a way that harms its equipment or its service to others.
      - **c.** There is evidence of tampering with equipment that it supplied and owns.
      - **d.** There is evidence of unauthorized use.
      - **e.** You do not obey a curtailment order.

      **With notice:**

      - **f.** You break or do not follow its rules, as filed with and approved by the commission.
      - **g.** You do not meet your contract obligations for service or facilities that the commission
        regulates.
      - **h.** You do not give it reasonable access to its equipment.
      - **i.** You do not pay a delinquent account.
      - **j.** You do not provide a deposit that Rule 1220-4-5.14 authorizes.
      - **k.** It has reasonable evidence that you, or an occupant or guest at your premises, is or may be a
        danger to its staff or agents who might be sent there on duty. That includes, among other things,
        direct or implied threats against the company, its staff or its agents.

      **When it must not shut you off.** Except for reasons a to d, there can be no shutoff:

      - on a day when the company is not available to the public to reconnect service, or on the day before
        one; or
      - in the 24 hours from 8:00 a.m. on the planned shutoff date, if the National Weather Service forecasts
        a low of 32 degrees Fahrenheit or below.

      The company may not end your service without reasonable advance notice, where notice is required, and a
      reasonable chance for you to dispute its reasons. A [medical emergency](rules/miscellaneous#section-11)
      can postpone a residential shutoff.
  - number: 3
    heading: Fraud
    text: |
      It is unlawful to get or try to get gas service by any fraudulent scheme, device or method, meaning to
      avoid its lawful price. It is also unlawful to cause or help someone else to avoid paying, whether by
      making several applications at one address or in any other way.
  - number: 4
    heading: What you still owe
    text: |
      Whoever ends the service, you must still pay for service up to the date that it ends.
notes:
  - kind: reading
    title: Days without shutoffs
    text: |
      The sheet bars a shutoff "on the day or a date preceding" days when reconnection is unavailable. We read
      that as covering both the closed day and the day before it.

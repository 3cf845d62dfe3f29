title: Disconnection
code: Rule 11
summary: When the company may shut off your gas, the notice you get, and your protections in freezing weather or serious illness.
keywords:
  [shut off, shutoff notice, disconnect, discontinuance of service, termination, cold weather rule, medical certificate, third party notice]
part: Stopping and restoring service
order: 110
sheets: [{number: 35}, {number: 36}, {number: 37}]
sections:
  - heading: Reasons for a shutoff
    text: |
      The company may shut off your gas if you fail to:

      - **(1)** make or increase a deposit under [Rule 5](rules/deposits);
      - **(2)** pay a past due bill that you owe it for the same class of service, at this address or another;
      - **(3)** obey a ruling of the commission;
      - **(4)** pay as a deferred payment agreement requires;
      - **(5)** follow a company rule filed with the commission, where the tariff allows a shutoff for breaking it; or
      - **(6)** let its representatives reach the meter, once you have had estimated bills for four billing periods in a row and it has then asked in writing for access.
  - heading: Notice
    text: |
      The company must first mail or deliver a written shutoff notice, separately from any bill. It must then wait at least five days after delivery, or eight days after mailing.

      If you ask in writing, it must also mail a copy to someone else whom you name.

      A notice stays good for two periods of 20 days in a row. That holds only if, in each period, the company visits your premises or billing address or reaches you by telephone. If it has not shut off your gas by the end of the second period, it needs a new notice. It will again wait at least five days after delivery, or eight after mailing.

      The company will not make a practice of sending more than two shutoff notices in a row for past due bills without trying to collect from you.
  - heading: On the day
    text: |
      The company will try to tell you that it is shutting off your gas, by directing the employee who does it to contact you at the time. If it visits and cannot shut off the gas, it must try to leave a notice at the premises or billing address. The notice says that it tried, and that your gas can still be shut off.

      It will not shut off gas at the meter after 2:00 p.m. unless it is ready to reconnect you that day for the [standard charge](rules/reconnection). It will not shut off gas on a holiday or a weekend day unless it is ready to reconnect you that same day.
  - heading: Payment agreements and disputes
    text: |
      Your gas will not be shut off, and will be turned back on if it has been:

      - when you have made, renegotiated or been reinstated on a deferred payment agreement under [Rule 9](rules/deferred-payment), and have not defaulted on it; or
      - when the reason for the shutoff is the subject of a pending dispute or complaint under [Rule 16](rules/disputes) or [Rule 17](rules/complaints), and those rules are being followed.
  - heading: Freezing weather
    text: |
      This protects all residential users, apartment tenants included, where gas is the home's only space heat, or controls or runs its only space heating equipment. Your gas must not be shut off for unpaid bills:

      - **(1)** on a day when the National Weather Service's forecast for the next 24 hours, for the company's area where you live, includes a temperature of 32 degrees Fahrenheit or lower; or
      - **(2)** on the day before a holiday or weekend, when such a forecast shows 32 degrees or lower during that holiday or weekend.

      See also the rule for [December through March](rules/winter-disconnection).
  - heading: Serious illness
    text: |
      Whatever is said above, a residential customer's gas must not be shut off for up to 60 days if that would worsen a serious illness that a permanent resident already has. You must meet these requirements.

      **Get a certificate.** A registered physician or the local board of health must certify the illness to the company in writing. The certificate must give:

      - the ill person's name, and a statement that they live at the premises;
      - the certifier's name, business address and telephone number;
      - the nature of the illness; and
      - how long a shutoff would worsen it.

      The certifier may telephone first, if the written certificate is sent to the company within five days.

      **Renew it in time.** The first certificate bars a shutoff for 30 days. You may renew it for 30 more by giving the company another. If you do not, the company can start the shutoff process.

      **Arrange to pay.** Within the first 30 days, you must make an agreement to pay off your unpaid balance. You must keep up with current bills while you pay it off.

      If your gas was shut off in the 14 days before an illness is certified for a qualifying resident, it will be turned back on once a proper certificate is given under these requirements.
  - heading: Safety
    text: |
      Nothing in this rule or the other rules prevents a shutoff for safety, for health or to cooperate with civil authorities.
notes:
  - kind: misprint
    title: “Compiled with” and “serving”
    text: |
      Sheet 36 prints “compiled with”, which we read as “complied with”. Sheet 37 prints “where serving is rendered”, which we read as “service”.

title: Fees and miscellaneous regulations
summary: Charges for opening an account, reconnection, light-ups and returned checks, and protection in a medical emergency.
keywords: [reconnection fee, bounced check, returned check, NSF, connection fee, turn-on, pilot light, after hours, medical emergency, third-party notice, pay by phone]
part: Rules and Regulations
order: 120
sheets:
  - {part: Rules and Regulations, issued: 2020-10-01, effective: 2020-11-15}
  - {part: Rules and Regulations, issued: 2018-10-22, effective: 2018-11-01}
figures:
  after_hours: {label: Multiple of the usual charge outside office hours, value: 1.5}
  gross_up: {label: Income tax gross-up factor, value: 16.30%}
fees:
  light_up_home:
    label: Seasonal turn-on or heating light-up, residential (R-1)
    amount: $65.00
  light_up_other:
    label: Seasonal turn-on or heating light-up, all other customers
    amount: $50.00
  reconnection_home:
    label: Reconnection after nonpayment, residential (R-1)
    amount: $65.00
  reconnection_other:
    label: Reconnection after nonpayment, all other customers
    amount: $50.00
  account_with_meter:
    label: Opening an account, existing meter
    amount: $20.00
  account_without_meter:
    label: Opening an account, new meter
    amount: $30.00
    note: Also where the meter has served only a builder, contractor or developer.
  after_hours_service:
    label: Turn-on, light-up, reconnection or new account outside office hours
    amount: One and a half times the usual charge
  returned_check:
    label: Returned check
    amount: $20.00
    note: For insufficient funds.
sections:
  - number: 1
    heading: Damage to company property
    text: |
      You agree to be responsible for any damage to or loss of company property on your premises, unless fire
      or the company's negligence caused it.
  - number: 2
    heading: Metered gas only
    text: |
      You agree to use only gas that comes through the company's meter. If the company finds the meter
      defective, it may repair or replace it.
  - number: 3
    heading: Lines that the company does not own
    text: |
      The company has no duty to inspect, repair or maintain lines, connections, equipment or appliances on
      your premises that it does not own.
  - number: 4
    heading: Arrears
    text: |
      After reasonable notice, the company may end your service if you are 17 days or more behind in paying
      for gas supplied or used at your present or a later address. The 17 days start on the date that the bill
      was rendered.
  - number: 5
    heading: Seasonal turn-on and heating light-up
    text: |
      The charge is {{ light_up_home }} under [R-1](schedules/r-1), and {{ light_up_other }} under every other
      schedule.
  - number: 6
    heading: Reconnection
    text: |
      If your service was suspended for not paying a gas bill, reconnection costs {{ reconnection_home }}
      under R-1, and {{ reconnection_other }} under every other schedule.
  - number: 7
    heading: Opening an account
    text: |
      **A.** The service establishment charge is:

      - **(i)** {{ account_with_meter }} if the premises already have a meter that was set for an occupant.
      - **(ii)** {{ account_without_meter }} if there is no meter, or the meter has served only a builder,
        contractor or developer temporarily, before anyone moved in.

      **B.** These charges do not apply to:

      - restoring service under (5) or (7), which we read as (5) or (6);
      - temporary service to a builder, contractor or developer before anyone moves in; or
      - a rental unit whose landlord has contracted to keep the gas on between tenants, and to pay for it
        until a new tenant has an account.
  - number: 8
    heading: Paying by telephone
    text: |
      If you wish, the company may take your payment through an outside service that handles payments by
      telephone. That service may charge you its own fee directly.
  - number: 9
    heading: Outside office hours
    text: |
      If you ask for a service in (5), (6) or (7) outside the company's regular office hours, you pay
      {{ after_hours }} times the usual charge.
  - number: 10
    heading: Returned checks
    text: |
      You pay {{ returned_check }} if a bank returns your check for insufficient funds.
  - number: 11
    heading: Medical emergencies
    text: |
      Whatever the other rules say, the company must put off a residential shutoff for 30 days on a written
      certificate from a physician, public health officer or social service official. It must say that a
      shutoff will worsen an existing medical emergency, either yours or that of another permanent resident.

      During those 30 days, you or that resident must be referred to social service agencies, to investigate,
      confirm the need and guarantee payment. The company must give you the names of agencies that offer help.
  - number: 12
    heading: Notice to a third party
    text: |
      Any customer can name someone else to get a copy of any shutoff notice. The company must offer this
      service to everyone, and tell you about it each year.
  - number: 13
    heading: Income tax gross-up
    text: |
      The company must increase contributions in aid of construction, and customer advances for construction,
      by {{ gross_up }}. The [taxes page](riders/taxes#income-tax-gross-up) has a calculator.
  - number: 14
    heading: Other rules
    text: |
      The company may make other or additional rules at any time. By supplying gas, it gives up no past or
      present claim or right against you.
notes:
  - kind: misprint
    title: Wrong cross-reference
    text: |
      Paragraph (7)B exempts restorations under "(5) or (7)", which points to itself. We read it as (5) or
      (6), the two paragraphs on restoring service.
  - kind: conflict
    title: 17 days or 21
    text: |
      Paragraph (4) counts 17 days from the billing date, but most [bills are due](rules/billing#due-date)
      about 21 days after it. The tariff does not reconcile the two.
calculators:
  - id: service_charge
    kind: worksheet
    title: Charge for a turn-on, reconnection or new account
    inputs:
      service:
        label: Service
        type: choice
        choices:
          reconnection: Reconnection after nonpayment
          light-up: Seasonal turn-on or heating light-up
          existing-meter: New account, existing meter
          new-meter: New account, new meter
        default: reconnection
      residential:
        label: On residential schedule R-1
        type: choice
        choices: {no: No, yes: Yes}
        default: yes
      outside_hours:
        label: Outside office hours
        type: choice
        choices: {no: No, yes: Yes}
        default: no
    steps:
      - id: usual
        label: Usual charge
        unit: $
        formula: >
          if(service == 'reconnection', if(residential == 'yes', reconnection_home, reconnection_other),
          if(service == 'light-up', if(residential == 'yes', light_up_home, light_up_other), if(service ==
          'existing-meter', account_with_meter, account_without_meter)))
      - id: owed
        label: You pay
        unit: $
        formula: if(outside_hours == 'yes', usual * after_hours, usual)

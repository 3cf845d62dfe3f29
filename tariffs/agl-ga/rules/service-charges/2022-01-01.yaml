title: Service establishment charges
code: Section 5
summary: What it costs to start service, switch marketers or have gas turned back on.
keywords: [connection fee, turn on, start service, moving, new account, switch marketer, switching fee, reconnection fee, seasonal reconnect]
part: Terms of service
order: 5
sheets:
  - {part: Terms of Service}
fees:
  active_account:
    label: Starting service with a meter reading only
    amount: $25.00
    note: The property has an active account.
  existing_meter:
    label: Starting service at an existing meter
    amount: $25.00
    note: The earlier account is no longer active.
  new_meter:
    label: Starting service with a new meter
    amount: $50.00
    note: Also when the meter has served only a builder, contractor or developer.
  marketer_account:
    label: Switching marketers
    amount: $7.50
    note: Your first marketer is free, and so is one switch every 12 months.
  reconnect_meter: {label: Reconnection at the meter, amount: $25.00}
  reconnect_street: {label: Reconnection at the street, amount: $150.00}
  seasonal_winter:
    label: Seasonal reconnection, October 1 to April 30
    amount: $45.00
    note: Added to the charge for starting service.
  seasonal_summer:
    label: Seasonal reconnection, May 1 to September 30
    amount: $25.00
    note: Added to the charge for starting service.
sections:
  - number: 5.1
    heading: Starting service
    text: |
      A retail customer pays one of these to open an account at a property:

      | | Situation | Charge |
      |---|---|--:|
      | **(a)** | The property has an active account, and service starts with just a meter reading | {{ active_account }} |
      | **(b)** | A meter is in place from an account that is no longer active | {{ existing_meter }} |
      | **(c)** | There is no meter, or it has only given temporary service to a builder, contractor or developer before anyone moved in | {{ new_meter }} |
  - number: 5.2
    heading: Exceptions
    text: |
      The charges in section 5.1 do not apply to:

      - **(a)** restoring service, when a section 5.4 reconnection charge applies;
      - **(b)** temporary service to a builder, contractor or developer before anyone moves in, until an account is needed to keep the gas on; or
      - **(c)** a rental unit whose landlord has a contract to keep the gas on between tenants, and to pay the bills until a new tenant opens an account.
  - number: 5.3
    heading: Opening an account with a marketer
    text: |
      A firm retail customer pays {{ marketer_account }} to open an account with a marketer at a property. That is on top of the charges in section 5.1. You do not pay it for the first marketer you sign with. You may also change your firm gas supplier at a property once every 12 months without paying it.

      A **switch order** is a marketer's order telling the company that you have signed with it and are to be moved to its service. The marketer must give the company enough information to identify you.
  - number: 5.4
    heading: Reconnection
    text: |
      When the company [restores service](rules/restoring-service) under its Rules and Regulations, by turning it on or otherwise, it must charge:

      - **(a)** {{ reconnect_meter }} if you were disconnected at the meter; or
      - **(b)** {{ reconnect_street }} if you were disconnected at the street.
  - number: 5.5
    heading: Seasonal reconnection
    text: |
      If you have service turned off and back on at the same place within 12 months, you pay a seasonal charge as well as the one in section 5.1. It depends on when you are reconnected:

      - **(a)** October 1 to April 30: {{ seasonal_winter }}
      - **(b)** May 1 to September 30: {{ seasonal_summer }}

      You do not pay it if you were shut off for nonpayment and are reconnected within 90 days.
calculators:
  - id: starting_service
    kind: worksheet
    title: Cost to start service
    text: Check the exceptions in section 5.2 first. To restore service that the company shut off, see section 5.4.
    inputs:
      meter:
        label: Situation at the property
        type: choice
        choices:
          active: The gas is on and needs only a meter reading
          inactive: There is a meter but no active account
          none: There is no meter or only a builder has used it
      seasonal:
        label: Seasonal reconnection
        type: choice
        help: It applies if you had service turned off here in the last 12 months.
        choices:
          no: Does not apply
          winter: Reconnecting October 1 to April 30
          summer: Reconnecting May 1 to September 30
        default: no
      switching:
        label: Marketer account charge
        type: choice
        help: It does not apply to your first marketer, or to one switch every 12 months.
        choices: {no: Does not apply, yes: Applies}
        default: no
    steps:
      - id: starting
        label: Starting service
        unit: $
        formula: if(meter == 'active', active_account, if(meter == 'inactive', existing_meter, new_meter))
      - id: reconnecting
        label: Seasonal reconnection
        unit: $
        formula: if(seasonal == 'winter', seasonal_winter, if(seasonal == 'summer', seasonal_summer, 0))
      - id: marketer
        label: Account with a marketer
        unit: $
        formula: if(switching == 'yes', marketer_account, 0)
      - {id: charges, label: You pay, unit: $, formula: starting + reconnecting + marketer}

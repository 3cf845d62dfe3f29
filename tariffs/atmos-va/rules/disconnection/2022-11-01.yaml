title: Discontinuing and restoring service
code: Rule 5
summary: When the company can shut off your gas, how to stop service yourself, and what it costs to get it back.
keywords: [shut off, disconnect, cut off, reconnect, turn gas back on, stop service, moving, transfer service, bounced check, returned check, NSF]
part: General rules and regulations
order: 50
sheets:
  - {number: 41}
  - {number: 42}
fees:
  reconnection:
    label: Reconnection charge
    amount: $40.00
    note: During regular office hours.
  read_charge:
    label: Read charge
    amount: $20.00
    note: When service is transferred with the gas left on and only a meter reading is needed.
  returned_check:
    label: Returned check charge
    amount: $20.00
    note: For a check returned for insufficient funds.
sections:
  - number: 5.1
    heading: When the company may stop or refuse service
    text: |
      The company may stop your gas, or refuse to start or restore it, for any of the reasons below. Unless a reason says otherwise, you get 10 days' written notice before a shutoff, not counting Sundays and holidays.

      **(a) Unpaid bills.** Service may be stopped or refused if you have not paid your gas bills, a reconnection charge that applies, or a cash deposit required under these rules. There are two limits:

      - **(i)** Residential service will not be stopped over unpaid bills for another class of service.
      - **(ii)** Service will not be stopped sooner than 20 days after the unpaid bill was issued.

      **(b) Credit not established.** The company may refuse to start or restart service if you have not paid a deposit or [established credit](rules/deposits) another way.

      **(c) Unsafe or illegal equipment.** Service may be stopped or refused if any of your piping or equipment, or the way you use it, is unsafe or against the law. The company may keep refusing until you make it safe or correct the violation. If the company judges that running your equipment is an immediate danger, it may stop service without notice.

      **(d) Harm to other customers.** Service may be refused or stopped without notice if the company judges that running your equipment harms, or will harm, other customers' service.

      **(e) Fraud.** The company may stop service without notice, or refuse it, if your actions or the state of the premises point to an intent to defraud it.

      **(f) Breaking the rules.** Service may be stopped or refused if you do not follow the company's general rules and regulations.
  - number: 5.2
    heading: Stopping service at your request
    text: |
      To end service, you must tell the company at least three days ahead, or as far ahead as your contract says. You must also give the date on which you want it to end.

      You may be held responsible for all gas service at the premises until the latest of these:

      - the end date in your notice
      - three days after the date of your notice
      - any longer time after notice that your contract sets

      If you have service turned off for a while, it is restored when you pay the {{ reconnection }} reconnection charge in [section 5.4](#section-5-4). If service is transferred and only a meter reading is needed, the {{ read_charge }} read charge in section 5.3 may apply.
  - number: 5.3
    heading: Leaving the gas on between customers
    text: |
      This option keeps the gas on for a time, with no disconnection or break, while service passes from one customer to the next at the same address. It is for residential meters and accounts, but may be used in other cases where that is thought necessary.

      You are offered it when you ask to end service. If you choose it, you are asked to take these steps, to lower the risk of danger and to use as little gas as possible:

      - **(a)** Turn down every thermostat.
      - **(b)** Check your appliances and make sure that every setting is off.
      - **(c)** If appliances are taken out of the building, all gas lines must be properly capped and plugged.

      The company takes a final meter reading and sends a final bill. It leaves a door tag warning that the gas is on. The gas stays on for 45 days or until 50 Ccf has been used, whichever happens first.

      If a technician finds that a tenant has moved in without telling the company, field staff leave a door tag. It gives the tenant 48 hours to contact the company and put the service in their name. If they do not, a disconnect order is issued.

      A read charge of {{ read_charge }} applies when the gas has stayed on under this section and only a meter reading is needed.
  - number: 5.4
    heading: Reconnection and returned checks
    text: |
      Your service may be restored once you pay everything you owe for gas service, plus {{ reconnection }} for reconnection during regular office hours. This covers service that was stopped:

      - for unpaid bills
      - for not following the service regulations
      - at your request, including a seasonal shutoff

      If your check comes back marked NSF (not sufficient funds), you are charged an extra {{ returned_check }}.

      If more than one of your checks comes back marked NSF in 12 months, the company may require you to pay in cash. Cash means U.S. currency, a U.S. postal money order or a certified check.
notes:
  - kind: conflict
    title: Whether the read charge is automatic
    text: |
      Section 5.2 says that the read charge "may" be assessed, and section 5.3 that it "will" be. We keep each as printed. Section 5.2 points to 5.3, so expect the charge when the gas was left on.

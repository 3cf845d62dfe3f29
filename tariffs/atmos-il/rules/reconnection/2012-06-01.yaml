title: Reconnection charge and seasonal service
code: Rule 14
summary: What it costs to have gas turned back on, the one free reconnection a year, and the charge after a seasonal shutoff.
keywords: [reconnect fee, turn gas back on, restore service, seasonal service, summer turn-off, vacation home]
part: Stopping and restoring service
order: 140
sheets: [{number: 41}]
fees:
  reconnection:
    label: Reconnection
    amount: $30.00
    note: In regular office hours. One reconnection at the meter is free each year.
  away_from_meter:
    label: Disconnection and reconnection other than at the meter
    amount: The extra cost
    note: You may be charged this. The yearly waiver does not cover it.
  seasonal_restart:
    label: Restoring seasonal service
    amount: The facilities charge for each month off, plus the reconnection charge
    note: When you had the gas turned off for less than 12 months.
calculators:
  - id: seasonal_service
    kind: worksheet
    title: Restoring seasonal service
    text: |
      What you pay when you ask for gas to be turned back on in office hours, after a seasonal shutoff.
    inputs:
      facilities_charge:
        label: Monthly facilities charge
        type: money
        help: It is on your last bill.
      months: {label: Number of months without service, type: count, help: Fewer than 12., max: 11}
      waived:
        label: Reconnection charge waived
        type: choice
        help: The company waives one reconnection at the meter each year. Ask whether this one counts.
        choices: {no: No, yes: Yes}
        default: no
    steps:
      - {id: missed, label: Facilities charges for the months off, unit: $, formula: facilities_charge * months}
      - {id: reconnect, label: Reconnection charge, unit: $, formula: "if(waived == 'yes', 0, reconnection)"}
      - {id: payment, label: To pay, unit: $, formula: missed + reconnect}
sections:
  - heading: Reconnection charge
    text: |
      Your gas may have been shut off for unpaid bills, for breaking the service regulations, or because you asked. It may be turned back on once you pay all that you owe for gas service, and a reconnection charge. The charge is {{ reconnection }} in regular office hours.

      Each year, the company will automatically waive one reconnection charge per customer. The waiver covers only reconnection at the meter. If service has to be disconnected and reconnected somewhere else, you may have to pay the extra cost.
  - heading: Seasonal gas service
    text: |
      You may use gas for only part of the year, and ask to have it turned off for less than 12 months. When you ask to have it back, you must pay the monthly facilities charge for each month that it was off, plus the reconnection charge.
notes:
  - kind: reading
    title: No price outside office hours
    text: |
      The filed copy gives no charge for a reconnection outside regular office hours.
  - kind: reading
    title: What a seasonal customer pays
    text: |
      The filed copy does not say whether the yearly waiver covers a seasonal reconnection, so the calculator asks. Nor does it say whether the months off also carry the [House Bill 362 charges](riders/house-bill-362), which a bill folds into the facilities charge. The calculator uses the monthly charge that you enter.

title: Utility related charges
summary: Charges for returned checks, reconnection, meter tests and other services, and the interest paid on deposits.
keywords: [fees, bounced check, returned check, reconnection fee, meter test fee, trip charge, deposit interest]
part: Bills and payment
order: 60
sheets: [{number: 227}, {number: 228}]
figures:
  deposit_interest: {label: Yearly interest on deposits, value: 6.00%}
fees:
  returned_check:
    label: Returned check
    amount: $10.00
    note: Unless a bank error caused it.
  reconnection:
    label: Reconnection in business hours
    amount: $40.00
    note: From 8:00 a.m. to 5:00 p.m., Monday to Friday, except holidays.
  late_reconnection:
    label: Reconnection outside business hours
    amount: $51.00
    note: At your request.
  curb_disconnection:
    label: Disconnection at the curb
    amount: $100.00
    note: Only if the gas has to be cut off at the curb.
  collection_trip:
    label: Trip to disconnect
    amount: $8.00
    note: If you pay a delinquent bill after an employee has been sent to disconnect you.
  meter_test:
    label: Meter test
    amount: $75.00
    note: If you ask for it, the meter is accurate within 2%, and it was tested in the last twelve months.
  inspection:
    label: Appliance inspection
    amount: $30.00
    note: For someone who does not own the premises, if no gas is escaping.
  valve_installation:
    label: Excess flow valve installation
    amount: $65.00
    note: If you ask for a valve on a new or replacement service line to a single-family home.
  valve_maintenance:
    label: Excess flow valve maintenance
    amount: $900.00
    note: To repair, remove or replace a valve that you asked for.
sections:
  - heading: Charges in Area U
    text: |
      These sheets have a column for each group of the company's Missouri areas. This book is for Area U, so the fees
      listed for it come from the column for Areas P and U. They are the same in every district of Area U.

      That column shows no charge for:

      - reconnection within 9 months of a disconnection that you asked for, apart from the usual reconnection charge;
      - a connection outside business hours at your request;
      - a special meter reading at your request, in or outside business hours; or
      - servicing your appliances.
  - heading: Interest on deposits
    text: |
      In Area U, the company pays {{ deposit_interest }} a year on [your deposit](rules/deposits).
  - heading: Charges in other areas
    text: |
      The same sheets print these for the company's other areas. They do not apply in Area U.

      | Item | Areas B, K and S | Area G |
      |---|---|---|
      | Returned check | $15.00 | None |
      | Reconnection in business hours | $30.00 | $25.00 |
      | Reconnection outside business hours, at the customer's request | $40.00 | $25.00 |
      | Reconnection within 9 months of a disconnection that the customer asked for | None | $45.00 |
      | Connection outside business hours, at the customer's request | $40.00 | None |
      | Disconnection at the curb | None | None |
      | Trip to disconnect | $10.00 | None |
      | Special meter reading on request, in business hours | $10.00 | None |
      | Special meter reading on request, outside business hours | $20.00 | None |
      | Meter test, on the same conditions as in Area U | Actual cost | None |
      | Appliance inspection | None | None |
      | Servicing the customer's appliances | A reasonable charge | None |
      | Excess flow valve installation | $50.00 | None |
      | Excess flow valve maintenance | Up to $900.00 | None |
      | Yearly interest on deposits | 9.50% | 9.00% |
calculators:
  - id: interest
    kind: worksheet
    title: A year's interest on your deposit
    inputs:
      deposit: {label: Deposit, type: money}
    steps:
      - {id: earned, label: Interest for one year, unit: $, formula: deposit * deposit_interest}
notes:
  - kind: reading
    title: Sheet numbers and dashes
    text: |
      The headers are lost, but other rules cite sheet 227 for the returned check and reconnection charges, and
      sheet 228 for excess flow valves and interest. We read a dash in the table as no listed charge.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

title: Disconnection of master metered apartment buildings
code: Rule 12
summary: Tenants are told before a building's shared gas account is shut off, and can ask a court to appoint a receiver.
keywords: [tenant rights, landlord not paying, renter, apartment shutoff, receiver, master meter]
part: Stopping and restoring service
order: 120
sheets: [{number: 40}]
sections:
  - heading: Tenants' rights
    text: |
      A shutoff that affects a [master metered apartment building](rules/definitions#section-1-5) must follow 83 Illinois Administrative Code, Part 280, Section 280.140.

      Those procedures include telling tenants that a shutoff is coming, and setting out their remedies. One is the right to ask a court to appoint a receiver. The receiver collects the rents and sends part of them to the company to pay the utility bills.

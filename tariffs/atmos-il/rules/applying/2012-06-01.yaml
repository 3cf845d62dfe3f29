title: Applying for service
code: Rule 3
summary: When the company may refuse new service because of an old unpaid bill, and what it may ask of you first.
keywords: [new service, start service, application, moving in, refused service, old bill]
part: Getting service
order: 30
sheets: [{number: 27}, {number: 28}]
sections:
  - heading: If you owe for earlier service
    text: |
      The company's own records may show that you left a past due bill unpaid for the same class of service, at this address or another. If so, it may refuse to serve you until you do one or more of these, as it chooses:

      - pay the past due bill;
      - give a deposit under [Rule 5](rules/deposits); or
      - sign a deferred payment agreement under [Rule 9](rules/deferred-payment).
  - heading: Bills that cannot be held against you
    text: |
      A non-residential bill must not be moved onto a residential bill, or the other way around. You must not be refused service over unpaid bills for merchandise or for services other than utility service.
  - heading: How applications are taken
    text: |
      The company must follow 83 Illinois Administrative Code, Part 280, Section 280.50.

title: Temporary service
code: Rule 17
summary: The company may give temporary, auxiliary or breakdown service for up to two months, on terms agreed with you.
keywords: [auxiliary service, breakdown service, short-term service]
part: Rules and regulations
order: 117
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Up to two months
    text: |
      The company may provide temporary, auxiliary or breakdown service for periods of up to 2 months. The
      terms, rates and conditions are those that you and the company consider reasonable in the circumstances.
notes:
  - kind: reading
    title: Number and title of Rule 17
    text: |
      This page has lost its heading in the filed copy. It comes between the sheet marked Rule 16 and Rule 18,
      so we read it as Rule 17. The title is ours.

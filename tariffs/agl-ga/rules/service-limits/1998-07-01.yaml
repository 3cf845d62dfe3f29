title: Limits on service
code: Rule 16
summary: The company may limit or refuse service that needs unreasonable changes, puts other customers at risk or is outside its areas.
keywords: [limitation of supply, outside service area]
part: Rules and regulations
order: 116
sheets:
  - {part: Rules and Regulations, number: 16.1, revision: 0, effective: 1998-07-01}
sections:
  - heading: When service may be limited or refused
    text: |
      The company may limit, restrict or refuse service that, in its opinion:

      - would call for unreasonable additions or changes to its distribution system, its storage facilities,
        or its contracts with pipelines or other providers of services or gas;
      - might put service to existing customers at risk; or
      - would mean serving outside its certificated service areas.
notes:
  - kind: reading
    title: Title of Rule 16
    text: |
      This page has lost its heading in the filed copy, though its number and date survive beneath the text.
      The title is ours.

title: Copy of the commission's rules
code: Rule 21
summary: You can read Part 280 of the commission's Administrative Code at any company office.
keywords: [Part 280, administrative code]
part: Disputes and notices
order: 210
sheets: [{number: 45}]
sections:
  - heading: Where to read them
    text: |
      Every company office will keep a copy of Part 280 of the commission's Administrative Code, as effective December 15, 1994. Anyone may inspect it.
notes:
  - kind: reading
    title: The title is ours
    text: |
      Rule 21 has no heading in the filed copy, and no entry in its table of contents.

title: Public notice of commission rules
code: Rule 18
summary: The company posts the commission's prescribed notice in each office that serves the public.
keywords: [posted notice]
part: Disputes and notices
order: 180
sheets: [{number: 45}]
sections:
  - heading: Posting
    text: |
      Every company office that does business with the public will display a notice in two public, easily seen places. The notice is the one prescribed by Part 280.180 of the commission's Administrative Code.

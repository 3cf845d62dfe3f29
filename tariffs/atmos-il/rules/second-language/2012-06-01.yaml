title: Second language notices
code: Rule 19
summary: Where a need is shown, the company follows the commission's rule on notices in a second language.
keywords: [translation, other languages, Spanish]
part: Disputes and notices
order: 190
sheets: [{number: 45}]
sections:
  - heading: When they are given
    text: |
      If a need for notices in a second language is shown in its service area, the company will follow Part 280.190 of the commission's Administrative Code.

title: Customer information booklet
code: Rule 20
summary: Every applicant gets a booklet on the company's credit and collection practices.
keywords: [customer information notices, brochure, credit and collection practices]
part: Disputes and notices
order: 200
sheets: [{number: 45}]
sections:
  - heading: Getting the booklet
    text: |
      Everyone who applies for service will be given a booklet that sets out the company's credit and collection practices. Customers can get it at any business office.
notes:
  - kind: conflict
    title: Two names for this rule
    text: |
      The table of contents lists “Customer Information Notices” on sheet 45. We read that as this rule.

title: Ending your service
code: Rule 15
summary: Give the company at least three days' notice when you want your gas service to end.
keywords: [stop service, cancel service, move out, close account, termination]
part: Rules and regulations
order: 115
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Three days' notice
    text: |
      If you want the company to end your gas service, you must tell it at least three days before you want
      service to stop.
  - heading: What this rule does not change
    text: |
      This rule does not limit, reduce or take away:

      - **(a)** any right that you or the company have under the terms on notice of cancellation in
        [Rule 1](rules/general-rules); or
      - **(b)** any liability or duty that you have under a contract with the company.
notes:
  - kind: reading
    title: Number and title of Rule 15
    text: |
      This page has lost its heading in the filed copy. It is the second of two between Rule 13 and the sheet
      marked Rule 16, so we read it as Rule 15. The title is ours.

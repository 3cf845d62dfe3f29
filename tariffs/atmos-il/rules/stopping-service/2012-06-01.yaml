title: Stopping service at your request
code: Rule 13
summary: Give the company three days' notice when you want your gas service to end.
keywords: [moving out, cancel service, close account, stop service, turn off gas]
part: Stopping and restoring service
order: 130
sheets: [{number: 41}]
sections:
  - heading: Notice
    text: |
      To end your service, you must tell the company three days before the date you need it to stop.

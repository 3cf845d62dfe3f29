title: Applying for service
summary: Service begins once you apply and the company accepts.
keywords: [start service, new account, sign up, apply]
part: Rules and Regulations
order: 30
sheets:
  - {part: Rules and Regulations, number: 2, issued: 2018-10-22, effective: 2018-11-01}
sections:
  - heading: Application for service
    text: |
      The company will serve you once you have applied and it has accepted your application. It extends its
      system under the [main and service extension rule](rules/extensions).

      You may have to pay a [deposit](rules/deposits) and a
      [charge to open the account](rules/miscellaneous#section-7).

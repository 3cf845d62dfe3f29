title: Getting service back
code: Rule 14
summary: What you or your marketer must do before the company has to turn your gas back on after a shutoff.
keywords: [reconnect, reconnection, restore service, turn gas back on]
part: Rules and regulations
order: 114
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Conditions come first
    text: |
      Once service has been stopped for any reason in the tariff, the company need not restore it until you or
      the pooler, as the case may be, have met the conditions below. The paragraph numbers are those of
      [Rule 13](rules/disconnection). Reconnection charges are in
      [section 5.4](rules/service-charges#section-5-4).

      Reconnecting you does not limit the company's right to any other legal or equitable remedy.
  - number: A
    heading: After a shutoff without notice
    text: |
      - **Unsafe condition, I.A(1).** The condition must be fixed. There is no connection charge if the
        company believes that you acted prudently.
      - **Improper use or tampering, I.A(2).** All bills for service that are due to the company must be paid.
      - **Your own request, I.A(3).** Paying the connection charge is enough.
      - **A pooler's request, I.A(4).** The pooler that asked for the shutoff must confirm to the company, by
        an electronic paid transaction, that you can be reconnected. This does not apply if you are asking for
        distribution and commodity sales service from a different approved pooler.
      - **Danger to staff, I.A(5).** The company must have reasonable evidence that neither you nor any
        occupant or invitee of your premises is a danger to its staff or agents whose work might take them
        there.
  - number: B
    heading: After a shutoff with notice
    text: |
      - **Any of I.B(1) through I.B(4).** Satisfactory arrangements must be made to pay all bills for service
        that are then due.
      - **Not eligible to be the customer, I.B(2), or a violation of the tariff, I.B(3).** The violation of
        these rules must also be remedied or corrected to the company's satisfaction.
notes:
  - kind: reading
    title: Number and title of Rule 14
    text: |
      This page has lost its heading in the filed copy. It is the first of two between Rule 13 and the sheet
      marked Rule 16, so we read it as Rule 14. The title is ours.

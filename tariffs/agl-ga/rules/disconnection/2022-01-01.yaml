title: Shutting off service
code: Rule 13
summary: When the company may shut off your gas, with five days' notice or with none, and when it may disconnect at the street.
keywords: [shut off, cut off, disconnection, discontinuance, nonpayment, disconnect notice, tenants]
part: Rules and regulations
order: 113
sheets:
  - {part: Rules and Regulations}
sections:
  - number: I
    heading: Discontinuing service
    text: |
      The company may stop any customer's service for the causes in I.A and I.B, but it does not have to.
      Doing so does not limit its right to any other legal or equitable remedy.
      [Rule 14](rules/restoring-service) says how to get service back.
  - number: I.A
    heading: Without notice
    text: |
      The company may stop your service without giving you notice if:

      1. It believes that a condition on or near your premises makes it unsafe to keep the gas on.
      2. It has reasonable evidence that the service is or may be used improperly or illegally, or that its
         equipment or facilities are or may be tampered with.
      3. You ask it to, subject to any agreement that you have with it.
      4. A pooler, such as your marketer, asks it to. The pooler must represent to the company that it has
         notified you as the commission's rules then require. It must also agree to indemnify the company and
         hold it harmless from any liability that could result.
      5. It has reasonable evidence that you, or an occupant or invitee of your premises, are or may be a
         danger to company staff or agents whose work might take them there. That includes direct or implied
         threats by any of you against the company, its staff or its agents.
  - number: I.B
    heading: After five days' written notice
    text: |
      The company may stop your service five days after giving written notice if:

      1. You do not pay a gas bill, or any other charge that you owe the company, when it is due.
      2. You are its direct retail customer at a premises where these rules do not make you eligible to be the
         customer.
      3. A violation of the tariff has not been remedied or corrected.
      4. You do not pay, within 10 days after it is billed, an adjustment to a payment, advance or
         contribution required by [Rule 7](rules/residential-extensions) or
         [Rule 8](rules/nonresidential-extensions).
  - number: I.C
    heading: Tenants whose landlord pays for gas
    text: |
      This applies where a shutoff would stop gas to the tenants of a multi-unit premises, and the landlord or
      lessor is responsible for paying. Except in the cases in I.A, the company must deliver written notice at
      least five days ahead.

      The notice must be served in person on at least one adult in each unit. When that cannot be done, it
      must be posted on the premises where it is easy to see.
  - number: II
    heading: Disconnecting at the street
    text: |
      The company may disconnect your service at the street for these causes, but it does not have to:

      - **A.** Gas has been used through an inactive meter, and getting to the meter is not enough to stop it.
      - **B.** State law requires a meter reading within a set time, and actions within your control have
        prevented an actual reading.
      - **C.** The company's equipment is damaged, so the gas cannot be cut off at your meter.
      - **D.** A condition on your premises is or could be unsafe, and it is within your control to fix it so
        that the company can reach its equipment.
      - **E.** Service is being stopped under I.A(5), for danger to company staff or agents.
notes:
  - kind: misprint
    title: Cross-reference in Rule 13, I.C
    text: |
      Part I.C refers to "Section 1.A." of the rule. We read I.A, the causes for stopping service without
      notice.

title: Disaster relief plan
summary: After a recognized disaster, the company may waive bills and fees or delay shutoffs for the customers affected.
keywords: [tornado, flood, storm, emergency, destroyed home, fee waiver]
part: Bills and payment
order: 107
sheets: [{number: 61}]
sections:
  - heading: When it applies
    text: |
      When service is interrupted in a disaster recognized by the state or federal government, the company may help by setting aside its tariff's rates, rules and regulations. Such disasters include acts of God, natural disasters, terrorism, military action and war, among others.

      Any waiver is at the company's discretion. It will tell the Illinois Commerce Commission what it decided and why.
  - heading: What the company may offer
    text: |
      If such a disaster destroys or severely damages your home or business, the company may offer these or other kinds of help:

      - forgiving a final bill;
      - stopping or delaying disconnections;
      - stopping or delaying late payment fees;
      - stopping or reducing fees to restart service; and
      - stopping or reducing facilities charges.
  - heading: Who bears the cost
    text: |
      The company gives up any revenue that it loses through a waiver. It will not try to recover that from customers who were not affected.

title: Complaints to the commission
code: Rule 17
summary: How to bring an informal and then a formal complaint to the Illinois Commerce Commission.
keywords: [ICC, file a complaint, regulator, Consumer Services Division, formal complaint, informal complaint]
part: Disputes and notices
order: 170
sheets: [{number: 44}, {number: 45}]
sections:
  - heading: Start with an informal complaint
    text: |
      An informal complaint must be filed with the commission's Consumer Services Division before the commission may allow a formal one. This goes for applicants, customers, users and utilities alike. The informal complaint:

      - **(1)** should be written, though you may start it by telephone or in person at the commission's office; and
      - **(2)** must give:
        - **(i)** your name, address and telephone number;
        - **(ii)** the utility's name;
        - **(iii)** a clear, short account of the complaint; and
        - **(iv)** exactly what relief you want.
  - heading: What the division does
    text: |
      When it gets the complaint, the division must:

      - **(1)** tell the other party about it, who must then answer the division within 14 days;
      - **(2)** review it and investigate; and
      - **(3)** tell both sides what it found, within a reasonable time and no more than 14 days after it gets the answer.
  - heading: Formal complaints
    text: |
      Any party may file a formal complaint, under the commission's Rules of Practice, if the division cannot settle the matter to the parties' satisfaction. The same goes if the other party does not answer within 14 days. These time limits may be extended if the parties and the division agree.
  - heading: Keeping your gas on
    text: |
      While a proceeding under this rule is pending at the commission, your gas must not be shut off for the reason that the complaint is about. You must have complied with [Rule 16](rules/disputes).
notes:
  - kind: misprint
    title: “Without fourteen days” and “Customer Services Division”
    text: |
      Sheet 44 prints “without fourteen days”, which we read as “within”. It once calls the Consumer Services Division the “Customer Services Division”. We read them as the same office.

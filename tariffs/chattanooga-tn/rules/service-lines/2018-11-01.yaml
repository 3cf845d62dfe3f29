title: Service lines
summary: Who lays, repairs, clears and pays to move the pipe from the main to your meter.
keywords: [move meter, relocate service line, second service line, pipe repair, frozen line]
part: Rules and Regulations
order: 50
sheets:
  - {part: Rules and Regulations, number: 2D, revision: 4, issued: 2018-10-22, effective: 2018-11-01}
  - {part: Rules and Regulations, issued: 2018-10-22, effective: 2018-11-01}
fees:
  relocation:
    label: Moving a service line for your convenience
    amount: At your expense
sections:
  - heading: Laying and upkeep
    text: |
      The company lays the service line from the main to the meter, and always controls it. It does not expect
      to put risers in buildings whose meters are above the first floor. There it runs the line to the ground
      floor or basement, and you pay all costs through and beyond the first-floor foundation wall.

      The company keeps service lines in repair at its own expense. Alterations that become necessary, such as
      a change of location, may be made at yours.

      It takes no responsibility for a blockage in a service line or house line, from frost or any other
      cause. It will use all reasonable means to clear a blocked line as far as the meter. You must pay to
      clear any line beyond the meter.
  - heading: One service line
    text: |
      The company installs only one service line for a customer's premises, unless:

      - another is for its own convenience; or
      - you ask for another, and it judges that going without would burden you unreasonably.

      If it adds one at your request, you must pay for the whole length of the line, the meter and the
      regulating equipment. The costs are those in [B.1 of the extension rule](rules/extensions#section-b).
  - heading: Moving a service line
    text: |
      - **a.** If the company judges that a service line, including its meter and regulator, must move to keep
        service adequate or to suit its operations, it moves them at its own expense.
      - **b.** If the move is for your convenience, as an applicant or a customer, the company does the work
        and you pay.

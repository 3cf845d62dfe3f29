title: System reinforcement rider
code: SRR
summary: A flat monthly charge that pays for approved projects to reinforce the system and improve its pressure.
keywords: [pressure improvement, section 25]
order: 25
sheets:
  - {part: Terms of Service, number: 25.1, revision: 0, effective: 2022-01-01}
figures:
  yearly: {label: "Yearly charge on R-1, G-10, AG-1 and S-51", value: $3.84/year}
  yearly_g11: {label: Yearly charge on G-11, value: $11.52/year}
  yearly_g12: {label: Yearly charge on G-12, value: $96.00/year}
charges:
  - id: reinforcement
    kind: fixed
    label: System reinforcement
    column: R-1, G-10, AG-1 and S-51
    schedules: [r-1, g-10, ag-1, s-51]
    rate: $0.32/month
  - id: reinforcement_g11
    kind: fixed
    label: System reinforcement
    column: G-11
    schedules: [g-11]
    rate: $0.96/month
  - id: reinforcement_g12
    kind: fixed
    label: System reinforcement
    column: G-12
    schedules: [g-12]
    rate: $8.00/month
sections:
  - number: 25.1
    heading: Where it applies
    text: |
      It applies to every schedule that has a separate charge on dedicated design day capacity (DDDC).
  - number: 25.2
    heading: Purpose
    text: |
      It recovers certain costs of projects that reinforce the system or improve its pressure. The commission approves which projects are included.
  - number: 25.3
    heading: Rate for each customer
    text: |
      | Schedule | Yearly | Monthly |
      |---|--:|--:|
      | R-1, G-10, AG-1 and S-51 | {{ yearly }} | {{ reinforcement }} |
      | G-11 | {{ yearly_g11 }} | {{ reinforcement_g11 }} |
      | G-12 | {{ yearly_g12 }} | {{ reinforcement_g12 }} |
notes:
  - kind: conflict
    title: AG-1 and S-51
    text: >
      Section 25.1 limits the rider to schedules with a DDDC charge, and these two have none. Section 25.3 prints a
      rate for both, so we bill it.

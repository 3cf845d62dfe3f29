title: Force majeure
code: Rule 12
summary: Neither you nor the company is liable to the other for events beyond reasonable control, but bills that are due must still be paid.
keywords: [act of God, storm, flood, strike, disaster]
part: Rules and regulations
order: 112
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Events beyond control
    text: |
      Bills that are due must still be paid. Apart from that, neither you nor the company is liable to the
      other for any act, omission or circumstance that is caused by, or follows from:

      - an act of God, or an epidemic, landslide, lightning, earthquake, fire, storm, flood or washout;
      - a strike, lockout or other industrial disturbance;
      - war, an act of the public enemy, a blockade, insurrection, riot or civil disturbance;
      - arrests and restraints of government and people;
      - an explosion;
      - errors, failure, breakage or accident affecting machinery, software, systems or pipelines;
      - the company's stocks of peak shaving fuel running out or being depleted;
      - frozen wells or pipelines;
      - gas deliveries being partly or wholly curtailed because of force majeure under suppliers' contracts;
      - being unable to get rights-of-way, permits, materials, equipment or supplies; or
      - any other cause, like these or not, that is outside the reasonable control of the company, its
        suppliers or you, and that the one concerned cannot prevent or overcome with due diligence.
  - heading: Strikes and lockouts
    text: |
      Whether to settle a strike or lockout is wholly up to the party affected. Nothing here makes that party
      settle when it thinks settling unwise.

title: House Bill 362 monthly charges
code: HB 362
summary: Two monthly state charges on every account, for renewable energy and coal technology and for low-income energy assistance.
keywords: [HB362, renewable energy charge, coal technology, energy assistance charge, low-income fund]
order: 30
sheets: [{number: 60}]
charges:
  - id: renewable_residential
    kind: fixed
    label: Renewable energy charge
    column: Residential
    group: delivery
    schedules: [110]
    rate: $0.05/month
  - id: renewable
    kind: fixed
    label: Renewable energy charge
    column: Non-residential
    group: delivery
    schedules: [120, 130, 150, 190, 191, 192]
    by: annual_usage
    bands:
      - below: 4,000,000 Ccf
        rate: $0.50/month
      - rate: $37.50/month
  - id: assistance_residential
    kind: fixed
    label: Energy assistance charge
    column: Residential
    group: delivery
    schedules: [110]
    rate: $0.40/month
  - id: assistance
    kind: fixed
    label: Energy assistance charge
    column: Non-residential
    group: delivery
    schedules: [120, 130, 150, 190, 191, 192]
    by: annual_usage
    bands:
      - below: 4,000,000 Ccf
        rate: $4.00/month
      - rate: $300.00/month
sections:
  - heading: The two charges
    text: |
      The 90th General Assembly passed House Bill 362 on November 14, 1997. Under its Section 75, Article 6, and Section 85, the company must put two monthly charges on each account:

      - the Renewable Energy Resources and Coal Technology Development Assistance Charge; and
      - the Energy Assistance Charge, which goes to the Supplemental Low-Income Energy Assistance Fund.

      They apply to all rates and to special contracts. A residential account pays {{ renewable_residential }} for the first and {{ assistance_residential }} for the second. A non-residential account pays by its usage in the previous calendar year: the lower amounts below 4,000,000 Ccf, and the higher ones at 4,000,000 Ccf or more.
  - heading: How they show on your bill
    text: |
      Both are folded into your monthly facilities charge. If your account has no such charge, your bill will show one that includes them.
  - heading: When they began
    text: |
      Collection starts with bills from the later of two dates: the day this sheet took effect, and the day House Bill 362 became law.
notes:
  - kind: reading
    title: These charges are taxed
    text: |
      Since they are part of the facilities charge, we count them in the base of all three [taxes](riders/taxes). The calculator shows them on lines of their own, so the facilities charge on a paper bill equals three lines here.
  - kind: reading
    title: If last year's usage is not given
    text: |
      The calculator takes a non-residential account to be below 4,000,000 Ccf unless you enter more. Sheet 60 does not say what a new account pays.

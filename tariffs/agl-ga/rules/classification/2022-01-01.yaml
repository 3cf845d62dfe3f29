title: Classes of rate schedules
code: Section 2
summary: How the tariff sorts its schedules into residential and general, interruptible, marketer and provisional ones.
keywords: [classification, list of schedules, special contracts, negotiated contracts]
part: Terms of service
order: 2
sheets: [{}]
sections:
  - number: 2.1
    heading: Residential and general service
    text: |
      | Schedule | Service |
      |---|---|
      | R-1 | Residential delivery |
      | G-10 | Multi-family housing delivery (optional) |
      | G-11 | General gas delivery |
      | G-12 | General gas delivery, high demand |
      | AG-1 | Agricultural process |
  - number: 2.2
    heading: Interruptible service
    text: |
      The interruptible rate schedules are the company's special contracts and its negotiated contracts.
  - number: 2.3
    heading: Services for poolers and marketers
    text: |
      | Schedule | Service |
      |---|---|
      | BPPSS | Bundled pipeline peaking |
      | FD | Firm delivery |
      | FINSS | Firm and interruptible nominated sales |
      | ID | Interruptible delivery |
      | PS | Peaking |
  - number: 2.4
    heading: Provisional schedules
    text: |
      These fit none of the classes in 2.1, 2.2 and 2.3.

      | Schedule | Service |
      |---|---|
      | S-51 | Seasonal gas |
      | V-52 | Natural gas vehicle delivery |
      | TS-1 | General gas transportation |
      | TS-2 | Special gas transportation |
      | E-1 | Georgia SEED program |
      | CNG-1 | Special natural gas vehicle delivery |

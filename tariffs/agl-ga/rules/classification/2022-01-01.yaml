title: Classes of rate schedules
code: Section 2
summary: How the tariff sorts its schedules into residential and general, interruptible, marketer and provisional ones.
keywords: [classification, list of schedules, special contracts, negotiated contracts]
part: Terms of service
order: 2
sheets:
  - {part: Terms of Service}
sections:
  - number: 2.1
    heading: Residential and general service
    text: |
      | Schedule | Service |
      |---|---|
      | [R-1](schedules/r-1) | Residential delivery |
      | [G-10](schedules/g-10) | Multi-family housing delivery (optional) |
      | [G-11](schedules/g-11) | General gas delivery |
      | [G-12](schedules/g-12) | General gas delivery, high demand |
      | [AG-1](schedules/ag-1) | Agricultural process |
  - number: 2.2
    heading: Interruptible service
    text: |
      The interruptible rate schedules are the company's special contracts and its negotiated contracts.
  - number: 2.3
    heading: Services for poolers and marketers
    text: |
      | Schedule | Service |
      |---|---|
      | [BPPSS](schedules/bppss) | Bundled pipeline peaking |
      | [FD](schedules/fd) | Firm delivery |
      | [FINSS](schedules/finss) | Firm and interruptible nominated sales |
      | [ID](schedules/id) | Interruptible delivery |
      | [PS](schedules/ps) | Peaking |
  - number: 2.4
    heading: Provisional schedules
    text: |
      These fit none of the classes in 2.1, 2.2 and 2.3.

      | Schedule | Service |
      |---|---|
      | [S-51](schedules/s-51) | Seasonal gas |
      | [V-52](schedules/v-52) | Natural gas vehicle delivery |
      | [TS-1](schedules/ts-1) | General gas transportation |
      | [TS-2](schedules/ts-2) | Special gas transportation |
      | [E-1](schedules/e-1) | Georgia SEED program |
      | [CNG-1](schedules/cng-1) | Special natural gas vehicle delivery |

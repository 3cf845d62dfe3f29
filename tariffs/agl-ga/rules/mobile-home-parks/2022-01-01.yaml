title: Mobile home parks
code: Rule 18
summary: The contract that a park owner signs to have gas piped to a mobile home park, and what the owner pays if too few sites take gas.
keywords: [mobile home, trailer park, manufactured home, park owner]
part: Rules and regulations
order: 118
sheets:
  - {part: Rules and Regulations}
sections:
  - number: A
    heading: Definitions
    text: |
      In this rule:

      1. A **mobile home** is a portable structure on a chassis that can be moved from place to place. It is
         designed for one or more people to live in once it is hooked up to water, sewer and other utilities.
      2. A **mobile home occupant** is someone who lives in a mobile home as its owner, tenant or lessee.
      3. A **mobile home park** is a tract or parcel of land used mainly for mobile homes to be permanently
         parked and lived in.
      4. A **mobile home park owner** is the person, firm or corporation that runs a park as a business.
      5. A **gas site** is a site in a park that is set aside for a mobile home equipped for natural gas.
  - heading: The park owner's contract (part A, continued)
    text: |
      The company builds, owns, runs and maintains the distribution facilities that serve a park's occupants,
      on these terms.

      The owner must sign a contract for at least five years, in a form and with content that reasonably
      satisfy the company. From a date named in the contract, and each month while it lasts, the owner pays
      the minimum monthly bill of the [multi-family housing schedule, G-10](schedules/g-10), as filed with the
      commission at the time. The bill is for a number of sites found this way:

      1. Multiply the total number of gas sites in the contract by the percentage in the table.
      2. Subtract the number of those sites that, during the month, had a mobile home whose occupant was a
         customer of the company.

      | Month | Percentage |
      |---|---:|
      | 1 to 3 | 0% |
      | 4 and 5 | 40% |
      | 6 to 9 | 50% |
      | 10 to 12 | 60% |
      | 13 and later | 70% |
  - number: B
    heading: The company's allowable investment
    text: |
      The most that the company may invest in gas facilities, inside and outside the park, is worked out under
      part B of [Rule 7](rules/residential-extensions). The economic life factor used is the term of the
      owner's contract, up to 10 years.

      The allowable investment for the park and its homes goes first to the approach facilities outside the
      park, mains included. Anything left goes to facilities inside the park, including service lines and
      metering and regulating equipment.

      If it does not cover the whole investment needed to serve the park and its homes, the owner must make an
      advance for construction to the company under part B of Rule 7.
notes:
  - kind: reading
    title: The economic life factor in Rule 18
    text: |
      Rule 18 applies part B of Rule 7 with an "economic life factor", a term that Rule 7 does not use. We
      read it as taking the place of the service line's expected useful life in Rule 7, B.1(b).
calculators:
  - id: sites
    kind: worksheet
    title: Sites that the park owner pays for
    text: The owner pays the G-10 minimum bill for this many sites. The tariff does not say how to round part of a site.
    inputs:
      gas_sites: {label: Gas sites in the contract, type: count}
      contract_month:
        label: Month of the contract
        type: count
        min: 1
        help: Count from the date that the contract names for payments to start.
      customers: {label: Gas sites occupied by a customer that month, type: count}
    limits:
      - {input: customers, ceiling: gas_sites, reason: Only the gas sites in the contract count.}
    steps:
      - id: required
        label: Sites that should be taking gas
        unit: sites
        formula: >
          gas_sites * if(contract_month <= 3, 0%, if(contract_month <= 5, 40%,
          if(contract_month <= 9, 50%, if(contract_month <= 12, 60%, 70%))))
      - id: billed
        label: Sites that the owner pays for
        unit: sites
        formula: max(0, required - customers)

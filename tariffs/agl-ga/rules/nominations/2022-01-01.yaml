title: Nominations, confirmation and scheduling
code: Section 19
summary: How poolers tell the company what gas they will deliver, and how the company confirms and schedules it.
keywords: [nominate, nomination deadline, intra-day, NAESB]
part: Terms of service
order: 19
sheets:
  - {part: Terms of Service}
sections:
  - number: 19.1
    heading: How poolers nominate
    text: |
      - Every nomination must go through the [electronic bulletin board (EBB)](rules/bulletin-board).
      - The deadlines, intra-day ones included, are those that the North American Energy Standards Board
        (NAESB) sets.
      - In each primary pool, firm customers and interruptible customers need separate nominations.
      - For each delivery point on the relevant pipeline, a nomination must show the firm and the
        interruptible volumes separately.
      - A marketer must also set an order of allocation in advance. The company uses it to rank volumes
        nominated above the marketer's [daily supply requirement](rules/daily-requirement#section-15-1-2)
        between firm and interruptible customers.
  - number: 19.2
    heading: FINSS nominations
    text: |
      Nominations under [Schedule FINSS](schedules/finss) must follow 19.1.
  - number: 19.3
    heading: BPPSS nominations
    text: |
      Every discretionary nomination under [Schedule BPPSS](schedules/bppss) must follow 19.1.
  - number: 19.4
    heading: Confirmation
    text: |
      The company confirms nominations in the order of priority in
      [section 14.2](rules/distribution-priority#section-14-2). It may decline to confirm all or part of one
      if, in its sole judgment, confirming it might threaten the sound operation of its system.

      If what a pooler nominates to the company differs from what it nominates to the relevant pipeline, the
      company may change the nomination to agree with the pipeline's. It must post any such change on the EBB.
  - number: 19.5
    heading: Scheduling
    text: |
      Once confirmed, nominations are scheduled for receipt into the company's system in keeping with the
      relevant pipeline's scheduling procedures. That pipeline's records settle the quality of the gas
      delivered to the company by or for a pooler.
notes:
  - kind: misprint
    title: FINNS for FINSS in 19.2
    text: |
      The text of 19.2 reads "FINNS". We read FINSS, as in its heading.
  - kind: reading
    title: Quality or quantity in 19.5
    text: |
      Section 19.5 says that the pipeline's records settle the "quality" of the gas. In a clause on
      scheduling, "quantity" may have been meant. We keep the word as printed.

title: Capacity trading
code: Section 16
summary: How a marketer trades firm delivery capacity that it does not need to another pooler, and who pays for it.
keywords: [capacity trade, prearranged deal, trading marketer, acquiring pooler]
part: Terms of service
order: 16
sheets:
  - {part: Terms of Service}
sections:
  - number: 16.1
    heading: What may be traded
    text: |
      A marketer may trade part of its [FD-1 capacity](rules/distribution-priority#section-14-1) in a primary
      pool to another pooler, if its firm retail customers in that pool do not need it.

      - On any day, it may trade only what exceeds its
        [firm obligation (MFO)](rules/daily-requirement#section-15-1-1) in that pool for that day.
      - No category of capacity but FD-1 may be traded.
      - A trade lasts at least one day.
  - number: 16.2
    heading: Definitions
    text: |
      In this section:

      - **16.2.1** An **acquiring pooler** is any pooler that gets FD-1 capacity from a trading marketer.
      - **16.2.2** A **trading marketer** is a marketer that has been allocated FD-1 capacity and wants to
        trade part of it to another pooler under this section.
  - number: 16.3
    heading: Prearranged deals
    text: |
      A trading marketer may deal directly with an acquiring pooler, and skip the notice in 16.4.
  - number: 16.4
    heading: Offering capacity
    text: |
      A trading marketer may announce on the [electronic bulletin board (EBB)](rules/bulletin-board) that it
      wants to trade FD-1 capacity. The notice must give:

      - **(a)** its legal name and the FD contract number that the company gave it;
      - **(b)** how much FD-1 capacity it offers;
      - **(c)** how long the trade would last; and
      - **(d)** any rights of recall.
  - number: 16.5
    heading: Telling the company about a trade
    text: |
      Once they agree on a trade, both parties must tell the company by 10:00 a.m. Eastern clock time on the
      day it takes effect. Each notice must give the trading marketer's FD contract number, the quantity and
      the term.
  - number: 16.6
    heading: Recalling capacity
    text: |
      For a recall to take effect on a given day, the trading marketer must notify the company and the
      acquiring pooler before the deadline for same-day nominations. If a marketer has too little FD capacity
      to cover its MFO, the EBB recalls FD capacity automatically.
  - number: 16.7
    heading: Who pays
    text: |
      The trading marketer alone still owes the company the FD demand charges on traded capacity. The
      acquiring pooler owes the company the variable charges, and any others, that come with its use of that
      capacity.
  - number: 16.8
    heading: Posting confirmed trades
    text: |
      Trading marketers must post their trades on the EBB, in a place that the company provides. They are to
      post as soon as possible, and within 48 hours after the trade's effective date:

      1. the trading marketer;
      2. the acquiring pooler;
      3. the term; and
      4. the price.

      All poolers may see these postings. The company does not warrant what trading marketers post.
notes:
  - kind: misprint
    title: Acquiring marketer in 16.6
    text: |
      Section 16.6 sends the notice of recall to the "Acquiring Marketer", a term that the tariff does not
      define. We read it as the acquiring pooler of 16.2.1.

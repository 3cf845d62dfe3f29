title: Responsibilities of poolers
code: Section 18
summary: What poolers and marketers must do for their customers and the company, and the two agreements that they sign.
keywords: [pooler agreement, interruptible retail customer agreement, designated pooler, become a pooler]
part: Terms of service
order: 18
sheets:
  - {part: Terms of Service}
sections:
  - number: 18.1
    heading: Supplying the gas
    text: |
      A pooler must buy the gas for the retail customers it serves, and get that gas to the company's system.
      Every day, a marketer must hold FD-1 capacity equal to its
      [firm obligation (MFO)](rules/daily-requirement#section-15-1-1).
  - number: 18.2
    heading: Daily operations
    text: |
      Around the clock, 24 hours a day, a pooler is responsible for:

      - **(a)** taking the company's notices of curtailments, mismatches and other operating orders and
        conditions, and its instructions and restrictions on distribution service to the pooler's retail
        customers;
      - **(b)** passing all of these on to those customers;
      - **(c)** those customers' obeying all of them; and
      - **(d)** nominating to the company, in total and as the tariff requires, the gas to be delivered to
        those customers.
  - number: 18.3
    heading: How notice is given
    text: |
      A pooler is taken to have received a notice, order, instruction or restriction once the company posts it
      on the [electronic bulletin board (EBB)](rules/bulletin-board). If the EBB is down, the company must
      send it by other available means.

      Each pooler must give the company the names, phone numbers and email addresses of three people, any one
      of whom can take these messages for it. If the company cannot reach any of them, the pooler is taken to
      have received the message at the time the company tried.
  - number: 18.4
    heading: Balancing
    text: |
      A pooler is responsible for avoiding both daily and monthly imbalances.
  - number: 18.5
    heading: Interrupting deliveries
    text: |
      When the company tells a pooler to interrupt, curtail or limit distribution service to its customers,
      the pooler must see that it is done. It uses its own criteria or procedures, which must agree with the
      company's notice.
  - number: 18.6
    heading: Ancillary services
    text: |
      A pooler must obtain any [ancillary services](rules/definitions#section-1-3) that its retail customers
      may need.
  - number: 18.7
    heading: "\"Specified firm\" needs of interruptible customers"
    text: |
      An interruptible customer may accept an assignment of the interstate capacity that goes with its
      "specified firm" requirements. If it does, the pooler that serves it on the first of the month owes all
      charges for that released capacity.
  - number: 18.8
    heading: Asking the company to shut off a customer
    text: |
      Before a pooler asks the company to stop a customer's service, it must notify the customer as the laws
      and commission rules then in force require.

      If a pooler directs the company to stop service, and the company does so in line with the tariff and any
      pipeline safety rules that apply, the company is not liable for any damages or consequences. The pooler
      must indemnify the company and hold it harmless from any liability that could result.
  - number: 18.9
    heading: Agreements
    text: |
      - **18.9.1** A pooler must submit a pooler agreement in the form of Schedule A, and have the company
        approve it.
      - **18.9.2** An interruptible retail customer and its designated pooler must sign an agreement in the
        form of Schedule B. It must reach the company 3 days before the day on which gas is to start flowing.
  - heading: Schedule A, pooler agreement
    text: |
      The tariff requires this agreement of anyone who wants to operate as a pooler on the company's system.
      The would-be pooler signs it so that the company will let it do so, and for other valuable
      consideration. Its terms are:

      1. The pooler will obey, and be bound by, everything in the tariff about distribution service and
         poolers.
      2. If it is a marketer as the tariff defines one, it will also obey, and be bound by, everything in the
         tariff about marketers.
      3. Notices and other messages may be sent to the mailing address, contact person, phone and fax that it
         fills in.

      The pooler gives its full name, and signs and dates the form with the signer's title. The company signs
      and dates its acceptance. The form also records the account number that the company assigns to the
      pooler.
  - heading: Schedule B, interruptible retail customer agreement
    text: |
      This agreement is signed by an interruptible retail customer that will get distribution service from the
      company, and by the pooler that it designates to act for it under the tariff's provisions on
      distribution service and poolers. The customer wants to engage the pooler, the pooler wants to act for
      it, and both want to record their terms. They agree with each other and with the company, in exchange
      for their mutual promises and so that the company will let the pooler act for the customer.

      **1. The customer supplies** its name, mailing address, service address or addresses (if different),
      company account number, phone and fax, and the effective date.

      **2. The pooler supplies** its name, mailing address, company account number, phone and fax.

      **3. These terms apply** whenever the customer has signed a current pooler designation and the company
      has accepted it:

      - **A.** The customer names the pooler, and gives it authority, to obtain gas services from the company
        for the customer. The pooler agrees to obtain them during those periods, following every tariff
        provision that applies.
      - **B.** While the agreement lasts, the company may tell the pooler about the customer's gas use and
        needs.
      - **C.** By signing, the customer is taken to warrant to the company that this pooler has agreed to be
        its only supplier.

      Both parties sign, with the signers' titles, and the agreement is dated.
notes:
  - kind: reading
    title: Schedules A and B of section 18
    text: |
      The two forms carry no schedule letters in the filed copy. We letter them as 18.9 describes them. The
      second refers to a "Current Pooler Designation", for which no form is printed.
  - kind: misprint
    title: The company's name in Schedule B
    text: |
      The opening of the interruptible retail customer agreement names "Atlanta Light Company". We read
      Atlanta Gas Light Company.

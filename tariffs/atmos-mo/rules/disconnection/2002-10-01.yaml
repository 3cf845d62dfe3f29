title: Discontinuance and restoration of service
summary: When gas can be shut off, the notice you get, disputes, reconnection and the winter protections.
keywords: [shut off, disconnect, reconnect, cold weather rule, medical emergency, dispute, complaint, payment agreement, LIHEAP, senior]
part: Shutoffs and interruptions
order: 70
sheets: [{}, {}, {}, {}, {}, {}, {}, {}, {}]
sections:
  - heading: Which sections apply when
    text: |
      Sections 1 to 5 apply all year to service that is not heat-related, and from April 1 through October 31 to
      heat-related service.

      Sections 6 to 12 are the cold weather rules. They apply to residential heat-related service from November 1
      through March 31, in line with 4 CSR 240-13.055.
  - number: 1
    heading: Reasons for a shutoff
    text: |
      The company may shut off your service for any of these reasons:

      - **(a)** You have not paid an undisputed delinquent charge.
      - **(b)** You have not put up a required deposit or a guarantee that the company accepts.
      - **(c)** The service at or near your premises has been interfered with, diverted or used without authority.
      - **(d)** You have not kept to a settlement agreement.
      - **(e)** After reasonable notice, you refuse access at reasonable times to inspect, read, maintain or replace the
        company's equipment on your premises.
      - **(f)** You misrepresented your identity to get gas.
      - **(g)** You broke another filed and approved company rule, in a way that harms your or anyone else's safety or
        the integrity of the delivery system.
      - **(h)** State or federal law provides for it.
  - number: 2
    heading: Notice of a shutoff
    text: |
      **(a)** The company must first give written notice. It must mail it first class at least ten days before the
      shutoff date, or hand it over at least 96 hours before the shutoff.

      At least 24 hours before a residential shutoff, it must also make reasonable efforts to tell you what is coming
      and how to avoid it. That means two calls to your home telephone, a second letter, or a door hanger.

      **(b)** Just before a residential shutoff, the employee must make a reasonable effort to reach you or a responsible
      person on the premises, identify themselves and say why they have come. This is excused in a case where the
      employee's safety is a concern.

      **(c)** After a residential shutoff, the employee must leave a notice where it is easy to see. It says that service
      is off, and gives the company's address and telephone number for getting it restored.

      **(d)** If you pay everything you owe after an employee has been sent to disconnect you, the company may collect
      the [trip charge](rules/fees) on sheet 227.

      **(e)** The first notice must give:

      - **(i)** your name and address, and the service address if it differs;
      - **(ii)** the reason for the shutoff and the cost of reconnecting;
      - **(iii)** how many days you have to act before the shutoff;
      - **(iv)** how you can avoid it;
      - **(v)** word that a settlement agreement is possible, if the charge is undisputed and you cannot pay it all at
        once; and
      - **(vi)** the company's telephone number and address for questions.
  - number: 3
    heading: When a shutoff is put off
    text: |
      **(a)** If a non-residential bill is disputed, the company checks that it is accurate and tells you the result
      before it disconnects.

      **(b)** Residential disputes follow 4 CSR 240-13.045, as section 5 sets out. The company also puts off a residential
      shutoff for up to 21 days if it would worsen an existing medical emergency. The emergency may be yours, a family
      member's or that of another permanent resident of the premises. The company may ask for satisfactory evidence.

      **(c)** Service must not be shut off on a day when no company staff are available to reconnect it, or on the
      afternoon before such a day.
  - number: 4
    heading: Reconnection
    text: |
      **(a)** If you were shut off for breaking the company's rules, you are not reconnected until you give satisfactory
      assurance that you will follow them.

      **(b)** If you were shut off for not paying, you are not reconnected until you pay all that you owe for service.
      The company may also require a cash deposit.

      **(c)** Service that was shut off for nonpayment, for breaking service regulations or at your request may be
      restored once you pay all your gas debt and the approved reconnection charge.

      The company restores service five days a week, except holidays, in line with 4 CSR 240-13.050(11). Once the cause
      is fixed and you ask, it always makes a reasonable effort to reconnect you that day. It must do so no later than
      the business day after the date you asked for.

      **(d)** You must pay a [reconnection charge](rules/fees). One charge applies in normal business hours, which are
      8:00 a.m. to 5:00 p.m., Monday to Friday, except holidays. Another applies outside them.
  - number: 5
    heading: Disputes
    text: |
      **(a)** To dispute all or part of a charge, tell the company in writing, in person or by telephone during normal
      business hours. To avoid a shutoff, you must register the dispute at least 24 hours before the shutoff date.

      **(b)** The company must record the date, time and place of your contact. It must look into the matter promptly and
      thoroughly, and try to settle it to the satisfaction of both sides.

      **(c)** If you do not take part in trying to resolve the dispute, you give up your right to continued service. The
      company may then shut you off no sooner than five days after it gives the notice in (h), unless you file an
      informal complaint with the commission within those five days.

      A frivolous dispute gives you no right to continued service. Before it shuts you off over a dispute that it thinks
      is frivolous, the company must tell the commission's Consumer Services Department the circumstances. Then:

      - The department must try to telephone you to learn the basis of the dispute.
      - If it cannot, it must send you a first class letter saying that you may be shut off unless you contact it within
        24 hours.
      - If the dispute appears frivolous to the department, or you cannot be reached within 72 hours of the company's
        report, the company is told that it may go ahead.
      - If the dispute does not appear frivolous, you cannot be shut off until ten days after the company has sent the
        notice in 2(a).

      You keep your right to make an informal complaint to the commission.

      **(d)** You must pay the part of the charge that is not in dispute. You and the company decide that amount
      together, considering your past usage, changes in weather, the nature of the dispute and anything else relevant.

      **(e)** If you cannot agree, the company chooses what you must pay as the undisputed amount. It is either up to 50%
      of the disputed charge, or an amount based on usage in a like period under similar conditions.

      **(f)** You must pay the undisputed amount within four working days of registering the dispute, or by the bill's
      delinquent date if that is later. Otherwise you give up your right to continued service, and the company may go on
      to shut you off as described above.

      **(g)** If the dispute ends wholly or partly in your favor, anything that you overpaid must be refunded promptly.

      **(h)** If you are not satisfied with the outcome, the company must tell you that either side can make an informal
      complaint to the commission, and give you the address and telephone number for it. If you complain to the
      commission before you tell the company of the dispute, the commission tells you of the payment that (e) or (f)
      requires.

      **(i)** The company may treat a complaint or dispute on the same issue and the same facts as already decided. It
      need not go through these steps more than once before a shutoff.
  - number: 6
    heading: Cold weather notices
    text: |
      From November 1 through March 31, before it shuts you off for not paying, the company must:

      - **(a)** tell you by first class mail at least ten days before the shutoff date. If you are a
        [registered elderly or handicapped customer](rules/definitions#section-4), it must also tell the other party on
        your registration form, and at first try at least twice to telephone the registered person along with the
        mailing;
      - **(b)** try again in the 96 hours before the shutoff, with a second written notice as in (a), a door hanger, or
        at least two attempts to telephone you;
      - **(c)** try to reach you at the time of the shutoff, in the way that 2(c) describes;
      - **(d)** for a registered elderly or handicapped customer, make personal contact on the premises at the time of
        the shutoff, with the customer or a family member older than 15; and
      - **(e)** see that every one of these notices and contacts explains the terms for service under this rule. That
        includes how the required payments are worked out, and that financial help is available from the Division of
        Family Services. It also includes the names of the social service and charitable groups that have told the
        company they give such help.
  - number: 7
    heading: No shutoffs in freezing weather
    text: |
      Where gas is the source of a home's space heating, no residential user may be shut off for not paying on these
      days. Tenants of apartment buildings are covered too.

      - **(a)** Any day when the National Weather Service's local forecast, between 6:00 and 9:00 a.m., predicts a
        temperature below 30 degrees Fahrenheit in the next 24 hours.
      - **(b)** Any day just before one or more days when no company staff will be available to reconnect gas, if that
        same morning forecast predicts a temperature below 30 degrees Fahrenheit during those days.
  - number: 8
    heading: Keeping your heat on in winter
    text: |
      From November 1 through March 31, the company will not shut off heat-related residential gas over a delinquent bill
      or account if all of these hold:

      - **(a)** You contact the company and say that you cannot pay in full.
      - **(b)** You apply for help with your heating gas bill from any federal, state, local or other heating fund for
        which you may be eligible.
      - **(c)** The company gets a first payment and you make a payment agreement, both as section 11 requires.
      - **(d)** You answer the company's requests for your monthly or yearly income.
      - **(e)** There is no other lawful reason to shut off your gas.
  - number: 9
    heading: Deposits in winter
    text: |
      If you make a payment agreement and pay on time under it, then during and after the winter the company will not
      assess a new deposit, or bill you for one that it assessed earlier.
  - number: 10
    heading: Reconnection in winter
    text: |
      If your heat-related residential gas was shut off over a delinquent account, the company must reconnect it from
      November 1 through March 31, with no deposit, if all of these hold:

      - **(a)** You contact the company, ask to be reconnected and say that you cannot pay in full.
      - **(b)** You apply for help with your heating gas bill from any federal, state, local or other heating fund for
        which you may be eligible.
      - **(c)** The company gets a first payment and you make a payment agreement, both as section 11 requires.
      - **(d)** You answer the company's requests for your monthly or yearly income.
      - **(e)** None of your debt comes from interfering with, diverting or using the service without authority, and you
        have done none of those things since you last had service.
      - **(f)** There is no other lawful reason to keep refusing you gas.
  - number: 11
    heading: Cold weather payment agreements
    text: |
      **(a)** A pledge of a required payment counts as that payment if it comes from the agency that runs LIHEAP,
      Utilicare or ECIP, or from a mix of them. The company must confirm an agreement's terms in writing, unless it gives
      you an extension of two weeks or less.

      **(b) Monthly payments.**

      1. The company must first offer a twelve-month budget plan. It covers all your past arrears, your current bills and
         the company's estimate of the bills to come.
      2. If you say that you cannot pay that amount, you and the company may agree to spread the arrears over a
         reasonable time longer than twelve months. In setting it, you both must consider how large the arrears are, how
         long they took to build up, your payment history and your ability to pay.
      3. If you ask, the company must let you pay off the current bill and arrears in fewer than twelve months.
      4. The company may revise the payment in line with its [budget](rules/budget-billing) or
         [level](rules/level-billing) payment plan.

      **(c) First payment.**

      1. If you have not defaulted on a cold weather plan, it is the monthly payment worked out above.
      2. If you have, it is the total of your delinquent installments, unless you and the company agree on less.
  - number: 12
    heading: Records of a refusal
    text: |
      If the company refuses service under the cold weather rules because of unauthorized interference, diversion or use
      at or near your premises, it must keep records. They must show at least:

      - the name and address of the person refused;
      - the names of all company staff who had any part in the decision;
      - the facts behind the refusal; and
      - anything else relevant.
calculators:
  - id: cold_weather_payment
    kind: worksheet
    title: Cold weather plan payment
    text: |
      The twelve-month plan of section 11(b), in equal payments. It is also your first payment, unless you have
      defaulted on such a plan.
    inputs:
      arrears: {label: Amount past due, type: money}
      current_bill: {label: Current bill, type: money}
      coming_bills: {label: Company's estimate of your bills during the plan, type: money}
    steps:
      - {id: payment, label: Monthly payment, unit: $, formula: (arrears + current_bill + coming_bills) / 12}
notes:
  - kind: misprint
    title: Sheet 235
    text: |
      Section 4(d) cites sheet 235 for reconnection in business hours, and sheet 227 for other hours. Both charges are on
      sheet 227, and we use those.
  - kind: misprint
    title: The notice in section 5(c)
    text: Section 5(c) counts five days from a notice required by paragraph (i), which requires none. We read it as (h).
  - kind: misprint
    title: The contact in section 6(c)
    text: |
      Section 6(c) points to 2(c), which is about leaving a notice. The attempt to reach you is in 2(b), which is
      probably what was meant.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

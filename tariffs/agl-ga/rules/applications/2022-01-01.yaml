title: Applying for service
code: Rule 3
summary: How to apply for gas service, when the company may refuse it, and the pressure at which gas is delivered.
keywords: [new service, application, move in, refused service, delivery pressure]
part: Rules and regulations
order: 103
sheets:
  - {part: Rules and Regulations}
sections:
  - number: A
    heading: Applying
    text: |
      Ask the company for the type of service you want. It may require you to apply in writing, on its
      standard form.

      Once the company accepts your application, it is a contract. The contract starts on the day when the
      company either has finished the facilities needed and is ready to serve you, or has told you an
      effective date for your service.

      Applying, or paying a deposit, does not oblige the company to serve you at once. It may take the time it
      reasonably needs to check that you have complied with the tariff and to install the right facilities.

      The application must come from the [party in possession](rules/rule-definitions#section-6) of the
      premises, or be made on that party's behalf. The company may require:

      - documents that reasonably satisfy it that you are the party in possession, or have written authority
        to act for and bind that party; and
      - the party in possession's written agreement to become the customer, and to be liable and responsible
        for all the tariff's charges and duties for gas service at the premises.

      Each must reach the company within two weeks after it asks.

      By starting service, the company gives up none of its options, rights or privileges under the tariff,
      and releases no customer or applicant from any duty.
  - number: B
    heading: When service may be refused
    text: |
      The company may refuse to serve you if:

      1. Any requirement of the tariff has not been met.
      2. You are behind on what you owe the company for past service anywhere, and refuse to make payment
         arrangements that satisfy it.
      3. It believes that you are standing in for a past or present customer whose account is overdue, or are
         acting for that customer's direct or indirect benefit.
      4. Your service has been discontinued for cause, or that has happened to a former customer whom you are
         standing in for or acting to benefit.
      5. You have not paid the excess cost of service facilities that you owe.
      6. You could have joined others in getting service under an extension agreement that is still in force,
         did not, and now refuse to pay the company what your pro rata share of their cost would have been.
      7. It believes that its facilities are not adequate to serve you properly.
      8. It judges that the kind of service you need might harm service to its established customers.
      9. It has reason to think that the service is meant for an unlawful purpose.
      10. You are a tenant, an earlier occupant of the premises is behind on payments to the company, and
          there is evidence that you and the earlier tenant are conspiring to avoid that debt.
  - number: C
    heading: Basic delivery pressure and exceptions
    text: |
      The company need not deliver gas at more than four ounces (0.25 PSIG), or at more than the pressure its
      distribution system has available.

      At its sole option, it may contract to give you a higher pressure with no pressure charge, if all of
      these hold:

      1. Its lines that serve you already have that pressure, because of the pressure at which its pipeline
         supplier delivers.
      2. It needs no extra facilities to keep up that pressure.
      3. It believes that it can give you that pressure without harming service to other customers.

      The contract must be in writing. If the company thinks it appropriate, the contract may let it drop back
      to the basic pressure on at least 90 days' written notice to you.

      If those conditions are not all met, the company may still, at its sole option, agree to your request
      for more than 0.25 PSIG.
  - heading: Gas service contracts (second part C)
    text: |
      If your rate calls for a written contract, you must sign the company's contract for it before you can
      get service.

      The contract forms that are on file with the commission and under its jurisdiction, now or later, are
      part of these rules.

      If your load is unusual or you need a special kind of service, the company may require a written
      contract with special guarantees that satisfy it.
notes:
  - kind: misprint
    title: Lettering and numbering of Rule 3
    text: |
      In the filed copy the first part has no letter, and two parts are lettered C. We call the first part A.
      The first two grounds for refusing service are numbered 4 and 5, and are followed by 3 to 10. We number
      them 1 and 2.

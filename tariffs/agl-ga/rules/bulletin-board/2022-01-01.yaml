title: Electronic bulletin board
code: Section 22
summary: The online system, EnerAct, where poolers and marketers nominate gas and get notices, with its terms of use and forms.
keywords: [EBB, EnerAct, user ID, password, agency agreement, access request form]
part: Terms of service
order: 22
sheets:
  - {part: Terms of Service}
sections:
  - number: 22.1
    heading: Availability
    text: |
      The company's electronic bulletin board (EBB) is open to any pooler that has signed an EBB agreement in
      the form of Schedule A to this section. It carries the information and services that the commission
      requires or the tariff describes, and any others that the company announces.

      It must be available 24 hours a day, apart from maintenance and reasonable downtime. At its sole
      discretion, the company may improve it, or drop information or services that the commission does not
      require and the tariff does not describe.
  - number: 22.2
    heading: What it provides
    text: |
      - Each pooler can get the information it needs to manage its retail customers in each primary pool, and
        to nominate on its interstate pipelines and on the company's system.
      - The company posts operating information, notices and orders. Among them are mismatch orders,
        limitation notices and imbalance information.
      - Marketers have a place to post offers of, and requests for, FD capacity to trade under
        [section 16](rules/capacity-trading).
  - number: 22.3
    heading: Keeping public information
    text: |
      Public information is shown newest first. When a pooler asks for archived information, the company
      provides it within a reasonable time. The company must keep backups of what the EBB displays for at
      least 1 year.
  - heading: EnerAct terms of use, introduction
    text: |
      The company, a Georgia corporation, owns and maintains the bulletin board, which is called EnerAct. It
      is an online service for information and communication.

      **Who may use it.** EnerAct is only for marketers, poolers and shippers of gas in Georgia, all called
      "marketers" in these terms. They must have a signed, written agreement with the company that lets them
      and their customer service employees ("authorized users") use it on these terms. No one else may use it.

      **Regulation and content.** The company must maintain the site as Georgia law and the commission's rules
      and orders require, and accepts that the commission regulates what it does and must do there. It does
      not screen what authorized users supply. But it may monitor content, and remove any that it finds, in
      its sole discretion, offensive, inappropriate, harmful or otherwise against these terms.

      **Accuracy.** EnerAct's only purpose is to give marketers access to, and information about, services on
      the company's Georgia distribution system. Except where these terms say otherwise, the company owes no
      marketer any duty to keep that information accurate or complete. If EnerAct disagrees with the source
      document behind it, the source document wins. Such documents include any rate, rule, regulation or term
      of service that the commission has approved.

      **Security.** The company is regulated by the commission and answers to it for following its rules and
      orders. **It gives marketers and authorized users no warranty, representation or guarantee that
      information on EnerAct is confidential or secure. It has no duty or liability of any kind for that
      security or confidentiality, to them or to anyone else.**

      Authorized users agree to use EnerAct on the 15 terms that follow.
  - heading: EnerAct terms 1 to 7, access and security
    text: |
      **1. Access.** The company lets authorized users in with the user IDs and passwords that their marketer
      has designated for them. The marketer must make sure that everyone it lets in has legal authority to act
      for it in the menu applications that the person is cleared for, both present and future. The company may
      rely on the marketer's word that anyone who makes contracts through EnerAct is an authorized person,
      with due authority to enter into agreements or amended agreements for the marketer.

      **2. Agents.** Besides its properly authorized employees, officers and directors, a marketer may need to
      give access to an agent or representative.

      - It must first appoint the agent in writing, with the agency agreement below. That agreement
        specifically gives the agent legal authority to act for it in any or all menu applications, present
        and future.
      - It must give a signed copy to the company's Marketer Services department.
      - It may cancel the agency agreement by phoning that department, and then giving written notice within 5
        business days.
      - It may name a new agent by giving the company a signed copy of that agent's agreement.
      - The company need not honor an agency agreement until it has in fact received a signed copy, in writing
        or, if it was signed on EnerAct, through EnerAct.

      **3. Records.** The marketer must keep correct, up-to-date records of each authorized user's name, job
      description, user ID and password.

      **4. Passwords.** The marketer must keep each user's ID and password confidential, and tell its users to
      do the same. It must take commercially reasonable steps to see that:

      - no user shares or reveals them to another user, another employee or a third party; and
      - only its authorized users get IDs and passwords, and only they use EnerAct for it.

      Whoever uses one of those IDs or passwords, the use counts as the marketer's. The marketer is
      responsible and liable for it, authorized or not.

      **5. Confidential information.** Some of what is on EnerAct is proprietary and confidential. The
      marketer must not reveal confidential information, or make it available, to any person, company,
      corporation or third party, whether or not its access was authorized. It must make a commercially
      reasonable effort to see that its users do not either.

      **6. Security breaches.** The marketer must report any sign of a security breach involving its users'
      IDs and passwords, such as their no longer being secret. It must phone Marketer Services at once, and
      give written notice within 5 business days.

      **7. Data that is off limits.** The marketer will not access data that it or its user is not authorized
      to use or access. It will make commercially reasonable efforts to stop its users from doing so. Every
      attempt at access is recorded, successful or not.
  - heading: EnerAct terms 8 to 10, liability
    text: |
      **8. Liability and indemnity.** The company must run EnerAct prudently, following Georgia law and the
      commission's rules and orders. Apart from its own negligence, fraud or willful misconduct, it disclaims
      liability for loss or damage caused by:

      - a marketer's or authorized user's breach of the agreement;
      - force majeure;
      - defects in computer software, information, hardware or programming; or
      - an interruption or malfunction in electronic communication or transmission.

      The marketer will defend and indemnify the company and its officers, directors, employees and agents,
      and hold them harmless. This covers all claims, demands, damages, losses, costs, expenses (court costs
      and reasonable attorneys' fees among them) and liabilities of any kind that arise from:

      - a breach of the agreement by the marketer or its authorized users;
      - unauthorized use by any of its employees or agents; or
      - negligent use or willful misconduct, by the marketer or its authorized users, in using EnerAct or its
        information.

      It does not cover those that result directly from the company's negligence, fraud or willful misconduct.

      Neither party is liable to the other, or to the other's parent, subsidiaries or affiliates, for special,
      indirect or consequential damages, such as lost profits or business interruption. This holds for damages
      connected in any way with the agreement, with providing and using EnerAct, or with its information.

      **9. Reliance.** Unless it has been told of a security breach, the company may act in reliance on
      whatever is done for the marketer by anyone using an authorized user's ID and password.

      **10. Disconnection and "delayed match".** The company uses information from EnerAct to decide whether
      to physically disconnect gas at a premises or to apply "delayed match" there.

      - Marketers are not liable to the company for the information so used.
      - A marketer must make reasonable efforts to learn why a customer wants to end service, and must enter
        the reason as accurately as EnerAct's menu allows.
      - The company will indemnify the marketer, and hold it harmless, against claims and causes of action
        that arise from those decisions. This does not apply to claims that result from the gross negligence,
        fraud or willful misconduct of the marketer or its authorized user.
  - heading: EnerAct terms 11 to 15, suspension and ending
    text: |
      **11. Unused IDs.** A marketer may choose to suspend or end a user ID that is inactive or not in use.
      The company may suspend or end the ID of a marketer's administrator once it has been inactive or unused
      for over 90 days. To have a suspended administrator's ID restored, the marketer should contact Marketer
      Services.

      **12. Canceling IDs.** On 48 hours' written notice, the company may at any time cancel any authorized
      user's IDs and passwords if:

      - **(a)** a marketer or authorized user breaks the agreement, the breach threatens the integrity of
        EnerAct's operations, security or information, and it is not put right within 24 hours of the
        company's written notice of it; or
      - **(b)** the company shuts down EnerAct under term 13.

      **13. Changing or ending EnerAct.** The company may change EnerAct or shut it down at any time, unless
      the commission's regulations forbid it.

      **14. How long the agreement lasts.** Subject to term 12, it runs from its date until either party
      cancels. To cancel at the end of a calendar month, a party gives the other 10 days' written notice
      before that month ends.

      **15. Governing law.** Georgia law governs the agreement.

      The marketer accepts these terms by signing, with the signer's name and title and the date.
  - heading: Agency agreement
    text: |
      To use EnerAct, the marketer has agreed to its terms of use, which cover the marketer, its agents and
      its employees. With this form it appoints an agent and representative under those terms.

      - The agent acts for the marketer in the menu functions that the marketer marks on the access request
        form (Exhibit A), including applications added later.
      - The agent has read the EnerAct terms and agrees to be bound by them.
      - In every matter that the form authorizes, the company may rely on what the agent does for the
        marketer, and is fully protected in doing so. This lasts until the company receives notice that the
        marketer or the agent has canceled the agreement.
      - The marketer must hold the company harmless if the agent omits or fails to carry out any authorized
        duty.

      The marketer signs to agree and the agent signs to accept, each with a title and date.
  - heading: Access request form
    text: |
      The form asks for:

      - the customer's full legal name, mailing address, phone and fax;
      - the authorized employee's full name, phone and fax; and
      - if Exhibit B is provided, the agent's name, address, phone and fax.

      The customer then marks the menu items that it wants. Items 1, 6 and 7 are open to all users.

      1. Bulletin boards and messages
      2. Requests for new service or amendments
      3. Nominations
      4. Discount requests
      5. Contracts and recall of capacity
      6. Viewing tariff rates
      7. Volume, storage and temperature data
      8. Capacity release program
      9. Customer account summary
      10. Customer feedback
      11. Authority to sign contracts
      12. Confirmation of PDA and nominations

      There are dated lines for the customer's authorized employee and for approval. The rest is for the
      company. Its Gas Control department records its approval and the date, a seller code, and a mail ID of
      up to 22 characters. Its Information Services department records the user ID, the date it was assigned,
      and dated approvals for security, data communication and documentation.
notes:
  - kind: reading
    title: Date of section 22
    text: |
      The words "Effective: June 1, 2004" appear in the middle of EnerAct term 8 in the filed copy. We read
      them as a stray sheet heading, not as part of the term. No other sheet of this section shows a date, so
      we date the section as a whole January 1, 2022, the latest effective date in the book.
  - kind: reading
    title: The EnerAct forms
    text: |
      The menu on the access request form is scrambled in the filed copy, and we match items 2 to 5 to their
      names by order. The form mentions an Exhibit B, but nothing printed carries that label. We read the
      terms of use, with their forms, as the Schedule A that 22.1 refers to. "PDA" and "delayed match" are not
      defined.

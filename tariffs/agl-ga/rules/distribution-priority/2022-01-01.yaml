title: Categories and priority of distribution service
code: Section 14
summary: The three categories of delivery open to poolers, which comes first, and how a marketer may use spare firm capacity.
keywords: [FD-1, FD-2, FDT-1, FDT-2, primary firm, secondary firm, order of priority]
part: Terms of service
order: 14
sheets:
  - {part: Terms of Service}
sections:
  - number: 14.1
    heading: Categories
    text: |
      From time to time, poolers may be able to get three categories of distribution service on the company's
      system.

      **14.1.1 Primary firm service**, under [Schedule FD](schedules/fd). It is nominated to the primary pool
      that it was first allocated to.

      - **(a) FD-1 service** is firm distribution service nominated to that pool.
      - **(b) FDT-1 service** is firm distribution service that has been traded under
        [section 16](rules/capacity-trading) and is nominated to that pool.

      **14.1.2 Secondary firm service**, also under Schedule FD. It is nominated to a different primary pool
      from the one it was first allocated to.

      - **(a) FD-2 service** is firm distribution service nominated to a different pool.
      - **(b) FDT-2 service** is firm distribution service that has been traded under section 16 and is
        nominated to a different pool.

      **14.1.3 Interruptible services.** These include, among others:

      - interruptible distribution service under [Schedule ID](schedules/id);
      - overrun service under Schedule FD; and
      - interruptible service under the company's interruptible schedules and riders.
  - number: 14.2
    heading: Priority
    text: |
      Subject to [load control](rules/load-control) (section 4), the company serves the categories in this
      order:

      - **(a)** first, FD-1 and FDT-1;
      - **(b)** next, FD-2 and FDT-2;
      - **(c)** last, interruptible services.
  - number: 14.3
    heading: Using spare firm capacity
    text: |
      On a day when a marketer has more FD-1 capacity allocated in a primary pool than its
      [firm obligation (MFO)](rules/daily-requirement#section-15-1-1) there, it can use the excess to:

      - serve interruptible customers in the same pool, as FD-1 service;
      - serve them in another primary pool, as FD-2 service, if operations allow; or
      - trade with another pooler under section 16.

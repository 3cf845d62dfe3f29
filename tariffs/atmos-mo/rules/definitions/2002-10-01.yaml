title: Definitions
summary: What the tariff's words mean, from "bill" to "utility charges".
keywords: [glossary, Ccf, Mcf, therm, dekatherm, rendition, point of delivery]
part: General
order: 10
sheets: [{}, {}, {}, {}]
sections:
  - heading: How these apply
    text: These meanings hold in the rules and in the rate schedules that adopt them, unless the context shows otherwise.
  - number: 1
    heading: Bill
    text: A written demand to pay for service, with its taxes and franchise fee.
  - number: 2
    heading: Billing period
    text: A normal period of usage, from 26 to 35 days long. First, corrected and final bills may differ.
  - number: 3
    heading: Class of service
    text: |
      What the gas is used for, and the kind of service:

      - **(a) Residential:** for domestic purposes.
      - **(b) Commercial:** mainly for selling goods or services. It takes in institutions; local, state and federal
        agencies; and gas that the company transports. It leaves out generating electricity.
      - **(c) Industrial:** for customers that mainly create materials, or turn raw or unfinished ones into a different
        form or product. It takes in generating electricity, and gas that the company transports.
      - **(d) Firm:** not normally expected to be interrupted.
      - **(e) Interruptible:** may be cut back, wholly or partly, on short notice.
      - **(f) Non-residential:** every class but residential.
  - number: 4
    heading: Cold weather terms
    text: |
      - **(a) Energy Crisis Intervention Program (ECIP):** the federal program that the Missouri Division of Family
        Services runs under section 660.100 of the Revised Statutes of Missouri (RSMo).
      - **(b) Heat-related utility service:** any gas or electric service that your heating equipment needs to work
        properly.
      - **(c) Low Income Home Energy Assistance Program (LIHEAP):** the federal program that the same division runs under
        section 660.110, RSMo.
      - **(d) Registered elderly or handicapped customer:** someone who is 60 or older, or whose disability keeps them
        from leaving home without help, and who has filed a commission-approved form with the company. The form attests
        to this, and names an agency or person that the company must contact under the
        [cold weather rules](rules/disconnection#section-6).
      - **(e) Utilicare:** the state's energy assistance program, set up by section 660.122, RSMo.
  - number: 5
    heading: Commission
    text: The Missouri Public Service Commission.
  - number: 6
    heading: Company
    text: Atmos Energy Corporation, with its employees and agents.
  - number: 7
    heading: Cubic foot of gas
    text: |
      The gas that fills one cubic foot at 60 degrees Fahrenheit and 14.65 pounds per square inch absolute.

      | Unit | Amount of gas |
      |---|---|
      | Ccf | 100 cubic feet |
      | Mcf | 1,000 cubic feet |
      | Therm | The volume that holds 100,000 Btu of heat |
      | Dekatherm | The volume that holds 1,000,000 Btu of heat |
  - number: 8
    heading: Customer
    text: The person or legal entity that must pay for service. A guarantor is not a customer.
  - number: 9
    heading: Cycle billing
    text: Billing different customers on different days of the month.
  - number: 10
    heading: Delinquent charge
    text: |
      A charge still unpaid at least 21 days after the bill was rendered, for a residential customer. For anyone else
      it is at least 14 days.
  - number: 11
    heading: Delinquent date
    text: The date on your bill after which the company may add an approved late charge under its filed tariff.
  - number: 12
    heading: Deposit
    text: Money that you advance to the company as security for any delinquent charges that you may run up.
  - number: 13
    heading: Discontinuance of service
    text: A stop in service that you did not ask for.
  - number: 14
    heading: Due date
    text: The date on your bill when the charge is due and payable.
  - number: 15
    heading: Estimated bill
    text: A charge that does not rest on an authorized company representative's actual reading of the meter or other device.
  - number: 16
    heading: Extension agreement
    text: A spoken agreement with the company that gives you up to 15 more days to pay.
  - number: 17
    heading: Guarantee
    text: Someone else's written promise to cover a customer's delinquent charges, up to a stated amount.
  - number: 18
    heading: In dispute
    text: Describes any question about a charge or service on which an inquiry is still unresolved.
  - number: 19
    heading: Late payment charge
    text: An amount added to a delinquent charge under a tariff filed with the commission.
  - number: 20
    heading: Notice
    text: |
      Anything that the company sends you in writing. It counts as given once it is put in the U.S. mail, postage paid,
      to the last address that the company has for you.
  - number: 21
    heading: Overhead costs
    text: |
      These include:

      1. **Labor clearings:** transportation, running construction equipment, stores (handling inventory), local
         supervision, and clerical and corporate administration.
      2. **Non-labor costs:** transportation, construction equipment, stores, injuries and damages, small tools, and
         uniforms.
      3. **Fringe benefits:** pensions, vacations, holidays, workers' compensation, premiums for medical and life
         insurance, and payroll taxes.
  - number: 22
    heading: Point of delivery
    text: |
      For facilities installed before December 15, 1989, the point where gas leaves the outlet of the company's meter.

      The same holds for facilities installed on or after that day, unless your meter is away from the building wall.
      Then the company must install, own, run and maintain the service line to your nearest building, and the point of
      delivery is that building's wall.
  - number: 23
    heading: Preferred payment date
    text: |
      The date on your bill after which the company may add an approved late charge under its filed tariff. It is either
      at least 21 days after the bill is rendered, or a date that you chose.
  - number: 24
    heading: Purchased gas adjustment clause
    text: The [procedure](riders/pga-clause), approved by the commission, that passes on changes in the cost of gas.
  - number: 25
    heading: Rendition of a bill
    text: The company's mailing a bill to you, or delivering it by hand.
  - number: 26
    heading: Service line
    text: |
      The line that carries gas from a common supply to your point of delivery. It includes the service regulator,
      service line valve and meter, or whichever of them it reaches.

      Wherever the meter is, the company must install, own, run and maintain any service line put in or replaced after
      December 15, 1989. You may not install a service line of your own.
  - number: 27
    heading: Tariff
    text: A schedule of rates, services and rules that the commission has approved.
  - number: 28
    heading: Termination of service
    text: A stop in service that you asked for.
  - number: 29
    heading: Utility charges
    text: The rates for utility service, and other charges that the commission authorizes as an integral part of it.
notes:
  - kind: misprint
    title: Elderly or handicapped
    text: |
      Definition (4)(d) names a "registered elderly handicapped" customer. Its own wording, and the cold weather rules,
      show that either one qualifies.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

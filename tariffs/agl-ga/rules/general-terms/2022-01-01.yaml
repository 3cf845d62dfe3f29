title: General terms and conditions
code: Section 3
summary: Terms for every schedule, covering late and returned payments, taxes, measuring gas, and poolers' security and billing.
keywords: [late fee, late payment, bounced check, returned check, therm factor, Ccf to therms, resale, gas quality, pooler security, interim pooler]
part: Terms of service
order: 3
sheets:
  - {part: Terms of Service}
  - {part: Terms of Service, number: 3.9, revision: 2, effective: 2020-01-01}
figures:
  late_rate: {label: Monthly late payment charge, value: 1%}
  late_minimum: {label: Smallest late payment charge, value: $10.00}
  pooler_interest: {label: Monthly interest on a pooler's late bill, value: 1%}
fees:
  returned_check: {label: Returned check, amount: The most that the law allows}
  late_payment:
    label: Late payment
    amount: A share of the unpaid amount
    note: Each month, {{ late_rate }} of it, and at least {{ late_minimum }}.
sections:
  - number: 3.1
    heading: Rules and regulations
    text: |
      The whole tariff governs every rate schedule. That includes the Terms of Service and the Rules and Regulations, as the commission approves them from time to time.
  - number: 3.2
    heading: Summary rate sheets
    text: |
      To propose new rates, the company may file a summary rate sheet in place of new schedules. The sheet gives the proposed rates and names the schedules they belong to. It is treated as including all the other terms of those schedules.
  - number: 3.3
    heading: Length of contracts
    text: |
      Unless it is expressly provided otherwise, a service contract runs for one year. It then continues from year to year until either side cancels as the tariff allows.
  - number: 3.4
    heading: How therms are worked out
    text: |
      Therms are the gas in hundreds of cubic feet (Ccf), times the average Btu of the gas sent out, divided by 1,000. The result goes to the nearest tenth of a therm for firm retail customers, and the nearest therm for poolers.

      The average Btu for a period is worked out daily. It is the weighted average of the gas that suppliers deliver in your pool or pools, and of any standby gas that the company delivers there. The company or its suppliers measure it with calorimeters.

      - **Firm retail customers:** that average is used for monthly bills whose meter readings fall from the 15th of the next month through the 14th of the month after.
      - **Poolers:** that average, expressed in Dth, is used for receipts, deliveries, orders and other volumes in any period.

      If a month's actual heat content later proves to differ by more than 10 Btu from the figure used, the company may adjust that month's therms.
  - number: 3.5
    heading: Standby sources
    text: |
      The company may meet its duty to supply, deliver or redeliver gas from any standby source, including liquefied natural gas, propane or synthetic fuel. Its heat content must be reasonably equivalent to that of the usual gas.
  - number: 3.6
    heading: No resale
    text: |
      A retail customer must not resell gas service. The exception is a commercial customer in the business of filling vehicles' tanks with compressed or liquefied natural gas as motor fuel. If you break this rule, the company may shut off service after giving you notice.
  - number: 3.7
    heading: Gas for motor vehicles
    text: |
      You must not power motor vehicles with gas that the company delivers unless you:

      - **(a)** put all of it into vehicles' tanks within Georgia; and
      - **(b)** pay any federal, state or local motor fuel tax on it, as well as any other tax.

      It is your job to file the required reports and returns, and to send the motor fuel taxes to the right authorities.
  - number: 3.8
    heading: Costs imposed by law
    text: |
      A federal or state law, or an agency's order, rule or regulation, may impose costs on gas service beyond those in the tariff. The company may pass them on to the customers, or classes of customers, whose service gave rise to them.
  - number: 3.9
    heading: Returned checks
    text: |
      If your bank or other institution does not pay or dishonors your check, you must pay a service charge. It is the most that the law allows. The same goes for a draft, a negotiable order of withdrawal or a similar instrument.
  - number: 3.10
    heading: Late payment charge
    text: |
      If you do not pay a gas service bill by its due date, you are charged {{ late_rate }} of the unpaid amount each month. The charge is never less than {{ late_minimum }}. It applies under both rate schedules and contracts.
  - number: 3.11
    heading: Taxes and other added charges
    text: |
      These are added to your charges, under your schedule or contract, if your service gave rise to them. They are not added if the [franchise recovery](riders/franchise-recovery) or [local tax](riders/local-tax) rider already recovers them.

      - **(a)** Any tax or charge on delivering or selling gas that the company pays to a government. It may be a sales, gross receipts, franchise, excise, privilege, occupation or other tax, set by statute, ordinance or franchise contract.
      - **(b)** Any charge that the company pays to someone who transports or sells gas to or on its system, because of that party's own taxes. These are sales, excise, gross receipts or other taxes, license fees or government charges on producing, severing, manufacturing, transporting or selling gas.

      If this section makes you pay more, you may end service under your schedule or contract with 30 days' written notice.
  - number: 3.12
    heading: Reserved
    text: |
      This section is reserved for future use.
  - number: 3.13
    heading: Correction for high pressure
    text: |
      Gas delivered above 14.73 pounds per square inch absolute (PSIA) is corrected to that pressure for measurement. Atmospheric pressure is taken to be 14.4 pounds per square inch.

      Volumes are adjusted for deviation from Boyle's Law by generally accepted engineering practice. For positive displacement meters at no more than 20 pounds per square inch gauge (PSIG), the gas is assumed to obey that law.
  - number: 3.14
    heading: Types of meter
    text: |
      - **Orifice meters.** Volumes follow the formulas, tables and methods of the American Gas Association's *Orifice Metering of Natural Gas* (Gas Measurement Committee Report No. 3, April 1955, revised February 1991). They are corrected for specific gravity, and for any difference between the day's average flowing temperature and 60°F.
      - **Rotary and turbine meters.** If you use more than 300,000 Dth a year, all volumes are corrected to a base of 60°F.
  - number: 3.15
    heading: Gas quality
    text: |
      All gas that enters the system for a pooler must be merchantable. It must meet the quality specifications in the federal (FERC) tariff of the interstate pipeline that brings it to the delivery point. Gas that arrives another way must meet those of any interstate pipeline that delivers to the same delivery group.
  - number: 3.16
    heading: Poolers' warranty
    text: |
      Each pooler warrants that:

      - it has good title to the gas, or the right to deliver it, when the gas enters the system;
      - the gas is free of all liens, encumbrances and claims;
      - it will indemnify the company against all suits, actions, debts, losses and expenses from anyone's adverse claim to the gas, or to royalties, taxes, license fees or charges on its delivery; and
      - it will indemnify the company against all taxes and assessments on the delivery that the law makes the delivering party pay.
  - number: 3.17
    heading: Who is responsible for the gas
    text: |
      Between the company and a pooler, the pooler is responsible until the pipeline hands the gas over at a delivery point. The company is responsible from there until the gas reaches the retail customer. Whoever is responsible is liable for any injury or damage that the gas causes.

      Even so, a pooler must indemnify the company for all injury, damage, loss or liability caused by delivering gas that fails section 3.15.
  - number: 3.18
    heading: Mixing of gas
    text: |
      A pooler's gas mixes in the system with the company's and other poolers' gas. Its gross heating value and other specifications may change as a result.
  - number: 3.19
    heading: The company's warranty
    text: |
      Gas delivered to retail customers must be merchantable, but is of an industrial character. The company does not guarantee:

      - its chemical makeup or specific gravity, or that they will stay the same; or
      - freedom from interruptions or swings in pressure.

      It gives no warranty, express or implied, that the gas suits any particular operation.
  - number: 3.20
    heading: Poolers' liability for charges
    text: |
      A pooler owes the company every tariff charge that applies to it.
  - number: 3.21
    heading: Security from poolers
    text: |
      **3.21.1** A pooler must give the company security for all its debts and obligations. It must do so before it delivers gas or has gas delivered, nominates, or does anything else for a retail customer. The security can be cash, a letter of credit, a surety bond or a guaranty. For the last three, the company must accept both the form and the financial institution, surety company or corporation that issues it.

      **3.21.2** The amount differs by season. It starts at no less than 2 times the pooler's estimated highest invoice for the coming season. The winter estimate includes, among other things, all specified [BPPSS](schedules/bppss) and [FINSS](schedules/finss) charges.

      | | Winter | Non-winter |
      |---|---|---|
      | Billing period | November to March | April to October |
      | Invoices paid in | December to April | May to November |
      | The company gives notice of the amount by | August 31 | March 15 |
      | The pooler must provide it by | November 1 | May 1 |
      | Extra cash is returned on | November 1 | May 1 |

      The company can raise the amount at any time for anything that adds to its risk of not being paid. The reasons include:

      | Reason | Winter item | Non-winter item |
      |---|---|---|
      | The company's estimated cost for FINSS and BPPSS | **(a)** | Not listed |
      | Estimated changes in the cost of gas, and other market factors | **(b)** | **(a)** |
      | The security on hand is under 2 times the season's actual highest invoice | **(c)** | **(b)** |
      | The pooler's business has changed significantly since last year's calculation | **(d)** | **(c)** |

      The pooler must provide any adjustment within 10 days of being notified.

      If the security is cash and the new season needs less than the old one, the company returns the difference with accrued interest. The account must be current.

      **3.21.3** The company may draw on the security for anything that the pooler does not pay when due.

      **3.21.4** A pooler that misses a due date, and whose security does not cover the bill, loses the right to act as a pooler. To get it back, it must pay the bill with any interest and other charges. The company must also find, in its reasonable judgment, that the pooler is financially responsible and has given enough security.

      The company may also suspend a pooler, or the successor to a marketer's certificate, for repeated default. That means twice or more in the past 12 months, for 30 days or more, on a bill not reasonably in dispute. It must not discriminate in doing so. If the suspended pooler is not a certificated marketer, the suspension also covers its affiliates and any entity with the same majority ownership.

      A pooler's right may end for breaking this subsection, or for a material breach of the pooler agreement that harms system integrity or service to end users. Then:

      - The company must at once tell the commission, the interim pooler or poolers, and the pooler in default.
      - The interim pooler must tell that pooler's customers of the termination, and that it will serve them for the time being. It may phone interruptible customers. It must write to firm customers by U.S. mail.
      - Those customers get service on the terms and prices of the interim pooler's standard offer, from the day the account is set up.
      - A firm customer does not pay the [section 5.3 charge](rules/service-charges#section-5-3) to start interim service.

      **3.21.5** The commission designates one or more interim poolers to serve the customers of a pooler terminated under section 3.21.4. An interim pooler must serve each one until **(1)** the customer signs with an authorized pooler, which may be an interim pooler, or **(2)** the commission designates a new interim pooler.

      From time to time each interim pooler must file a standard offer with the commission. It gives the terms and prices of each service for each type of customer. Nothing here requires or allows the commission to set those prices. Nor does it stop an interim pooler from agreeing on other terms and prices with customers.

      Until the commission designates an interim pooler by rule or order, the company takes on that role. While it does, it must charge no less than its actual cost of providing the gas and the service.
  - number: 3.22
    heading: Billing poolers
    text: |
      **3.22.1 Billing.** The company must bill a pooler by the 7th business day of each month. The bill covers that month's fixed charges, and all volumetric, special and other charges for the month before.

      **3.22.2 Payment.** The pooler must pay within 10 days of receiving the bill. The company may require an electronic transfer within that time. A bill not paid by then bears interest of {{ pooler_interest }} a month.

      **3.22.3 Disputes.** A pooler may dispute a bill by telling the company within 60 days of receiving it. It must still pay, even if the dispute is in good faith. At any later time it can demand a good and sufficient surety bond, which the company must furnish within 30 days. The bond guarantees a refund once the dispute is finally settled, whether by agreement, by a regulator with jurisdiction or by a court.
  - number: 3.23
    heading: Refunds from interstate providers
    text: |
      The company may get settlements, refunds or credits from interstate service providers. Where they go depends on what they are for.

      - **Capacity released to marketers, for which certificated marketers paid the provider directly.** The money is credited to the marketers, split as the original charges were. The split looks back over the time that the interim rate was in force, or 24 months if that is shorter.
      - **Assets that the company kept to run the system and give its tariff services, and paid for directly.** The money must go into the Universal Service Fund.
calculators:
  - id: late_payment
    kind: worksheet
    title: Late payment charge
    text: One month's charge on a late bill from Atlanta Gas Light. This tariff does not set a marketer's own late fee.
    inputs:
      unpaid: {label: Amount unpaid, type: money, help: What you still owed after the due date.}
    steps:
      - id: charge
        label: Late payment charge
        unit: $
        formula: if(unpaid > 0, max(unpaid * late_rate, late_minimum), 0)
  - id: therms
    kind: worksheet
    title: Therms from a meter reading
    text: The heating value changes from month to month. The one in the example is made up.
    inputs:
      volume: {label: Gas metered, type: quantity, unit: Ccf, help: This meter reading less the one before.}
      btu:
        label: Average heating value
        type: number
        unit: Btu per cubic foot
        help: "A bill may print it as a therm factor: 1.03 means 1,030."
        min: 500
        max: 3500
      customer:
        label: Kind of customer
        type: choice
        choices: {retail: Firm retail customer, pooler: Pooler}
        default: retail
    steps:
      - {id: exact, label: Before rounding, unit: therm, formula: volume * btu / 1000}
      - id: therms
        label: Gas billed
        unit: therm
        formula: if(customer == 'pooler', round(exact, 0), round(exact, 1))
  - id: pooler_interest
    kind: worksheet
    title: Interest on a pooler's late bill
    inputs:
      unpaid: {label: Amount unpaid, type: money, help: What was still owed 10 days after the bill arrived.}
    steps:
      - {id: interest, label: Interest for one month, unit: $, formula: unpaid * pooler_interest}
  - id: pooler_security
    kind: worksheet
    title: A pooler's minimum security
    inputs:
      highest_invoice: {label: Estimated highest invoice of the season, type: money}
    steps:
      - {id: security, label: Minimum security, unit: $, formula: 2 * highest_invoice}
  - id: pressure
    kind: worksheet
    title: Correct a volume for high pressure
    text: Section 3.13 by Boyle's Law, for a positive displacement meter at no more than 20 PSIG.
    inputs:
      volume: {label: Gas metered, type: quantity, unit: Ccf, help: Before any correction.}
      gauge: {label: Delivery pressure, type: number, unit: PSIG, max: 20, help: From your contract or the company.}
    steps:
      - {id: absolute, label: Absolute pressure, unit: PSIA, formula: gauge + 14.4}
      - id: corrected
        label: Corrected volume
        unit: Ccf
        formula: if(absolute > 14.73, volume * absolute / 14.73, volume)
        round: 1
notes:
  - kind: reading
    title: Late charges for poolers
    text: >
      Section 3.10 sets a late charge for all customers, and section 3.22.2 sets interest for poolers with no
      minimum. The tariff does not say whether a pooler owes both, so each has its own calculator.
  - kind: misprint
    title: Boyle's Law
    text: >
      The last sentence of section 3.13 both adjusts for deviation from Boyle's Law and assumes that the gas obeys
      it. Words seem to be missing. We read the assumption as applying to positive displacement meters at 20 PSIG
      or less.
  - kind: misprint
    title: A word missing from the time to dispute
    text: Section 3.22.3 has "sixty (60) days receipt" of the bill. We read 60 days from receipt.
  - kind: reading
    title: The date of this page
    text: >
      Only sheet 3.9 keeps its date, January 1, 2020, so we cannot tell when the other sheets took effect. We use January 1, 2022, the latest date in the filed copy. The wording may be older.

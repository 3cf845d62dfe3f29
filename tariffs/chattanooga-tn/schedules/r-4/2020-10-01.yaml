title: Multi-family housing service
code: R-4
summary: For apartment properties with five or more homes on one central meter.
keywords: [multi-family, apartment building, master meter, landlord, R4]
order: 20
sheets:
  - {number: 5, revision: 8, issued: 2020-09-23}
  - {number: 5A, issued: 2018-10-22, effective: 2018-11-01}
unit: therm
eligibility:
  customers: [multi-family]
  conditions:
    - The homes are permanent and on one site, and one person leases, rents or manages them.
    - You sign a contract for at least a year, and the company finds that it has the gas.
    - The meter serves nothing but residential use.
    - You take the gas at one delivery point, and do not resell it unless the company approves.
seasons: {winter: November-April, summer: May-October}
figures:
  late_rate: {label: Late payment charge, value: 5%}
quantities:
  billed_usage:
    label: Usage billed at the regular rate
    unit: usage
    formula: usage + if(month >= 5 and month <= 10, 0, ac_usage)
charges:
  - id: customer
    kind: fixed
    label: Customer charge
    rate: $7.10/month
    times: dwellings
  - id: delivery
    kind: per-unit
    label: Delivery
    rate: {winter: 24.796¢/therm, summer: 22.042¢/therm}
  - id: air_conditioning
    kind: per-unit
    label: Delivery, air conditioning
    rate: 4.450¢/therm
    quantity: ac_usage
    months: May-October
sections:
  - heading: Availability
    text: |
      This schedule is for gas used in multi-family housing. That means five or more permanent homes on the
      same premises, which one person leases, rents or manages, served through a central meter.

      - You must contract for at least one year.
      - Service depends on the company finding that it has the gas.
      - You take the gas at one delivery point, and must not resell it, directly or indirectly, unless the
        company approves.
      - One meter installation must not serve both residential and non-residential uses.
  - heading: How the rates are billed
    text: |
      Monthly bills are in therms or Dth, and may rest on meter readings taken every month or every two
      months. The cost of gas and other adjustments, charges or credits are added as the commission's rules
      provide, along with [taxes and fees](riders/taxes). The customer charge is for each connected home.
  - heading: Summer air conditioning
    text: |
      A multi-family customer can take the air-conditioning rate of {{ air_conditioning }} from May to
      October. You must have installed a gas-fired central air conditioner that meets the company's
      specifications, has its own meter and is run regularly. The company installs the metering that measures
      this gas.

      If one unit both heats and cools, all its gas in the May to October billing months counts as air
      conditioning. The rest of this schedule still applies.
  - heading: Minimum bill
    text: |
      Each month you pay at least the customer charge for each home. Any other charges under this schedule
      come on top.
  - heading: Payment terms
    text: |
      Your bill is due when it is presented. You owe the net amount if your payment arrives by the date on the
      bill. After that date you owe {{ late_rate }} more. See [bills and late payments](rules/billing).
  - heading: Billing adjustments
    text: |
      Your bill is subject to:

      - changes in the [cost of purchased gas](riders/pga), under the commission's PGA Docket No. G86-1;
      - the [weather normalization adjustment](riders/wna) (Docket No. 91-01712), as the commission approves
        it;
      - the [interruptible margin credit rider](riders/imcr), as the commission approves it; and
      - other [adjustments, charges or credits](riders/surcharges) that the commission finds applicable and
        approves.
  - heading: Curtailment and general terms
    text: |
      The company's filed [schedule for limiting and curtailing service](rules/curtailment) applies, and so do
      its [Rules and Regulations](rules/applicability).
notes:
  - kind: reading
    title: Effective date
    text: |
      Sheet 5 was issued on September 23, 2020, but its effective date is lost from the filed copy. We use
      October 1, 2020, the date of the other rate sheets issued that day.
  - kind: reading
    title: Air-conditioning gas
    text: |
      It takes the I-1 [gas cost](riders/pga), as sheet 53 says, and its own column of the
      [surcharges](riders/surcharges). No air-conditioning rate is printed for November to April, so in those
      months we add that gas to your regular usage. Its meter adds no customer charge.

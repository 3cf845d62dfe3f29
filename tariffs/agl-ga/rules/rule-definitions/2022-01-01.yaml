title: Definitions for the rules
code: Rule 2
summary: What the rules mean by service line, customer piping, party in possession and seven other terms.
keywords: [customer piping, service line, party in possession, approach main, project main]
part: Rules and regulations
order: 102
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Where these meanings apply
    text: |
      These meanings hold within the rules and regulations. [Section 1](rules/definitions) of the terms of
      service defines terms for the whole tariff.
  - number: 1
    heading: Approach main
    text: |
      Main built outside the boundaries of the applicant's development or premises that is being served.
  - number: 2
    heading: Customer piping
    text: |
      All the pipe and fittings that run from the outlet of the company's last meter or regulator serving you
      to your gas appliances. In some cases the company may own CNG equipment (definition 9) beyond the meter.
      Your piping then starts after the last piece of it.
  - number: 3
    heading: Gas consumption bulletin
    text: |
      A bulletin that gives the estimated design day gas needs of various home appliances. The company sets
      these from time to time and files them with the commission.
  - number: 4
    heading: Master metering arrangement
    text: |
      Metering, at one point, all the gas that goes to two or more separate residences or businesses on one
      premises.
  - number: 5
    heading: Metering equipment
    text: |
      The meters, piping, fittings and all equipment needed to meter a gas service.
  - number: 6
    heading: Party in possession
    text: |
      A person who has both a real property interest in the premises, such as a lease or tenancy, and a
      present right to possess them. A landlord's or lessor's right of possession may be subject to the rights
      of tenants or lessees.
  - number: 7
    heading: Project main
    text: |
      Main built inside the boundaries of the applicant's development or premises that is being served.
  - number: 8
    heading: Service line
    text: |
      All the pipe and its attachments from the company's main to the inlet of the metering equipment.

      With master metering, it is all the pipe and attachments from the main to the inlet of each company
      regulator or meter. It then goes no farther than the outside wall of the structure that gets the gas.
  - number: 9
    heading: CNG equipment
    text: |
      All the company-owned devices, equipment and supporting parts that the company determines it needs to
      give compressed natural gas (CNG) service to a CNG retailer.

      For the AGL CNG Program, the company decides the equipment's capacity and operating features. At the
      least it must include piping after the meter, a dryer, one or more compressors, controls and storage
      vessels, with all the devices, equipment and supporting parts needed to maintain and run it.
  - number: 10
    heading: CNG infrastructure
    text: |
      All the devices, equipment and supporting parts that the company determines a CNG station needs in order
      to turn gas into CNG and deliver it as motor vehicle fuel. Either the company or the CNG retailer may
      own them.

      It includes, among other things, service lines, a dryer, compressors, controls, storage vessels,
      dispensers and card readers, with all their piping and supporting parts.

title: Definitions
summary: What the tariff means by therm, firm, interruptible, service line and its other terms.
keywords: [glossary, therm, dekatherm, Dth, Btu, gas day, city gate]
part: Rules and Regulations
order: 20
sheets:
  - {part: Rules and Regulations, number: 1, issued: 2018-10-22, effective: 2018-11-01}
  - {part: Rules and Regulations, number: 1A, revision: 2, issued: 2018-10-22, effective: 2018-11-01}
  - {part: Rules and Regulations, number: 1B, revision: 0, issued: 2018-10-22}
sections:
  - heading: A to D
    text: |
      - **Applicant:** anyone who has applied to the company for gas service.
      - **Btu:** a British thermal unit, measured dry at 14.73 psia and 60 degrees Fahrenheit.
      - **Business day:** Monday to Friday, except holidays that the company observes.
      - **City gate:** a place where an interstate pipeline connects to the company's facilities.
      - **Commercial service:** service to customers who sell, warehouse or distribute a commodity, or who
        carry on a business, a profession or another economic or social activity. Offices, stores, clubs and
        hotels are examples. It also covers service that fits no other class directly.
      - **Commission:** the Tennessee Public Utility Commission.
      - **Company:** Chattanooga Gas Company.
      - **Compressed natural gas (CNG):** gas kept in containers above atmospheric pressure. It is normally
        held in pressure vessels (bottles) as a portable fuel, for vehicles and other uses away from a
        pipeline.
      - **Consumer or customer:** a person, firm or organization that buys service at one or more locations
        under one rate classification contract.
      - **Dekatherm (Dt or Dth):** 10 therms, which is one million Btu (1 MMBtu).
      - **Delivery point:** where gas leaves a transporter's system, completing a sale or transportation
        between the pipeline company and its sales or transportation customer.
      - **Delivery point operator:** whoever manages and controls the facilities at a delivery point, and the
        gas that moves through them.
      - **Distribution service:** delivery of gas through the company's facilities within the state, whoever
        owns the gas.
      - **Distribution system:** the pipes that the company owns and runs to distribute gas to customers, as
        far as the point of delivery and no further.
  - heading: E to L
    text: |
      - **Electronic bulletin board (EBB):** an interactive electronic system on which parties can, among
        other things, see gas information, nominate, bid and get confirmations.
      - **Firm customer:** one who buys firm service.
      - **Firm service:** service that is not ordinarily interrupted or curtailed.
      - **Gas or natural gas:** any gaseous mixture that is mostly methane, made of hydrocarbons alone or with
        noncombustible gases.
      - **Gas day:** 24 hours in a row, from 10:00 a.m. standard time.
      - **Gas service:** any service offered in connection with delivering or selling gas.
      - **Imbalance:** the difference at any time, positive or negative, between the gas that the company has
        received for you and the gas that it has delivered to your premises.
      - **Industrial service:** service to customers whose process makes raw or unfinished materials, or turns
        them into another form or product; that is, extracting, fabricating or processing. Examples are
        factories, mills, machine shops, mines, oil wells, refineries, pumping plants, creameries, canneries,
        packing plants and shipyards.
      - **Interruptible:** describes service that can be interrupted or curtailed.
      - **Interruptible customer:** one who buys interruptible service.
      - **Interruptible schedule:** any of the company's schedules or contracts for interruptible service.
      - **LNG:** liquefied natural gas.
  - heading: M to R
    text: |
      - **Main:** a gas pipe that is not a service line.
      - **Month:** the time from the start of one calendar month's first day to the start of the next one's.
      - **Person:** a public or private corporation, a company, an individual, a firm, a partnership or an
        association.
      - **PGA rider:** the company's [purchased gas adjustment rider](riders/pga-provision).
      - **Point of delivery:** the outlet side of the meters or regulators that the company installs and
        maintains to measure your gas.
      - **Psia:** pounds per square inch, absolute.
      - **Receipt point:** where gas is received from a pipeline, such as where an interstate pipeline meets
        the local distribution system.
      - **Residence:** a parcel or tract of land with a home, building, structure or other facility that holds
        a particular set of gas appliances.
      - **Residential service:** service to an individual customer for residential purposes. It may be in a
        single-family dwelling or building, or in one flat or apartment of a multi-family dwelling or
        building, or part of one, where one or more people live or sleep.
  - heading: S to T
    text: |
      - **Service:** gas service.
      - **Service line (first definition):** all pipe and fittings from the company's main to the inlet of the
        metering equipment. With master metering, it runs from the main to the inlet of each company regulator
        or meter, but not past the outside wall of the structure served.
      - **Service line (second definition):** the pipe laid from the customer's line to the point of delivery.
      - **Service stub:** the pipe laid from the main to your property line.
      - **SNG or Southern:** Southern Natural Gas Company.
      - **Special contract:** a contract that the commission has specifically approved, for service on terms
        or conditions that the tariff does not otherwise provide.
      - **Tariff:** all the rate schedules, terms of service, and rules and regulations that the commission
        has approved for the company's gas service.
      - **Tennessee Pipeline:** Tennessee Gas Pipeline Company.
      - **Therm:** 100,000 Btu.
notes:
  - kind: conflict
    title: Two definitions of a service line
    text: |
      Sheet 1B defines it twice. One starts at the main. The other starts at the customer's line, which seems
      to mean the property line, where a service stub ends. We give both.
  - kind: misprint
    title: One or more locations
    text: |
      The definition of a customer reads "at one or location". We read "one or more locations".
  - kind: misprint
    title: Residence or premises
    text: |
      The definition of "Residence" covers any building or facility that uses gas, so it may have been meant
      for "premises". We keep the printed term.
  - kind: conflict
    title: Two meanings of SNG
    text: |
      Here it is Southern Natural Gas Company. In the
      [purchased gas provision](riders/pga-provision#section-i) it is substitute, supplemental or synthetic
      natural gas.

title: Natural gas vehicle delivery service
code: V-52
summary: For customers who compress natural gas to fuel vehicles, at a fleet or public station or with a home refueling appliance.
keywords: [NGV, fleet fueling, home refueling, HRA, VRA, car, truck]
order: 80
sheets:
  - {part: Rate V-52}
base: [g-11, g-12, r-1]
eligibility:
  customers: [residential, commercial, industrial]
  only_for: fueling vehicles with compressed natural gas
  conditions:
    - The compressing equipment has its own meter, unless it is a refueling appliance for your own vehicles.
    - You sign a contract, and meet any yearly minimum usage that the company sets.
    - The company has delivery capacity left after serving its other customers.
charges:
  - id: facilities
    kind: percent
    label: Facilities charge
    rate: 1.5%
    quantity: investment
    leaves_out: the facilities charge, which applies only if the company owns the fueling equipment
  - id: stride
    kind: fixed
    label: STRIDE surcharge
    group: adjustments
    formula: stride_surcharge
    leaves_out: any STRIDE surcharge
sections:
  - number: 1
    heading: Who can take it
    text: |
      Any gas customer can, to power motor vehicles. The company must deliver the gas into separately metered equipment that turns it into compressed natural gas (CNG). You must sign a contract for this schedule, and the company must have delivery capacity beyond what its other customers then need. It may make a minimum yearly usage a condition of service.
  - number: 2.1
    heading: Delivery rate
    text: |
      A commercial customer that fuels vehicles it owns or runs, or sells CNG to the public, pays all the charges that apply under [general gas delivery service](schedules/g-11). You pay a twelfth of the yearly charges each month.
  - number: 2.2
    heading: Refueling appliances
    text: |
      A home or business may install a vehicle refueling appliance (VRA) or home refueling appliance (HRA). If you do not resell the CNG or pass it on to others, its delivery is part of the [residential](schedules/r-1) or [general](schedules/g-11) rate for your basic service. That does not hold if the appliance has its own meter.
  - number: 2.3
    heading: Facilities charge
    text: |
      If the company owns and maintains the CNG fueling infrastructure, each month you pay {{ facilities }} of its gross investment in it.

      Your service agreement defines that infrastructure. At the least it has a dryer, one or more compressors, storage vessels, controls, cascades, piping, metering and dispensers, with their related facilities and parts.
  - number: 3
    heading: Minimum monthly bill
    text: |
      You pay at least a twelfth of the yearly customer, capacity, peaking and meter reading charges and of the STRIDE surcharge, plus any facilities charge.
  - number: 4
    heading: Other terms
    text: |
      The whole tariff applies, including its Terms of Service and its Rules and Regulations as the commission approves them. So does any rider or provision that the commission later applies to this schedule. The [load control provisions](rules/load-control) are among those that apply.
notes:
  - kind: reading
    title: Which schedule it builds on
    text: >
      Section 2.1 names general gas delivery service with no code. We use G-11 with its riders, and offer G-12 for
      a station large enough to need it. R-1 is offered for a home refueling appliance under section 2.2.
  - kind: conflict
    title: The facilities charge is monthly
    text: >
      Section 2.3 makes it {{ facilities }} each month, but section 3 lists it among the charges of which a
      twelfth is paid. We follow section 2.3 and bill it in full each month.
  - kind: conflict
    title: The STRIDE surcharge has no rate
    text: >
      Section 3 counts a STRIDE surcharge in the minimum bill, but the filed copy neither defines nor prices it.
      The calculator adds it only if you enter it.
  - kind: conflict
    title: Two names
    text: >
      The schedule's own heading is "Natural Gas Vehicle Service". The contents and section 2.4 of the Terms of
      Service add "Delivery", as we do.

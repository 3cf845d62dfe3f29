title: Other conditions of service
code: Rule 9
summary: Meter tests, excess flow valves, gas pressure, outages, resale and how these rules fit with the rate schedules.
keywords: [meter test, meter accuracy, fast meter, excess flow valve, EFV, outage, gas pressure, resale, wasted gas, flares]
part: General rules and regulations
order: 90
sheets:
  - {number: 47}
fees:
  meter_test:
    label: Extra meter test
    amount: A reasonable deposit
    note: One test in 24 months is free. The deposit is refunded if the meter is off by more than 2%.
  valve_installation:
    label: Installing an excess flow valve
    amount: All costs
    note: At your request.
  valve_removal:
    label: Removing an excess flow valve
    amount: Actual cost
    note: At your request.
  special_pressure:
    label: Special installation for nonstandard pressure
    amount: Cost of the installation
sections:
  - number: 9.1
    heading: Continuous service
    text: |
      The company must try to serve you without a break, but it does not guarantee that. It is not liable for loss or damage from interrupted or deficient service, unless the cause is its own willful default or neglect.
  - number: 9.2
    heading: One location, and no resale
    text: |
      You must use the gas you buy at one location, and you must not resell it. Separate buildings count as one location only if they are right next to each other, with no private or public right-of-way between them.
  - number: 9.3
    heading: Wasted gas
    text: |
      If gas is wasted without your knowledge, the company decides what adjustment to make, if any, from the facts of that case.
  - number: 9.4
    heading: Gas flares
    text: |
      Since April 15, 1974, gas is not supplied for flares. This follows the State Corporation Commission's order of March 4, 1974, in Case No. 19355.
  - number: 9.5
    heading: Standard service conditions
    text: |
      Standard service is normally limited to natural gas with these properties:

      | Property | Standard |
      |---|---|
      | Heat content | 1,000 Btu per cubic foot |
      | Specific gravity, relative to air | 0.6 |
      | Temperature | 60°F |
      | Pressure above the atmosphere | 7 inches of water column |

      In an emergency or for other reasons, the company may supply substitute or supplemental gas with a different heat content, specific gravity or both. The pressure is nominal, and the actual pressure is not guaranteed. The company may correct gas values to these standard conditions.
  - number: 9.6
    heading: Service at another pressure
    text: |
      If you need a pressure other than the standard one, you must talk with the company about the kind of service you need. You should contact it before you buy equipment or piping, and it will tell you whether it can meet your special needs.

      You must pay for any special installation made to give you that pressure. The company is not obliged to provide such service.

      For billing, the metered or estimated volume of nonstandard service must be corrected by Boyle's law to the same amount of gas at 7 inches of water column.
  - number: 9.7
    heading: Scope
    text: |
      These rules and the regular rate schedules are part of every contract for gas service from the company. They cover all its service, whether that rests on a contract, an agreement, a signed application or anything else.
  - number: 9.8
    heading: Conflict
    text: |
      If a rate schedule and these rules disagree, the rate schedule applies.
  - number: 9.9
    heading: Revisions
    text: |
      These rules may be revised, amended, added to or otherwise changed from time to time. Once a change takes effect, it has the same force as the present rules.
  - number: 9.10
    heading: Separability
    text: |
      If any part of these rules or the rate schedules is declared invalid or unconstitutional, the rest stays valid.
  - number: 9.11
    heading: Filing and posting
    text: |
      The company must keep a copy of these rules, and of its schedule of rates and charges, open for inspection at its offices.
  - number: 9.12
    heading: Meter testing
    text: |
      If you ask, the company must test your meter for free once in any 24 months.

      For each further test that you ask for in that time, you must pay a reasonable deposit toward its cost. You get the deposit back if the test shows the meter registering more than 102%, or less than 98%, of the gas actually used. Otherwise the company keeps it to cover the test.
  - number: 9.13
    heading: Excess flow valves at your request
    text: |
      You may ask for an excess flow valve (EFV) that meets the Department of Transportation's performance standards in 49 CFR 192.383, with its related safety benefits and costs. The company will install it, but you pay the whole cost. That includes fully loaded labor, equipment and materials, both for the installation and for removing or repairing asphalt, concrete, sod, landscaping and piping.

      If you want an EFV taken out of your service line, you pay the actual cost. Here too, that includes fully loaded labor, equipment and materials for removing and repairing asphalt, concrete, sod, landscaping and piping.
notes:
  - kind: reading
    title: The meter test limits
    text: |
      Section 9.12 speaks of a meter "error" above 102% or below 98% of actual usage. We read these as what the meter registers, which means an error of more than 2% either way.
  - kind: reading
    title: This rule runs past sheet 47
    text: |
      The table of contents starts this rule on sheet 47. The numbers of its later sheets are lost in the filed copy.

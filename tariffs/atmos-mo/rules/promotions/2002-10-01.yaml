title: Promotional practices
summary: The cost comparisons, appliance sales, advertising and education that the company may offer.
keywords: [builder program, appliance financing, cost comparison, energy conservation, advertising]
part: Programs and service area
order: 130
sheets: [{}, {}, {}]
sections:
  - heading: Builder program
    text: |
      This residential program promotes natural gas, high-efficiency appliances and energy conservation in new
      construction. The company may give builders and would-be homeowners cost comparisons of gas and other energy
      sources. Through builders, it may also give buyers marketing materials on the savings of an efficient gas home.
  - heading: High-efficiency gas appliances
    text: |
      The company may offer residential customers educational material on the advantages of high-efficiency gas
      appliances.

      It may sell gas appliances, including water heaters, ranges, space heaters, logs, gas lights, clothes dryers and
      grills. It may finance them, with payments on your gas bill. Its annual percentage rate will be no better than the
      terms that non-utility dealers generally offer.
  - heading: Dealer program
    text: |
      On request, the company may give builders, heating contractors and the like cost comparisons of gas and other fuels
      for homes.

      It may also run cooperative advertising programs for builders, developers, heating contractors and the like. It
      pays no more than half the reasonable cost or value of the joint advertising.
  - heading: Real estate program
    text: |
      The company meets from time to time with realty companies or associations to educate agents and brokers. It shows
      photographs of gas equipment in use, gives talks on serving agents and brokers better, and shows the benefits of gas
      in the home. Each participant can have educational handouts.
  - heading: Converting homes on a main
    text: |
      The on-main conversion program tells prospective customers the advantages of switching to gas heating. It is aimed
      at everyone whose property is within reach of a gas main. Media advertising and materials such as brochures can
      support it.
  - heading: Energy conservation
    text: |
      The company promotes saving energy. It may give anyone who asks a cost comparison that shows what high-efficiency
      equipment can save.
  - heading: Educational programs
    text: |
      The company teaches its communities about the benefits of natural gas, with materials, literature and programs for
      schools, civic groups and other local organizations.

      Every school in its territory is sent a catalog of AGA Natural Gas Teaching Materials. Schools may order any printed
      item free; the company pays for it.
  - heading: Commercial and industrial services
    text: |
      The company may offer these:

      - **Fuel cost comparisons**, to find the best energy source for a given commercial or industrial use.
      - **Equipment selection.** It may give customers current information on improvements in gas equipment, through its
        representatives and trade publications such as Gas Technology Magazine and Food Service Newsletter. It may offer
        similar publications to anyone in commerce or industry in its service area. They cover safety and conservation as
        well as new technology.
      - **Energy consulting.** It may give technical information to any customer, prospective customer, supplier or other
        interested party who needs help.
notes:
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

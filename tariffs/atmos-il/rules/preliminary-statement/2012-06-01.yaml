title: Preliminary statement and rate zones
summary: Who the company is, what this tariff covers, and the towns in each of its five rate zones.
keywords: [rate zones, service area, towns served, pipelines, contact address]
part: General
order: 5
sheets: [{number: 2}]
sections:
  - heading: The company and this tariff
    text: |
      Atmos Energy Corporation, “the company”, is a public utility. It distributes natural gas and sells it at retail in the parts of Illinois that it is authorized to serve. The Illinois Commerce Commission has jurisdiction over it.

      This tariff holds the company's replacement rates. It is filed with the commission under the Illinois statutes and Administrative Code that apply.

      The company will serve every bona fide applicant, under the service regulations and rate schedules here. You can inspect a copy at any of its Illinois offices in business hours.
  - heading: Rate zones
    text: |
      The company buys gas from several pipelines. Each has its own tariff, approved by the Federal Energy Regulatory Commission, and their prices differ. The retail schedules use these zones. Each zone also takes in any other city whose gas comes from its pipeline.

      | Zone | Pipeline | Communities |
      |---|---|---|
      | 1 | Natural Gas Pipeline Company of America | Alma, Altamont, Beecher City, Brownstown, Cowden, Farina, Huey, Iuka, Kinmundy, St. Elmo, St. Peter, Salem, Vandalia, Xenia |
      | 2 | Texas Eastern Transmission Corporation | Eldorado, Harrisburg, Raleigh |
      | 3 | Trunkline Gas Company | Alma, Brookport, Cowden, Huey, Iuka, Joppa, Kinmundy, Metropolis, Salem, Xenia, and farm taps along the transmission line |
      | 4 | Panhandle Eastern Pipe Line Company | Farmersville, Girard, Middletown, New Holland, Thayer, Virden, Waggoner, and farm taps along the transmission line |
      | 5 | Mississippi River Transmission Corporation | Alma, Cowden, Huey, Kinmundy, Salem, Xenia |
  - heading: Where to write about the tariff
    text: |
      The title page directs letters to the Vice President, Rates and Regulatory Affairs, Atmos Energy Corporation, 810 Crescent Centre Drive, Suite 600, Franklin, TN 37067-6226.
notes:
  - kind: reading
    title: Your zone does not change your bill
    text: |
      Several towns are in more than one zone. Every schedule covers all zones at the same rates, and there has been [one gas charge](riders/pga#section-a) for the state since January 1, 2003. So the calculator does not ask for a zone.
  - kind: misprint
    title: “Fairina” and “difference price levels”
    text: |
      Zone 1 lists “Fairina”, which we read as Farina. The same sheet says that pipeline tariffs have “difference price levels”, which we read as “different”.

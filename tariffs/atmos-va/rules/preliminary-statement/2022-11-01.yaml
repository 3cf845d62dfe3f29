title: Preliminary statement
summary: Who the company is, who regulates it and which communities it serves.
keywords: [service area, territory, towns served, United Cities Gas, SCC, regulator]
part: About this tariff
order: 5
sheets:
  - {number: 3}
sections:
  - heading: The company and this tariff
    text: |
      The company is United Cities Gas Company, a division of Atmos Energy Corporation. It is a public utility that distributes natural gas and sells it at retail in its authorized service areas in Virginia. The Virginia State Corporation Commission regulates it.

      This tariff holds the company's replacement rates. It is filed with the commission as Virginia's statutes and the commission's rules require.

      The company will serve every good-faith applicant, under the service regulations and rate schedules in this tariff.
  - heading: Areas served
    text: |
      The company buys its gas from East Tennessee Natural Gas Company, under tariffs that the Federal Energy Regulatory Commission has approved. It serves these communities, and the areas next to each in the county shown.

      | County | Communities |
      |---|---|
      | Washington | Bristol, Abingdon, Meadowview, Glade Springs |
      | Smyth | Chilhowie, Marion |
      | Pulaski | Pulaski, Dublin, Radford |
      | Wythe | Wytheville |
      | Montgomery | Blacksburg |

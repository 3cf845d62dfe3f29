title: Towns and certificated areas
summary: The towns that this tariff covers, and the legal descriptions of some areas that the company may serve.
keywords: [service area, service territory, municipalities, metes and bounds, Area U]
part: Programs and service area
order: 140
sheets: [{}, {}, {}, {}]
sections:
  - heading: Applicable municipalities
    text: |
      The tariff applies in these places, and in the unincorporated territory next to the municipalities.

      | County | Municipalities | Unincorporated communities |
      |---|---|---|
      | Butler | Neelyville, Quilin | |
      | Clark | Alexandria, Kahoka, Luray, Wayland | Ashton, Gregory Landing, Medill |
      | Knox | Edina, Knox City | |
      | Lewis | Canton, Ewing, LaBelle, LaGrange, Lewistown, Monticello | |
      | Marion | Hannibal (also in Ralls) | Taylor, West Quincy |
      | Pike | Bowling Green | |
      | Ralls | Hannibal (also in Marion) | |
      | Ripley | Naylor | |
      | Scotland | Arbela, Granger, Memphis | |
  - heading: Southeast Missouri area
    text: |
      This lists only some of the areas where the company holds a certificate. Each section named is included whole.

      | Item | County and case | Township | Range | Sections |
      |---|---|---|---|---|
      | 1 | Ripley, GA-93-191 | 23 North | 3 East | 2, 3, 8, 9, 10, 11, 16, 17, 18 |
      | 2 | Wayne, GA-97-215 | 30 North | 3 East | 34, 35, 36 |
      | 2 | Wayne, GA-97-215 | 29 North | 3 East | 1 |
      | 2 | Wayne, GA-97-215 | 29 North | 4 East | 4, 5, 6, 9, 10, 11, 12, 13, 14, 15, 23, 24 |
      | 2 | Wayne, GA-97-215 | 29 North | 5 East | 17, 18, 19, 30 |
  - heading: Hannibal area
    text: |
      The area around Hannibal covers parts of Marion and Ralls counties, and includes the area certificated in Case
      No. 16,757. Its boundary starts where the Mississippi River meets the south line of section 5, township 57 north,
      range 4 west. All ranges are west of the Fifth Principal Meridian.

      | Heading | Along | Township and range | To |
      |---|---|---|---|
      | West | South lines of sections 5 and 6 | 57 North, 4 West | |
      | West | South lines of sections 1, 2, 3, 4, 5 and 6 | 57 North, 5 West | Southwest corner of section 6 |
      | South | West lines of sections 7, 18, 19, 30 and 31 | 57 North, 5 West | |
      | South | West lines of sections 6, 7 and 18 | 56 North, 5 West | Southwest corner of section 18 |
      | East | South lines of sections 18, 17, 16, 15, 14 and 13 | 56 North, 5 West | |
      | East | South lines of sections 18, 17, 16, 15, 14 and 13 | 56 North, 4 West | Southeast corner of section 13 |
      | South | West line of section 19 | 56 North, 3 West | Its southwest corner |
      | East | South line of section 19 | 56 North, 3 West | Its southeast corner |
      | South | West line of section 29 | 56 North, 3 West | Its southwest corner |
      | East | South lines of sections 29, 28 and 27 | 56 North, 3 West | The Mississippi River |
      | North | The Mississippi River | | The starting point |
  - heading: Bowling Green area
    text: |
      This area lies wholly in Cuivre Township, Pike County. Its boundary starts at the northwest corner of section 10,
      township 53 north.

      | Heading | Along | Township and range | To |
      |---|---|---|---|
      | East | North lines of sections 10, 11 and 12 | 53 North, 3 West | |
      | East | North line of section 7 | 53 North, 2 West | Its northeast corner |
      | South | East lines of sections 7, 18, 19, 30 and 31 | 53 North, 2 West | Southeast corner of section 31 |
      | West | South line of section 31 | 53 North, 2 West | |
      | West | South lines of sections 36, 35 and 34 | 53 North, 3 West | Southwest corner of section 34 |
      | North | West lines of sections 34, 27, 22, 15 and 10 | 53 North, 3 West | |
notes:
  - kind: reading
    title: Parts of a longer list
    text: |
      The list of towns opens the filed copy, and the three legal descriptions come near its end. We show them together.
      Each description is marked "continued", and the pages that it continues are not in the filed copy.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

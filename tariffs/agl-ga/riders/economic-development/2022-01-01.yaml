title: Economic development
code: Econ-1
summary: Company funding for line extensions and pressure improvements that bring investment, jobs or new gas load to Georgia.
keywords: [project funding, new jobs, developer, section 27]
order: 27
sheets:
  - {part: Terms of Service}
schedules: [r-1, g-10, g-11, g-12, ag-1]
sections:
  - number: 1
    heading: Purpose
    text: |
      Econ-1, section 27 of the Terms of Service, funds gas line extensions and pressure improvements for applicants who qualify. You can be a new or existing firm customer, or a third party applying for one.
  - number: 2
    heading: Who can apply
    text: |
      You must be a new or existing firm gas customer, or apply on behalf of one, and do one of these:

      - Sign a commitment to use or increase firm commercial gas load. It must give existing firm customers and Georgia the minimum benefits in section 3, in a way that increases use of the system.
      - As an existing customer, materially expand your use of gas.
      - As a new or existing customer, provide the minimum benefits in Georgia and increase use of the system.
  - number: 3
    heading: Minimum economic development benefits
    text: |
      For A, B and C, the capital must come from someone other than the company. It must go into new facilities, or into expanding existing ones with a purchase of new equipment.

      **A. [R-1](schedules/r-1) projects** need all of these:

      - **i.** capital investment of more than $500,000;
      - **ii.** new facilities that add at least 50 meters to the system; and
      - **iii.** more than 10 Dth a year of added firm load.

      **B. [G-10](schedules/g-10) projects** need all of these:

      - **i.** capital investment of more than $1 million;
      - **ii.** new facilities that add at least 100 billing units to the system; and
      - **iii.** more than 10 Dth a year of added firm load.

      **C. [G-11](schedules/g-11) and [G-12](schedules/g-12) projects** need all of these:

      - **i.** capital investment of more than $1 million;
      - **ii.** a net gain of at least 10 jobs within six months of taking gas service;
      - **iii.** a reasonable expectation, as things stand when you apply, that the tax base will grow by at least $20,000 a year; and
      - **iv.** 10 Dth a year of added firm connected load.

      **D. [AG-1](schedules/ag-1) and other agricultural projects** need:

      - **(i)** capital investment in new facilities, by someone other than the company; or
      - **(ii)** an expansion of existing facilities; and
      - **(iii)** a purchase of new gas equipment; and
      - **(iv)** more than 10 Dth a year of added firm load.

      These activities count as agricultural:

      - **(a)** Raising, growing, harvesting or storing crops. That includes preparing soil, and production services like plowing, fertilizing, preparing seed beds, planting, cultivating and protecting crops.
      - **(b)** Feeding, breeding or managing livestock, equine animals or poultry.
      - **(c)** Making or storing feed for livestock or poultry. Livestock includes cattle, calves, swine, hogs, goats, sheep, equine animals and rabbits. Chickens, hens, turkeys and ratites are among the poultry.
      - **(d)** Producing plants, trees, fowl, equine or other animals.
      - **(e)** Making the products of aquaculture, horticulture, vineyards, forestry and beekeeping, and grass sod, dairy, livestock, poultry and egg products.
      - **(f)** Processing poultry.
      - **(g)** Readying harvested crops for market or more processing. That includes cleaning, drying, shelling, fumigating and curing them, and sorting, grading, packing, ginning, canning, pickling and cooling.
      - **(h)** Slaughtering poultry and other animals.
      - **(i)** Manufacturing dairy products.

      **E. Other projects.** The commission may consider one that misses these requirements if it is being actively recruited. The recruiter must be the Georgia Department of Economic Development, the Governor's office or a local government's economic development body.
  - number: 4
    heading: Qualifying
    text: |
      Before accepting a project, the company must check whether [Rule 7](rules/residential-extensions), [Rule 8](rules/nonresidential-extensions) or the [SEED program](schedules/e-1), alone or together, is enough for your line extension. It must also get the commission's approval for each project. Its filing must include:

      - **(a)** a detailed description: the part of the tariff under which the project qualifies, the county, the size and type of pipe, and estimates of the cost, the jobs created and the Dth of new load;
      - **(b)** its statement that the project meets the Econ-1 requirements;
      - **(c)** a detailed cost estimate, in Excel; and
      - **(d)** a map of the project.
  - number: 5
    heading: Review of projects
    text: |
      The company may start projects, or sign binding contracts with applicants for projects to be put in service. It reviews your qualifications at its sole discretion, by the system's needs and the requirements above.
  - number: 6
    heading: Funding
    text: |
      **A.** In a rate effective period when it provides funding with the commission's authorization, the company may move money within its authorized capital budget to fund a project that gives the section 3 benefits.

      **B.** If it cannot move enough for all or part of a project, it may still spend what is needed. It may then set up a regulatory asset for the revenue requirement on the spending beyond its capital budget. That lets it recover the extra at its authorized cost of capital.

      **C.** The project's rate base, and any related regulatory asset, must go into the next annual filing under the [rate adjustment mechanism](riders/gram). The company commits no more than $15 million to Econ-1 projects in one rate effective period.

      A project's spending can run over two or more years. So unless the commission authorizes otherwise, the limit is on what is committed in a year, not on what is spent. For example, the company might commit $15 million in one period, and spend $10 million then and $5 million in the next. It could still commit another $15 million in that next period.
notes:
  - kind: reading
    title: No charge on a bill
    text: Econ-1 funds projects and prints no rate, so the calculator adds nothing for it.
  - kind: reading
    title: The list for agricultural projects
    text: >
      In section 3(D), the four requirements follow the list of activities with no heading, and mix "or" with "and".
      We read them as (i) or (ii), together with both (iii) and (iv).

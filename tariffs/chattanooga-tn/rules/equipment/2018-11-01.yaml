title: Equipment and easements
summary: Which pipes and equipment are yours, what access and space you must provide, and the notice to stop service.
keywords: [house piping, easement, right of way, meter location, apparatus, inspection]
part: Rules and Regulations
order: 70
sheets:
  - {part: Rules and Regulations, issued: 2018-10-22}
sections:
  - heading: Your lines
    text: |
      You must install and maintain, at your own expense, all the house lines and equipment that you need on
      your side of the point of delivery. The company's meters and accessories are the exception. Your lines
      must end at that point, in a way that the company finds satisfactory for connecting to its lines or
      equipment.
  - heading: Company property
    text: |
      Service lines, equipment, instruments, meters and materials supplied at the company's expense remain its
      property. So does anything else installed at its expense.
  - heading: Inspection
    text: |
      The company is willing to advise you on installing your equipment, and to examine the installation.
      Whenever it is not in proper condition, the company may refuse to connect, start or continue service.

      Inspecting your installation, or failing to object to it, does not make the company liable for damage or
      injury from your defective installation.
  - heading: Right of way
    text: |
      You must give or obtain satisfactory right-of-way easements, at no cost to the company, for the lines
      and equipment that are needed for or incidental to your service. They must cover the property that you
      own and control, and any property in between.
  - heading: Meters
    text: |
      The company must install and maintain one or more meters on your premises to measure your gas. Unless it
      approves an outside location, or already has, you must provide a clean, dry, safe place near the service
      entrance, free of charge. It is for the meter and any related device that the company supplies.

      If several buildings on one property take gas, a central meter location may be required.
  - heading: Notice to stop service
    text: |
      You must give the company at least 24 hours' notice to stop your gas. You are responsible for all gas
      used until you give notice, and for a reasonable time after it to get the final meter reading.
notes:
  - kind: reading
    title: Effective date
    text: |
      This sheet's number and effective date are lost from the filed copy. We use November 1, 2018, the date
      on the title page of the Rules and Regulations.

title: Your facilities and responsibilities
code: Rule 2
summary: Your duties for piping, appliances and the meter, the company's right of access, and what to do if gas escapes.
keywords: [gas leak, smell gas, meter location, access to premises, who owns the meter, appliances]
part: Getting service
order: 20
sheets: [{number: 26}, {number: 27}]
sections:
  - number: 2.1
    heading: Your piping and appliances
    text: |
      You must install your piping and appliances, and keep them up, to the standard set by the insurance and government authorities with jurisdiction. You must do so in a way that the company approves. Your use of your equipment must not disturb service to other customers.
  - number: 2.2
    heading: The meter
    text: |
      Your gas comes through meters that the company owns. You must provide a suitable place for the meter, to the company's satisfaction. It must be as near the service entrance as is practical, and its location must comply with 83 Illinois Administrative Code, Part 500, Section 500.170.

      You must protect the meter from damage and accidents. You must not let anyone remove, inspect or tamper with it, except the company's agent or someone with lawful authority.
  - number: 2.3
    heading: What the company owns
    text: |
      The company owns the meter, its connections, the service pipe between the main and the meter, and any extension of that pipe. Only the company may remove them. This is so even if you were charged for the service pipe.
  - number: 2.4
    heading: Access to your premises
    text: |
      You must let the company's authorized agent in at any reasonable hour. The agent may inspect, read, repair or remove the company's meters and other property, and inspect your appliances.
  - number: 2.5
    heading: If gas escapes
    text: |
      You should turn off all gas at the meter and take reasonable care that the escaping gas does not ignite. You must tell the company at once.

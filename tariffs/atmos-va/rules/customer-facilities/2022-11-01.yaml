title: Customer facilities and responsibility
code: Rule 2
summary: What you must look after, what the company owns, and what to do about a gas leak.
keywords: [gas leak, smell gas, house piping, appliances, meter location, tampering, inspection, build over gas line]
part: General rules and regulations
order: 20
sheets:
  - {number: 37}
sections:
  - number: 2.1
    heading: Your piping and appliances
    text: |
      You must install your gas piping and appliances, and keep them up, to the codes of the insurance and government authorities that have jurisdiction. You must do so in a way that the company approves. Your use of them must not disturb service to other customers.

      By serving you, the company does not take on any responsibility for whether your piping or appliances meet these requirements.
  - number: 2.2
    heading: Meters
    text: |
      The company supplies your gas through meters that it owns. You must provide a suitable place for the meter that satisfies the company. The meter must be as near the service entrance as is practical.

      You must protect the meter from damage and accidents. Do not let anyone remove it, inspect it or tamper with it, except the company's agent or someone with legal authority.
  - number: 2.3
    heading: What the company owns
    text: |
      These belong to the company, and only the company may remove them, even if you paid toward their cost:

      - the meter and its connections
      - the shut-off valve and the service regulator
      - any vents or relief valves that are required
      - the service pipe between the main and the meter, and any extension of it
  - number: 2.4
    heading: Inspections
    text: |
      The company may inspect any installation at any reasonable hour, but it does not have to. It may refuse to connect, or may stop serving, any piping, equipment or appliance that does not meet the applicable code, a special contract, these rules or its other requirements.

      If the company does not use this right, that does not make it liable for loss or damage caused by:

      - defects in the installation, piping or appliances
      - a breach of the applicable code, Virginia regulations, city ordinances or a special contract
      - accidents on your premises
  - number: 2.5
    heading: Gas leaks
    text: |
      If gas is escaping, you should shut off all gas at the meter and take reasonable care that it does not ignite. You must tell the company at once if you suspect a leak.

      The company will look into leak reports promptly, at no charge to you. If there is a leak, its representative must take the right steps to make the area safe.
  - number: 2.6
    heading: Liability
    text: |
      The company is not liable to anyone for loss, cost, damage or expense that comes from gas or gas appliances being used or present on your premises.
  - number: 2.7
    heading: Building over a line or enclosing a meter
    text: |
      You must not put a building over a gas service line or enclose the metering equipment. If you do either, you pay the cost of moving it.
fees:
  relocation:
    label: Moving a line you built over or a meter you enclosed
    amount: Cost of relocation

title: Facilities and responsibilities
summary: Meter tests, access to your premises, and who looks after which pipes and equipment.
keywords: [meter test, gas leak, piping, meter access, move a meter, tampering]
part: Pipes, meters and equipment
order: 90
sheets: [{}, {}]
sections:
  - heading: Meter tests
    text: |
      You are not charged for a test that finds your meter off by more than 2%. If you ask, the company must test any gas
      service meter free, so long as it has not been tested in the twelve months before. The
      [charge for other tests](rules/fees) is on sheet 227.
  - number: 2.1
    heading: Your duties toward the company's facilities
    text: |
      **(a)** You must take reasonable care to protect company property on your premises. You are liable if it is lost or
      damaged, and must pay for suitable repair or replacement. You also pay to have facilities moved if you require it,
      or if the company judges that a change in your operations or construction makes it necessary. The company moves
      them to an acceptable place on your premises.

      **(b)** You must provide a suitable place for the meter that satisfies the company. The company must make sure that
      the place is protected from corrosion, expected traffic and other damage. Once the meter is in, you must keep it
      safe from damage or accident. You must let no one remove, inspect or handle it but the company's agent or someone
      with lawful authority.

      **(c)** The company's authorized agent may enter your premises at any time to inspect, read, repair or remove its
      meters and other property. The agent may inspect your appliances at any reasonable time.

      **(d)** If gas escapes, you must take reasonable care to keep it from igniting, and tell the company at once.

      **(e)** You must not build over a service line or enclose metering equipment. If you do, you pay to have it moved.

      **(f)** If you do not own the premises, or the land between them and the company's main, you must get the owners'
      consent to install and maintain there all the piping and equipment needed to serve you.

      **(g)** The company takes no responsibility for installing, maintaining or running your equipment. It may shut off
      service if the equipment is unsafe.
  - number: 2.2
    heading: Your duties for your own facilities
    text: |
      **(a)** You must own, install and maintain the piping, connections, vents and appliances on your side of the
      [point of delivery](rules/definitions#section-22), at your own expense and as the governing authorities require.
      Your use of them must not disturb service to other customers.

      **(b)** You or the owner must bring your piping to the point of delivery. If you ask to have the service line or
      meter moved, the company does the work at your or the owner's expense. On a written request from either of you, it
      will repair, replace or unblock your piping at its convenience. It may charge for the labor, material and overhead
      needed to put the piping in good working order.

      **(c)** All your piping and gas-burning equipment must meet the National Fuel Gas Code and the A.G.A. standard
      current when it was installed, or other codes that your local government has adopted. The national code is also
      called National Fire Protection Association (NFPA) Pamphlet 54, or American National Standards Institute (ANSI)
      Pamphlet Z223.1.

      **(d)** Gas that leaks from your piping past the point of delivery counts as gas that you used.

      **(e)** If the company's facilities are tampered with or used without authority, the company estimates the gas
      probably used. It bills you for the whole period, at the highest rate for that period, as far as the law allows. If
      no one knows how long it went on, it is conclusively presumed to date from the start of your service.
notes:
  - kind: misprint
    title: The start of this rule is missing
    text: |
      The filed copy lacks the start of this rule. It picks up partway through a paragraph on meter tests, just before
      section 2. The rest of section 1 is not shown here.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

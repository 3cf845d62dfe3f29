title: Other conditions of service
summary: Interruptions, reselling gas, wasted gas, adding equipment, and using gas from another source.
keywords: [outage, liability, resale, leak adjustment, added load, change of rate, partial service]
part: Pipes, meters and equipment
order: 120
sheets: [{}]
sections:
  - heading: Continuous service
    text: |
      The company must try to serve you without a break, but does not guarantee it. It is not liable for loss or damage
      from interrupted or deficient service, unless its own willful default or willful neglect is the cause.
  - heading: One location, and no resale
    text: |
      You must use the gas that you buy at one location, and must not resell it. Separate buildings count as one location
      only if they are right next to each other, with no private or public right-of-way between them.
  - heading: Wasted gas
    text: |
      If gas is wasted without your knowledge, the company decides on any adjustment from the facts of the case.
  - heading: Additional load
    text: |
      The meters and equipment that the company supplies have limited capacity. You need its consent for any major
      addition to your equipment or load. If you add or change load without giving notice and getting consent, you are
      liable for any damage that this does to its lines or equipment.

      You agree to tell the company of any material change in your installation or load. It will then help you decide
      whether another rate would suit you. Your rate is changed no more than once in any twelve months, unless substantial
      changes to your installation require it.
  - heading: Partial service
    text: |
      You have partial service if you apply for or take gas from the company and also get some elsewhere. You must then
      keep the company's gas, whether sold or transported, from mixing with the other gas. At your own expense, you must
      install and maintain adequate valves, switches or other equipment for this, at or after the point of delivery, in a
      way that the company accepts.

      This does not apply to pipeline-quality natural gas that you buy elsewhere and have carried on the company's system.
notes:
  - kind: reading
    title: Date not printed
    text: |
      No date survives on this sheet in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

title: Excess flow valves
summary: Who can have an excess flow valve put on a service line, and who pays to install and maintain it.
keywords: [EFV, safety valve]
part: Pipes, meters and equipment
order: 110
sheets: [{}]
sections:
  - heading: Notice
    text: |
      Under U.S. Department of Transportation rule 49 CFR 192.383, the company must give notice that excess flow valves
      are available, and of their benefits. It must write to home construction companies, new homebuilders, and homes
      whose service line is due to be replaced.

      To accept a valve, you must return the notice. You do not have to have one.
  - heading: Installation
    text: |
      The company installs a valve only on a new service line or a scheduled replacement, and only if you ask and pay for
      it. All of these must also hold:

      - The line serves a single-family home.
      - The delivery system's pressure is at least ten pounds per square inch.
      - The line connects directly to the distribution main.

      The [installation charge](rules/fees) is on sheet 228. It covers labor, materials, overhead, the valve, a meter tag
      and the purchase order. The company must review it from time to time.
  - heading: Maintenance
    text: |
      The [charge to repair, remove or replace a valve](rules/fees) is also on sheet 228. You pay it if you asked for the
      valve and still take service there.

      If someone else had the valve put in, you have a choice. The company will remove it free, or will repair or replace
      it at the actual cost of the work.
notes:
  - kind: reading
    title: Date not printed
    text: |
      No date survives on this sheet in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

title: Emergency service
code: 694
summary: For interruptible customers who need gas during a curtailment because their backup fuel has failed or run out.
keywords: [emergency gas, backup fuel, standby failure, load control]
order: 100
sheets:
  - {number: 27}
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  only_for: interruptible customers in an emergency during a curtailment
  conditions:
    - You are on Schedule 650, for sales or transportation.
    - You have a standby or alternate energy system, but it is not working or its fuel has run out.
    - A real emergency, present or threatened, would otherwise stop your operations.
    - You ask each day, and the company agrees.
base: [650, 650-transport]
charges:
  - id: emergency
    kind: per-unit
    label: Emergency service
    quantity: emergency_gas
    rate: $0.25/Ccf
limits:
  - {input: emergency_gas, ceiling: usage, reason: Emergency gas is part of your gas usage.}
  - input: overrun_gas
    ceiling: usage - emergency_gas
    reason: Overrun gas and emergency gas are separate parts of your gas usage.
sections:
  - heading: Territory
    text: |
      This schedule covers all of the area that the company is certified to serve.
  - heading: Availability
    text: |
      This service is for regular gas customers who can be curtailed under the [optional schedule](schedules/650). All of these must be true:

      - You have installed a standby or alternate energy system.
      - That system is not working, or you have used up all your alternate energy.
      - The cause is a real emergency, present or threatened, that would otherwise force you to stop operating.
  - heading: Monthly rate
    text: |
      You pay {{ emergency }} on top of the regular rate for your gas service.
  - heading: Character of service
    text: |
      1. You must ask the company's Load Control Department for this gas one day at a time. The company may refuse, and may stop the service whenever it thinks that necessary.
      2. When the company approves your request, it records it. You are billed under this schedule for all gas that its meters show from the curtailment order until your release from curtailment. Any firm gas that your contract allows is left out.
      3. The gas comes from pipeline allocations when there is a surplus or, if the company chooses, from its own storage.
      4. Every other term of your current schedule still applies.
notes:
  - kind: reading
    title: Which schedules this one builds on
    text: The filed copy names only the company's "optional rate schedule". We read that as Schedule 650, for sales or transportation. [Schedule 691](schedules/691) calls itself optional too. If the company gives you emergency gas there, add {{ emergency }} on that gas to your Schedule 691 bill.
  - kind: reading
    title: Emergency gas is not overrun gas
    text: The company authorizes emergency gas, so we charge no overrun penalty on it. It pays your regular rates, the cost of gas included, plus the emergency charge.

title: Free and chargeable service calls
summary: Which visits are free, such as leak and high-bill investigations, and which you pay for.
keywords: [service call, gas leak, high bill, free service, safety inspection, appliance service]
part: Rules and Regulations
order: 130
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Policy on service charges
    text: |
      These are the general kinds of service that the company must provide, with or without a charge. The
      lists are not necessarily complete.
  - number: I
    heading: Services that you pay for
    text: |
      1. Cleaning gas lights and grills.
      2. Changing air filters that you supply.
      3. Disconnecting and reconnecting a range.
      4. Pumping and pressurizing an air conditioner.
      5. Cleaning pilots or burners.
      6. [Seasonal turn-ons and heating light-ups](rules/miscellaneous#section-5).
      7. Any service order on which parts are installed.
      8. Replacing a gas light's mantles and glass.
      9. Sending a collector to you for a past-due bill, so that you avoid a shutoff.
      10. [Reconnecting you](rules/miscellaneous#section-6) after a suspension for nonpayment.
      11. [Opening an account](rules/miscellaneous#section-7).
  - number: II
    heading: Free services
    text: |
      1. Meter orders: **a.** removing a meter, **b.** changing it (but not moving it at your request), and
         **c.** turning it off.
      2. Safety inspections for a new customer or new equipment.
      3. Investigating a leak.
      4. Investigating a high bill.
      5. Confirming a meter reading.
      6. Adjusting the gas and air mix, if no cleaning is needed.
      7. Any trouble call due to low pressure from the company's system.
      8. Relighting appliances after the company interrupts your gas for its own convenience, as for
         construction.
notes:
  - kind: reading
    title: Effective date
    text: |
      This sheet's number and dates are lost from the filed copy. We use November 1, 2018, the date on the
      title page of the Rules and Regulations.
  - kind: reading
    title: Prices that are not printed
    text: |
      The tariff gives amounts only for items 6, 10 and 11 of list I. Ask the company about the others.

title: Your responsibilities and the company's
code: Rule 11
summary: Access to your property, care of the company's equipment, interruptions of service, and who is liable for what.
keywords: [access to property, damage, tampering, liability, outage, indemnity, bollards, drones]
part: Rules and regulations
order: 111
sheets:
  - {part: Rules and Regulations}
fees:
  protective_relocation:
    label: Moving a meter instead of protecting it where it is
    amount: The company may charge for the move
    note: If you do not accept its fencing, bollards or other protection.
  damage:
    label: Loss of or damage to company property on your premises
    amount: Cost of repair and replacement
    note: Ordinary wear and tear is not charged.
sections:
  - heading: Permission to install
    text: |
      The company has permission, right and license to install whatever facilities are needed to serve you on
      premises that you own or occupy.
  - number: A
    heading: Your responsibilities
    text: |
      **Access.** The company may come onto and leave premises that you own or occupy at all reasonable hours:

      - for purposes to do with your installation that it thinks appropriate to apply the tariff properly;
      - to install, maintain, inspect, remove, test or replace its equipment, apparatus or other property;
      - to read meters;
      - to reach and inspect sewer laterals and septic tanks on your premises; and
      - to remove some or all of its property if your service ends for any reason.

      It may also run or install technology in keeping with the tariff. Examples are satellite imagery,
      drones, automatic shut-off valves, and equipment that detects leaks, methane or corrosion.

      **Care of company property.** Company property installed on your premises is under your protection. You
      are not expected to supply guards, surveillance, enclosures or similar security against vandals or the
      public.

      The company may put in fencing, bollards or other material or devices to prevent damage. If you do not
      accept them, it may move the meter or facilities to a place where damage is less likely, or to a place
      that you pick and it agrees to. It may charge you for the move.

      You must take all reasonable care to keep its property from being lost or damaged. Apart from ordinary
      wear and tear, you are liable for any loss, injury or damage to it, and must pay the cost of suitable
      repairs and replacements.

      **Tampering.** You are held responsible for any broken seal, and any tampering or interference with the
      company's meters, equipment or other property on your premises, no matter who did it. You must not let
      anyone but the company's employees or designees repair or adjust its apparatus or facilities.
  - number: B
    heading: The company's responsibilities
    text: |
      **Steady supply.** The company uses reasonable diligence to keep the gas supply as even as practicable,
      unless a rate schedule or contract says otherwise.

      **Work on the system.** It may interrupt service, with no liability to you, whenever it thinks this
      necessary or appropriate to change, alter or repair its facilities. Where practicable, it must give you
      reasonable notice and try to arrange the interruption so that it troubles you as little as possible.

      **Emergencies.** When the company believes that an emergency warrants interrupting or limiting service,
      doing so is not a breach of contract, a tort, or a breach of any duty to serve you or the public. The
      company is not liable for the resulting damages, and you must still carry out any contract that you have
      with it.

      **Negligence.** Delivery may be interrupted for some other cause: not one of those above, not
      [force majeure](rules/force-majeure), and not a reason for which the tariff allows interruption or
      curtailment. If that is due to the company's negligence and the company is liable for it, it owes at
      most twice what you, as a retail customer, would have paid for service during the interruption. A
      different amount applies only if the company expressly agrees to it in writing.

      **Your equipment.** The company is not liable to you for any loss, injury or damages that come from
      using your equipment, from using the gas it delivers, or from connecting its facilities to your
      equipment or appliances.

      This rule adds to the tariff's other terms on interruption and curtailment.

      **Higher pressure.** The company may contract under [Rule 3](rules/applications) to deliver
      interruptible gas to you at more than 0.25 PSIG. If it breaks that contract by not delivering at the
      higher pressure, and is liable, it owes at most twice what you would have paid for the service you would
      have had at that pressure. This limit applies only if your contract expressly refers to it.
  - number: C
    heading: Your own facilities
    text: |
      You take full responsibility for maintaining and operating the facilities that you own and operate, and
      full liability if that is done improperly.

      You must indemnify the company, and hold it harmless, against all liability to anyone for damages,
      expenses (reasonable attorney's fees among them), claims, actions, causes of action and lawsuits. These
      include death, and injury to people and property. The duty covers what is caused by your owning,
      installing, removing, using, maintaining, repairing or doing anything about any machine, equipment,
      device, facility, appliance, piping and connections, property or gas.

      Past the point where it delivers gas to you, the company has no duty to distribute, control, care for or
      use the gas, or to protect anyone in its use. You take on those duties. You also agree to keep your
      machinery, equipment, devices, facilities, appliances, piping, connections and property working properly
      and safe for use with gas.
notes:
  - kind: misprint
    title: A missing word in Rule 11, part A
    text: |
      The first reason for access reads "for the purpose of such of the Customer's installation". A word such
      as "inspection" seems to be missing. We do not supply it, and describe the purpose in general terms.

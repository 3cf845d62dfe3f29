title: Your piping and equipment
code: Rule 6
summary: You install, own and maintain the piping past the meter, get the permits, and give the company the easements it needs.
keywords: [customer's installation, house piping, easement, right-of-way, permits, inspection]
part: Rules and regulations
order: 106
sheets:
  - {part: Rules and Regulations}
sections:
  - heading: Easements
    text: |
      When you apply, you must grant or obtain for the company, in a satisfactory form, all the easements and
      rights-of-way that it thinks appropriate to give adequate, continuous service, or to remove its property
      when service ends. They include convenient access to that property.
  - heading: A safe installation
    text: |
      You provide the installation needed to use the service, and it must be adequate, safe and sound. It must
      meet any code in force. Where there is none, it must meet the standards that the American Gas
      Association sponsors at the time.

      You must keep your piping and appliances in good enough repair for safe, satisfactory service.
  - heading: Permits
    text: |
      The company need not start service until you have every permit, license and inspection that any
      government authority requires for your facilities.
  - heading: Your piping
    text: |
      You install and own all [customer piping](rules/rule-definitions#section-2), and pay to maintain it. It
      must be joined to the service line in a way that satisfies the company.
  - heading: Inspection
    text: |
      The company may inspect how your piping and equipment are installed, and may refuse service whenever it
      finds them unsatisfactory. It has no duty to do so.

      Inspecting, not inspecting, or connecting to your installation or equipment does not make the company
      liable for any loss or damage that comes from using them or from its serving them.
  - heading: Items from promotions
    text: |
      Personal property that you get through a company promotion is yours. You own, maintain and operate it.

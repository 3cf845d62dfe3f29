title: Contract service
code: 190
summary: Contract prices for customers near enough to an interstate pipeline to bypass the company's system.
keywords: [bypass, special contract, anti-bypass, interstate pipeline]
order: 60
sheets: [{number: 19}]
unit: Ccf
eligibility:
  customers: [commercial, industrial]
  only_for: customers who could bypass the company and take gas straight from an interstate pipeline
  conditions:
    - The company judges that a bypass is economically feasible and practical for you.
    - You give affidavits that you intend to bypass the company if you do not get this service.
    - You sign a contract for no more than five years.
charges:
  - {id: delivery, kind: per-unit, label: Usage at the contract price, formula: contract_price}
  - {id: customer, kind: fixed, label: Other contract charges, formula: contract_charges}
leaves_out:
  - the cost of gas, unless it is in the contract figures that you enter
sections:
  - heading: Availability
    text: |
      Any customer can take this service who is close enough to an interstate pipeline that offers gas transportation. You are close enough if the company judges that bypassing its system would be economically feasible and practical. The schedule is the same in all [rate zones](rules/preliminary-statement#rate-zones).

      You must sign a contract with the company. It sets out the service, the price and any other terms that you both agree on. As a condition of service, you must also give the company:

      - affidavits that you intend to bypass its facilities if you do not get this service; and
      - any other evidence it requires to verify what you would have to invest to take gas straight from an interstate pipeline.
  - heading: Contracts
    text: |
      Each contract must be sent to the Illinois Commerce Commission for its information, and is treated as proprietary. A contract may run for five years at most.
  - heading: Charges
    text: |
      You pay the charges written in your contract. The monthly [House Bill 362 charges](riders/house-bill-362) apply to contracts too.
notes:
  - kind: reading
    title: The prices are yours to enter
    text: |
      The tariff prints no price, floor or ceiling for this schedule, nor even the kinds of charge. The calculator takes your contract's charges in two parts: a price for each Ccf, and a dollar amount for everything else. It cannot check either. It adds only the state charges and taxes that the tariff prints. The figures in its example are made up.
  - kind: reading
    title: Listed for businesses
    text: |
      Sheet 19 is open to any customer who passes the bypass test. We list it for commercial and industrial customers, as those likely to pass.
  - kind: reading
    title: Riders on a contract
    text: |
      Sheet 19 mentions no rider. The [House Bill 362 charges](riders/house-bill-362) say that they cover special contracts, and the [taxes](riders/taxes) cover all customers, so we add both. Whether you pay the purchased gas adjustment depends on your contract.

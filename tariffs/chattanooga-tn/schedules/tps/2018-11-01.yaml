title: Third party supplier
code: TPS
summary: Terms for marketers, brokers and others who bring gas to the company's system for transportation customers.
keywords: [marketer, broker, shipper, nomination, EBB, imbalance trading, daily balancing]
order: 150
sheets:
  - {number: 38, issued: 2018-10-22}
  - {number: 38A, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 38B, issued: 2018-10-22, effective: 2018-11-01}
eligibility:
  customers: [supplier]
  only_for: suppliers and agents of transportation customers, and customers who supply themselves
  conditions:
    - Each customer names you in a shipper letter to the company.
unpriced: It sets terms and penalties for suppliers, and has no monthly rate. Customers pay under their own schedules.
figures:
  overrun_floor: {label: Lowest price of overrun gas, value: $15.00/Dth}
  overrun_adder: {label: Added to the index price for overrun gas, value: $5.00/Dth}
fees:
  wrong_point:
    label: Gas delivered to an ineligible receipt point
    amount: $50.00/Dth
    note: Plus any pipeline and supplier penalties or charges.

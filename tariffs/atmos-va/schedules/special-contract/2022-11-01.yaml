title: Special contract with James Hardie Building Products, Inc.
summary: A firm transportation agreement with one customer. Its terms are sealed.
keywords: [special contract, sealed, James Hardie, PUE-2015-00125]
order: 110
sheets:
  - {}
eligibility:
  customers: [industrial]
  only_for: James Hardie Building Products, Inc.
unpriced: >
  The Virginia State Corporation Commission approved this contract in Case No.
  PUE-2015-00125. It is filed under seal with the Division of Energy Regulation,
  so the tariff prints no prices or terms.

title: Budget billing service
code: BBS-1
summary: For homes and firm commercial customers who want to spread a year's gas bills into even monthly payments.
keywords: [budget billing, budget plan, equal payments, level pay, installment, BBS]
order: 140
sheets:
  - {number: 45, revision: 6, issued: 2018-10-22, effective: 2018-11-01}
  - {number: 45A, revision: 6, issued: 2018-10-22, effective: 2018-11-01}
eligibility:
  customers: [residential, commercial]
  only_for: spreading the bills of your regular schedule over the year
  conditions:
    - You are a residential customer, or a commercial customer with firm service.
    - Your account is paid up when you join.
unpriced: It is a payment plan with no rates of its own. Your gas is priced under your regular schedule.
figures:
  first_divisor: {label: Divisor for a plan that starts in September, value: 11.5}
  november_divisor: {label: Divisor at the November review, value: 8.5}
  february_divisor: {label: Divisor at the February review, value: 5.5}
  may_divisor: {label: Divisor at the May review, value: 3}
  least_installment: {label: Smallest installment, value: $5.00}
  review_share: {label: Change needed in November or May, value: 35%}
  large_installment: {label: Installment from which February's dollar test applies, value: $50.00}
  february_change: {label: Change needed in February for a larger installment, value: $5.00}
  february_share: {label: Change needed in February for a smaller installment, value: 10%}
  refund_from: {label: Smallest credit refunded without a request, value: $25.00}
  rollover_from: {label: Smallest difference rolled over, value: $12.00}

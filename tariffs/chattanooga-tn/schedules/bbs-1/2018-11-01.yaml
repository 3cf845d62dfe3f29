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
sections:
  - heading: Availability
    text: |
      Any residential or firm commercial customer can join. Your gas account must be paid up when you do.
      Notices and application forms are mailed each July.
  - heading: How the plan works
    text: |
      The budget year runs from your September bill through August. Your installment comes from the annual
      base for your premises: the actual or calculated dollar amount of a year's gas.

      - If you are new to the plan and start in September, your installment is the annual base divided by
        {{ first_divisor }}.
      - You may join at any time. Your installments then depend on the number of months left in the budget
        year.
      - An installment is at least {{ least_installment }} a month.
      - The plan renews itself each year. You may cancel at any time by asking to return to regular billing.

      Your **used-to-date amount** is what your bills would have totaled without the plan, since it began.
      Your **paid-to-date amount** is all that you have paid toward the plan since then. If your account is
      past due and you have used more than you have paid, the company may take you off the plan.
  - heading: Reviews
    text: |
      Your account is reviewed in November, February, May and August, and your installment may change each
      time. There is no November or May review if you have been on the plan for under two months.

      Below, "the difference" is the gap between your used-to-date and billed-to-date amounts at that review.
  - heading: November review
    text: |
      Your installment is recalculated if the difference is more than one installment. The difference is added
      to last year's bills for December to August, and the sum is divided by {{ november_divisor }}.

      The result applies from December if it differs from your current installment by more than
      {{ review_share }} of that installment.
  - heading: February review
    text: |
      Every account is recalculated. The difference is added to last year's bills for March to August, and the
      sum is divided by {{ february_divisor }}. The result applies from March if:

      - your installment is {{ large_installment }} or more, and the change is more than
        {{ february_change }}; or
      - your installment is under {{ large_installment }}, and the change is more than {{ february_share }} of
        it.
  - heading: May review
    text: |
      Your installment is adjusted if the difference is more than two installments. The difference is added to
      last year's bills for June to August, and the sum is divided by {{ may_divisor }}.

      The result applies from June if it differs from your current installment by more than {{ review_share }}
      of that installment.
  - heading: End of the budget year
    text: |
      When you sign up, you may choose to settle at the end of each budget year (the refund option) or to roll
      any extra credit into next year's amount (the rollover option).

      | Option | Difference at year end | What happens |
      |---|---|---|
      | Refund | A credit of {{ refund_from }} or more | It is refunded |
      | Refund | A credit under {{ refund_from }} | It is refunded if you ask |
      | Refund | A debit | It is billed in August |
      | Rollover | A debit or credit of {{ rollover_from }} or more | It goes into next year's calculation |
      | Rollover | A debit or credit under {{ rollover_from }} | It adjusts your August installment |
notes:
  - kind: reading
    title: Billed to date
    text: |
      Sheet 45 defines a paid-to-date amount, but the reviews use a billed-to-date amount that it does not
      define. We read that as the installments billed since the plan began. The difference is what you used
      less what you were billed, so a credit lowers the new installment.
  - kind: reading
    title: Joining after September
    text: |
      The tariff gives no divisor or formula for a later start, so we work out only a September start.
  - kind: reading
    title: Rounding and the smallest installment
    text: |
      We round installments to the cent. At a review we test the recalculated amount first, then raise it to
      {{ least_installment }} if it is lower.
calculators:
  - id: first_installment
    kind: worksheet
    title: First installment
    text: |
      For a plan that starts in September.
    inputs:
      annual_base:
        label: Annual base
        type: money
        help: A year's gas bills at your address. The company may calculate it.
    steps:
      - id: monthly
        label: Share of the annual base
        unit: $
        formula: annual_base / first_divisor
      - id: installment
        label: Monthly installment
        unit: $
        formula: max(monthly, least_installment)
  - id: november_review
    kind: worksheet
    title: November review
    text: |
      Your installment changes only if the difference is more than one installment and the change is more than
      {{ review_share }}.
    inputs:
      current:
        label: Current installment
        type: money
        help: On your latest bill.
        min: 5
      used_to_date:
        label: Used-to-date amount
        type: money
        help: What your regular bills would have totaled since the plan began.
      billed_to_date:
        label: Billed-to-date amount
        type: money
        help: The installments billed since the plan began.
      last_year:
        label: Total of last year's December to August bills
        type: money
        help: The regular charges for the gas used in those months.
      new_plan:
        label: On the plan for under two months
        type: choice
        choices: {no: No, yes: Yes}
        default: no
        rare: yes
    steps:
      - id: difference
        label: Used less billed
        unit: $
        formula: used_to_date - billed_to_date
      - id: recalculated
        label: Recalculated amount
        unit: $
        formula: (last_year + difference) / november_divisor
      - id: change
        label: Size of the change
        unit: $
        formula: abs(recalculated - current)
      - id: share
        label: Change as a share of your installment
        unit: "%"
        formula: change / current
      - id: installment
        label: Installment from December
        unit: $
        formula: >
          if(new_plan == 'no' and abs(difference) > current and share > review_share, max(recalculated,
          least_installment), current)
  - id: february_review
    kind: worksheet
    title: February review
    text: |
      An installment of {{ large_installment }} or more changes only by more than {{ february_change }}. A
      smaller one changes only by more than {{ february_share }}.
    inputs:
      current:
        label: Current installment
        type: money
        help: On your latest bill.
        min: 5
      used_to_date:
        label: Used-to-date amount
        type: money
        help: What your regular bills would have totaled since the plan began.
      billed_to_date:
        label: Billed-to-date amount
        type: money
        help: The installments billed since the plan began.
      last_year:
        label: Total of last year's March to August bills
        type: money
        help: The regular charges for the gas used in those months.
    steps:
      - id: difference
        label: Used less billed
        unit: $
        formula: used_to_date - billed_to_date
      - id: recalculated
        label: Recalculated amount
        unit: $
        formula: (last_year + difference) / february_divisor
      - id: change
        label: Size of the change
        unit: $
        formula: abs(recalculated - current)
      - id: share
        label: Change as a share of your installment
        unit: "%"
        formula: change / current
      - id: installment
        label: Installment from March
        unit: $
        formula: >
          if((current >= large_installment and change > february_change) or (current < large_installment and
          share > february_share), max(recalculated, least_installment), current)
  - id: may_review
    kind: worksheet
    title: May review
    text: |
      Your installment changes only if the difference is more than two installments and the change is more
      than {{ review_share }}.
    inputs:
      current:
        label: Current installment
        type: money
        help: On your latest bill.
        min: 5
      used_to_date:
        label: Used-to-date amount
        type: money
        help: What your regular bills would have totaled since the plan began.
      billed_to_date:
        label: Billed-to-date amount
        type: money
        help: The installments billed since the plan began.
      last_year:
        label: Total of last year's June to August bills
        type: money
        help: The regular charges for the gas used in those months.
      new_plan:
        label: On the plan for under two months
        type: choice
        choices: {no: No, yes: Yes}
        default: no
        rare: yes
    steps:
      - id: difference
        label: Used less billed
        unit: $
        formula: used_to_date - billed_to_date
      - id: recalculated
        label: Recalculated amount
        unit: $
        formula: (last_year + difference) / may_divisor
      - id: change
        label: Size of the change
        unit: $
        formula: abs(recalculated - current)
      - id: share
        label: Change as a share of your installment
        unit: "%"
        formula: change / current
      - id: installment
        label: Installment from June
        unit: $
        formula: >
          if(new_plan == 'no' and abs(difference) > 2 * current and share > review_share, max(recalculated,
          least_installment), current)
  - id: august_review
    kind: worksheet
    title: August settlement
    text: |
      A negative amount is a credit to you.
    inputs:
      option:
        label: Year-end option
        type: choice
        help: The one that you chose when you signed up.
        choices: {refund: Refund, rollover: Rollover}
        default: refund
      used_to_date:
        label: Used-to-date amount
        type: money
        help: What your regular bills would have totaled since the plan began.
      billed_to_date:
        label: Billed-to-date amount
        type: money
        help: The installments billed since the plan began.
    steps:
      - id: difference
        label: Used less billed
        unit: $
        formula: used_to_date - billed_to_date
      - id: on_request
        label: Credit refunded only if you ask
        unit: $
        formula: if(option == 'refund' and difference < 0 and abs(difference) < refund_from, difference, 0)
      - id: rolled
        label: Rolled into next year
        unit: $
        formula: if(option == 'rollover' and abs(difference) >= rollover_from, difference, 0)
      - id: settled
        label: Billed or refunded now
        unit: $
        formula: difference - on_request - rolled

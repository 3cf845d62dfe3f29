title: Curtailment of service
summary: Who is cut back first when gas or pipeline capacity runs short, and the penalty for not complying.
keywords: [curtailment, gas shortage, priority categories, overrun penalty, human needs]
part: Shutoffs and interruptions
order: 80
sheets: [{}, {}, {}]
figures:
  overrun_rate: {label: Penalty on overrun gas, value: $2.50/Ccf}
fees:
  overrun_penalty:
    label: Overrun penalty
    amount: $500.00
    note: For taking gas beyond an interruption or curtailment notice. A charge per Ccf comes on top.
sections:
  - heading: Purpose
    text: |
      This rule sets who has priority when the company must curtail service because gas supply is short, pipeline
      capacity is constrained, or both.
  - heading: Curtailments
    text: |
      When supply is short or its pipeline system is constrained, the company curtails or limits service, or shares out
      the gas it has, as this rule says. It does so only in the areas affected. It may allow limited service to protect
      a plant if it judges that supply and capacity allow.

      An interruption because your own transportation gas did not reach the company is not a curtailment.
  - heading: Priority categories
    text: |
      Your needs are sorted into categories. Category 1 has the highest priority and category 5 the lowest. Service is
      curtailed in order of priority, and pro rata within a category.

      | Category | When the company's sales supply is short | When pipeline system capacity is short |
      |---|---|---|
      | 1 | Human needs customers on firm sales service | Human needs customers on firm service |
      | 2 | Commercial firm sales | Commercial firm service |
      | 3 | Industrial firm sales | Industrial firm service |
      | 4 | Commercial interruptible sales | Commercial interruptible service |
      | 5 | Industrial interruptible sales | Industrial interruptible service |

      Category 1 takes in homes, public housing authorities, public schools, hospitals and other human needs customers.
  - heading: Curtailment procedures
    text: |
      **Notice.** Affected customers in categories 3, 4 and 5 must be told by telephone, e-mail or fax. All others
      affected must be told through radio and television. Notice must come as early as possible, and the company may
      change it as conditions require.

      **Order.** Curtailment starts with category 5 and moves up as needed. If a category can be only partly served, you
      get your pro rata share of the supply or capacity. It is your needs in that category divided by the needs of all
      customers in it.

      **What you must do.** Name a telephone number, fax number or e-mail address for notices that a curtailment is
      starting or ending. When ordered to curtail, stop using gas as soon as you can, and within two hours of getting the
      notice. If you do not, the company may physically disconnect you.

      The company is not liable for loss or damage from any interruption or curtailment. If you need an unbroken fuel
      supply, you should install and maintain the standby fuel and equipment that it takes.
  - heading: Overrun penalty
    text: |
      Overrun gas is any gas that you take beyond what the company makes available to you in an interruption. On top of
      all other charges, you must pay {{ overrun_penalty }} plus {{ overrun_rate }} of overrun gas. If you cause the
      company to incur penalties from its pipeline supplier, you pay those too.

      The third time you are charged within three years, the company may also, at its discretion, close interruptible
      and transportation service to you. You may be moved automatically to a firm schedule.

      In its sole discretion, the company may waive any part of the penalties for good cause, without discriminating. It
      may not waive the pipeline supplier's penalties.

      - Good cause includes an emergency that keeps you from curtailing at once, through no intentional act of yours.
      - It also includes failing to curtail for reasons beyond your reasonable control, if that caused the company no
        distribution problems.
      - Refusing on purpose to curtail, with no justifiable reason, is not good cause.

      Penalty revenue counts as purchased gas adjustment revenue when the
      [actual cost adjustment](riders/pga-clause#section-iii) is worked out.
  - heading: Relief from liability
    text: |
      The company bears no liability, penalty, charge, payment or claim of any kind, under a contract or otherwise, for
      not delivering some or all of the gas that you want. That holds as far as the failure comes from carrying out
      these priorities and procedures, or from other orders or directives of lawful authorities, including any regulator
      with jurisdiction.
calculators:
  - id: overrun
    kind: worksheet
    title: Overrun penalty
    text: For one overrun. You also pay your usual charges for the gas.
    inputs:
      overrun_gas: {label: Gas taken beyond what was allowed, type: quantity, unit: Ccf}
      pipeline_penalties: {label: Pipeline penalties that you caused, type: money, default: 0, rare: yes}
    steps:
      - id: penalty
        label: Penalty
        unit: $
        formula: if(overrun_gas > 0, overrun_penalty + overrun_gas * overrun_rate, 0) + pipeline_penalties
  - id: share
    kind: worksheet
    title: Your share in a partly served category
    inputs:
      yours: {label: Gas you need in the category, type: quantity, unit: Ccf}
      everyone: {label: Gas that all customers in the category need, type: quantity, unit: Ccf}
      available: {label: Gas available to the category, type: quantity, unit: Ccf}
    limits:
      - {input: yours, ceiling: everyone, reason: Your needs are part of the category's needs.}
    steps:
      - {id: allowed, label: Your share, unit: Ccf, round: 2, formula: "min(available * yours / everyone, yours)"}
notes:
  - kind: conflict
    title: The interruptible schedule is stricter
    text: |
      This rule allows up to two hours to stop, and leaves the result of a third overrun to the company. The
      [interruptible schedule](schedules/interruptible) can cut deliveries on half an hour's notice, and makes the move
      to firm service automatic. Each page gives its own sheets' terms.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on these sheets in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

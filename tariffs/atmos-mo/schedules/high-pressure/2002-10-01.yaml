title: High pressure gas service
summary: For non-residential customers that need gas delivered at more than the normal pressure.
keywords: [psig, pressure correction, pressure factor, elevated pressure, supercompressibility]
order: 80
sheets: [{number: 178}]
eligibility:
  customers: [commercial, industrial]
  only_for: non-residential customers that need a higher delivery pressure
  conditions:
    - You and the company agree on the pressure.
unpriced: >
  Sheet 178 prints no price. It says how metered gas is corrected for pressure, and your regular schedule prices the
  corrected volume.
figures:
  atmosphere: {label: Assumed atmospheric pressure, value: 14.4 pounds per square inch}
  billing_pressure: {label: Absolute pressure used for billing, value: 14.65 pounds per square inch}
sections:
  - heading: Normal pressure
    text: |
      Gas normally comes from a service regulator at two pounds per square inch gauge (psig), or from a main or
      service regulator at seven inches of water column.
  - number: a
    heading: Higher pressure
    text: |
      Only non-residential customers can get gas at a higher pressure. You and the company must agree on it. It is
      held as accurately as a standard service regulator allows.
  - number: b
    heading: Correcting the metered volume
    text: |
      For billing, the cubic feet on your meter are corrected to an absolute pressure of {{ billing_pressure }}. That
      is four ounces (0.25 pounds) per square inch over an assumed atmosphere of {{ atmosphere }}.

      The company may also correct deliveries to a standard of 60 degrees Fahrenheit, and apply deviation factors for
      supercompressibility.
calculators:
  - id: corrected_volume
    kind: worksheet
    title: Volume corrected for pressure
    text: Enter the answer as the usage on your regular schedule.
    inputs:
      metered: {label: Volume on the meter, type: quantity, unit: Ccf}
      pressure:
        label: Delivery pressure
        type: number
        unit: psig
        help: The gauge pressure that you agreed on with the company.
      other_factor:
        label: Temperature and supercompressibility factor
        type: number
        default: 1
        rare: yes
        help: Only if the company applies one. If it applies both, multiply them together.
    steps:
      - id: corrected
        label: Volume billed
        unit: Ccf
        formula: metered * (atmosphere + pressure) / billing_pressure * other_factor
        round: 2
notes:
  - kind: reading
    title: The correction formula
    text: |
      Sheet 178 gives the pressures but no formula. We scale the metered volume by the ratio of the absolute delivery
      pressure to {{ billing_pressure }}, as the gas law requires.
  - kind: reading
    title: Date not printed
    text: |
      No date survives on sheet 178 in the filed copy. We use October 1, 2002, when the Area U sheets took effect.

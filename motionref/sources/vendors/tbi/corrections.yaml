format: 1
corrections:
  - models: [SFA04010-3.8]
    attribute: mass_kg
    printed: '0.808'
    withhold: true
    evidence: &row_of_4005 The names slipped up a row here. The shaft of 9.84 kg/m shows that this row is SFA04005-3.8's.
  - {models: [SFA04010-3.8], attribute: shaft_mass_kg_per_m, printed: '9.84', withhold: true, evidence: *row_of_4005}

  - models: [SGF040]
    attribute: shaft_mass_kg_per_m
    printed: '9.96'
    value: 9.69
    evidence: Two digits are swapped. SLF040, SLT040 and RLBF040 print 9.69 for a shaft of the same section, and a plain 40 mm bar weighs 9.86.

  - models: [SSR03232]
    attribute: ball_diameter_mm
    printed: '6.35'
    value: 3.969
    evidence: The table of rolled shafts and all four nuts that run on this shaft print 3.969.

  - models: [SFY03264-3.6]
    attribute: bolt_hole_mm
    printed: '9'
    value: 9
    evidence: &same_flange The other SFY nuts of size 32, and SFYA03264-3.6, print the same flange.
  - {models: [SFY03264-3.6], attribute: flange_diameter_mm, printed: '92', value: 92, evidence: *same_flange}

  - models: [TRH65VL]
    attribute: ground_clearance_mm
    printed: '1.4'
    value: 14
    evidence: The long block's row reads this merged cell as 14, and the table of shoulders gives 14.3.

  - models: [TR20]
    attribute: rail_mass_kg_per_m
    printed: '2.28'
    value: 2.28
    evidence: Each table of size 20 blocks prints 2.28 in one row. The 2.20 beside it is a second reading of the same merged cell.

  - models: [SCNH01205-4.8]
    attribute: dynamic_load_n
    printed: '1011'
    evidence: &ground_or_rolled The ground table prints 1011 and 2105 kgf, and the rolled one 1051 and 2255. The lower figures are given.
  - {models: [SCNH01205-4.8], attribute: static_load_n, printed: '2105', evidence: *ground_or_rolled}

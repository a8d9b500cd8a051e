format: 1
corrections:
  - models: [SBS20SLL]
    attribute: hole_spacing_across_mm
    printed: 35×50
    evidence: The same 35 is printed for its successor SBI20CLL, whose own table gives 32, as SBS20SL has.

  - models: [SBRO65SL]
    attribute: dynamic_load_n
    printed: ''
    value: 276000
    evidence: &twin >-
      The cell is blank. This is the figure of SBRO65LL, which has the same rollers; the other nine
      square blocks are rated as their flanged twins.

  - {models: [SBRO65SL], attribute: static_load_n, printed: '', value: 579000, evidence: *twin}

  - models: [SBRO65SL]
    attribute: dynamic_pitch_moment_nm
    printed: '.98'
    value: 8980
    evidence: The cell is cut short. SBRO65LL, with the same rollers, gives 8.98 kN·m.

  - models: [SBRO65SL]
    attribute: static_pitch_moment_nm
    printed: '11.84'
    evidence: >-
      The row has lost its load ratings. Those of SBRO65LL make static moments 2.1 times the dynamic
      ones, which would be about 18.8 kN·m.

  - models: [SBRO25LC, SBRO25LL]
    attribute: ground_clearance_mm
    printed: '5.5'
    value: 6.5
    evidence: The height of 36 less the body's 29.5 is 6.5, as is printed for SBRO25SC and SBRO25SL.

  - models: [SBI35HLS, SBI35SLS]
    attribute: ground_clearance_mm
    printed: '8'
    evidence: The other blocks of size 35 and the table of shoulders give 7.5.

  - models: [SBRO45SL]
    attribute: length_mm
    printed: '179.3'
    evidence: The other blocks of size 45 are 46 longer than their steel body, which makes 179.8, as for SBRO45LL.

  - models: [SBML9]
    attribute: static_yaw_moment_nm
    printed: '14.54'
    evidence: Yaw is at least the pitch moment on every other miniature block, and the pitch moment here is 17.54.

  - models: [SBI30HL]
    attribute: mass_kg
    printed: '1.48'
    evidence: SBI30SL, the same block but 3 mm higher, weighs 1.06 kg.

  - {models: [SBI30SLL], attribute: mass_kg, printed: '1.83', evidence: &heavier_than_flanged 'The flanged block of the same length, which has more steel, weighs less.'}
  - {models: [SBI35SL], attribute: mass_kg, printed: '2.34', evidence: *heavier_than_flanged}
  - {models: [SBI35SLL], attribute: mass_kg, printed: '3.30', evidence: *heavier_than_flanged}
  - {models: [SBI45SL], attribute: mass_kg, printed: '4.23', evidence: *heavier_than_flanged}

  - models: [STK4010]
    attribute: root_diameter_mm
    printed: '36.7'
    value: 34
    evidence: >-
      The figure repeats the row above, whose balls are half the size. SDK4010 has the same shaft and
      7.144 mm balls, and gives 34.0.

  - &light_bearing
    models: [BK20, BK20DS]
    attribute: dynamic_load_n
    printed: '17.9'
    evidence: These are the ratings that FK20, EK20 and AK20 give for bearing 7204A, but this unit has the smaller 7004A.
  - {<<: *light_bearing, attribute: static_load_n, printed: '9.5'}

  - models: [BF20, BF20DS]
    attribute: bearing
    printed: 6204ZZ
    evidence: The bearing is 12 mm wide here, while 6204ZZ is 14 mm wide in FF20, EF20 and AF20.

  - models:
      [SCVR3-50x7Z, SCVR3-75x10Z, SCVR3-100x14Z, SCVR3-125x17Z, SCVR3-150x21Z, SCVR3-175x24Z, SCVR3-200x28Z,
       SCVR3-225x31Z, SCVR3-250x35Z, SCVR3-275x38Z, SCVR3-300x42Z]
    attribute: rail_hole_mm
    printed: '3.8'
    evidence: In every other size this is the tapping hole of the thread, and that of M4 is 3.3 mm.

  - models: [SBI15FLL, SBI15SLL]
    attribute: rail_max_length_mm
    printed: 4,000
    value: 3000
    evidence: The table of rail lengths and the nine other blocks of this rail give 3,000.

  - models: [SC13UU]
    attribute: dynamic_load_n
    printed: '51'
    value: 510
    evidence: A zero is lost. SBF13UU gives 510 N for the same bushing, as SC12UU does with the same static rating.

  - models: [SCVR9-400x20Z]
    attribute: stroke_mm
    printed: '138'
    value: 238
    evidence: Every other stroke of this size is twice the rail less the cage, here 2 × (400 − 281), between 178 and 298.

# How the tables of each kind of part are labelled. `Kind` and `Clue` in glossary.py explain the keys.
# A name that is no attribute, such as `edge_mm`, is a column that only helps to explain the others.
format: 1

# For every kind whose family has the attribute, unless the kind says otherwise.
common:
  mass_kg: {says: [mass], fits: block nut bearing, never: rail shaft inertia}
  dynamic_load_n:
    says: [dynamic]
    symbols: C Ca Cr Cam Cdyn Cd C50 C50B C100 C100B
    fits: load rated ball nut fifty hundred
    never: moment torque bearing
  static_load_n:
    says: [static]
    symbols: C0 C0a C0r C0am Cstat
    fits: load rated ball nut
    never: moment torque bearing

anchors:
  - &holes 2.4 2.9 3 3.2 3.3 3.4 3.5 4.2 4.3 4.4 4.5 4.6 4.8 5.3 5.4 5.5 5.8 6 6.5 6.6 6.8 7 8.5 9 11 13 13.5 14 16 17.5 18 20 22 24 26
  - &moment {fits: static moment torque rated allowable load single block, never: dynamic paired inertia, stems: M}
  - &paired {fits: static moment rated allowable load block, hints: paired, never: dynamic single}
  - &moments
    static_roll_moment_nm:
      <<: *moment
      says: [roll]
      symbols: MR MR0 M0R T0+TX MC+MA MC0+MA0 M0C Mt0 M0Q
      also: MX+MZ MX0+MZ0 M0X+M0Z
    static_pitch_moment_nm:
      <<: *moment
      says: [pitching, pitch moment]
      symbols: MP MP0 M0P TX+T0 MA+MC MA0+MC0 M0A ML0 M0L
      also: MY+MZ MY0+MZ0 M0Y+M0Z
    static_yaw_moment_nm:
      <<: *moment
      says: [yaw]
      symbols: MY+MP MY0+MP0 M0Y+M0P TY+T0 MB+MC MB0+MC0 M0B
      also: MZ+MX MZ0+MX0 M0Z+M0X
  - &rail
    rail_width_mm: {says: [rail width], symbols: WR W1 A2, also: W b B1, stems: W, hints: rail, never: block, any: true}
    rail_height_mm: {says: [rail height], symbols: HR H1 M1 H4, also: h H2 h1, stems: H, hints: rail, never: block}
    rail_pitch_mm:
      says: [rail pitch]
      symbols: P F
      also: T jL
      hints: rail pitch
      fits: hole bolt
      never: block
      among: 10 15 20 22.5 25 30 35 40 45 50 52.5 60 75 80 90 100 105 120 150 160 180 210 230
    rail_hole_mm:
      {says: [rail hole], symbols: d d1+d2 d3 S5, stems: d, hints: rail, fits: bolt diameter, never: block, among: *holes, pieces: 3}
    rail_counterbore_mm:
      {says: [counterbore diameter], symbols: D d2+d1 d2+d3 d4+d3, hints: rail, fits: hole bolt, never: block, pieces: 3, requires: rail_hole_mm}
    rail_counterbore_depth_mm:
      {says: [counterbore depth], symbols: h, also: g1, hints: rail, fits: hole bolt, never: block, pieces: 3, requires: rail_counterbore_mm}
    rail_end_min_mm: {symbols: Emin Gmin T1min, fits: least end, hints: rail, never: block, requires: rail_pitch_mm}
    rail_end_max_mm: {symbols: Emax Gmax T1max, fits: most end, hints: rail, never: block, requires: rail_pitch_mm}
    rail_end_distance_mm: {says: [rail end], symbols: T1S, stems: E G, hints: rail, never: block assembly, requires: rail_pitch_mm}
    rail_max_length_mm: {says: [most length], symbols: Lmax L0max, hints: rail, never: block, range: [100, 8000]}
    rail_mass_kg_per_m: {says: [mass], hints: rail, never: block}
  - &length {says: [length, sealed], symbols: L, stems: L, largest: true}
  - &sleeve
    shaft_diameter_mm:
      {says: [shaft diameter, inner diameter], symbols: d dr Fw, also: d0 ds, fits: rated outer, named: start, never: flange nut}
    outer_diameter_mm: {says: [outer diameter, nut diameter], symbols: D, also: D1-D, stems: D, never: shaft flange}
    length_mm: {<<: *length, also: L1-L C-L, fits: nut outer, never: shaft flange key}
  - &flange
    flange_diameter_mm:
      {says: [flange diameter], symbols: Df, also: A D1 F D6, stems: D, hints: flange, fits: outer, any: true, requires: outer_diameter_mm}
    bolt_circle_mm:
      {says: [circle], symbols: Dp, also: W D4, stems: D, fits: hole bolt diameter flange, never: ball, any: true, requires: outer_diameter_mm}
    flange_thickness_mm: {says: [flange thickness], also: B H T t L7, hints: flange, requires: flange_diameter_mm}
    flange_width_mm: {says: [flange width], also: H+W K+Df L8, fits: nut, never: shaft, requires: flange_thickness_mm}
    bolt_hole_mm:
      {says: [hole diameter, bolt hole], symbols: X, also: d1 D5, stems: d D, hints: hole, fits: bolt flange, among: *holes, pieces: 3, requires: bolt_circle_mm}
  - &thread
    shaft_diameter_mm:
      {says: [shaft diameter, rated diameter], symbols: d d0, also: ds, fits: outer size, named: start, step: 1, never: nut inner}
    lead_mm: {says: [lead], symbols: Ph l P, also: I, fits: pitch, hints: pitch, named: end, step: 0.5}
    ball_diameter_mm: {says: [ball diameter], symbols: Da Dw, never: circle centre, range: [0.5, 20]}
    root_diameter_mm: {says: [root], also: dr dk dc, fits: shaft diameter thread, requires: shaft_diameter_mm}
    shaft_outer_diameter_mm: {says: [shaft outer diameter], also: d, fits: thread, never: nut}
    max_length_mm: {says: [most length, shaft length], symbols: Lmax, fits: shaft, never: nut, range: [300, 12000]}
    shaft_mass_kg_per_m: {says: [mass], hints: shaft, never: nut}
    ball_circle_mm: {says: [ball circle, ball centre], symbols: dp Dpw dm, fits: diameter}
  - &screw
    <<: *thread
    outer_diameter_mm: {says: [outer diameter, nut diameter], symbols: D, also: D1-D, stems: D, never: shaft flange, step: 0.5}
    length_mm: {<<: *length, also: L1-L, fits: nut, never: shaft flange key most}
    stiffness_n_per_um: {says: [stiffness], fits: nut}
    circuits: {says: [circuits], symbols: n i, fits: count rows ball nut, any: true, cells: '[0-6](?:\.\d+)? ?[×xX] ?[1-8]', gives: turns}
  - &spline
    dynamic_torque_nm: {says: [dynamic torque], symbols: CT, also: T+T0, fits: rated moment, never: load}
    static_torque_nm: {says: [static torque], symbols: C0T T0, fits: rated moment}
    static_pitch_moment_nm: {<<: *moment, symbols: MA MA1 TX M01}
    paired_pitch_moment_nm: {<<: *paired, symbols: MA2, also: MA TX, requires: static_pitch_moment_nm}
    shaft_mass_kg_per_m: {says: [shaft mass], never: nut}
    max_length_mm: {says: [most length], symbols: Lmax, fits: shaft dimension, never: nut, range: [100, 6000]}
    ball_rows: &rows {says: [rows, ball circuits], fits: ball count circuits, range: [2, 10]}
  - &key
    key_width_mm: {says: [key width], also: b, hints: key}
    key_depth_mm: {says: [key depth], also: t, hints: key, requires: key_width_mm}
    key_length_mm: {says: [key length], hints: key, requires: key_width_mm}
  - &ends
    support_end:
      names: {fixed: '^[A-Z]K-?\d', floating: '^[A-Z]F-?\d'}
      titles: {fixed: fixed, floating: floating}
  - &bearing
    bearing: {says: [bearing], fits: other, any: true, cells: '[67]0?\d{2,3}[A-Z]*(?:[/ ].*)?'}
    thread: {says: [thread], symbols: M, cells: 'M ?\d+ ?[×xX] ?P?[012](?:[.,]\d+)?P?', named: start}
  - &housing
    center_height_mm: {says: [centre height], symbols: h, also: H, stems: H, any: true, step: 0.5}
    width_mm: {says: [width], symbols: W, also: B A L, any: true}
    half_width_mm: {also: E A b, any: true}
    height_mm: {says: [height], also: H F, any: true, requires: center_height_mm}
    hole_spacing_across_mm: {says: [hole pitch], also: B P, fits: across, any: true, requires: width_mm}

kinds:
  - family: profile_guide
    assume: {rolling_element: ball}
    spare: height_mm width_mm length_mm
    titled: true
    names: (HG[HWL]|EG[HW]|MG[NW])-?\d
    shown_by: [static_load_n, dynamic_load_n, rail_width_mm rail_height_mm, rail_width_mm side_offset_mm]
    traits:
      form:
        told_by: height_mm width_mm hole_spacing_across_mm side_offset_mm rail_width_mm
        titles: {flanged: flange, square: square}
      rolling_element:
        told_by: height_mm rail_width_mm length_mm rail_height_mm rail_pitch_mm dynamic_load_n static_load_n
    derive:
      side_offset_mm: (width_mm - rail_width_mm) / 2
      rail_width_mm: width_mm - 2 * side_offset_mm
    without: stroke lead
    needs: [height_mm width_mm length_mm, height_mm width_mm rail_width_mm, height_mm width_mm static_load_n,
      rail_width_mm rail_height_mm rail_pitch_mm static_load_n]
    columns:
      <<: [*rail, *moments]
      height_mm: {says: [height], symbols: H, also: M A, hints: assembly, fits: outer, never: rail}
      width_mm: {says: [width], symbols: W, also: A B W2 W1, stems: W, fits: block outer assembly, never: rail, any: true}
      length_mm: {<<: *length, also: Lmax, fits: block outer assembly most, never: rail}
      side_offset_mm:
        {says: [offset], also: N W2 A3 A1, any: true, fits: width, requires: width_mm}
      hole_spacing_across_mm:
        {says: [pitch across], symbols: B E1 JB, stems: W P B, fits: hole block, hints: hole, never: rail, step: 0.5, requires: width_mm}
      hole_spacing_along_mm:
        {says: [pitch along], symbols: C J E2 JL, stems: L P C, fits: hole block, hints: hole, never: rail, step: 0.5}
      edge_mm: {stems: B W, never: rail}
      body_length_mm: {says: [body length], symbols: L1+L, stems: L, never: rail, requires: length_mm}
      ground_clearance_mm: {also: H1 E H3 H2, hints: assembly, never: rail block, requires: rail_height_mm}
      block_thread:
        {says: [thread], symbols: M S Q MQ M1 S2, stems: M S, hints: block hole, fits: pitch depth length bolt, never: rail}
      thread_depth_mm: {says: [thread depth], symbols: l DP L, pieces: 2, fits: block hole length, never: rail, requires: block_thread}
      dynamic_roll_moment_nm: {symbols: Mt+Mt0 Mt100, fits: dynamic moment torque rated static allowable}
      dynamic_pitch_moment_nm: {symbols: ML+ML0 ML100, fits: dynamic moment torque rated static allowable}
      rail_bolt: {says: [rail bolt], fits: dimension size hole, never: block}
      rail_hole_spacing_across_mm: {symbols: WB, hints: rail, never: block, requires: rail_width_mm}
      dynamic_load_100km_n:
        {says: [hundred], symbols: C100 C100B, fits: dynamic load rated, never: moment torque static}
      dynamic_load_50km_n:
        {says: [fifty], symbols: C50 C50B, fits: dynamic load rated, never: moment torque static}
      paired_pitch_moment_nm: {<<: *paired, also: MY+MZ, stems: MP Mp TX MA Ma My, requires: static_pitch_moment_nm}
      paired_yaw_moment_nm: {<<: *paired, also: MZ+MX, stems: MY My TY MB Mb MZ Mz, requires: static_yaw_moment_nm}

  - family: rail
    needs: [rail_width_mm rail_height_mm rail_pitch_mm rail_hole_mm]
    without: load moment block
    columns: *rail

  - family: rail
    needs: [rail_width_mm rail_height_mm rail_pitch_mm rail_thread]
    without: load moment block
    columns:
      <<: *rail
      rail_hole_mm: {}
      rail_thread: {says: [thread], symbols: S M, fits: rail hole bolt}
      thread_depth_mm: {says: [depth], symbols: h, fits: rail thread, requires: rail_thread}

  - family: ball_screw
    set: {form: flanged, rolling_element: ball}
    ordered_by: lead_mm
    names: &nuts (SF[A-Z]{1,2}|DF[A-Z])-?\d{4}
    titled: true
    without: bearing moment
    needs: [lead_mm outer_diameter_mm bolt_circle_mm, lead_mm outer_diameter_mm flange_diameter_mm]
    columns:
      <<: [*screw, *flange]

  - family: ball_screw
    set: {rolling_element: ball}
    names: *nuts
    titled: true
    without: bearing moment
    needs: [lead_mm shaft_diameter_mm dynamic_load_n, lead_mm outer_diameter_mm length_mm]
    traits: {form: {told_by: shaft_diameter_mm outer_diameter_mm key_width_mm key_length_mm}}
    columns:
      <<: [*screw, *key]

  - family: screw_shaft
    titled: true
    without: load bearing moment flange stiffness
    needs: [lead_mm shaft_diameter_mm ball_diameter_mm]
    columns:
      <<: *thread

  - family: rotary_unit
    needs: [outer_diameter_mm flange_diameter_mm bearing_static_load_n]
    columns:
      <<: [*screw, *flange, *spline]
      bolt_hole_mm: {says: [hole diameter, bolt hole], symbols: X, among: *holes, requires: bolt_circle_mm}
      inner_bolt_circle_mm: {also: PCD2, fits: circle, requires: bolt_circle_mm}
      shaft_mass_kg_per_m: {}
      bearing_dynamic_load_n: {symbols: C Ca, hints: bearing, fits: dynamic load rated, never: nut ball, beside: bearing}
      bearing_static_load_n: {symbols: C0 C0a, hints: bearing, fits: static load rated, never: nut ball, beside: bearing}

  - family: ball_spline
    set: {form: flanged, rolling_element: ball}
    titled: true
    without: lead bearing
    needs: [outer_diameter_mm flange_diameter_mm bolt_circle_mm]
    columns:
      <<: [*sleeve, *flange, *spline]

  - family: ball_spline
    set: {rolling_element: ball}
    assume: {form: cylindrical}
    traits: {form: {told_by: shaft_diameter_mm outer_diameter_mm key_width_mm key_depth_mm}}
    titled: true
    without: lead bearing
    needs: [outer_diameter_mm length_mm]
    columns:
      <<: [*sleeve, *spline, *key]

  - family: linear_bushing
    set: {rolling_element: ball}
    assume: {form: plain}
    traits:
      form: {names: {open: 'OP$|OP[A-Z-]'}, titles: {open: open}, otherwise: plain}
    titled: true
    without: lead torque
    names: (LM|LME|LMB|KH|SM|KB)-?\d
    rolls_if: &rolling dynamic_load_n static_load_n ball_rows roller_count ball roller linear
    needs: [shaft_diameter_mm outer_diameter_mm length_mm]
    columns:
      <<: *sleeve
      ball_rows: *rows

  - family: linear_bushing
    set: {rolling_element: ball}
    assume: {form: round_flange}
    by_form: flange_width_mm
    traits:
      form:
        names: {round_flange: '^(LM[EB]?|SM|SB|KB)F', square_flange: '^(LM[EB]?|SM|SB|KB)K', oval_flange: '^((LM[EB]?|SB)H|SMT)'}
        titles: {round_flange: round, square_flange: square, oval_flange: oval}
    titled: true
    without: lead torque
    names: LM[EB]?[FKH]
    rolls_if: *rolling
    needs: [shaft_diameter_mm outer_diameter_mm flange_diameter_mm]
    columns:
      <<: [*sleeve, *flange]
      ball_rows: *rows

  - family: linear_bushing
    set: {form: oval_flange, rolling_element: ball}
    titled: true
    without: lead torque
    names: (LM[EB]?|SB)H|SMT
    only_named: true
    by_form: flange_width_mm
    needs: [shaft_diameter_mm outer_diameter_mm flange_diameter_mm hole_spacing_across_mm]
    columns:
      <<: [*sleeve, *flange]
      ball_rows: *rows
      flange_width_mm: {says: [flange width], also: W, requires: hole_spacing_across_mm}
      hole_spacing_across_mm: {says: [pitch across], also: A, fits: hole flange, requires: flange_diameter_mm}
      hole_spacing_along_mm: {says: [pitch along], also: F, fits: hole flange, requires: hole_spacing_across_mm}
      bolt_hole_mm: {says: [hole diameter, bolt hole], symbols: X, also: d1, fits: flange, among: *holes, pieces: 3, requires: hole_spacing_across_mm}

  - family: linear_bushing
    set: {rolling_element: ball}
    assume: {form: housed}
    sized_by: shaft_diameter_mm
    spare: center_height_mm width_mm length_mm
    traits:
      form:
        names: {open_housed: '^([ST]BR|SME|SMD)'}
        told_by: shaft_diameter_mm center_height_mm width_mm hole_spacing_across_mm
        titles: {open_housed: open}
        columns: {open_housed: angle}
        otherwise: housed
    titled: true
    without: lead torque
    names: (SC[SE]?|SM[AE])-?\d+[A-Z]*UU|[ST]BR-?\d
    needs: [shaft_diameter_mm center_height_mm width_mm length_mm, width_mm length_mm hole_spacing_across_mm hole_spacing_along_mm,
      center_height_mm width_mm length_mm static_load_n]
    columns:
      <<: *housing
      shaft_diameter_mm: &held {says: [shaft diameter, inner diameter], symbols: d dr, also: D, named: start}
      length_mm: {says: [length], symbols: L, also: M-L}
      hole_spacing_across_mm: {says: [hole pitch], also: B P J+K, fits: across, any: true, requires: width_mm}
      hole_spacing_along_mm: {says: [pitch along], symbols: C, also: J-K K+J, fits: hole, requires: length_mm}
      block_thread: {says: [thread], symbols: S1 S M, fits: hole}

  - family: shaft_support
    set: {form: block}
    titled: true
    without: load lead bearing
    names: (SK|SH)-?\d+[A-Z]?$
    needs: [shaft_diameter_mm center_height_mm width_mm height_mm]
    columns:
      <<: *housing
      shaft_diameter_mm: *held
      length_mm: {says: [length, thickness], also: L B W, any: true, requires: width_mm}
      bolt_hole_mm: {says: [hole diameter], also: S, among: *holes}

  - family: shaft_support
    assume: {form: flange}
    traits: {form: {names: {flange: ^SHF}, titles: {flange: flange}}}
    titled: true
    without: load lead bearing
    names: SHF-?\d
    needs: [shaft_diameter_mm hole_spacing_across_mm]
    columns:
      shaft_diameter_mm: *held
      hole_spacing_across_mm: {says: [hole pitch], symbols: B}
      bolt_hole_mm: {says: [hole diameter], also: S, among: *holes}
      width_mm: {says: [width], also: W, requires: hole_spacing_across_mm}
      height_mm: {says: [height], requires: width_mm}
      length_mm: {says: [length], also: L, requires: width_mm}

  # A shaft on its rail. A row that also describes the block is the block's.
  - family: shaft_support
    set: {form: rail}
    titled: true
    without: load lead bearing block
    names: '[ST]BR-?\d+[AS]?$'
    needs: [shaft_diameter_mm center_height_mm width_mm rail_pitch_mm]
    columns:
      <<: *housing
      shaft_diameter_mm: *held
      height_mm: {}
      length_mm: {}
      mass_kg: {}
      width_mm: {says: [width], symbols: B, also: W, any: true}
      hole_spacing_across_mm: {says: [hole pitch], symbols: C, fits: across, requires: width_mm}
      rail_pitch_mm: {says: [pitch], symbols: P, among: 100 120 150 200 300, range: [75, 400]}
      bolt_hole_mm: {says: [hole diameter], also: S1 S2, among: *holes}

  - family: support_unit
    set: {form: block}
    titled: true
    without: lead
    names: '[BEA][KF]-?\d'
    spare: center_height_mm width_mm
    traits: *ends
    needs: [bore_mm center_height_mm width_mm]
    columns:
      <<: [*housing, *bearing]
      bolt_hole_mm: {says: [hole diameter, bolt hole], among: *holes}
      bore_mm: &journal {says: [shaft diameter, inner diameter], symbols: d d1, also: D1 d3, named: start, step: 1}
      length_mm: {says: [length], symbols: L}

  - family: support_unit
    set: {form: flange}
    titled: true
    without: lead
    names: F[KF]-?\d
    spare: bore_mm
    traits: *ends
    needs: [bore_mm outer_diameter_mm bolt_circle_mm]
    columns:
      <<: [*flange, *bearing]
      bore_mm: *journal
      outer_diameter_mm: {says: [outer diameter], symbols: D}
      flange_thickness_mm: {says: [flange thickness]}
      length_mm: {says: [length], symbols: L}

  - family: crossed_roller_bearing
    set: {rolling_element: roller}
    titled: true
    without: lead stroke
    names: (R[ABEU]|CRB[A-Z]?|SX|XU|XSU)-?\d
    needs: [bore_mm outer_diameter_mm width_mm]
    traits: {form: {told_by: bore_mm outer_diameter_mm width_mm}}
    columns:
      bolt_circle_mm: {says: [outer circle], also: PCD2, fits: diameter hole bolt, never: roller inner}
      inner_bolt_circle_mm: {says: [inner circle], also: PCD1, fits: diameter hole bolt, never: roller outer}
      bore_mm: {says: [inner diameter], symbols: d, hints: inner, fits: shaft}
      outer_diameter_mm: {says: [outer diameter], symbols: D}
      width_mm: {says: [width, thickness, height], symbols: B T, also: H}
      pitch_diameter_mm: {says: [roller circle], symbols: dp Dpw, fits: diameter pitch}

  - family: slide_table
    ordered_by: length_mm
    rolls_if: *rolling
    titled: true
    without: lead
    needs: [stroke_mm length_mm static_load_n, stroke_mm length_mm width_mm]
    columns:
      <<: *moments
      stroke_mm: &stroke {says: [stroke], fits: most length}
      length_mm: {says: [length], symbols: L}
      width_mm: {says: [width], symbols: W}
      height_mm: {says: [height], symbols: H, also: M T}
      roller_count: &rollers {says: [roller count], symbols: Z, fits: cage, range: [3, 200], step: 1}
      block_thread: {says: [thread], symbols: S M, fits: hole}
      hole_spacing_across_mm: {says: [pitch across], symbols: J, fits: hole, requires: width_mm}

  - family: crossed_roller_guide
    set: {rolling_element: roller}
    titled: true
    without: lead moment
    needs: [stroke_mm length_mm]
    columns:
      stroke_mm: *stroke
      length_mm: {says: [length], symbols: L L0}
      rail_pitch_count: {symbols: n, range: [1, 60], requires: rail_pitch_mm}
      rail_pitch_mm: {says: [pitch], symbols: F P, pieces: 2}
      rail_end_distance_mm: {says: [end], also: G E, requires: rail_pitch_mm}
      rail_mass_kg_per_m: {says: [mass], hints: rail}
      roller_dynamic_load_n: {symbols: Cz Cu, fits: dynamic load rated roller}
      roller_static_load_n: {symbols: C0z C0u, fits: static load rated roller}
      block_thread: {says: [thread], symbols: S M, fits: hole}
      roller_diameter_mm: {says: [roller diameter], symbols: Da Dw, fits: cage}
      roller_pitch_mm: {says: [roller pitch], also: p f, hints: cage, requires: roller_diameter_mm}
      cage_length_mm: {says: [cage length], also: R, hints: cage, requires: length_mm}
      width_mm: {says: [width], also: A, hints: assembly, any: true, requires: height_mm}
      height_mm: {says: [height], also: H M, hints: assembly, any: true, requires: width_mm}
      rail_width_mm: {says: [rail width], also: B, requires: width_mm}
      rail_hole_mm: {says: [hole diameter], symbols: d, requires: block_thread}
      rail_counterbore_mm: {says: [counterbore diameter], also: D, requires: rail_hole_mm}
      rail_counterbore_depth_mm: {says: [counterbore depth], also: h, requires: rail_counterbore_mm}
      roller_count: *rollers
      # Makers rate one roller or the whole set under the same words.
      dynamic_load_n: {}
      static_load_n: {}

  - family: arc_guide
    set: {rolling_element: roller}
    titled: true
    needs: [radius_mm length_mm]
    columns:
      radius_mm: {says: [radius], symbols: R}
      length_mm: {says: [length], symbols: L}
      roller_count: *rollers
      roller_diameter_mm: {says: [roller diameter]}
      swing_deg: {says: [swing]}
      allowable_load_n: {says: [allowable load], never: static dynamic}

  - family: coupling
    titled: true
    without: lead load
    needs: [outer_diameter_mm length_mm, rated_torque_nm max_speed_rpm]
    columns:
      outer_diameter_mm: {says: [outer diameter], symbols: D, also: A, named: start}
      length_mm: {says: [length], symbols: L}
      bore_min_mm: {says: [least inner], fits: diameter shaft}
      bore_max_mm: {says: [most inner], symbols: dmax, fits: diameter shaft}
      rated_torque_nm: {says: [rated torque], symbols: TKN, never: most bolt}
      max_torque_nm: {says: [most torque], symbols: TKmax, never: bolt}
      max_speed_rpm: {says: [speed], fits: most allowable}

  - family: lock_nut
    titled: true
    without: load lead bearing
    names: RN-?\d
    needs: [thread]
    columns:
      thread: {says: [thread], any: true, cells: 'M ?\d+ ?[×xX] ?P?[012](?:[.,]\d+)?P?', named: start}
      outer_diameter_mm: {says: [outer diameter], symbols: D}
      width_mm: {says: [width]}
      thickness_mm: {says: [thickness]}

  - family: shaft
    titled: true
    without: load lead
    needs: [shaft_diameter_mm shaft_mass_kg_per_m]
    columns:
      shaft_diameter_mm: {says: [diameter], symbols: d D, fits: shaft outer, named: start}
      shaft_mass_kg_per_m: {says: [mass], fits: shaft}
      max_length_mm: {says: [most length], symbols: Lmax}

format: 1
title: SFT crossed roller bearings and arc guides
language: zh-Hant
expect: {crossed_roller_bearing: 131, arc_guide: 16}
series: [SRU, SRB, SRBE, SRAU, SRAUF, SSH, SCSG, SRV, SCRV]

anchors:
  - &bearing
    family: crossed_roller_bearing
    set:
      rolling_element: roller
      form: {'^(SRU|SRAUF|SSH|SCSG)': bolted, .: plain}
      split_ring: {'^(SRB\d|SCSG)': outer, .: none}
    note: Every bearing of this catalog runs on crossed rollers.
  - &rings [軸徑: bore_mm, model, d: bore_mm, D: outer_diameter_mm]
  - &ratings [C: dynamic_load_n in kN, C0: static_load_n in kN, 質量: mass_kg]
  - &shoulders [倒角, da, Dh, *ratings]
  - &sru
    <<: *bearing
    header: 主要尺寸
    names: {'^(SRU\d+)\(G\)(.*)': '\1|\1G|\2'}
    columns: [*rings, T: width_mm, d1, *shoulders]
  - &holes {pattern: '^\d+-[ØM][\d.]+', rewrite: {'[φΦ]': Ø, ' ': ''}}
  - &outer_ring [PCD2: bolt_circle_mm, {label: 安裝孔, to: outer_holes, <<: *holes}]
  - &arc {family: arc_guide, model: '(?P<series>SC?RV)0\d+-(?P<radius>[\d.]+)-(?P<rollers>\d+)G',
          set: {radius_mm: '{radius}', roller_count: '{rollers}', rolling_element: roller},
          note: Every arc guide of this catalog runs on crossed rollers.}
  - &band [以上: $over, 以下: $up_to]
  - &clearance
    [最小: clearance_min_um for S1, 最大: clearance_max_um for S1, 最小: clearance_min_um for C1, 最大: clearance_max_um for C1]
  - &sru_name '(?P<series>SRU)(?P<size>\d+)'
  - &axial {label: 內環軸向偏擺量}

tables:
  # One cell gives the inner ring's holes of all three types: counterbored, then tapped for X.
  - name: SRU bearings
    <<: *sru
    model: *sru_name
    continued_by: [{header: PCD1, columns: [PCD1: inner_bolt_circle_mm, {label: 安裝孔, to: inner_holes, <<: *holes}, *outer_ring]}]

  - name: SRU bearings of type G
    <<: *sru
    model: '(?P<series>SRU)(?P<size>\d+)G'
    continued_by:
      - header: PCD1
        columns: [PCD1: inner_bolt_circle_mm, {label: 安裝孔, to: inner_holes, rewrite: {'^(\d+-Ø[\d.]+).*': '\1, type G'}}, *outer_ring]

  - name: SRU bearings with a tapped inner ring
    <<: *sru
    model: '(?P<series>SRU)(?P<size>\d+)X'
    continued_by:
      - header: PCD1
        columns: [PCD1: inner_bolt_circle_mm, {label: 安裝孔, to: inner_holes, pattern: '\d+-M[\d.]+'}, *outer_ring]

  - name: SRB bearings
    <<: *bearing
    model: '(?P<series>SRB)\d+'
    columns: [*rings, T: width_mm, w, h, *shoulders]

  - name: SRBE bearings
    <<: *bearing
    model: '(?P<series>SRBE)\d+'
    columns: [*rings, T: width_mm, 潤滑孔, *shoulders]

  - name: SRAU bearings
    <<: *bearing
    model: '(?P<series>SRAU)\d+'
    columns: [*rings, dw: pitch_diameter_mm, T: width_mm, 潤滑孔, *shoulders]

  - name: SRAUF bearings
    <<: *bearing
    model: '(?P<series>SRAUF)\d+'
    columns: [*rings, T: width_mm, *shoulders]
    continued_by: [{header: PCD1, columns: [PCD1: inner_bolt_circle_mm, {label: 安裝孔, to: inner_holes, <<: *holes}, *outer_ring]}]

  - name: SSH outline
    <<: *bearing
    model: &ssh '(?P<series>SSH)\d+'
    header: 主要尺寸
    columns: [model, D: outer_diameter_mm, d: bore_mm, d1, d2, d3, H: width_mm, h, B, b]

  - name: SSH holes and ratings
    <<: *bearing
    model: *ssh
    header: 安裝孔尺寸
    header_rows: 3
    columns:
      [model, Dm: bolt_circle_mm, {label: 安裝孔, to: outer_holes, <<: *holes}, 螺絲孔, dn: inner_bolt_circle_mm,
       螺絲孔: inner_holes, *ratings]

  - name: SCSG outline and ratings
    <<: *bearing
    model: &scsg '(?P<series>SCSG)\d+'
    header: 主要尺寸
    columns: [model, D: outer_diameter_mm, Dh, d: bore_mm, do, di, H: width_mm, h, C, *ratings]

  - name: SCSG holes
    <<: *bearing
    model: *scsg
    header: 安裝孔尺寸
    columns:
      [model, Dm: bolt_circle_mm, {label: 安裝孔, to: outer_holes, <<: *holes}, dn: inner_bolt_circle_mm,
       螺絲孔: inner_holes, dx, dx 螺絲孔, dy, 孔徑]

  - name: Arc guide outline
    <<: *arc
    header: 旋轉範圍
    columns:
      [model, {label: 旋轉範圍, to: swing_deg, note: To either side.}, 滾柱直徑: roller_diameter_mm, 滾柱數: roller_count,
       L: length_mm, R: radius_mm, R1, R2, A: width_mm, B: height_mm, C]

  - name: Arc guide ratings
    <<: *arc
    header: 容許負荷
    columns:
      [model, 重量: mass_kg in g, 容許負荷: allowable_load_n, 靜 (Co): static_load_n, 動 (C): dynamic_load_n, θ, T,
       S: block_thread, Y, K, MxP]

  - name: Arc guide accuracy
    topic: accuracy
    for: {model: '{name}-*G'}
    header: ^公稱型號\|精度
    merged: [{}]
    columns: [公稱型號: $name, 精度: height_variation_um]

  - name: Runout of SRU inner rings
    topic: accuracy
    for: {series: SRU, size: '{size}'}
    header: ^型號\|內環徑向偏擺量
    header_rows: 2
    model: *sru_name
    columns: [model, '0': runout_um for 0, P5: runout_um for P5, P4: runout_um for P4, P2: runout_um for P2]

  - name: Runout of SRU outer rings
    topic: accuracy
    for: {series: SRU, size: '{size}'}
    header: ^型號\|外環徑向偏擺量
    header_rows: 2
    model: *sru_name
    columns: [model, {label: 外環, code: '0'}, {label: 外環, code: P5}, {label: 外環, code: P4}, {label: 外環, code: P2}]

  - name: Runout of SRB and SRBE inner rings
    topic: accuracy
    for: {series: 'SRB, SRBE', bore_mm: '{over}..{up_to}'}
    header: 內環徑向偏擺量(?s:.*)PS5
    header_rows: 2
    columns: [*band, '0': runout_um for 0, P5: runout_um for P5, P4: runout_um for P4, P2: runout_um for P2,
              {<<: *axial, code: '0'}, {<<: *axial, code: P5}, {<<: *axial, code: P4}, {<<: *axial, code: P2}]

  - name: Runout of SRAU and SRAUF inner rings
    topic: accuracy
    under: '^(?P<series>SRAUF?)型?內環旋轉精度'
    for: {series: '{series}', bore_mm: '{over}..{up_to}'}
    header: 內環徑向偏擺量(?s:.*)P6
    header_rows: 2
    columns: [*band, '0': runout_um for 0, P6: runout_um for P6, P5: runout_um for P5, P4: runout_um for P4,
              {<<: *axial, code: '0'}, {<<: *axial, code: P6}, {<<: *axial, code: P5}, {<<: *axial, code: P4}]

  - name: Clearance of SRU bearings
    topic: preload
    for: {series: SRU, size: '{size}'}
    header: ^型號\|S1
    model: *sru_name
    columns: [model, *clearance]

  - name: Clearance of SRAU bearings
    topic: preload
    for: {series: SRAU, pitch_diameter_mm: '{over}..{up_to}', width_mm: 8~13}
    caption: SRAU型的徑向間隙
    header: 節圓直徑
    columns: [*band, *clearance]

  - name: Clearance of SRAUF bearings
    topic: preload
    for: {series: SRAUF}
    header: ^S1 徑向間隙
    columns: *clearance

  - name: Width tolerance of SRU bearings
    for: {series: SRU, size: '{size}'}
    header: ^型號\|公差
    model: *sru_name
    columns: [model, 厚度公差 上, 厚度公差 下]

skip:
  - {reason: Factors for calculations; the vendor's sizing data holds them., contains: '^分類\|X|^負荷條件'}
  - {reason: Fits and bolts of the machine; not figures of a part., contains: '使用條件|螺絲數|鎖緊扭矩'}
  - {reason: 'Clearance by roller pitch diameter, which the SRB and SRBE tables do not print.', header: 節圓直徑.*徑向間隙}
  - {reason: Runout of the outer ring; classes are compared by the inner ring's., header: 外環徑向偏擺量}
  - {reason: 'Tolerances of bore, outside and width, which decide no replacement.', contains: '公差|上\|下'}

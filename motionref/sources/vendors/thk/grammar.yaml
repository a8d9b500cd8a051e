format: 1

# The common forms of THK's codes. No THK catalog is bundled, so no combination is refused.
series:
  - family: profile_guide
    terse: true
    model: '{series}{size}{block}'
    codes:
      set: '{series}{size}{block?}{blocks}{lubricator}{seal}{preload}{material}{+ length_mm L}{holes}{accuracy}{caps}{joint}{rail_material}{- rails.roman}'
      single: '{series}{size}{block}{blocks}{lubricator}{seal}{preload}{material}'
    fields:
      series:
        choices:
          - [HSR, guide with equal ratings in four directions, 四方向等载荷导轨]
          - [SHS, caged-ball guide, 球保持器型导轨]
          - [SR, low radial guide, 径向载荷型低组装导轨]
      block:
        shape: 'L?[BC]|[CH][AB]|HR|[TS]B|YR'
        choices:
          - [A, 'flanged, tapped', 法兰型，螺纹孔]
          - [LA, 'flanged, tapped, long', 法兰型，螺纹孔，加长]
          - [C, flanged, 法兰型]
          - [LC, 'flanged, long', 法兰型，加长]
          - [R, square, 四方型]
          - [LR, 'square, long', 四方型，加长]
          - [V, low square (short in SR), 低四方型（SR 为短型）]
          - [LV, 'low square, long', 低四方型，加长]
          - [W, low square, 低四方型]
      blocks: {standard: 1}
      lubricator:
        choices: [['', none, 无], [QZ, lubricator, 自润滑器, lubricator]]
      seal:
        standard: SS
        choices:
          - [UU, end seals, 端部密封, end]
          - [SS, end and side seals, 端部及侧面密封, end side]
          - [DD, double end seals and side seals, 双端部密封及侧面密封, end side double]
          - [ZZ, end and side seals with scrapers, 端部及侧面密封加金属刮板, end side scraper]
          - [KK, 'double end seals, side seals and scrapers', 双端部密封、侧面密封加金属刮板, end side double scraper]
          - [SSHH, SS with contact scrapers, SS 加接触式刮板, end side scraper]
          - [DDHH, DD with contact scrapers, DD 加接触式刮板, end side double scraper]
          - [ZZHH, ZZ with contact scrapers, ZZ 加接触式刮板, end side scraper]
          - [KKHH, KK with contact scrapers, KK 加接触式刮板, end side double scraper]
          - [LL, low-friction end seals, 低阻力端部密封, end low_friction]
      preload:
        choices: [['', normal clearance, 普通间隙, none], [C1, light preload, 轻预压, light], [C0, 'medium preload, the heaviest', 中预压（最重一级）, medium]]
      material: &material
        choices: [['', carbon steel, 碳钢, steel], [M, stainless steel, 不锈钢, stainless]]
      rail_material: *material
      holes:
        label: [Rail holes, 导轨安装孔]
        choices: [['', standard, 标准], [Y, Y type, Y 型]]
      accuracy:
        choices:
          - ['', normal, 普通级, normal]
          - [H, high, 高级, high]
          - [P, precision, 精密级, precision]
          - [SP, super precision, 超精密级, super]
          - [UP, ultra precision, 超超精密级, ultra]
      caps:
        choices: [['', caps, 孔盖, plastic], [Z, steel cover strip, 钢带, metal]]
      joint:
        choices: [['', one piece, 整根], [T, jointed, 拼接]]

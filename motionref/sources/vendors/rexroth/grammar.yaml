format: 1

series:
  - family: profile_guide
    model: KWE-{size}-{block}
    numbered: [preload, accuracy, stock]
    rail_models: ['KSE-{size}-SNS']
    codes:
      single:
        - R205{block.letter} {size.digit}{preload.digit}{accuracy.digit} {seal}
        - KWE-{size}-{block}{- preload}{- accuracy}{- seal.type}
      rail:
        - R2055 {size.digit}0{accuracy.digit} {3 sections}{,_ length_mm _mm}
        - R2055 {size.digit}0{accuracy.digit} {stock}
        - KSE-{size}-SNS{- accuracy}{- rail_mount}{- caps}{,_ length_mm _mm}
    fields:
      size:
        spellings: {digit: {15: '1', 20: '8', 25: '2', 30: '7', 35: '3', 45: '4'}}
        digit_shape: '\d'
      block:
        shape: '[FS][NLK][SHN]'
        choices:
          - [FNS, 'flanged, normal length, standard height', 法兰型，标准长，标准高]
          - [FLS, 'flanged, long, standard height', 法兰型，加长，标准高]
          - [SNS, 'slim, normal length, standard height', 窄型，标准长，标准高]
          - [SLS, 'slim, long, standard height', 窄型，加长，标准高]
          - [SNH, 'slim, normal length, high', 窄型，标准长，加高]
          - [SLH, 'slim, long, high', 窄型，加长，加高]
        spellings: {letter: {FNS: A, FLS: B, SNS: C, SLS: D, SNH: E, SLH: F}}
      preload:
        standard: C1
        shape: 'C\d'
        choices:
          - [C0, no preload (clearance), 无预紧（间隙）, clearance]
          - [C1, light preload, 轻微预紧, light]
          - [C2, medium preload, 中度预紧, medium]
        spellings: {digit: {C0: '9', C1: '1', C2: '2'}}
        digit_shape: '\d'
      accuracy:
        standard: N
        shape: '[XSU]P'
        choices: [[N, normal, 普通级, normal], [H, high, 高级, high], [P, precision, 精密级, precision]]
        spellings: {digit: {N: '4', H: '3', P: '2'}}
        digit_shape: '\d'
      seal:
        standard: '20'
        shape: '\d\d(?!\d| ?C?M)'
        choices: [['20', 'standard seals, greased and preserved', 标准密封，已润滑并防锈, end side]]
        spellings: {type: {20: '1'}}
      sections: {joined: true}
      length_mm: {number: '(?!51\b)[1-9]\d{1,4}(?:\.\d)?'}
      stock:
        label: [Supplied as, 供货形式]
        choices: [['51', 'factory length, ends not machined', 出厂长度，端面未加工]]
      rail_mount:
        choices: [[MA, bolted from above, 上锁式, top]]
      caps:
        choices: [[AK, plastic caps, 塑料孔盖, plastic]]
    limits:
      - {when: {preload: [C0]}, only: {accuracy: [N, H]}}
      - {when: {preload: [C2]}, only: {accuracy: [H, P]}}

  # BSHP. A model is a type and a size digit; the version shows which of its variants is meant.
  - family: profile_guide
    excerpt: true
    numbered: []
    model: '{series} {size}'
    codes:
      single:
        - &number '{series} {size}{preload.digit}{accuracy.digit} {seal}'
        - 'KWD-{size.code}-{series.format}{- preload}{- accuracy}{- greased}'
        - 'KWC-{size.code}-{series.format}{- preload}{- accuracy}{- greased}'
    fields: &bshp_fields
      series:
        choices:
          - [R1651, 'FNS: flanged, normal length', FNS：法兰型，标准长]
          - [R1653, 'FLS: flanged, long', FLS：法兰型，加长]
          - [R1665, 'FKS: flanged, short', FKS：法兰型，短型]
          - [R1693, 'FNN: flanged, low', FNN：法兰型，低型]
          - [R1622, 'SNS: slim, normal length', SNS：窄型，标准长]
          - [R1623, 'SLS: slim, long', SLS：窄型，加长]
          - [R1666, 'SKS: slim, short', SKS：窄型，短型]
          - [R1621, 'SNH: slim, high', SNH：窄型，加高]
          - [R1624, 'SLH: slim, long, high', SLH：窄型，加长，加高]
          - [R1694, 'SNN: slim, low', SNN：窄型，低型]
          - [R1664, 'SKN: slim, short, low', SKN：窄型，短型，低型]
        spellings:
          format: {R1651: FNS, R1653: FLS, R1665: FKS, R1693: FNN, R1622: SNS, R1623: SLS, R1666: SKS, R1621: SNH, R1624: SLH, R1694: SNN, R1664: SKN}
      size: &size
        shape: null
        choices: [['1', '15'], ['8', '20'], ['2', '25'], ['7', '30'], ['3', '35'], ['4', '45'], ['5', '55'], ['6', '65']]
        spellings: {code: {1: '015', 8: '020', 2: '025', 7: '030', 3: '035', 4: '045', 5: '055', 6: '065'}}
      preload:
        standard: C1
        choices:
          - [C0, no preload (clearance), 无预紧（间隙）, clearance]
          - [C1, light preload, 轻微预紧, light]
          - &c2 [C2, medium preload, 中度预紧, medium]
          - &c3 [C3, heavy preload, 重预紧, heavy]
        spellings: {digit: {C0: '9', C1: '1', C2: '2', C3: '3'}}
      accuracy:
        standard: H
        choices:
          - [N, normal, 普通级, normal]
          - &h [H, high, 高级, high]
          - &p [P, precision, 精密级, precision]
          - [XP, extra precision, 特精密级, super]
          - &sp [SP, super precision, 超精密级, super]
          - &up [UP, ultra precision, 超高精密级, ultra]
        spellings: {digit: {N: '4', H: '3', P: '2', XP: '8', SP: '1', UP: '9'}}
      seal:
        label: &version [Version, 型式]
        standard: '20'
        choices:
          - ['20', standard seals, 标准密封, end side]
          - ['21', low-friction seals, 低摩擦密封, end side low_friction]
          - [2Z, double-lip seals, 双唇密封, end side double]
          - ['10', 'standard seals, not greased', 标准密封，未润滑, end side]
          - ['60', 'hard chrome plated, not greased', 镀硬铬，未润滑]
          - ['70', hard chrome plated, 镀硬铬]
      greased:
        label: [Lubrication, 润滑]
        choices: [['1', greased, 已润滑], ['2', preserved only, 仅防锈], ['0', none, 无]]
    limits:
      - {when: {size: [5, 6]}, only: {seal: ['10', '60']}}
      - {when: {series: [R1664, R1693, R1694]}, only: {seal: ['10']}}

  - &variant
    family: profile_guide
    excerpt: true
    numbered: []
    model: '{series} {size} CHAIN'
    codes: {single: *number}
    fields:
      <<: *bshp_fields
      seal:
        label: *version
        required: true
        standard: '22'
        choices:
          - ['22', 'ball chain, which lowers the ratings; standard seals', 带滚珠链（额定值较低），标准密封, end side]
          - ['23', 'ball chain, which lowers the ratings; low-friction seals', 带滚珠链（额定值较低），低摩擦密封, end side low_friction]
          - [2Y, 'ball chain, which lowers the ratings; double-lip seals', 带滚珠链（额定值较低），双唇密封, end side double]
          - ['72', 'ball chain, which lowers the ratings; hard chrome plated', 带滚珠链（额定值较低），镀硬铬]

  - <<: *variant
    model: '{series} {size}'
    fields:
      <<: *bshp_fields
      series:
        choices:
          - [R1661, 'FKS: flanged, short, self-aligning', FKS：法兰型，短型，自调心]
          - [R1662, 'SKS: slim, short, self-aligning', SKS：窄型，短型，自调心]
          - [R1631, 'FNS: flanged, aluminium', FNS：法兰型，铝制]
          - [R1632, 'SNS: slim, aluminium', SNS：窄型，铝制]

  - <<: *variant
    model: '{series} {size}'
    fields:
      <<: *bshp_fields
      series:
        choices: [[R1671, 'BNS: wide', BNS：宽型], [R1672, 'CNS: wide, compact', CNS：宽型，紧凑]]
      size: {shape: null, choices: [['5', 20/40], ['2', 25/70], ['3', 35/90]]}
    limits: [{when: {size: [3]}, only: {seal: ['10', '60']}}]

  - <<: *variant
    model: '{series} {size} NR'
    fields: &resistant
      <<: *bshp_fields
      series:
        choices:
          - [R2001, 'FNS: flanged, normal length', FNS：法兰型，标准长]
          - [R2002, 'FLS: flanged, long', FLS：法兰型，加长]
          - [R2011, 'SNS: slim, normal length', SNS：窄型，标准长]
          - [R2012, 'SLS: slim, long', SLS：窄型，加长]
      seal: {label: *version, required: true, standard: '30', choices: [['30', corrosion-resistant body, 耐腐蚀滑块体]]}

  - <<: *variant
    model: '{series} {size} NR CHAIN'
    fields:
      <<: *resistant
      seal: {label: *version, required: true, standard: '33', choices: [['33', 'corrosion-resistant body, ball chain', 耐腐蚀滑块体，带滚珠链]]}

  - <<: *variant
    model: '{series} {size} NRII'
    fields:
      <<: *resistant
      seal: {label: *version, required: true, standard: '04', choices: [['04', corrosion resistant throughout, 全耐腐蚀], ['14', 'corrosion resistant throughout, for food', 全耐腐蚀，食品级]]}

  - <<: *variant
    model: '{series} {size} NRII CHAIN'
    fields:
      <<: *resistant
      seal: {label: *version, required: true, standard: '06', choices: [['06', 'corrosion resistant throughout, ball chain', 全耐腐蚀，带滚珠链]]}

  - <<: *variant
    model: '{series} {size} HS'
    fields:
      <<: *resistant
      seal: {label: *version, required: true, standard: '90', choices: [['90', for high speed, 高速型]]}

  - <<: *variant
    model: '{series} {size}'
    numbered: [preload, accuracy]
    fields:
      series:
        choices:
          - [R1851, 'FNS: rollers, flanged, normal length', FNS：滚柱，法兰型，标准长]
          - [R1853, 'FLS: rollers, flanged, long', FLS：滚柱，法兰型，加长]
          - [R1822, 'SNS: rollers, slim, normal length', SNS：滚柱，窄型，标准长]
          - [R1823, 'SLS: rollers, slim, long', SLS：滚柱，窄型，加长]
          - [R1821, 'SNH: rollers, slim, high', SNH：滚柱，窄型，加高]
          - [R1824, 'SLH: rollers, slim, long, high', SLH：滚柱，窄型，加长，加高]
      size: *size
      preload: {standard: C2, choices: [*c2, *c3], spellings: {digit: {C2: '2', C3: '3'}}}
      accuracy: {standard: P, choices: [*h, *p, *sp, *up], spellings: {digit: {H: '3', P: '2', SP: '1', UP: '9'}}}
      seal: {label: *version, standard: 2X, choices: [[2X, steel, 钢制, end side], [7X, hard chrome plated, 镀硬铬]]}
    limits: [{when: {preload: [C3]}, only: {accuracy: [P, SP, UP]}}]

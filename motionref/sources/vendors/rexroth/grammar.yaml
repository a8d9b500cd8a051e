format: 1

series:
  - family: profile_guide
    model: KWE-{size}-{block}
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
        label: [Length, 长度]
        choices: [['51', 'factory length, ends not machined', 出厂长度，端面未加工]]
      rail_mount:
        choices: [[MA, bolted from above, 上锁式, top]]
      caps:
        choices: [[AK, plastic caps, 塑料孔盖, plastic]]
    limits:
      - {when: {preload: [C0]}, only: {accuracy: [N, H]}}
      - {when: {preload: [C2]}, only: {accuracy: [H, P]}}

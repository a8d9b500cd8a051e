format: 1
corrections:
  - models: [SFU1204-3]
    attribute: outer_diameter_mm
    printed: 22/24
    withhold: true
    evidence: The nut is made with a body of 22 mm and of 24 mm under one name. Ask which is meant.

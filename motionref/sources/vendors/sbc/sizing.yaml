# The maker's conventions for calculations, each with the catalog line that states it.
format: 1
document: sbc.txt
rules:
  - families: [profile_guide]
    values:
      static_safety_range:
        value: {general: [1, 2], general_shock: [2, 4], machine_tool: [2, 4], machine_tool_shock: [2.5, 7]}
        line: 504
      least_load_factor: {value: &by_speed [[250, 1.0], [1000, 1.2], [2000, 1.5], [null, 2.0]], line: 320}
      max_temperature_c: {value: 40, line: 297}
      friction_coefficient: {value: 0.003, line: 572}
      refill_interval_km: {value: 100, line: 803}
  - families: [profile_guide]
    models: SBRO
    values:
      static_safety_range:
        value: {general: [3, 3], general_shock: [4, 4], machine_tool: [4, 4], machine_tool_shock: [6, 6]}
        line: 1918
      lengthwise_level_factor: {value: 4.5e-5, line: 2091}
  - families: [profile_guide]
    models: 'SBRO\d+[LS]L'
    values:
      lengthwise_level_factor: {value: 3.5e-5, line: 2091}
  - families: [ball_screw, screw_shaft]
    values:
      static_safety_range:
        value: {general: [1, 1.3], general_shock: [2, 3], machine_tool: [1, 1.5], machine_tool_shock: [2.5, 7]}
        line: 3259
      least_load_factor: {value: *by_speed, line: 3336}
      dn_limit: {value: 50000, line: 3219}
  - families: [crossed_roller_guide, slide_table]
    values:
      static_safety_range:
        value: {general: [1, 1.5], general_shock: [2.5, 7], machine_tool: [1, 1.5], machine_tool_shock: [2.5, 7]}
        line: 4509

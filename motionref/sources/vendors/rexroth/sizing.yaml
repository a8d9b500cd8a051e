# The maker's conventions for calculations, each with the catalog line that states it.
format: 1
document: rexroth.txt
rules:
  - families: [profile_guide]
    values:
      # Line 521 asks for at least 4 in any application.
      static_safety_range:
        value: {general: [4, 5], general_shock: [5, 8], machine_tool: [4, 5], machine_tool_shock: [8, 12]}
        line: 657
      overhead_static_safety: {value: 20, line: 658}
      least_load_ratio: {value: 4, line: 521}
      least_load_factor: {value: [[250, 1.0], [1000, 1.2], [2000, 1.5], [null, 2.0]], line: 475}
      max_speed_mm_per_s: {value: 3000, line: 355}
      max_acceleration_m_per_s2: {value: 250, line: 359}
      lifted_acceleration_m_per_s2: {value: 50, line: 362}
      min_temperature_c: {value: -10, line: 366}
      max_temperature_c: {value: 80, line: 366}
      friction_coefficient: {value: 0.003, line: 372}
      lengthwise_level_factor: {value: 4.3e-5, line: 1939}
      level_includes_tolerance: {value: true, line: 1915}
      first_fill_doses: {value: {grease: 3, oil: 2}, line: 2342}
      refill_doses: {value: {grease: 2}, line: 2342}
      least_dose_cm3:
        value: {grease: [[45, 0.3]], oil: [[15, 0.4], [35, 0.6], [45, 1.0]]}
        line: 2388
  - families: [profile_guide]
    models: 'KWE-\d+-.L'
    values:
      lengthwise_level_factor: {value: 3.0e-5, line: 1939}

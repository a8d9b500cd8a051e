# The maker's conventions for calculations, each with the catalog line that states it.
format: 1
document: sft.txt
rules:
  - families: [crossed_roller_bearing]
    values:
      static_safety_range:
        value: {general: [1, 2], general_shock: [2, 3], machine_tool: [1, 2], machine_tool_shock: [2, 3]}
        line: 198
      max_temperature_c: {value: 80, line: 331}
  - families: [arc_guide]
    values:
      min_temperature_c: {value: -20, line: 1151}
      max_temperature_c: {value: 110, line: 1151}

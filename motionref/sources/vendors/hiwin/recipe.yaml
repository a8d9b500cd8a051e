format: 1
title: HIWIN guides, model-transcribed from a text copy of the maker's catalog
edition: G99TE20-1808
language: en
expect: {profile_guide: 58}
series: [HGH, HGW, EGH, EGW, MGN]

tables:
  - name: Guides
    family: profile_guide
    model: '(?P<series>[HE]G[HW]|MGN)(?P<size>\d+)[A-Z]+'
    columns:
      - {label: vendor, to: $vendor, pattern: '^hiwin$'}
      - model
      - height_mm: height_mm
      - side_offset_mm: side_offset_mm
      - width_mm: width_mm
      - hole_spacing_across_mm: hole_spacing_across_mm
      - {label: hole_spacing_along_mm, to: hole_spacing_along_mm, blank: "-"}
      - length_mm: length_mm
      - block_thread: block_thread
      - rail_width_mm: rail_width_mm
      - rail_height_mm: rail_height_mm
      - rail_hole_mm: rail_hole_mm
      - rail_pitch_mm: rail_pitch_mm
      - dynamic_load_n: dynamic_load_n
      - static_load_n: static_load_n
      - static_roll_moment_nm: static_roll_moment_nm
      - static_pitch_moment_nm: static_pitch_moment_nm
      - static_yaw_moment_nm: static_yaw_moment_nm
      - mass_kg: mass_kg
      - rail_mass_kg_per_m: rail_mass_kg_per_m
      - rating_basis_km: rating_basis_km
    set: {size: '{size}', form: {'^.GW': flanged, .: square}, rolling_element: ball}
    note: Every series in this list runs on balls.

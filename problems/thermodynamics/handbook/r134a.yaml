format: 1
# scripts/property_tables.py writes the rows.
substances:
  r134a:
    title: R-134a
    by_temperature: r134a-saturated-by-temperature
    by_pressure: r134a-saturated-by-pressure
    single_phase: [r134a-superheated, r134a-compressed-liquid, r134a-near-critical]
    quality: quality
    too_steep: {P: [4.02 MPa, 4.16 MPa], T: [100.5 degC, 102.5 degC]}

tables:
  r134a-saturated-by-temperature:
    title: "R-134a: saturated, by temperature"
    source: Computed with CoolProp, from the equation of state of Tillner-Roth and Baehr.
    note: >-
      f is the saturated liquid, g the saturated vapor, and fg the change from one to the other. The table ends at the
      critical point. Reference state: in SI units, h = 200 kJ/kg and s = 1 kJ/(kg·K) for the saturated liquid at 0
      °C; in US units, h and s are zero for the saturated liquid at −40 °F. Another book may start from another
      zero, but its differences are the same.
    keywords: [R134a, refrigerant, enthalpy, entropy, saturation, vapor pressure, latent heat]
    columns:
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      v_f: {kind: specific-volume, label: v_f, uncertainty: 0.3%}
      v_g: {kind: specific-volume, label: v_g, uncertainty: 0.3%}
      u_f: {kind: specific-internal-energy, label: u_f, uncertainty: 0.05%}
      u_g: {kind: specific-internal-energy, label: u_g, uncertainty: 0.05%}
      h_f: {kind: specific-enthalpy, label: h_f, uncertainty: 0.05%}
      h_fg: {kind: specific-enthalpy, label: h_fg, uncertainty: 0.05%}
      h_g: {kind: specific-enthalpy, label: h_g, uncertainty: 0.05%}
      s_f: {kind: specific-entropy, label: s_f, uncertainty: 0.03%}
      s_fg: {kind: specific-entropy, label: s_fg, uncertainty: 0.03%}
      s_g: {kind: specific-entropy, label: s_g, uncertainty: 0.03%}
    us:
      units: [degF, psia, ft^3/lbm, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR), Btu/(lbm*degR), Btu/(lbm*degR)]
      file: r134a-saturated-by-temperature-us.csv
    si:
      units: [degC, kPa abs, m^3/kg, m^3/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/(kg*K), kJ/(kg*K), kJ/(kg*K)]
      file: r134a-saturated-by-temperature-si.csv
  r134a-saturated-by-pressure:
    title: "R-134a: saturated, by pressure"
    source: Computed with CoolProp, from the equation of state of Tillner-Roth and Baehr.
    note: >-
      f is the saturated liquid, g the saturated vapor, and fg the change from one to the other. The table ends at the
      critical point. Reference state: in SI units, h = 200 kJ/kg and s = 1 kJ/(kg·K) for the saturated liquid at 0
      °C; in US units, h and s are zero for the saturated liquid at −40 °F. Another book may start from another
      zero, but its differences are the same.
    keywords: [R134a, refrigerant, enthalpy, entropy, saturation, boiling point, latent heat]
    columns:
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      v_f: {kind: specific-volume, label: v_f, uncertainty: 0.3%}
      v_g: {kind: specific-volume, label: v_g, uncertainty: 0.3%}
      u_f: {kind: specific-internal-energy, label: u_f, uncertainty: 0.05%}
      u_g: {kind: specific-internal-energy, label: u_g, uncertainty: 0.05%}
      h_f: {kind: specific-enthalpy, label: h_f, uncertainty: 0.05%}
      h_fg: {kind: specific-enthalpy, label: h_fg, uncertainty: 0.05%}
      h_g: {kind: specific-enthalpy, label: h_g, uncertainty: 0.05%}
      s_f: {kind: specific-entropy, label: s_f, uncertainty: 0.03%}
      s_fg: {kind: specific-entropy, label: s_fg, uncertainty: 0.03%}
      s_g: {kind: specific-entropy, label: s_g, uncertainty: 0.03%}
    us:
      units: [psia, degF, ft^3/lbm, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR), Btu/(lbm*degR), Btu/(lbm*degR)]
      file: r134a-saturated-by-pressure-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, m^3/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/(kg*K), kJ/(kg*K), kJ/(kg*K)]
      file: r134a-saturated-by-pressure-si.csv
  r134a-superheated:
    title: "R-134a: superheated"
    source: Computed with CoolProp, from the equation of state of Tillner-Roth and Baehr.
    note: >-
      Below the critical pressure, the first row of each pressure is the saturated vapor. Between pressures,
      interpolate 1/v, not v. Reference state: in SI units, h = 200 kJ/kg and s = 1 kJ/(kg·K) for the saturated
      liquid at 0 °C; in US units, h and s are zero for the saturated liquid at −40 °F. Another book may start from
      another zero, but its differences are the same.
    keywords: [R134a, refrigerant, enthalpy, entropy, vapor]
    grouped: true
    columns:
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      v: {kind: specific-volume, label: v, uncertainty: 0.3%}
      u: {kind: specific-internal-energy, label: u, uncertainty: 0.05%}
      h: {kind: specific-enthalpy, label: h, uncertainty: 0.05%}
      s: {kind: specific-entropy, label: s, uncertainty: 0.03%}
    us:
      units: [psia, degF, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR)]
      file: r134a-superheated-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, kJ/kg, kJ/kg, kJ/(kg*K)]
      file: r134a-superheated-si.csv
  r134a-compressed-liquid:
    title: "R-134a: compressed liquid"
    source: Computed with CoolProp, from the equation of state of Tillner-Roth and Baehr.
    note: >-
      Below the critical pressure, the last row of each pressure is the saturated liquid. At lower pressures than
      these, take the saturated liquid at the same temperature. Reference state: in SI units, h = 200 kJ/kg and s =
      1 kJ/(kg·K) for the saturated liquid at 0 °C; in US units, h and s are zero for the saturated liquid at −40
      °F. Another book may start from another zero, but its differences are the same.
    keywords: [R134a, refrigerant, enthalpy, entropy, subcooled]
    grouped: true
    columns:
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      v: {kind: specific-volume, label: v, uncertainty: 0.3%}
      u: {kind: specific-internal-energy, label: u, uncertainty: 0.05%}
      h: {kind: specific-enthalpy, label: h, uncertainty: 0.05%}
      s: {kind: specific-entropy, label: s, uncertainty: 0.03%}
    us:
      units: [psia, degF, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR)]
      file: r134a-compressed-liquid-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, kJ/kg, kJ/kg, kJ/(kg*K)]
      file: r134a-compressed-liquid-si.csv
  r134a-near-critical:
    title: "R-134a: more pressures near the critical point"
    source: Computed with CoolProp, from the equation of state of Tillner-Roth and Baehr.
    note: >-
      These fill in between the pressures of the other tables, where the properties change too fast for those alone.
      Reference state: in SI units, h = 200 kJ/kg and s = 1 kJ/(kg·K) for the saturated liquid at 0 °C; in US units,
      h and s are zero for the saturated liquid at −40 °F. Another book may start from another zero, but its
      differences are the same.
    keywords: [R134a, refrigerant, enthalpy, entropy, supercritical]
    grouped: true
    columns:
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      v: {kind: specific-volume, label: v, uncertainty: 0.3%}
      u: {kind: specific-internal-energy, label: u, uncertainty: 0.05%}
      h: {kind: specific-enthalpy, label: h, uncertainty: 0.05%}
      s: {kind: specific-entropy, label: s, uncertainty: 0.03%}
    us:
      units: [psia, degF, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR)]
      file: r134a-near-critical-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, kJ/kg, kJ/kg, kJ/(kg*K)]
      file: r134a-near-critical-si.csv

format: 1
# scripts/property_tables.py writes the rows.
substances:
  steam:
    title: Steam
    by_temperature: steam-saturated-by-temperature
    by_pressure: steam-saturated-by-pressure
    single_phase: [steam-superheated, steam-compressed-liquid, steam-near-critical]
    quality: quality
    too_steep: {P: [21.8 MPa, 22.6 MPa], T: [372.9 degC, 376.5 degC]}

tables:
  steam-saturated-by-temperature:
    title: "Steam: saturated, by temperature"
    source: Computed with CoolProp, from the IAPWS-95 equation of state.
    note: >-
      f is the saturated liquid, g the saturated vapor, and fg the change from one to the other. The table ends at the
      critical point. Reference state: u and s are zero for the saturated liquid at the triple point, 0.01 °C (32.02
      °F).
    keywords: [water, steam, enthalpy, entropy, saturation, vapor pressure, latent heat]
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
      s_f: {kind: specific-entropy, label: s_f, uncertainty: 0.05%}
      s_fg: {kind: specific-entropy, label: s_fg, uncertainty: 0.05%}
      s_g: {kind: specific-entropy, label: s_g, uncertainty: 0.05%}
    us:
      units: [degF, psia, ft^3/lbm, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR), Btu/(lbm*degR), Btu/(lbm*degR)]
      file: steam-saturated-by-temperature-us.csv
    si:
      units: [degC, kPa abs, m^3/kg, m^3/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/(kg*K), kJ/(kg*K), kJ/(kg*K)]
      file: steam-saturated-by-temperature-si.csv
  steam-saturated-by-pressure:
    title: "Steam: saturated, by pressure"
    source: Computed with CoolProp, from the IAPWS-95 equation of state.
    note: >-
      f is the saturated liquid, g the saturated vapor, and fg the change from one to the other. The table ends at the
      critical point. Reference state: u and s are zero for the saturated liquid at the triple point, 0.01 °C (32.02
      °F).
    keywords: [water, steam, enthalpy, entropy, saturation, boiling point, latent heat]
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
      s_f: {kind: specific-entropy, label: s_f, uncertainty: 0.05%}
      s_fg: {kind: specific-entropy, label: s_fg, uncertainty: 0.05%}
      s_g: {kind: specific-entropy, label: s_g, uncertainty: 0.05%}
    us:
      units: [psia, degF, ft^3/lbm, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR), Btu/(lbm*degR), Btu/(lbm*degR)]
      file: steam-saturated-by-pressure-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, m^3/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/kg, kJ/(kg*K), kJ/(kg*K), kJ/(kg*K)]
      file: steam-saturated-by-pressure-si.csv
  steam-superheated:
    title: "Steam: superheated"
    source: Computed with CoolProp, from the IAPWS-95 equation of state.
    note: >-
      Below the critical pressure, the first row of each pressure is the saturated vapor. Between pressures,
      interpolate 1/v, not v. Reference state: u and s are zero for the saturated liquid at the triple point, 0.01
      °C (32.02 °F).
    keywords: [water, steam, enthalpy, entropy, vapor]
    grouped: true
    columns:
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      v: {kind: specific-volume, label: v, uncertainty: 0.3%}
      u: {kind: specific-internal-energy, label: u, uncertainty: 0.05%}
      h: {kind: specific-enthalpy, label: h, uncertainty: 0.05%}
      s: {kind: specific-entropy, label: s, uncertainty: 0.05%}
    us:
      units: [psia, degF, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR)]
      file: steam-superheated-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, kJ/kg, kJ/kg, kJ/(kg*K)]
      file: steam-superheated-si.csv
  steam-compressed-liquid:
    title: "Steam: compressed liquid"
    source: Computed with CoolProp, from the IAPWS-95 equation of state.
    note: >-
      Below the critical pressure, the last row of each pressure is the saturated liquid. At lower pressures than
      these, take the saturated liquid at the same temperature. Reference state: u and s are zero for the saturated
      liquid at the triple point, 0.01 °C (32.02 °F).
    keywords: [water, steam, enthalpy, entropy, subcooled]
    grouped: true
    columns:
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      v: {kind: specific-volume, label: v, uncertainty: 0.3%}
      u: {kind: specific-internal-energy, label: u, uncertainty: 0.05%}
      h: {kind: specific-enthalpy, label: h, uncertainty: 0.05%}
      s: {kind: specific-entropy, label: s, uncertainty: 0.05%}
    us:
      units: [psia, degF, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR)]
      file: steam-compressed-liquid-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, kJ/kg, kJ/kg, kJ/(kg*K)]
      file: steam-compressed-liquid-si.csv
  steam-near-critical:
    title: "Steam: more pressures near the critical point"
    source: Computed with CoolProp, from the IAPWS-95 equation of state.
    note: >-
      These fill in between the pressures of the other tables, where the properties change too fast for those alone.
      Reference state: u and s are zero for the saturated liquid at the triple point, 0.01 °C (32.02 °F).
    keywords: [water, steam, enthalpy, entropy, supercritical]
    grouped: true
    columns:
      P: {kind: absolute-pressure, label: P, uncertainty: 0.2%}
      T: {kind: temperature, label: T, uncertainty: 0.02%}
      v: {kind: specific-volume, label: v, uncertainty: 0.3%}
      u: {kind: specific-internal-energy, label: u, uncertainty: 0.05%}
      h: {kind: specific-enthalpy, label: h, uncertainty: 0.05%}
      s: {kind: specific-entropy, label: s, uncertainty: 0.05%}
    us:
      units: [psia, degF, ft^3/lbm, Btu/lbm, Btu/lbm, Btu/(lbm*degR)]
      file: steam-near-critical-us.csv
    si:
      units: [kPa abs, degC, m^3/kg, kJ/kg, kJ/kg, kJ/(kg*K)]
      file: steam-near-critical-si.csv

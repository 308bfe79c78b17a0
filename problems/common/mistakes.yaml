format: 1
# A unit's entry applies wherever a number in that unit has to be converted. The first that fits is used.
conversions:
  lbm: gc-missed
  psi: 144-missed
  gpm: gpm-not-converted
  hp: 550-missed
  in: inches-left-in
  degF: fahrenheit-for-rankine
  degC: celsius-for-kelvin
  mm: millimetres-left-in
  L: litres-left-in
  cfm: minutes-left-in
  rpm: rpm-left-in
  inH2O: water-gauge-left-in
  kPa: kilo-missed
  kW: kilo-missed
  kN: kilo-missed
  kJ: kilo-missed
  Btu: 778-missed
  ksi: conversion-left-out
  mph: conversion-left-out
  gal: conversion-left-out
  hr: time-units-mixed
  min: time-units-mixed
  kip: power-of-ten-lost
  MPa: power-of-ten-lost
  GPa: power-of-ten-lost
  MJ: power-of-ten-lost
  MW: power-of-ten-lost
  cm: power-of-ten-lost
  km: power-of-ten-lost
  g: power-of-ten-lost
  ms: power-of-ten-lost
  mA: power-of-ten-lost
  kV: power-of-ten-lost
  mV: power-of-ten-lost
  kohm: power-of-ten-lost
  uF: power-of-ten-lost
  nF: power-of-ten-lost
  mH: power-of-ten-lost

mistakes:
  gc-missed:
    title: Left out g_c
    advice: Pounds of mass and pounds of force do not cancel. Divide lbm by 32.174 to get slugs.
  144-missed:
    title: Missed the 144 between psi and lbf/ft²
    advice: With lengths in feet, pressures are in lbf/ft², and 1 psi is 144 lbf/ft².
  gpm-not-converted:
    title: Did not convert between gpm and ft³/s
    advice: With feet and seconds, flow is in ft³/s, and 1 ft³/s is 448.83 gpm.
  550-missed:
    title: Missed the 550 between ft·lbf/s and horsepower
    advice: One horsepower is 550 ft·lbf/s.
  inches-left-in:
    title: Mixed inches with feet
    advice: Turn inches into feet (÷ 12) before they go into an equation.
  fahrenheit-for-rankine:
    title: Used °F where the temperature must be absolute
    advice: Add 459.67 to get °R.
  celsius-for-kelvin:
    title: Used °C where the temperature must be absolute
    advice: Add 273.15 to get kelvin.
  millimetres-left-in:
    title: Mixed millimeters with meters
    advice: Turn millimeters into meters (÷ 1000) before they go into an equation.
  litres-left-in:
    title: Did not convert between liters and cubic meters
    advice: With meters, volumes are in m³, and 1 m³ is 1000 L.
  minutes-left-in:
    title: Did not convert between cfm and ft³/s
    advice: A flow in cfm is per minute. Divide by 60 to go with velocities in ft/s.
  rpm-left-in:
    title: Used rpm where radians per second belong
    advice: Multiply rpm by 2π/60.
  water-gauge-left-in:
    title: Did not convert inches of water gauge
    advice: One inch of water gauge is 5.2 lbf/ft².
  kilo-missed:
    title: Lost a factor of 1000 in a prefix
    advice: Equations in SI take and give Pa, N and W. Convert kPa, kN and kW first and last.

  other-unit:
    title: Gave the right value in another unit
    advice: Convert the number, or type it with the unit that it is in.
  other-system-constant:
    title: Used a constant from the other system of units
    advice: Take the one whose units match the rest of your numbers.
  slugs-for-lbm:
    title: Mixed up slugs and pounds of mass
    advice: A slug is 32.174 lbm. A mass in slugs goes with feet and lbf as it stands, with no g_c.
  fraction-for-percentage:
    title: Gave a fraction where a percentage belongs
    advice: Multiply it by 100.
  percentage-for-fraction:
    title: Used a percentage where a fraction belongs
    advice: Divide it by 100, or type % after it.
  radians-for-degrees:
    title: Used radians where degrees belong
    advice: One radian is 57.3°. Check which mode your calculator is in.
  stopped-early:
    title: Stopped at an earlier step
    advice: It is right as far as it goes. Read again what is asked, and carry on from there.

  diameter-as-radius:
    title: Used the diameter as the radius
    advice: The radius is half the diameter. Check which of the two the equation takes, as in π·r² = π·D²/4.
  radius-as-diameter:
    title: Used the radius where the diameter belongs
    advice: This equation is written for the full diameter, which is twice the radius.
  size-rounded-down:
    title: Rounded the size down
    advice: The size below is too small to do the job. Take the next size up, even if the other is nearer.
  density-for-weight:
    title: Used the density where the specific weight belongs
    advice: Specific weight is ρ·g. Without the g, the units do not come out.
  gauge-for-absolute:
    title: Used a gauge pressure where an absolute one belongs
    advice: Add the atmosphere's pressure first.
  absolute-for-gauge:
    title: Used an absolute pressure where a gauge one belongs
    advice: Take the atmosphere's pressure off.
  efficiency-inverted:
    title: Applied the efficiency the wrong way round
    advice: >-
      What goes in is always more than what usefully comes out. Divide by the efficiency to get the input;
      multiply by it to get the output.
  efficiency-left-out:
    title: Left out an efficiency
    advice: Follow the energy from one end to the other, and apply each efficiency on the way.

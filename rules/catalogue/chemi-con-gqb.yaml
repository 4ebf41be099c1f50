# The sheet also rates life and ripple at 125 °C. These are its figures at 150 °C.
series: GQB
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 150 °C
  min_temperature: -40 °C
  rated_life: 1000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.03, least: 4}
  source: "Chemi-Con, GQB series data sheet, CAT. No. E1001Y 2024"
  assumed: "Chemi-Con asks to be consulted for an estimate of this series' life, so its general formula may not hold"
rules:
  - {when: {capacitance: 560}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [750, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2400, 3600]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EGQB250ELL112MK20H 1100            25               12.5         20         0.14      0.12          1100
  EGQB250ELL162MK25H 1600            25               12.5         25         0.14      0.080         1300
  EGQB250ELL182ML20H 1800            25               16           20         0.14      0.070         1460
  EGQB250ELL242MM20H 2400            25               18           20         0.16      0.058         1560
  EGQB250ELL272ML25H 2700            25               16           25         0.16      0.050         1720
  EGQB250ELL362MM25H 3600            25               18           25         0.18      0.042         1800
  EGQB350ELL561MK20H 560             35               12.5         20         0.12      0.15          1000
  EGQB350ELL751MK25H 750             35               12.5         25         0.12      0.12          1200
  EGQB350ELL911ML20H 910             35               16           20         0.12      0.10          1260
  EGQB350ELL122MM20H 1200            35               18           20         0.12      0.084         1320
  EGQB350ELL142ML25H 1400            35               16           25         0.12      0.067         1600
  EGQB350ELL182MM25H 1800            35               18           25         0.12      0.058         1680

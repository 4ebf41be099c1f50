series: GVA
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.03, least: 4}
  source: "Chemi-Con, GVA series data sheet, CAT. No. E1001Y 2024"
  assumed: "Chemi-Con asks to be consulted for an estimate of this series' life, so its general formula may not hold"
rules:
  - {when: {capacitance: [430, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [750, 2000]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2700, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: 5100}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EGVA250ELL392MM30H 3900            25               18           30         0.18      0.023         3330
  EGVA250ELL512MMP1H 5100            25               18           35.5       0.22      0.019         3750
  EGVA350ELL272MM30H 2700            35               18           30         0.14      0.023         3330
  EGVA350ELL362MMP1H 3600            35               18           35.5       0.16      0.019         3750
  EGVA500ELL162MM30H 1600            50               18           30         0.10      0.027         3000
  EGVA500ELL202MMP1H 2000            50               18           35.5       0.12      0.022         3450
  EGVA630ELL122MM30H 1200            63               18           30         0.10      0.045         2530
  EGVA630ELL152MMP1H 1500            63               18           35.5       0.10      0.036         2870
  EGVA800ELL751MM30H 750             80               18           30         0.08      0.045         2530
  EGVA800ELL911MMP1H 910             80               18           35.5       0.08      0.036         2870
  EGVA101ELL431MM30H 430             100              18           30         0.08      0.055         2290
  EGVA101ELL561MMP1H 560             100              18           35.5       0.08      0.044         2620

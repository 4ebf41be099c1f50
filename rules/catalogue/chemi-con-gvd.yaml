# The sheet also rates life and ripple at 125 °C. These are its figures at 135 °C.
series: GVD
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 135 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.03, least: 4}
  source: "Chemi-Con, GVD series data sheet, CAT. No. E1001Y 2024"
  assumed: "Chemi-Con asks to be consulted for an estimate of this series' life, so its general formula may not hold"
rules:
  - {when: {rated_voltage: [25, 50]}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: [63, 100]}, set: {rated_life: 2000 h}}
  - {when: {capacitance: 510}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 2000]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2400, 3600]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 8200]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EGVD250ELL622MM30H 6200            25               18           30         0.24      0.023         3330
  EGVD250ELL822MMP1H 8200            25               18           35.5       0.28      0.019         3750
  EGVD350ELL362MM30H 3600            35               18           30         0.16      0.023         3330
  EGVD350ELL472MMP1H 4700            35               18           35.5       0.18      0.019         3750
  EGVD500ELL202MM30H 2000            50               18           30         0.12      0.029         2910
  EGVD500ELL242MMP1H 2400            50               18           35.5       0.12      0.024         3330
  EGVD630ELL132MM30H 1300            63               18           30         0.10      0.029         3100
  EGVD630ELL182MMP1H 1800            63               18           35.5       0.10      0.024         3520
  EGVD800ELL821MM30H 820             80               18           30         0.08      0.029         3100
  EGVD800ELL122MMP1H 1200            80               18           35.5       0.08      0.024         3520
  EGVD101ELL511MM30H 510             100              18           30         0.08      0.038         2830
  EGVD101ELL681MMP1H 680             100              18           35.5       0.08      0.030         3210

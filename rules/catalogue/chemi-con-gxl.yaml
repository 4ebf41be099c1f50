series: GXL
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
  source: "Chemi-Con, GXL series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: 100}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 470]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: 1000}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta impedance[Ω@100kHz] rated_ripple[mA@100kHz]
  EGXL100ELL331MJC5S 330             10               10           12.5       0.20      0.17                800
  EGXL100ELL471MJC5S 470             10               10           12.5       0.20      0.17                800
  EGXL100ELL102MJ20S 1000            10               10           20         0.20      0.094               1300
  EGXL160ELL221MJC5S 220             16               10           12.5       0.16      0.17                800
  EGXL160ELL331MJC5S 330             16               10           12.5       0.16      0.17                800
  EGXL160ELL471MJ16S 470             16               10           16         0.16      0.12                1050
  EGXL250ELL221MJC5S 220             25               10           12.5       0.14      0.17                800
  EGXL250ELL331MJ16S 330             25               10           16         0.14      0.12                1050
  EGXL250ELL471MJ20S 470             25               10           20         0.14      0.094               1300
  EGXL350ELL101MJC5S 100             35               10           12.5       0.12      0.17                800
  EGXL350ELL221MJ16S 220             35               10           16         0.12      0.12                1050
  EGXL350ELL331MJ20S 330             35               10           20         0.12      0.094               1300
  EGXL500ELL101MJC5S 100             50               10           12.5       0.10      0.30                590
  EGXL500ELL221MJ20S 220             50               10           20         0.10      0.19                970

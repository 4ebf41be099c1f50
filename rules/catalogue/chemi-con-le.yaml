series: LE
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 10000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  source: "Chemi-Con, LE series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: [1, 10]}, set: {ripple_multipliers: {120 Hz: 0.42, 1 kHz: 0.60, 10 kHz: 0.80, 100 kHz: 1}}}
  - {when: {capacitance: [22, 33]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [47, 330]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@100kHz] discontinued
  ELE-100ELL101ME11D 100             10               5            11         0.45      130                     true
  ELE-100ELL221MF11D 220             10               6.3          11         0.45      210                     true
  ELE-100ELL331MHB5D 330             10               8            11.5       0.45      330                     true
  ELE-160ELL470ME11D 47              16               5            11         0.35      130                     true
  ELE-160ELL101MF11D 100             16               6.3          11         0.35      210                     true
  ELE-160ELL221MHB5D 220             16               8            11.5       0.35      330                     true
  ELE-250ELL330ME11D 33              25               5            11         0.30      130                     true
  ELE-250ELL470ME11D 47              25               5            11         0.30      130                     true
  ELE-250ELL101MF11D 100             25               6.3          11         0.30      210                     true
  ELE-350ELL330ME11D 33              35               5            11         0.22      130                     true
  ELE-350ELL470MF11D 47              35               6.3          11         0.22      210                     true
  ELE-350ELL101MHB5D 100             35               8            11.5       0.22      330                     true
  ELE-500ELL1R0ME11D 1               50               5            11         0.19      25                      true
  ELE-500ELL2R2ME11D 2.2             50               5            11         0.19      35                      true
  ELE-500ELL3R3ME11D 3.3             50               5            11         0.19      70                      true
  ELE-500ELL4R7ME11D 4.7             50               5            11         0.19      80                      true
  ELE-500ELL100ME11D 10              50               5            11         0.19      90                      true
  ELE-500ELL220ME11D 22              50               5            11         0.19      110                     true
  ELE-500ELL330MF11D 33              50               6.3          11         0.19      190                     true
  ELE-500ELL470MF11D 47              50               6.3          11         0.19      190                     true
  ELE-500ELL101MHB5D 100             50               8            11.5       0.19      270                     true
  ELE-630ELL100ME11D 10              63               5            11         0.17      80                      true
  ELE-630ELL220MF11D 22              63               6.3          11         0.17      170                     true
  ELE-630ELL330MF11D 33              63               6.3          11         0.17      170                     true
  ELE-630ELL470MHB5D 47              63               8            11.5       0.17      240                     true
  ELE-101ELL1R0ME11D 1               100              5            11         0.15      40                      true
  ELE-101ELL2R2ME11D 2.2             100              5            11         0.15      50                      true
  ELE-101ELL3R3ME11D 3.3             100              5            11         0.15      60                      true
  ELE-101ELL4R7ME11D 4.7             100              5            11         0.15      70                      true
  ELE-101ELL100MF11D 10              100              6.3          11         0.15      150                     true
  ELE-101ELL220MHB5D 22              100              8            11.5       0.15      230                     true

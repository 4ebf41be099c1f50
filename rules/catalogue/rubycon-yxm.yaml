series: YXM
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 10000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  source: "Rubycon, YXM series data sheet, undated"
rules:
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.45}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.35}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.30}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.17}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.15}}
  - {when: {capacitance: [1, 10]}, set: {ripple_multipliers: {120 Hz: 0.42, 1 kHz: 0.60, 10 kHz: 0.80, 100 kHz: 1}}}
  - {when: {capacitance: [22, 33]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [47, 330]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz]
  10YXM100MEFR5X11   100             10               5            11         130
  10YXM220MEFR6.3X11 220             10               6.3          11         210
  10YXM330MEFR8X11.5 330             10               8            11.5       330
  16YXM47MEFR5X11    47              16               5            11         130
  16YXM100MEFR6.3X11 100             16               6.3          11         210
  16YXM220MEFR8X11.5 220             16               8            11.5       330
  25YXM33MEFR5X11    33              25               5            11         130
  25YXM47MEFR5X11    47              25               5            11         130
  25YXM100MEFR6.3X11 100             25               6.3          11         210
  35YXM33MEFR5X11    33              35               5            11         130
  35YXM47MEFR6.3X11  47              35               6.3          11         210
  35YXM100MEFR8X11.5 100             35               8            11.5       330
  50YXM1MEFR5X11     1               50               5            11         25
  50YXM2R2MEFR5X11   2.2             50               5            11         35
  50YXM3R3MEFR5X11   3.3             50               5            11         70
  50YXM4R7MEFR5X11   4.7             50               5            11         80
  50YXM10MEFR5X11    10              50               5            11         90
  50YXM22MEFR5X11    22              50               5            11         135
  50YXM33MEFR6.3X11  33              50               6.3          11         190
  50YXM47MEFR6.3X11  47              50               6.3          11         190
  50YXM100MEFR8X11.5 100             50               8            11.5       270
  63YXM10MEFR5X11    10              63               5            11         80
  63YXM22MEFR6.3X11  22              63               6.3          11         170
  63YXM33MEFR6.3X11  33              63               6.3          11         170
  63YXM47MEFR8X11.5  47              63               8            11.5       240
  100YXM1MEFR5X11    1               100              5            11         40
  100YXM2R2MEFR5X11  2.2             100              5            11         50
  100YXM3R3MEFR5X11  3.3             100              5            11         60
  100YXM4R7MEFR5X11  4.7             100              5            11         70
  100YXM10MEFR6.3X11 10              100              6.3          11         150
  100YXM22MEFR8X11.5 22              100              8            11.5       230

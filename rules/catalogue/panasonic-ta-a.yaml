series: TA
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Panasonic, TA-A series data sheet, 20-Dec-19"
rules:
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {capacitance: [2.2, 330]}, set: {ripple_multipliers: {60 Hz: 0.55, 120 Hz: 0.65, 1 kHz: 0.85, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [470, 1000]}, set: {ripple_multipliers: {60 Hz: 0.70, 120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 4700]}, set: {ripple_multipliers: {60 Hz: 0.75, 120 Hz: 0.80, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz]
  EEUTA1A331  330             10               8            11.5       500                     0.130
  EEUTA1A471  470             10               10           12.5       680                     0.100
  EEUTA1A102  1000            10               10           20         1100                    0.057
  EEUTA1A102S 1000            10               12.5         15         1085                    0.070
  EEUTA1A222L 2200            10               12.5         25         1750                    0.033
  EEUTA1A222  2200            10               16           20         1985                    0.032
  EEUTA1A222S 2200            10               18           15         1800                    0.042
  EEUTA1A332  3300            10               16           25         2300                    0.024
  EEUTA1A332S 3300            10               18           20         2250                    0.031
  EEUTA1A472  4700            10               16           31.5       2710                    0.020
  EEUTA1A472S 4700            10               18           25         2470                    0.022
  EEUTA1C221  220             16               8            11.5       500                     0.130
  EEUTA1C331  330             16               10           12.5       680                     0.100
  EEUTA1C471  470             16               10           16         945                     0.075
  EEUTA1C102  1000            16               12.5         20         1490                    0.042
  EEUTA1C102S 1000            16               16           15         1520                    0.047
  EEUTA1C222  2200            16               16           25         2300                    0.024
  EEUTA1C222S 2200            16               18           20         2250                    0.031
  EEUTA1C332  3300            16               16           31.5       2710                    0.020
  EEUTA1C332S 3300            16               18           25         2470                    0.022
  EEUTA1C472  4700            16               18           31.5       3270                    0.018
  EEUTA1E101  100             25               8            11.5       500                     0.130
  EEUTA1E221  220             25               10           12.5       680                     0.100
  EEUTA1E331  330             25               10           16         945                     0.075
  EEUTA1E471  470             25               10           20         1100                    0.057
  EEUTA1E471S 470             25               12.5         15         1085                    0.070
  EEUTA1E102L 1000            25               12.5         25         1750                    0.033
  EEUTA1E102  1000            25               16           20         1985                    0.032
  EEUTA1E102S 1000            25               18           15         1800                    0.042
  EEUTA1E222  2200            25               16           31.5       2710                    0.020
  EEUTA1E222S 2200            25               18           25         2470                    0.022
  EEUTA1E332  3300            25               18           35.5       3310                    0.017
  EEUTA1V101  100             35               10           12.5       555                     0.180
  EEUTA1V221  220             35               10           16         765                     0.130
  EEUTA1V331  330             35               10           20         930                     0.100
  EEUTA1V471  470             35               12.5         20         1330                    0.070
  EEUTA1V471S 470             35               16           15         1450                    0.088
  EEUTA1V102  1000            35               16           25         2010                    0.037
  EEUTA1V102S 1000            35               18           20         2180                    0.046
  EEUTA1V222  2200            35               18           35.5       2790                    0.025
  EEUTA1H100  10              50               8            11.5       180                     0.950
  EEUTA1H220  22              50               8            11.5       250                     0.650
  EEUTA1H330  33              50               8            11.5       300                     0.450
  EEUTA1H470S 47              50               8            11.5       440                     0.350
  EEUTA1H101  100             50               10           12.5       555                     0.180
  EEUTA1H221  220             50               10           20         930                     0.100
  EEUTA1H331  330             50               12.5         20         1330                    0.070
  EEUTA1H331S 330             50               16           15         1450                    0.088
  EEUTA1H471L 470             50               12.5         25         1650                    0.055
  EEUTA1H471  470             50               16           20         1650                    0.053
  EEUTA1H471S 470             50               18           15         1710                    0.075
  EEUTA1H102  1000            50               16           31.5       2430                    0.031
  EEUTA1H102S 1000            50               18           25         2350                    0.032
  EEUTA1J220  22              63               8            11.5       310                     0.470
  EEUTA1J330  33              63               10           12.5       410                     0.360
  EEUTA1J470  47              63               10           16         460                     0.270
  EEUTA1J101  100             63               10           20         680                     0.205
  EEUTA1J221L 220             63               12.5         25         1325                    0.100
  EEUTA1J221  220             63               16           20         1360                    0.085
  EEUTA1J221S 220             63               18           15         1300                    0.120
  EEUTA1J331  330             63               16           25         1660                    0.070
  EEUTA1J331S 330             63               18           20         1760                    0.077
  EEUTA1J471  470             63               16           31.5       2055                    0.060
  EEUTA1J471S 470             63               18           25         1990                    0.060

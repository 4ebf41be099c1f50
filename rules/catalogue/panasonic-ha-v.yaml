# The miniature parts of 6.3 V may lose 30 % of their capacitance.
series: HA
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 1000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  ripple_multipliers: {50 Hz: 0.70, 60 Hz: 0.70, 120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.70}
  source: "Panasonic, HA series (surface mount) data sheet, 06-Dec-19"
rules:
  - {when: {part: [EEEHA0J330WR, EEEHA0J470WR, EEEHA0J101WR, EEEHA0J221WP, EEEHA0J471UP, EEEHA0J102UP]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta
  EEEHA0J220R  22              6.3              4            5.4        29                     0.30
  EEEHA0J330WR 33              6.3              4            5.4        29                     0.35
  EEEHA0J470WR 47              6.3              4            5.4        36                     0.35
  EEEHA0J470R  47              6.3              5            5.4        46                     0.30
  EEEHA0J101WR 100             6.3              5            5.4        47                     0.35
  EEEHA0J101P  100             6.3              6.3          5.4        71                     0.30
  EEEHA0J221WP 220             6.3              6.3          5.4        74                     0.35
  EEEHA0J331XP 330             6.3              6.3          7.7        105                    0.30
  EEEHA0J331P  330             6.3              8            10.2       230                    0.35
  EEEHA0J471UP 470             6.3              8            10.2       300                    0.35
  EEEHA0J102UP 1000            6.3              8            10.2       300                    0.35
  EEEHA0J102P  1000            6.3              10           10.2       400                    0.35
  EEEHA0J152P  1500            6.3              10           10.2       480                    0.35
  EEEHA1A220WR 22              10               4            5.4        28                     0.30
  EEEHA1A330WR 33              10               4            5.4        29                     0.30
  EEEHA1A330R  33              10               5            5.4        43                     0.22
  EEEHA1A470WR 47              10               5            5.4        43                     0.30
  EEEHA1A101WP 100             10               6.3          5.4        71                     0.30
  EEEHA1A101P  100             10               8            6.2        110                    0.26
  EEEHA1A221XP 220             10               6.3          7.7        105                    0.22
  EEEHA1A221P  220             10               8            10.2       160                    0.26
  EEEHA1A471UP 470             10               8            10.2       200                    0.26
  EEEHA1A471P  470             10               10           10.2       270                    0.26
  EEEHA1A102P  1000            10               10           10.2       400                    0.26
  EEEHA1C100R  10              16               4            5.4        28                     0.16
  EEEHA1C220WR 22              16               4            5.4        28                     0.26
  EEEHA1C220R  22              16               5            5.4        39                     0.16
  EEEHA1C330WR 33              16               5            5.4        35                     0.26
  EEEHA1C470WR 47              16               5            5.4        39                     0.26
  EEEHA1C470P  47              16               6.3          5.4        70                     0.16
  EEEHA1C101WP 100             16               6.3          5.4        70                     0.26
  EEEHA1C101UP 100             16               8            6.2        91                     0.20
  EEEHA1C221XP 220             16               6.3          7.7        105                    0.16
  EEEHA1C221UP 220             16               8            10.2       150                    0.20
  EEEHA1C221P  220             16               10           10.2       210                    0.20
  EEEHA1C331UP 330             16               8            10.2       170                    0.20
  EEEHA1C331P  330             16               10           10.2       230                    0.20
  EEEHA1C471UP 470             16               8            10.2       340                    0.20
  EEEHA1C471P  470             16               10           10.2       340                    0.20
  EEEHA1C681P  680             16               10           10.2       380                    0.20
  EEEHA1E4R7R  4.7             25               4            5.4        22                     0.14
  EEEHA1E100WR 10              25               4            5.4        22                     0.20
  EEEHA1E100R  10              25               5            5.4        28                     0.14
  EEEHA1E220WR 22              25               5            5.4        35                     0.20
  EEEHA1E220P  22              25               6.3          5.4        55                     0.14
  EEEHA1E330WR 33              25               5            5.4        45                     0.20
  EEEHA1E330P  33              25               6.3          5.4        65                     0.14
  EEEHA1E470WP 47              25               6.3          5.4        70                     0.20
  EEEHA1E470P  47              25               8            6.2        91                     0.16
  EEEHA1E101XP 100             25               6.3          7.7        91                     0.14
  EEEHA1E101UP 100             25               8            6.2        91                     0.16
  EEEHA1E101P  100             25               8            10.2       130                    0.16
  EEEHA1E221UP 220             25               8            10.2       160                    0.16
  EEEHA1E221P  220             25               10           10.2       190                    0.16
  EEEHA1E331UP 330             25               8            10.2       180                    0.16
  EEEHA1E331P  330             25               10           10.2       340                    0.16
  EEEHA1E471P  470             25               10           10.2       360                    0.16
  EEEHA1V4R7R  4.7             35               4            5.4        22                     0.12
  EEEHA1V100WR 10              35               4            5.4        22                     0.16
  EEEHA1V100R  10              35               5            5.4        30                     0.12
  EEEHA1V220WR 22              35               5            5.4        35                     0.16
  EEEHA1V220P  22              35               6.3          5.4        60                     0.12
  EEEHA1V330WP 33              35               6.3          5.4        42                     0.16
  EEEHA1V330P  33              35               8            6.2        84                     0.14
  EEEHA1V470UP 47              35               8            6.2        84                     0.14
  EEEHA1V470P  47              35               8            10.2       98                     0.14
  EEEHA1V101XP 100             35               6.3          7.7        84                     0.12
  EEEHA1V101UP 100             35               8            10.2       120                    0.14
  EEEHA1V101P  100             35               10           10.2       160                    0.14
  EEEHA1V221UP 220             35               8            10.2       170                    0.14
  EEEHA1V221P  220             35               10           10.2       210                    0.14
  EEEHA1V331P  330             35               10           10.2       250                    0.14
  EEEHA1H1R0R  1               50               4            5.4        10                     0.12
  EEEHA1H2R2R  2.2             50               4            5.4        16                     0.12
  EEEHA1H3R3R  3.3             50               4            5.4        16                     0.12
  EEEHA1H4R7R  4.7             50               5            5.4        23                     0.12
  EEEHA1H100P  10              50               6.3          5.4        35                     0.12
  EEEHA1H220P  22              50               8            6.2        70                     0.12
  EEEHA1H330XP 33              50               6.3          7.7        70                     0.12
  EEEHA1H330UP 33              50               8            6.2        70                     0.12
  EEEHA1H330P  33              50               8            10.2       91                     0.12
  EEEHA1H470XP 47              50               6.3          7.7        63                     0.12
  EEEHA1H470UP 47              50               8            10.2       95                     0.12
  EEEHA1H470P  47              50               10           10.2       100                    0.12
  EEEHA1H101UP 100             50               8            10.2       110                    0.12
  EEEHA1H101P  100             50               10           10.2       120                    0.12
  EEEHA1H221P  220             50               10           10.2       150                    0.12
  EEEHA1J100P  10              63               8            6.2        25                     0.18
  EEEHA1J220UP 22              63               8            6.2        25                     0.18
  EEEHA1J220P  22              63               8            10.2       30                     0.18
  EEEHA1J330P  33              63               10           10.2       45                     0.18
  EEEHA1J470UP 47              63               8            10.2       45                     0.18
  EEEHA1J470P  47              63               10           10.2       50                     0.18
  EEEHA2A4R7UP 4.7             100              8            6.2        30                     0.18
  EEEHA2A100P  10              100              8            10.2       55                     0.18
  EEEHA2A220UP 22              100              8            10.2       55                     0.18
  EEEHA2A220P  22              100              10           10.2       60                     0.18
  EEEHA2A330P  33              100              10           10.2       65                     0.18
  EEEHA2A470UP 47              100              10           10.2       65                     0.18

series: HD
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  source: "Panasonic, HD-A series data sheet, 20-Dec-19"
rules:
  - {when: {capacitance: [2.2, 33]}, set: {ripple_multipliers: {60 Hz: 0.75, 120 Hz: 1, 1 kHz: 1.55, 10 kHz: 1.80, 100 kHz: 2.00}}}
  - {when: {capacitance: [47, 470]}, set: {ripple_multipliers: {60 Hz: 0.80, 120 Hz: 1, 1 kHz: 1.35, 10 kHz: 1.50, 100 kHz: 1.50}}}
  - {when: {capacitance: [1000, 22000]}, set: {ripple_multipliers: {60 Hz: 0.85, 120 Hz: 1, 1 kHz: 1.10, 10 kHz: 1.15, 100 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta rated_life[h]
  EEUHD1A331  330             10               6.3          11.2       200                    0.24      1000
  EEUHD1A471  470             10               8            11.5       250                    0.24      1000
  EEUHD1A102  1000            10               10           12.5       460                    0.24      2000
  EEUHD1A222  2200            10               10           16         760                    0.26      2000
  EEUHD1A472  4700            10               12.5         20         1260                   0.30      2000
  EEUHD1A682  6800            10               12.5         25         1570                   0.34      2000
  EEUHD1A103  10000           10               16           25         1890                   0.42      2000
  EEUHD1A153  15000           10               16           31.5       2180                   0.52      2000
  EEUHD1A223  22000           10               18           35.5       2400                   0.66      2000
  EEUHD1C101  100             16               5            11         110                    0.20      1000
  EEUHD1C221  220             16               6.3          11.2       180                    0.20      1000
  EEUHD1C331  330             16               8            11.5       260                    0.20      1000
  EEUHD1C471  470             16               8            11.5       310                    0.20      1000
  EEUHD1C332  3300            16               12.5         20         1170                   0.24      2000
  EEUHD1C472  4700            16               12.5         25         1480                   0.26      2000
  EEUHD1C682  6800            16               16           25         1780                   0.30      2000
  EEUHD1C822  8200            16               16           25         1780                   0.34      2000
  EEUHD1C103  10000           16               16           31.5       2060                   0.38      2000
  EEUHD1C153  15000           16               18           35.5       2210                   0.48      2000
  EEUHD1E470  47              25               5            11         91                     0.16      1000
  EEUHD1E680  68              25               5            11         91                     0.16      1000
  EEUHD1E101  100             25               6.3          11.2       130                    0.16      1000
  EEUHD1E221  220             25               8            11.5       230                    0.16      1000
  EEUHD1E331  330             25               8            11.5       310                    0.16      1000
  EEUHD1E471  470             25               10           12.5       380                    0.16      2000
  EEUHD1E102  1000            25               10           16         680                    0.16      2000
  EEUHD1E222  2200            25               12.5         20         1090                   0.18      2000
  EEUHD1E332  3300            25               12.5         25         1400                   0.20      2000
  EEUHD1E472  4700            25               16           25         1750                   0.22      2000
  EEUHD1E562  5600            25               16           25         1750                   0.24      2000
  EEUHD1E682  6800            25               16           31.5       2040                   0.26      2000
  EEUHD1E103  10000           25               18           35.5       2200                   0.34      2000
  EEUHD1V470  47              35               5            11         90                     0.14      1000
  EEUHD1V101  100             35               6.3          11.2       150                    0.14      1000
  EEUHD1V221  220             35               8            11.5       270                    0.14      1000
  EEUHD1V331  330             35               10           12.5       350                    0.14      2000
  EEUHD1V471  470             35               10           16         460                    0.14      2000
  EEUHD1V681  680             35               10           16         460                    0.14      2000
  EEUHD1V222  2200            35               12.5         25         1260                   0.16      2000
  EEUHD1V332  3300            35               16           25         1610                   0.18      2000
  EEUHD1V472  4700            35               16           31.5       1910                   0.20      2000
  EEUHD1V682  6800            35               18           35.5       2050                   0.24      2000
  EEUHD1H2R2  2.2             50               5            11         18                     0.12      1000
  EEUHD1H3R3  3.3             50               5            11         22                     0.12      1000
  EEUHD1H4R7  4.7             50               5            11         26                     0.12      1000
  EEUHD1H100  10              50               5            11         39                     0.12      1000
  EEUHD1H220  22              50               5            11         65                     0.12      1000
  EEUHD1H330  33              50               5            11         90                     0.12      1000
  EEUHD1H470  47              50               6.3          11.2       110                    0.12      1000
  EEUHD1H680  68              50               6.3          11.2       110                    0.12      1000
  EEUHD1H101  100             50               8            11.5       180                    0.12      1000
  EEUHD1H221  220             50               10           12.5       300                    0.12      2000
  EEUHD1H331  330             50               10           16         410                    0.12      2000
  EEUHD1H471  470             50               10           20         530                    0.12      2000
  EEUHD1H561S 560             50               16           15         650                    0.12      2000
  EEUHD1H681S 680             50               16           15         650                    0.12      2000
  EEUHD1H102  1000            50               12.5         25         950                    0.12      2000
  EEUHD1H222  2200            50               16           31.5       1470                   0.14      2000
  EEUHD1H332  3300            50               18           35.5       1770                   0.16      2000

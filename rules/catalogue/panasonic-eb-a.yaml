# From 160 V the sheet gives one multiplier for 10 to 30 kHz, and one for 30 to 100 kHz.
series: EB
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  life_includes_ripple: true
  source: "Panasonic, EB-A series data sheet, 01-Jun-23"
rules:
  - {when: {rated_voltage: [10, 63]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: [160, 450]}, set: {min_temperature: -25 °C}}
  - {when: {rated_voltage: [10, 63]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}}}
  - {when: {rated_voltage: [160, 450]}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [10, 63]}, set: {leakage_formula: {cv: 0.01, least: 3}}}
  - {when: {rated_voltage: [160, 450]}, set: {leakage_formula: {cv: 0.06, plus: 10}}}
  - {when: {rated_voltage: [10, 63], capacitance: [2.2, 10]}, set: {ripple_multipliers: {60 Hz: 0.75, 120 Hz: 1, 1 kHz: 1.40, 10 kHz: 1.55, 100 kHz: 1.65}}}
  - {when: {rated_voltage: [10, 63], capacitance: [22, 470]}, set: {ripple_multipliers: {60 Hz: 0.85, 120 Hz: 1, 1 kHz: 1.20, 10 kHz: 1.25, 100 kHz: 1.30}}}
  - {when: {rated_voltage: [10, 63], capacitance: [1000, 3300]}, set: {ripple_multipliers: {60 Hz: 0.95, 120 Hz: 1, 1 kHz: 1.05, 10 kHz: 1.10, 100 kHz: 1.15}}}
  - {when: {rated_voltage: [160, 250]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.85, 10 kHz: 0.90, 29.9 kHz: 0.90, 30 kHz: 1, 100 kHz: 1}}}
  - {when: {rated_voltage: [350, 450]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.80, 10 kHz: 0.90, 29.9 kHz: 0.90, 30 kHz: 1, 100 kHz: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta rated_life[h] rated_ripple[mA@100kHz] discontinued
  EEUEB1A101S 100             10               5            11         66                     0.30      5000          -                       -
  EEUEB1A221S 220             10               6.3          11.2       100                    0.30      5000          -                       -
  EEUEB1A471  470             10               8            15         278                    0.30      10000         -                       -
  EEUEB1A471S 470             10               8            11.5       180                    0.30      5000          -                       -
  EEUEB1A222  2200            10               12.5         20         540                    0.32      10000         -                       -
  EEUEB1A332  3300            10               12.5         25         802                    0.34      10000         -                       -
  EEUEB1C102  1000            16               10           20         430                    0.25      10000         -                       -
  EEUEB1C222  2200            16               12.5         25         706                    0.27      10000         -                       -
  EEUEB1E470S 47              25               5            11         55                     0.22      5000          -                       -
  EEUEB1E101S 100             25               6.3          11.2       95                     0.22      5000          -                       -
  EEUEB1E221S 220             25               8            11.5       125                    0.22      5000          -                       -
  EEUEB1E331  330             25               8            15         255                    0.22      10000         -                       -
  EEUEB1E471  470             25               10           16         321                    0.22      10000         -                       -
  EEUEB1E102  1000            25               12.5         20         498                    0.22      10000         -                       -
  EEUEB1V330S 33              35               5            11         46                     0.18      5000          -                       -
  EEUEB1V221  220             35               8            15         197                    0.18      10000         -                       -
  EEUEB1V331  330             35               10           16         278                    0.18      10000         -                       -
  EEUEB1V471  470             35               10           20         349                    0.18      10000         -                       -
  EEUEB1V102  1000            35               12.5         25         586                    0.18      10000         -                       -
  EEUEB1H2R2S 2.2             50               5            11         15                     0.15      5000          -                       -
  EEUEB1H3R3S 3.3             50               5            11         18                     0.15      5000          -                       -
  EEUEB1H4R7S 4.7             50               5            11         18                     0.15      5000          -                       -
  EEUEB1H100S 10              50               5            11         27                     0.15      5000          -                       -
  EEUEB1H220S 22              50               5            11         39                     0.15      5000          -                       -
  EEUEB1H470S 47              50               6.3          11.2       61                     0.15      5000          -                       -
  EEUEB1H101S 100             50               8            11.5       99                     0.15      5000          -                       -
  EEUEB1H221  220             50               10           16         234                    0.15      10000         -                       -
  EEUEB1H331  330             50               10           20         293                    0.15      10000         -                       -
  EEUEB1H471  470             50               12.5         20         370                    0.15      10000         -                       -
  EEUEB1J2R2S 2.2             63               5            11         16.5                   0.12      5000          -                       -
  EEUEB1J3R3S 3.3             63               5            11         20                     0.12      5000          -                       -
  EEUEB1J4R7S 4.7             63               5            11         23                     0.12      5000          -                       -
  EEUEB1J100S 10              63               5            11         30                     0.12      5000          -                       -
  EEUEB1J220S 22              63               6.3          11.2       40                     0.12      5000          -                       -
  EEUEB1J330S 33              63               6.3          11.2       50                     0.12      5000          -                       -
  EEUEB1J470  47              63               8            15         94                     0.12      10000         -                       -
  EEUEB1J470S 47              63               8            11.5       80                     0.12      5000          -                       -
  EEUEB1J101  100             63               8            15         180                    0.12      10000         -                       -
  EEUEB1J221  220             63               10           20         292                    0.12      10000         -                       -
  EEUEB1J331  330             63               12.5         20         381                    0.12      10000         -                       -
  EEUEB1J471  470             63               12.5         25         454                    0.12      10000         -                       -
  EEUEB2C220  22              160              10           20         -                      0.15      5000          470                     -
  EEUEB2C330  33              160              10           20         -                      0.15      5000          470                     -
  EEUEB2C470  47              160              12.5         20         -                      0.15      5000          600                     -
  EEUEB2C680  68              160              12.5         25         -                      0.15      5000          750                     -
  EEUEB2C680S 68              160              16           20         -                      0.15      5000          750                     -
  EEUEB2C101  100             160              16           25         -                      0.15      5000          1060                    -
  EEUEB2C101S 100             160              18           20         -                      0.15      5000          1060                    -
  EEUEB2C151  150             160              16           31.5       -                      0.15      5000          1280                    -
  EEUEB2C151S 150             160              18           25         -                      0.15      5000          1280                    -
  EEUEB2C221  220             160              16           31.5       -                      0.15      5000          1280                    -
  EEUEB2C221S 220             160              18           25         -                      0.15      5000          1280                    -
  EEUEB2C331  330             160              18           31.5       -                      0.15      5000          1690                    true
  EEUEB2D220  22              200              10           20         -                      0.15      5000          470                     -
  EEUEB2D330  33              200              12.5         20         -                      0.15      5000          600                     -
  EEUEB2D470  47              200              12.5         20         -                      0.15      5000          600                     -
  EEUEB2D680  68              200              12.5         25         -                      0.15      5000          750                     -
  EEUEB2D680S 68              200              16           20         -                      0.15      5000          750                     -
  EEUEB2D101  100             200              16           25         -                      0.15      5000          1060                    -
  EEUEB2D101S 100             200              18           20         -                      0.15      5000          1060                    -
  EEUEB2D151  150             200              16           31.5       -                      0.15      5000          1280                    -
  EEUEB2D151S 150             200              18           25         -                      0.15      5000          1280                    -
  EEUEB2D221  220             200              18           31.5       -                      0.15      5000          1690                    true
  EEUEB2E220  22              250              12.5         20         -                      0.15      5000          560                     -
  EEUEB2E330  33              250              12.5         20         -                      0.15      5000          560                     -
  EEUEB2E470  47              250              12.5         25         -                      0.15      5000          710                     -
  EEUEB2E470S 47              250              16           20         -                      0.15      5000          710                     -
  EEUEB2E680  68              250              16           25         -                      0.15      5000          990                     -
  EEUEB2E680S 68              250              18           20         -                      0.15      5000          990                     -
  EEUEB2E101  100             250              16           31.5       -                      0.15      5000          1200                    -
  EEUEB2E101S 100             250              18           25         -                      0.15      5000          1200                    -
  EEUEB2E151  150             250              18           31.5       -                      0.15      5000          1470                    true
  EEUEB2V100  10              350              10           20         -                      0.20      5000          270                     -
  EEUEB2V220  22              350              12.5         20         -                      0.20      5000          350                     -
  EEUEB2V330S 33              350              16           20         -                      0.20      5000          480                     -
  EEUEB2V470  47              350              16           25         -                      0.20      5000          640                     -
  EEUEB2V470S 47              350              18           20         -                      0.20      5000          640                     -
  EEUEB2V680  68              350              16           31.5       -                      0.20      5000          780                     -
  EEUEB2V680S 68              350              18           25         -                      0.20      5000          780                     -
  EEUEB2V101  100             350              18           31.5       -                      0.20      5000          970                     true
  EEUEB2G100  10              400              10           20         -                      0.24      5000          250                     -
  EEUEB2G220  22              400              12.5         25         -                      0.24      5000          410                     -
  EEUEB2G220S 22              400              16           20         -                      0.24      5000          410                     -
  EEUEB2G330  33              400              16           25         -                      0.24      5000          600                     -
  EEUEB2G330S 33              400              18           20         -                      0.24      5000          600                     -
  EEUEB2G470  47              400              16           31.5       -                      0.24      5000          730                     -
  EEUEB2G470S 47              400              18           25         -                      0.24      5000          730                     -
  EEUEB2W100  10              450              12.5         20         -                      0.24      5000          310                     -
  EEUEB2W220  22              450              16           25         -                      0.24      5000          560                     -
  EEUEB2W220S 22              450              18           20         -                      0.24      5000          560                     -
  EEUEB2W330  33              450              16           31.5       -                      0.24      5000          680                     -
  EEUEB2W330S 33              450              18           25         -                      0.24      5000          680                     -
  EEUEB2W470  47              450              18           31.5       -                      0.24      5000          850                     true

series: UBX
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 150 °C
  rated_life: 2000 h
  life_includes_ripple: true
  source: "Nichicon, UBX series data sheet, CAT.8100N"
rules:
  - {when: {rated_voltage: [16, 100]}, set: {min_temperature: -55 °C}}
  - {when: {rated_voltage: [160, 200]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: [350, 400]}, set: {min_temperature: -25 °C}}
  - {when: {diameter: 12.5}, set: {rated_life: 1000 h}}
  - {when: {rated_voltage: [16, 100]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}}}
  - {when: {rated_voltage: [160, 400]}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [16, 100], cv: [0, 999.9]}, set: {ripple_multipliers: {120 Hz: 0.50, 300 Hz: 0.64, 1 kHz: 0.83, 10 kHz: 1}}}
  - {when: {rated_voltage: [16, 100], cv: [1000, .inf]}, set: {ripple_multipliers: {120 Hz: 0.67, 300 Hz: 0.79, 1 kHz: 0.91, 10 kHz: 1}}}
  - {when: {rated_voltage: [160, 400], capacitance: [6.8, 33]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {rated_voltage: [160, 400], capacitance: [47, 100]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@100kHz] rated_ripple[mA@120Hz]
  UBX1C471MHL 470             16               12.5         20         0.16      225.6       600                     -
  UBX1C102MHL 1000            16               16           25         0.16      480         800                     -
  UBX1C222MHL 2200            16               18           35.5       0.18      1056        1200                    -
  UBX1C332MHL 3300            16               18           40         0.20      1584        1300                    -
  UBX1E221MHL 220             25               12.5         20         0.14      165         500                     -
  UBX1E331MHL 330             25               12.5         25         0.14      247.5       600                     -
  UBX1E471MHL 470             25               16           25         0.14      352.5       800                     -
  UBX1E102MHL 1000            25               16           30.5       0.14      750         1000                    -
  UBX1V221MHL 220             35               12.5         25         0.12      231         600                     -
  UBX1V331MHL 330             35               16           25         0.12      346.5       800                     -
  UBX1V471MHL 470             35               16           30.5       0.12      493.5       1000                    -
  UBX1V102MHL 1000            35               18           40         0.12      1050        1300                    -
  UBX1H331MHL 330             50               12.5         20         0.10      495         770                     -
  UBX1H471MHL 470             50               12.5         25         0.10      705         960                     -
  UBX1H561MHL 560             50               12.5         30.5       0.10      840         1080                    -
  UBX1H681MHL 680             50               16           25         0.10      1020        1190                    -
  UBX1H102MHL 1000            50               16           30.5       0.10      1500        1420                    -
  UBX1J221MHL 220             63               12.5         25         0.10      415.8       1040                    -
  UBX1J331MHL 330             63               12.5         30.5       0.10      623.7       1170                    -
  UBX1J471MHL 470             63               16           25         0.10      888.3       1280                    -
  UBX1J561MHL 560             63               16           30.5       0.10      1058.4      1520                    -
  UBX1J681MHL 680             63               16           35.5       0.10      1285.2      1520                    -
  UBX1K101MHL 100             80               12.5         20         0.08      240         820                     -
  UBX1K221MHL 220             80               16           25         0.08      528         1250                    -
  UBX1K331MHL 330             80               16           30.5       0.08      792         1480                    -
  UBX1K471MHL 470             80               18           30.5       0.08      1128        1530                    -
  UBX2A680MHL 68              100              12.5         20         0.08      204         760                     -
  UBX2A101MHL 100             100              12.5         25         0.08      300         950                     -
  UBX2A221MHL 220             100              16           30.5       0.08      660         1380                    -
  UBX2A331MHL 330             100              18           30.5       0.08      990         1430                    -
  UBX2C330MHL 33              160              12.5         20         0.20      311.2       -                       230
  UBX2C470MHL 47              160              12.5         20         0.20      400.8       -                       250
  UBX2C560MHL 56              160              12.5         25         0.20      458.4       -                       270
  UBX2C680MHL 68              160              16           20         0.20      535.2       -                       290
  UBX2C101MHL 100             160              16           25         0.20      740         -                       300
  UBX2D330MHL 33              200              12.5         20         0.20      364         -                       210
  UBX2D470MHL 47              200              12.5         25         0.20      476         -                       250
  UBX2D560MHL 56              200              16           20         0.20      548         -                       270
  UBX2D680MHL 68              200              16           25         0.20      644         -                       290
  UBX2V100MHL 10              350              12.5         20         0.24      240         -                       120
  UBX2V150MHL 15              350              12.5         25         0.24      310         -                       130
  UBX2G6R8MHL 6.8             400              12.5         20         0.24      208.8       -                       88
  UBX2G100MHL 10              400              12.5         25         0.24      260         -                       105
  UBX2G150MHL 15              400              12.5         25         0.24      340         -                       105

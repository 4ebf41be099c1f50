series: UVR
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Nichicon, UVR series data sheet, CAT.8100M"
rules:
  - {when: {rated_voltage: [6.3, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 450}, set: {min_temperature: -25 °C}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [33, 47]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [1000, 22000]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
  - {when: {rated_voltage: [160, 450], capacitance: [1, 220]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.60}}}
  - {when: {rated_voltage: [160, 450], capacitance: 330}, set: {ripple_multipliers: {50 Hz: 0.90, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UVR0J102MPD 1000            6.3              8            11.5       0.28      63          540
  UVR0J222MPD 2200            6.3              10           20         0.30      138.6       1000
  UVR0J332MPD 3300            6.3              10           20         0.32      207.9       1190
  UVR0J472MHD 4700            6.3              12.5         20         0.34      296.1       1550
  UVR0J682MHD 6800            6.3              12.5         25         0.38      428.4       1920
  UVR0J103MHD 10000           6.3              16           25         0.46      630         2350
  UVR0J153MHD 15000           6.3              16           35.5       0.56      945         2850
  UVR0J223MHD 22000           6.3              18           40         0.70      1386        3350
  UVR1A102MPD 1000            10               10           12.5       0.24      100         650
  UVR1A222MPD 2200            10               10           20         0.26      220         1100
  UVR1A332MHD 3300            10               12.5         20         0.28      330         1450
  UVR1A472MHD 4700            10               12.5         25         0.30      470         1800
  UVR1A682MHD 6800            10               16           25         0.34      680         2250
  UVR1A103MHD 10000           10               16           35.5       0.42      1000        2700
  UVR1A153MHD 15000           10               18           35.5       0.52      1500        3100
  UVR1C331MPD 330             16               8            11.5       0.20      52.8        370
  UVR1C471MPD 470             16               8            11.5       0.20      75.2        440
  UVR1C102MPD 1000            16               10           16         0.20      160         790
  UVR1C222MHD 2200            16               12.5         20         0.22      352         1300
  UVR1C332MHD 3300            16               12.5         25         0.24      528         1700
  UVR1C472MHD 4700            16               16           25         0.26      752         2100
  UVR1C682MHD 6800            16               16           35.5       0.30      1088        2650
  UVR1C103MHD 10000           16               18           35.5       0.38      1600        2950
  UVR1E221MPD 220             25               8            11.5       0.16      55          330
  UVR1E331MPD 330             25               10           12.5       0.16      82.5        440
  UVR1E471MPD 470             25               10           12.5       0.16      117.5       550
  UVR1E102MPD 1000            25               10           20         0.16      250         960
  UVR1E222MHD 2200            25               12.5         25         0.18      550         1550
  UVR1E332MHD 3300            25               16           25         0.20      825         1980
  UVR1E472MHD 4700            25               16           30.5       0.22      1175        2450
  UVR1E682MHD 6800            25               18           35.5       0.26      1700        2900
  UVR1V221MPD 220             35               10           12.5       0.14      77          385
  UVR1V331MPD 330             35               10           12.5       0.14      115.5       490
  UVR1V471MPD 470             35               10           16         0.14      164.5       650
  UVR1V102MHD 1000            35               12.5         20         0.14      350         1150
  UVR1V222MHD 2200            35               16           25         0.16      770         1800
  UVR1V332MHD 3300            35               16           35.5       0.18      1155        2280
  UVR1V472MHD 4700            35               18           35.5       0.20      1645        2700
  UVR1H101MPD 100             50               8            11.5       0.12      50          260
  UVR1H221MPD 220             50               10           12.5       0.12      110         430
  UVR1H331MPD 330             50               10           16         0.12      165         590
  UVR1H471MHD 470             50               12.5         20         0.12      235         760
  UVR1H102MHD 1000            50               12.5         25         0.12      500         1350
  UVR1H222MHD 2200            50               16           35.5       0.14      1100        2100
  UVR1H332MHD 3300            50               18           35.5       0.16      1650        2500
  UVR1J101MPD 100             63               10           12.5       0.10      63          300
  UVR1J221MPD 220             63               10           16         0.10      138.6       490
  UVR1J331MPD 330             63               10           20         0.10      207.9       710
  UVR1J471MHD 470             63               12.5         20         0.10      296.1       900
  UVR1J102MHD 1000            63               16           25         0.10      630         1300
  UVR1J222MHD 2200            63               18           35.5       0.12      1386        2300
  UVR2A330MPD 33              100              8            11.5       0.08      33          180
  UVR2A470MPD 47              100              10           12.5       0.08      47          230
  UVR2A101MPD 100             100              10           20         0.08      100         370
  UVR2A221MHD 220             100              12.5         25         0.08      220         620
  UVR2A331MHD 330             100              12.5         25         0.08      330         760
  UVR2A471MHD 470             100              16           25         0.08      470         1000
  UVR2A102MHD 1000            100              18           40         0.08      1000        1380
  UVR2C100MPD 10              160              8            11.5       0.20      164         80
  UVR2C220MPD 22              160              10           16         0.20      240.8       155
  UVR2C330MPD 33              160              10           20         0.20      311.2       205
  UVR2C470MHD 47              160              12.5         20         0.20      400.8       270
  UVR2C101MHD 100             160              12.5         25         0.20      740         430
  UVR2C221MHD 220             160              16           35.5       0.20      1508        800
  UVR2C331MHD 330             160              18           40         0.20      2212        940
  UVR2D4R7MPD 4.7             200              8            11.5       0.20      134         55
  UVR2D100MPD 10              200              10           12.5       0.20      180         95
  UVR2D220MPD 22              200              10           20         0.20      276         170
  UVR2D330MHD 33              200              12.5         20         0.20      364         230
  UVR2D470MHD 47              200              12.5         20         0.20      476         270
  UVR2D101MHD 100             200              16           30.5       0.20      900         530
  UVR2D221MHD 220             200              18           35.5       0.20      1860        810
  UVR2E3R3MPD 3.3             250              8            11.5       0.20      122.5       46
  UVR2E4R7MPD 4.7             250              8            11.5       0.20      147         55
  UVR2E100MPD 10              250              10           16         0.20      200         105
  UVR2E220MHD 22              250              12.5         20         0.20      320         190
  UVR2E330MHD 33              250              12.5         20         0.20      430         230
  UVR2E470MHD 47              250              12.5         25         0.20      570         300
  UVR2E101MHD 100             250              16           30.5       0.20      1100        520
  UVR2F2R2MPD 2.2             315              8            11.5       0.20      109.3       33
  UVR2F3R3MPD 3.3             315              10           12.5       0.20      141.58      55
  UVR2F4R7MPD 4.7             315              10           12.5       0.20      159.22      65
  UVR2F100MPD 10              315              10           20         0.20      226         115
  UVR2F220MHD 22              315              12.5         20         0.20      377.2       190
  UVR2F330MHD 33              315              16           25         0.20      515.8       275
  UVR2F470MHD 47              315              16           25         0.20      692.2       340
  UVR2F101MHD 100             315              18           35.5       0.20      1360        560
  UVR2V2R2MPD 2.2             350              8            11.5       0.25      117         38
  UVR2V3R3MPD 3.3             350              10           12.5       0.25      146.2       55
  UVR2V4R7MPD 4.7             350              10           12.5       0.25      165.8       65
  UVR2V100MPD 10              350              10           20         0.25      240         115
  UVR2V220MHD 22              350              12.5         25         0.25      408         200
  UVR2V330MHD 33              350              16           25         0.25      562         275
  UVR2V470MHD 47              350              16           35.5       0.25      758         380
  UVR2V101MHD 100             350              18           40         0.25      1500        590
  UVR2G010MPD 1               400              8            11.5       0.25      80          25
  UVR2G2R2MPD 2.2             400              10           12.5       0.25      128         45
  UVR2G3R3MPD 3.3             400              10           12.5       0.25      152.8       55
  UVR2G4R7MPD 4.7             400              10           16         0.25      175.2       70
  UVR2G100MHD 10              400              12.5         20         0.25      260         130
  UVR2G220MHD 22              400              16           25         0.25      452         240
  UVR2G330MHD 33              400              16           30.5       0.25      628         300
  UVR2G470MHD 47              400              16           35.5       0.25      852         370
  UVR2W010MPD 1               450              8            11.5       0.25      85          23
  UVR2W2R2MPD 2.2             450              10           12.5       0.25      139         35
  UVR2W3R3MPD 3.3             450              10           16         0.25      159.4       45
  UVR2W4R7MPD 4.7             450              10           20         0.25      184.6       55
  UVR2W100MHD 10              450              12.5         20         0.25      280         90
  UVR2W220MHD 22              450              16           25         0.25      496         165
  UVR2W330MHD 33              450              16           35.5       0.25      694         230
  UVR2W470MHD 47              450              18           40         0.25      946         300

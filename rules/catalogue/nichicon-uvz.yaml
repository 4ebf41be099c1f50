series: UVZ
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Nichicon, UVZ series data sheet, CAT.8100M"
rules:
  - {when: {rated_voltage: [6.3, 100]}, set: {min_temperature: -55 °C}}
  - {when: {rated_voltage: [160, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 450}, set: {min_temperature: -25 °C}}
  - {when: {diameter: 8}, set: {rated_life: 1000 h}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [33, 47]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [1000, 22000]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
  - {when: {rated_voltage: [160, 450], capacitance: [1, 220]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.60}}}
  - {when: {rated_voltage: [160, 450], capacitance: 330}, set: {ripple_multipliers: {50 Hz: 0.90, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UVZ0J102MPD 1000            6.3              8            11.5       0.28      63          390
  UVZ0J222MPD 2200            6.3              10           20         0.30      138.6       710
  UVZ0J332MPD 3300            6.3              10           20         0.32      207.9       840
  UVZ0J472MHD 4700            6.3              12.5         20         0.34      296.1       1090
  UVZ0J682MHD 6800            6.3              12.5         25         0.38      428.4       1350
  UVZ0J103MHD 10000           6.3              16           25         0.46      630         1650
  UVZ0J153MHD 15000           6.3              16           35.5       0.56      945         2010
  UVZ0J223MHD 22000           6.3              18           40         0.70      1386        2350
  UVZ1A102MPD 1000            10               10           12.5       0.24      100         460
  UVZ1A222MPD 2200            10               10           20         0.26      220         760
  UVZ1A332MHD 3300            10               12.5         20         0.28      330         1000
  UVZ1A472MHD 4700            10               12.5         25         0.30      470         1260
  UVZ1A682MHD 6800            10               16           25         0.34      680         1570
  UVZ1A103MHD 10000           10               16           35.5       0.42      1000        1890
  UVZ1A153MHD 15000           10               18           35.5       0.52      1500        2180
  UVZ1C331MPD 330             16               8            11.5       0.20      52.8        265
  UVZ1C471MPD 470             16               8            11.5       0.20      75.2        315
  UVZ1C102MPD 1000            16               10           16         0.20      160         560
  UVZ1C222MHD 2200            16               12.5         20         0.22      352         920
  UVZ1C332MHD 3300            16               12.5         25         0.24      528         1170
  UVZ1C472MHD 4700            16               16           25         0.26      752         1480
  UVZ1C682MHD 6800            16               16           35.5       0.30      1088        1780
  UVZ1C103MHD 10000           16               18           35.5       0.38      1600        2060
  UVZ1E221MPD 220             25               8            11.5       0.16      55          240
  UVZ1E331MPD 330             25               10           12.5       0.16      82.5        315
  UVZ1E471MPD 470             25               10           12.5       0.16      117.5       380
  UVZ1E102MPD 1000            25               10           20         0.16      250         680
  UVZ1E222MHD 2200            25               12.5         25         0.18      550         1090
  UVZ1E332MHD 3300            25               16           25         0.20      825         1400
  UVZ1E472MHD 4700            25               16           30.5       0.22      1175        1710
  UVZ1E682MHD 6800            25               18           35.5       0.26      1700        2040
  UVZ1V221MPD 220             35               10           12.5       0.14      77          275
  UVZ1V331MPD 330             35               10           12.5       0.14      115.5       350
  UVZ1V471MPD 470             35               10           16         0.14      164.5       460
  UVZ1V102MHD 1000            35               12.5         20         0.14      350         810
  UVZ1V222MHD 2200            35               16           25         0.16      770         1260
  UVZ1V332MHD 3300            35               16           35.5       0.18      1155        1610
  UVZ1V472MHD 4700            35               18           35.5       0.20      1645        1910
  UVZ1H101MPD 100             50               8            11.5       0.12      50          190
  UVZ1H221MPD 220             50               10           12.5       0.12      110         300
  UVZ1H331MPD 330             50               10           16         0.12      165         410
  UVZ1H471MHD 470             50               12.5         20         0.12      235         530
  UVZ1H102MHD 1000            50               12.5         25         0.12      500         950
  UVZ1H222MHD 2200            50               16           35.5       0.14      1100        1470
  UVZ1H332MHD 3300            50               18           35.5       0.16      1650        1770
  UVZ1J101MPD 100             63               10           12.5       0.10      63          215
  UVZ1J221MPD 220             63               10           16         0.10      138.6       335
  UVZ1J331MPD 330             63               10           20         0.10      207.9       510
  UVZ1J471MHD 470             63               12.5         20         0.10      296.1       640
  UVZ1J102MHD 1000            63               16           25         0.10      630         930
  UVZ1J222MHD 2200            63               18           35.5       0.12      1386        1650
  UVZ2A330MPD 33              100              8            11.5       0.08      33          130
  UVZ2A470MPD 47              100              10           12.5       0.08      47          165
  UVZ2A101MPD 100             100              10           20         0.08      100         265
  UVZ2A221MHD 220             100              12.5         25         0.08      220         440
  UVZ2A331MHD 330             100              12.5         25         0.08      330         540
  UVZ2A471MHD 470             100              16           25         0.08      470         715
  UVZ2A102MHD 1000            100              18           40         0.08      1000        985
  UVZ2C100MPD 10              160              8            11.5       0.20      164         41
  UVZ2C220MPD 22              160              10           16         0.20      240.8       100
  UVZ2C330MPD 33              160              10           20         0.20      311.2       145
  UVZ2C470MHD 47              160              12.5         20         0.20      400.8       195
  UVZ2C101MHD 100             160              12.5         25         0.20      740         215
  UVZ2C221MHD 220             160              16           35.5       0.20      1508        570
  UVZ2C331MHD 330             160              18           40         0.20      2212        750
  UVZ2D4R7MPD 4.7             200              8            11.5       0.20      134         39
  UVZ2D100MPD 10              200              10           12.5       0.20      180         65
  UVZ2D220MPD 22              200              10           20         0.20      276         120
  UVZ2D330MHD 33              200              12.5         20         0.20      364         160
  UVZ2D470MHD 47              200              12.5         20         0.20      476         195
  UVZ2D101MHD 100             200              16           30.5       0.20      900         375
  UVZ2D221MHD 220             200              18           35.5       0.20      1860        575
  UVZ2E3R3MPD 3.3             250              8            11.5       0.20      122.5       32
  UVZ2E4R7MPD 4.7             250              8            11.5       0.20      147         39
  UVZ2E100MPD 10              250              10           16         0.20      200         74
  UVZ2E220MHD 22              250              12.5         20         0.20      320         130
  UVZ2E330MHD 33              250              12.5         20         0.20      430         160
  UVZ2E470MHD 47              250              12.5         25         0.20      570         210
  UVZ2E101MHD 100             250              16           30.5       0.20      1100        365
  UVZ2F2R2MPD 2.2             315              8            11.5       0.20      109.3       26
  UVZ2F3R3MPD 3.3             315              10           12.5       0.20      141.58      38
  UVZ2F4R7MPD 4.7             315              10           12.5       0.20      159.22      45
  UVZ2F100MPD 10              315              10           20         0.20      226         80
  UVZ2F220MHD 22              315              12.5         20         0.20      377.2       115
  UVZ2F330MHD 33              315              16           25         0.20      515.8       195
  UVZ2F470MHD 47              315              16           25         0.20      692.2       230
  UVZ2F101MHD 100             315              18           35.5       0.20      1360        395
  UVZ2V2R2MPD 2.2             350              8            11.5       0.25      117         26
  UVZ2V3R3MPD 3.3             350              10           12.5       0.25      146.2       38
  UVZ2V4R7MPD 4.7             350              10           12.5       0.25      165.8       45
  UVZ2V100MPD 10              350              10           20         0.25      240         80
  UVZ2V220MHD 22              350              12.5         25         0.25      408         115
  UVZ2V330MHD 33              350              16           25         0.25      562         195
  UVZ2V470MHD 47              350              16           35.5       0.25      758         270
  UVZ2V101MHD 100             350              18           40         0.25      1500        420
  UVZ2G010MPD 1               400              8            11.5       0.25      80          17
  UVZ2G2R2MPD 2.2             400              10           12.5       0.25      128         30
  UVZ2G3R3MPD 3.3             400              10           12.5       0.25      152.8       38
  UVZ2G4R7MPD 4.7             400              10           16         0.25      175.2       50
  UVZ2G100MHD 10              400              12.5         20         0.25      260         90
  UVZ2G220MHD 22              400              16           25         0.25      452         165
  UVZ2G330MHD 33              400              16           30.5       0.25      628         215
  UVZ2G470MHD 47              400              16           35.5       0.25      852         270
  UVZ2W010MPD 1               450              8            11.5       0.25      85          13
  UVZ2W2R2MPD 2.2             450              10           12.5       0.25      139         23
  UVZ2W3R3MPD 3.3             450              10           16         0.25      159.4       31
  UVZ2W4R7MPD 4.7             450              10           20         0.25      184.6       40
  UVZ2W100MHD 10              450              12.5         20         0.25      280         65
  UVZ2W220MHD 22              450              16           25         0.25      496         115
  UVZ2W330MHD 33              450              16           35.5       0.25      694         165
  UVZ2W470MHD 47              450              18           40         0.25      946         185

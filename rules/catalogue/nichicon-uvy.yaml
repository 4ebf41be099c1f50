series: UVY
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Nichicon, UVY series data sheet, CAT.8100M"
rules:
  - {when: {rated_voltage: [6.3, 100]}, set: {min_temperature: -55 °C}}
  - {when: {rated_voltage: [160, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 450}, set: {min_temperature: -25 °C}}
  - {when: {diameter: 8}, set: {rated_life: 1000 h}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [33, 68]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {rated_voltage: [6.3, 100], capacitance: [1000, 22000]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
  - {when: {rated_voltage: [160, 450], capacitance: [2.2, 220]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.60}}}
  - {when: {rated_voltage: [160, 450], capacitance: [330, 470]}, set: {ripple_multipliers: {50 Hz: 0.90, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UVY0J102MPD 1000            6.3              8            11.5       0.28      63          390
  UVY0J222MPD 2200            6.3              10           16         0.30      138.6       635
  UVY0J332MPD 3300            6.3              10           20         0.32      207.9       840
  UVY0J472MHD 4700            6.3              12.5         20         0.34      296.1       1090
  UVY0J682MHD 6800            6.3              12.5         25         0.38      428.4       1350
  UVY0J103MHD 10000           6.3              16           25         0.46      630         1650
  UVY0J153MHD 15000           6.3              16           30.5       0.56      945         1820
  UVY0J223MHD 22000           6.3              18           35.5       0.70      1386        2280
  UVY1A102MPD 1000            10               10           12.5       0.24      100         460
  UVY1A222MPD 2200            10               10           16         0.26      220         705
  UVY1A332MHD 3300            10               12.5         20         0.28      330         1000
  UVY1A472MHD 4700            10               12.5         25         0.30      470         1260
  UVY1A682MHD 6800            10               16           25         0.34      680         1570
  UVY1A103MHD 10000           10               16           30.5       0.42      1000        1820
  UVY1A153MHD 15000           10               16           35.5       0.52      1500        2050
  UVY1A223MHD 22000           10               18           40         0.66      2200        2420
  UVY1C471MPD 470             16               8            11.5       0.20      75.2        315
  UVY1C102MPD 1000            16               10           12.5       0.20      160         500
  UVY1C222MPD 2200            16               10           20         0.22      352         710
  UVY1C332MHD 3300            16               12.5         25         0.24      528         1170
  UVY1C472MHD 4700            16               16           25         0.26      752         1500
  UVY1C682MHD 6800            16               16           25         0.30      1088        1600
  UVY1C103MHD 10000           16               16           35.5       0.38      1600        1930
  UVY1C153MHD 15000           16               18           40         0.48      2400        2210
  UVY1E331MPD 330             25               8            11.5       0.16      82.5        275
  UVY1E471MPD 470             25               10           12.5       0.16      117.5       380
  UVY1E102MPD 1000            25               10           16         0.16      250         610
  UVY1E222MHD 2200            25               12.5         25         0.18      550         1090
  UVY1E332MHD 3300            25               16           25         0.20      825         1400
  UVY1E472MHD 4700            25               16           25         0.22      1175        1570
  UVY1E682MHD 6800            25               16           35.5       0.26      1700        1850
  UVY1E103MHD 10000           25               18           40         0.34      2500        2000
  UVY1V221MPD 220             35               8            11.5       0.14      77          250
  UVY1V331MPD 330             35               10           12.5       0.14      115.5       350
  UVY1V471MPD 470             35               10           16         0.14      164.5       460
  UVY1V102MHD 1000            35               12.5         20         0.14      350         810
  UVY1V222MHD 2200            35               16           25         0.16      770         1260
  UVY1V332MHD 3300            35               16           30.5       0.18      1155        1500
  UVY1V472MHD 4700            35               16           35.5       0.20      1645        1780
  UVY1V682MHD 6800            35               18           40         0.24      2380        2000
  UVY1H101MPD 100             50               8            11.5       0.12      50          190
  UVY1H221MPD 220             50               10           12.5       0.12      110         300
  UVY1H331MPD 330             50               10           16         0.12      165         410
  UVY1H471MPD 470             50               10           20         0.12      235         540
  UVY1H102MHD 1000            50               12.5         25         0.12      500         950
  UVY1H222MHD 2200            50               16           30.5       0.14      1100        1410
  UVY1H332MHD 3300            50               18           35.5       0.16      1650        1770
  UVY1J680MPD 68              63               8            11.5       0.10      42.84       155
  UVY1J101MPD 100             63               8            11.5       0.10      63          200
  UVY1J221MPD 220             63               10           16         0.10      138.6       335
  UVY1J331MPD 330             63               10           20         0.10      207.9       510
  UVY1J471MHD 470             63               12.5         20         0.10      296.1       640
  UVY1J102MHD 1000            63               16           25         0.10      630         930
  UVY1J222MHD 2200            63               18           35.5       0.12      1386        1650
  UVY2A330MPD 33              100              8            11.5       0.08      33          130
  UVY2A470MPD 47              100              8            11.5       0.08      47          140
  UVY2A680MPD 68              100              10           12.5       0.08      68          190
  UVY2A101MPD 100             100              10           16         0.08      100         240
  UVY2A221MHD 220             100              12.5         20         0.08      220         390
  UVY2A331MHD 330             100              12.5         25         0.08      330         540
  UVY2A471MHD 470             100              16           25         0.08      470         715
  UVY2A102MHD 1000            100              18           35.5       0.08      1000        960
  UVY2C100MPD 10              160              8            11.5       0.20      164         41
  UVY2C220MPD 22              160              10           12.5       0.20      240.8       92
  UVY2C330MPD 33              160              10           16         0.20      311.2       125
  UVY2C470MPD 47              160              10           20         0.20      400.8       150
  UVY2C680MHD 68              160              12.5         20         0.20      535.2       250
  UVY2C101MHD 100             160              12.5         25         0.20      740         310
  UVY2C221MHD 220             160              16           30.5       0.20      1508        410
  UVY2C331MHD 330             160              18           35.5       0.20      2212        570
  UVY2C471MHD 470             160              18           40         0.20      3108        855
  UVY2D100MPD 10              200              8            11.5       0.20      180         57
  UVY2D220MPD 22              200              10           16         0.20      276         105
  UVY2D330MPD 33              200              10           20         0.20      364         140
  UVY2D470MHD 47              200              12.5         20         0.20      476         195
  UVY2D680MHD 68              200              12.5         25         0.20      644         250
  UVY2D101MHD 100             200              16           25         0.20      900         320
  UVY2D221MHD 220             200              16           35.5       0.20      1860        500
  UVY2D331MHD 330             200              18           40         0.20      2740        675
  UVY2E100MPD 10              250              10           12.5       0.20      200         71
  UVY2E220MPD 22              250              10           20         0.20      320         105
  UVY2E330MPD 33              250              10           20         0.20      430         140
  UVY2E470MHD 47              250              12.5         20         0.20      570         190
  UVY2E680MHD 68              250              16           25         0.20      780         270
  UVY2E101MHD 100             250              16           25         0.20      1100        310
  UVY2E221MHD 220             250              18           35.5       0.20      2300        485
  UVY2V3R3MPD 3.3             350              8            11.5       0.25      146.2       30
  UVY2V4R7MPD 4.7             350              8            11.5       0.25      165.8       39
  UVY2V100MPD 10              350              10           12.5       0.25      240         64
  UVY2V220MHD 22              350              12.5         20         0.25      408         105
  UVY2V330MHD 33              350              12.5         25         0.25      562         170
  UVY2V470MHD 47              350              16           25         0.25      758         210
  UVY2V680MHD 68              350              16           25         0.25      1052        285
  UVY2V101MHD 100             350              18           35.5       0.25      1500        370
  UVY2G2R2MPD 2.2             400              8            11.5       0.25      128         27
  UVY2G3R3MPD 3.3             400              8            11.5       0.25      152.8       34
  UVY2G4R7MPD 4.7             400              10           12.5       0.25      175.2       42
  UVY2G100MPD 10              400              10           16         0.25      260         64
  UVY2G220MHD 22              400              12.5         25         0.25      452         140
  UVY2G330MHD 33              400              16           25         0.25      628         170
  UVY2G470MHD 47              400              16           25         0.25      852         200
  UVY2G680MHD 68              400              16           30.5       0.25      1188        240
  UVY2G101MHD 100             400              18           35.5       0.25      1700        310
  UVY2W2R2MPD 2.2             450              8            11.5       0.25      139         20
  UVY2W3R3MPD 3.3             450              10           12.5       0.25      159.4       28
  UVY2W4R7MPD 4.7             450              10           12.5       0.25      184.6       32
  UVY2W100MPD 10              450              10           20         0.25      280         56
  UVY2W220MHD 22              450              12.5         25         0.25      496         100
  UVY2W330MHD 33              450              16           25         0.25      694         125
  UVY2W470MHD 47              450              16           30.5       0.25      946         155
  UVY2W680MHD 68              450              18           35.5       0.25      1324        185
  UVY2W101MHD 100             450              18           40         0.25      1900        200

series: UFW
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Nichicon, UFW series data sheet, CAT.8100N"
rules:
  - {when: {capacitance: [33, 47]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 10000]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UFW1C331MPD 330             16               8            11.5       0.20      52.8        360
  UFW1C471MPD 470             16               8            11.5       0.20      75.2        420
  UFW1C102MPD 1000            16               10           16         0.20      160         770
  UFW1C222MHD 2200            16               12.5         20         0.22      352         1250
  UFW1C332MHD 3300            16               12.5         25         0.24      528         1700
  UFW1C472MHD 4700            16               16           25         0.26      752         2100
  UFW1C682MHD 6800            16               16           35.5       0.30      1088        2500
  UFW1C103MHD 10000           16               18           35.5       0.38      1600        2640
  UFW1E221MPD 220             25               8            11.5       0.16      55          320
  UFW1E331MPD 330             25               10           12.5       0.16      82.5        420
  UFW1E471MPD 470             25               10           12.5       0.16      117.5       530
  UFW1E102MPD 1000            25               10           20         0.16      250         950
  UFW1E222MHD 2200            25               12.5         25         0.18      550         1550
  UFW1E332MHD 3300            25               16           25         0.20      825         1950
  UFW1E472MHD 4700            25               16           30.5       0.22      1175        2360
  UFW1E682MHD 6800            25               18           35.5       0.26      1700        2590
  UFW1V221MPD 220             35               10           12.5       0.14      77          370
  UFW1V331MPD 330             35               10           12.5       0.14      115.5       470
  UFW1V471MPD 470             35               10           16         0.14      164.5       630
  UFW1V102MHD 1000            35               12.5         20         0.14      350         1100
  UFW1V222MHD 2200            35               16           25         0.16      770         1800
  UFW1V332MHD 3300            35               16           35.5       0.18      1155        2220
  UFW1V472MHD 4700            35               18           35.5       0.20      1645        2490
  UFW1H101MPD 100             50               8            11.5       0.12      50          250
  UFW1H221MPD 220             50               10           12.5       0.12      110         410
  UFW1H331MPD 330             50               10           16         0.12      165         570
  UFW1H471MHD 470             50               12.5         20         0.12      235         760
  UFW1H102MHD 1000            50               12.5         25         0.12      500         1300
  UFW1H222MHD 2200            50               16           35.5       0.14      1100        2090
  UFW1H332MHD 3300            50               18           35.5       0.16      1650        2360
  UFW1J101MPD 100             63               10           12.5       0.10      63          300
  UFW1J221MPD 220             63               10           16         0.10      138.6       470
  UFW1J331MPD 330             63               10           20         0.10      207.9       650
  UFW1J471MHD 470             63               12.5         20         0.10      296.1       880
  UFW1J102MHD 1000            63               16           25         0.10      630         1300
  UFW1J222MHD 2200            63               18           35.5       0.12      1386        2200
  UFW2A330MPD 33              100              8            11.5       0.08      33          160
  UFW2A470MPD 47              100              10           12.5       0.08      47          210
  UFW2A101MPD 100             100              10           20         0.08      100         350
  UFW2A221MHD 220             100              12.5         25         0.08      220         600
  UFW2A331MHD 330             100              12.5         25         0.08      330         750
  UFW2A471MHD 470             100              16           25         0.08      470         1000
  UFW2A102MHD 1000            100              18           40         0.08      1000        1370

series: UKA
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Nichicon, UKA series data sheet, CAT.8100M"
rules:
  - {when: {capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 22000]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UKA0J471MPD 470             6.3              8            11.5       0.30      29.61       270
  UKA0J102MPD 1000            6.3              10           12.5       0.30      63          420
  UKA0J222MPD 2200            6.3              10           20         0.32      138.6       710
  UKA0J332MHD 3300            6.3              12.5         20         0.34      207.9       910
  UKA0J472MHD 4700            6.3              12.5         25         0.36      296.1       1120
  UKA0J682MHD 6800            6.3              12.5         35.5       0.40      428.4       1360
  UKA0J103MHD 10000           6.3              12.5         40         0.48      630         1650
  UKA0J153MHD 15000           6.3              16           35.5       0.58      945         2010
  UKA0J223MHD 22000           6.3              18           40         0.72      1386        2350
  UKA1A331MPD 330             10               8            11.5       0.26      33          240
  UKA1A471MPD 470             10               8            11.5       0.26      47          280
  UKA1A102MPD 1000            10               10           16         0.26      100         500
  UKA1A222MHD 2200            10               12.5         20         0.28      220         810
  UKA1A332MHD 3300            10               12.5         25         0.30      330         1050
  UKA1A472MHD 4700            10               12.5         35.5       0.32      470         1300
  UKA1A682MHD 6800            10               12.5         40         0.36      680         1570
  UKA1A103MHD 10000           10               16           35.5       0.44      1000        1890
  UKA1A153MHD 15000           10               18           40         0.54      1500        2400
  UKA1C331MPD 330             16               8            11.5       0.22      52.8        265
  UKA1C471MPD 470             16               8            11.5       0.22      75.2        315
  UKA1C102MPD 1000            16               10           16         0.22      160         560
  UKA1C222MHD 2200            16               12.5         20         0.24      352         920
  UKA1C332MHD 3300            16               12.5         30.5       0.26      528         1270
  UKA1C472MHD 4700            16               12.5         35.5       0.28      752         1480
  UKA1C682MHD 6800            16               16           30.5       0.32      1088        1780
  UKA1C103MHD 10000           16               18           35.5       0.40      1600        2060
  UKA1E221MPD 220             25               8            11.5       0.18      55          240
  UKA1E331MPD 330             25               8            11.5       0.18      82.5        290
  UKA1E471MPD 470             25               10           12.5       0.18      117.5       380
  UKA1E102MPD 1000            25               10           20         0.18      250         680
  UKA1E222MHD 2200            25               12.5         30.5       0.20      550         1200
  UKA1E332MHD 3300            25               12.5         35.5       0.22      825         1400
  UKA1E472MHD 4700            25               16           30.5       0.24      1175        1710
  UKA1E682MHD 6800            25               18           35.5       0.28      1700        2040
  UKA1V221MPD 220             35               8            11.5       0.16      77          260
  UKA1V331MPD 330             35               10           12.5       0.16      115.5       350
  UKA1V471MPD 470             35               10           16         0.16      164.5       460
  UKA1V102MHD 1000            35               12.5         25         0.16      350         860
  UKA1V222MHD 2200            35               12.5         40         0.18      770         1260
  UKA1V332MHD 3300            35               16           35.5       0.20      1155        1610
  UKA1V472MHD 4700            35               18           35.5       0.22      1645        1910
  UKA1H101MPD 100             50               8            11.5       0.14      50          190
  UKA1H221MPD 220             50               10           12.5       0.14      110         300
  UKA1H331MPD 330             50               10           16         0.14      165         410
  UKA1H471MHD 470             50               12.5         20         0.14      235         530
  UKA1H102MHD 1000            50               12.5         30.5       0.14      500         1040
  UKA1H222MHD 2200            50               16           35.5       0.16      1100        1470
  UKA1H332MHD 3300            50               18           35.5       0.18      1650        1770

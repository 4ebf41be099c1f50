series: UKT
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 1000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Nichicon, UKT series data sheet, CAT.8100N"
rules:
  - {when: {capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 10000]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UKT1C331MPD 330             16               8            11.5       0.22      52.8        265
  UKT1C471MPD 470             16               8            11.5       0.22      75.2        315
  UKT1C102MPD 1000            16               10           16         0.22      160         560
  UKT1C222MHD 2200            16               12.5         20         0.24      352         920
  UKT1C332MHD 3300            16               12.5         30.5       0.26      528         1270
  UKT1C472MHD 4700            16               12.5         35.5       0.28      752         1480
  UKT1C682MHD 6800            16               16           30.5       0.32      1088        1780
  UKT1C103MHD 10000           16               18           35.5       0.40      1600        2060
  UKT1E221MPD 220             25               8            11.5       0.18      55          240
  UKT1E331MPD 330             25               8            11.5       0.18      82.5        290
  UKT1E471MPD 470             25               10           12.5       0.18      117.5       380
  UKT1E102MPD 1000            25               10           20         0.18      250         680
  UKT1E222MHD 2200            25               12.5         30.5       0.20      550         1200
  UKT1E332MHD 3300            25               12.5         35.5       0.22      825         1400
  UKT1E472MHD 4700            25               16           30.5       0.24      1175        1710
  UKT1E682MHD 6800            25               18           35.5       0.28      1700        2040
  UKT1V221MPD 220             35               8            11.5       0.16      77          260
  UKT1V331MPD 330             35               10           12.5       0.16      115.5       350
  UKT1V471MPD 470             35               10           16         0.16      164.5       460
  UKT1V102MHD 1000            35               12.5         25         0.16      350         860
  UKT1V222MHD 2200            35               12.5         40         0.18      770         1260
  UKT1V332MHD 3300            35               16           35.5       0.20      1155        1610
  UKT1V472MHD 4700            35               18           35.5       0.22      1645        1910
  UKT1H101MPD 100             50               8            11.5       0.14      50          190
  UKT1H221MPD 220             50               10           12.5       0.14      110         300
  UKT1H331MPD 330             50               10           16         0.14      165         410
  UKT1H471MHD 470             50               12.5         20         0.14      235         530
  UKT1H102MHD 1000            50               12.5         30.5       0.14      500         1040
  UKT1H222MHD 2200            50               16           35.5       0.16      1100        1470
  UKT1H332MHD 3300            50               18           35.5       0.18      1650        1770

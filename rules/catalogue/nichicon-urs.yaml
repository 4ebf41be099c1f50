series: URS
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
  source: "Nichicon, URS series data sheet, CAT.8100N"
rules:
  - {when: {capacitance: 47}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 6800]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  URS1C102MHD 1000            16               12.5         12.5       0.20      160         720
  URS1C222MHD 2200            16               16           15         0.22      352         1160
  URS1C332MHD 3300            16               18           15         0.24      528         1460
  URS1C472MHD 4700            16               18           20         0.26      752         1770
  URS1C682MHD 6800            16               18           25         0.30      1088        2170
  URS1E471MPD 470             25               10           12.5       0.16      117.5       530
  URS1E102MHD 1000            25               12.5         15         0.16      250         830
  URS1E222MHD 2200            25               18           15         0.18      550         1360
  URS1E332MHD 3300            25               18           20         0.20      825         1720
  URS1E472MHD 4700            25               18           25         0.22      1175        2050
  URS1V331MPD 330             35               10           12.5       0.14      115.5       480
  URS1V471MHD 470             35               12.5         12.5       0.14      164.5       590
  URS1V102MHD 1000            35               16           15         0.14      350         1010
  URS1V222MHD 2200            35               18           20         0.16      770         1560
  URS1H221MPD 220             50               10           12.5       0.12      110         420
  URS1H331MHD 330             50               12.5         12.5       0.12      165         530
  URS1H471MHD 470             50               16           15         0.12      235         750
  URS1H102MHD 1000            50               18           20         0.12      500         1160
  URS1J221MHD 220             63               12.5         12.5       0.10      138.6       490
  URS1J331MHD 330             63               12.5         15         0.10      207.9       710
  URS1J471MHD 470             63               16           15         0.10      296.1       900
  URS2A470MPD 47              100              10           12.5       0.08      47          230
  URS2A101MHD 100             100              12.5         15         0.08      100         370
  URS2A221MHD 220             100              16           15         0.08      220         620
  URS2A331MHD 330             100              18           15         0.08      330         760

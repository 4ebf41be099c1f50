series: URZ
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
  source: "Nichicon, URZ series data sheet, CAT.8100N"
rules:
  - {when: {capacitance: 47}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 6800]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  URZ1C102MHD 1000            16               12.5         12.5       0.20      160         520
  URZ1C222MHD 2200            16               16           15         0.22      352         830
  URZ1C332MHD 3300            16               18           15         0.24      528         1050
  URZ1C472MHD 4700            16               18           20         0.26      752         1260
  URZ1C682MHD 6800            16               18           25         0.30      1088        1560
  URZ1E471MPD 470             25               10           12.5       0.16      117.5       370
  URZ1E102MHD 1000            25               12.5         15         0.16      250         590
  URZ1E222MHD 2200            25               18           15         0.18      550         970
  URZ1E332MHD 3300            25               18           20         0.20      825         1220
  URZ1E472MHD 4700            25               18           25         0.22      1175        1470
  URZ1V331MPD 330             35               10           12.5       0.14      115.5       340
  URZ1V471MHD 470             35               12.5         12.5       0.14      164.5       420
  URZ1V102MHD 1000            35               16           15         0.14      350         720
  URZ1V222MHD 2200            35               18           20         0.16      770         1110
  URZ1H221MPD 220             50               10           12.5       0.12      110         290
  URZ1H331MHD 330             50               12.5         12.5       0.12      165         370
  URZ1H471MHD 470             50               16           15         0.12      235         540
  URZ1H102MHD 1000            50               18           20         0.12      500         830
  URZ1J221MHD 220             63               12.5         12.5       0.10      138.6       335
  URZ1J331MHD 330             63               12.5         15         0.10      207.9       510
  URZ1J471MHD 470             63               16           15         0.10      296.1       640
  URZ2A470MPD 47              100              10           12.5       0.08      47          165
  URZ2A101MHD 100             100              12.5         15         0.08      100         265
  URZ2A221MHD 220             100              16           15         0.08      220         440
  URZ2A331MHD 330             100              18           15         0.08      330         540

# Under 10 kHz the multipliers are a graph, which is not read.
series: UPV
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 5000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  ripple_multipliers: {10 kHz: 1, 200 kHz: 1}
  source: "Nichicon, UPV series data sheet, CAT.8100N"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] impedance[Ω@100kHz] rated_ripple[mA@100kHz]
  UPV1C151MGD 150             16               8            11.5       0.16      72          0.39                375
  UPV1C181MGD 180             16               8            11.5       0.16      86.4        0.34                405
  UPV1C221MGD 220             16               8            11.5       0.16      105.6       0.27                460
  UPV1E101MGD 100             25               8            11.5       0.14      75          0.41                370
  UPV1E121MGD 120             25               8            11.5       0.14      90          0.34                405
  UPV1E151MGD 150             25               8            11.5       0.14      112.5       0.27                460
  UPV1V680MGD 68              35               8            11.5       0.12      71.4        0.41                370
  UPV1V820MGD 82              35               8            11.5       0.12      86.1        0.32                415
  UPV1V101MGD 100             35               8            11.5       0.12      105         0.27                460
  UPV1H470MGD 47              50               8            11.5       0.10      70.5        0.42                330
  UPV1H560MGD 56              50               8            11.5       0.10      84          0.35                360
  UPV1H680MGD 68              50               8            11.5       0.10      102         0.28                410

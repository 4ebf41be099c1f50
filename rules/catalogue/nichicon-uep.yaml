series: UEP
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 1000 h
  life_includes_ripple: false
  bipolar: true
  source: "Nichicon, UEP series data sheet, CAT.8100M"
rules:
  - {when: {rated_voltage: [6.3, 16]}, set: {end_of_life: {capacitance: ±25 %, tan_delta: 1.5, leakage: 1}}}
  - {when: {rated_voltage: [25, 100]}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 1.5, leakage: 1}}}
  - {when: {capacitance: [10, 47]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 6800]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UEP0J221MPD 220             6.3              8            11.5       0.24      41.58       150
  UEP0J331MPD 330             6.3              8            11.5       0.24      62.37       185
  UEP0J471MPD 470             6.3              10           12.5       0.24      88.83       260
  UEP0J102MPD 1000            6.3              10           20         0.24      189         460
  UEP0J222MHD 2200            6.3              12.5         25         0.26      415.8       820
  UEP0J332MHD 3300            6.3              16           25         0.28      623.7       1110
  UEP0J472MHD 4700            6.3              16           30.5       0.30      888.3       1430
  UEP0J682MHD 6800            6.3              18           35.5       0.34      1285.2      1830
  UEP1A221MPD 220             10               8            11.5       0.24      66          150
  UEP1A331MPD 330             10               10           16         0.24      99          240
  UEP1A471MPD 470             10               10           16         0.24      141         290
  UEP1A102MHD 1000            10               12.5         20         0.24      300         510
  UEP1A222MHD 2200            10               16           25         0.26      660         910
  UEP1A332MHD 3300            10               16           30.5       0.28      990         1200
  UEP1A472MHD 4700            10               18           35.5       0.30      1410        1520
  UEP1C101MPD 100             16               8            11.5       0.20      48          110
  UEP1C221MPD 220             16               10           12.5       0.20      105.6       195
  UEP1C331MPD 330             16               10           16         0.20      158.4       265
  UEP1C471MPD 470             16               10           20         0.20      225.6       345
  UEP1C102MHD 1000            16               12.5         25         0.20      480         605
  UEP1C222MHD 2200            16               16           30.5       0.22      1056        1070
  UEP1C332MHD 3300            16               18           35.5       0.24      1584        1400
  UEP1E101MPD 100             25               8            11.5       0.20      75          110
  UEP1E221MPD 220             25               10           16         0.20      165         215
  UEP1E331MHD 330             25               12.5         20         0.20      247.5       320
  UEP1E471MHD 470             25               12.5         20         0.20      352.5       380
  UEP1E102MHD 1000            25               16           25         0.20      750         670
  UEP1E222MHD 2200            25               18           35.5       0.22      1650        1140
  UEP1V330MPD 33              35               8            11.5       0.16      34.65       72
  UEP1V470MPD 47              35               8            11.5       0.16      49.35       86
  UEP1V101MPD 100             35               10           16         0.16      105         160
  UEP1V221MHD 220             35               12.5         20         0.16      231         290
  UEP1V331MHD 330             35               12.5         20         0.16      346.5       350
  UEP1V471MHD 470             35               12.5         25         0.16      493.5       465
  UEP1V102MHD 1000            35               16           30.5       0.16      1050        805
  UEP1H220MPD 22              50               8            11.5       0.14      33          63
  UEP1H330MPD 33              50               8            11.5       0.14      49.5        77
  UEP1H470MPD 47              50               10           12.5       0.14      70.5        105
  UEP1H101MPD 100             50               10           20         0.14      150         190
  UEP1H221MHD 220             50               12.5         25         0.14      330         340
  UEP1H331MHD 330             50               16           25         0.14      495         460
  UEP1H471MHD 470             50               16           30.5       0.14      705         590
  UEP1J220MPD 22              63               8            11.5       0.12      41.58       68
  UEP1J330MPD 33              63               10           12.5       0.12      62.37       98
  UEP1J470MPD 47              63               10           16         0.12      88.83       130
  UEP1J101MHD 100             63               12.5         20         0.12      189         225
  UEP1J221MHD 220             63               16           25         0.12      415.8       405
  UEP1J331MHD 330             63               16           30.5       0.12      623.7       535
  UEP1J471MHD 470             63               18           35.5       0.12      888.3       680
  UEP2A100MPD 10              100              8            11.5       0.10      30          50
  UEP2A220MPD 22              100              10           16         0.10      66          97
  UEP2A330MHD 33              100              12.5         20         0.10      99          140
  UEP2A470MHD 47              100              12.5         20         0.10      141         170
  UEP2A101MHD 100             100              16           25         0.10      300         300
  UEP2A221MHD 220             100              18           35.5       0.10      660         510

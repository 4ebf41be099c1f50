series: UVP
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
  bipolar: true
  source: "Nichicon, UVP series data sheet, CAT.8100M"
rules:
  - {when: {capacitance: [10, 47]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {capacitance: [100, 470]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 6800]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UVP0J221MPD 220             6.3              8            11.5       0.26      41.58       215
  UVP0J331MPD 330             6.3              8            11.5       0.26      62.37       265
  UVP0J471MPD 470             6.3              10           12.5       0.26      88.83       370
  UVP0J102MPD 1000            6.3              10           20         0.26      189         650
  UVP0J222MHD 2200            6.3              12.5         25         0.28      415.8       1160
  UVP0J332MHD 3300            6.3              16           25         0.30      623.7       1570
  UVP0J472MHD 4700            6.3              16           30.5       0.32      888.3       2020
  UVP0J682MHD 6800            6.3              18           35.5       0.36      1285.2      2600
  UVP1A221MPD 220             10               8            11.5       0.24      66          215
  UVP1A331MPD 330             10               10           16         0.24      99          345
  UVP1A471MPD 470             10               10           16         0.24      141         410
  UVP1A102MHD 1000            10               12.5         20         0.24      300         720
  UVP1A222MHD 2200            10               16           25         0.26      660         1280
  UVP1A332MHD 3300            10               16           30.5       0.28      990         1690
  UVP1A472MHD 4700            10               18           35.5       0.30      1410        2160
  UVP1C101MPD 100             16               8            11.5       0.22      48          160
  UVP1C221MPD 220             16               10           12.5       0.22      105.6       275
  UVP1C331MPD 330             16               10           16         0.22      158.4       375
  UVP1C471MPD 470             16               10           20         0.22      225.6       485
  UVP1C102MHD 1000            16               12.5         25         0.22      480         855
  UVP1C222MHD 2200            16               16           30.5       0.24      1056        1510
  UVP1C332MHD 3300            16               18           35.5       0.26      1584        1980
  UVP1E101MPD 100             25               8            11.5       0.20      75          160
  UVP1E221MPD 220             25               10           16         0.20      165         305
  UVP1E331MHD 330             25               12.5         20         0.20      247.5       450
  UVP1E471MHD 470             25               12.5         20         0.20      352.5       540
  UVP1E102MHD 1000            25               16           25         0.20      750         950
  UVP1E222MHD 2200            25               18           35.5       0.22      1650        1620
  UVP1V330MPD 33              35               8            11.5       0.16      34.65       100
  UVP1V470MPD 47              35               8            11.5       0.16      49.35       120
  UVP1V101MPD 100             35               10           16         0.16      105         230
  UVP1V221MHD 220             35               12.5         20         0.16      231         410
  UVP1V331MHD 330             35               12.5         20         0.16      346.5       505
  UVP1V471MHD 470             35               12.5         25         0.16      493.5       655
  UVP1V102MHD 1000            35               16           30.5       0.16      1050        1140
  UVP1H220MPD 22              50               8            11.5       0.14      33          89
  UVP1H330MPD 33              50               8            11.5       0.14      49.5        105
  UVP1H470MPD 47              50               10           12.5       0.14      70.5        150
  UVP1H101MPD 100             50               10           20         0.14      150         265
  UVP1H221MHD 220             50               12.5         25         0.14      330         480
  UVP1H331MHD 330             50               16           25         0.14      495         650
  UVP1H471MHD 470             50               16           30.5       0.14      705         835
  UVP1J220MPD 22              63               8            11.5       0.12      41.58       95
  UVP1J330MPD 33              63               10           12.5       0.12      62.37       135
  UVP1J470MPD 47              63               10           16         0.12      88.83       180
  UVP1J101MHD 100             63               12.5         20         0.12      189         320
  UVP1J221MHD 220             63               16           25         0.12      415.8       575
  UVP1J331MHD 330             63               16           30.5       0.12      623.7       655
  UVP1J471MHD 470             63               18           35.5       0.12      888.3       965
  UVP2A100MPD 10              100              8            11.5       0.10      30          71
  UVP2A220MPD 22              100              10           16         0.10      66          135
  UVP2A330MHD 33              100              12.5         20         0.10      99          220
  UVP2A470MHD 47              100              12.5         20         0.10      141         240
  UVP2A101MHD 100             100              16           25         0.10      300         425
  UVP2A221MHD 220             100              18           35.5       0.10      660         720

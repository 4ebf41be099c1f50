series: UKL
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±15 %, tan_delta: 1.5, leakage: 1}
  discontinued: true
  source: "Nichicon, UKL series data sheet, CAT.8100M"
rules:
  - {when: {rated_voltage: 6.3}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 1.5, leakage: 1}}}
  - {when: {capacitance: [10, 68]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.57, 10 kHz: 2.00}}}
  - {when: {capacitance: [100, 680]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.23, 1 kHz: 1.34, 10 kHz: 1.50}}}
  - {when: {capacitance: [1000, 10000]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.10, 1 kHz: 1.13, 10 kHz: 1.15}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UKL0J471MPD 470             6.3              10           12.5       0.18      5.922       390
  UKL0J681MPD 680             6.3              10           16         0.21      8.568       480
  UKL0J102MPD 1000            6.3              10           20         0.21      12.6        650
  UKL0J152MHD 1500            6.3              12.5         25         0.21      18.9        910
  UKL0J222MHD 2200            6.3              12.5         25         0.23      27.72       1060
  UKL0J332MHD 3300            6.3              16           25         0.25      41.58       1270
  UKL0J472MHD 4700            6.3              16           30.5       0.27      59.22       1500
  UKL0J682MHD 6800            6.3              18           35.5       0.31      85.68       1760
  UKL0J103MHD 10000           6.3              18           40         0.39      126         1900
  UKL1A151MPD 150             10               8            11.5       0.15      3           250
  UKL1A221MPD 220             10               8            11.5       0.15      4.4         310
  UKL1A331MPD 330             10               10           12.5       0.15      6.6         400
  UKL1A471MPD 470             10               10           16         0.17      9.4         530
  UKL1A681MPD 680             10               10           20         0.17      13.6        600
  UKL1A102MHD 1000            10               12.5         20         0.17      20          810
  UKL1A152MHD 1500            10               12.5         25         0.17      30          1020
  UKL1A222MHD 2200            10               16           25         0.19      44          1200
  UKL1A332MHD 3300            10               16           30.5       0.21      66          1420
  UKL1A472MHD 4700            10               16           35.5       0.23      94          1650
  UKL1A682MHD 6800            10               18           35.5       0.27      136         1890
  UKL1C101MPD 100             16               8            11.5       0.12      3.2         230
  UKL1C151MPD 150             16               8            11.5       0.12      4.8         280
  UKL1C221MPD 220             16               10           12.5       0.12      7.04        370
  UKL1C331MPD 330             16               10           16         0.14      10.56       420
  UKL1C471MPD 470             16               10           20         0.14      15.04       550
  UKL1C681MHD 680             16               12.5         20         0.14      21.76       730
  UKL1C102MHD 1000            16               12.5         25         0.14      32          910
  UKL1C152MHD 1500            16               16           25         0.14      48          1150
  UKL1C222MHD 2200            16               16           25         0.16      70.4        1300
  UKL1C332MHD 3300            16               16           35.5       0.18      105.6       1550
  UKL1C472MHD 4700            16               18           35.5       0.20      150.4       1820
  UKL1E680MPD 68              25               8            11.5       0.08      3.4         230
  UKL1E101MPD 100             25               8            11.5       0.08      5           280
  UKL1E151MPD 150             25               10           12.5       0.08      7.5         370
  UKL1E221MPD 220             25               10           16         0.12      11          400
  UKL1E331MPD 330             25               10           20         0.12      16.5        490
  UKL1E471MHD 470             25               12.5         20         0.12      23.5        660
  UKL1E681MHD 680             25               12.5         25         0.12      34          810
  UKL1E102MHD 1000            25               16           25         0.12      50          1010
  UKL1E152MHD 1500            25               16           30.5       0.12      75          1270
  UKL1E222MHD 2200            25               16           35.5       0.14      110         1440
  UKL1E332MHD 3300            25               18           40         0.16      165         1720
  UKL1V470MPD 47              35               8            11.5       0.08      3.29        190
  UKL1V680MPD 68              35               8            11.5       0.08      4.76        230
  UKL1V101MPD 100             35               10           12.5       0.08      7           300
  UKL1V151MPD 150             35               10           16         0.12      10.5        400
  UKL1V221MPD 220             35               10           20         0.12      15.4        440
  UKL1V331MHD 330             35               12.5         20         0.12      23.1        550
  UKL1V471MHD 470             35               12.5         25         0.12      32.9        680
  UKL1V681MHD 680             35               16           25         0.12      47.6        840
  UKL1V102MHD 1000            35               16           25         0.12      70          1100
  UKL1V152MHD 1500            35               16           35.5       0.12      105         1390
  UKL1V222MHD 2200            35               18           35.5       0.14      154         1580
  UKL1H330MPD 33              50               8            11.5       0.08      3.3         165
  UKL1H470MPD 47              50               8            11.5       0.08      4.7         190
  UKL1H680MPD 68              50               10           12.5       0.08      6.8         250
  UKL1H101MPD 100             50               10           16         0.10      10          320
  UKL1H151MPD 150             50               10           20         0.10      15          420
  UKL1H221MHD 220             50               12.5         20         0.10      22          490
  UKL1H331MHD 330             50               12.5         20         0.10      33          600
  UKL1H471MHD 470             50               16           25         0.10      47          760
  UKL1H681MHD 680             50               16           25         0.10      68          910
  UKL1H102MHD 1000            50               16           30.5       0.10      100         1140
  UKL1H152MHD 1500            50               18           40         0.10      150         1480
  UKL1J220MPD 22              63               8            11.5       0.07      2.772       115
  UKL1J330MPD 33              63               8            11.5       0.07      4.158       170
  UKL1J470MPD 47              63               10           12.5       0.07      5.922       200
  UKL1J680MPD 68              63               10           16         0.08      8.568       270
  UKL1J101MPD 100             63               10           20         0.08      12.6        330
  UKL1J151MHD 150             63               12.5         20         0.08      18.9        450
  UKL1J221MHD 220             63               12.5         20         0.08      27.72       550
  UKL1J331MHD 330             63               12.5         25         0.08      41.58       710
  UKL1J471MHD 470             63               16           25         0.08      59.22       850
  UKL1J681MHD 680             63               16           30.5       0.08      85.68       1050
  UKL1J102MHD 1000            63               18           35.5       0.08      126         1330
  UKL2A100MPD 10              100              8            11.5       0.07      2           90
  UKL2A150MPD 15              100              8            11.5       0.07      3           110
  UKL2A220MPD 22              100              10           12.5       0.07      4.4         136
  UKL2A330MPD 33              100              10           16         0.08      6.6         180
  UKL2A470MPD 47              100              10           20         0.08      9.4         220
  UKL2A680MPD 68              100              10           20         0.08      13.6        290
  UKL2A101MHD 100             100              12.5         20         0.08      20          370
  UKL2A151MHD 150             100              12.5         25         0.08      30          470
  UKL2A221MHD 220             100              16           25         0.08      44          580
  UKL2A331MHD 330             100              16           30.5       0.08      66          730
  UKL2A471MHD 470             100              18           35.5       0.08      94          910

# The sheet names two conditions for 2,000 h, on voltage and on diameter. Both are required here.
series: KMG
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  rated_life: 1000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Chemi-Con, KMG series data sheet, CAT. No. E1001U"
rules:
  - {when: {rated_voltage: [6.3, 100]}, set: {min_temperature: -55 °C}}
  - {when: {rated_voltage: [160, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 450}, set: {min_temperature: -25 °C}}
  - {when: {rated_voltage: [160, .inf], diameter: [12.5, .inf]}, set: {rated_life: 2000 h}}
  - {when: {rated_voltage: [6.3, 100]}, set: {leakage_formula: {cv: 0.03, least: 4}}}
  - {when: {rated_voltage: [160, 450]}, set: {leakage_formula: {cv: 0.02, plus: 25}}}
  - {when: {rated_voltage: [160, 450], cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {capacitance: [1, 4.7]}, set: {ripple_multipliers: {50 Hz: 0.65, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.75, 10 kHz: 2.30, 100 kHz: 2.50}}}
  - {when: {capacitance: [10, 47]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 1000]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
  - {when: {capacitance: [2200, .inf]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.03, 1 kHz: 1.05, 10 kHz: 1.08, 100 kHz: 1.08}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKMG6R3ELL221ME11D 220             6.3              5            11         0.34      140
  EKMG6R3ELL331MF11D 330             6.3              6.3          11         0.34      190
  EKMG6R3ELL471MF11D 470             6.3              6.3          11         0.34      230
  EKMG6R3ELL102MHB5D 1000            6.3              8            11.5       0.34      380
  EKMG6R3ELL222MJ20S 2200            6.3              10           20         0.36      710
  EKMG6R3ELL332MJ20S 3300            6.3              10           20         0.38      840
  EKMG6R3ELL472MK20S 4700            6.3              12.5         20         0.40      1090
  EKMG6R3ELL682MK25S 6800            6.3              12.5         25         0.44      1350
  EKMG6R3ELL103ML25S 10000           6.3              16           25         0.52      1650
  EKMG6R3ELL153MLP1S 15000           6.3              16           35.5       0.62      2010
  EKMG6R3ELL223MM40S 22000           6.3              18           40         0.76      2350
  EKMG100ELL221MF11D 220             10               6.3          11         0.24      170
  EKMG100ELL331MF11D 330             10               6.3          11         0.24      200
  EKMG100ELL471MHB5D 470             10               8            11.5       0.24      250
  EKMG100ELL102MJC5S 1000            10               10           12.5       0.24      460
  EKMG100ELL222MJ20S 2200            10               10           20         0.26      760
  EKMG100ELL332MK20S 3300            10               12.5         20         0.28      1000
  EKMG100ELL472MK25S 4700            10               12.5         25         0.30      1260
  EKMG100ELL682ML25S 6800            10               16           25         0.34      1570
  EKMG100ELL103MLP1S 10000           10               16           35.5       0.42      1890
  EKMG100ELL153MMP1S 15000           10               18           35.5       0.52      2180
  EKMG160ELL101ME11D 100             16               5            11         0.20      110
  EKMG160ELL221MF11D 220             16               6.3          11         0.20      180
  EKMG160ELL331MHB5D 330             16               8            11.5       0.20      260
  EKMG160ELL471MHB5D 470             16               8            11.5       0.20      310
  EKMG160ELL102MJ16S 1000            16               10           16         0.20      560
  EKMG160ELL222MK20S 2200            16               12.5         20         0.22      920
  EKMG160ELL332MK25S 3300            16               12.5         25         0.24      1170
  EKMG160ELL472ML25S 4700            16               16           25         0.26      1480
  EKMG160ELL682MLN3S 6800            16               16           31.5       0.30      1780
  EKMG160ELL103MMP1S 10000           16               18           35.5       0.38      2060
  EKMG250ELL470ME11D 47              25               5            11         0.16      80
  EKMG250ELL101MF11D 100             25               6.3          11         0.16      130
  EKMG250ELL221MHB5D 220             25               8            11.5       0.16      230
  EKMG250ELL331MHB5D 330             25               8            11.5       0.16      310
  EKMG250ELL471MJC5S 470             25               10           12.5       0.16      380
  EKMG250ELL102MJ20S 1000            25               10           20         0.16      680
  EKMG250ELL222MK25S 2200            25               12.5         25         0.18      1090
  EKMG250ELL332ML25S 3300            25               16           25         0.20      1400
  EKMG250ELL472MLN3S 4700            25               16           31.5       0.22      1710
  EKMG250ELL682MMP1S 6800            25               18           35.5       0.26      2040
  EKMG350ELL470ME11D 47              35               5            11         0.14      90
  EKMG350ELL101MF11D 100             35               6.3          11         0.14      150
  EKMG350ELL221MHB5D 220             35               8            11.5       0.14      270
  EKMG350ELL331MJC5S 330             35               10           12.5       0.14      350
  EKMG350ELL471MJ16S 470             35               10           16         0.14      460
  EKMG350ELL102MK20S 1000            35               12.5         20         0.14      810
  EKMG350ELL222ML25S 2200            35               16           25         0.16      1260
  EKMG350ELL332MLP1S 3300            35               16           35.5       0.18      1610
  EKMG350ELL472MMP1S 4700            35               18           35.5       0.20      1910
  EKMG500ELL1R0ME11D 1               50               5            11         0.12      13
  EKMG500ELL2R2ME11D 2.2             50               5            11         0.12      20
  EKMG500ELL3R3ME11D 3.3             50               5            11         0.12      25
  EKMG500ELL4R7ME11D 4.7             50               5            11         0.12      30
  EKMG500ELL100ME11D 10              50               5            11         0.12      40
  EKMG500ELL220ME11D 22              50               5            11         0.12      65
  EKMG500ELL330ME11D 33              50               5            11         0.12      90
  EKMG500ELL470MF11D 47              50               6.3          11         0.12      110
  EKMG500ELL101MHB5D 100             50               8            11.5       0.12      180
  EKMG500ELL221MJC5S 220             50               10           12.5       0.12      300
  EKMG500ELL331MJ16S 330             50               10           16         0.12      410
  EKMG500ELL471MJ20S 470             50               10           20         0.12      530
  EKMG500ELL102MK25S 1000            50               12.5         25         0.12      950
  EKMG500ELL222MLP1S 2200            50               16           35.5       0.14      1470
  EKMG500ELL332MMP1S 3300            50               18           35.5       0.16      1770
  EKMG630ELL100ME11D 10              63               5            11         0.10      46
  EKMG630ELL220ME11D 22              63               5            11         0.10      71
  EKMG630ELL330MF11D 33              63               6.3          11         0.10      100
  EKMG630ELL470MF11D 47              63               6.3          11         0.10      120
  EKMG630ELL101MJC5S 100             63               10           12.5       0.10      215
  EKMG630ELL221MJ16S 220             63               10           16         0.10      335
  EKMG630ELL331MJ20S 330             63               10           20         0.10      510
  EKMG630ELL471MK20S 470             63               12.5         20         0.10      640
  EKMG630ELL102ML25S 1000            63               16           25         0.10      930
  EKMG101ELL1R0ME11D 1               100              5            11         0.08      15
  EKMG101ELL2R2ME11D 2.2             100              5            11         0.08      21
  EKMG101ELL3R3ME11D 3.3             100              5            11         0.08      29
  EKMG101ELL4R7ME11D 4.7             100              5            11         0.08      32
  EKMG101ELL100MF11D 10              100              6.3          11         0.08      54
  EKMG101ELL220MHB5D 22              100              8            11.5       0.08      93
  EKMG101ELL330MHB5D 33              100              8            11.5       0.08      130
  EKMG101ELL470MJC5S 47              100              10           12.5       0.08      165
  EKMG101ELL101MJ20S 100             100              10           20         0.08      265
  EKMG101ELL221MK25S 220             100              12.5         25         0.08      440
  EKMG101ELL331ML25S 330             100              16           25         0.08      540
  EKMG101ELL471MLN3S 470             100              16           31.5       0.08      715
  EKMG101ELL102MM40S 1000            100              18           40         0.08      985
  EKMG161ELL3R3MF11D 3.3             160              6.3          11         0.20      28
  EKMG161ELL4R7MF11D 4.7             160              6.3          11         0.20      34
  EKMG161ELL100MJC5S 10              160              10           12.5       0.20      67
  EKMG161ELL220MJ20S 22              160              10           20         0.20      120
  EKMG161ELL330MJ20S 33              160              10           20         0.20      145
  EKMG161ELL470MK20S 47              160              12.5         20         0.20      195
  EKMG161ELL101ML25S 100             160              16           25         0.20      335
  EKMG161ELL221MLN3S 220             160              16           31.5       0.20      540
  EKMG161ELL331MMP1S 330             160              18           35.5       0.20      705
  EKMG201ELL3R3MF11D 3.3             200              6.3          11         0.20      28
  EKMG201ELL4R7MHB5D 4.7             200              8            11.5       0.20      39
  EKMG201ELL100MJ16S 10              200              10           16         0.20      74
  EKMG201ELL220MJ20S 22              200              10           20         0.20      120
  EKMG201ELL330MK20S 33              200              12.5         20         0.20      160
  EKMG201ELL470MK20S 47              200              12.5         20         0.20      195
  EKMG201ELL101ML25S 100             200              16           25         0.20      335
  EKMG201ELL221MMP1S 220             200              18           35.5       0.20      575
  EKMG251ELL2R2MF11D 2.2             250              6.3          11         0.20      23
  EKMG251ELL3R3MHB5D 3.3             250              8            11.5       0.20      32
  EKMG251ELL4R7MHB5D 4.7             250              8            11.5       0.20      39
  EKMG251ELL100MJ16S 10              250              10           16         0.20      74
  EKMG251ELL220MK20S 22              250              12.5         20         0.20      130
  EKMG251ELL330MK20S 33              250              12.5         20         0.20      160
  EKMG251ELL470MK25S 47              250              12.5         25         0.20      210
  EKMG251ELL101MLN3S 100             250              16           31.5       0.20      365
  EKMG251ELL221MM40S 220             250              18           40         0.20      585
  EKMG351ELL1R0MF11D 1               350              6.3          11         0.24      15
  EKMG351ELL2R2MHB5D 2.2             350              8            11.5       0.24      26
  EKMG351ELL3R3MJC5S 3.3             350              10           12.5       0.24      38
  EKMG351ELL4R7MJ16S 4.7             350              10           16         0.24      50
  EKMG351ELL100MJ20S 10              350              10           20         0.24      80
  EKMG351ELL220MK20S 22              350              12.5         20         0.24      130
  EKMG351ELL330ML25S 33              350              16           25         0.24      195
  EKMG351ELL470ML25S 47              350              16           25         0.24      230
  EKMG351ELL101MMN3S 100             350              18           31.5       0.24      375
  EKMG401ELL1R0MF11D 1               400              6.3          11         0.24      15
  EKMG401ELL2R2MHB5D 2.2             400              8            11.5       0.24      26
  EKMG401ELL3R3MJC5S 3.3             400              10           12.5       0.24      38
  EKMG401ELL4R7MJ16S 4.7             400              10           16         0.24      50
  EKMG401ELL100MJ20S 10              400              10           20         0.24      80
  EKMG401ELL220MK25S 22              400              12.5         25         0.24      145
  EKMG401ELL330ML25S 33              400              16           25         0.24      195
  EKMG401ELL470MLN3S 47              400              16           31.5       0.24      250
  EKMG401ELL101ML40S 100             400              16           40         0.24      350
  EKMG451ELL2R2MJC5S 2.2             450              10           12.5       0.24      23
  EKMG451ELL3R3MJ16S 3.3             450              10           16         0.24      31
  EKMG451ELL4R7MJ20S 4.7             450              10           20         0.24      40
  EKMG451ELL100MK20S 10              450              12.5         20         0.24      65
  EKMG451ELL220ML25S 22              450              16           25         0.24      115
  EKMG451ELL330MLN3S 33              450              16           31.5       0.24      155
  EKMG451ELL470MLP1S 47              450              16           35.5       0.24      185

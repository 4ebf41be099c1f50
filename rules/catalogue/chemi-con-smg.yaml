series: SMG
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Chemi-Con, SMG series data sheet, CAT. No. E1001U"
rules:
  - {when: {rated_voltage: [6.3, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 450}, set: {min_temperature: -25 °C}}
  - {when: {rated_voltage: [6.3, 100]}, set: {leakage_formula: {cv: 0.03, least: 4}}}
  - {when: {rated_voltage: [160, 450]}, set: {leakage_formula: {cv: 0.02, plus: 25}}}
  - {when: {rated_voltage: [160, 450], cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {capacitance: [1, 4.7]}, set: {ripple_multipliers: {50 Hz: 0.65, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.75, 10 kHz: 2.30, 100 kHz: 2.50}}}
  - {when: {capacitance: [10, 47]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 1000]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
  - {when: {capacitance: [2200, .inf]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.03, 1 kHz: 1.05, 10 kHz: 1.08, 100 kHz: 1.08}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  ESMG6R3ELL221ME11D 220             6.3              5            11         0.34      200
  ESMG6R3ELL331MF11D 330             6.3              6.3          11         0.34      270
  ESMG6R3ELL471MF11D 470             6.3              6.3          11         0.34      320
  ESMG6R3ELL102MHB5D 1000            6.3              8            11.5       0.34      540
  ESMG6R3ELL222MJ20S 2200            6.3              10           20         0.36      1000
  ESMG6R3ELL332MJ20S 3300            6.3              10           20         0.38      1185
  ESMG6R3ELL472MK20S 4700            6.3              12.5         20         0.40      1545
  ESMG6R3ELL682MK25S 6800            6.3              12.5         25         0.44      1915
  ESMG6R3ELL103ML25S 10000           6.3              16           25         0.52      2330
  ESMG6R3ELL153MLP1S 15000           6.3              16           35.5       0.62      2845
  ESMG6R3ELL223MM40S 22000           6.3              18           40         0.76      3320
  ESMG100ELL221ME11D 220             10               5            11         0.24      240
  ESMG100ELL331MF11D 330             10               6.3          11         0.24      290
  ESMG100ELL471MF11D 470             10               6.3          11         0.24      350
  ESMG100ELL102MJC5S 1000            10               10           12.5       0.24      650
  ESMG100ELL222MJ20S 2200            10               10           20         0.26      1070
  ESMG100ELL332MK20S 3300            10               12.5         20         0.28      1420
  ESMG100ELL472MK25S 4700            10               12.5         25         0.30      1780
  ESMG100ELL682ML25S 6800            10               16           25         0.34      2220
  ESMG100ELL103MLP1S 10000           10               16           35.5       0.42      2670
  ESMG100ELL153MMP1S 15000           10               18           35.5       0.52      3080
  ESMG160ELL101ME11D 100             16               5            11         0.20      160
  ESMG160ELL221MF11D 220             16               6.3          11         0.20      260
  ESMG160ELL331MHB5D 330             16               8            11.5       0.20      370
  ESMG160ELL471MHB5D 470             16               8            11.5       0.20      440
  ESMG160ELL102MJ16S 1000            16               10           16         0.20      785
  ESMG160ELL222MK20S 2200            16               12.5         20         0.22      1295
  ESMG160ELL332MK25S 3300            16               12.5         25         0.24      1655
  ESMG160ELL472ML25S 4700            16               16           25         0.26      2090
  ESMG160ELL682MLN3S 6800            16               16           31.5       0.30      2520
  ESMG160ELL103MMP1S 10000           16               18           35.5       0.38      2920
  ESMG250ELL470ME11D 47              25               5            11         0.16      115
  ESMG250ELL101MF11D 100             25               6.3          11         0.16      190
  ESMG250ELL221MHB5D 220             25               8            11.5       0.16      330
  ESMG250ELL331MHB5D 330             25               8            11.5       0.16      440
  ESMG250ELL471MJC5S 470             25               10           12.5       0.16      545
  ESMG250ELL102MJ20S 1000            25               10           20         0.16      955
  ESMG250ELL222MK25S 2200            25               12.5         25         0.18      1540
  ESMG250ELL332ML25S 3300            25               16           25         0.20      1975
  ESMG250ELL472MLN3S 4700            25               16           31.5       0.22      2420
  ESMG250ELL682MMP1S 6800            25               18           35.5       0.26      2880
  ESMG350ELL470ME11D 47              35               5            11         0.14      130
  ESMG350ELL101MF11D 100             35               6.3          11         0.14      210
  ESMG350ELL221MHB5D 220             35               8            11.5       0.14      385
  ESMG350ELL331MJC5S 330             35               10           12.5       0.14      490
  ESMG350ELL471MJ16S 470             35               10           16         0.14      645
  ESMG350ELL102MK20S 1000            35               12.5         20         0.14      1145
  ESMG350ELL222ML25S 2200            35               16           25         0.16      1785
  ESMG350ELL332MLP1S 3300            35               16           35.5       0.18      2275
  ESMG350ELL472MMP1S 4700            35               18           35.5       0.20      2700
  ESMG500ELL1R0ME11D 1               50               5            11         0.12      17
  ESMG500ELL2R2ME11D 2.2             50               5            11         0.12      28
  ESMG500ELL3R3ME11D 3.3             50               5            11         0.12      35
  ESMG500ELL4R7ME11D 4.7             50               5            11         0.12      41
  ESMG500ELL100ME11D 10              50               5            11         0.12      60
  ESMG500ELL220ME11D 22              50               5            11         0.12      95
  ESMG500ELL330ME11D 33              50               5            11         0.12      125
  ESMG500ELL470MF11D 47              50               6.3          11         0.12      155
  ESMG500ELL101MHB5D 100             50               8            11.5       0.12      260
  ESMG500ELL221MJC5S 220             50               10           12.5       0.12      430
  ESMG500ELL331MJ16S 330             50               10           16         0.12      585
  ESMG500ELL471MJ20S 470             50               10           20         0.12      755
  ESMG500ELL102MK25S 1000            50               12.5         25         0.12      1340
  ESMG500ELL222MLP1S 2200            50               16           35.5       0.14      2075
  ESMG500ELL332MMP1S 3300            50               18           35.5       0.16      2500
  ESMG630ELL100ME11D 10              63               5            11         0.09      65
  ESMG630ELL220ME11D 22              63               5            11         0.09      100
  ESMG630ELL330MF11D 33              63               6.3          11         0.09      140
  ESMG630ELL470MF11D 47              63               6.3          11         0.09      170
  ESMG630ELL101MJC5S 100             63               10           12.5       0.09      300
  ESMG630ELL221MJ16S 220             63               10           16         0.09      490
  ESMG630ELL331MJ20S 330             63               10           20         0.09      710
  ESMG630ELL471MK20S 470             63               12.5         20         0.09      900
  ESMG630ELL102ML25S 1000            63               16           25         0.09      1300
  ESMG101ELL1R0ME11D 1               100              5            11         0.08      21
  ESMG101ELL2R2ME11D 2.2             100              5            11         0.08      30
  ESMG101ELL3R3ME11D 3.3             100              5            11         0.08      40
  ESMG101ELL4R7ME11D 4.7             100              5            11         0.08      45
  ESMG101ELL100MF11D 10              100              6.3          11         0.08      75
  ESMG101ELL220MHB5D 22              100              8            11.5       0.08      130
  ESMG101ELL330MHB5D 33              100              8            11.5       0.08      180
  ESMG101ELL470MJC5S 47              100              10           12.5       0.08      230
  ESMG101ELL101MJ20S 100             100              10           20         0.08      370
  ESMG101ELL221MK25S 220             100              12.5         25         0.08      620
  ESMG101ELL331MK25S 330             100              12.5         25         0.08      760
  ESMG101ELL471ML25S 470             100              16           25         0.08      1000
  ESMG101ELL102MM40S 1000            100              18           40         0.08      1380
  ESMG161ELL3R3MF11D 3.3             160              6.3          11         0.20      40
  ESMG161ELL4R7MF11D 4.7             160              6.3          11         0.20      48
  ESMG161ELL100MJC5S 10              160              10           12.5       0.20      94
  ESMG161ELL220MJ20S 22              160              10           20         0.20      170
  ESMG161ELL330MJ20S 33              160              10           20         0.20      205
  ESMG161ELL470MK20S 47              160              12.5         20         0.20      270
  ESMG161ELL101MK25S 100             160              12.5         25         0.20      430
  ESMG161ELL221MLN3S 220             160              16           31.5       0.20      760
  ESMG161ELL331MMP1S 330             160              18           35.5       0.20      995
  ESMG201ELL3R3MF11D 3.3             200              6.3          11         0.20      40
  ESMG201ELL4R7MHB5D 4.7             200              8            11.5       0.20      55
  ESMG201ELL100MJC5S 10              200              10           12.5       0.20      94
  ESMG201ELL220MJ20S 22              200              10           20         0.20      170
  ESMG201ELL330MJ20S 33              200              10           20         0.20      205
  ESMG201ELL470MK20S 47              200              12.5         20         0.20      270
  ESMG201ELL101ML25S 100             200              16           25         0.20      475
  ESMG201ELL221MMP1S 220             200              18           35.5       0.20      810
  ESMG251ELL2R2MF11D 2.2             250              6.3          11         0.20      32
  ESMG251ELL3R3MHB5D 3.3             250              8            11.5       0.20      46
  ESMG251ELL4R7MHB5D 4.7             250              8            11.5       0.20      55
  ESMG251ELL100MJ16S 10              250              10           16         0.20      105
  ESMG251ELL220MJ20S 22              250              10           20         0.20      170
  ESMG251ELL330MK20S 33              250              12.5         20         0.20      230
  ESMG251ELL470MK25S 47              250              12.5         25         0.20      295
  ESMG251ELL101MLN3S 100             250              16           31.5       0.20      515
  ESMG251ELL221MM40S 220             250              18           40         0.20      825
  ESMG351ELL1R0MF11D 1               350              6.3          11         0.24      22
  ESMG351ELL2R2MHB5D 2.2             350              8            11.5       0.24      38
  ESMG351ELL3R3MHB5D 3.3             350              8            11.5       0.24      46
  ESMG351ELL4R7MJC5S 4.7             350              10           12.5       0.24      65
  ESMG351ELL100MJ20S 10              350              10           20         0.24      115
  ESMG351ELL220MK20S 22              350              12.5         20         0.24      185
  ESMG351ELL330ML25S 33              350              16           25         0.24      275
  ESMG351ELL470ML25S 47              350              16           25         0.24      325
  ESMG351ELL101MMN3S 100             350              18           31.5       0.24      530
  ESMG401ELL1R0MF11D 1               400              6.3          11         0.24      22
  ESMG401ELL2R2MHB5D 2.2             400              8            11.5       0.24      38
  ESMG401ELL3R3MJC5S 3.3             400              10           12.5       0.24      54
  ESMG401ELL4R7MJ16S 4.7             400              10           16         0.24      71
  ESMG401ELL100MJ20S 10              400              10           20         0.24      115
  ESMG401ELL220MK25S 22              400              12.5         25         0.24      205
  ESMG401ELL330ML25S 33              400              16           25         0.24      275
  ESMG401ELL470MLN3S 47              400              16           31.5       0.24      350
  ESMG451ELL2R2MJC5S 2.2             450              10           12.5       0.24      32
  ESMG451ELL3R3MJ16S 3.3             450              10           16         0.24      44
  ESMG451ELL4R7MJ20S 4.7             450              10           20         0.24      56
  ESMG451ELL100MK20S 10              450              12.5         20         0.24      91
  ESMG451ELL220ML25S 22              450              16           25         0.24      165
  ESMG451ELL330MLN3S 33              450              16           31.5       0.24      215
  ESMG451ELL470MLP1S 47              450              16           35.5       0.24      265

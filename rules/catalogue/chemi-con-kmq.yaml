series: KMQ
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  rated_life: 1000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Chemi-Con, KMQ series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {rated_voltage: [6.3, 100]}, set: {min_temperature: -55 °C}}
  - {when: {rated_voltage: [160, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 450}, set: {min_temperature: -25 °C}}
  - {when: {diameter: [10, .inf]}, set: {rated_life: 2000 h}}
  - {when: {rated_voltage: [6.3, 100]}, set: {leakage_formula: {cv: 0.03, least: 4}}}
  - {when: {rated_voltage: [160, 450]}, set: {leakage_formula: {cv: 0.04, plus: 100}}}
  - {when: {rated_voltage: [160, 450], cv: [0, 1000]}, set: {leakage_formula: {cv: 0.1, plus: 40}}}
  - {when: {capacitance: [1, 4.7]}, set: {ripple_multipliers: {50 Hz: 0.65, 120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.75, 10 kHz: 2.30, 100 kHz: 2.50}}}
  - {when: {capacitance: [10, 68]}, set: {ripple_multipliers: {50 Hz: 0.75, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 1000]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
  - {when: {capacitance: [2200, .inf]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.03, 1 kHz: 1.05, 10 kHz: 1.08, 100 kHz: 1.08}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz] discontinued
  EKMQ6R3ELL102MHB5D 1000            6.3              8            11.5       0.28      390                    true
  EKMQ6R3ELL222MJ16S 2200            6.3              10           16         0.30      635                    -
  EKMQ6R3ELL332MJ20S 3300            6.3              10           20         0.32      840                    -
  EKMQ6R3ELL472MK20S 4700            6.3              12.5         20         0.34      1090                   -
  EKMQ6R3ELL682MK25S 6800            6.3              12.5         25         0.38      1350                   -
  EKMQ6R3ELL103ML25S 10000           6.3              16           25         0.46      1650                   -
  EKMQ6R3ELL153MLN3S 15000           6.3              16           31.5       0.56      1820                   -
  EKMQ6R3ELL223MMP1S 22000           6.3              18           35.5       0.70      2280                   -
  EKMQ100ELL221ME11D 220             10               5            11         0.24      155                    true
  EKMQ100ELL331MF11D 330             10               6.3          11         0.24      210                    true
  EKMQ100ELL471MF11D 470             10               6.3          11         0.24      250                    true
  EKMQ100ELL102MJC5S 1000            10               10           12.5       0.24      460                    -
  EKMQ100ELL222MJ16S 2200            10               10           16         0.26      705                    -
  EKMQ100ELL332MK20S 3300            10               12.5         20         0.28      1000                   -
  EKMQ100ELL472MK25S 4700            10               12.5         25         0.30      1260                   -
  EKMQ100ELL682ML25S 6800            10               16           25         0.34      1570                   -
  EKMQ100ELL103MLN3S 10000           10               16           31.5       0.42      1820                   -
  EKMQ100ELL153MLP1S 15000           10               16           35.5       0.52      2050                   -
  EKMQ100ELL223MM40S 22000           10               18           40         0.66      2420                   -
  EKMQ160ELL221MF11D 220             16               6.3          11         0.20      190                    true
  EKMQ160ELL331MF11D 330             16               6.3          11         0.20      225                    true
  EKMQ160ELL471MHB5D 470             16               8            11.5       0.20      315                    true
  EKMQ160ELL102MJC5S 1000            16               10           12.5       0.20      500                    -
  EKMQ160ELL222MJ20S 2200            16               10           20         0.22      710                    -
  EKMQ160ELL332MK25S 3300            16               12.5         25         0.24      1170                   -
  EKMQ160ELL472ML25S 4700            16               16           25         0.26      1500                   -
  EKMQ160ELL682ML25S 6800            16               16           25         0.30      1600                   -
  EKMQ160ELL103MLP1S 10000           16               16           35.5       0.38      1930                   -
  EKMQ160ELL153MM40S 15000           16               18           40         0.48      2210                   -
  EKMQ250ELL101ME11D 100             25               5            11         0.16      125                    true
  EKMQ250ELL221MF11D 220             25               6.3          11         0.16      200                    true
  EKMQ250ELL331MHB5D 330             25               8            11.5       0.16      310                    true
  EKMQ250ELL471MJC5S 470             25               10           12.5       0.16      380                    -
  EKMQ250ELL102MJ16S 1000            25               10           16         0.16      610                    -
  EKMQ250ELL222MK25S 2200            25               12.5         25         0.18      1090                   -
  EKMQ250ELL332ML25S 3300            25               16           25         0.20      1400                   -
  EKMQ250ELL472ML25S 4700            25               16           25         0.22      1570                   -
  EKMQ250ELL682MLP1S 6800            25               16           35.5       0.26      1850                   -
  EKMQ250ELL103MM40S 10000           25               18           40         0.34      2000                   -
  EKMQ350ELL470ME11D 47              35               5            11         0.14      93                     true
  EKMQ350ELL680MF11D 68              35               6.3          11         0.14      110                    true
  EKMQ350ELL101MF11D 100             35               6.3          11         0.14      150                    true
  EKMQ350ELL221MHB5D 220             35               8            11.5       0.14      270                    true
  EKMQ350ELL331MJC5S 330             35               10           12.5       0.14      350                    -
  EKMQ350ELL471MJ16S 470             35               10           16         0.14      460                    -
  EKMQ350ELL102MK20S 1000            35               12.5         20         0.14      810                    -
  EKMQ350ELL222ML25S 2200            35               16           25         0.16      1260                   -
  EKMQ350ELL332MLN3S 3300            35               16           31.5       0.18      1500                   -
  EKMQ350ELL472MLP1S 4700            35               16           35.5       0.20      1780                   -
  EKMQ350ELL682MM40S 6800            35               18           40         0.24      2000                   -
  EKMQ500ELL1R0ME11D 1               50               5            11         0.12      13                     true
  EKMQ500ELL2R2ME11D 2.2             50               5            11         0.12      20                     true
  EKMQ500ELL3R3ME11D 3.3             50               5            11         0.12      25                     true
  EKMQ500ELL4R7ME11D 4.7             50               5            11         0.12      30                     true
  EKMQ500ELL100ME11D 10              50               5            11         0.12      46                     true
  EKMQ500ELL220ME11D 22              50               5            11         0.12      68                     true
  EKMQ500ELL330ME11D 33              50               5            11         0.12      90                     true
  EKMQ500ELL470MF11D 47              50               6.3          11         0.12      115                    true
  EKMQ500ELL680MF11D 68              50               6.3          11         0.12      150                    true
  EKMQ500ELL101MHB5D 100             50               8            11.5       0.12      190                    true
  EKMQ500ELL221MJC5S 220             50               10           12.5       0.12      300                    -
  EKMQ500ELL331MJ16S 330             50               10           16         0.12      410                    -
  EKMQ500ELL471MJ20S 470             50               10           20         0.12      540                    -
  EKMQ500ELL102MK25S 1000            50               12.5         25         0.12      950                    -
  EKMQ500ELL222MLN3S 2200            50               16           31.5       0.14      1410                   -
  EKMQ500ELL332MMP1S 3300            50               18           35.5       0.16      1770                   -
  EKMQ630ELL220ME11D 22              63               5            11         0.10      71                     true
  EKMQ630ELL330MF11D 33              63               6.3          11         0.10      100                    true
  EKMQ630ELL470MF11D 47              63               6.3          11         0.10      120                    true
  EKMQ630ELL680MHB5D 68              63               8            11.5       0.10      155                    true
  EKMQ630ELL101MHB5D 100             63               8            11.5       0.10      200                    true
  EKMQ630ELL221MJ16S 220             63               10           16         0.10      335                    -
  EKMQ630ELL331MJ20S 330             63               10           20         0.10      510                    -
  EKMQ630ELL471MK20S 470             63               12.5         20         0.10      640                    -
  EKMQ630ELL102ML25S 1000            63               16           25         0.10      930                    -
  EKMQ630ELL222MMP1S 2200            63               18           35.5       0.12      1650                   -
  EKMQ101ELL1R0ME11D 1               100              5            11         0.08      15                     true
  EKMQ101ELL2R2ME11D 2.2             100              5            11         0.08      21                     true
  EKMQ101ELL3R3ME11D 3.3             100              5            11         0.08      29                     true
  EKMQ101ELL4R7ME11D 4.7             100              5            11         0.08      32                     true
  EKMQ101ELL100ME11D 10              100              5            11         0.08      50                     true
  EKMQ101ELL220MF11D 22              100              6.3          11         0.08      93                     true
  EKMQ101ELL330MHB5D 33              100              8            11.5       0.08      130                    true
  EKMQ101ELL470MHB5D 47              100              8            11.5       0.08      140                    true
  EKMQ101ELL680MJC5S 68              100              10           12.5       0.08      190                    -
  EKMQ101ELL101MJ16S 100             100              10           16         0.08      240                    -
  EKMQ101ELL221MK20S 220             100              12.5         20         0.08      390                    -
  EKMQ101ELL331MK25S 330             100              12.5         25         0.08      540                    -
  EKMQ101ELL471ML25S 470             100              16           25         0.08      715                    -
  EKMQ101ELL102MMP1S 1000            100              18           35.5       0.08      960                    -
  EKMQ161ELL680MK20S 68              160              12.5         20         0.20      250                    -
  EKMQ161ELL101MK25S 100             160              12.5         25         0.20      310                    -
  EKMQ161ELL221MLN3S 220             160              16           31.5       0.20      540                    -
  EKMQ161ELL331MMP1S 330             160              18           35.5       0.20      705                    -
  EKMQ161ELL471MM40S 470             160              18           40         0.20      855                    -
  EKMQ201ELL470MK20S 47              200              12.5         20         0.20      195                    -
  EKMQ201ELL680MK25S 68              200              12.5         25         0.20      250                    -
  EKMQ201ELL101ML25S 100             200              16           25         0.20      335                    -
  EKMQ201ELL221MLP1S 220             200              16           35.5       0.20      500                    -
  EKMQ201ELL331MM40S 330             200              18           40         0.20      675                    -
  EKMQ251ELL470MK20S 47              250              12.5         20         0.20      190                    -
  EKMQ251ELL680ML25S 68              250              16           25         0.20      270                    -
  EKMQ251ELL101ML25S 100             250              16           25         0.20      310                    -
  EKMQ251ELL221MMP1S 220             250              18           35.5       0.20      485                    -
  EKMQ351ELL220MK20S 22              350              12.5         20         0.24      130                    -
  EKMQ351ELL330MK25S 33              350              12.5         25         0.24      170                    -
  EKMQ351ELL470ML25S 47              350              16           25         0.24      230                    -
  EKMQ351ELL680ML25S 68              350              16           25         0.24      285                    -
  EKMQ351ELL101MMN3S 100             350              18           31.5       0.24      375                    -
  EKMQ401ELL220MK25S 22              400              12.5         25         0.24      145                    -
  EKMQ401ELL330ML25S 33              400              16           25         0.24      195                    -
  EKMQ401ELL470ML25S 47              400              16           25         0.24      200                    -
  EKMQ401ELL680MLN3S 68              400              16           31.5       0.24      240                    -
  EKMQ401ELL101MMP1S 100             400              18           35.5       0.24      310                    -
  EKMQ451ELL220MK25S 22              450              12.5         25         0.24      100                    -
  EKMQ451ELL330ML25S 33              450              16           25         0.24      125                    -
  EKMQ451ELL470MLN3S 47              450              16           31.5       0.24      155                    -
  EKMQ451ELL680MMP1S 68              450              18           35.5       0.24      185                    -
  EKMQ451ELL101MM40S 100             450              18           40         0.24      200                    -

series: LXZ
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Chemi-Con, LXZ series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: [5, 6.3]}, set: {rated_life: 2000 h}}
  - {when: {diameter: 8}, set: {rated_life: 3000 h}}
  - {when: {diameter: 10}, set: {rated_life: 5000 h}}
  - {when: {diameter: 12.5}, set: {rated_life: 7000 h}}
  - {when: {diameter: [16, 18]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [12, 180]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 18000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  ELXZ6R3ELL151MEB5D 150             6.3              5            11.5       0.50                175                     true
  ELXZ6R3ELL331MFB5D 330             6.3              6.3          11.5       0.25                290                     true
  ELXZ6R3ELL471MF15D 470             6.3              6.3          15         0.18                400                     true
  ELXZ6R3ELL681MH12D 680             6.3              8            12         0.12                555                     true
  ELXZ6R3ELL821MJC5S 820             6.3              10           12.5       0.090               760                     -
  ELXZ6R3ELL102MH15D 1000            6.3              8            15         0.090               730                     true
  ELXZ6R3ELL122MH20D 1200            6.3              8            20         0.080               810                     true
  ELXZ6R3ELL122MJ16S 1200            6.3              10           16         0.068               1050                    -
  ELXZ6R3ELL152MJ20S 1500            6.3              10           20         0.052               1220                    -
  ELXZ6R3ELL222MJ25S 2200            6.3              10           25         0.045               1440                    -
  ELXZ6R3ELL272MJ30S 2700            6.3              10           30         0.037               1690                    -
  ELXZ6R3ELL332MK20S 3300            6.3              12.5         20         0.038               1660                    -
  ELXZ6R3ELL392MK25S 3900            6.3              12.5         25         0.030               1950                    -
  ELXZ6R3ELL472MK30S 4700            6.3              12.5         30         0.025               2310                    -
  ELXZ6R3ELL562MK35S 5600            6.3              12.5         35         0.022               2510                    -
  ELXZ6R3ELL562ML20S 5600            6.3              16           20         0.029               2210                    -
  ELXZ6R3ELL682MK40S 6800            6.3              12.5         40         0.017               2870                    -
  ELXZ6R3ELL682ML25S 6800            6.3              16           25         0.022               2560                    -
  ELXZ6R3ELL682MM20S 6800            6.3              18           20         0.028               2490                    -
  ELXZ6R3ELL822ML30S 8200            6.3              16           30         0.019               3010                    -
  ELXZ6R3ELL103ML35S 10000           6.3              16           35         0.017               3150                    -
  ELXZ6R3ELL103MM25S 10000           6.3              18           25         0.020               2740                    -
  ELXZ6R3ELL123ML40S 12000           6.3              16           40         0.015               3710                    -
  ELXZ6R3ELL123MM30S 12000           6.3              18           30         0.018               3330                    -
  ELXZ6R3ELL153MM35S 15000           6.3              18           35         0.016               3680                    -
  ELXZ6R3ELL183MM40S 18000           6.3              18           40         0.015               3800                    -
  ELXZ100ELL101MEB5D 100             10               5            11.5       0.50                175                     true
  ELXZ100ELL221MFB5D 220             10               6.3          11.5       0.25                290                     true
  ELXZ100ELL331MF15D 330             10               6.3          15         0.18                400                     true
  ELXZ100ELL471MH12D 470             10               8            12         0.12                555                     true
  ELXZ100ELL681MH15D 680             10               8            15         0.090               730                     true
  ELXZ100ELL681MJC5S 680             10               10           12.5       0.090               760                     -
  ELXZ100ELL102MH20D 1000            10               8            20         0.080               810                     true
  ELXZ100ELL102MJ16S 1000            10               10           16         0.068               1050                    -
  ELXZ100ELL122MJ20S 1200            10               10           20         0.052               1220                    -
  ELXZ100ELL152MJ25S 1500            10               10           25         0.045               1440                    -
  ELXZ100ELL182MJ30S 1800            10               10           30         0.037               1690                    -
  ELXZ100ELL222MJ30S 2200            10               10           30         0.037               1690                    -
  ELXZ100ELL222MK20S 2200            10               12.5         20         0.038               1660                    -
  ELXZ100ELL332MK25S 3300            10               12.5         25         0.030               1950                    -
  ELXZ100ELL392MK30S 3900            10               12.5         30         0.025               2310                    -
  ELXZ100ELL392ML20S 3900            10               16           20         0.029               2210                    -
  ELXZ100ELL472MK35S 4700            10               12.5         35         0.022               2510                    -
  ELXZ100ELL562MK40S 5600            10               12.5         40         0.017               2870                    -
  ELXZ100ELL562ML25S 5600            10               16           25         0.022               2560                    -
  ELXZ100ELL562MM20S 5600            10               18           20         0.028               2490                    -
  ELXZ100ELL682ML30S 6800            10               16           30         0.019               3010                    -
  ELXZ100ELL682MM25S 6800            10               18           25         0.020               2740                    -
  ELXZ100ELL822ML35S 8200            10               16           35         0.017               3150                    -
  ELXZ100ELL822MM30S 8200            10               18           30         0.018               3330                    -
  ELXZ100ELL103ML40S 10000           10               16           40         0.015               3710                    -
  ELXZ100ELL103MM35S 10000           10               18           35         0.016               3680                    -
  ELXZ100ELL123MM40S 12000           10               18           40         0.015               3800                    -
  ELXZ160ELL470MEB5D 47              16               5            11.5       0.50                175                     true
  ELXZ160ELL101MFB5D 100             16               6.3          11.5       0.25                290                     true
  ELXZ160ELL221MF15D 220             16               6.3          15         0.18                400                     true
  ELXZ160ELL331MH12D 330             16               8            12         0.12                555                     true
  ELXZ160ELL471MH15D 470             16               8            15         0.090               730                     true
  ELXZ160ELL471MJC5S 470             16               10           12.5       0.090               760                     -
  ELXZ160ELL561MH20D 560             16               8            20         0.080               810                     true
  ELXZ160ELL681MJ16S 680             16               10           16         0.068               1050                    -
  ELXZ160ELL102MJ20S 1000            16               10           20         0.052               1220                    -
  ELXZ160ELL122MJ25S 1200            16               10           25         0.045               1440                    -
  ELXZ160ELL152MJ30S 1500            16               10           30         0.037               1690                    -
  ELXZ160ELL152MK20S 1500            16               12.5         20         0.038               1660                    -
  ELXZ160ELL222MK25S 2200            16               12.5         25         0.030               1950                    -
  ELXZ160ELL272MK30S 2700            16               12.5         30         0.025               2310                    -
  ELXZ160ELL272ML20S 2700            16               16           20         0.029               2210                    -
  ELXZ160ELL332MK35S 3300            16               12.5         35         0.022               2510                    -
  ELXZ160ELL392MK40S 3900            16               12.5         40         0.017               2870                    -
  ELXZ160ELL392ML25S 3900            16               16           25         0.022               2560                    -
  ELXZ160ELL392MM20S 3900            16               18           20         0.028               2490                    -
  ELXZ160ELL472ML30S 4700            16               16           30         0.019               3010                    -
  ELXZ160ELL472MM25S 4700            16               18           25         0.020               2740                    -
  ELXZ160ELL562ML35S 5600            16               16           35         0.017               3150                    -
  ELXZ160ELL562MM30S 5600            16               18           30         0.018               3330                    -
  ELXZ160ELL682ML40S 6800            16               16           40         0.015               3710                    -
  ELXZ160ELL822MM35S 8200            16               18           35         0.016               3680                    -
  ELXZ160ELL103MM40S 10000           16               18           40         0.015               3800                    -
  ELXZ250ELL470MEB5D 47              25               5            11.5       0.50                175                     true
  ELXZ250ELL101MFB5D 100             25               6.3          11.5       0.25                290                     true
  ELXZ250ELL151MF15D 150             25               6.3          15         0.18                400                     true
  ELXZ250ELL221MH12D 220             25               8            12         0.12                555                     true
  ELXZ250ELL331MH15D 330             25               8            15         0.090               730                     true
  ELXZ250ELL331MJC5S 330             25               10           12.5       0.090               760                     -
  ELXZ250ELL391MH20D 390             25               8            20         0.080               810                     true
  ELXZ250ELL471MJ16S 470             25               10           16         0.068               1050                    -
  ELXZ250ELL681MJ20S 680             25               10           20         0.052               1220                    -
  ELXZ250ELL821MJ25S 820             25               10           25         0.045               1440                    -
  ELXZ250ELL102MJ30S 1000            25               10           30         0.037               1690                    -
  ELXZ250ELL102MK20S 1000            25               12.5         20         0.038               1660                    -
  ELXZ250ELL152MK25S 1500            25               12.5         25         0.030               1950                    -
  ELXZ250ELL182MK30S 1800            25               12.5         30         0.025               2310                    -
  ELXZ250ELL182ML20S 1800            25               16           20         0.029               2210                    -
  ELXZ250ELL222MK30S 2200            25               12.5         30         0.025               2310                    -
  ELXZ250ELL222MK35S 2200            25               12.5         35         0.022               2510                    -
  ELXZ250ELL222MM20S 2200            25               18           20         0.028               2490                    -
  ELXZ250ELL272MK40S 2700            25               12.5         40         0.017               2870                    -
  ELXZ250ELL272ML25S 2700            25               16           25         0.022               2560                    -
  ELXZ250ELL332ML25S 3300            25               16           25         0.022               2560                    -
  ELXZ250ELL332ML30S 3300            25               16           30         0.019               3010                    -
  ELXZ250ELL332MM20S 3300            25               18           20         0.028               2490                    -
  ELXZ250ELL332MM25S 3300            25               18           25         0.020               2740                    -
  ELXZ250ELL392ML35S 3900            25               16           35         0.017               3150                    -
  ELXZ250ELL392MM30S 3900            25               18           30         0.018               3330                    -
  ELXZ250ELL472ML40S 4700            25               16           40         0.015               3710                    -
  ELXZ250ELL472MM35S 4700            25               18           35         0.016               3680                    -
  ELXZ250ELL562MM40S 5600            25               18           40         0.015               3800                    -
  ELXZ350ELL330MEB5D 33              35               5            11.5       0.50                175                     true
  ELXZ350ELL560MFB5D 56              35               6.3          11.5       0.25                290                     true
  ELXZ350ELL101MF15D 100             35               6.3          15         0.18                400                     true
  ELXZ350ELL151MH12D 150             35               8            12         0.12                555                     true
  ELXZ350ELL221MH15D 220             35               8            15         0.090               730                     true
  ELXZ350ELL221MJC5S 220             35               10           12.5       0.090               760                     -
  ELXZ350ELL271MH20D 270             35               8            20         0.080               810                     true
  ELXZ350ELL331MJ16S 330             35               10           16         0.068               1050                    -
  ELXZ350ELL471MJ20S 470             35               10           20         0.052               1220                    -
  ELXZ350ELL561MJ20S 560             35               10           20         0.052               1220                    -
  ELXZ350ELL561MJ25S 560             35               10           25         0.045               1440                    -
  ELXZ350ELL681MJ30S 680             35               10           30         0.037               1690                    -
  ELXZ350ELL681MK20S 680             35               12.5         20         0.038               1660                    -
  ELXZ350ELL102MK20S 1000            35               12.5         20         0.038               1660                    -
  ELXZ350ELL102MK25S 1000            35               12.5         25         0.030               1950                    -
  ELXZ350ELL122MK30S 1200            35               12.5         30         0.025               2310                    -
  ELXZ350ELL122ML20S 1200            35               16           20         0.029               2210                    -
  ELXZ350ELL152MK35S 1500            35               12.5         35         0.022               2510                    -
  ELXZ350ELL182MK40S 1800            35               12.5         40         0.017               2870                    -
  ELXZ350ELL182ML25S 1800            35               16           25         0.022               2560                    -
  ELXZ350ELL182MM20S 1800            35               18           20         0.028               2490                    -
  ELXZ350ELL222ML25S 2200            35               16           25         0.022               2560                    -
  ELXZ350ELL222ML30S 2200            35               16           30         0.019               3010                    -
  ELXZ350ELL222MM20S 2200            35               18           20         0.028               2490                    -
  ELXZ350ELL222MM25S 2200            35               18           25         0.020               2740                    -
  ELXZ350ELL272ML35S 2700            35               16           35         0.017               3150                    -
  ELXZ350ELL272MM30S 2700            35               18           30         0.018               3330                    -
  ELXZ350ELL332ML40S 3300            35               16           40         0.015               3710                    -
  ELXZ350ELL332MM35S 3300            35               18           35         0.016               3680                    -
  ELXZ350ELL392MM40S 3900            35               18           40         0.015               3800                    -
  ELXZ350ELL472MM40S 4700            35               18           40         0.015               3800                    -
  ELXZ500ELL220MEB5D 22              50               5            11.5       0.90                155                     true
  ELXZ500ELL470MFB5D 47              50               6.3          11.5       0.45                260                     true
  ELXZ500ELL680MF15D 68              50               6.3          15         0.31                360                     true
  ELXZ500ELL101MH12D 100             50               8            12         0.22                485                     true
  ELXZ500ELL121MH15D 120             50               8            15         0.16                635                     true
  ELXZ500ELL121MJC5S 120             50               10           12.5       0.16                620                     -
  ELXZ500ELL181MH20D 180             50               8            20         0.12                730                     true
  ELXZ500ELL181MJ16S 180             50               10           16         0.13                850                     -
  ELXZ500ELL221MJ20S 220             50               10           20         0.088               1050                    -
  ELXZ500ELL331MJ25S 330             50               10           25         0.073               1250                    -
  ELXZ500ELL391MJ30S 390             50               10           30         0.054               1500                    -
  ELXZ500ELL391MK20S 390             50               12.5         20         0.059               1480                    -
  ELXZ500ELL471MK20S 470             50               12.5         20         0.059               1480                    -
  ELXZ500ELL561MK25S 560             50               12.5         25         0.044               1840                    -
  ELXZ500ELL681MK30S 680             50               12.5         30         0.039               2220                    -
  ELXZ500ELL681ML20S 680             50               16           20         0.048               1840                    -
  ELXZ500ELL821MK35S 820             50               12.5         35         0.033               2290                    -
  ELXZ500ELL821MM20S 820             50               18           20         0.042               1980                    -
  ELXZ500ELL102MK40S 1000            50               12.5         40         0.029               2500                    -
  ELXZ500ELL102ML25S 1000            50               16           25         0.034               2240                    -
  ELXZ500ELL122ML30S 1200            50               16           30         0.028               2700                    -
  ELXZ500ELL122MM25S 1200            50               18           25         0.029               2610                    -
  ELXZ500ELL152ML35S 1500            50               16           35         0.025               2800                    -
  ELXZ500ELL182ML40S 1800            50               16           40         0.021               3200                    -
  ELXZ500ELL182MM30S 1800            50               18           30         0.025               3000                    -
  ELXZ500ELL222MM35S 2200            50               18           35         0.023               3100                    -
  ELXZ500ELL272MM40S 2700            50               18           40         0.020               3400                    -
  ELXZ630ELL120MEB5D 12              63               5            11.5       1.9                 145                     true
  ELXZ630ELL220MFB5D 22              63               6.3          11.5       1.0                 240                     true
  ELXZ630ELL390MF15D 39              63               6.3          15         0.61                330                     true
  ELXZ630ELL680MH12D 68              63               8            12         0.34                405                     true
  ELXZ630ELL101MH15D 100             63               8            15         0.27                535                     true
  ELXZ630ELL101MJC5S 100             63               10           12.5       0.255               540                     -
  ELXZ630ELL121MJ16S 120             63               10           16         0.19                600                     -
  ELXZ630ELL151MH20D 150             63               8            20         0.21                690                     true
  ELXZ630ELL181MJ20S 180             63               10           20         0.145               890                     -
  ELXZ630ELL221MJ25S 220             63               10           25         0.13                1050                    -
  ELXZ630ELL331MJ30S 330             63               10           30         0.090               1300                    -
  ELXZ630ELL331MK20S 330             63               12.5         20         0.085               1290                    -
  ELXZ630ELL391MK25S 390             63               12.5         25         0.070               1720                    -
  ELXZ630ELL471MK30S 470             63               12.5         30         0.055               2090                    -
  ELXZ630ELL471ML20S 470             63               16           20         0.059               1770                    -
  ELXZ630ELL681MK35S 680             63               12.5         35         0.047               2270                    -
  ELXZ630ELL681ML25S 680             63               16           25         0.050               2160                    -
  ELXZ630ELL681MM20S 680             63               18           20         0.055               2290                    -
  ELXZ630ELL821MK40S 820             63               12.5         40         0.042               2560                    -
  ELXZ630ELL821ML30S 820             63               16           30         0.043               2670                    -
  ELXZ630ELL821MM25S 820             63               18           25         0.043               2590                    -
  ELXZ630ELL102ML30S 1000            63               16           30         0.043               2670                    -
  ELXZ630ELL102ML35S 1000            63               16           35         0.036               2770                    -
  ELXZ630ELL122ML40S 1200            63               16           40         0.030               2850                    -
  ELXZ630ELL122MM30S 1200            63               18           30         0.032               2950                    -
  ELXZ630ELL152MM35S 1500            63               18           35         0.030               3100                    -
  ELXZ630ELL182MM40S 1800            63               18           40         0.025               3210                    -
  ELXZ630ELL222MM40S 2200            63               18           40         0.025               3210                    -
  ELXZ630ELL332MM40S 3300            63               18           40         0.021               3900                    -

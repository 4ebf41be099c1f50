series: LXV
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
  source: "Chemi-Con, LXV series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: [5, 6.3]}, set: {rated_life: 2000 h}}
  - {when: {diameter: [8, 10]}, set: {rated_life: 3000 h}}
  - {when: {diameter: [12.5, 18]}, set: {rated_life: 5000 h}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {rated_voltage: [6.3, 10], diameter: [5, 8]}, set: {ripple_multipliers: {120 Hz: 0.65, 1 kHz: 0.83, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 10], diameter: [10, 12.5]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 10], diameter: [16, 18]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.92, 10 kHz: 0.97, 100 kHz: 1}}}
  - {when: {rated_voltage: [16, 25], diameter: [5, 8]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.76, 10 kHz: 0.91, 100 kHz: 1}}}
  - {when: {rated_voltage: [16, 25], diameter: [10, 12.5]}, set: {ripple_multipliers: {120 Hz: 0.65, 1 kHz: 0.83, 10 kHz: 0.93, 100 kHz: 1}}}
  - {when: {rated_voltage: [16, 25], diameter: [16, 18]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.87, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {rated_voltage: [35, 50], diameter: [5, 8]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.66, 10 kHz: 0.85, 100 kHz: 1}}}
  - {when: {rated_voltage: [35, 50], diameter: [10, 12.5]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.73, 10 kHz: 0.89, 100 kHz: 1}}}
  - {when: {rated_voltage: [35, 50], diameter: [16, 18]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.81, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {rated_voltage: [63, 100], diameter: [5, 8]}, set: {ripple_multipliers: {120 Hz: 0.20, 1 kHz: 0.55, 10 kHz: 0.80, 100 kHz: 1}}}
  - {when: {rated_voltage: [63, 100], diameter: [10, 12.5]}, set: {ripple_multipliers: {120 Hz: 0.35, 1 kHz: 0.65, 10 kHz: 0.85, 100 kHz: 1}}}
  - {when: {rated_voltage: [63, 100], diameter: [16, 18]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  ELXV6R3ELL121MEB5D 120             6.3              5            11.5       0.72                165                     true
  ELXV6R3ELL221MFB5D 220             6.3              6.3          11.5       0.38                255                     true
  ELXV6R3ELL331MF15D 330             6.3              6.3          15         0.27                330                     true
  ELXV6R3ELL391MH12D 390             6.3              8            12         0.20                415                     true
  ELXV6R3ELL471MJC5S 470             6.3              10           12.5       0.12                635                     -
  ELXV6R3ELL561MH15D 560             6.3              8            15         0.16                495                     true
  ELXV6R3ELL681MJ16S 680             6.3              10           16         0.084               825                     -
  ELXV6R3ELL821MH20D 820             6.3              8            20         0.11                640                     true
  ELXV6R3ELL122MJ20S 1200            6.3              10           20         0.062               1060                    -
  ELXV6R3ELL152MJ25S 1500            6.3              10           25         0.052               1260                    -
  ELXV6R3ELL222MJ30S 2200            6.3              10           30         0.044               1450                    -
  ELXV6R3ELL222MK20S 2200            6.3              12.5         20         0.046               1360                    -
  ELXV6R3ELL272MK25S 2700            6.3              12.5         25         0.034               1700                    -
  ELXV6R3ELL392MK30S 3900            6.3              12.5         30         0.030               1980                    -
  ELXV6R3ELL392ML20S 3900            6.3              16           20         0.038               1770                    -
  ELXV6R3ELL472MK35S 4700            6.3              12.5         35         0.027               2230                    -
  ELXV6R3ELL562MK40S 5600            6.3              12.5         40         0.024               2460                    -
  ELXV6R3ELL562ML25S 5600            6.3              16           25         0.028               2190                    -
  ELXV6R3ELL562MM20S 5600            6.3              18           20         0.036               1940                    -
  ELXV6R3ELL682ML30S 6800            6.3              16           30         0.025               2510                    -
  ELXV6R3ELL682MM25S 6800            6.3              18           25         0.027               2350                    -
  ELXV6R3ELL822ML35S 8200            6.3              16           35         0.022               2770                    -
  ELXV6R3ELL103ML40S 10000           6.3              16           40         0.018               3110                    -
  ELXV6R3ELL103MM30S 10000           6.3              18           30         0.024               2720                    -
  ELXV6R3ELL123MM35S 12000           6.3              18           35         0.021               3050                    -
  ELXV6R3ELL153MM40S 15000           6.3              18           40         0.017               3300                    -
  ELXV100ELL820MEB5D 82              10               5            11.5       0.72                165                     true
  ELXV100ELL181MFB5D 180             10               6.3          11.5       0.38                255                     true
  ELXV100ELL271MF15D 270             10               6.3          15         0.27                330                     true
  ELXV100ELL331MH12D 330             10               8            12         0.20                415                     true
  ELXV100ELL391MJC5S 390             10               10           12.5       0.12                635                     -
  ELXV100ELL471MH15D 470             10               8            15         0.16                495                     true
  ELXV100ELL681MH20D 680             10               8            20         0.11                640                     true
  ELXV100ELL681MJ16S 680             10               10           16         0.084               825                     -
  ELXV100ELL102MJ20S 1000            10               10           20         0.062               1060                    -
  ELXV100ELL122MJ25S 1200            10               10           25         0.052               1260                    -
  ELXV100ELL152MJ30S 1500            10               10           30         0.044               1450                    -
  ELXV100ELL182MK20S 1800            10               12.5         20         0.046               1360                    -
  ELXV100ELL222MK25S 2200            10               12.5         25         0.034               1700                    -
  ELXV100ELL272MK30S 2700            10               12.5         30         0.030               1980                    -
  ELXV100ELL332MK35S 3300            10               12.5         35         0.027               2230                    -
  ELXV100ELL332ML20S 3300            10               16           20         0.038               1770                    -
  ELXV100ELL392MK40S 3900            10               12.5         40         0.024               2460                    -
  ELXV100ELL392ML25S 3900            10               16           25         0.028               2190                    -
  ELXV100ELL392MM20S 3900            10               18           20         0.036               1940                    -
  ELXV100ELL472MM25S 4700            10               18           25         0.027               2350                    -
  ELXV100ELL562ML30S 5600            10               16           30         0.025               2510                    -
  ELXV100ELL682ML35S 6800            10               16           35         0.022               2770                    -
  ELXV100ELL682MM30S 6800            10               18           30         0.024               2720                    -
  ELXV100ELL822ML40S 8200            10               16           40         0.018               3110                    -
  ELXV100ELL822MM35S 8200            10               18           35         0.021               3050                    -
  ELXV100ELL103MM40S 10000           10               18           40         0.017               3300                    -
  ELXV160ELL560MEB5D 56              16               5            11.5       0.72                165                     true
  ELXV160ELL121MFB5D 120             16               6.3          11.5       0.38                255                     true
  ELXV160ELL181MF15D 180             16               6.3          15         0.27                330                     true
  ELXV160ELL271MH12D 270             16               8            12         0.20                415                     true
  ELXV160ELL271MJC5S 270             16               10           12.5       0.12                635                     -
  ELXV160ELL331MH15D 330             16               8            15         0.16                495                     true
  ELXV160ELL471MH20D 470             16               8            20         0.11                640                     true
  ELXV160ELL471MJ16S 470             16               10           16         0.084               825                     -
  ELXV160ELL681MJ20S 680             16               10           20         0.062               1060                    -
  ELXV160ELL821MJ25S 820             16               10           25         0.052               1260                    -
  ELXV160ELL122MJ30S 1200            16               10           30         0.044               1450                    -
  ELXV160ELL122MK20S 1200            16               12.5         20         0.046               1360                    -
  ELXV160ELL152MK25S 1500            16               12.5         25         0.034               1700                    -
  ELXV160ELL222MK30S 2200            16               12.5         30         0.030               1980                    -
  ELXV160ELL222ML20S 2200            16               16           20         0.038               1770                    -
  ELXV160ELL272MK35S 2700            16               12.5         35         0.027               2230                    -
  ELXV160ELL272ML25S 2700            16               16           25         0.028               2190                    -
  ELXV160ELL332MK40S 3300            16               12.5         40         0.024               2460                    -
  ELXV160ELL332MM20S 3300            16               18           20         0.036               1940                    -
  ELXV160ELL392ML30S 3900            16               16           30         0.025               2510                    -
  ELXV160ELL392MM25S 3900            16               18           25         0.027               2350                    -
  ELXV160ELL472ML35S 4700            16               16           35         0.022               2770                    -
  ELXV160ELL472MM30S 4700            16               18           30         0.024               2720                    -
  ELXV160ELL562ML40S 5600            16               16           40         0.018               3110                    -
  ELXV160ELL682MM35S 6800            16               18           35         0.021               3050                    -
  ELXV160ELL822MM40S 8200            16               18           40         0.017               3300                    -
  ELXV250ELL390MEB5D 39              25               5            11.5       0.72                165                     true
  ELXV250ELL820MFB5D 82              25               6.3          11.5       0.38                255                     true
  ELXV250ELL121MF15D 120             25               6.3          15         0.27                330                     true
  ELXV250ELL151MH12D 150             25               8            12         0.20                415                     true
  ELXV250ELL181MJC5S 180             25               10           12.5       0.12                635                     -
  ELXV250ELL221MH15D 220             25               8            15         0.16                495                     true
  ELXV250ELL331MH20D 330             25               8            20         0.11                640                     true
  ELXV250ELL331MJ16S 330             25               10           16         0.084               825                     -
  ELXV250ELL471MJ20S 470             25               10           20         0.062               1060                    -
  ELXV250ELL561MJ25S 560             25               10           25         0.052               1260                    -
  ELXV250ELL821MJ30S 820             25               10           30         0.044               1450                    -
  ELXV250ELL821MK20S 820             25               12.5         20         0.046               1360                    -
  ELXV250ELL102MK25S 1000            25               12.5         25         0.034               1700                    -
  ELXV250ELL152MK30S 1500            25               12.5         30         0.030               1980                    -
  ELXV250ELL152ML20S 1500            25               16           20         0.038               1770                    -
  ELXV250ELL182MK35S 1800            25               12.5         35         0.027               2230                    -
  ELXV250ELL182ML25S 1800            25               16           25         0.028               2190                    -
  ELXV250ELL222MK40S 2200            25               12.5         40         0.024               2460                    -
  ELXV250ELL222MM20S 2200            25               18           20         0.036               1940                    -
  ELXV250ELL272ML30S 2700            25               16           30         0.025               2510                    -
  ELXV250ELL272MM25S 2700            25               18           25         0.027               2350                    -
  ELXV250ELL332ML35S 3300            25               16           35         0.022               2770                    -
  ELXV250ELL332MM30S 3300            25               18           30         0.024               2720                    -
  ELXV250ELL392ML40S 3900            25               16           40         0.018               3110                    -
  ELXV250ELL392MM35S 3900            25               18           35         0.021               3050                    -
  ELXV250ELL472MM40S 4700            25               18           40         0.017               3300                    -
  ELXV350ELL270MEB5D 27              35               5            11.5       0.72                165                     true
  ELXV350ELL560MFB5D 56              35               6.3          11.5       0.38                255                     true
  ELXV350ELL820MF15D 82              35               6.3          15         0.27                330                     true
  ELXV350ELL121MH12D 120             35               8            12         0.20                415                     true
  ELXV350ELL121MJC5S 120             35               10           12.5       0.12                635                     -
  ELXV350ELL181MH15D 180             35               8            15         0.16                495                     true
  ELXV350ELL221MH20D 220             35               8            20         0.11                640                     true
  ELXV350ELL221MJ16S 220             35               10           16         0.084               825                     -
  ELXV350ELL331MJ20S 330             35               10           20         0.062               1060                    -
  ELXV350ELL391MJ25S 390             35               10           25         0.052               1260                    -
  ELXV350ELL561MJ30S 560             35               10           30         0.044               1450                    -
  ELXV350ELL561MK20S 560             35               12.5         20         0.046               1360                    -
  ELXV350ELL681MK25S 680             35               12.5         25         0.034               1700                    -
  ELXV350ELL102MK30S 1000            35               12.5         30         0.030               1980                    -
  ELXV350ELL102ML20S 1000            35               16           20         0.038               1770                    -
  ELXV350ELL122MK35S 1200            35               12.5         35         0.027               2230                    -
  ELXV350ELL122ML25S 1200            35               16           25         0.028               2190                    -
  ELXV350ELL152MK40S 1500            35               12.5         40         0.024               2460                    -
  ELXV350ELL152MM20S 1500            35               18           20         0.036               1940                    -
  ELXV350ELL182ML30S 1800            35               16           30         0.025               2510                    -
  ELXV350ELL182MM25S 1800            35               18           25         0.027               2350                    -
  ELXV350ELL222ML35S 2200            35               16           35         0.022               2770                    -
  ELXV350ELL222MM30S 2200            35               18           30         0.024               2720                    -
  ELXV350ELL272ML40S 2700            35               16           40         0.018               3110                    -
  ELXV350ELL272MM35S 2700            35               18           35         0.021               3050                    -
  ELXV350ELL332MM40S 3300            35               18           40         0.017               3300                    -
  ELXV500ELL180MEB5D 18              50               5            11.5       1.1                 165                     true
  ELXV500ELL390MFB5D 39              50               6.3          11.5       0.56                255                     true
  ELXV500ELL560MF15D 56              50               6.3          15         0.41                310                     true
  ELXV500ELL680MH12D 68              50               8            12         0.29                415                     true
  ELXV500ELL820MH15D 82              50               8            15         0.24                505                     true
  ELXV500ELL820MJC5S 82              50               10           12.5       0.16                530                     -
  ELXV500ELL121MH20D 120             50               8            20         0.18                610                     true
  ELXV500ELL121MJ16S 120             50               10           16         0.12                755                     -
  ELXV500ELL181MJ20S 180             50               10           20         0.088               945                     -
  ELXV500ELL221MJ25S 220             50               10           25         0.068               1150                    -
  ELXV500ELL331MJ30S 330             50               10           30         0.059               1260                    -
  ELXV500ELL331MK20S 330             50               12.5         20         0.059               1190                    -
  ELXV500ELL471MK25S 470             50               12.5         25         0.045               1500                    -
  ELXV500ELL561MK30S 560             50               12.5         30         0.039               1720                    -
  ELXV500ELL681MK35S 680             50               12.5         35         0.033               1900                    -
  ELXV500ELL681ML20S 680             50               16           20         0.043               1500                    -
  ELXV500ELL821MK40S 820             50               12.5         40         0.029               2120                    -
  ELXV500ELL821ML25S 820             50               16           25         0.033               1880                    -
  ELXV500ELL821MM20S 820             50               18           20         0.039               1660                    -
  ELXV500ELL102ML30S 1000            50               16           30         0.029               2150                    -
  ELXV500ELL102MM25S 1000            50               18           25         0.030               2020                    -
  ELXV500ELL122ML35S 1200            50               16           35         0.025               2320                    -
  ELXV500ELL152ML40S 1500            50               16           40         0.021               2650                    -
  ELXV500ELL152MM30S 1500            50               18           30         0.026               2340                    -
  ELXV500ELL182MM35S 1800            50               18           35         0.023               2620                    -
  ELXV500ELL222MM40S 2200            50               18           40         0.020               2790                    -
  ELXV630ELL120MEB5D 12              63               5            11.5       1.9                 100                     true
  ELXV630ELL270MFB5D 27              63               6.3          11.5       1.1                 160                     true
  ELXV630ELL390MF15D 39              63               6.3          15         0.62                230                     true
  ELXV630ELL470MH12D 47              63               8            12         0.49                275                     true
  ELXV630ELL560MJC5S 56              63               10           12.5       0.27                420                     -
  ELXV630ELL680MH15D 68              63               8            15         0.34                360                     true
  ELXV630ELL680MJ16S 68              63               10           16         0.21                523                     -
  ELXV630ELL820MH20D 82              63               8            20         0.21                500                     true
  ELXV630ELL121MJ20S 120             63               10           20         0.16                650                     -
  ELXV630ELL151MJ25S 150             63               10           25         0.13                780                     -
  ELXV630ELL181MJ30S 180             63               10           30         0.10                960                     -
  ELXV630ELL221MK20S 220             63               12.5         20         0.11                870                     -
  ELXV630ELL271MK25S 270             63               12.5         25         0.074               1150                    -
  ELXV630ELL391MK30S 390             63               12.5         30         0.068               1280                    -
  ELXV630ELL391ML20S 390             63               16           20         0.085               1100                    -
  ELXV630ELL471MK35S 470             63               12.5         35         0.063               1390                    -
  ELXV630ELL471ML25S 470             63               16           25         0.055               1480                    -
  ELXV630ELL561MK40S 560             63               12.5         40         0.051               1530                    -
  ELXV630ELL561MM20S 560             63               18           20         0.085               1170                    -
  ELXV630ELL681ML30S 680             63               16           30         0.046               1720                    -
  ELXV630ELL681MM25S 680             63               18           25         0.055               1520                    -
  ELXV630ELL821ML35S 820             63               16           35         0.040               1910                    -
  ELXV630ELL821MM30S 820             63               18           30         0.046               1770                    -
  ELXV630ELL102ML40S 1000            63               16           40         0.036               2070                    -
  ELXV630ELL102MM35S 1000            63               18           35         0.040               1970                    -
  ELXV630ELL122MM40S 1200            63               18           40         0.036               2130                    -
  ELXV800ELL8R2MEB5D 8.2             80               5            11.5       1.9                 100                     true
  ELXV800ELL180MFB5D 18              80               6.3          11.5       1.1                 150                     true
  ELXV800ELL270MF15D 27              80               6.3          15         0.62                220                     true
  ELXV800ELL330MH12D 33              80               8            12         0.53                275                     true
  ELXV800ELL390MJC5S 39              80               10           12.5       0.47                380                     -
  ELXV800ELL470MH15D 47              80               8            15         0.35                360                     true
  ELXV800ELL560MH20D 56              80               8            20         0.27                490                     true
  ELXV800ELL560MJ16S 56              80               10           16         0.33                500                     -
  ELXV800ELL820MJ20S 82              80               10           20         0.26                620                     -
  ELXV800ELL101MJ25S 100             80               10           25         0.19                795                     -
  ELXV800ELL151MJ30S 150             80               10           30         0.15                955                     -
  ELXV800ELL151MK20S 150             80               12.5         20         0.15                890                     -
  ELXV800ELL181MK25S 180             80               12.5         25         0.11                1040                    -
  ELXV800ELL271MK30S 270             80               12.5         30         0.094               1270                    -
  ELXV800ELL271ML20S 270             80               16           20         0.11                1240                    -
  ELXV800ELL331MK35S 330             80               12.5         35         0.087               1450                    -
  ELXV800ELL331ML25S 330             80               16           25         0.081               1440                    -
  ELXV800ELL391MK40S 390             80               12.5         40         0.060               1610                    -
  ELXV800ELL391MM20S 390             80               18           20         0.085               1450                    -
  ELXV800ELL471ML30S 470             80               16           30         0.058               1790                    -
  ELXV800ELL471MM25S 470             80               18           25         0.070               1650                    -
  ELXV800ELL561ML35S 560             80               16           35         0.052               2000                    -
  ELXV800ELL681ML40S 680             80               16           40         0.041               2200                    -
  ELXV800ELL681MM30S 680             80               18           30         0.058               1850                    -
  ELXV800ELL821MM35S 820             80               18           35         0.052               1990                    -
  ELXV800ELL102MM40S 1000            80               18           40         0.041               2370                    -
  ELXV101ELL5R6MEB5D 5.6             100              5            11.5       1.9                 100                     true
  ELXV101ELL120MFB5D 12              100              6.3          11.5       1.1                 150                     true
  ELXV101ELL180MF15D 18              100              6.3          15         0.62                220                     true
  ELXV101ELL220MH12D 22              100              8            12         0.53                275                     true
  ELXV101ELL270MJC5S 27              100              10           12.5       0.47                380                     -
  ELXV101ELL330MH15D 33              100              8            15         0.35                360                     true
  ELXV101ELL330MJ16S 33              100              10           16         0.33                500                     -
  ELXV101ELL390MH20D 39              100              8            20         0.27                490                     true
  ELXV101ELL560MJ20S 56              100              10           20         0.26                620                     -
  ELXV101ELL680MJ25S 68              100              10           25         0.19                795                     -
  ELXV101ELL101MJ30S 100             100              10           30         0.15                955                     -
  ELXV101ELL101MK20S 100             100              12.5         20         0.15                890                     -
  ELXV101ELL121MK25S 120             100              12.5         25         0.11                1040                    -
  ELXV101ELL181MK30S 180             100              12.5         30         0.094               1270                    -
  ELXV101ELL181ML20S 180             100              16           20         0.11                1240                    -
  ELXV101ELL221MK35S 220             100              12.5         35         0.087               1450                    -
  ELXV101ELL221ML25S 220             100              16           25         0.081               1440                    -
  ELXV101ELL271MK40S 270             100              12.5         40         0.060               1610                    -
  ELXV101ELL271MM20S 270             100              18           20         0.085               1450                    -
  ELXV101ELL331ML30S 330             100              16           30         0.058               1790                    -
  ELXV101ELL331MM25S 330             100              18           25         0.070               1650                    -
  ELXV101ELL391ML35S 390             100              16           35         0.052               2000                    -
  ELXV101ELL391MM30S 390             100              18           30         0.058               1850                    -
  ELXV101ELL471ML40S 470             100              16           40         0.041               2200                    -
  ELXV101ELL561MM35S 560             100              18           35         0.052               1990                    -
  ELXV101ELL681MM40S 680             100              18           40         0.041               2370                    -

series: LXY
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
  source: "Chemi-Con, LXY series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: [5, 6.3]}, set: {rated_life: 2000 h}}
  - {when: {diameter: 8}, set: {rated_life: 3000 h}}
  - {when: {diameter: 10}, set: {rated_life: 5000 h}}
  - {when: {diameter: 12.5}, set: {rated_life: 7000 h}}
  - {when: {diameter: [16, 18]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.10}}
  - {when: {capacitance: [10, 180]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 8200]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  ELXY100ELL820MEB5D 82              10               5            11.5       0.75                163                     true
  ELXY100ELL181MFB5D 180             10               6.3          11.5       0.35                273                     true
  ELXY100ELL221MF15D 220             10               6.3          15         0.25                390                     true
  ELXY100ELL331MH12D 330             10               8            12         0.17                445                     true
  ELXY100ELL391MJC5S 390             10               10           12.5       0.12                625                     -
  ELXY100ELL471MH15D 470             10               8            15         0.13                555                     true
  ELXY100ELL681MH20D 680             10               8            20         0.095               740                     true
  ELXY100ELL681MJ16S 680             10               10           16         0.084               825                     -
  ELXY100ELL102MJ20S 1000            10               10           20         0.062               1040                    -
  ELXY100ELL122MJ25S 1200            10               10           25         0.052               1260                    -
  ELXY100ELL152MJ30S 1500            10               10           30         0.044               1440                    -
  ELXY100ELL182MK20S 1800            10               12.5         20         0.046               1340                    -
  ELXY100ELL222MK25S 2200            10               12.5         25         0.034               1690                    -
  ELXY100ELL272MK30S 2700            10               12.5         30         0.030               1950                    -
  ELXY100ELL332MK35S 3300            10               12.5         35         0.024               2220                    -
  ELXY100ELL332ML20S 3300            10               16           20         0.038               1630                    -
  ELXY100ELL392MK40S 3900            10               12.5         40         0.022               2390                    -
  ELXY100ELL392ML25S 3900            10               16           25         0.028               2070                    -
  ELXY100ELL562ML30S 5600            10               16           30         0.025               2350                    -
  ELXY100ELL682ML35S 6800            10               16           35         0.022               2550                    -
  ELXY100ELL822ML40S 8200            10               16           40         0.018               2900                    -
  ELXY160ELL560MEB5D 56              16               5            11.5       0.75                163                     true
  ELXY160ELL121MFB5D 120             16               6.3          11.5       0.35                273                     true
  ELXY160ELL181MF15D 180             16               6.3          15         0.25                390                     true
  ELXY160ELL271MH12D 270             16               8            12         0.17                445                     true
  ELXY160ELL271MJC5S 270             16               10           12.5       0.12                625                     -
  ELXY160ELL331MH15D 330             16               8            15         0.13                555                     true
  ELXY160ELL471MH20D 470             16               8            20         0.095               740                     true
  ELXY160ELL471MJ16S 470             16               10           16         0.084               825                     -
  ELXY160ELL681MJ20S 680             16               10           20         0.062               1040                    -
  ELXY160ELL821MJ25S 820             16               10           25         0.052               1260                    -
  ELXY160ELL122MJ30S 1200            16               10           30         0.044               1440                    -
  ELXY160ELL122MK20S 1200            16               12.5         20         0.046               1340                    -
  ELXY160ELL152MK25S 1500            16               12.5         25         0.034               1690                    -
  ELXY160ELL222MK30S 2200            16               12.5         30         0.030               1950                    -
  ELXY160ELL222ML20S 2200            16               16           20         0.038               1630                    -
  ELXY160ELL272MK35S 2700            16               12.5         35         0.024               2220                    -
  ELXY160ELL272ML25S 2700            16               16           25         0.028               2070                    -
  ELXY160ELL332MK40S 3300            16               12.5         40         0.022               2390                    -
  ELXY160ELL392ML30S 3900            16               16           30         0.025               2350                    -
  ELXY160ELL472ML35S 4700            16               16           35         0.022               2550                    -
  ELXY160ELL562ML40S 5600            16               16           40         0.018               2900                    -
  ELXY250ELL390MEB5D 39              25               5            11.5       0.75                163                     true
  ELXY250ELL820MFB5D 82              25               6.3          11.5       0.35                273                     true
  ELXY250ELL121MF15D 120             25               6.3          15         0.25                390                     true
  ELXY250ELL151MH12D 150             25               8            12         0.17                445                     true
  ELXY250ELL181MJC5S 180             25               10           12.5       0.12                625                     -
  ELXY250ELL221MH15D 220             25               8            15         0.13                555                     true
  ELXY250ELL331MH20D 330             25               8            20         0.095               740                     true
  ELXY250ELL331MJ16S 330             25               10           16         0.084               825                     -
  ELXY250ELL471MJ20S 470             25               10           20         0.062               1040                    -
  ELXY250ELL561MJ25S 560             25               10           25         0.052               1260                    -
  ELXY250ELL821MJ30S 820             25               10           30         0.044               1440                    -
  ELXY250ELL821MK20S 820             25               12.5         20         0.046               1340                    -
  ELXY250ELL102MK25S 1000            25               12.5         25         0.034               1690                    -
  ELXY250ELL152MK30S 1500            25               12.5         30         0.030               1950                    -
  ELXY250ELL152ML20S 1500            25               16           20         0.038               1630                    -
  ELXY250ELL182MK35S 1800            25               12.5         35         0.024               2220                    -
  ELXY250ELL182ML25S 1800            25               16           25         0.028               2070                    -
  ELXY250ELL222MK40S 2200            25               12.5         40         0.022               2390                    -
  ELXY250ELL272ML30S 2700            25               16           30         0.025               2350                    -
  ELXY250ELL332ML35S 3300            25               16           35         0.022               2550                    -
  ELXY250ELL392ML40S 3900            25               16           40         0.018               2900                    -
  ELXY350ELL270MEB5D 27              35               5            11.5       0.75                163                     true
  ELXY350ELL560MFB5D 56              35               6.3          11.5       0.35                273                     true
  ELXY350ELL820MF15D 82              35               6.3          15         0.25                390                     true
  ELXY350ELL121MH12D 120             35               8            12         0.17                445                     true
  ELXY350ELL121MJC5S 120             35               10           12.5       0.12                625                     -
  ELXY350ELL181MH15D 180             35               8            15         0.13                555                     true
  ELXY350ELL221MH20D 220             35               8            20         0.095               740                     true
  ELXY350ELL221MJ16S 220             35               10           16         0.084               825                     -
  ELXY350ELL331MJ20S 330             35               10           20         0.062               1040                    -
  ELXY350ELL391MJ25S 390             35               10           25         0.052               1260                    -
  ELXY350ELL561MJ30S 560             35               10           30         0.044               1440                    -
  ELXY350ELL561MK20S 560             35               12.5         20         0.046               1340                    -
  ELXY350ELL681MK25S 680             35               12.5         25         0.034               1690                    -
  ELXY350ELL102MK30S 1000            35               12.5         30         0.030               1950                    -
  ELXY350ELL102ML20S 1000            35               16           20         0.038               1630                    -
  ELXY350ELL122MK35S 1200            35               12.5         35         0.024               2220                    -
  ELXY350ELL122ML25S 1200            35               16           25         0.028               2070                    -
  ELXY350ELL152MK40S 1500            35               12.5         40         0.022               2390                    -
  ELXY350ELL182ML30S 1800            35               16           30         0.025               2350                    -
  ELXY350ELL222ML35S 2200            35               16           35         0.022               2550                    -
  ELXY350ELL272ML40S 2700            35               16           40         0.018               2900                    -
  ELXY500ELL180MEB5D 18              50               5            11.5       1.2                 129                     true
  ELXY500ELL390MFB5D 39              50               6.3          11.5       0.54                219                     true
  ELXY500ELL560MF15D 56              50               6.3          15         0.34                310                     true
  ELXY500ELL680MH12D 68              50               8            12         0.30                340                     true
  ELXY500ELL820MH15D 82              50               8            15         0.20                470                     true
  ELXY500ELL820MJC5S 82              50               10           12.5       0.20                480                     -
  ELXY500ELL121MH20D 120             50               8            20         0.14                610                     true
  ELXY500ELL121MJ16S 120             50               10           16         0.13                755                     -
  ELXY500ELL181MJ20S 180             50               10           20         0.088               945                     -
  ELXY500ELL221MJ25S 220             50               10           25         0.073               1150                    -
  ELXY500ELL331MJ30S 330             50               10           30         0.054               1260                    -
  ELXY500ELL331MK20S 330             50               12.5         20         0.059               1190                    -
  ELXY500ELL471MK25S 470             50               12.5         25         0.044               1490                    -
  ELXY500ELL561MK30S 560             50               12.5         30         0.039               1720                    -
  ELXY500ELL681MK35S 680             50               12.5         35         0.033               1890                    -
  ELXY500ELL681ML20S 680             50               16           20         0.050               1420                    -
  ELXY500ELL821MK40S 820             50               12.5         40         0.029               2030                    -
  ELXY500ELL821ML25S 820             50               16           25         0.034               1880                    -
  ELXY500ELL102ML30S 1000            50               16           30         0.030               2150                    -
  ELXY500ELL122ML35S 1200            50               16           35         0.027               2320                    -
  ELXY500ELL152ML40S 1500            50               16           40         0.024               2540                    -
  ELXY630ELL100MEB5D 10              63               5            11.5       1.9                 103                     true
  ELXY630ELL180MFB5D 18              63               6.3          11.5       1.0                 161                     true
  ELXY630ELL330MF15D 33              63               6.3          15         0.61                233                     true
  ELXY630ELL470MH12D 47              63               8            12         0.47                274                     true
  ELXY630ELL560MJC5S 56              63               10           12.5       0.27                418                     -
  ELXY630ELL680MH15D 68              63               8            15         0.34                360                     true
  ELXY630ELL680MJ16S 68              63               10           16         0.21                525                     -
  ELXY630ELL820MH20D 82              63               8            20         0.21                500                     true
  ELXY630ELL121MJ20S 120             63               10           20         0.16                650                     -
  ELXY630ELL151MJ25S 150             63               10           25         0.13                783                     -
  ELXY630ELL181MJ30S 180             63               10           30         0.10                960                     -
  ELXY630ELL221MK20S 220             63               12.5         20         0.11                870                     -
  ELXY630ELL271MK25S 270             63               12.5         25         0.074               1150                    -
  ELXY630ELL331ML20S 330             63               16           20         0.085               1100                    -
  ELXY630ELL391MK30S 390             63               12.5         30         0.068               1280                    -
  ELXY630ELL471MK35S 470             63               12.5         35         0.063               1390                    -
  ELXY630ELL471ML25S 470             63               16           25         0.055               1480                    -
  ELXY630ELL561MK40S 560             63               12.5         40         0.051               1530                    -
  ELXY630ELL681ML30S 680             63               16           30         0.046               1720                    -
  ELXY630ELL821ML35S 820             63               16           35         0.040               1910                    -
  ELXY630ELL102ML40S 1000            63               16           40         0.036               2070                    -

series: KZH
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Chemi-Con, KZH series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: [5, 6.3]}, set: {rated_life: 5000 h}}
  - {when: {diameter: [8, 16]}, set: {rated_life: 6000 h}}
  - {when: {rated_voltage: [6.3, 10]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {capacitance: [0.47, 150]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 8200]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  EKZH6R3ELL221ME11D 220             6.3              5            11         0.24                330                     true
  EKZH6R3ELL471MF11D 470             6.3              6.3          11         0.11                500                     true
  EKZH6R3ELL821MHB5D 820             6.3              8            11.5       0.062               900                     true
  EKZH6R3ELL122MH15D 1200            6.3              8            15         0.048               1210                    true
  EKZH6R3ELL122MJC5S 1200            6.3              10           12.5       0.045               1240                    -
  EKZH6R3ELL152MH20D 1500            6.3              8            20         0.033               1410                    true
  EKZH6R3ELL182MJ16S 1800            6.3              10           16         0.032               1650                    -
  EKZH6R3ELL222MJ20S 2200            6.3              10           20         0.020               1960                    -
  EKZH6R3ELL272MJ25S 2700            6.3              10           25         0.018               2250                    -
  EKZH6R3ELL392MK20S 3900            6.3              12.5         20         0.017               2480                    -
  EKZH6R3ELL472MK25S 4700            6.3              12.5         25         0.015               2900                    -
  EKZH6R3ELL562MK30S 5600            6.3              12.5         30         0.013               3450                    -
  EKZH6R3ELL682MK35S 6800            6.3              12.5         35         0.012               3570                    -
  EKZH6R3ELL682ML20S 6800            6.3              16           20         0.015               3250                    -
  EKZH6R3ELL822ML25S 8200            6.3              16           25         0.013               3630                    -
  EKZH100ELL151ME11D 150             10               5            11         0.24                330                     true
  EKZH100ELL331MF11D 330             10               6.3          11         0.11                500                     true
  EKZH100ELL681MHB5D 680             10               8            11.5       0.062               900                     true
  EKZH100ELL102MH15D 1000            10               8            15         0.048               1210                    true
  EKZH100ELL102MJC5S 1000            10               10           12.5       0.045               1240                    -
  EKZH100ELL152MH20D 1500            10               8            20         0.033               1410                    true
  EKZH100ELL152MJ16S 1500            10               10           16         0.032               1650                    -
  EKZH100ELL182MJ20S 1800            10               10           20         0.020               1960                    -
  EKZH100ELL222MJ25S 2200            10               10           25         0.018               2250                    -
  EKZH100ELL332MK20S 3300            10               12.5         20         0.017               2480                    -
  EKZH100ELL392MK25S 3900            10               12.5         25         0.015               2900                    -
  EKZH100ELL472MK30S 4700            10               12.5         30         0.013               3450                    -
  EKZH100ELL472ML20S 4700            10               16           20         0.015               3250                    -
  EKZH100ELL562MK35S 5600            10               12.5         35         0.012               3570                    -
  EKZH100ELL682ML25S 6800            10               16           25         0.013               3630                    -
  EKZH160ELL101ME11D 100             16               5            11         0.24                330                     true
  EKZH160ELL221MF11D 220             16               6.3          11         0.11                500                     true
  EKZH160ELL471MHB5D 470             16               8            11.5       0.062               900                     true
  EKZH160ELL681MH15D 680             16               8            15         0.048               1210                    true
  EKZH160ELL681MJC5S 680             16               10           12.5       0.045               1240                    -
  EKZH160ELL102MH20D 1000            16               8            20         0.033               1410                    true
  EKZH160ELL102MJ16S 1000            16               10           16         0.032               1650                    -
  EKZH160ELL152MJ20S 1500            16               10           20         0.020               1960                    -
  EKZH160ELL182MJ25S 1800            16               10           25         0.018               2250                    -
  EKZH160ELL222MK20S 2200            16               12.5         20         0.017               2480                    -
  EKZH160ELL272MK25S 2700            16               12.5         25         0.015               2900                    -
  EKZH160ELL332MK30S 3300            16               12.5         30         0.013               3450                    -
  EKZH160ELL332ML20S 3300            16               16           20         0.015               3250                    -
  EKZH160ELL392MK35S 3900            16               12.5         35         0.012               3570                    -
  EKZH160ELL472ML25S 4700            16               16           25         0.013               3630                    -
  EKZH250ELL680ME11D 68              25               5            11         0.24                330                     true
  EKZH250ELL151MF11D 150             25               6.3          11         0.11                500                     true
  EKZH250ELL331MHB5D 330             25               8            11.5       0.062               900                     true
  EKZH250ELL391MH15D 390             25               8            15         0.048               1210                    true
  EKZH250ELL471MJC5S 470             25               10           12.5       0.045               1240                    -
  EKZH250ELL561MH20D 560             25               8            20         0.033               1410                    true
  EKZH250ELL681MJ16S 680             25               10           16         0.032               1650                    -
  EKZH250ELL821MJ20S 820             25               10           20         0.020               1960                    -
  EKZH250ELL102MJ25S 1000            25               10           25         0.018               2250                    -
  EKZH250ELL152MK20S 1500            25               12.5         20         0.017               2480                    -
  EKZH250ELL182MK25S 1800            25               12.5         25         0.015               2900                    -
  EKZH250ELL222MK30S 2200            25               12.5         30         0.013               3450                    -
  EKZH250ELL222ML20S 2200            25               16           20         0.015               3250                    -
  EKZH250ELL272MK35S 2700            25               12.5         35         0.012               3570                    -
  EKZH250ELL332ML25S 3300            25               16           25         0.013               3630                    -
  EKZH350ELL470ME11D 47              35               5            11         0.24                330                     true
  EKZH350ELL101MF11D 100             35               6.3          11         0.11                500                     true
  EKZH350ELL221MHB5D 220             35               8            11.5       0.062               900                     true
  EKZH350ELL271MH15D 270             35               8            15         0.048               1210                    true
  EKZH350ELL331MJC5S 330             35               10           12.5       0.045               1240                    -
  EKZH350ELL391MH20D 390             35               8            20         0.033               1410                    true
  EKZH350ELL471MJ16S 470             35               10           16         0.032               1650                    -
  EKZH350ELL561MJ20S 560             35               10           20         0.020               1960                    -
  EKZH350ELL681MJ25S 680             35               10           25         0.018               2250                    -
  EKZH350ELL102MK20S 1000            35               12.5         20         0.017               2480                    -
  EKZH350ELL122MK25S 1200            35               12.5         25         0.015               2900                    -
  EKZH350ELL152MK30S 1500            35               12.5         30         0.013               3450                    -
  EKZH350ELL152ML20S 1500            35               16           20         0.015               3250                    -
  EKZH350ELL182MK35S 1800            35               12.5         35         0.012               3570                    -
  EKZH350ELL222ML25S 2200            35               16           25         0.013               3630                    -

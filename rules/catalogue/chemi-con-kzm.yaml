series: KZM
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
  source: "Chemi-Con, KZM series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: [5, 6.3]}, set: {rated_life: 6000 h}}
  - {when: {diameter: 8}, set: {rated_life: 8000 h}}
  - {when: {diameter: [10, 18]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: [6.3, 10]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {capacitance: [27, 180]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 10000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  EKZM6R3ELL221ME11D 220             6.3              5            11         0.22      0.22                345                     true
  EKZM6R3ELL471MF11D 470             6.3              6.3          11         0.22      0.094               540                     true
  EKZM6R3ELL821MHB5D 820             6.3              8            11.5       0.22      0.056               945                     true
  EKZM6R3ELL122MH15D 1200            6.3              8            15         0.22      0.045               1250                    true
  EKZM6R3ELL122MJC5S 1200            6.3              10           12.5       0.22      0.039               1330                    -
  EKZM6R3ELL152MH20D 1500            6.3              8            20         0.22      0.029               1500                    true
  EKZM6R3ELL182MJ16S 1800            6.3              10           16         0.22      0.028               1760                    -
  EKZM6R3ELL222MJ20S 2200            6.3              10           20         0.24      0.020               1960                    -
  EKZM6R3ELL272MJ25S 2700            6.3              10           25         0.24      0.018               2250                    -
  EKZM6R3ELL392MK20S 3900            6.3              12.5         20         0.26      0.017               2480                    -
  EKZM6R3ELL472MK25S 4700            6.3              12.5         25         0.28      0.015               2900                    -
  EKZM6R3ELL562MK30S 5600            6.3              12.5         30         0.30      0.013               3450                    -
  EKZM6R3ELL682MK35S 6800            6.3              12.5         35         0.32      0.012               3570                    -
  EKZM6R3ELL682ML20S 6800            6.3              16           20         0.32      0.015               3250                    -
  EKZM6R3ELL822ML25S 8200            6.3              16           25         0.36      0.013               3630                    -
  EKZM6R3ELL103MM25S 10000           6.3              18           25         0.40      0.012               3650                    -
  EKZM100ELL151ME11D 150             10               5            11         0.19      0.22                345                     true
  EKZM100ELL331MF11D 330             10               6.3          11         0.19      0.094               540                     true
  EKZM100ELL681MHB5D 680             10               8            11.5       0.19      0.056               945                     true
  EKZM100ELL102MH15D 1000            10               8            15         0.19      0.045               1250                    true
  EKZM100ELL102MJC5S 1000            10               10           12.5       0.19      0.039               1330                    -
  EKZM100ELL152MH20D 1500            10               8            20         0.19      0.029               1500                    true
  EKZM100ELL152MJ16S 1500            10               10           16         0.19      0.028               1760                    -
  EKZM100ELL182MJ20S 1800            10               10           20         0.19      0.020               1960                    -
  EKZM100ELL222MJ25S 2200            10               10           25         0.21      0.018               2250                    -
  EKZM100ELL332MK20S 3300            10               12.5         20         0.23      0.017               2480                    -
  EKZM100ELL392MK25S 3900            10               12.5         25         0.23      0.015               2900                    -
  EKZM100ELL472MK30S 4700            10               12.5         30         0.25      0.013               3450                    -
  EKZM100ELL472ML20S 4700            10               16           20         0.25      0.015               3250                    -
  EKZM100ELL562MK35S 5600            10               12.5         35         0.27      0.012               3570                    -
  EKZM100ELL682ML25S 6800            10               16           25         0.29      0.013               3630                    -
  EKZM100ELL822MM25S 8200            10               18           25         0.33      0.012               3650                    -
  EKZM160ELL101ME11D 100             16               5            11         0.16      0.22                345                     true
  EKZM160ELL221MF11D 220             16               6.3          11         0.16      0.094               540                     true
  EKZM160ELL471MHB5D 470             16               8            11.5       0.16      0.056               945                     true
  EKZM160ELL681MH15D 680             16               8            15         0.16      0.045               1250                    true
  EKZM160ELL681MJC5S 680             16               10           12.5       0.16      0.039               1330                    -
  EKZM160ELL102MH20D 1000            16               8            20         0.16      0.029               1500                    true
  EKZM160ELL102MJ16S 1000            16               10           16         0.16      0.028               1760                    -
  EKZM160ELL152MJ20S 1500            16               10           20         0.16      0.020               1960                    -
  EKZM160ELL182MJ25S 1800            16               10           25         0.16      0.018               2250                    -
  EKZM160ELL222MK20S 2200            16               12.5         20         0.18      0.017               2480                    -
  EKZM160ELL272MK25S 2700            16               12.5         25         0.18      0.015               2900                    -
  EKZM160ELL332MK30S 3300            16               12.5         30         0.20      0.013               3450                    -
  EKZM160ELL332ML20S 3300            16               16           20         0.20      0.015               3250                    -
  EKZM160ELL392MK35S 3900            16               12.5         35         0.20      0.012               3570                    -
  EKZM160ELL472ML25S 4700            16               16           25         0.22      0.013               3630                    -
  EKZM160ELL562MM25S 5600            16               18           25         0.24      0.012               3650                    -
  EKZM250ELL680ME11D 68              25               5            11         0.14      0.22                345                     true
  EKZM250ELL151MF11D 150             25               6.3          11         0.14      0.094               540                     true
  EKZM250ELL331MHB5D 330             25               8            11.5       0.14      0.056               945                     true
  EKZM250ELL391MH15D 390             25               8            15         0.14      0.045               1250                    true
  EKZM250ELL471MJC5S 470             25               10           12.5       0.14      0.039               1330                    -
  EKZM250ELL561MH20D 560             25               8            20         0.14      0.029               1500                    true
  EKZM250ELL681MJ16S 680             25               10           16         0.14      0.028               1760                    -
  EKZM250ELL821MJ20S 820             25               10           20         0.14      0.020               1960                    -
  EKZM250ELL102MJ25S 1000            25               10           25         0.14      0.018               2250                    -
  EKZM250ELL152MK20S 1500            25               12.5         20         0.14      0.017               2480                    -
  EKZM250ELL182MK25S 1800            25               12.5         25         0.14      0.015               2900                    -
  EKZM250ELL222MK30S 2200            25               12.5         30         0.16      0.013               3450                    -
  EKZM250ELL222ML20S 2200            25               16           20         0.16      0.015               3250                    -
  EKZM250ELL272MK35S 2700            25               12.5         35         0.16      0.012               3570                    -
  EKZM250ELL332ML25S 3300            25               16           25         0.18      0.013               3630                    -
  EKZM250ELL392MM25S 3900            25               18           25         0.18      0.012               3650                    -
  EKZM350ELL470ME11D 47              35               5            11         0.12      0.22                345                     true
  EKZM350ELL101MF11D 100             35               6.3          11         0.12      0.094               540                     true
  EKZM350ELL221MHB5D 220             35               8            11.5       0.12      0.056               945                     true
  EKZM350ELL271MH15D 270             35               8            15         0.12      0.045               1250                    true
  EKZM350ELL331MJC5S 330             35               10           12.5       0.12      0.039               1330                    -
  EKZM350ELL391MH20D 390             35               8            20         0.12      0.029               1500                    true
  EKZM350ELL471MJ16S 470             35               10           16         0.12      0.028               1760                    -
  EKZM350ELL561MJ20S 560             35               10           20         0.12      0.020               1960                    -
  EKZM350ELL681MJ25S 680             35               10           25         0.12      0.018               2250                    -
  EKZM350ELL102MK20S 1000            35               12.5         20         0.12      0.017               2480                    -
  EKZM350ELL122MK25S 1200            35               12.5         25         0.12      0.015               2900                    -
  EKZM350ELL152MK30S 1500            35               12.5         30         0.12      0.013               3450                    -
  EKZM350ELL152ML20S 1500            35               16           20         0.12      0.015               3250                    -
  EKZM350ELL182MK35S 1800            35               12.5         35         0.12      0.012               3570                    -
  EKZM350ELL222ML25S 2200            35               16           25         0.14      0.013               3630                    -
  EKZM350ELL272MM25S 2700            35               18           25         0.14      0.012               3650                    -
  EKZM500ELL270ME11D 27              50               5            11         0.10      0.34                238                     true
  EKZM500ELL560MF11D 56              50               6.3          11         0.10      0.14                385                     true
  EKZM500ELL101MHB5D 100             50               8            11.5       0.10      0.074               724                     true
  EKZM500ELL121MH15D 120             50               8            15         0.10      0.061               950                     true
  EKZM500ELL151MJC5S 150             50               10           12.5       0.10      0.061               979                     -
  EKZM500ELL181MH20D 180             50               8            20         0.10      0.046               1190                    true
  EKZM500ELL221MJ16S 220             50               10           16         0.10      0.042               1370                    -
  EKZM500ELL271MJ20S 270             50               10           20         0.10      0.030               1580                    -
  EKZM500ELL331MJ25S 330             50               10           25         0.10      0.028               1870                    -
  EKZM500ELL471MK20S 470             50               12.5         20         0.10      0.027               2050                    -
  EKZM500ELL561MK25S 560             50               12.5         25         0.10      0.023               2410                    -
  EKZM500ELL681MK30S 680             50               12.5         30         0.10      0.021               2860                    -
  EKZM500ELL821MK35S 820             50               12.5         35         0.10      0.019               2960                    -
  EKZM500ELL821ML20S 820             50               16           20         0.10      0.023               2730                    -
  EKZM500ELL102ML25S 1000            50               16           25         0.10      0.021               3010                    -
  EKZM500ELL152MM25S 1500            50               18           25         0.10      0.019               3290                    -

series: KZN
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
  source: "Chemi-Con, KZN series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: [5, 6.3]}, set: {rated_life: 6000 h}}
  - {when: {diameter: [5, 6.3], rated_voltage: [10, 50]}, set: {rated_life: 7000 h}}
  - {when: {diameter: 8, length: 11.5}, set: {rated_life: 8000 h}}
  - {when: {diameter: 8, length: 11.5, rated_voltage: [10, 50]}, set: {rated_life: 9000 h}}
  - {when: {diameter: 8, length: [15, 20]}, set: {rated_life: 9000 h}}
  - {when: {diameter: 8, length: [15, 20], rated_voltage: [10, 50]}, set: {rated_life: 10000 h}}
  - {when: {diameter: 10, length: 12.5}, set: {rated_life: 9000 h}}
  - {when: {diameter: 10, length: [16, 25]}, set: {rated_life: 10000 h}}
  - {when: {diameter: [12.5, 18]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: [6.3, 10]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [8.2, 180]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 22000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  EKZN6R3ELL221ME11D 220             6.3              5            11         0.38                345                     true
  EKZN6R3ELL471MF11D 470             6.3              6.3          11         0.17                540                     true
  EKZN6R3ELL821MHB5D 820             6.3              8            11.5       0.075               945                     true
  EKZN6R3ELL122MH15D 1200            6.3              8            15         0.059               1250                    true
  EKZN6R3ELL122MJC5S 1200            6.3              10           12.5       0.053               1330                    -
  EKZN6R3ELL152MH20D 1500            6.3              8            20         0.041               1500                    true
  EKZN6R3ELL182MJ16S 1800            6.3              10           16         0.038               1760                    -
  EKZN6R3ELL272MJ20S 2700            6.3              10           20         0.028               1960                    -
  EKZN6R3ELL272MK16S 2700            6.3              12.5         16         0.035               1900                    -
  EKZN6R3ELL332MJ25S 3300            6.3              10           25         0.026               2250                    -
  EKZN6R3ELL392MK20S 3900            6.3              12.5         20         0.025               2480                    -
  EKZN6R3ELL562MK25S 5600            6.3              12.5         25         0.019               2900                    -
  EKZN6R3ELL682MK30S 6800            6.3              12.5         30         0.018               3450                    -
  EKZN6R3ELL682ML20S 6800            6.3              16           20         0.021               3250                    -
  EKZN6R3ELL822MK35S 8200            6.3              12.5         35         0.016               3570                    -
  EKZN6R3ELL822MM20S 8200            6.3              18           20         0.020               3450                    -
  EKZN6R3ELL103ML25S 10000           6.3              16           25         0.017               3630                    -
  EKZN6R3ELL123MLN3S 12000           6.3              16           31.5       0.016               4100                    -
  EKZN6R3ELL123MM25S 12000           6.3              18           25         0.016               3880                    -
  EKZN6R3ELL153MLP1S 15000           6.3              16           35.5       0.014               4280                    -
  EKZN6R3ELL153MMN3S 15000           6.3              18           31.5       0.014               4190                    -
  EKZN6R3ELL183ML40S 18000           6.3              16           40         0.013               4580                    -
  EKZN6R3ELL183MMP1S 18000           6.3              18           35.5       0.012               4380                    -
  EKZN6R3ELL223MM40S 22000           6.3              18           40         0.011               4960                    -
  EKZN100ELL151ME11D 150             10               5            11         0.38                450                     true
  EKZN100ELL331MF11D 330             10               6.3          11         0.17                700                     true
  EKZN100ELL561MHB5D 560             10               8            11.5       0.075               1200                    true
  EKZN100ELL821MH15D 820             10               8            15         0.059               1600                    true
  EKZN100ELL102MH20D 1000            10               8            20         0.041               1960                    true
  EKZN100ELL102MJC5S 1000            10               10           12.5       0.053               1700                    -
  EKZN100ELL122MJ16S 1200            10               10           16         0.038               2000                    -
  EKZN100ELL182MJ20S 1800            10               10           20         0.028               2500                    -
  EKZN100ELL182MK16S 1800            10               12.5         16         0.035               2400                    -
  EKZN100ELL222MJ25S 2200            10               10           25         0.026               2900                    -
  EKZN100ELL272MK20S 2700            10               12.5         20         0.025               2600                    -
  EKZN100ELL392MK25S 3900            10               12.5         25         0.019               3200                    -
  EKZN100ELL472MK30S 4700            10               12.5         30         0.018               3660                    -
  EKZN100ELL472ML20S 4700            10               16           20         0.021               3330                    -
  EKZN100ELL562MK35S 5600            10               12.5         35         0.016               4120                    -
  EKZN100ELL562MM20S 5600            10               18           20         0.020               3450                    -
  EKZN100ELL682ML25S 6800            10               16           25         0.017               3810                    -
  EKZN100ELL822MLN3S 8200            10               16           31.5       0.016               4100                    -
  EKZN100ELL822MM25S 8200            10               18           25         0.016               3880                    -
  EKZN100ELL103MLP1S 10000           10               16           35.5       0.014               4280                    -
  EKZN100ELL103MMN3S 10000           10               18           31.5       0.014               4190                    -
  EKZN100ELL123ML40S 12000           10               16           40         0.013               4580                    -
  EKZN100ELL123MMP1S 12000           10               18           35.5       0.012               4380                    -
  EKZN100ELL153MM40S 15000           10               18           40         0.011               4960                    -
  EKZN160ELL121ME11D 120             16               5            11         0.38                450                     true
  EKZN160ELL271MF11D 270             16               6.3          11         0.17                700                     true
  EKZN160ELL471MHB5D 470             16               8            11.5       0.075               1200                    true
  EKZN160ELL681MH15D 680             16               8            15         0.059               1600                    true
  EKZN160ELL681MJC5S 680             16               10           12.5       0.053               1700                    -
  EKZN160ELL821MH20D 820             16               8            20         0.041               1960                    true
  EKZN160ELL102MJ16S 1000            16               10           16         0.038               2000                    -
  EKZN160ELL152MJ20S 1500            16               10           20         0.028               2500                    -
  EKZN160ELL152MK16S 1500            16               12.5         16         0.035               2400                    -
  EKZN160ELL182MJ25S 1800            16               10           25         0.026               2900                    -
  EKZN160ELL222MK20S 2200            16               12.5         20         0.025               2600                    -
  EKZN160ELL272MK25S 2700            16               12.5         25         0.019               3200                    -
  EKZN160ELL332MK30S 3300            16               12.5         30         0.018               3660                    -
  EKZN160ELL392MK35S 3900            16               12.5         35         0.016               4120                    -
  EKZN160ELL392ML20S 3900            16               16           20         0.021               3330                    -
  EKZN160ELL472MM20S 4700            16               18           20         0.020               3450                    -
  EKZN160ELL562ML25S 5600            16               16           25         0.017               3810                    -
  EKZN160ELL682MLN3S 6800            16               16           31.5       0.016               4100                    -
  EKZN160ELL682MM25S 6800            16               18           25         0.016               3880                    -
  EKZN160ELL822MLP1S 8200            16               16           35.5       0.014               4280                    -
  EKZN160ELL822MMN3S 8200            16               18           31.5       0.014               4190                    -
  EKZN160ELL103ML40S 10000           16               16           40         0.013               4580                    -
  EKZN160ELL103MMP1S 10000           16               18           35.5       0.012               4380                    -
  EKZN160ELL123MM40S 12000           16               18           40         0.011               4960                    -
  EKZN250ELL680ME11D 68              25               5            11         0.38                450                     true
  EKZN250ELL151MF11D 150             25               6.3          11         0.17                700                     true
  EKZN250ELL271MHB5D 270             25               8            11.5       0.075               1200                    true
  EKZN250ELL471MH15D 470             25               8            15         0.059               1600                    true
  EKZN250ELL471MJC5S 470             25               10           12.5       0.053               1700                    -
  EKZN250ELL561MH20D 560             25               8            20         0.041               1960                    true
  EKZN250ELL681MJ16S 680             25               10           16         0.038               2000                    -
  EKZN250ELL821MJ20S 820             25               10           20         0.028               2500                    -
  EKZN250ELL102MK16S 1000            25               12.5         16         0.035               2400                    -
  EKZN250ELL122MJ25S 1200            25               10           25         0.026               2900                    -
  EKZN250ELL152MK20S 1500            25               12.5         20         0.025               2600                    -
  EKZN250ELL182MK25S 1800            25               12.5         25         0.019               3200                    -
  EKZN250ELL222MK30S 2200            25               12.5         30         0.018               3660                    -
  EKZN250ELL222ML20S 2200            25               16           20         0.021               3330                    -
  EKZN250ELL272MK35S 2700            25               12.5         35         0.016               4120                    -
  EKZN250ELL332ML25S 3300            25               16           25         0.017               3810                    -
  EKZN250ELL332MM20S 3300            25               18           20         0.020               3450                    -
  EKZN250ELL472MLN3S 4700            25               16           31.5       0.016               4100                    -
  EKZN250ELL472MM25S 4700            25               18           25         0.016               3880                    -
  EKZN250ELL562MLP1S 5600            25               16           35.5       0.014               4280                    -
  EKZN250ELL562MMN3S 5600            25               18           31.5       0.014               4190                    -
  EKZN250ELL682ML40S 6800            25               16           40         0.013               4580                    -
  EKZN250ELL682MMP1S 6800            25               18           35.5       0.012               4380                    -
  EKZN250ELL822MM40S 8200            25               18           40         0.011               4960                    -
  EKZN350ELL470ME11D 47              35               5            11         0.38                450                     true
  EKZN350ELL101MF11D 100             35               6.3          11         0.17                700                     true
  EKZN350ELL181MHB5D 180             35               8            11.5       0.075               1200                    true
  EKZN350ELL221MH15D 220             35               8            15         0.059               1600                    true
  EKZN350ELL271MJC5S 270             35               10           12.5       0.053               1700                    -
  EKZN350ELL331MH20D 330             35               8            20         0.041               1960                    true
  EKZN350ELL391MJ16S 390             35               10           16         0.038               2000                    -
  EKZN350ELL471MJ20S 470             35               10           20         0.028               2500                    -
  EKZN350ELL561MK16S 560             35               12.5         16         0.035               2400                    -
  EKZN350ELL681MJ25S 680             35               10           25         0.026               2900                    -
  EKZN350ELL821MK20S 820             35               12.5         20         0.025               2600                    -
  EKZN350ELL122MK25S 1200            35               12.5         25         0.019               3200                    -
  EKZN350ELL152MK30S 1500            35               12.5         30         0.018               3660                    -
  EKZN350ELL152ML20S 1500            35               16           20         0.021               3330                    -
  EKZN350ELL182MK35S 1800            35               12.5         35         0.016               4120                    -
  EKZN350ELL182ML25S 1800            35               16           25         0.017               3810                    -
  EKZN350ELL182MM20S 1800            35               18           20         0.020               3450                    -
  EKZN350ELL272MLN3S 2700            35               16           31.5       0.016               4100                    -
  EKZN350ELL272MM25S 2700            35               18           25         0.016               3880                    -
  EKZN350ELL332MLP1S 3300            35               16           35.5       0.014               4280                    -
  EKZN350ELL332MMN3S 3300            35               18           31.5       0.014               4190                    -
  EKZN350ELL392ML40S 3900            35               16           40         0.013               4580                    -
  EKZN350ELL392MMP1S 3900            35               18           35.5       0.012               4380                    -
  EKZN350ELL472MM40S 4700            35               18           40         0.011               4960                    -
  EKZN500ELL270ME11D 27              50               5            11         0.40                450                     true
  EKZN500ELL560MF11D 56              50               6.3          11         0.18                700                     true
  EKZN500ELL101MHB5D 100             50               8            11.5       0.085               1200                    true
  EKZN500ELL121MH15D 120             50               8            15         0.065               1600                    true
  EKZN500ELL151MJC5S 150             50               10           12.5       0.073               1280                    -
  EKZN500ELL181MH20D 180             50               8            20         0.049               1960                    true
  EKZN500ELL221MJ16S 220             50               10           16         0.053               1650                    -
  EKZN500ELL331MJ20S 330             50               10           20         0.038               2060                    -
  EKZN500ELL331MK16S 330             50               12.5         16         0.045               2160                    -
  EKZN500ELL391MJ25S 390             50               10           25         0.032               2420                    -
  EKZN500ELL471MK20S 470             50               12.5         20         0.032               2300                    -
  EKZN500ELL681MK25S 680             50               12.5         25         0.025               2800                    -
  EKZN500ELL821MK30S 820             50               12.5         30         0.023               3370                    -
  EKZN500ELL821ML20S 820             50               16           20         0.026               3070                    -
  EKZN500ELL102MK35S 1000            50               12.5         35         0.021               3810                    -
  EKZN500ELL122ML25S 1200            50               16           25         0.022               3510                    -
  EKZN500ELL122MM20S 1200            50               18           20         0.025               3120                    -
  EKZN500ELL152MLN3S 1500            50               16           31.5       0.019               4030                    -
  EKZN500ELL152MM25S 1500            50               18           25         0.021               3530                    -
  EKZN500ELL182MLP1S 1800            50               16           35.5       0.016               4220                    -
  EKZN500ELL222ML40S 2200            50               16           40         0.014               4500                    -
  EKZN500ELL222MMN3S 2200            50               18           31.5       0.016               4080                    -
  EKZN500ELL272MMP1S 2700            50               18           35.5       0.013               4270                    -
  EKZN500ELL332MM40S 3300            50               18           40         0.012               4850                    -
  EKZN630ELL180ME11D 18              63               5            11         0.52                240                     true
  EKZN630ELL390MF11D 39              63               6.3          11         0.24                420                     true
  EKZN630ELL680MHB5D 68              63               8            11.5       0.15                720                     true
  EKZN630ELL101MH15D 100             63               8            15         0.10                990                     true
  EKZN630ELL121MH20D 120             63               8            20         0.077               1200                    true
  EKZN630ELL121MJC5S 120             63               10           12.5       0.090               990                     -
  EKZN630ELL181MJ16S 180             63               10           16         0.061               1200                    -
  EKZN630ELL271MJ20S 270             63               10           20         0.045               1570                    -
  EKZN630ELL271MK16S 270             63               12.5         16         0.058               1570                    -
  EKZN630ELL331MJ25S 330             63               10           25         0.037               1990                    -
  EKZN630ELL391MK20S 390             63               12.5         20         0.033               1990                    -
  EKZN630ELL561MK25S 560             63               12.5         25         0.026               2460                    -
  EKZN630ELL681MK30S 680             63               12.5         30         0.024               2760                    -
  EKZN630ELL681ML20S 680             63               16           20         0.027               2380                    -
  EKZN630ELL821MK35S 820             63               12.5         35         0.022               3040                    -
  EKZN630ELL821MM20S 820             63               18           20         0.026               2530                    -
  EKZN630ELL102ML25S 1000            63               16           25         0.024               2890                    -
  EKZN630ELL122MLN3S 1200            63               16           31.5       0.020               3280                    -
  EKZN630ELL122MM25S 1200            63               18           25         0.022               2930                    -
  EKZN630ELL152MLP1S 1500            63               16           35.5       0.018               3440                    -
  EKZN630ELL152MMN3S 1500            63               18           31.5       0.018               3380                    -
  EKZN630ELL182ML40S 1800            63               16           40         0.016               3690                    -
  EKZN630ELL182MMP1S 1800            63               18           35.5       0.017               3550                    -
  EKZN630ELL222MM40S 2200            63               18           40         0.015               3930                    -
  EKZN800ELL120ME11D 12              80               5            11         0.72                235                     true
  EKZN800ELL270MF11D 27              80               6.3          11         0.34                390                     true
  EKZN800ELL470MHB5D 47              80               8            11.5       0.20                650                     true
  EKZN800ELL680MH15D 68              80               8            15         0.14                820                     true
  EKZN800ELL820MH20D 82              80               8            20         0.12                1090                    true
  EKZN800ELL820MJC5S 82              80               10           12.5       0.14                860                     -
  EKZN800ELL101MJC5S 100             80               10           12.5       0.14                860                     -
  EKZN800ELL121MJ16S 120             80               10           16         0.090               1150                    -
  EKZN800ELL151MJ16S 150             80               10           16         0.090               1150                    -
  EKZN800ELL181MJ20S 180             80               10           20         0.068               1570                    -
  EKZN800ELL181MK16S 180             80               12.5         16         0.090               1430                    -
  EKZN800ELL221MJ20S 220             80               10           20         0.068               1570                    -
  EKZN800ELL221MJ25S 220             80               10           25         0.055               1780                    -
  EKZN800ELL221MK16S 220             80               12.5         16         0.090               1430                    -
  EKZN800ELL271MJ25S 270             80               10           25         0.055               1780                    -
  EKZN800ELL271MK20S 270             80               12.5         20         0.048               1800                    -
  EKZN800ELL331MK20S 330             80               12.5         20         0.048               1800                    -
  EKZN800ELL391MK25S 390             80               12.5         25         0.038               2210                    -
  EKZN800ELL471MK30S 470             80               12.5         30         0.033               2520                    -
  EKZN800ELL471ML20S 470             80               16           20         0.036               2150                    -
  EKZN800ELL561MK35S 560             80               12.5         35         0.026               2860                    -
  EKZN800ELL681MK40S 680             80               12.5         40         0.026               3150                    -
  EKZN800ELL681ML25S 680             80               16           25         0.028               2620                    -
  EKZN800ELL681MM20S 680             80               18           20         0.032               2280                    -
  EKZN800ELL821MLN3S 820             80               16           31.5       0.022               2900                    -
  EKZN800ELL821MM25S 820             80               18           25         0.027               2750                    -
  EKZN800ELL102MLP1S 1000            80               16           35.5       0.020               3150                    -
  EKZN800ELL102MM25S 1000            80               18           25         0.027               2750                    -
  EKZN800ELL122ML40S 1200            80               16           40         0.018               3710                    -
  EKZN800ELL122MMN3S 1200            80               18           31.5       0.020               3150                    -
  EKZN800ELL152MMP1S 1500            80               18           35.5       0.018               3710                    -
  EKZN800ELL182MM40S 1800            80               18           40         0.017               4060                    -
  EKZN101ELL8R2ME11D 8.2             100              5            11         0.72                235                     true
  EKZN101ELL180MF11D 18              100              6.3          11         0.34                390                     true
  EKZN101ELL330MHB5D 33              100              8            11.5       0.20                650                     true
  EKZN101ELL470MH15D 47              100              8            15         0.14                820                     true
  EKZN101ELL560MH20D 56              100              8            20         0.12                1090                    true
  EKZN101ELL560MJC5S 56              100              10           12.5       0.14                860                     -
  EKZN101ELL820MJ16S 82              100              10           16         0.090               1150                    -
  EKZN101ELL101MJ20S 100             100              10           20         0.068               1570                    -
  EKZN101ELL121MJ20S 120             100              10           20         0.068               1570                    -
  EKZN101ELL121MK16S 120             100              12.5         16         0.090               1430                    -
  EKZN101ELL151MJ25S 150             100              10           25         0.055               1780                    -
  EKZN101ELL181MK20S 180             100              12.5         20         0.048               1800                    -
  EKZN101ELL221MK25S 220             100              12.5         25         0.038               2210                    -
  EKZN101ELL271MK30S 270             100              12.5         30         0.033               2520                    -
  EKZN101ELL271ML20S 270             100              16           20         0.036               2150                    -
  EKZN101ELL331ML20S 330             100              16           20         0.036               2150                    -
  EKZN101ELL391MK35S 390             100              12.5         35         0.026               2860                    -
  EKZN101ELL391ML25S 390             100              16           25         0.028               2620                    -
  EKZN101ELL391MM20S 390             100              18           20         0.032               2280                    -
  EKZN101ELL471MK40S 470             100              12.5         40         0.026               3150                    -
  EKZN101ELL471MLN3S 470             100              16           31.5       0.022               2900                    -
  EKZN101ELL561MLN3S 560             100              16           31.5       0.022               2900                    -
  EKZN101ELL561MLP1S 560             100              16           35.5       0.020               3150                    -
  EKZN101ELL561MM25S 560             100              18           25         0.027               2750                    -
  EKZN101ELL681MLP1S 680             100              16           35.5       0.020               3150                    -
  EKZN101ELL681ML40S 680             100              16           40         0.018               3710                    -
  EKZN101ELL681MMN3S 680             100              18           31.5       0.020               3150                    -
  EKZN101ELL821ML40S 820             100              16           40         0.018               3710                    -
  EKZN101ELL821MMP1S 820             100              18           35.5       0.018               3710                    -
  EKZN101ELL102MM40S 1000            100              18           40         0.017               4060                    -

series: KYB
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Chemi-Con, KYB series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {rated_voltage: [6.3, 10], diameter: 5}, set: {rated_life: 4000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: [6.3, 8]}, set: {rated_life: 6000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: [10, 18]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: [16, 100], diameter: 5}, set: {rated_life: 5000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [6.3, 8]}, set: {rated_life: 7000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [10, 18]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: [6.3, 10]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [16, 100]}, set: {end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [6.8, 180]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, .inf]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  EKYB6R3ELL181ME11D 180             6.3              5            11         0.29                340                     true
  EKYB6R3ELL391MF11D 390             6.3              6.3          11         0.15                540                     true
  EKYB6R3ELL821MHB5D 820             6.3              8            11.5       0.087               840                     true
  EKYB6R3ELL122MH15D 1200            6.3              8            15         0.069               1050                    true
  EKYB6R3ELL122MJC5S 1200            6.3              10           12.5       0.064               1050                    -
  EKYB6R3ELL152MH20D 1500            6.3              8            20         0.060               1210                    true
  EKYB6R3ELL182MJ16S 1800            6.3              10           16         0.049               1400                    -
  EKYB6R3ELL222MJ20S 2200            6.3              10           20         0.037               1650                    -
  EKYB6R3ELL272MJ25S 2700            6.3              10           25         0.031               1910                    -
  EKYB6R3ELL332MJ30S 3300            6.3              10           30         0.027               2230                    -
  EKYB6R3ELL392MK20S 3900            6.3              12.5         20         0.027               2230                    -
  EKYB6R3ELL472MK25S 4700            6.3              12.5         25         0.024               2530                    -
  EKYB6R3ELL682MK30S 6800            6.3              12.5         30         0.021               2860                    -
  EKYB6R3ELL682ML20S 6800            6.3              16           20         0.025               2610                    -
  EKYB6R3ELL822MK35S 8200            6.3              12.5         35         0.018               3140                    -
  EKYB6R3ELL822MM20S 8200            6.3              18           20         0.021               3000                    -
  EKYB6R3ELL103MK40S 10000           6.3              12.5         40         0.017               3640                    -
  EKYB6R3ELL103ML25S 10000           6.3              16           25         0.020               3140                    -
  EKYB6R3ELL123MLN3S 12000           6.3              16           31.5       0.016               3610                    -
  EKYB6R3ELL123MM25S 12000           6.3              18           25         0.017               3530                    -
  EKYB6R3ELL153MLP1S 15000           6.3              16           35.5       0.014               4080                    -
  EKYB6R3ELL153MMN3S 15000           6.3              18           31.5       0.014               4220                    -
  EKYB6R3ELL183ML40S 18000           6.3              16           40         0.013               4220                    -
  EKYB6R3ELL183MMP1S 18000           6.3              18           35.5       0.012               4280                    -
  EKYB6R3ELL223MM40S 22000           6.3              18           40         0.011               4700                    -
  EKYB100ELL121ME11D 120             10               5            11         0.29                340                     true
  EKYB100ELL331MF11D 330             10               6.3          11         0.15                540                     true
  EKYB100ELL561MHB5D 560             10               8            11.5       0.087               840                     true
  EKYB100ELL821MH15D 820             10               8            15         0.069               1050                    true
  EKYB100ELL102MH20D 1000            10               8            20         0.060               1210                    true
  EKYB100ELL102MJC5S 1000            10               10           12.5       0.064               1050                    -
  EKYB100ELL122MJ16S 1200            10               10           16         0.049               1400                    -
  EKYB100ELL182MJ20S 1800            10               10           20         0.037               1650                    -
  EKYB100ELL222MJ25S 2200            10               10           25         0.031               1910                    -
  EKYB100ELL272MJ30S 2700            10               10           30         0.027               2230                    -
  EKYB100ELL272MK20S 2700            10               12.5         20         0.027               2230                    -
  EKYB100ELL392MK25S 3900            10               12.5         25         0.024               2530                    -
  EKYB100ELL472MK30S 4700            10               12.5         30         0.021               2860                    -
  EKYB100ELL472ML20S 4700            10               16           20         0.025               2610                    -
  EKYB100ELL562MK35S 5600            10               12.5         35         0.018               3140                    -
  EKYB100ELL682MK40S 6800            10               12.5         40         0.017               3640                    -
  EKYB100ELL682ML25S 6800            10               16           25         0.020               3140                    -
  EKYB100ELL682MM20S 6800            10               18           20         0.021               3000                    -
  EKYB100ELL822MLN3S 8200            10               16           31.5       0.016               3610                    -
  EKYB100ELL822MM25S 8200            10               18           25         0.017               3530                    -
  EKYB100ELL103MLP1S 10000           10               16           35.5       0.014               4080                    -
  EKYB100ELL103MMN3S 10000           10               18           31.5       0.014               4220                    -
  EKYB100ELL123ML40S 12000           10               16           40         0.013               4220                    -
  EKYB100ELL123MMP1S 12000           10               18           35.5       0.012               4280                    -
  EKYB100ELL153MM40S 15000           10               18           40         0.011               4700                    -
  EKYB160ELL121ME11D 120             16               5            11         0.29                340                     true
  EKYB160ELL271MF11D 270             16               6.3          11         0.15                540                     true
  EKYB160ELL471MHB5D 470             16               8            11.5       0.087               840                     true
  EKYB160ELL681MH15D 680             16               8            15         0.069               1050                    true
  EKYB160ELL681MJC5S 680             16               10           12.5       0.064               1050                    -
  EKYB160ELL821MH20D 820             16               8            20         0.060               1210                    true
  EKYB160ELL102MJ16S 1000            16               10           16         0.049               1400                    -
  EKYB160ELL152MJ20S 1500            16               10           20         0.037               1650                    -
  EKYB160ELL182MJ25S 1800            16               10           25         0.031               1910                    -
  EKYB160ELL222MJ30S 2200            16               10           30         0.027               2230                    -
  EKYB160ELL222MK20S 2200            16               12.5         20         0.027               2230                    -
  EKYB160ELL332MK25S 3300            16               12.5         25         0.024               2530                    -
  EKYB160ELL392MK30S 3900            16               12.5         30         0.021               2860                    -
  EKYB160ELL392ML20S 3900            16               16           20         0.025               2610                    -
  EKYB160ELL472MK35S 4700            16               12.5         35         0.018               3140                    -
  EKYB160ELL472MM20S 4700            16               18           20         0.021               3000                    -
  EKYB160ELL562MK40S 5600            16               12.5         40         0.017               3640                    -
  EKYB160ELL562ML25S 5600            16               16           25         0.020               3140                    -
  EKYB160ELL682MLN3S 6800            16               16           31.5       0.016               3610                    -
  EKYB160ELL682MM25S 6800            16               18           25         0.017               3530                    -
  EKYB160ELL822MLP1S 8200            16               16           35.5       0.014               4080                    -
  EKYB160ELL822MMN3S 8200            16               18           31.5       0.014               4220                    -
  EKYB160ELL103ML40S 10000           16               16           40         0.013               4220                    -
  EKYB160ELL103MMP1S 10000           16               18           35.5       0.012               4280                    -
  EKYB160ELL123MM40S 12000           16               18           40         0.011               4700                    -
  EKYB250ELL820ME11D 82              25               5            11         0.29                340                     true
  EKYB250ELL151MF11D 150             25               6.3          11         0.15                540                     true
  EKYB250ELL331MHB5D 330             25               8            11.5       0.087               840                     true
  EKYB250ELL391MH15D 390             25               8            15         0.069               1050                    true
  EKYB250ELL471MJC5S 470             25               10           12.5       0.064               1050                    -
  EKYB250ELL561MH20D 560             25               8            20         0.060               1210                    true
  EKYB250ELL681MJ16S 680             25               10           16         0.049               1400                    -
  EKYB250ELL102MJ20S 1000            25               10           20         0.037               1650                    -
  EKYB250ELL122MJ25S 1200            25               10           25         0.031               1910                    -
  EKYB250ELL152MJ30S 1500            25               10           30         0.027               2230                    -
  EKYB250ELL152MK20S 1500            25               12.5         20         0.027               2230                    -
  EKYB250ELL222MK25S 2200            25               12.5         25         0.024               2530                    -
  EKYB250ELL272MK30S 2700            25               12.5         30         0.021               2860                    -
  EKYB250ELL272ML20S 2700            25               16           20         0.025               2610                    -
  EKYB250ELL332MK35S 3300            25               12.5         35         0.018               3140                    -
  EKYB250ELL332MM20S 3300            25               18           20         0.021               3000                    -
  EKYB250ELL392MK40S 3900            25               12.5         40         0.017               3640                    -
  EKYB250ELL392ML25S 3900            25               16           25         0.020               3140                    -
  EKYB250ELL472MLN3S 4700            25               16           31.5       0.016               3610                    -
  EKYB250ELL472MM25S 4700            25               18           25         0.017               3530                    -
  EKYB250ELL562MLP1S 5600            25               16           35.5       0.014               4080                    -
  EKYB250ELL682ML40S 6800            25               16           40         0.013               4220                    -
  EKYB250ELL682MMN3S 6800            25               18           31.5       0.014               4220                    -
  EKYB250ELL822MMP1S 8200            25               18           35.5       0.012               4280                    -
  EKYB350ELL470ME11D 47              35               5            11         0.29                340                     true
  EKYB350ELL101MF11D 100             35               6.3          11         0.15                540                     true
  EKYB350ELL181MHB5D 180             35               8            11.5       0.087               840                     true
  EKYB350ELL271MH15D 270             35               8            15         0.069               1050                    true
  EKYB350ELL331MH20D 330             35               8            20         0.060               1210                    true
  EKYB350ELL331MJC5S 330             35               10           12.5       0.064               1050                    -
  EKYB350ELL471MJ16S 470             35               10           16         0.049               1400                    -
  EKYB350ELL681MJ20S 680             35               10           20         0.037               1650                    -
  EKYB350ELL821MJ25S 820             35               10           25         0.031               1910                    -
  EKYB350ELL102MJ30S 1000            35               10           30         0.027               2230                    -
  EKYB350ELL102MK20S 1000            35               12.5         20         0.027               2230                    -
  EKYB350ELL152MK25S 1500            35               12.5         25         0.024               2530                    -
  EKYB350ELL182MK30S 1800            35               12.5         30         0.021               2860                    -
  EKYB350ELL182ML20S 1800            35               16           20         0.025               2610                    -
  EKYB350ELL222MK35S 2200            35               12.5         35         0.018               3140                    -
  EKYB350ELL222MM20S 2200            35               18           20         0.021               3000                    -
  EKYB350ELL272MK40S 2700            35               12.5         40         0.017               3640                    -
  EKYB350ELL272ML25S 2700            35               16           25         0.020               3140                    -
  EKYB350ELL332MLN3S 3300            35               16           31.5       0.016               3610                    -
  EKYB350ELL332MM25S 3300            35               18           25         0.017               3530                    -
  EKYB350ELL392MLP1S 3900            35               16           35.5       0.014               4080                    -
  EKYB350ELL472ML40S 4700            35               16           40         0.013               4220                    -
  EKYB350ELL472MMN3S 4700            35               18           31.5       0.014               4220                    -
  EKYB350ELL562MMP1S 5600            35               18           35.5       0.012               4280                    -
  EKYB500ELL270ME11D 27              50               5            11         0.48                238                     true
  EKYB500ELL560MF11D 56              50               6.3          11         0.20                385                     true
  EKYB500ELL101MHB5D 100             50               8            11.5       0.12                620                     true
  EKYB500ELL151MH15D 150             50               8            15         0.093               810                     true
  EKYB500ELL151MJC5S 150             50               10           12.5       0.10                810                     -
  EKYB500ELL181MH20D 180             50               8            20         0.075               980                     true
  EKYB500ELL221MJ16S 220             50               10           16         0.069               1100                    -
  EKYB500ELL271MJ20S 270             50               10           20         0.055               1300                    -
  EKYB500ELL391MJ25S 390             50               10           25         0.043               1600                    -
  EKYB500ELL471MJ30S 470             50               10           30         0.038               1820                    -
  EKYB500ELL471MK20S 470             50               12.5         20         0.034               1820                    -
  EKYB500ELL681MK25S 680             50               12.5         25         0.030               2100                    -
  EKYB500ELL821MK30S 820             50               12.5         30         0.025               2450                    -
  EKYB500ELL821ML20S 820             50               16           20         0.028               2350                    -
  EKYB500ELL102MK35S 1000            50               12.5         35         0.021               2800                    -
  EKYB500ELL102MM20S 1000            50               18           20         0.025               2600                    -
  EKYB500ELL122MK40S 1200            50               12.5         40         0.019               3100                    -
  EKYB500ELL122ML25S 1200            50               16           25         0.024               2750                    -
  EKYB500ELL152MLN3S 1500            50               16           31.5       0.019               3150                    -
  EKYB500ELL152MM25S 1500            50               18           25         0.021               2890                    -
  EKYB500ELL182MLP1S 1800            50               16           35.5       0.016               3550                    -
  EKYB500ELL222ML40S 2200            50               16           40         0.014               3900                    -
  EKYB500ELL222MMN3S 2200            50               18           31.5       0.014               3800                    -
  EKYB500ELL272MMP1S 2700            50               18           35.5       0.013               4100                    -
  EKYB630ELL180ME11D 18              63               5            11         0.50                220                     true
  EKYB630ELL330MF11D 33              63               6.3          11         0.25                350                     true
  EKYB630ELL560MHB5D 56              63               8            11.5       0.16                530                     true
  EKYB630ELL820MH15D 82              63               8            15         0.12                700                     true
  EKYB630ELL121MH20D 120             63               8            20         0.085               880                     true
  EKYB630ELL121MJC5S 120             63               10           12.5       0.11                725                     -
  EKYB630ELL181MJ16S 180             63               10           16         0.073               1050                    -
  EKYB630ELL221MJ20S 220             63               10           20         0.055               1300                    -
  EKYB630ELL331MJ25S 330             63               10           25         0.045               1550                    -
  EKYB630ELL391MJ30S 390             63               10           30         0.040               1780                    -
  EKYB630ELL391MK20S 390             63               12.5         20         0.036               1780                    -
  EKYB630ELL561MK25S 560             63               12.5         25         0.030               2100                    -
  EKYB630ELL681MK30S 680             63               12.5         30         0.026               2415                    -
  EKYB630ELL681ML20S 680             63               16           20         0.028               2250                    -
  EKYB630ELL821MK35S 820             63               12.5         35         0.022               2700                    -
  EKYB630ELL821MM20S 820             63               18           20         0.028               2500                    -
  EKYB630ELL102MK40S 1000            63               12.5         40         0.020               3000                    -
  EKYB630ELL102ML25S 1000            63               16           25         0.025               2730                    -
  EKYB630ELL122MLN3S 1200            63               16           31.5       0.020               3000                    -
  EKYB630ELL122MM25S 1200            63               18           25         0.022               2800                    -
  EKYB630ELL152MLP1S 1500            63               16           35.5       0.018               3200                    -
  EKYB630ELL152MMN3S 1500            63               18           31.5       0.018               3300                    -
  EKYB630ELL182ML40S 1800            63               16           40         0.016               3590                    -
  EKYB630ELL182MMP1S 1800            63               18           35.5       0.017               3570                    -
  EKYB630ELL222MM40S 2200            63               18           40         0.016               3670                    -
  EKYB800ELL120ME11D 12              80               5            11         0.80                163                     true
  EKYB800ELL220MF11D 22              80               6.3          11         0.43                267                     true
  EKYB800ELL390MHB5D 39              80               8            11.5       0.18                462                     true
  EKYB800ELL560MH15D 56              80               8            15         0.14                585                     true
  EKYB800ELL820MH20D 82              80               8            20         0.11                735                     true
  EKYB800ELL820MJC5S 82              80               10           12.5       0.14                624                     -
  EKYB800ELL121MJ16S 120             80               10           16         0.10                780                     -
  EKYB800ELL181MJ20S 180             80               10           20         0.075               1040                    -
  EKYB800ELL221MJ25S 220             80               10           25         0.060               1170                    -
  EKYB800ELL271MJ30S 270             80               10           30         0.053               1350                    -
  EKYB800ELL271MK20S 270             80               12.5         20         0.048               1430                    -
  EKYB800ELL391MK25S 390             80               12.5         25         0.039               1620                    -
  EKYB800ELL471MK30S 470             80               12.5         30         0.033               1950                    -
  EKYB800ELL471ML20S 470             80               16           20         0.036               1750                    -
  EKYB800ELL561MK35S 560             80               12.5         35         0.026               2250                    -
  EKYB800ELL561MM20S 560             80               18           20         0.032               2100                    -
  EKYB800ELL681MK40S 680             80               12.5         40         0.024               2450                    -
  EKYB800ELL681ML25S 680             80               16           25         0.028               2250                    -
  EKYB800ELL821MLN3S 820             80               16           31.5       0.022               2400                    -
  EKYB800ELL821MM25S 820             80               18           25         0.027               2270                    -
  EKYB800ELL102MLP1S 1000            80               16           35.5       0.020               2600                    -
  EKYB800ELL122ML40S 1200            80               16           40         0.018               2900                    -
  EKYB800ELL122MMN3S 1200            80               18           31.5       0.020               2550                    -
  EKYB800ELL152MMP1S 1500            80               18           35.5       0.018               3050                    -
  EKYB101ELL6R8ME11D 6.8             100              5            11         0.80                163                     true
  EKYB101ELL150MF11D 15              100              6.3          11         0.43                267                     true
  EKYB101ELL270MHB5D 27              100              8            11.5       0.18                462                     true
  EKYB101ELL390MH15D 39              100              8            15         0.14                585                     true
  EKYB101ELL560MH20D 56              100              8            20         0.11                735                     true
  EKYB101ELL560MJC5S 56              100              10           12.5       0.14                624                     -
  EKYB101ELL820MJ16S 82              100              10           16         0.10                780                     -
  EKYB101ELL101MJ20S 100             100              10           20         0.075               1040                    -
  EKYB101ELL121MJ25S 120             100              10           25         0.060               1170                    -
  EKYB101ELL151MJ30S 150             100              10           30         0.053               1350                    -
  EKYB101ELL181MK20S 180             100              12.5         20         0.048               1430                    -
  EKYB101ELL221MK25S 220             100              12.5         25         0.039               1620                    -
  EKYB101ELL271MK30S 270             100              12.5         30         0.033               1950                    -
  EKYB101ELL271ML20S 270             100              16           20         0.036               1750                    -
  EKYB101ELL331ML25S 330             100              16           25         0.028               2250                    -
  EKYB101ELL391MK35S 390             100              12.5         35         0.026               2250                    -
  EKYB101ELL391MM20S 390             100              18           20         0.032               2100                    -
  EKYB101ELL471MK40S 470             100              12.5         40         0.024               2450                    -
  EKYB101ELL471MLN3S 470             100              16           31.5       0.022               2400                    -
  EKYB101ELL561MLP1S 560             100              16           35.5       0.020               2600                    -
  EKYB101ELL561MM25S 560             100              18           25         0.027               2270                    -
  EKYB101ELL681ML40S 680             100              16           40         0.018               2900                    -
  EKYB101ELL681MMN3S 680             100              18           31.5       0.020               2550                    -
  EKYB101ELL821MMP1S 820             100              18           35.5       0.018               3050                    -
  EKYB101ELL102MM40S 1000            100              18           40         0.017               3510                    -

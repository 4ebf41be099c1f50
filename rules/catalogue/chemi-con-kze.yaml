series: KZE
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
  source: "Chemi-Con, KZE series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: [5, 6.3]}, set: {rated_life: 2000 h}}
  - {when: {diameter: 8}, set: {rated_life: 3000 h}}
  - {when: {diameter: 10}, set: {rated_life: 4000 h}}
  - {when: {diameter: [12.5, 18]}, set: {rated_life: 5000 h}}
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
  EKZE6R3ELL151ME11D 150             6.3              5            11         0.30                250                     true
  EKZE6R3ELL331MF11D 330             6.3              6.3          11         0.13                405                     true
  EKZE6R3ELL561MHB5D 560             6.3              8            11.5       0.072               760                     true
  EKZE6R3ELL821MH15D 820             6.3              8            15         0.056               995                     true
  EKZE6R3ELL102MJC5S 1000            6.3              10           12.5       0.053               1030                    -
  EKZE6R3ELL122MH20D 1200            6.3              8            20         0.041               1250                    true
  EKZE6R3ELL122MJ16S 1200            6.3              10           16         0.038               1430                    -
  EKZE6R3ELL152MJ20S 1500            6.3              10           20         0.023               1820                    -
  EKZE6R3ELL222MJ25S 2200            6.3              10           25         0.022               2150                    -
  EKZE6R3ELL332MK20S 3300            6.3              12.5         20         0.021               2360                    -
  EKZE6R3ELL392MK25S 3900            6.3              12.5         25         0.018               2770                    -
  EKZE6R3ELL472MK30S 4700            6.3              12.5         30         0.016               3290                    -
  EKZE6R3ELL562MK35S 5600            6.3              12.5         35         0.015               3400                    -
  EKZE6R3ELL562ML20S 5600            6.3              16           20         0.018               3140                    -
  EKZE6R3ELL682ML25S 6800            6.3              16           25         0.016               3460                    -
  EKZE100ELL101ME11D 100             10               5            11         0.30                250                     true
  EKZE100ELL221MF11D 220             10               6.3          11         0.13                405                     true
  EKZE100ELL471MHB5D 470             10               8            11.5       0.072               760                     true
  EKZE100ELL681MH15D 680             10               8            15         0.056               995                     true
  EKZE100ELL681MJC5S 680             10               10           12.5       0.053               1030                    -
  EKZE100ELL102MH20D 1000            10               8            20         0.041               1250                    true
  EKZE100ELL102MJ16S 1000            10               10           16         0.038               1430                    -
  EKZE100ELL122MJ20S 1200            10               10           20         0.023               1820                    -
  EKZE100ELL152MJ25S 1500            10               10           25         0.022               2150                    -
  EKZE100ELL222MK20S 2200            10               12.5         20         0.021               2360                    -
  EKZE100ELL332MK25S 3300            10               12.5         25         0.018               2770                    -
  EKZE100ELL392MK30S 3900            10               12.5         30         0.016               3290                    -
  EKZE100ELL392ML20S 3900            10               16           20         0.018               3140                    -
  EKZE100ELL472MK35S 4700            10               12.5         35         0.015               3400                    -
  EKZE100ELL562ML25S 5600            10               16           25         0.016               3460                    -
  EKZE160ELL560ME11D 56              16               5            11         0.30                250                     true
  EKZE160ELL121MF11D 120             16               6.3          11         0.13                405                     true
  EKZE160ELL331MHB5D 330             16               8            11.5       0.072               760                     true
  EKZE160ELL471MH15D 470             16               8            15         0.056               995                     true
  EKZE160ELL471MJC5S 470             16               10           12.5       0.053               1030                    -
  EKZE160ELL681MH20D 680             16               8            20         0.041               1250                    true
  EKZE160ELL681MJ16S 680             16               10           16         0.038               1430                    -
  EKZE160ELL102MJ20S 1000            16               10           20         0.023               1820                    -
  EKZE160ELL122MJ25S 1200            16               10           25         0.022               2150                    -
  EKZE160ELL152MK20S 1500            16               12.5         20         0.021               2360                    -
  EKZE160ELL222MK25S 2200            16               12.5         25         0.018               2770                    -
  EKZE160ELL272MK30S 2700            16               12.5         30         0.016               3290                    -
  EKZE160ELL272ML20S 2700            16               16           20         0.018               3140                    -
  EKZE160ELL332MK35S 3300            16               12.5         35         0.015               3400                    -
  EKZE160ELL392ML25S 3900            16               16           25         0.016               3460                    -
  EKZE250ELL470ME11D 47              25               5            11         0.30                250                     true
  EKZE250ELL101MF11D 100             25               6.3          11         0.13                405                     true
  EKZE250ELL221MHB5D 220             25               8            11.5       0.072               760                     true
  EKZE250ELL331MH15D 330             25               8            15         0.056               995                     true
  EKZE250ELL331MJC5S 330             25               10           12.5       0.053               1030                    -
  EKZE250ELL471MH20D 470             25               8            20         0.041               1250                    true
  EKZE250ELL471MJ16S 470             25               10           16         0.038               1430                    -
  EKZE250ELL681MJ20S 680             25               10           20         0.023               1820                    -
  EKZE250ELL821MJ25S 820             25               10           25         0.022               2150                    -
  EKZE250ELL102MK20S 1000            25               12.5         20         0.021               2360                    -
  EKZE250ELL152MK25S 1500            25               12.5         25         0.018               2770                    -
  EKZE250ELL182MK30S 1800            25               12.5         30         0.016               3290                    -
  EKZE250ELL182ML20S 1800            25               16           20         0.018               3140                    -
  EKZE250ELL222MK35S 2200            25               12.5         35         0.015               3400                    -
  EKZE250ELL272ML25S 2700            25               16           25         0.016               3460                    -
  EKZE350ELL330ME11D 33              35               5            11         0.30                250                     true
  EKZE350ELL560MF11D 56              35               6.3          11         0.13                405                     true
  EKZE350ELL151MHB5D 150             35               8            11.5       0.072               760                     true
  EKZE350ELL221MH15D 220             35               8            15         0.056               995                     true
  EKZE350ELL221MJC5S 220             35               10           12.5       0.053               1030                    -
  EKZE350ELL271MH20D 270             35               8            20         0.041               1250                    true
  EKZE350ELL331MJ16S 330             35               10           16         0.038               1430                    -
  EKZE350ELL471MJ20S 470             35               10           20         0.023               1820                    -
  EKZE350ELL561MJ25S 560             35               10           25         0.022               2150                    -
  EKZE350ELL681MK20S 680             35               12.5         20         0.021               2360                    -
  EKZE350ELL102MK25S 1000            35               12.5         25         0.018               2770                    -
  EKZE350ELL122MK30S 1200            35               12.5         30         0.016               3290                    -
  EKZE350ELL122ML20S 1200            35               16           20         0.018               3140                    -
  EKZE350ELL152MK35S 1500            35               12.5         35         0.015               3400                    -
  EKZE350ELL182ML25S 1800            35               16           25         0.016               3460                    -
  EKZE500ELL220ME11D 22              50               5            11         0.34                238                     true
  EKZE500ELL560MF11D 56              50               6.3          11         0.14                385                     true
  EKZE500ELL101MHB5D 100             50               8            11.5       0.074               724                     true
  EKZE500ELL121MH15D 120             50               8            15         0.061               950                     true
  EKZE500ELL151MJC5S 150             50               10           12.5       0.061               979                     -
  EKZE500ELL181MH20D 180             50               8            20         0.046               1190                    true
  EKZE500ELL221MJ16S 220             50               10           16         0.042               1370                    -
  EKZE500ELL271MJ20S 270             50               10           20         0.030               1580                    -
  EKZE500ELL331MJ25S 330             50               10           25         0.028               1870                    -
  EKZE500ELL471MK20S 470             50               12.5         20         0.027               2050                    -
  EKZE500ELL561MK25S 560             50               12.5         25         0.023               2410                    -
  EKZE500ELL681MK30S 680             50               12.5         30         0.021               2860                    -
  EKZE500ELL821MK35S 820             50               12.5         35         0.019               2960                    -
  EKZE500ELL821ML20S 820             50               16           20         0.023               2730                    -
  EKZE500ELL102ML25S 1000            50               16           25         0.021               3010                    -
  EKZE630ELL150ME11D 15              63               5            11         0.88                165                     true
  EKZE630ELL330MF11D 33              63               6.3          11         0.35                265                     true
  EKZE630ELL560MHB5D 56              63               8            11.5       0.22                500                     true
  EKZE630ELL820MH15D 82              63               8            15         0.16                665                     true
  EKZE630ELL820MJC5S 82              63               10           12.5       0.11                690                     -
  EKZE630ELL121MH20D 120             63               8            20         0.12                820                     true
  EKZE630ELL121MJ16S 120             63               10           16         0.076               950                     -
  EKZE630ELL181MJ20S 180             63               10           20         0.056               1150                    -
  EKZE630ELL181MK16S 180             63               12.5         16         0.072               1150                    -
  EKZE630ELL221MJ25S 220             63               10           25         0.046               1350                    -
  EKZE630ELL271MK20S 270             63               12.5         20         0.041               1500                    -
  EKZE630ELL391MK25S 390             63               12.5         25         0.031               1900                    -
  EKZE630ELL471MK30S 470             63               12.5         30         0.028               2300                    -
  EKZE630ELL471ML20S 470             63               16           20         0.032               2000                    -
  EKZE630ELL561MK35S 560             63               12.5         35         0.024               2500                    -
  EKZE630ELL681MK40S 680             63               12.5         40         0.021               2800                    -
  EKZE630ELL681ML25S 680             63               16           25         0.025               2600                    -
  EKZE630ELL681MM20S 680             63               18           20         0.030               2500                    -
  EKZE630ELL821MLN3S 820             63               16           31.5       0.021               2850                    -
  EKZE630ELL821MM25S 820             63               18           25         0.024               2800                    -
  EKZE630ELL102MLP1S 1000            63               16           35.5       0.019               2900                    -
  EKZE630ELL122ML40S 1200            63               16           40         0.018               3400                    -
  EKZE630ELL122MMN3S 1200            63               18           31.5       0.020               3300                    -
  EKZE630ELL152MMP1S 1500            63               18           35.5       0.018               3400                    -
  EKZE630ELL182MM40S 1800            63               18           40         0.017               3500                    -
  EKZE800ELL680MJC5S 68              80               10           12.5       0.17                480                     -
  EKZE800ELL101MJ16S 100             80               10           16         0.11                600                     -
  EKZE800ELL121MJ20S 120             80               10           20         0.084               800                     -
  EKZE800ELL151MJ25S 150             80               10           25         0.069               900                     -
  EKZE800ELL151MK16S 150             80               12.5         16         0.11                750                     -
  EKZE800ELL221MK20S 220             80               12.5         20         0.062               1100                    -
  EKZE800ELL331MK25S 330             80               12.5         25         0.047               1250                    -
  EKZE800ELL331ML20S 330             80               16           20         0.048               1350                    -
  EKZE800ELL391MK30S 390             80               12.5         30         0.042               1500                    -
  EKZE800ELL471MK35S 470             80               12.5         35         0.036               1650                    -
  EKZE800ELL471ML25S 470             80               16           25         0.038               1700                    -
  EKZE800ELL471MM20S 470             80               18           20         0.045               1500                    -
  EKZE800ELL561MK40S 560             80               12.5         40         0.032               1800                    -
  EKZE800ELL681MLN3S 680             80               16           31.5       0.032               1850                    -
  EKZE800ELL681MM25S 680             80               18           25         0.036               1750                    -
  EKZE800ELL821MLP1S 820             80               16           35.5       0.029               2000                    -
  EKZE800ELL821MMN3S 820             80               18           31.5       0.030               1900                    -
  EKZE800ELL102ML40S 1000            80               16           40         0.027               2200                    -
  EKZE800ELL102MMP1S 1000            80               18           35.5       0.027               2200                    -
  EKZE800ELL122MM40S 1200            80               18           40         0.026               2700                    -
  EKZE101ELL6R8ME11D 6.8             100              5            11         1.4                 125                     true
  EKZE101ELL150MF11D 15              100              6.3          11         0.57                205                     true
  EKZE101ELL270MHB5D 27              100              8            11.5       0.36                355                     true
  EKZE101ELL390MH15D 39              100              8            15         0.25                450                     true
  EKZE101ELL470MJC5S 47              100              10           12.5       0.17                480                     -
  EKZE101ELL560MH20D 56              100              8            20         0.19                565                     true
  EKZE101ELL680MJ16S 68              100              10           16         0.11                600                     -
  EKZE101ELL820MJ20S 82              100              10           20         0.084               800                     -
  EKZE101ELL101MK16S 100             100              12.5         16         0.11                750                     -
  EKZE101ELL121MJ25S 120             100              10           25         0.069               900                     -
  EKZE101ELL151MK20S 150             100              12.5         20         0.062               1100                    -
  EKZE101ELL221MK25S 220             100              12.5         25         0.047               1250                    -
  EKZE101ELL221ML20S 220             100              16           20         0.048               1350                    -
  EKZE101ELL271MK30S 270             100              12.5         30         0.042               1500                    -
  EKZE101ELL331MK35S 330             100              12.5         35         0.036               1650                    -
  EKZE101ELL331ML25S 330             100              16           25         0.038               1700                    -
  EKZE101ELL331MM20S 330             100              18           20         0.045               1500                    -
  EKZE101ELL391MK40S 390             100              12.5         40         0.032               1800                    -
  EKZE101ELL471MLN3S 470             100              16           31.5       0.032               1850                    -
  EKZE101ELL471MM25S 470             100              18           25         0.036               1750                    -
  EKZE101ELL561MLP1S 560             100              16           35.5       0.029               2000                    -
  EKZE101ELL561MMN3S 560             100              18           31.5       0.030               1900                    -
  EKZE101ELL681ML40S 680             100              16           40         0.027               2200                    -
  EKZE101ELL681MMP1S 680             100              18           35.5       0.027               2200                    -
  EKZE101ELL821MM40S 820             100              18           40         0.026               2700                    -

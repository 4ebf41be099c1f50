series: KYA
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
  source: "Chemi-Con, KYA series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {rated_voltage: [6.3, 10], diameter: [5, 6.3]}, set: {rated_life: 4000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: [8, 10]}, set: {rated_life: 6000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: [12.5, 16]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [5, 6.3]}, set: {rated_life: 5000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [8, 10]}, set: {rated_life: 7000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [12.5, 16]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [1, 180]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, .inf]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz] discontinued
  EKYA6R3ELL101ME11D 100             6.3              5            11         0.90                150                     true
  EKYA6R3ELL181ME11D 180             6.3              5            11         0.40                250                     true
  EKYA6R3ELL221ME11D 220             6.3              5            11         0.40                250                     true
  EKYA6R3ELL331MF11D 330             6.3              6.3          11         0.22                400                     true
  EKYA6R3ELL471MF11D 470             6.3              6.3          11         0.22                400                     true
  EKYA6R3ELL821MHB5D 820             6.3              8            11.5       0.13                640                     true
  EKYA6R3ELL122MH15D 1200            6.3              8            15         0.087               840                     true
  EKYA6R3ELL122MJC5S 1200            6.3              10           12.5       0.080               865                     -
  EKYA6R3ELL152MH20D 1500            6.3              8            20         0.069               1050                    true
  EKYA6R3ELL182MJ16S 1800            6.3              10           16         0.060               1300                    -
  EKYA6R3ELL272MJ20S 2700            6.3              10           20         0.046               1400                    -
  EKYA6R3ELL332MJ25S 3300            6.3              10           25         0.042               1650                    -
  EKYA6R3ELL392MK20S 3900            6.3              12.5         20         0.035               1900                    -
  EKYA6R3ELL472MK25S 4700            6.3              12.5         25         0.027               2230                    -
  EKYA6R3ELL562MK25S 5600            6.3              12.5         25         0.027               2230                    -
  EKYA6R3ELL103ML25S 10000           6.3              16           25         0.021               2930                    -
  EKYA6R3ELL123MLN3S 12000           6.3              16           31.5       0.017               3450                    -
  EKYA6R3ELL153MLP1S 15000           6.3              16           35.5       0.015               3610                    -
  EKYA100ELL101ME11D 100             10               5            11         0.90                150                     true
  EKYA100ELL121ME11D 120             10               5            11         0.40                250                     true
  EKYA100ELL331MF11D 330             10               6.3          11         0.22                400                     true
  EKYA100ELL561MHB5D 560             10               8            11.5       0.13                640                     true
  EKYA100ELL821MH15D 820             10               8            15         0.087               840                     true
  EKYA100ELL821MJC5S 820             10               10           12.5       0.080               865                     -
  EKYA100ELL102MJC5S 1000            10               10           12.5       0.080               865                     -
  EKYA100ELL122MH20D 1200            10               8            20         0.069               1050                    true
  EKYA100ELL122MJ16S 1200            10               10           16         0.060               1300                    -
  EKYA100ELL182MJ20S 1800            10               10           20         0.046               1400                    -
  EKYA100ELL222MJ25S 2200            10               10           25         0.042               1650                    -
  EKYA100ELL332MK20S 3300            10               12.5         20         0.035               1900                    -
  EKYA100ELL392MK25S 3900            10               12.5         25         0.027               2230                    -
  EKYA100ELL682ML25S 6800            10               16           25         0.021               2930                    -
  EKYA100ELL103MLN3S 10000           10               16           31.5       0.017               3450                    -
  EKYA100ELL123MLP1S 12000           10               16           35.5       0.015               3610                    -
  EKYA160ELL470ME11D 47              16               5            11         0.40                250                     true
  EKYA160ELL101ME11D 100             16               5            11         0.40                250                     true
  EKYA160ELL221MF11D 220             16               6.3          11         0.22                400                     true
  EKYA160ELL271MF11D 270             16               6.3          11         0.22                400                     true
  EKYA160ELL471MHB5D 470             16               8            11.5       0.13                640                     true
  EKYA160ELL681MH15D 680             16               8            15         0.087               840                     true
  EKYA160ELL681MJC5S 680             16               10           12.5       0.080               865                     -
  EKYA160ELL821MH20D 820             16               8            20         0.069               1050                    true
  EKYA160ELL102MJ16S 1000            16               10           16         0.060               1300                    -
  EKYA160ELL152MJ20S 1500            16               10           20         0.046               1400                    -
  EKYA160ELL182MJ25S 1800            16               10           25         0.042               1650                    -
  EKYA160ELL222MK20S 2200            16               12.5         20         0.035               1900                    -
  EKYA160ELL332MK25S 3300            16               12.5         25         0.027               2230                    -
  EKYA160ELL472ML25S 4700            16               16           25         0.021               2930                    -
  EKYA160ELL562ML25S 5600            16               16           25         0.021               2930                    -
  EKYA160ELL682MLN3S 6800            16               16           31.5       0.017               3450                    -
  EKYA160ELL822MLN3S 8200            16               16           31.5       0.017               3450                    -
  EKYA160ELL103MLP1S 10000           16               16           35.5       0.015               3610                    -
  EKYA250ELL330ME11D 33              25               5            11         0.40                250                     true
  EKYA250ELL470ME11D 47              25               5            11         0.40                250                     true
  EKYA250ELL680ME11D 68              25               5            11         0.40                250                     true
  EKYA250ELL151MF11D 150             25               6.3          11         0.22                400                     true
  EKYA250ELL331MHB5D 330             25               8            11.5       0.13                640                     true
  EKYA250ELL391MH15D 390             25               8            15         0.087               840                     true
  EKYA250ELL471MJC5S 470             25               10           12.5       0.080               865                     -
  EKYA250ELL561MH20D 560             25               8            20         0.069               1050                    true
  EKYA250ELL681MJ16S 680             25               10           16         0.060               1300                    -
  EKYA250ELL102MJ20S 1000            25               10           20         0.046               1400                    -
  EKYA250ELL122MJ25S 1200            25               10           25         0.042               1650                    -
  EKYA250ELL152MK20S 1500            25               12.5         20         0.035               1900                    -
  EKYA250ELL222MK25S 2200            25               12.5         25         0.027               2230                    -
  EKYA250ELL332ML25S 3300            25               16           25         0.021               2930                    -
  EKYA250ELL392ML25S 3900            25               16           25         0.021               2930                    -
  EKYA250ELL472MLN3S 4700            25               16           31.5       0.017               3450                    -
  EKYA250ELL562MLP1S 5600            25               16           35.5       0.015               3610                    -
  EKYA350ELL330ME11D 33              35               5            11         0.40                250                     true
  EKYA350ELL470ME11D 47              35               5            11         0.40                250                     true
  EKYA350ELL101MF11D 100             35               6.3          11         0.22                400                     true
  EKYA350ELL221MHB5D 220             35               8            11.5       0.13                640                     true
  EKYA350ELL271MH15D 270             35               8            15         0.087               840                     true
  EKYA350ELL331MJC5S 330             35               10           12.5       0.080               865                     -
  EKYA350ELL391MH20D 390             35               8            20         0.069               1050                    true
  EKYA350ELL471MJ16S 470             35               10           16         0.060               1300                    -
  EKYA350ELL681MJ20S 680             35               10           20         0.046               1400                    -
  EKYA350ELL821MJ25S 820             35               10           25         0.042               1650                    -
  EKYA350ELL102MK20S 1000            35               12.5         20         0.035               1900                    -
  EKYA350ELL152MK25S 1500            35               12.5         25         0.027               2230                    -
  EKYA350ELL222ML25S 2200            35               16           25         0.021               2930                    -
  EKYA350ELL272ML25S 2700            35               16           25         0.021               2930                    -
  EKYA350ELL332MLN3S 3300            35               16           31.5       0.017               3450                    -
  EKYA350ELL392MLP1S 3900            35               16           35.5       0.015               3610                    -
  EKYA500ELL1R0ME11D 1               50               5            11         4.0                 30                      true
  EKYA500ELL2R2ME11D 2.2             50               5            11         2.5                 43                      true
  EKYA500ELL3R3ME11D 3.3             50               5            11         2.2                 53                      true
  EKYA500ELL4R7ME11D 4.7             50               5            11         1.9                 88                      true
  EKYA500ELL100ME11D 10              50               5            11         1.5                 100                     true
  EKYA500ELL220ME11D 22              50               5            11         0.70                180                     true
  EKYA500ELL270ME11D 27              50               5            11         0.70                250                     true
  EKYA500ELL470MF11D 47              50               6.3          11         0.30                295                     true
  EKYA500ELL560MF11D 56              50               6.3          11         0.30                295                     true
  EKYA500ELL101MHB5D 100             50               8            11.5       0.17                555                     true
  EKYA500ELL151MH15D 150             50               8            15         0.12                730                     true
  EKYA500ELL181MH20D 180             50               8            20         0.091               910                     true
  EKYA500ELL181MJC5S 180             50               10           12.5       0.12                760                     -
  EKYA500ELL221MJ16S 220             50               10           16         0.084               1050                    -
  EKYA500ELL331MJ20S 330             50               10           20         0.060               1220                    -
  EKYA500ELL471MJ25S 470             50               10           25         0.055               1440                    -
  EKYA500ELL471MK20S 470             50               12.5         20         0.045               1660                    -
  EKYA500ELL561MK20S 560             50               12.5         20         0.045               1660                    -
  EKYA500ELL821MK25S 820             50               12.5         25         0.034               1950                    -
  EKYA500ELL102ML25S 1000            50               16           25         0.025               2555                    -
  EKYA500ELL122ML25S 1200            50               16           25         0.025               2555                    -
  EKYA500ELL182MLN3S 1800            50               16           31.5       0.022               3010                    -
  EKYA500ELL222MLP1S 2200            50               16           35.5       0.019               3150                    -
  EKYA630ELL100ME11D 10              63               5            11         0.88                173                     true
  EKYA630ELL150ME11D 15              63               5            11         0.88                173                     true
  EKYA630ELL330MF11D 33              63               6.3          11         0.35                278                     true
  EKYA630ELL560MHB5D 56              63               8            11.5       0.22                500                     true
  EKYA630ELL820MH15D 82              63               8            15         0.16                665                     true
  EKYA630ELL101MJC5S 100             63               10           12.5       0.11                725                     -
  EKYA630ELL121MH20D 120             63               8            20         0.12                820                     true
  EKYA630ELL121MJ16S 120             63               10           16         0.076               950                     -
  EKYA630ELL221MJ20S 220             63               10           20         0.056               1200                    -
  EKYA630ELL331MJ25S 330             63               10           25         0.046               1350                    -
  EKYA630ELL331MK20S 330             63               12.5         20         0.041               1570                    -
  EKYA630ELL391MK20S 390             63               12.5         20         0.041               1570                    -
  EKYA630ELL471MK25S 470             63               12.5         25         0.031               1990                    -
  EKYA630ELL561MK25S 560             63               12.5         25         0.031               1990                    -
  EKYA630ELL102ML25S 1000            63               16           25         0.025               2730                    -
  EKYA630ELL122MLN3S 1200            63               16           31.5       0.021               2850                    -
  EKYA630ELL152MLP1S 1500            63               16           35.5       0.019               2900                    -
  EKYA101ELL1R0ME11D 1               100              5            11         4.5                 20                      true
  EKYA101ELL2R2ME11D 2.2             100              5            11         3.0                 30                      true
  EKYA101ELL3R3ME11D 3.3             100              5            11         2.7                 40                      true
  EKYA101ELL4R7ME11D 4.7             100              5            11         2.5                 65                      true
  EKYA101ELL6R8ME11D 6.8             100              5            11         1.4                 125                     true
  EKYA101ELL100MF11D 10              100              6.3          11         0.57                205                     true
  EKYA101ELL150MF11D 15              100              6.3          11         0.57                205                     true
  EKYA101ELL270MHB5D 27              100              8            11.5       0.36                355                     true
  EKYA101ELL390MH15D 39              100              8            15         0.25                450                     true
  EKYA101ELL470MJC5S 47              100              10           12.5       0.17                480                     -
  EKYA101ELL560MH20D 56              100              8            20         0.19                565                     true
  EKYA101ELL680MJ16S 68              100              10           16         0.11                600                     -
  EKYA101ELL101MJ20S 100             100              10           20         0.084               800                     -
  EKYA101ELL151MJ25S 150             100              10           25         0.069               900                     -
  EKYA101ELL181MK20S 180             100              12.5         20         0.062               1100                    -
  EKYA101ELL221MK25S 220             100              12.5         25         0.047               1250                    -
  EKYA101ELL331ML25S 330             100              16           25         0.038               1700                    -
  EKYA101ELL471MLN3S 470             100              16           31.5       0.032               1850                    -
  EKYA101ELL561MLP1S 560             100              16           35.5       0.029               2000                    -

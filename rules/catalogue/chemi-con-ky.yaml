series: KY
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
  source: "Chemi-Con, KY series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {rated_voltage: [6.3, 10], diameter: 10}, set: {rated_life: 6000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: [12.5, 18]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: [16, 100], diameter: 10}, set: {rated_life: 7000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [12.5, 18]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [47, 180]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, .inf]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz]
  EKY-6R3ELL821MJC5S 820             6.3              10           12.5       0.080               865
  EKY-6R3ELL122MJ16S 1200            6.3              10           16         0.060               1210
  EKY-6R3ELL152MJ20S 1500            6.3              10           20         0.046               1400
  EKY-6R3ELL182MK15S 1800            6.3              12.5         15         0.049               1450
  EKY-6R3ELL222MJ25S 2200            6.3              10           25         0.042               1650
  EKY-6R3ELL272MJ30S 2700            6.3              10           30         0.031               1910
  EKY-6R3ELL272ML15S 2700            6.3              16           15         0.042               1940
  EKY-6R3ELL332MK20S 3300            6.3              12.5         20         0.035               1900
  EKY-6R3ELL392MK25S 3900            6.3              12.5         25         0.027               2230
  EKY-6R3ELL392MM15S 3900            6.3              18           15         0.043               2210
  EKY-6R3ELL472MK30S 4700            6.3              12.5         30         0.024               2650
  EKY-6R3ELL562MK35S 5600            6.3              12.5         35         0.020               2880
  EKY-6R3ELL562ML20S 5600            6.3              16           20         0.027               2530
  EKY-6R3ELL682MK40S 6800            6.3              12.5         40         0.017               3350
  EKY-6R3ELL682ML25S 6800            6.3              16           25         0.021               2930
  EKY-6R3ELL682MM20S 6800            6.3              18           20         0.026               2860
  EKY-6R3ELL822MLN3S 8200            6.3              16           31.5       0.017               3450
  EKY-6R3ELL103MLP1S 10000           6.3              16           35.5       0.015               3610
  EKY-6R3ELL103MM25S 10000           6.3              18           25         0.019               3140
  EKY-6R3ELL123ML40S 12000           6.3              16           40         0.013               4080
  EKY-6R3ELL123MMN3S 12000           6.3              18           31.5       0.015               4170
  EKY-6R3ELL153MMP1S 15000           6.3              18           35.5       0.014               4220
  EKY-6R3ELL183MM40S 18000           6.3              18           40         0.012               4280
  EKY-100ELL681MJC5S 680             10               10           12.5       0.080               865
  EKY-100ELL102MJ16S 1000            10               10           16         0.060               1210
  EKY-100ELL122MJ20S 1200            10               10           20         0.046               1400
  EKY-100ELL152MJ25S 1500            10               10           25         0.042               1650
  EKY-100ELL152MK15S 1500            10               12.5         15         0.049               1450
  EKY-100ELL222MJ30S 2200            10               10           30         0.031               1910
  EKY-100ELL222MK20S 2200            10               12.5         20         0.035               1900
  EKY-100ELL222ML15S 2200            10               16           15         0.042               1940
  EKY-100ELL272MM15S 2700            10               18           15         0.043               2210
  EKY-100ELL332MK25S 3300            10               12.5         25         0.027               2230
  EKY-100ELL392MK30S 3900            10               12.5         30         0.024               2650
  EKY-100ELL392ML20S 3900            10               16           20         0.027               2530
  EKY-100ELL472MK35S 4700            10               12.5         35         0.020               2880
  EKY-100ELL562MK40S 5600            10               12.5         40         0.017               3350
  EKY-100ELL562ML25S 5600            10               16           25         0.021               2930
  EKY-100ELL562MM20S 5600            10               18           20         0.026               2860
  EKY-100ELL682MLN3S 6800            10               16           31.5       0.017               3450
  EKY-100ELL682MM25S 6800            10               18           25         0.019               3140
  EKY-100ELL822MLP1S 8200            10               16           35.5       0.015               3610
  EKY-100ELL822MMN3S 8200            10               18           31.5       0.015               4170
  EKY-100ELL103ML40S 10000           10               16           40         0.013               4080
  EKY-100ELL103MMP1S 10000           10               18           35.5       0.014               4220
  EKY-100ELL123MM40S 12000           10               18           40         0.012               4280
  EKY-160ELL471MJC5S 470             16               10           12.5       0.080               865
  EKY-160ELL681MJ16S 680             16               10           16         0.060               1210
  EKY-160ELL102MJ20S 1000            16               10           20         0.046               1400
  EKY-160ELL102MK15S 1000            16               12.5         15         0.049               1450
  EKY-160ELL122MJ25S 1200            16               10           25         0.042               1650
  EKY-160ELL152MJ30S 1500            16               10           30         0.031               1910
  EKY-160ELL152MK20S 1500            16               12.5         20         0.035               1900
  EKY-160ELL152ML15S 1500            16               16           15         0.042               1940
  EKY-160ELL222MK25S 2200            16               12.5         25         0.027               2230
  EKY-160ELL222MM15S 2200            16               18           15         0.043               2210
  EKY-160ELL272MK30S 2700            16               12.5         30         0.024               2650
  EKY-160ELL272ML20S 2700            16               16           20         0.027               2530
  EKY-160ELL332MK35S 3300            16               12.5         35         0.020               2880
  EKY-160ELL392MK40S 3900            16               12.5         40         0.017               3350
  EKY-160ELL392ML25S 3900            16               16           25         0.021               2930
  EKY-160ELL392MM20S 3900            16               18           20         0.026               2860
  EKY-160ELL472MLN3S 4700            16               16           31.5       0.017               3450
  EKY-160ELL472MM25S 4700            16               18           25         0.019               3140
  EKY-160ELL562MLP1S 5600            16               16           35.5       0.015               3610
  EKY-160ELL562MMN3S 5600            16               18           31.5       0.015               4170
  EKY-160ELL682ML40S 6800            16               16           40         0.013               4080
  EKY-160ELL822MMP1S 8200            16               18           35.5       0.014               4220
  EKY-160ELL103MM40S 10000           16               18           40         0.012               4280
  EKY-250ELL331MJC5S 330             25               10           12.5       0.080               865
  EKY-250ELL471MJ16S 470             25               10           16         0.060               1210
  EKY-250ELL681MJ20S 680             25               10           20         0.046               1400
  EKY-250ELL681MK15S 680             25               12.5         15         0.049               1450
  EKY-250ELL821MJ25S 820             25               10           25         0.042               1650
  EKY-250ELL102MJ30S 1000            25               10           30         0.031               1910
  EKY-250ELL102MK20S 1000            25               12.5         20         0.035               1900
  EKY-250ELL102ML15S 1000            25               16           15         0.042               1940
  EKY-250ELL122MM15S 1200            25               18           15         0.043               2210
  EKY-250ELL152MK25S 1500            25               12.5         25         0.027               2230
  EKY-250ELL182MK30S 1800            25               12.5         30         0.024               2650
  EKY-250ELL182ML20S 1800            25               16           20         0.027               2530
  EKY-250ELL222MK35S 2200            25               12.5         35         0.020               2880
  EKY-250ELL222MM20S 2200            25               18           20         0.026               2860
  EKY-250ELL272MK40S 2700            25               12.5         40         0.017               3350
  EKY-250ELL272ML25S 2700            25               16           25         0.021               2930
  EKY-250ELL332MLN3S 3300            25               16           31.5       0.017               3450
  EKY-250ELL332MM25S 3300            25               18           25         0.019               3140
  EKY-250ELL392MLP1S 3900            25               16           35.5       0.015               3610
  EKY-250ELL392MMN3S 3900            25               18           31.5       0.015               4170
  EKY-250ELL472ML40S 4700            25               16           40         0.013               4080
  EKY-250ELL472MMP1S 4700            25               18           35.5       0.014               4220
  EKY-250ELL562MM40S 5600            25               18           40         0.012               4280
  EKY-350ELL221MJC5S 220             35               10           12.5       0.080               865
  EKY-350ELL331MJ16S 330             35               10           16         0.060               1210
  EKY-350ELL471MJ20S 470             35               10           20         0.046               1400
  EKY-350ELL471MK15S 470             35               12.5         15         0.049               1450
  EKY-350ELL561MJ25S 560             35               10           25         0.042               1650
  EKY-350ELL681MJ30S 680             35               10           30         0.031               1910
  EKY-350ELL681MK20S 680             35               12.5         20         0.035               1900
  EKY-350ELL681ML15S 680             35               16           15         0.042               1940
  EKY-350ELL102MK25S 1000            35               12.5         25         0.027               2230
  EKY-350ELL102MM15S 1000            35               18           15         0.043               2210
  EKY-350ELL122MK30S 1200            35               12.5         30         0.024               2650
  EKY-350ELL122ML20S 1200            35               16           20         0.027               2530
  EKY-350ELL152MK35S 1500            35               12.5         35         0.020               2880
  EKY-350ELL182MK40S 1800            35               12.5         40         0.017               3350
  EKY-350ELL182ML25S 1800            35               16           25         0.021               2930
  EKY-350ELL182MM20S 1800            35               18           20         0.026               2860
  EKY-350ELL222MLN3S 2200            35               16           31.5       0.017               3450
  EKY-350ELL222MM25S 2200            35               18           25         0.019               3140
  EKY-350ELL272MLP1S 2700            35               16           35.5       0.015               3610
  EKY-350ELL272MMN3S 2700            35               18           31.5       0.015               4170
  EKY-350ELL332ML40S 3300            35               16           40         0.013               4080
  EKY-350ELL332MMP1S 3300            35               18           35.5       0.014               4220
  EKY-350ELL392MM40S 3900            35               18           40         0.012               4280
  EKY-500ELL151MJC5S 150             50               10           12.5       0.12                760
  EKY-500ELL221MJ16S 220             50               10           16         0.084               1050
  EKY-500ELL271MJ20S 270             50               10           20         0.060               1220
  EKY-500ELL271MK15S 270             50               12.5         15         0.061               1260
  EKY-500ELL331MJ25S 330             50               10           25         0.055               1440
  EKY-500ELL471MJ30S 470             50               10           30         0.043               1690
  EKY-500ELL471MK20S 470             50               12.5         20         0.045               1660
  EKY-500ELL471ML15S 470             50               16           15         0.055               1690
  EKY-500ELL561MK25S 560             50               12.5         25         0.034               1950
  EKY-500ELL561MM15S 560             50               18           15         0.054               1930
  EKY-500ELL681MK30S 680             50               12.5         30         0.030               2310
  EKY-500ELL821MK35S 820             50               12.5         35         0.025               2510
  EKY-500ELL821ML20S 820             50               16           20         0.034               2210
  EKY-500ELL102MK40S 1000            50               12.5         40         0.021               2920
  EKY-500ELL102ML25S 1000            50               16           25         0.025               2555
  EKY-500ELL102MM20S 1000            50               18           20         0.036               2490
  EKY-500ELL122MLN3S 1200            50               16           31.5       0.022               3010
  EKY-500ELL122MM25S 1200            50               18           25         0.026               2740
  EKY-500ELL152MLP1S 1500            50               16           35.5       0.019               3150
  EKY-500ELL182ML40S 1800            50               16           40         0.016               3710
  EKY-500ELL182MMN3S 1800            50               18           31.5       0.021               3635
  EKY-500ELL222MMP1S 2200            50               18           35.5       0.017               3680
  EKY-500ELL272MM40S 2700            50               18           40         0.014               3800
  EKY-630ELL820MJC5S 82              63               10           12.5       0.11                690
  EKY-630ELL121MJ16S 120             63               10           16         0.076               950
  EKY-630ELL181MJ20S 180             63               10           20         0.056               1150
  EKY-630ELL181MK16S 180             63               12.5         16         0.072               1150
  EKY-630ELL221MJ25S 220             63               10           25         0.046               1350
  EKY-630ELL271MK20S 270             63               12.5         20         0.041               1500
  EKY-630ELL391MK25S 390             63               12.5         25         0.031               1900
  EKY-630ELL471MK30S 470             63               12.5         30         0.028               2300
  EKY-630ELL471ML20S 470             63               16           20         0.032               2000
  EKY-630ELL561MK35S 560             63               12.5         35         0.024               2500
  EKY-630ELL681MK40S 680             63               12.5         40         0.021               2800
  EKY-630ELL681ML25S 680             63               16           25         0.025               2600
  EKY-630ELL681MM20S 680             63               18           20         0.030               2500
  EKY-630ELL821MLN3S 820             63               16           31.5       0.021               2850
  EKY-630ELL821MM25S 820             63               18           25         0.024               2800
  EKY-630ELL102MLP1S 1000            63               16           35.5       0.019               2900
  EKY-630ELL122ML40S 1200            63               16           40         0.018               3400
  EKY-630ELL122MMN3S 1200            63               18           31.5       0.020               3300
  EKY-630ELL152MMP1S 1500            63               18           35.5       0.018               3400
  EKY-630ELL182MM40S 1800            63               18           40         0.017               3500
  EKY-800ELL680MJC5S 68              80               10           12.5       0.17                480
  EKY-800ELL101MJ16S 100             80               10           16         0.11                600
  EKY-800ELL121MJ20S 120             80               10           20         0.084               800
  EKY-800ELL151MJ25S 150             80               10           25         0.069               900
  EKY-800ELL151MK16S 150             80               12.5         16         0.11                750
  EKY-800ELL221MK20S 220             80               12.5         20         0.062               1100
  EKY-800ELL331MK25S 330             80               12.5         25         0.047               1250
  EKY-800ELL331ML20S 330             80               16           20         0.048               1350
  EKY-800ELL391MK30S 390             80               12.5         30         0.042               1500
  EKY-800ELL471MK35S 470             80               12.5         35         0.036               1650
  EKY-800ELL471ML25S 470             80               16           25         0.038               1700
  EKY-800ELL471MM20S 470             80               18           20         0.045               1500
  EKY-800ELL561MK40S 560             80               12.5         40         0.032               1800
  EKY-800ELL681MLN3S 680             80               16           31.5       0.032               1850
  EKY-800ELL681MM25S 680             80               18           25         0.036               1750
  EKY-800ELL821MLP1S 820             80               16           35.5       0.029               2000
  EKY-800ELL821MMN3S 820             80               18           31.5       0.030               1900
  EKY-800ELL102ML40S 1000            80               16           40         0.027               2200
  EKY-800ELL102MMP1S 1000            80               18           35.5       0.027               2200
  EKY-800ELL122MM40S 1200            80               18           40         0.026               2700
  EKY-101ELL470MJC5S 47              100              10           12.5       0.17                480
  EKY-101ELL680MJ16S 68              100              10           16         0.11                600
  EKY-101ELL820MJ20S 82              100              10           20         0.084               800
  EKY-101ELL101MK16S 100             100              12.5         16         0.11                750
  EKY-101ELL121MJ25S 120             100              10           25         0.069               900
  EKY-101ELL151MK20S 150             100              12.5         20         0.062               1100
  EKY-101ELL221MK25S 220             100              12.5         25         0.047               1250
  EKY-101ELL221ML20S 220             100              16           20         0.048               1350
  EKY-101ELL271MK30S 270             100              12.5         30         0.042               1500
  EKY-101ELL331MK35S 330             100              12.5         35         0.036               1650
  EKY-101ELL331ML25S 330             100              16           25         0.038               1700
  EKY-101ELL331MM20S 330             100              18           20         0.045               1500
  EKY-101ELL391MK40S 390             100              12.5         40         0.032               1800
  EKY-101ELL471MLN3S 470             100              16           31.5       0.032               1850
  EKY-101ELL471MM25S 470             100              18           25         0.036               1750
  EKY-101ELL561MLP1S 560             100              16           35.5       0.029               2000
  EKY-101ELL561MMN3S 560             100              18           31.5       0.030               1900
  EKY-101ELL681ML40S 680             100              16           40         0.027               2200
  EKY-101ELL681MMP1S 680             100              18           35.5       0.027               2200
  EKY-101ELL821MM40S 820             100              18           40         0.026               2700

series: SRG
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  source: "Chemi-Con, SRG series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: [220, 1000]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
  - {when: {capacitance: [2200, .inf]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.03, 1 kHz: 1.05, 10 kHz: 1.08, 100 kHz: 1.08}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  ESRG6R3ELL472ML15S 4700            6.3              16           15         0.37      1410
  ESRG6R3ELL682MM15S 6800            6.3              18           15         0.43      1660
  ESRG6R3ELL103MM20S 10000           6.3              18           20         0.55      2020
  ESRG100ELL102MJC5S 1000            10               10           12.5       0.24      625
  ESRG100ELL222MK15S 2200            10               12.5         15         0.27      970
  ESRG100ELL332ML15S 3300            10               16           15         0.30      1310
  ESRG100ELL472MM15S 4700            10               18           15         0.33      1560
  ESRG100ELL682MM20S 6800            10               18           20         0.39      1870
  ESRG100ELL103MM25S 10000           10               18           25         0.51      2370
  ESRG160ELL102MK13S 1000            16               12.5         13         0.20      715
  ESRG160ELL222ML15S 2200            16               16           15         0.23      1160
  ESRG160ELL332MM15S 3300            16               18           15         0.26      1460
  ESRG160ELL472MM20S 4700            16               18           20         0.29      1770
  ESRG160ELL682MM25S 6800            16               18           25         0.35      2170
  ESRG250ELL471MJC5S 470             25               10           12.5       0.16      525
  ESRG250ELL102MK15S 1000            25               12.5         15         0.16      830
  ESRG250ELL222MM15S 2200            25               18           15         0.19      1360
  ESRG250ELL332MM20S 3300            25               18           20         0.22      1720
  ESRG250ELL472MM25S 4700            25               18           25         0.25      2070
  ESRG350ELL331MJC5S 330             35               10           12.5       0.14      475
  ESRG350ELL471MK13S 470             35               12.5         13         0.14      585
  ESRG350ELL102ML15S 1000            35               16           15         0.14      1010
  ESRG350ELL222MM20S 2200            35               18           20         0.17      1560
  ESRG500ELL221MJC5S 220             50               10           12.5       0.12      415
  ESRG500ELL331MK13S 330             50               12.5         13         0.12      525
  ESRG500ELL471ML15S 470             50               16           15         0.12      745
  ESRG500ELL102MM20S 1000            50               18           20         0.12      1160

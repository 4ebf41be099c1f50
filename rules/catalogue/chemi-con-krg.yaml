series: KRG
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 1000 h
  life_includes_ripple: false
  leakage_formula: {cv: 0.01, least: 3}
  source: "Chemi-Con, KRG series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {rated_voltage: [6.3, 16]}, set: {end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [25, 50]}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}}}
  - {when: {capacitance: [220, 1000]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
  - {when: {capacitance: [2200, .inf]}, set: {ripple_multipliers: {50 Hz: 0.85, 120 Hz: 1, 300 Hz: 1.03, 1 kHz: 1.05, 10 kHz: 1.08, 100 kHz: 1.08}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKRG6R3ELL472ML15S 4700            6.3              16           15         0.37      1010
  EKRG6R3ELL682MM15S 6800            6.3              18           15         0.43      1190
  EKRG6R3ELL103MM20S 10000           6.3              18           20         0.55      1440
  EKRG100ELL102MJC5S 1000            10               10           12.5       0.24      445
  EKRG100ELL222MK15S 2200            10               12.5         15         0.27      690
  EKRG100ELL332ML15S 3300            10               16           15         0.30      940
  EKRG100ELL472MM15S 4700            10               18           15         0.33      1120
  EKRG100ELL682MM20S 6800            10               18           20         0.39      1330
  EKRG100ELL103MM25S 10000           10               18           25         0.51      1700
  EKRG160ELL102MK13S 1000            16               12.5         13         0.20      515
  EKRG160ELL222ML15S 2200            16               16           15         0.23      830
  EKRG160ELL332MM15S 3300            16               18           15         0.26      1050
  EKRG160ELL472MM20S 4700            16               18           20         0.29      1260
  EKRG160ELL682MM25S 6800            16               18           25         0.35      1560
  EKRG250ELL471MJC5S 470             25               10           12.5       0.16      370
  EKRG250ELL102MK15S 1000            25               12.5         15         0.16      590
  EKRG250ELL222MM15S 2200            25               18           15         0.19      970
  EKRG250ELL332MM20S 3300            25               18           20         0.22      1220
  EKRG250ELL472MM25S 4700            25               18           25         0.25      1470
  EKRG350ELL331MJC5S 330             35               10           12.5       0.14      340
  EKRG350ELL471MK13S 470             35               12.5         13         0.14      415
  EKRG350ELL102ML15S 1000            35               16           15         0.14      720
  EKRG350ELL222MM20S 2200            35               18           20         0.17      1110
  EKRG500ELL221MJC5S 220             50               10           12.5       0.12      290
  EKRG500ELL331MK13S 330             50               12.5         13         0.12      370
  EKRG500ELL471ML15S 470             50               16           15         0.12      535
  EKRG500ELL102MM20S 1000            50               18           20         0.12      830

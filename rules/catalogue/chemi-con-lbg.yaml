series: LBG
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: -0/+30 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01}
  source: "Chemi-Con, LBG series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: [1000, 2000]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2100, 3800]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4000, 11000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta impedance[Ω@100kHz] rated_ripple[mA@100kHz]
  ELBG250ELL172AK20S 1700            25               12.5         20         0.20      0.057               1700
  ELBG250ELL242AK25S 2400            25               12.5         25         0.22      0.045               2000
  ELBG250ELL242AU20S 2400            25               14.5         20         0.22      0.051               2000
  ELBG250ELL282AK30S 2800            25               12.5         30         0.22      0.039               2300
  ELBG250ELL302AL20S 3000            25               16           20         0.24      0.044               2250
  ELBG250ELL342AU25S 3400            25               14.5         25         0.24      0.041               2400
  ELBG250ELL352AK35S 3500            25               12.5         35         0.24      0.033               2700
  ELBG250ELL422AL25S 4200            25               16           25         0.26      0.033               2600
  ELBG250ELL422AM20S 4200            25               18           20         0.26      0.042               2500
  ELBG250ELL452AK40S 4500            25               12.5         40         0.26      0.027               3100
  ELBG250ELL462AUN3S 4600            25               14.5         31.5       0.26      0.032               2700
  ELBG250ELL542AUP1S 5400            25               14.5         35.5       0.28      0.028               3100
  ELBG250ELL562ALN3S 5600            25               16           31.5       0.28      0.026               3200
  ELBG250ELL602AM25S 6000            25               18           25         0.30      0.030               2800
  ELBG250ELL642AU40S 6400            25               14.5         40         0.30      0.025               3400
  ELBG250ELL662ALP1S 6600            25               16           35.5       0.30      0.023               3500
  ELBG250ELL782AL40S 7800            25               16           40         0.32      0.021               3800
  ELBG250ELL792AMN3S 7900            25               18           31.5       0.32      0.024               3500
  ELBG250ELL922AMP1S 9200            25               18           35.5       0.36      0.022               3700
  ELBG250ELL113AM40S 11000           25               18           40         0.40      0.020               4000
  ELBG350ELL102AK20S 1000            35               12.5         20         0.16      0.057               1700
  ELBG350ELL142AK25S 1400            35               12.5         25         0.16      0.045               2000
  ELBG350ELL142AU20S 1400            35               14.5         20         0.16      0.051               2000
  ELBG350ELL162AK30S 1600            35               12.5         30         0.16      0.039               2300
  ELBG350ELL182AL20S 1800            35               16           20         0.16      0.044               2250
  ELBG350ELL202AU25S 2000            35               14.5         25         0.18      0.041               2400
  ELBG350ELL212AK35S 2100            35               12.5         35         0.18      0.033               2700
  ELBG350ELL252AL25S 2500            35               16           25         0.18      0.033               2600
  ELBG350ELL252AM20S 2500            35               18           20         0.18      0.042               2500
  ELBG350ELL272AK40S 2700            35               12.5         40         0.18      0.027               3100
  ELBG350ELL282AUN3S 2800            35               14.5         31.5       0.18      0.032               2700
  ELBG350ELL322AUP1S 3200            35               14.5         35.5       0.20      0.028               3100
  ELBG350ELL342ALN3S 3400            35               16           31.5       0.20      0.026               3200
  ELBG350ELL362AM25S 3600            35               18           25         0.20      0.030               2800
  ELBG350ELL382AU40S 3800            35               14.5         40         0.20      0.025               3400
  ELBG350ELL402ALP1S 4000            35               16           35.5       0.22      0.023               3500
  ELBG350ELL472AL40S 4700            35               16           40         0.22      0.021               3800
  ELBG350ELL482AMN3S 4800            35               18           31.5       0.22      0.024               3500
  ELBG350ELL562AMP1S 5600            35               18           35.5       0.24      0.022               3700
  ELBG350ELL672AM40S 6700            35               18           40         0.26      0.020               4000

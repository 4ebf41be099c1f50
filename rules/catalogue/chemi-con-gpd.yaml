# The sheet also rates life and ripple at 125 °C. These are its figures at 135 °C.
series: GPD
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 135 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.03, least: 4}
  source: "Chemi-Con, GPD series data sheet, CAT. No. E1001Y 2024"
  assumed: "Chemi-Con asks to be consulted for an estimate of this series' life, so its general formula may not hold"
rules:
  - {when: {rated_voltage: [25, 50]}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: [63, 100]}, set: {rated_life: 2000 h}}
  - {when: {capacitance: 160}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [220, 620]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 2000]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 4300]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 12000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EGPD250ELL202MK20H 2000            25               12.5         20         0.16      0.042         1690
  EGPD250ELL302MK25H 3000            25               12.5         25         0.18      0.033         2010
  EGPD250ELL332ML20H 3300            25               16           20         0.18      0.035         1860
  EGPD250ELL362MK30H 3600            25               12.5         30         0.18      0.028         2900
  EGPD250ELL432MM20H 4300            25               18           20         0.20      0.034         1870
  EGPD250ELL472MK35H 4700            25               12.5         35         0.20      0.025         3190
  EGPD250ELL472ML25H 4700            25               16           25         0.20      0.028         2870
  EGPD250ELL512MK40H 5100            25               12.5         40         0.22      0.024         3470
  EGPD250ELL562ML30H 5600            25               16           30         0.22      0.023         3400
  EGPD250ELL622MM25H 6200            25               18           25         0.24      0.027         2900
  EGPD250ELL752ML35H 7500            25               16           35         0.26      0.020         3630
  EGPD250ELL752MM30H 7500            25               18           30         0.26      0.022         3470
  EGPD250ELL912ML40H 9100            25               16           40         0.30      0.019         3930
  EGPD250ELL103MM35H 10000           25               18           35         0.32      0.019         3750
  EGPD250ELL123MM40H 12000           25               18           40         0.36      0.018         4080
  EGPD350ELL132MK20H 1300            35               12.5         20         0.12      0.042         1690
  EGPD350ELL182MK25H 1800            35               12.5         25         0.12      0.033         2010
  EGPD350ELL202ML20H 2000            35               16           20         0.14      0.035         1860
  EGPD350ELL222MK30H 2200            35               12.5         30         0.14      0.028         2900
  EGPD350ELL242MM20H 2400            35               18           20         0.14      0.034         1870
  EGPD350ELL272MK35H 2700            35               12.5         35         0.14      0.025         3190
  EGPD350ELL302ML25H 3000            35               16           25         0.16      0.028         2870
  EGPD350ELL332MK40H 3300            35               12.5         40         0.16      0.024         3470
  EGPD350ELL362ML30H 3600            35               16           30         0.16      0.023         3400
  EGPD350ELL392MM25H 3900            35               18           25         0.16      0.027         2900
  EGPD350ELL432ML35H 4300            35               16           35         0.18      0.020         3630
  EGPD350ELL472MM30H 4700            35               18           30         0.18      0.022         3470
  EGPD350ELL562ML40H 5600            35               16           40         0.20      0.019         3930
  EGPD350ELL622MM35H 6200            35               18           35         0.22      0.019         3750
  EGPD350ELL752MM40H 7500            35               18           40         0.24      0.018         4080
  EGPD500ELL621MK20H 620             50               12.5         20         0.10      0.073         1470
  EGPD500ELL821MK25H 820             50               12.5         25         0.10      0.058         2260
  EGPD500ELL102ML20H 1000            50               16           20         0.10      0.050         1870
  EGPD500ELL112MK30H 1100            50               12.5         30         0.10      0.048         2520
  EGPD500ELL132MK35H 1300            50               12.5         35         0.10      0.042         2780
  EGPD500ELL132ML25H 1300            50               16           25         0.10      0.042         2500
  EGPD500ELL132MM20H 1300            50               18           20         0.10      0.042         2110
  EGPD500ELL162MK40H 1600            50               12.5         40         0.10      0.037         3020
  EGPD500ELL162ML30H 1600            50               16           30         0.10      0.035         2960
  EGPD500ELL182MM25H 1800            50               18           25         0.10      0.033         2530
  EGPD500ELL222ML35H 2200            50               16           35         0.12      0.029         3160
  EGPD500ELL242MM30H 2400            50               18           30         0.12      0.028         3020
  EGPD500ELL272ML40H 2700            50               16           40         0.12      0.025         3420
  EGPD500ELL302MM35H 3000            50               18           35         0.14      0.024         3390
  EGPD500ELL362MM40H 3600            50               18           40         0.14      0.023         3700
  EGPD630ELL391MK20H 390             63               12.5         20         0.10      0.072         1420
  EGPD630ELL561MK25H 560             63               12.5         25         0.10      0.052         2050
  EGPD630ELL681ML20H 680             63               16           20         0.10      0.053         1910
  EGPD630ELL751MK30H 750             63               12.5         30         0.10      0.042         2630
  EGPD630ELL911MK35H 910             63               12.5         35         0.10      0.035         2970
  EGPD630ELL911MM20H 910             63               18           20         0.10      0.044         2100
  EGPD630ELL102ML25H 1000            63               16           25         0.10      0.038         2680
  EGPD630ELL112MK40H 1100            63               12.5         40         0.10      0.031         3260
  EGPD630ELL122ML30H 1200            63               16           30         0.10      0.034         3050
  EGPD630ELL132MM25H 1300            63               18           25         0.10      0.033         2810
  EGPD630ELL162ML35H 1600            63               16           35         0.10      0.027         3420
  EGPD630ELL162MM30H 1600            63               18           30         0.10      0.028         3220
  EGPD630ELL182ML40H 1800            63               16           40         0.10      0.025         3670
  EGPD630ELL222MM35H 2200            63               18           35         0.12      0.022         3690
  EGPD630ELL242MM40H 2400            63               18           40         0.12      0.021         3820
  EGPD800ELL271MK20H 270             80               12.5         20         0.08      0.072         1420
  EGPD800ELL391MK25H 390             80               12.5         25         0.08      0.052         2050
  EGPD800ELL471ML20H 470             80               16           20         0.08      0.053         1910
  EGPD800ELL511MK30H 510             80               12.5         30         0.08      0.042         2630
  EGPD800ELL621MK35H 620             80               12.5         35         0.08      0.035         2970
  EGPD800ELL621MM20H 620             80               18           20         0.08      0.044         2100
  EGPD800ELL681ML25H 680             80               16           25         0.08      0.038         2680
  EGPD800ELL751MK40H 750             80               12.5         40         0.08      0.031         3260
  EGPD800ELL751ML30H 750             80               16           30         0.08      0.034         3050
  EGPD800ELL821MM25H 820             80               18           25         0.08      0.033         2810
  EGPD800ELL102ML35H 1000            80               16           35         0.08      0.027         3420
  EGPD800ELL112MM30H 1100            80               18           30         0.08      0.028         3220
  EGPD800ELL132ML40H 1300            80               16           40         0.08      0.025         3670
  EGPD800ELL132MM35H 1300            80               18           35         0.08      0.022         3690
  EGPD800ELL162MM40H 1600            80               18           40         0.08      0.021         3820
  EGPD101ELL161MK20H 160             100              12.5         20         0.08      0.090         1410
  EGPD101ELL221MK25H 220             100              12.5         25         0.08      0.068         1960
  EGPD101ELL271ML20H 270             100              16           20         0.08      0.067         1670
  EGPD101ELL301MK30H 300             100              12.5         30         0.08      0.052         2330
  EGPD101ELL361MK35H 360             100              12.5         35         0.08      0.045         2630
  EGPD101ELL361MM20H 360             100              18           20         0.08      0.061         1860
  EGPD101ELL391ML25H 390             100              16           25         0.08      0.048         2360
  EGPD101ELL431MK40H 430             100              12.5         40         0.08      0.038         2920
  EGPD101ELL471ML30H 470             100              16           30         0.08      0.041         2720
  EGPD101ELL511MM25H 510             100              18           25         0.08      0.045         2470
  EGPD101ELL561ML35H 560             100              16           35         0.08      0.036         2960
  EGPD101ELL621MM30H 620             100              18           30         0.08      0.037         2920
  EGPD101ELL751ML40H 750             100              16           40         0.08      0.028         3380
  EGPD101ELL821MM35H 820             100              18           35         0.08      0.030         3330
  EGPD101ELL911MM40H 910             100              18           40         0.08      0.026         3560

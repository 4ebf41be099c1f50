series: KYC
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Chemi-Con, KYC series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: 10}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [68, 150]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [180, 220]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.82, 10 kHz: 0.93, 100 kHz: 1}}}
  - {when: {capacitance: [300, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [620, 2000]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 4300]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 12000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EKYC160ELL911MJC5S 910             16               10           12.5       0.14          1120
  EKYC160ELL132MJ16S 1300            16               10           16         0.10          1570
  EKYC160ELL202MJ20S 2000            16               10           20         0.065         1940
  EKYC160ELL332MK20S 3300            16               12.5         20         0.050         2150
  EKYC160ELL472MK25S 4700            16               12.5         25         0.037         2820
  EKYC160ELL562MK30S 5600            16               12.5         30         0.029         3120
  EKYC160ELL562ML20S 5600            16               16           20         0.038         2530
  EKYC160ELL682MM20S 6800            16               18           20         0.037         2700
  EKYC160ELL752ML25S 7500            16               16           25         0.031         3240
  EKYC160ELL912ML30S 9100            16               16           30         0.025         3580
  EKYC160ELL103MM25S 10000           16               18           25         0.030         3350
  EKYC160ELL123MM30S 12000           16               18           30         0.024         3710
  EKYC250ELL561MJC5S 560             25               10           12.5       0.14          1120
  EKYC250ELL821MJ16S 820             25               10           16         0.10          1570
  EKYC250ELL132MJ20S 1300            25               10           20         0.065         1940
  EKYC250ELL202MK20S 2000            25               12.5         20         0.050         2150
  EKYC250ELL302MK25S 3000            25               12.5         25         0.037         2820
  EKYC250ELL362ML20S 3600            25               16           20         0.038         2530
  EKYC250ELL392MK30S 3900            25               12.5         30         0.029         3120
  EKYC250ELL472MM20S 4700            25               18           20         0.037         2700
  EKYC250ELL512ML25S 5100            25               16           25         0.031         3240
  EKYC250ELL622ML30S 6200            25               16           30         0.025         3580
  EKYC250ELL622MM25S 6200            25               18           25         0.030         3350
  EKYC250ELL822MM30S 8200            25               18           30         0.024         3710
  EKYC350ELL391MJC5S 390             35               10           12.5       0.14          1120
  EKYC350ELL561MJ16S 560             35               10           16         0.10          1570
  EKYC350ELL821MJ20S 820             35               10           20         0.065         1940
  EKYC350ELL132MK20S 1300            35               12.5         20         0.050         2150
  EKYC350ELL182MK25S 1800            35               12.5         25         0.037         2820
  EKYC350ELL222ML20S 2200            35               16           20         0.038         2530
  EKYC350ELL242MK30S 2400            35               12.5         30         0.029         3120
  EKYC350ELL302MM20S 3000            35               18           20         0.037         2700
  EKYC350ELL332ML25S 3300            35               16           25         0.031         3240
  EKYC350ELL392ML30S 3900            35               16           30         0.025         3580
  EKYC350ELL432MM25S 4300            35               18           25         0.030         3350
  EKYC350ELL512MM30S 5100            35               18           30         0.024         3710
  EKYC500ELL181MJC5S 180             50               10           12.5       0.14          1120
  EKYC500ELL301MJ16S 300             50               10           16         0.10          1570
  EKYC500ELL431MJ20S 430             50               10           20         0.065         1940
  EKYC500ELL681MK20S 680             50               12.5         20         0.050         2150
  EKYC500ELL911MK25S 910             50               12.5         25         0.037         2820
  EKYC500ELL122ML20S 1200            50               16           20         0.038         2530
  EKYC500ELL132MK30S 1300            50               12.5         30         0.029         3120
  EKYC500ELL152MM20S 1500            50               18           20         0.037         2700
  EKYC500ELL162ML25S 1600            50               16           25         0.031         3240
  EKYC500ELL202ML30S 2000            50               16           30         0.025         3580
  EKYC500ELL222MM25S 2200            50               18           25         0.030         3350
  EKYC500ELL272MM30S 2700            50               18           30         0.024         3710
  EKYC630ELL151MJC5S 150             63               10           12.5       0.14          1120
  EKYC630ELL221MJ16S 220             63               10           16         0.10          1570
  EKYC630ELL331MJ20S 330             63               10           20         0.065         1940
  EKYC630ELL471MK20S 470             63               12.5         20         0.050         2150
  EKYC630ELL681MK25S 680             63               12.5         25         0.037         2820
  EKYC630ELL821ML20S 820             63               16           20         0.038         2530
  EKYC630ELL911MK30S 910             63               12.5         30         0.029         3120
  EKYC630ELL102MK35S 1000            63               12.5         35         0.025         3300
  EKYC630ELL122ML25S 1200            63               16           25         0.031         3240
  EKYC630ELL122MM20S 1200            63               18           20         0.037         2700
  EKYC630ELL132MK40S 1300            63               12.5         40         0.021         3600
  EKYC630ELL152ML30S 1500            63               16           30         0.025         3580
  EKYC630ELL162MM25S 1600            63               18           25         0.030         3350
  EKYC630ELL182ML35S 1800            63               16           35         0.022         3800
  EKYC630ELL202MM30S 2000            63               18           30         0.024         3700
  EKYC630ELL242ML40S 2400            63               16           40         0.018         4100
  EKYC630ELL242MM35S 2400            63               18           35         0.021         4000
  EKYC630ELL332MM40S 3300            63               18           40         0.017         4300
  EKYC800ELL101MJC5S 100             80               10           12.5       0.14          1120
  EKYC800ELL151MJ16S 150             80               10           16         0.10          1570
  EKYC800ELL221MJ20S 220             80               10           20         0.065         1940
  EKYC800ELL331MK20S 330             80               12.5         20         0.050         2150
  EKYC800ELL471MK25S 470             80               12.5         25         0.037         2820
  EKYC800ELL621ML20S 620             80               16           20         0.038         2530
  EKYC800ELL681MK30S 680             80               12.5         30         0.029         3120
  EKYC800ELL681MK35S 680             80               12.5         35         0.025         3300
  EKYC800ELL821MM20S 820             80               18           20         0.037         2700
  EKYC800ELL911ML25S 910             80               16           25         0.031         3240
  EKYC800ELL102MK40S 1000            80               12.5         40         0.021         3600
  EKYC800ELL122ML30S 1200            80               16           30         0.025         3580
  EKYC800ELL122MM25S 1200            80               18           25         0.030         3350
  EKYC800ELL132ML35S 1300            80               16           35         0.022         3800
  EKYC800ELL152MM30S 1500            80               18           30         0.024         3700
  EKYC800ELL182ML40S 1800            80               16           40         0.018         4100
  EKYC800ELL182MM35S 1800            80               18           35         0.021         4000
  EKYC800ELL242MM40S 2400            80               18           40         0.017         4300
  EKYC101ELL680MJC5S 68              100              10           12.5       0.14          1120
  EKYC101ELL101MJ16S 100             100              10           16         0.10          1570
  EKYC101ELL151MJ20S 150             100              10           20         0.065         1940
  EKYC101ELL221MK20S 220             100              12.5         20         0.050         2150
  EKYC101ELL331MK25S 330             100              12.5         25         0.037         2820
  EKYC101ELL391MK30S 390             100              12.5         30         0.029         3120
  EKYC101ELL391ML20S 390             100              16           20         0.038         2530
  EKYC101ELL471MK35S 470             100              12.5         35         0.025         3300
  EKYC101ELL561MK40S 560             100              12.5         40         0.021         3600
  EKYC101ELL561ML25S 560             100              16           25         0.031         3240
  EKYC101ELL561MM20S 560             100              18           20         0.037         2700
  EKYC101ELL681ML30S 680             100              16           30         0.025         3580
  EKYC101ELL821ML35S 820             100              16           35         0.022         3800
  EKYC101ELL821MM25S 820             100              18           25         0.030         3350
  EKYC101ELL102MM30S 1000            100              18           30         0.024         3700
  EKYC101ELL122ML40S 1200            100              16           40         0.018         4100
  EKYC101ELL122MM35S 1200            100              18           35         0.021         4000
  EKYC101ELL152MM40S 1500            100              18           40         0.017         4300

# end_of_life's esr is the listed ESR at the end of life over the listed first ESR, at 20 °C, rounded up.
series: GPA
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.03, least: 4}
  source: "Chemi-Con, GPA series data sheet, CAT. No. E1001Y 2024"
  assumed: "Chemi-Con asks to be consulted for an estimate of this series' life, so its general formula may not hold"
rules:
  - {when: {length: [0, 25]}, set: {rated_life: 3000 h}}
  - {when: {capacitance: 200}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.82, 10 kHz: 0.93, 100 kHz: 1}}}
  - {when: {capacitance: [270, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [620, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 6800]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
  - {when: {rated_voltage: [25, 35], diameter: 12.5, length: 20}, set: {end_of_life: {esr: 4.1}}}
  - {when: {rated_voltage: [25, 35], diameter: 14.5, length: 20}, set: {end_of_life: {esr: 2.98}}}
  - {when: {rated_voltage: [25, 35], diameter: 12.5, length: 25}, set: {end_of_life: {esr: 3.94}}}
  - {when: {rated_voltage: [25, 35], diameter: 16, length: 20}, set: {end_of_life: {esr: 2.95}}}
  - {when: {rated_voltage: [25, 35], diameter: 12.5, length: 30}, set: {end_of_life: {esr: 3.8}}}
  - {when: {rated_voltage: [25, 35], diameter: 14.5, length: 25}, set: {end_of_life: {esr: 2.86}}}
  - {when: {rated_voltage: [25, 35], diameter: 12.5, length: 35}, set: {end_of_life: {esr: 3.75}}}
  - {when: {rated_voltage: [25, 35], diameter: 14.5, length: 30}, set: {end_of_life: {esr: 3.05}}}
  - {when: {rated_voltage: [25, 35], diameter: 16, length: 25}, set: {end_of_life: {esr: 3.08}}}
  - {when: {rated_voltage: [25, 35], diameter: 18, length: 20}, set: {end_of_life: {esr: 2.82}}}
  - {when: {rated_voltage: [25, 35], diameter: 12.5, length: 40}, set: {end_of_life: {esr: 3.81}}}
  - {when: {rated_voltage: [25, 35], diameter: 14.5, length: 35}, set: {end_of_life: {esr: 2.86}}}
  - {when: {rated_voltage: [25, 35], diameter: 16, length: 30}, set: {end_of_life: {esr: 3.05}}}
  - {when: {rated_voltage: [25, 35], diameter: 16, length: 35}, set: {end_of_life: {esr: 3.0}}}
  - {when: {rated_voltage: [25, 35], diameter: 18, length: 25}, set: {end_of_life: {esr: 2.92}}}
  - {when: {rated_voltage: [25, 35], diameter: 14.5, length: 40}, set: {end_of_life: {esr: 2.78}}}
  - {when: {rated_voltage: [25, 35], diameter: 18, length: 30}, set: {end_of_life: {esr: 3.64}}}
  - {when: {rated_voltage: [25, 35], diameter: 16, length: 40}, set: {end_of_life: {esr: 2.36}}}
  - {when: {rated_voltage: [25, 35], diameter: 18, length: 35}, set: {end_of_life: {esr: 3.69}}}
  - {when: {rated_voltage: [25, 35], diameter: 18, length: 40}, set: {end_of_life: {esr: 1.88}}}
  - {when: {rated_voltage: 50, diameter: 12.5, length: 20}, set: {end_of_life: {esr: 2.77}}}
  - {when: {rated_voltage: 50, diameter: 14.5, length: 20}, set: {end_of_life: {esr: 2.0}}}
  - {when: {rated_voltage: 50, diameter: 12.5, length: 25}, set: {end_of_life: {esr: 2.71}}}
  - {when: {rated_voltage: 50, diameter: 16, length: 20}, set: {end_of_life: {esr: 2.33}}}
  - {when: {rated_voltage: 50, diameter: 12.5, length: 30}, set: {end_of_life: {esr: 2.69}}}
  - {when: {rated_voltage: 50, diameter: 14.5, length: 25}, set: {end_of_life: {esr: 2.0}}}
  - {when: {rated_voltage: 50, diameter: 12.5, length: 35}, set: {end_of_life: {esr: 2.65}}}
  - {when: {rated_voltage: 50, diameter: 14.5, length: 30}, set: {end_of_life: {esr: 1.95}}}
  - {when: {rated_voltage: 50, diameter: 16, length: 25}, set: {end_of_life: {esr: 2.59}}}
  - {when: {rated_voltage: 50, diameter: 18, length: 20}, set: {end_of_life: {esr: 2.31}}}
  - {when: {rated_voltage: 50, diameter: 12.5, length: 40}, set: {end_of_life: {esr: 2.86}}}
  - {when: {rated_voltage: 50, diameter: 14.5, length: 35}, set: {end_of_life: {esr: 2.07}}}
  - {when: {rated_voltage: 50, diameter: 16, length: 30}, set: {end_of_life: {esr: 2.6}}}
  - {when: {rated_voltage: 50, diameter: 18, length: 25}, set: {end_of_life: {esr: 2.42}}}
  - {when: {rated_voltage: 50, diameter: 16, length: 35}, set: {end_of_life: {esr: 2.61}}}
  - {when: {rated_voltage: 50, diameter: 14.5, length: 40}, set: {end_of_life: {esr: 2.09}}}
  - {when: {rated_voltage: 50, diameter: 18, length: 30}, set: {end_of_life: {esr: 3.08}}}
  - {when: {rated_voltage: 50, diameter: 16, length: 40}, set: {end_of_life: {esr: 2.0}}}
  - {when: {rated_voltage: 50, diameter: 18, length: 35}, set: {end_of_life: {esr: 3.19}}}
  - {when: {rated_voltage: 50, diameter: 18, length: 40}, set: {end_of_life: {esr: 1.67}}}
  - {when: {rated_voltage: [63, 80], diameter: 16, length: 20}, set: {end_of_life: {esr: 2.24}}}
  - {when: {rated_voltage: [63, 80], diameter: 16, length: 25}, set: {end_of_life: {esr: 2.3}}}
  - {when: {rated_voltage: [63, 80], diameter: 18, length: 20}, set: {end_of_life: {esr: 2.72}}}
  - {when: {rated_voltage: [63, 80], diameter: 16, length: 30}, set: {end_of_life: {esr: 1.7}}}
  - {when: {rated_voltage: [63, 80], diameter: 16, length: 35}, set: {end_of_life: {esr: 1.6}}}
  - {when: {rated_voltage: [63, 80], diameter: 18, length: 25}, set: {end_of_life: {esr: 2.86}}}
  - {when: {rated_voltage: [63, 80], diameter: 16, length: 40}, set: {end_of_life: {esr: 1.67}}}
  - {when: {rated_voltage: [63, 80], diameter: 18, length: 30}, set: {end_of_life: {esr: 2.2}}}
  - {when: {rated_voltage: [63, 80], diameter: 18, length: 35}, set: {end_of_life: {esr: 2.0}}}
  - {when: {rated_voltage: [63, 80], diameter: 18, length: 40}, set: {end_of_life: {esr: 2.0}}}
  - {when: {rated_voltage: 100, diameter: 16, length: 20}, set: {end_of_life: {esr: 2.28}}}
  - {when: {rated_voltage: 100, diameter: 18, length: 20}, set: {end_of_life: {esr: 2.42}}}
  - {when: {rated_voltage: 100, diameter: 16, length: 25}, set: {end_of_life: {esr: 2.28}}}
  - {when: {rated_voltage: 100, diameter: 16, length: 30}, set: {end_of_life: {esr: 1.92}}}
  - {when: {rated_voltage: 100, diameter: 18, length: 25}, set: {end_of_life: {esr: 2.35}}}
  - {when: {rated_voltage: 100, diameter: 16, length: 35}, set: {end_of_life: {esr: 1.61}}}
  - {when: {rated_voltage: 100, diameter: 18, length: 30}, set: {end_of_life: {esr: 2.41}}}
  - {when: {rated_voltage: 100, diameter: 16, length: 40}, set: {end_of_life: {esr: 1.74}}}
  - {when: {rated_voltage: 100, diameter: 18, length: 35}, set: {end_of_life: {esr: 2.05}}}
  - {when: {rated_voltage: 100, diameter: 18, length: 40}, set: {end_of_life: {esr: 2.06}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EGPA250ELL122MK20S 1200            25               12.5         20         0.14      0.044         1820
  EGPA250ELL152MU20S 1500            25               14.5         20         0.14      0.037         2100
  EGPA250ELL182MK25S 1800            25               12.5         25         0.14      0.033         2400
  EGPA250ELL182ML20S 1800            25               16           20         0.14      0.034         2280
  EGPA250ELL222MK30S 2200            25               12.5         30         0.16      0.029         2560
  EGPA250ELL222MU25S 2200            25               14.5         25         0.16      0.028         2800
  EGPA250ELL272MK35S 2700            25               12.5         35         0.16      0.024         2970
  EGPA250ELL272MU30S 2700            25               14.5         30         0.16      0.023         3060
  EGPA250ELL272ML25S 2700            25               16           25         0.16      0.026         3100
  EGPA250ELL272MM20S 2700            25               18           20         0.16      0.032         2490
  EGPA250ELL332MK40S 3300            25               12.5         40         0.18      0.021         3600
  EGPA250ELL332MU35S 3300            25               14.5         35         0.18      0.021         3380
  EGPA250ELL332ML30S 3300            25               16           30         0.18      0.023         3160
  EGPA250ELL392ML35S 3900            25               16           35         0.18      0.020         3590
  EGPA250ELL392MM25S 3900            25               18           25         0.18      0.024         3200
  EGPA250ELL472MU40S 4700            25               14.5         40         0.20      0.018         4000
  EGPA250ELL472MM30S 4700            25               18           30         0.20      0.022         3390
  EGPA250ELL562ML40S 5600            25               16           40         0.22      0.017         4300
  EGPA250ELL562MM35S 5600            25               18           35         0.22      0.019         4200
  EGPA250ELL682MM40S 6800            25               18           40         0.24      0.016         4600
  EGPA350ELL681MK20S 680             35               12.5         20         0.12      0.044         1820
  EGPA350ELL102MK25S 1000            35               12.5         25         0.12      0.033         2400
  EGPA350ELL102MU20S 1000            35               14.5         20         0.12      0.037         2100
  EGPA350ELL122MK30S 1200            35               12.5         30         0.12      0.029         2560
  EGPA350ELL122MU25S 1200            35               14.5         25         0.12      0.028         2800
  EGPA350ELL122ML20S 1200            35               16           20         0.12      0.034         2280
  EGPA350ELL152MK35S 1500            35               12.5         35         0.12      0.024         2970
  EGPA350ELL152MU30S 1500            35               14.5         30         0.12      0.023         3060
  EGPA350ELL152MM20S 1500            35               18           20         0.12      0.032         2490
  EGPA350ELL182MK40S 1800            35               12.5         40         0.12      0.021         3600
  EGPA350ELL182ML25S 1800            35               16           25         0.12      0.026         3100
  EGPA350ELL222MU35S 2200            35               14.5         35         0.14      0.021         3380
  EGPA350ELL222ML30S 2200            35               16           30         0.14      0.023         3160
  EGPA350ELL222MM25S 2200            35               18           25         0.14      0.024         3200
  EGPA350ELL272MU40S 2700            35               14.5         40         0.14      0.018         4000
  EGPA350ELL272ML35S 2700            35               16           35         0.14      0.020         3590
  EGPA350ELL272MM30S 2700            35               18           30         0.14      0.022         3390
  EGPA350ELL332ML40S 3300            35               16           40         0.16      0.017         4300
  EGPA350ELL332MM35S 3300            35               18           35         0.16      0.019         4200
  EGPA350ELL472MM40S 4700            35               18           40         0.18      0.016         4600
  EGPA500ELL471MK20S 470             50               12.5         20         0.10      0.065         1500
  EGPA500ELL561MU20S 560             50               14.5         20         0.10      0.055         1740
  EGPA500ELL681MK25S 680             50               12.5         25         0.10      0.048         1900
  EGPA500ELL681ML20S 680             50               16           20         0.10      0.043         2040
  EGPA500ELL821MK30S 820             50               12.5         30         0.10      0.041         2150
  EGPA500ELL821MU25S 820             50               14.5         25         0.10      0.040         2190
  EGPA500ELL102MK35S 1000            50               12.5         35         0.10      0.034         2510
  EGPA500ELL102MU30S 1000            50               14.5         30         0.10      0.036         2470
  EGPA500ELL102ML25S 1000            50               16           25         0.10      0.031         2620
  EGPA500ELL102MM20S 1000            50               18           20         0.10      0.039         2240
  EGPA500ELL122MK40S 1200            50               12.5         40         0.10      0.028         2870
  EGPA500ELL122MU35S 1200            50               14.5         35         0.10      0.029         2840
  EGPA500ELL122ML30S 1200            50               16           30         0.10      0.027         2940
  EGPA500ELL122MM25S 1200            50               18           25         0.10      0.029         2750
  EGPA500ELL152ML35S 1500            50               16           35         0.10      0.023         3300
  EGPA500ELL182MU40S 1800            50               14.5         40         0.10      0.024         3230
  EGPA500ELL182MM30S 1800            50               18           30         0.10      0.026         3140
  EGPA500ELL222ML40S 2200            50               16           40         0.12      0.020         3720
  EGPA500ELL222MM35S 2200            50               18           35         0.12      0.022         3510
  EGPA500ELL272MM40S 2700            50               18           40         0.12      0.018         3940
  EGPA630ELL471ML20S 470             63               16           20         0.10      0.085         1790
  EGPA630ELL681ML25S 680             63               16           25         0.10      0.061         2030
  EGPA630ELL681MM20S 680             63               18           20         0.10      0.070         1910
  EGPA630ELL821ML30S 820             63               16           30         0.10      0.053         2330
  EGPA630ELL102ML35S 1000            63               16           35         0.10      0.044         2580
  EGPA630ELL102MM25S 1000            63               18           25         0.10      0.049         2280
  EGPA630ELL122ML40S 1200            63               16           40         0.10      0.036         2900
  EGPA630ELL122MM30S 1200            63               18           30         0.10      0.041         2580
  EGPA630ELL152MM35S 1500            63               18           35         0.10      0.035         2890
  EGPA630ELL182MM40S 1800            63               18           40         0.10      0.030         3210
  EGPA800ELL331ML20S 330             80               16           20         0.08      0.085         1790
  EGPA800ELL471ML25S 470             80               16           25         0.08      0.061         2030
  EGPA800ELL471MM20S 470             80               18           20         0.08      0.070         1910
  EGPA800ELL561ML30S 560             80               16           30         0.08      0.053         2330
  EGPA800ELL561MM25S 560             80               18           25         0.08      0.049         2280
  EGPA800ELL681ML35S 680             80               16           35         0.08      0.044         2580
  EGPA800ELL681MM30S 680             80               18           30         0.08      0.041         2580
  EGPA800ELL821ML40S 820             80               16           40         0.08      0.036         2900
  EGPA800ELL821MM35S 820             80               18           35         0.08      0.035         2890
  EGPA800ELL122MM40S 1200            80               18           40         0.08      0.030         3210
  EGPA101ELL201ML20S 200             100              16           20         0.08      0.11          1580
  EGPA101ELL271MM20S 270             100              18           20         0.08      0.091         1690
  EGPA101ELL301ML25S 300             100              16           25         0.08      0.079         1990
  EGPA101ELL361ML30S 360             100              16           30         0.08      0.068         2250
  EGPA101ELL391MM25S 390             100              18           25         0.08      0.064         2110
  EGPA101ELL471ML35S 470             100              16           35         0.08      0.056         2500
  EGPA101ELL511MM30S 510             100              18           30         0.08      0.054         2410
  EGPA101ELL561ML40S 560             100              16           40         0.08      0.046         2700
  EGPA101ELL621MM35S 620             100              18           35         0.08      0.044         2690
  EGPA101ELL751MM40S 750             100              18           40         0.08      0.039         2880

series: LZA
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Chemi-Con, LZA series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: 10}, set: {rated_life: 4000 h}}
  - {when: {diameter: 12.5}, set: {rated_life: 5000 h}}
  - {when: {diameter: [16, 18]}, set: {rated_life: 7000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: 10}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {capacitance: [330, 470]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 3900]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4700, 12000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] impedance[Ω@100kHz] rated_ripple[mA@100kHz]
  ELZA6R3ELL152MJC5S 1500            6.3              10           12.5       0.063               960
  ELZA6R3ELL182MJ16S 1800            6.3              10           16         0.049               1240
  ELZA6R3ELL272MJ20S 2700            6.3              10           20         0.035               1550
  ELZA6R3ELL332MJ25S 3300            6.3              10           25         0.033               1740
  ELZA6R3ELL472MK20S 4700            6.3              12.5         20         0.029               1890
  ELZA6R3ELL682MK25S 6800            6.3              12.5         25         0.022               2350
  ELZA6R3ELL682ML20S 6800            6.3              16           20         0.026               2330
  ELZA6R3ELL822MM20S 8200            6.3              18           20         0.025               2640
  ELZA6R3ELL103ML25S 10000           6.3              16           25         0.019               2760
  ELZA6R3ELL123MM25S 12000           6.3              18           25         0.018               2850
  ELZA100ELL102MJC5S 1000            10               10           12.5       0.063               960
  ELZA100ELL152MJ16S 1500            10               10           16         0.049               1240
  ELZA100ELL222MJ20S 2200            10               10           20         0.035               1550
  ELZA100ELL272MJ25S 2700            10               10           25         0.033               1740
  ELZA100ELL332MK20S 3300            10               12.5         20         0.029               1890
  ELZA100ELL472MK25S 4700            10               12.5         25         0.022               2350
  ELZA100ELL472ML20S 4700            10               16           20         0.026               2330
  ELZA100ELL682ML25S 6800            10               16           25         0.019               2760
  ELZA100ELL682MM20S 6800            10               18           20         0.025               2640
  ELZA100ELL822MM25S 8200            10               18           25         0.018               2850
  ELZA160ELL821MJC5S 820             16               10           12.5       0.063               960
  ELZA160ELL102MJ16S 1000            16               10           16         0.049               1240
  ELZA160ELL152MJ20S 1500            16               10           20         0.035               1550
  ELZA160ELL182MJ25S 1800            16               10           25         0.033               1740
  ELZA160ELL222MK20S 2200            16               12.5         20         0.029               1890
  ELZA160ELL332MK25S 3300            16               12.5         25         0.022               2350
  ELZA160ELL392ML20S 3900            16               16           20         0.026               2330
  ELZA160ELL562ML25S 5600            16               16           25         0.019               2760
  ELZA160ELL562MM20S 5600            16               18           20         0.025               2640
  ELZA160ELL822MM25S 8200            16               18           25         0.018               2850
  ELZA250ELL471MJC5S 470             25               10           12.5       0.063               960
  ELZA250ELL681MJ16S 680             25               10           16         0.049               1240
  ELZA250ELL102MJ20S 1000            25               10           20         0.035               1550
  ELZA250ELL122MJ25S 1200            25               10           25         0.033               1740
  ELZA250ELL152MK20S 1500            25               12.5         20         0.029               1890
  ELZA250ELL222MK25S 2200            25               12.5         25         0.022               2350
  ELZA250ELL272ML20S 2700            25               16           20         0.026               2330
  ELZA250ELL332MM20S 3300            25               18           20         0.025               2640
  ELZA250ELL392ML25S 3900            25               16           25         0.019               2760
  ELZA250ELL472MM25S 4700            25               18           25         0.018               2850
  ELZA350ELL331MJC5S 330             35               10           12.5       0.063               960
  ELZA350ELL471MJ16S 470             35               10           16         0.049               1240
  ELZA350ELL681MJ20S 680             35               10           20         0.035               1550
  ELZA350ELL821MJ25S 820             35               10           25         0.033               1740
  ELZA350ELL102MK20S 1000            35               12.5         20         0.029               1890
  ELZA350ELL152MK25S 1500            35               12.5         25         0.022               2350
  ELZA350ELL182ML20S 1800            35               16           20         0.026               2330
  ELZA350ELL222MM20S 2200            35               18           20         0.025               2640
  ELZA350ELL272ML25S 2700            35               16           25         0.019               2760
  ELZA350ELL332MM25S 3300            35               18           25         0.018               2850

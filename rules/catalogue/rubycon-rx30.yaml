series: RX30
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 130 °C
  life_includes_ripple: true
  tan_delta_step: 0.02
  source: "Rubycon, RX30 series data sheet, undated"
rules:
  - {when: {rated_voltage: [10, 100]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: [200, 400]}, set: {min_temperature: -25 °C}}
  - {when: {rated_voltage: [200, 400], diameter: 6.3}, set: {rated_life: 1000 h}}
  - {when: {diameter: [8, 10]}, set: {rated_life: 2000 h}}
  - {when: {rated_voltage: [10, 100], diameter: [12.5, .inf]}, set: {rated_life: 4000 h}}
  - {when: {rated_voltage: [10, 100]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}}}
  - {when: {rated_voltage: [200, 400]}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [10, 100]}, set: {leakage_formula: {cv: 0.01, least: 3}}}
  - {when: {rated_voltage: [200, 400]}, set: {leakage_formula: {cv: 0.02, plus: 25}}}
  - {when: {rated_voltage: [200, 400], cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {rated_voltage: 200}, set: {tan_delta: 0.15}}
  - {when: {rated_voltage: 400}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: [10, 100], capacitance: 4.7}, set: {ripple_multipliers: {50 Hz: 0.35, 60 Hz: 0.35, 120 Hz: 0.42, 1 kHz: 0.60, 10 kHz: 0.80, 100 kHz: 1}}}
  - {when: {rated_voltage: [10, 100], capacitance: [10, 33]}, set: {ripple_multipliers: {50 Hz: 0.45, 60 Hz: 0.45, 120 Hz: 0.55, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {rated_voltage: [10, 100], capacitance: [47, 330]}, set: {ripple_multipliers: {50 Hz: 0.60, 60 Hz: 0.60, 120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {rated_voltage: [10, 100], capacitance: [470, 1500]}, set: {ripple_multipliers: {50 Hz: 0.65, 60 Hz: 0.65, 120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.98, 100 kHz: 1}}}
  - {when: {rated_voltage: [10, 100], capacitance: [2200, 4700]}, set: {ripple_multipliers: {50 Hz: 0.75, 60 Hz: 0.75, 120 Hz: 0.80, 1 kHz: 0.95, 10 kHz: 1, 100 kHz: 1}}}
  - {when: {rated_voltage: [200, 400], capacitance: [1, 5.6]}, set: {ripple_multipliers: {120 Hz: 0.20, 1 kHz: 0.40, 10 kHz: 0.80, 100 kHz: 1}}}
  - {when: {rated_voltage: [200, 400], capacitance: [6.8, 15]}, set: {ripple_multipliers: {120 Hz: 0.30, 1 kHz: 0.60, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {rated_voltage: [200, 400], capacitance: [22, 33]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.80, 10 kHz: 0.90, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz]
  10RX30330M8X11.5   330             10               8            11.5       360                     0.22
  10RX30470M10X12.5  470             10               10           12.5       620                     0.15
  10RX301000M10X20   1000            10               10           20         960                     0.073
  10RX302200M12.5X25 2200            10               12.5         25         1430                    0.040
  10RX303300M16X25   3300            10               16           25         1900                    0.038
  10RX304700M16X31.5 4700            10               16           31.5       2300                    0.034
  16RX30330M8X11.5   330             16               8            11.5       360                     0.22
  16RX30470M10X12.5  470             16               10           12.5       620                     0.15
  16RX301000M10X20   1000            16               10           20         960                     0.073
  16RX302200M12.5X25 2200            16               12.5         25         1430                    0.040
  16RX303300M16X31.5 3300            16               16           31.5       2300                    0.034
  16RX304700M16X35.5 4700            16               16           35.5       2550                    0.031
  25RX30220M8X11.5   220             25               8            11.5       360                     0.22
  25RX30330M10X12.5  330             25               10           12.5       620                     0.15
  25RX30470M10X16    470             25               10           16         800                     0.10
  25RX301000M12.5X20 1000            25               12.5         20         1100                    0.055
  25RX302200M16X31.5 2200            25               16           31.5       2300                    0.034
  25RX303300M16X35.5 3300            25               16           35.5       2550                    0.031
  35RX30100M8X11.5   100             35               8            11.5       360                     0.22
  35RX30220M10X12.5  220             35               10           12.5       620                     0.15
  35RX30330M10X16    330             35               10           16         800                     0.10
  35RX30470M10X20    470             35               10           20         960                     0.073
  35RX301000M12.5X25 1000            35               12.5         25         1430                    0.04
  35RX302200M16X35.5 2200            35               16           35.5       2550                    0.031
  35RX303300M18X35.5 3300            35               18           35.5       2800                    0.028
  50RX304R7M8X11.5   4.7             50               8            11.5       100                     0.85
  50RX3010M8X11.5    10              50               8            11.5       200                     0.60
  50RX3022M8X11.5    22              50               8            11.5       260                     0.35
  50RX3033M8X11.5    33              50               8            11.5       300                     0.28
  50RX3047M8X11.5    47              50               8            11.5       300                     0.28
  50RX30100M10X12.5  100             50               10           12.5       520                     0.18
  50RX30220M10X20    220             50               10           20         890                     0.082
  50RX30330M12.5X20  330             50               12.5         20         1000                    0.065
  50RX30470M12.5X25  470             50               12.5         25         1200                    0.051
  50RX301000M16X31.5 1000            50               16           31.5       2180                    0.037
  50RX302200M18X40   2200            50               18           40         2800                    0.029
  63RX3033M8X11.5    33              63               8            11.5       250                     0.40
  63RX3047M10X12.5   47              63               10           12.5       400                     0.27
  63RX30100M10X16    100             63               10           16         450                     0.20
  63RX30220M12.5X20  220             63               12.5         20         820                     0.10
  63RX30330M12.5X25  330             63               12.5         25         1000                    0.072
  63RX30470M16X25    470             63               16           25         1500                    0.069
  63RX301000M16X31.5 1000            63               16           31.5       1850                    0.056
  63RX301500M18X40   1500            63               18           40         2350                    0.043
  100RX304R7M8X11.5  4.7             100              8            11.5       100                     1.3
  100RX3010M8X11.5   10              100              8            11.5       200                     1.0
  100RX3022M8X11.5   22              100              8            11.5       220                     0.67
  100RX3033M10X12.5  33              100              10           12.5       260                     0.45
  100RX3047M10X16    47              100              10           16         330                     0.33
  100RX30100M12.5X20 100             100              12.5         20         670                     0.17
  100RX30220M16X25   220             100              16           25         1100                    0.13
  100RX30330M16X31.5 330             100              16           31.5       1300                    0.10
  100RX30470M18X31.5 470             100              18           31.5       1600                    0.092
  200RX304R7M6.3X11  4.7             200              6.3          11         100                     -
  200RX304R7M8X11.5  4.7             200              8            11.5       120                     -
  200RX305R6M8X11.5  5.6             200              8            11.5       130                     -
  200RX305R6M8X16    5.6             200              8            16         180                     -
  200RX306R8M8X11.5  6.8             200              8            11.5       130                     -
  200RX306R8M8X16    6.8             200              8            16         180                     -
  200RX3010M8X16     10              200              8            16         200                     -
  200RX3010M8X20     10              200              8            20         240                     -
  200RX3015M8X16     15              200              8            16         200                     -
  200RX3015M8X20     15              200              8            20         240                     -
  200RX3022M8X20     22              200              8            20         300                     -
  200RX3022M10X16    22              200              10           16         240                     -
  200RX3033M10X20    33              200              10           20         320                     -
  400RX301M6.3X11    1               400              6.3          11         60                      -
  400RX301M8X11.5    1               400              8            11.5       65                      -
  400RX301R5M8X11.5  1.5             400              8            11.5       75                      -
  400RX301R5M8X16    1.5             400              8            16         80                      -
  400RX301R8M8X11.5  1.8             400              8            11.5       75                      -
  400RX301R8M8X16    1.8             400              8            16         85                      -
  400RX302R2M8X11.5  2.2             400              8            11.5       75                      -
  400RX302R2M8X16    2.2             400              8            16         90                      -
  400RX302R2M8X20    2.2             400              8            20         110                     -
  400RX302R7M8X16    2.7             400              8            16         95                      -
  400RX302R7M8X20    2.7             400              8            20         115                     -
  400RX303R3M8X16    3.3             400              8            16         100                     -
  400RX303R3M8X20    3.3             400              8            20         120                     -
  400RX304R7M8X20    4.7             400              8            20         120                     -
  400RX304R7M10X16   4.7             400              10           16         125                     -
  400RX305R6M10X16   5.6             400              10           16         130                     -
  400RX305R6M10X20   5.6             400              10           20         145                     -
  400RX306R8M10X20   6.8             400              10           20         150                     -

series: LLE
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  tan_delta: 0.24
  source: "Rubycon, LLE series data sheet, undated"
rules:
  - {when: {rated_voltage: [160, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 450}, set: {min_temperature: -25 °C}}
  - {when: {diameter: 6.3, length: 11}, set: {rated_life: 12000 h}}
  - {when: {diameter: [8, 10], length: 9}, set: {rated_life: 12000 h}}
  - {when: {diameter: 8, length: 11.5}, set: {rated_life: 15000 h}}
  - {when: {diameter: 10, length: 12.5}, set: {rated_life: 15000 h}}
  - {when: {diameter: 10, length: [16, 20]}, set: {rated_life: 20000 h}}
  - {when: {diameter: [12.5, .inf]}, set: {rated_life: 20000 h}}
  - {when: {cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {rated_voltage: [160, 400], capacitance: [1, 5.6]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.6, 10 kHz: 1.8, 100 kHz: 2.0}}}
  - {when: {rated_voltage: [160, 400], capacitance: [6.8, 18]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.5, 10 kHz: 1.7, 100 kHz: 1.9}}}
  - {when: {rated_voltage: [160, 400], capacitance: [22, 33]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.4, 10 kHz: 1.6, 100 kHz: 1.8}}}
  - {when: {rated_voltage: 450, capacitance: [4.7, 15]}, set: {ripple_multipliers: {120 Hz: 0.3, 1 kHz: 0.6, 10 kHz: 0.9, 100 kHz: 1}}}
  - {when: {rated_voltage: 450, capacitance: [22, 68]}, set: {ripple_multipliers: {120 Hz: 0.4, 1 kHz: 0.7, 10 kHz: 0.9, 100 kHz: 1}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] rated_ripple[mA@100kHz]
  160LLE5R6MEFC6.3X11  5.6             160              6.3          11         52                     -
  160LLE10MEFC8X9      10              160              8            9          70                     -
  160LLE15MEFC8X11.5   15              160              8            11.5       92                     -
  160LLE15MEFC10X9     15              160              10           9          95                     -
  160LLE22MEFC10X12.5  22              160              10           12.5       121                    -
  160LLE33MEFC10X16    33              160              10           16         158                    -
  200LLE2R2MEFC6.3X11  2.2             200              6.3          11         36                     -
  200LLE3R3MEFC6.3X11  3.3             200              6.3          11         42                     -
  200LLE4R7MEFC6.3X11  4.7             200              6.3          11         49                     -
  200LLE5R6MEFC8X9     5.6             200              8            9          56                     -
  200LLE6R8MEFC8X9     6.8             200              8            9          62                     -
  200LLE8R2MEFC8X9     8.2             200              8            9          66                     -
  200LLE10MEFC8X11.5   10              200              8            11.5       80                     -
  200LLE12MEFC10X9     12              200              10           9          88                     -
  200LLE18MEFC10X12.5  18              200              10           12.5       113                    -
  200LLE27MEFC10X16    27              200              10           16         149                    -
  250LLE1R8MEFC6.3X11  1.8             250              6.3          11         33                     -
  250LLE2R2MEFC6.3X11  2.2             250              6.3          11         36                     -
  250LLE3R3MEFC6.3X11  3.3             250              6.3          11         42                     -
  250LLE4R7MEFC8X9     4.7             250              8            9          53                     -
  250LLE5R6MEFC8X11.5  5.6             250              8            11.5       62                     -
  250LLE6R8MEFC8X11.5  6.8             250              8            11.5       68                     -
  250LLE8R2MEFC10X9    8.2             250              10           9          76                     -
  250LLE10MEFC10X12.5  10              250              10           12.5       90                     -
  250LLE12MEFC10X12.5  12              250              10           12.5       97                     -
  250LLE18MEFC10X16    18              250              10           16         127                    -
  400LLE1MEFC6.3X11    1               400              6.3          11         24                     -
  400LLE1R2MEFC8X9     1.2             400              8            9          28                     -
  400LLE1R5MEFC8X9     1.5             400              8            9          30                     -
  400LLE1R8MEFC8X9     1.8             400              8            9          33                     -
  400LLE2R2MEFC8X9     2.2             400              8            9          36                     -
  400LLE2R2MEFC8X11.5  2.2             400              8            11.5       40                     -
  400LLE2R7MEFC8X11.5  2.7             400              8            11.5       43                     -
  400LLE3R3MEFC8X11.5  3.3             400              8            11.5       47                     -
  400LLE3R3MEFC10X9    3.3             400              10           9          48                     -
  400LLE3R9MEFC10X12.5 3.9             400              10           12.5       57                     -
  400LLE4R7MEFC10X12.5 4.7             400              10           12.5       61                     -
  400LLE6R8MEFC10X16   6.8             400              10           16         85                     -
  450LLE4R7MEFC10X16   4.7             450              10           16         -                      180
  450LLE4R7MEFC10X20   4.7             450              10           20         -                      220
  450LLE6R8MEFC10X20   6.8             450              10           20         -                      280
  450LLE8R2MEFC10X20   8.2             450              10           20         -                      280
  450LLE10MEFC12.5X20  10              450              12.5         20         -                      450
  450LLE15MEFC12.5X25  15              450              12.5         25         -                      600
  450LLE22MEFC12.5X25  22              450              12.5         25         -                      600
  450LLE22MEFC16X20    22              450              16           20         -                      730
  450LLE33MEFC16X25    33              450              16           25         -                      980
  450LLE33MEFC18X20    33              450              18           20         -                      780
  450LLE47MEFC18X25    47              450              18           25         -                      1200
  450LLE68MEFC18X31.5  68              450              18           31.5       -                      1300

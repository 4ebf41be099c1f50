series: LEX
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  tan_delta: 0.24
  source: "Rubycon, LEX series data sheet, undated"
rules:
  - {when: {rated_voltage: [160, 400], diameter: 6.3, length: 11}, set: {rated_life: 4000 h}}
  - {when: {rated_voltage: [160, 400], diameter: [8, 10], length: 9}, set: {rated_life: 4000 h}}
  - {when: {rated_voltage: [160, 400], diameter: 8, length: 11.5}, set: {rated_life: 5000 h}}
  - {when: {rated_voltage: 450, diameter: 6.3, length: 11}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: 450, diameter: [8, 10], length: 9}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: 450, diameter: 8, length: 11.5}, set: {rated_life: 3000 h}}
  - {when: {diameter: 10, length: [12.5, 20]}, set: {rated_life: 5000 h}}
  - {when: {diameter: [12.5, .inf]}, set: {rated_life: 5000 h}}
  - {when: {cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {capacitance: [1, 5.6]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.6, 10 kHz: 1.8, 100 kHz: 2.0}}}
  - {when: {capacitance: [6.8, 18]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.5, 10 kHz: 1.7, 100 kHz: 1.9}}}
  - {when: {capacitance: [22, 56]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.4, 10 kHz: 1.6, 100 kHz: 1.8}}}
  # This row's rating at 100 kHz is 1.7 times that at 120 Hz, where the table of multipliers says 1.8.
  - {when: {part: [450LEX39MEFC16X31.5]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.4, 10 kHz: 1.6, 100 kHz: 1.7}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz]
  160LEX5R6MEFC6.3X11  5.6             160              6.3          11         52
  160LEX10MEFC8X9      10              160              8            9          70
  160LEX15MEFC8X11.5   15              160              8            11.5       92
  160LEX15MEFC10X9     15              160              10           9          95
  160LEX22MEFC10X12.5  22              160              10           12.5       121
  160LEX33MEFC10X16    33              160              10           16         158
  200LEX2R2MEFC6.3X11  2.2             200              6.3          11         36
  200LEX3R3MEFC6.3X11  3.3             200              6.3          11         42
  200LEX4R7MEFC6.3X11  4.7             200              6.3          11         49
  200LEX5R6MEFC8X9     5.6             200              8            9          56
  200LEX6R8MEFC8X9     6.8             200              8            9          62
  200LEX8R2MEFC8X9     8.2             200              8            9          66
  200LEX10MEFC8X11.5   10              200              8            11.5       80
  200LEX12MEFC10X9     12              200              10           9          88
  200LEX18MEFC10X12.5  18              200              10           12.5       113
  200LEX27MEFC10X16    27              200              10           16         149
  250LEX1R8MEFC6.3X11  1.8             250              6.3          11         33
  250LEX2R2MEFC6.3X11  2.2             250              6.3          11         36
  250LEX3R3MEFC6.3X11  3.3             250              6.3          11         42
  250LEX4R7MEFC8X9     4.7             250              8            9          53
  250LEX5R6MEFC8X11.5  5.6             250              8            11.5       56
  250LEX6R8MEFC8X11.5  6.8             250              8            11.5       68
  250LEX8R2MEFC10X9    8.2             250              10           9          76
  250LEX10MEFC10X12.5  10              250              10           12.5       83
  250LEX12MEFC10X12.5  12              250              10           12.5       97
  250LEX18MEFC10X16    18              250              10           16         127
  400LEX1MEFC6.3X11    1               400              6.3          11         24
  400LEX1R2MEFC8X9     1.2             400              8            9          28
  400LEX1R5MEFC8X9     1.5             400              8            9          30
  400LEX1R8MEFC8X9     1.8             400              8            9          33
  400LEX2R2MEFC8X9     2.2             400              8            9          36
  400LEX2R2MEFC8X11.5  2.2             400              8            11.5       40
  400LEX2R7MEFC8X11.5  2.7             400              8            11.5       43
  400LEX3R3MEFC8X11.5  3.3             400              8            11.5       47
  400LEX3R3MEFC10X9    3.3             400              10           9          48
  400LEX3R9MEFC10X12.5 3.9             400              10           12.5       57
  400LEX4R7MEFC10X12.5 4.7             400              10           12.5       61
  400LEX6R8MEFC10X16   6.8             400              10           16         85
  450LEX1MEFC6.3X11    1               450              6.3          11         24
  450LEX1R5MEFC8X9     1.5             450              8            9          30
  450LEX1R8MEFC8X11.5  1.8             450              8            11.5       38
  450LEX2R2MEFC10X9    2.2             450              10           9          40
  450LEX2R7MEFC10X9    2.7             450              10           9          42
  450LEX3R3MEFC10X12.5 3.3             450              10           12.5       52
  450LEX4R7MEFC10X16   4.7             450              10           16         68
  450LEX6R8MEFC10X20   6.8             450              10           20         88
  450LEX10MEFC12.5X20  10              450              12.5         20         110
  450LEX15MEFC12.5X25  15              450              12.5         25         150
  450LEX18MEFC12.5X25  18              450              12.5         25         160
  450LEX22MEFC16X20    22              450              16           20         210
  450LEX27MEFC16X25    27              450              16           25         250
  450LEX33MEFC16X25    33              450              16           25         280
  450LEX33MEFC18X20    33              450              18           20         270
  450LEX39MEFC16X31.5  39              450              16           31.5       330
  450LEX47MEFC18X25    47              450              18           25         350
  450LEX56MEFC18X31.5  56              450              18           31.5       410

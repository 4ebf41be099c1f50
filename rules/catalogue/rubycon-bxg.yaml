series: BXG
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  source: "Rubycon, BXG series data sheet, undated"
rules:
  - {when: {diameter: 10}, set: {rated_life: 10000 h}}
  - {when: {diameter: [12.5, .inf]}, set: {rated_life: 12000 h}}
  - {when: {rated_voltage: [160, 250]}, set: {tan_delta: 0.15}}
  - {when: {rated_voltage: [350, 450]}, set: {tan_delta: 0.20}}
  - {when: {capacitance: [8.2, 18]}, set: {ripple_multipliers: {120 Hz: 0.30, 1 kHz: 0.60, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [22, 82]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.70, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [100, 270]}, set: {ripple_multipliers: {120 Hz: 0.45, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz]
  160BXG39MEFC10X16    39              160              10           16         630
  160BXG47MEFC10X20    47              160              10           20         800
  160BXG56MEFC10X20    56              160              10           20         860
  160BXG68MEFC12.5X20  68              160              12.5         20         1200
  160BXG82MEFC12.5X20  82              160              12.5         20         1280
  160BXG100MEFC12.5X25 100             160              12.5         25         1450
  160BXG120MEFC12.5X25 120             160              12.5         25         1500
  160BXG150MEFC16X20   150             160              16           20         1650
  160BXG180MEFC16X25   180             160              16           25         2000
  160BXG180MEFC18X20   180             160              18           20         1700
  160BXG220MEFC16X25   220             160              16           25         2100
  160BXG270MEFC18X25   270             160              18           25         2370
  200BXG33MEFC10X16    33              200              10           16         630
  200BXG39MEFC10X20    39              200              10           20         800
  200BXG47MEFC10X20    47              200              10           20         860
  200BXG56MEFC12.5X20  56              200              12.5         20         1100
  200BXG68MEFC12.5X20  68              200              12.5         20         1200
  200BXG82MEFC12.5X25  82              200              12.5         25         1450
  200BXG100MEFC12.5X25 100             200              12.5         25         1480
  200BXG120MEFC16X20   120             200              16           20         1600
  200BXG150MEFC16X25   150             200              16           25         1900
  200BXG150MEFC18X20   150             200              18           20         1700
  200BXG220MEFC18X25   220             200              18           25         2370
  250BXG22MEFC10X16    22              250              10           16         500
  250BXG33MEFC10X20    33              250              10           20         630
  250BXG39MEFC10X20    39              250              10           20         800
  250BXG47MEFC12.5X20  47              250              12.5         20         1000
  250BXG56MEFC12.5X20  56              250              12.5         20         1100
  250BXG68MEFC12.5X25  68              250              12.5         25         1350
  250BXG82MEFC16X20    82              250              16           20         1480
  250BXG100MEFC16X25   100             250              16           25         1600
  250BXG120MEFC16X25   120             250              16           25         1700
  250BXG120MEFC18X20   120             250              18           20         1600
  250BXG150MEFC18X25   150             250              18           25         2000
  350BXG15MEFC10X16    15              350              10           16         450
  350BXG22MEFC10X20    22              350              10           20         550
  350BXG33MEFC12.5X20  33              350              12.5         20         750
  350BXG39MEFC12.5X25  39              350              12.5         25         900
  350BXG47MEFC12.5X25  47              350              12.5         25         980
  350BXG56MEFC16X20    56              350              16           20         1100
  350BXG68MEFC16X25    68              350              16           25         1300
  350BXG68MEFC18X20    68              350              18           20         1280
  350BXG82MEFC18X25    82              350              18           25         1550
  350BXG100MEFC18X25   100             350              18           25         1600
  400BXG10MEFC10X16    10              400              10           16         380
  400BXG12MEFC10X16    12              400              10           16         450
  400BXG15MEFC10X20    15              400              10           20         500
  400BXG18MEFC10X20    18              400              10           20         550
  400BXG22MEFC12.5X20  22              400              12.5         20         650
  400BXG27MEFC12.5X20  27              400              12.5         20         700
  400BXG33MEFC12.5X25  33              400              12.5         25         850
  400BXG39MEFC12.5X25  39              400              12.5         25         900
  400BXG47MEFC16X20    47              400              16           20         1000
  400BXG56MEFC16X25    56              400              16           25         1220
  400BXG56MEFC18X20    56              400              18           20         1200
  400BXG82MEFC18X25    82              400              18           25         1600
  450BXG8R2MEFC10X16   8.2             450              10           16         330
  450BXG10MEFC10X16    10              450              10           16         380
  450BXG12MEFC10X20    12              450              10           20         470
  450BXG15MEFC10X20    15              450              10           20         500
  450BXG18MEFC12.5X20  18              450              12.5         20         560
  450BXG22MEFC12.5X20  22              450              12.5         20         600
  450BXG27MEFC12.5X25  27              450              12.5         25         750
  450BXG33MEFC16X20    33              450              16           20         860
  450BXG39MEFC16X25    39              450              16           25         1000
  450BXG39MEFC18X20    39              450              18           20         960
  450BXG47MEFC16X25    47              450              16           25         1100
  450BXG47MEFC18X20    47              450              18           20         1000
  450BXG56MEFC18X25    56              450              18           25         1250
  450BXG68MEFC18X25    68              450              18           25         1350

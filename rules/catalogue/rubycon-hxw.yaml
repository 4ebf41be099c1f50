series: HXW
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {root_cv: 3}
  ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.50}
  source: "Rubycon, HXW series data sheet, undated"
rules:
  - {when: {diameter: [0, 12.5]}, set: {rated_life: 2000 h}}
  - {when: {diameter: [14.5, .inf], length: [0, 25]}, set: {rated_life: 2000 h}}
  - {when: {diameter: [14.5, .inf], length: [30, .inf]}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: 400}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: [420, 500]}, set: {tan_delta: 0.25}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[A@120Hz]
  400HXW39MEFR12.5X20  39              400              12.5         20         0.41
  400HXW47MEFR10X30    47              400              10           30         0.47
  400HXW56MEFR10X35    56              400              10           35         0.54
  400HXW56MEFR10X40    56              400              10           40         0.57
  400HXW56MEFR12.5X25  56              400              12.5         25         0.53
  400HXW56MEFR14.5X20  56              400              14.5         20         0.52
  400HXW68MEFR10X45    68              400              10           45         0.65
  400HXW68MEFR12.5X30  68              400              12.5         30         0.61
  400HXW68MEFR14.5X25  68              400              14.5         25         0.62
  400HXW68MEFR16X20    68              400              16           20         0.59
  400HXW82MEFR10X50    82              400              10           50         0.73
  400HXW82MEFR10X55    82              400              10           55         0.75
  400HXW82MEFR10X60    82              400              10           60         0.78
  400HXW82MEFR12.5X35  82              400              12.5         35         0.70
  400HXW82MEFR14.5X30  82              400              14.5         30         0.71
  400HXW82MEFR18X20    82              400              18           20         0.67
  400HXW100MEFR12.5X40 100             400              12.5         40         0.80
  400HXW100MEFR12.5X45 100             400              12.5         45         0.84
  400HXW100MEFR14.5X35 100             400              14.5         35         0.82
  400HXW100MEFR16X25   100             400              16           25         0.74
  400HXW120MEFR12.5X50 120             400              12.5         50         0.95
  400HXW120MEFR14.5X40 120             400              14.5         40         0.93
  400HXW120MEFR16X30   120             400              16           30         0.87
  400HXW120MEFR18X25   120             400              18           25         0.85
  400HXW150MEFR14.5X45 150             400              14.5         45         1.07
  400HXW150MEFR14.5X50 150             400              14.5         50         1.11
  400HXW150MEFR16X35   150             400              16           35         1.00
  400HXW150MEFR16X40   150             400              16           40         1.07
  400HXW150MEFR18X30   150             400              18           30         1.00
  400HXW180MEFR16X45   180             400              16           45         1.20
  400HXW180MEFR18X35   180             400              18           35         1.14
  400HXW220MEFR16X50   220             400              16           50         1.34
  400HXW220MEFR18X40   220             400              18           40         1.30
  400HXW220MEFR18X45   220             400              18           45         1.36
  400HXW270MEFR18X50   270             400              18           50         1.53
  420HXW39MEFR10X30    39              420              10           30         0.40
  420HXW39MEFR12.5X20  39              420              12.5         20         0.38
  420HXW47MEFR10X35    47              420              10           35         0.46
  420HXW47MEFR12.5X25  47              420              12.5         25         0.45
  420HXW47MEFR14.5X20  47              420              14.5         20         0.45
  420HXW56MEFR10X40    56              420              10           40         0.52
  420HXW56MEFR16X20    56              420              16           20         0.50
  420HXW68MEFR10X45    68              420              10           45         0.60
  420HXW68MEFR10X50    68              420              10           50         0.62
  420HXW68MEFR12.5X30  68              420              12.5         30         0.57
  420HXW68MEFR14.5X25  68              420              14.5         25         0.57
  420HXW82MEFR10X55    82              420              10           55         0.70
  420HXW82MEFR10X60    82              420              10           60         0.71
  420HXW82MEFR12.5X35  82              420              12.5         35         0.64
  420HXW82MEFR12.5X40  82              420              12.5         40         0.68
  420HXW82MEFR14.5X30  82              420              14.5         30         0.66
  420HXW82MEFR16X25    82              420              16           25         0.64
  420HXW82MEFR18X20    82              420              18           20         0.62
  420HXW100MEFR12.5X45 100             420              12.5         45         0.78
  420HXW100MEFR14.5X35 100             420              14.5         35         0.76
  420HXW100MEFR16X30   100             420              16           30         0.75
  420HXW120MEFR12.5X50 120             420              12.5         50         0.86
  420HXW120MEFR14.5X40 120             420              14.5         40         0.86
  420HXW120MEFR14.5X45 120             420              14.5         45         0.90
  420HXW120MEFR16X35   120             420              16           35         0.85
  420HXW120MEFR18X25   120             420              18           25         0.78
  420HXW150MEFR14.5X50 150             420              14.5         50         1.03
  420HXW150MEFR16X40   150             420              16           40         0.99
  420HXW150MEFR18X30   150             420              18           30         0.92
  420HXW180MEFR16X45   180             420              16           45         1.11
  420HXW180MEFR16X50   180             420              16           50         1.15
  420HXW180MEFR18X35   180             420              18           35         1.05
  420HXW180MEFR18X40   180             420              18           40         1.11
  420HXW220MEFR18X45   220             420              18           45         1.26
  420HXW270MEFR18X50   270             420              18           50         1.40
  450HXW33MEFR12.5X20  33              450              12.5         20         0.36
  450HXW39MEFR10X30    39              450              10           30         0.40
  450HXW47MEFR10X35    47              450              10           35         0.46
  450HXW47MEFR12.5X25  47              450              12.5         25         0.45
  450HXW47MEFR14.5X20  47              450              14.5         20         0.44
  450HXW56MEFR10X40    56              450              10           40         0.51
  450HXW56MEFR10X45    56              450              10           45         0.55
  450HXW56MEFR12.5X30  56              450              12.5         30         0.52
  450HXW56MEFR14.5X25  56              450              14.5         25         0.52
  450HXW56MEFR16X20    56              450              16           20         0.50
  450HXW68MEFR10X50    68              450              10           50         0.62
  450HXW68MEFR10X55    68              450              10           55         0.64
  450HXW68MEFR12.5X35  68              450              12.5         35         0.60
  450HXW68MEFR18X20    68              450              18           20         0.57
  450HXW82MEFR10X60    82              450              10           60         0.71
  450HXW82MEFR12.5X40  82              450              12.5         40         0.68
  450HXW82MEFR12.5X45  82              450              12.5         45         0.71
  450HXW82MEFR14.5X30  82              450              14.5         30         0.66
  450HXW82MEFR16X25    82              450              16           25         0.64
  450HXW100MEFR12.5X50 100             450              12.5         50         0.81
  450HXW100MEFR14.5X35 100             450              14.5         35         0.75
  450HXW100MEFR14.5X40 100             450              14.5         40         0.79
  450HXW100MEFR16X30   100             450              16           30         0.75
  450HXW100MEFR18X25   100             450              18           25         0.73
  450HXW120MEFR14.5X45 120             450              14.5         45         0.90
  450HXW120MEFR14.5X50 120             450              14.5         50         0.93
  450HXW120MEFR16X35   120             450              16           35         0.86
  450HXW120MEFR18X30   120             450              18           30         0.84
  450HXW150MEFR16X40   150             450              16           40         0.97
  450HXW150MEFR16X45   150             450              16           45         1.03
  450HXW150MEFR18X35   150             450              18           35         0.98
  450HXW180MEFR16X50   180             450              16           50         1.15
  450HXW180MEFR18X40   180             450              18           40         1.11
  450HXW220MEFR18X45   220             450              18           45         1.24
  450HXW220MEFR18X50   220             450              18           50         1.30
  500HXW22MEFR12.5X20  22              500              12.5         20         0.26
  500HXW27MEFR12.5X25  27              500              12.5         25         0.33
  500HXW27MEFR14.5X20  27              500              14.5         20         0.33
  500HXW33MEFR12.5X30  33              500              12.5         30         0.38
  500HXW33MEFR14.5X25  33              500              14.5         25         0.38
  500HXW33MEFR16X20    33              500              16           20         0.37
  500HXW39MEFR12.5X35  39              500              12.5         35         0.44
  500HXW47MEFR12.5X40  47              500              12.5         40         0.50
  500HXW47MEFR14.5X30  47              500              14.5         30         0.48
  500HXW47MEFR16X25    47              500              16           25         0.48
  500HXW47MEFR18X20    47              500              18           20         0.45
  500HXW56MEFR12.5X45  56              500              12.5         45         0.57
  500HXW56MEFR12.5X50  56              500              12.5         50         0.58
  500HXW56MEFR14.5X35  56              500              14.5         35         0.56
  500HXW56MEFR16X30    56              500              16           30         0.55
  500HXW56MEFR18X25    56              500              18           25         0.54
  500HXW68MEFR14.5X40  68              500              14.5         40         0.63
  500HXW68MEFR14.5X45  68              500              14.5         45         0.71
  500HXW68MEFR16X35    68              500              16           35         0.62
  500HXW68MEFR18X30    68              500              18           30         0.68
  500HXW82MEFR14.5X50  82              500              14.5         50         0.74
  500HXW82MEFR16X40    82              500              16           40         0.71
  500HXW82MEFR16X45    82              500              16           45         0.81
  500HXW82MEFR18X35    82              500              18           35         0.78
  500HXW100MEFR16X50   100             500              16           50         0.83
  500HXW100MEFR18X40   100             500              18           40         0.88
  500HXW120MEFR18X45   120             500              18           45         0.92
  500HXW120MEFR18X50   120             500              18           50         0.95

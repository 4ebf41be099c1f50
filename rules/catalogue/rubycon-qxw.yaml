series: QXW
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {root_cv: 3}
  ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.50}
  source: "Rubycon, QXW series data sheet, undated"
rules:
  - {when: {rated_voltage: [200, 400]}, set: {tan_delta: 0.15}}
  - {when: {rated_voltage: [420, 450]}, set: {tan_delta: 0.20}}
parts: |
  part                  capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[A@120Hz]
  200QXW82MEFR10X30     82              200              10           30         0.51
  200QXW100MEFR10X35    100             200              10           35         0.60
  200QXW120MEFR10X40    120             200              10           40         0.68
  200QXW150MEFR12.5X30  150             200              12.5         30         0.73
  200QXW180MEFR12.5X35  180             200              12.5         35         0.85
  200QXW220MEFR12.5X40  220             200              12.5         40         0.97
  200QXW220MEFR14.5X30  220             200              14.5         30         0.89
  200QXW270MEFR14.5X35  270             200              14.5         35         1.04
  200QXW270MEFR16X30    270             200              16           30         1.01
  200QXW330MEFR16X35    330             200              16           35         1.17
  200QXW330MEFR18X30    330             200              18           30         1.17
  200QXW390MEFR16X40    390             200              16           40         1.33
  200QXW390MEFR18X35    390             200              18           35         1.33
  200QXW470MEFR18X40    470             200              18           40         1.53
  200QXW560MEFR18X45    560             200              18           45         1.73
  400QXW18MEFR8X25      18              400              8            25         0.19
  400QXW22MEFR8X30      22              400              8            30         0.22
  400QXW27MEFR8X35      27              400              8            35         0.25
  400QXW33MEFR8X45      33              400              8            45         0.33
  400QXW33MEFR10X30     33              400              10           30         0.33
  400QXW39MEFR8X50      39              400              8            50         0.35
  400QXW39MEFR10X35     39              400              10           35         0.37
  400QXW47MEFR10X40     47              400              10           40         0.43
  400QXW56MEFR10X45     56              400              10           45         0.48
  400QXW56MEFR12.5X30   56              400              12.5         30         0.47
  400QXW68MEFR12.5X35   68              400              12.5         35         0.54
  400QXW82MEFR12.5X40   82              400              12.5         40         0.62
  400QXW82MEFR14.5X31.5 82              400              14.5         31.5       0.61
  400QXW100MEFR12.5X50  100             400              12.5         50         0.73
  400QXW100MEFR14.5X35  100             400              14.5         35         0.70
  400QXW100MEFR16X31.5  100             400              16           31.5       0.71
  400QXW120MEFR14.5X40  120             400              14.5         40         0.79
  400QXW120MEFR16X35    120             400              16           35         0.80
  400QXW150MEFR14.5X50  150             400              14.5         50         0.94
  400QXW150MEFR16X40    150             400              16           40         0.92
  400QXW150MEFR18X31.5  150             400              18           31.5       0.89
  400QXW180MEFR16X50    180             400              16           50         1.08
  400QXW180MEFR18X40    180             400              18           40         1.06
  400QXW220MEFR18X45    220             400              18           45         1.20
  420QXW15MEFR8X25      15              420              8            25         0.12
  420QXW18MEFR8X30      18              420              8            30         0.14
  420QXW22MEFR8X40      22              420              8            40         0.22
  420QXW27MEFR8X45      27              420              8            45         0.26
  420QXW33MEFR10X30     33              420              10           30         0.32
  420QXW39MEFR10X35     39              420              10           35         0.36
  420QXW47MEFR10X40     47              420              10           40         0.41
  420QXW56MEFR10X50     56              420              10           50         0.49
  420QXW56MEFR12.5X30   56              420              12.5         30         0.46
  420QXW68MEFR12.5X35   68              420              12.5         35         0.53
  420QXW82MEFR12.5X45   82              420              12.5         45         0.63
  420QXW82MEFR14.5X31.5 82              420              14.5         31.5       0.60
  420QXW100MEFR12.5X50  100             420              12.5         50         0.71
  420QXW100MEFR14.5X40  100             420              14.5         40         0.72
  420QXW100MEFR16X31.5  100             420              16           31.5       0.69
  420QXW120MEFR14.5X45  120             420              14.5         45         0.81
  420QXW120MEFR16X35    120             420              16           35         0.78
  420QXW120MEFR18X31.5  120             420              18           31.5       0.80
  420QXW150MEFR16X45    150             420              16           45         0.94
  420QXW150MEFR18X35    150             420              18           35         0.92
  420QXW180MEFR16X50    180             420              16           50         1.05
  420QXW180MEFR18X40    180             420              18           40         1.04
  420QXW220MEFR18X50    220             420              18           50         1.22
  450QXW12MEFR8X25      12              450              8            25         0.15
  450QXW15MEFR8X30      15              450              8            30         0.17
  450QXW18MEFR8X35      18              450              8            35         0.19
  450QXW22MEFR8X45      22              450              8            45         0.23
  450QXW27MEFR10X30     27              450              10           30         0.30
  450QXW33MEFR10X35     33              450              10           35         0.34
  450QXW39MEFR10X40     39              450              10           40         0.39
  450QXW47MEFR10X45     47              450              10           45         0.44
  450QXW47MEFR12.5X30   47              450              12.5         30         0.43
  450QXW56MEFR12.5X35   56              450              12.5         35         0.49
  450QXW68MEFR12.5X40   68              450              12.5         40         0.56
  450QXW68MEFR14.5X31.5 68              450              14.5         31.5       0.56
  450QXW82MEFR12.5X45   82              450              12.5         45         0.63
  450QXW82MEFR14.5X35   82              450              14.5         35         0.63
  450QXW82MEFR16X31.5   82              450              16           31.5       0.64
  450QXW100MEFR14.5X40  100             450              14.5         40         0.72
  450QXW100MEFR16X35    100             450              16           35         0.73
  450QXW120MEFR14.5X50  120             450              14.5         50         0.85
  450QXW120MEFR16X40    120             450              16           40         0.82
  450QXW120MEFR18X31.5  120             450              18           31.5       0.80
  450QXW150MEFR16X50    150             450              16           50         0.98
  450QXW150MEFR18X40    150             450              18           40         0.97
  450QXW180MEFR18X45    180             450              18           45         1.09
  450QXW220MEFR18X50    220             450              18           50         1.22

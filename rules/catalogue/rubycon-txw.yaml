# The sheet's first page of sizes, from 35 V to 100 µF at 200 V, has no text to read. Its parts are left out.
series: TXW
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  source: "Rubycon, TXW series data sheet, undated"
rules:
  - {when: {rated_voltage: [35, 100], diameter: 6.3}, set: {rated_life: 7000 h}}
  - {when: {rated_voltage: [35, 100], diameter: [8, .inf]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: [160, 450], diameter: [8, .inf]}, set: {rated_life: 12000 h}}
  - {when: {rated_voltage: [35, 100]}, set: {end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [160, 450]}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [35, 100]}, set: {leakage_formula: {cv: 0.01, least: 3}}}
  - {when: {rated_voltage: [160, 450]}, set: {leakage_formula: {root_cv: 3}}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.08}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {rated_voltage: [160, 400]}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: [420, 450]}, set: {tan_delta: 0.25}}
  - {when: {rated_voltage: [35, 100], capacitance: 33}, set: {ripple_multipliers: {120 Hz: 0.42, 1 kHz: 0.70, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {rated_voltage: [35, 100], capacitance: [39, 270]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.73, 10 kHz: 0.92, 100 kHz: 1}}}
  - {when: {rated_voltage: [35, 100], capacitance: [330, 680]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.77, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {rated_voltage: [35, 100], capacitance: [820, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {rated_voltage: [160, 250]}, set: {ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.20, 1 kHz: 1.30, 10 kHz: 1.40}}}
  - {when: {rated_voltage: [350, 450]}, set: {ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.50}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[A@120Hz]
  200TXW120MEFR10X45   120             200              10           45         0.75
  200TXW120MEFR12.5X25 120             200              12.5         25         0.65
  200TXW150MEFR10X50   150             200              10           50         0.83
  200TXW150MEFR12.5X30 150             200              12.5         30         0.80
  200TXW180MEFR10X60   180             200              10           60         0.91
  200TXW180MEFR12.5X35 180             200              12.5         35         0.92
  200TXW180MEFR16X25   180             200              16           25         0.85
  200TXW220MEFR12.5X45 220             200              12.5         45         1.09
  200TXW220MEFR16X30   220             200              16           30         1.01
  200TXW220MEFR18X25   220             200              18           25         1.00
  200TXW270MEFR12.5X50 270             200              12.5         50         1.26
  200TXW270MEFR16X30   270             200              16           30         1.18
  200TXW270MEFR18X30   270             200              18           30         1.16
  200TXW330MEFR12.5X60 330             200              12.5         60         1.36
  200TXW330MEFR16X40   330             200              16           40         1.31
  200TXW330MEFR18X30   330             200              18           30         1.30
  200TXW390MEFR16X45   390             200              16           45         1.43
  200TXW390MEFR18X35   390             200              18           35         1.43
  200TXW470MEFR16X50   470             200              16           50         1.58
  200TXW470MEFR18X40   470             200              18           40         1.58
  200TXW560MEFR18X45   560             200              18           45         1.77
  220TXW100MEFR10X40   100             220              10           40         0.66
  220TXW120MEFR10X45   120             220              10           45         0.75
  220TXW120MEFR12.5X30 120             220              12.5         30         0.74
  220TXW150MEFR12.5X35 150             220              12.5         35         0.86
  220TXW150MEFR16X25   150             220              16           25         0.80
  220TXW180MEFR12.5X40 180             220              12.5         40         0.99
  220TXW180MEFR16X30   180             220              16           30         0.94
  220TXW220MEFR12.5X50 220             220              12.5         50         1.08
  220TXW220MEFR16X30   220             220              16           30         1.01
  220TXW220MEFR18X25   220             220              18           25         0.94
  220TXW270MEFR16X35   270             220              16           35         1.19
  220TXW270MEFR18X30   270             220              18           30         1.13
  220TXW330MEFR18X35   330             220              18           35         1.30
  220TXW390MEFR18X40   390             220              18           40         1.49
  220TXW470MEFR18X45   470             220              18           45         1.69
  250TXW27MEFR8X25     27              250              8            25         0.30
  250TXW39MEFR8X30     39              250              8            30         0.37
  250TXW47MEFR8X35     47              250              8            35         0.45
  250TXW47MEFR10X25    47              250              10           25         0.37
  250TXW56MEFR8X40     56              250              8            40         0.51
  250TXW56MEFR10X30    56              250              10           30         0.42
  250TXW68MEFR8X50     68              250              8            50         0.59
  250TXW68MEFR10X35    68              250              10           35         0.49
  250TXW82MEFR10X40    82              250              10           40         0.61
  250TXW82MEFR12.5X25  82              250              12.5         25         0.54
  250TXW100MEFR10X45   100             250              10           45         0.68
  250TXW100MEFR12.5X30 100             250              12.5         30         0.69
  250TXW120MEFR10X55   120             250              10           55         0.73
  250TXW120MEFR12.5X35 120             250              12.5         35         0.79
  250TXW120MEFR16X25   120             250              16           25         0.74
  250TXW150MEFR12.5X40 150             250              12.5         40         0.92
  250TXW150MEFR16X30   150             250              16           30         0.89
  250TXW180MEFR12.5X50 180             250              12.5         50         0.97
  250TXW180MEFR16X30   180             250              16           30         0.95
  250TXW180MEFR18X25   180             250              18           25         0.88
  250TXW220MEFR12.5X55 220             250              12.5         55         1.13
  250TXW220MEFR16X35   220             250              16           35         1.11
  250TXW220MEFR18X30   220             250              18           30         1.10
  250TXW270MEFR16X40   270             250              16           40         1.27
  250TXW270MEFR18X35   270             250              18           35         1.23
  250TXW330MEFR16X50   330             250              16           50         1.48
  250TXW330MEFR18X40   330             250              18           40         1.42
  250TXW390MEFR18X45   390             250              18           45         1.59
  250TXW470MEFR18X50   470             250              18           50         1.83
  350TXW22MEFR8X30     22              350              8            30         0.25
  350TXW27MEFR8X35     27              350              8            35         0.29
  350TXW33MEFR8X40     33              350              8            40         0.33
  350TXW33MEFR10X25    33              350              10           25         0.31
  350TXW39MEFR8X45     39              350              8            45         0.37
  350TXW39MEFR10X30    39              350              10           30         0.36
  350TXW47MEFR8X60     47              350              8            60         0.43
  350TXW47MEFR10X35    47              350              10           35         0.41
  350TXW56MEFR10X40    56              350              10           40         0.47
  350TXW68MEFR10X55    68              350              10           55         0.55
  400TXW12MEFR8X25     12              400              8            25         0.17
  400TXW15MEFR8X30     15              400              8            30         0.20
  400TXW18MEFR8X35     18              400              8            35         0.23
  400TXW22MEFR8X40     22              400              8            40         0.26
  400TXW22MEFR10X25    22              400              10           25         0.24
  400TXW27MEFR8X45     27              400              8            45         0.30
  400TXW27MEFR10X30    27              400              10           30         0.29
  400TXW33MEFR8X55     33              400              8            55         0.35
  400TXW33MEFR10X35    33              400              10           35         0.33
  400TXW39MEFR10X40    39              400              10           40         0.40
  400TXW39MEFR12.5X25  39              400              12.5         25         0.36
  400TXW47MEFR10X45    47              400              10           45         0.45
  400TXW47MEFR12.5X30  47              400              12.5         30         0.44
  400TXW56MEFR10X50    56              400              10           50         0.52
  400TXW56MEFR12.5X35  56              400              12.5         35         0.50
  400TXW68MEFR12.5X40  68              400              12.5         40         0.58
  400TXW68MEFR16X25    68              400              16           25         0.51
  400TXW82MEFR12.5X45  82              400              12.5         45         0.65
  400TXW82MEFR16X30    82              400              16           30         0.61
  400TXW82MEFR18X25    82              400              18           25         0.61
  400TXW100MEFR12.5X60 100             400              12.5         60         0.75
  400TXW100MEFR16X35   100             400              16           35         0.74
  400TXW100MEFR18X30   100             400              18           30         0.74
  400TXW120MEFR16X40   120             400              16           40         0.80
  400TXW120MEFR18X35   120             400              18           35         0.79
  400TXW150MEFR16X50   150             400              16           50         0.95
  400TXW150MEFR18X40   150             400              18           40         0.91
  400TXW180MEFR18X45   180             400              18           45         1.04

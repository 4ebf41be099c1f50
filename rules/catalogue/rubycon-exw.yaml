series: EXW
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {root_cv: 3}
  source: "Rubycon, EXW series data sheet, undated"
rules:
  - {when: {rated_voltage: [400, 450]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: 500}, set: {min_temperature: -25 °C}}
  - {when: {diameter: 10}, set: {rated_life: 3000 h}}
  - {when: {diameter: [12.5, .inf]}, set: {rated_life: 5000 h}}
  - {when: {rated_voltage: 500}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: [400, 450]}, set: {tan_delta: 0.25}}
  - {when: {rated_voltage: 500}, set: {tan_delta: 0.28}}
  - {when: {capacitance: [8.2, 82]}, set: {ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.30, 1 kHz: 1.50, 10 kHz: 2.10, 100 kHz: 2.50}}}
  - {when: {capacitance: [100, 150]}, set: {ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.30, 1 kHz: 1.50, 10 kHz: 2.00, 100 kHz: 2.25}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[A@120Hz]
  400EXW15MEFR10X20    15              400              10           20         0.200
  400EXW18MEFR10X25    18              400              10           25         0.235
  400EXW22MEFR10X30    22              400              10           30         0.275
  400EXW22MEFR12.5X20  22              400              12.5         20         0.260
  400EXW27MEFR10X35    27              400              10           35         0.320
  400EXW27MEFR12.5X25  27              400              12.5         25         0.310
  400EXW27MEFR14.5X20  27              400              14.5         20         0.310
  400EXW33MEFR10X40    33              400              10           40         0.370
  400EXW33MEFR10X45    33              400              10           45         0.380
  400EXW33MEFR16X20    33              400              16           20         0.355
  400EXW39MEFR10X50    39              400              10           50         0.425
  400EXW39MEFR12.5X30  39              400              12.5         30         0.395
  400EXW39MEFR14.5X25  39              400              14.5         25         0.395
  400EXW47MEFR12.5X35  47              400              12.5         35         0.455
  400EXW47MEFR14.5X30  47              400              14.5         30         0.460
  400EXW47MEFR16X25    47              400              16           25         0.450
  400EXW47MEFR18X20    47              400              18           20         0.435
  400EXW56MEFR12.5X40  56              400              12.5         40         0.515
  400EXW56MEFR12.5X45  56              400              12.5         45         0.535
  400EXW56MEFR14.5X35  56              400              14.5         35         0.525
  400EXW68MEFR12.5X50  68              400              12.5         50         0.605
  400EXW68MEFR14.5X40  68              400              14.5         40         0.595
  400EXW68MEFR16X30    68              400              16           30         0.565
  400EXW68MEFR18X25    68              400              18           25         0.550
  400EXW82MEFR14.5X45  82              400              14.5         45         0.680
  400EXW82MEFR16X35    82              400              16           35         0.645
  400EXW82MEFR16X40    82              400              16           40         0.675
  400EXW82MEFR18X30    82              400              18           30         0.640
  400EXW100MEFR14.5X50 100             400              14.5         50         0.770
  400EXW100MEFR16X45   100             400              16           45         0.770
  400EXW100MEFR18X35   100             400              18           35         0.740
  400EXW120MEFR16X50   120             400              16           50         0.865
  400EXW120MEFR18X40   120             400              18           40         0.835
  400EXW120MEFR18X45   120             400              18           45         0.870
  400EXW150MEFR18X50   150             400              18           50         0.995
  420EXW12MEFR10X20    12              420              10           20         0.175
  420EXW15MEFR10X25    15              420              10           25         0.210
  420EXW18MEFR10X30    18              420              10           30         0.240
  420EXW18MEFR12.5X20  18              420              12.5         20         0.230
  420EXW22MEFR10X35    22              420              10           35         0.280
  420EXW22MEFR14.5X20  22              420              14.5         20         0.275
  420EXW27MEFR10X40    27              420              10           40         0.310
  420EXW27MEFR10X45    27              420              10           45         0.335
  420EXW27MEFR12.5X25  27              420              12.5         25         0.300
  420EXW27MEFR16X20    27              420              16           20         0.310
  420EXW33MEFR10X50    33              420              10           50         0.385
  420EXW33MEFR12.5X30  33              420              12.5         30         0.355
  420EXW33MEFR14.5X25  33              420              14.5         25         0.355
  420EXW39MEFR12.5X35  39              420              12.5         35         0.405
  420EXW39MEFR16X25    39              420              16           25         0.400
  420EXW39MEFR18X20    39              420              18           20         0.390
  420EXW47MEFR12.5X40  47              420              12.5         40         0.460
  420EXW47MEFR12.5X45  47              420              12.5         45         0.480
  420EXW47MEFR14.5X30  47              420              14.5         30         0.445
  420EXW56MEFR12.5X50  56              420              12.5         50         0.535
  420EXW56MEFR14.5X35  56              420              14.5         35         0.510
  420EXW56MEFR16X30    56              420              16           30         0.500
  420EXW56MEFR18X25    56              420              18           25         0.495
  420EXW68MEFR14.5X40  68              420              14.5         40         0.580
  420EXW68MEFR14.5X45  68              420              14.5         45         0.600
  420EXW68MEFR16X35    68              420              16           35         0.580
  420EXW68MEFR18X30    68              420              18           30         0.575
  420EXW82MEFR14.5X50  82              420              14.5         50         0.680
  420EXW82MEFR16X40    82              420              16           40         0.660
  420EXW82MEFR16X45    82              420              16           45         0.685
  420EXW82MEFR18X35    82              420              18           35         0.655
  420EXW100MEFR16X50   100             420              16           50         0.775
  420EXW100MEFR18X40   100             420              18           40         0.750
  420EXW120MEFR18X45   120             420              18           45         0.840
  420EXW120MEFR18X50   120             420              18           50         0.875
  450EXW12MEFR10X20    12              450              10           20         0.175
  450EXW15MEFR10X25    15              450              10           25         0.210
  450EXW18MEFR10X30    18              450              10           30         0.240
  450EXW18MEFR12.5X20  18              450              12.5         20         0.235
  450EXW22MEFR10X35    22              450              10           35         0.280
  450EXW22MEFR12.5X25  22              450              12.5         25         0.275
  450EXW22MEFR14.5X20  22              450              14.5         20         0.275
  450EXW27MEFR10X40    27              450              10           40         0.325
  450EXW27MEFR10X45    27              450              10           45         0.335
  450EXW27MEFR12.5X30  27              450              12.5         30         0.325
  450EXW27MEFR16X20    27              450              16           20         0.315
  450EXW33MEFR10X50    33              450              10           50         0.385
  450EXW33MEFR12.5X35  33              450              12.5         35         0.375
  450EXW33MEFR14.5X25  33              450              14.5         25         0.355
  450EXW39MEFR12.5X40  39              450              12.5         40         0.425
  450EXW39MEFR14.5X30  39              450              14.5         30         0.410
  450EXW39MEFR16X25    39              450              16           25         0.400
  450EXW39MEFR18X20    39              450              18           20         0.390
  450EXW47MEFR12.5X45  47              450              12.5         45         0.480
  450EXW47MEFR14.5X35  47              450              14.5         35         0.470
  450EXW47MEFR16X30    47              450              16           30         0.465
  450EXW47MEFR18X25    47              450              18           25         0.460
  450EXW56MEFR12.5X50  56              450              12.5         50         0.540
  450EXW56MEFR14.5X40  56              450              14.5         40         0.530
  450EXW56MEFR16X35    56              450              16           35         0.530
  450EXW68MEFR14.5X45  68              450              14.5         45         0.580
  450EXW68MEFR14.5X50  68              450              14.5         50         0.625
  450EXW68MEFR16X40    68              450              16           40         0.605
  450EXW68MEFR18X30    68              450              18           30         0.575
  450EXW82MEFR16X45    82              450              16           45         0.685
  450EXW82MEFR18X35    82              450              18           35         0.660
  450EXW100MEFR16X50   100             450              16           50         0.775
  450EXW100MEFR18X40   100             450              18           40         0.740
  450EXW100MEFR18X45   100             450              18           45         0.785
  450EXW120MEFR18X50   120             450              18           50         0.880
  500EXW8R2MEFC10X20   8.2             500              10           20         0.135
  500EXW12MEFC10X25    12              500              10           25         0.180
  500EXW12MEFC12.5X20  12              500              12.5         20         0.180
  500EXW15MEFC10X30    15              500              10           30         0.210
  500EXW18MEFC10X35    18              500              10           35         0.245
  500EXW18MEFC10X40    18              500              10           40         0.255
  500EXW18MEFC12.5X25  18              500              12.5         25         0.235
  500EXW18MEFC14.5X20  18              500              14.5         20         0.235
  500EXW22MEFC10X45    22              500              10           45         0.280
  500EXW22MEFC12.5X30  22              500              12.5         30         0.280
  500EXW22MEFC14.5X25  22              500              14.5         25         0.280
  500EXW22MEFC16X20    22              500              16           20         0.270
  500EXW27MEFC10X50    27              500              10           50         0.330
  500EXW27MEFC12.5X35  27              500              12.5         35         0.320
  500EXW27MEFC14.5X30  27              500              14.5         30         0.325
  500EXW27MEFC16X25    27              500              16           25         0.320
  500EXW27MEFC18X20    27              500              18           20         0.315
  500EXW33MEFC12.5X40  33              500              12.5         40         0.370
  500EXW33MEFC12.5X45  33              500              12.5         45         0.385
  500EXW39MEFC12.5X50  39              500              12.5         50         0.430
  500EXW39MEFC14.5X35  39              500              14.5         35         0.410
  500EXW39MEFC14.5X40  39              500              14.5         40         0.425
  500EXW39MEFC16X30    39              500              16           30         0.405
  500EXW39MEFC18X25    39              500              18           25         0.400
  500EXW47MEFC14.5X45  47              500              14.5         45         0.485
  500EXW47MEFC16X35    47              500              16           35         0.460
  500EXW47MEFC18X30    47              500              18           30         0.460
  500EXW56MEFC14.5X50  56              500              14.5         50         0.545
  500EXW56MEFC16X40    56              500              16           40         0.525
  500EXW56MEFC16X45    56              500              16           45         0.545
  500EXW56MEFC18X35    56              500              18           35         0.525
  500EXW68MEFC16X50    68              500              16           50         0.615
  500EXW68MEFC18X40    68              500              18           40         0.600
  500EXW82MEFC18X45    82              500              18           45         0.680
  500EXW82MEFC18X50    82              500              18           50         0.700

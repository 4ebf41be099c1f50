series: BHW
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
  source: "Rubycon, BHW series data sheet, undated"
rules:
  - {when: {length: [0, 20]}, set: {rated_life: 10000 h}}
  - {when: {length: [25, .inf]}, set: {rated_life: 12000 h}}
  - {when: {rated_voltage: 400}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: [420, 450]}, set: {tan_delta: 0.25}}
  - {when: {capacitance: [47, 91]}, set: {ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.30, 1 kHz: 1.50, 10 kHz: 2.00, 100 kHz: 2.20}}}
  - {when: {capacitance: [100, 220]}, set: {ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.30, 1 kHz: 1.50, 10 kHz: 1.90, 100 kHz: 2.00}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[A@120Hz]
  400BHW56MSPA16X20  56              400              16           20         0.50
  400BHW68MSPA18X20  68              400              18           20         0.57
  400BHW75MSPA16X25  75              400              16           25         0.62
  400BHW100MSPA16X30 100             400              16           30         0.75
  400BHW100MSPA18X25 100             400              18           25         0.73
  400BHW120MSPA16X35 120             400              16           35         0.86
  400BHW130MSPA16X40 130             400              16           40         0.93
  400BHW130MSPA18X30 130             400              18           30         0.87
  400BHW150MSPA16X45 150             400              16           45         1.03
  400BHW160MSPA18X35 160             400              18           35         1.00
  400BHW180MSPA18X40 180             400              18           40         1.11
  400BHW190MSPA18X45 190             400              18           45         1.18
  400BHW220MSPA18X50 220             400              18           50         1.31
  420BHW51MSPA16X20  51              420              16           20         0.47
  420BHW68MSPA16X25  68              420              16           25         0.58
  420BHW68MSPA18X20  68              420              18           20         0.55
  420BHW91MSPA16X30  91              420              16           30         0.70
  420BHW91MSPA18X25  91              420              18           25         0.69
  420BHW110MSPA16X35 110             420              16           35         0.80
  420BHW120MSPA18X30 120             420              18           30         0.82
  420BHW130MSPA16X40 130             420              16           40         0.91
  420BHW150MSPA16X45 150             420              16           45         1.01
  420BHW150MSPA18X35 150             420              18           35         0.95
  420BHW160MSPA18X40 160             420              18           40         1.03
  420BHW180MSPA18X45 180             420              18           45         1.13
  420BHW190MSPA18X50 190             420              18           50         1.20
  450BHW47MSPA16X20  47              450              16           20         0.45
  450BHW62MSPA16X25  62              450              16           25         0.56
  450BHW62MSPA18X20  62              450              18           20         0.53
  450BHW82MSPA16X30  82              450              16           30         0.67
  450BHW82MSPA18X25  82              450              18           25         0.66
  450BHW100MSPA16X35 100             450              16           35         0.78
  450BHW110MSPA18X30 110             450              18           30         0.79
  450BHW120MSPA16X40 120             450              16           40         0.87
  450BHW130MSPA16X45 130             450              16           45         0.95
  450BHW130MSPA18X35 130             450              18           35         0.90
  450BHW160MSPA18X40 160             450              18           40         1.02
  450BHW180MSPA18X45 180             450              18           45         1.12
  450BHW190MSPA18X50 190             450              18           50         1.20

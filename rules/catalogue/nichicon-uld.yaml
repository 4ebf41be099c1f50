# Up to 100 V the list heads its ripple "100Hz". The multipliers are 1 at 100 kHz, which is taken: it is the harsher.
series: ULD
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  source: "Nichicon, ULD series data sheet, CAT.8100N"
rules:
  - {when: {rated_voltage: [10, 100]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: [160, 450]}, set: {rated_life: 20000 h}}
  - {when: {rated_voltage: [160, 450], diameter: 8, length: 11.5}, set: {rated_life: 15000 h}}
  - {when: {rated_voltage: [160, 450], diameter: 10, length: 12.5}, set: {rated_life: 15000 h}}
  - {when: {rated_voltage: [10, 100]}, set: {end_of_life: {capacitance: ±25 %, tan_delta: 3, leakage: 1}}}
  - {when: {rated_voltage: [160, 450]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}}}
  - {when: {rated_voltage: [10, 100], capacitance: 22}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {rated_voltage: [10, 100], capacitance: [47, 330]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {rated_voltage: [160, 450], capacitance: [2.2, 5.6]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.60, 10 kHz: 1.80, 100 kHz: 2.00}}}
  - {when: {rated_voltage: [160, 450], capacitance: [6.8, 18]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 1.70, 100 kHz: 1.90}}}
  - {when: {rated_voltage: [160, 450], capacitance: [22, 68]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.40, 10 kHz: 1.60, 100 kHz: 1.80}}}
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@100kHz] rated_ripple[mA@120Hz]
  ULD1A331MPD  330             10               8            11.5       0.45      33          330                     -
  ULD1C221MPD  220             16               8            11.5       0.35      35.2        330                     -
  ULD1C271MPD  270             16               8            11.5       0.35      43.2        330                     -
  ULD1E151MPD  150             25               8            11.5       0.30      37.5        330                     -
  ULD1V101MPD  100             35               8            11.5       0.22      35          330                     -
  ULD1H101MPD  100             50               8            11.5       0.19      50          270                     -
  ULD1J470MPD  47              63               8            11.5       0.17      29.61       240                     -
  ULD2A220MPD  22              100              8            11.5       0.15      22          230                     -
  ULD2C150MPD  15              160              8            11.5       0.24      196         -                       92
  ULD2C220MPD  22              160              10           12.5       0.24      240.8       -                       121
  ULD2C330MPD  33              160              10           16         0.24      311.2       -                       158
  ULD2D100MPD  10              200              8            11.5       0.24      180         -                       80
  ULD2D180MPD  18              200              10           12.5       0.24      244         -                       113
  ULD2D270MPD  27              200              10           16         0.24      316         -                       149
  ULD2G2R2MPD  2.2             400              8            11.5       0.24      128         -                       40
  ULD2G2R7MPD  2.7             400              8            11.5       0.24      143.2       -                       43
  ULD2G3R3MPD  3.3             400              8            11.5       0.24      152.8       -                       47
  ULD2G3R9MPD  3.9             400              10           12.5       0.24      162.4       -                       57
  ULD2G4R7MPD  4.7             400              10           12.5       0.24      175.2       -                       61
  ULD2G5R6MPD  5.6             400              10           12.5       0.24      189.6       -                       64
  ULD2G6R8MPD  6.8             400              10           16         0.24      208.8       -                       85
  ULD2G8R2MPD  8.2             400              10           16         0.24      231.2       -                       88
  ULD2W5R6MPD  5.6             450              10           16         0.24      200.8       -                       58
  ULD2W6R8MPD  6.8             450              10           16         0.24      222.4       -                       62
  ULD2W8R2MPD  8.2             450              10           20         0.24      247.6       -                       88
  ULD2W100MPD  10              450              10           20         0.24      280         -                       92
  ULD2W150MHD  15              450              12.5         20         0.24      370         -                       140
  ULD2W220MHD  22              450              12.5         25         0.24      496         -                       240
  ULD2W220MHD6 22              450              16           20         0.24      496         -                       292
  ULD2W270MHD  27              450              16           20         0.24      586         -                       305
  ULD2W330MHD  33              450              16           25         0.24      694         -                       392
  ULD2W330MHD6 33              450              18           20         0.24      694         -                       312
  ULD2W470MHD  47              450              18           25         0.24      946         -                       480
  ULD2W680MHD  68              450              18           30.5       0.24      1324        -                       520

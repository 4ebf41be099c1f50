series: ED
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -25 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.06, plus: 10}
  source: "Panasonic, ED-A series data sheet, 01-Jun-23"
rules:
  - {when: {capacitance: [10, 82]}, set: {ripple_multipliers: {50 Hz: 0.30, 120 Hz: 0.40, 300 Hz: 0.55, 1 kHz: 0.70, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [100, 330]}, set: {ripple_multipliers: {50 Hz: 0.35, 120 Hz: 0.45, 300 Hz: 0.60, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] tan_delta rated_life[h] discontinued
  EEUED2C220  22              160              10           20         500                     0.15      8000          -
  EEUED2C330  33              160              10           20         580                     0.15      8000          -
  EEUED2C470  47              160              10           20         750                     0.15      8000          -
  EEUED2C680  68              160              12.5         20         950                     0.15      10000         -
  EEUED2C820  82              160              12.5         25         1060                    0.15      10000         -
  EEUED2C101  100             160              12.5         25         1170                    0.15      10000         -
  EEUED2C101S 100             160              16           20         1280                    0.15      10000         -
  EEUED2C151  150             160              16           25         1400                    0.15      10000         -
  EEUED2C151S 150             160              18           20         1400                    0.15      10000         -
  EEUED2C221  220             160              16           31.5       1700                    0.15      10000         -
  EEUED2C221S 220             160              18           25         1500                    0.15      10000         -
  EEUED2C331  330             160              18           31.5       2000                    0.15      10000         true
  EEUED2D220  22              200              10           20         600                     0.15      8000          -
  EEUED2D330  33              200              10           20         650                     0.15      8000          -
  EEUED2D470  47              200              12.5         20         790                     0.15      10000         -
  EEUED2D680  68              200              12.5         25         950                     0.15      10000         -
  EEUED2D680S 68              200              16           20         1000                    0.15      10000         -
  EEUED2D820S 82              200              16           20         1100                    0.15      10000         -
  EEUED2D101  100             200              16           25         1300                    0.15      10000         -
  EEUED2D101S 100             200              18           20         1280                    0.15      10000         -
  EEUED2D151  150             200              16           25         1400                    0.15      10000         -
  EEUED2D221  220             200              18           31.5       2000                    0.15      10000         true
  EEUED2D331  330             200              18           40         2400                    0.15      10000         true
  EEUED2E220  22              250              10           20         560                     0.15      8000          -
  EEUED2E330  33              250              12.5         20         710                     0.15      10000         -
  EEUED2E470  47              250              12.5         25         920                     0.15      10000         -
  EEUED2E470S 47              250              16           20         990                     0.15      10000         -
  EEUED2E680S 68              250              16           20         1000                    0.15      10000         -
  EEUED2E820  82              250              16           25         1200                    0.15      10000         -
  EEUED2E820S 82              250              18           20         1200                    0.15      10000         -
  EEUED2E101  100             250              16           31.5       1500                    0.15      10000         -
  EEUED2E101S 100             250              18           25         1500                    0.15      10000         -
  EEUED2E151  150             250              18           31.5       1800                    0.15      10000         true
  EEUED2E221  220             250              18           40         2100                    0.15      10000         true
  EEUED2V100  10              350              10           20         350                     0.20      8000          -
  EEUED2V220  22              350              12.5         20         480                     0.20      10000         -
  EEUED2V330S 33              350              16           20         640                     0.20      10000         -
  EEUED2V470  47              350              16           25         800                     0.20      10000         -
  EEUED2V470S 47              350              18           20         800                     0.20      10000         -
  EEUED2V680  68              350              16           31.5       1100                    0.20      10000         -
  EEUED2V680S 68              350              18           25         1000                    0.20      10000         -
  EEUED2V820S 82              350              18           25         1100                    0.20      10000         -
  EEUED2V101  100             350              18           31.5       1200                    0.20      10000         true
  EEUED2G100  10              400              10           20         300                     0.24      8000          -
  EEUED2G150  15              400              12.5         20         410                     0.24      10000         -
  EEUED2G220  22              400              12.5         25         500                     0.24      10000         -
  EEUED2G220S 22              400              16           20         600                     0.24      10000         -
  EEUED2G330S 33              400              16           20         730                     0.24      10000         -
  EEUED2G470  47              400              16           25         840                     0.24      10000         -
  EEUED2G470S 47              400              18           20         840                     0.24      10000         -
  EEUED2G680  68              400              18           31.5       1200                    0.24      10000         true
  EEUED2G820  82              400              18           40         1500                    0.24      10000         true
  EEUED2W100  10              450              12.5         20         350                     0.24      10000         -
  EEUED2W150  15              450              12.5         25         560                     0.24      10000         -
  EEUED2W220S 22              450              16           20         680                     0.24      10000         -
  EEUED2W330  33              450              16           31.5       850                     0.24      10000         -
  EEUED2W330S 33              450              18           25         850                     0.24      10000         -
  EEUED2W470  47              450              18           31.5       1000                    0.24      10000         true
  EEUED2W680  68              450              18           40         1300                    0.24      10000         true

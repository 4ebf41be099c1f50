series: EE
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
  source: "Panasonic, EE-A series data sheet, 01-Jun-23"
rules:
  - {when: {capacitance: [10, 82]}, set: {ripple_multipliers: {60 Hz: 0.25, 120 Hz: 0.35, 300 Hz: 0.50, 1 kHz: 0.65, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [100, 330]}, set: {ripple_multipliers: {60 Hz: 0.30, 120 Hz: 0.40, 300 Hz: 0.55, 1 kHz: 0.70, 10 kHz: 0.90, 100 kHz: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] tan_delta rated_life[h] discontinued
  EEUEE2C220  22              160              10           20         700                     0.15      8000          -
  EEUEE2C330  33              160              10           20         810                     0.15      8000          -
  EEUEE2C470  47              160              10           20         1065                    0.15      8000          -
  EEUEE2C680  68              160              12.5         20         1350                    0.15      10000         -
  EEUEE2C820  82              160              12.5         25         1480                    0.15      10000         -
  EEUEE2C101  100             160              12.5         25         1660                    0.15      10000         -
  EEUEE2C101S 100             160              16           20         1700                    0.15      10000         -
  EEUEE2C151  150             160              16           25         1890                    0.15      10000         -
  EEUEE2C151S 150             160              18           20         1820                    0.15      10000         -
  EEUEE2C221  220             160              16           31.5       2280                    0.15      10000         -
  EEUEE2C221S 220             160              18           25         1950                    0.15      10000         -
  EEUEE2C331  330             160              18           31.5       2600                    0.15      10000         true
  EEUEE2D220  22              200              10           20         850                     0.15      8000          -
  EEUEE2D330  33              200              10           20         920                     0.15      8000          -
  EEUEE2D470  47              200              12.5         20         1100                    0.15      10000         -
  EEUEE2D680  68              200              12.5         25         1330                    0.15      10000         -
  EEUEE2D680S 68              200              16           20         1330                    0.15      10000         -
  EEUEE2D820S 82              200              16           20         1460                    0.15      10000         -
  EEUEE2D101  100             200              16           25         1730                    0.15      10000         -
  EEUEE2D101S 100             200              18           20         1665                    0.15      10000         -
  EEUEE2D151  150             200              16           25         1860                    0.15      10000         -
  EEUEE2D221  220             200              18           31.5       2600                    0.15      10000         true
  EEUEE2D331  330             200              18           40         3120                    0.15      10000         true
  EEUEE2E220  22              250              10           20         785                     0.15      8000          -
  EEUEE2E330  33              250              12.5         20         995                     0.15      10000         -
  EEUEE2E470  47              250              12.5         25         1290                    0.15      10000         -
  EEUEE2E470S 47              250              16           20         1400                    0.15      10000         -
  EEUEE2E680S 68              250              16           20         1400                    0.15      10000         -
  EEUEE2E820  82              250              16           25         1680                    0.15      10000         -
  EEUEE2E820S 82              250              18           20         1680                    0.15      10000         -
  EEUEE2E101  100             250              16           31.5       2100                    0.15      10000         -
  EEUEE2E101S 100             250              18           25         2100                    0.15      10000         -
  EEUEE2E151  150             250              18           31.5       2520                    0.15      10000         true
  EEUEE2E221  220             250              18           40         2940                    0.15      10000         true
  EEUEE2V150  15              350              10           20         480                     0.20      8000          -
  EEUEE2V220  22              350              12.5         20         660                     0.20      10000         -
  EEUEE2V330  33              350              12.5         25         790                     0.20      10000         -
  EEUEE2V330S 33              350              16           20         900                     0.20      10000         -
  EEUEE2V470  47              350              16           25         1070                    0.20      10000         -
  EEUEE2V470S 47              350              18           20         1070                    0.20      10000         -
  EEUEE2V680  68              350              16           31.5       1530                    0.20      10000         -
  EEUEE2V680S 68              350              18           25         1330                    0.20      10000         -
  EEUEE2V820S 82              350              18           25         1530                    0.20      10000         -
  EEUEE2V101  100             350              18           31.5       1600                    0.20      10000         true
  EEUEE2G100  10              400              10           20         430                     0.24      8000          -
  EEUEE2G150  15              400              12.5         20         590                     0.24      10000         -
  EEUEE2G220  22              400              12.5         25         760                     0.24      10000         -
  EEUEE2G220S 22              400              16           20         860                     0.24      10000         -
  EEUEE2G330S 33              400              16           20         1020                    0.24      10000         -
  EEUEE2G470  47              400              16           25         1180                    0.24      10000         -
  EEUEE2G470S 47              400              18           20         1180                    0.24      10000         -
  EEUEE2G680  68              400              18           25         1470                    0.24      10000         -
  EEUEE2G820  82              400              18           31.5       1645                    0.24      10000         true
  EEUEE2G101  100             400              18           40         2060                    0.24      10000         true
  EEUEE2W100U 10              450              10           20         330                     0.24      8000          -
  EEUEE2W100  10              450              12.5         20         490                     0.24      10000         -
  EEUEE2W150  15              450              12.5         25         780                     0.24      10000         -
  EEUEE2W220S 22              450              16           20         945                     0.24      10000         -
  EEUEE2W330  33              450              16           25         1000                    0.24      10000         -
  EEUEE2W330S 33              450              18           20         1000                    0.24      10000         -
  EEUEE2W470  47              450              16           31.5       1200                    0.24      10000         -
  EEUEE2W470S 47              450              18           25         1200                    0.24      10000         -
  EEUEE2W560  56              450              18           31.5       1380                    0.24      10000         true
  EEUEE2W680  68              450              18           40         1800                    0.24      10000         true

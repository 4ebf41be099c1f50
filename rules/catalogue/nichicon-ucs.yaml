series: UCS
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 10000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  ripple_multipliers: {50 Hz: 0.40, 120 Hz: 0.50, 1 kHz: 0.80, 10 kHz: 0.90, 100 kHz: 1}
  source: "Nichicon, UCS series data sheet, CAT.8100N"
rules:
  - {when: {diameter: 10, length: [16, 20]}, set: {rated_life: 8000 h}}
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@100kHz]
  UCS2C100MPD  10              160              10           16         0.20      164         320
  UCS2C220MPD  22              160              10           20         0.20      240.8       500
  UCS2C330MPD  33              160              10           20         0.20      311.2       650
  UCS2C470MPD  47              160              10           20         0.20      400.8       750
  UCS2C680MHD  68              160              12.5         20         0.20      535.2       1180
  UCS2C820MHD  82              160              12.5         20         0.20      624.8       1275
  UCS2C101MHD  100             160              12.5         25         0.20      740         1420
  UCS2C101MHD6 100             160              16           20         0.20      740         1420
  UCS2C151MHD  150             160              16           20         0.20      1060        1890
  UCS2C221MHD  220             160              16           25         0.20      1508        2370
  UCS2C331MHD  330             160              18           30.5       0.20      2212        3130
  UCS2D100MPD  10              200              10           16         0.20      180         320
  UCS2D220MPD  22              200              10           20         0.20      276         500
  UCS2D330MPD  33              200              10           20         0.20      364         650
  UCS2D470MHD  47              200              12.5         20         0.20      476         980
  UCS2D680MHD  68              200              12.5         20         0.20      644         1300
  UCS2D820MHD  82              200              16           20         0.20      756         1380
  UCS2D101MHD  100             200              16           20         0.20      900         1420
  UCS2D151MHD  150             200              16           25         0.20      1300        1890
  UCS2D221MHD  220             200              18           25         0.20      1860        2365
  UCS2D331MHD  330             200              18           35.5       0.20      2740        3220
  UCS2E100MPD  10              250              10           20         0.20      200         350
  UCS2E220MPD  22              250              10           20         0.20      320         500
  UCS2E330MHD  33              250              12.5         20         0.20      430         800
  UCS2E470MHD  47              250              12.5         20         0.20      570         980
  UCS2E680MHD  68              250              16           20         0.20      780         1300
  UCS2E820MHD  82              250              16           20         0.20      920         1380
  UCS2E101MHD  100             250              16           25         0.20      1100        1530
  UCS2E151MHD  150             250              18           25         0.20      1600        1940
  UCS2E221MHD  220             250              18           30.5       0.20      2300        3130
  UCS2V6R8MPD  6.8             350              10           16         0.24      195.2       280
  UCS2V100MPD  10              350              10           20         0.24      240         350
  UCS2V220MHD  22              350              12.5         20         0.24      408         650
  UCS2V330MHD  33              350              16           20         0.24      562         900
  UCS2V470MHD  47              350              16           20         0.24      758         1080
  UCS2V680MHD  68              350              16           25         0.24      1052        1400
  UCS2V680MHD6 68              350              18           20         0.24      1052        1375
  UCS2V820MHD  82              350              18           25         0.24      1248        1530
  UCS2V101MHD  100             350              18           25         0.24      1500        1575
  UCS2G6R8MPD  6.8             400              10           16         0.24      208.8       280
  UCS2G100MPD  10              400              10           20         0.24      260         350
  UCS2G150MHD  15              400              12.5         20         0.24      340         550
  UCS2G220MHD  22              400              12.5         20         0.24      452         760
  UCS2G330MHD  33              400              16           20         0.24      628         900
  UCS2G470MHD  47              400              16           25         0.24      852         1180
  UCS2G470MHD6 47              400              18           20         0.24      852         1180
  UCS2G680MHD  68              400              18           25         0.24      1188        1470
  UCS2G820MHD  82              400              18           25         0.24      1412        1525
  UCS2W6R8MPD  6.8             450              10           20         0.24      222.4       280
  UCS2W100MHD  10              450              12.5         20         0.24      280         450
  UCS2W150MHD  15              450              12.5         25         0.24      370         600
  UCS2W220MHD  22              450              16           20         0.24      496         730
  UCS2W330MHD  33              450              16           25         0.24      694         980
  UCS2W330MHD6 33              450              18           20         0.24      694         980
  UCS2W470MHD  47              450              18           25         0.24      946         1200
  UCS2W680MHD  68              450              18           30.5       0.24      1324        1575

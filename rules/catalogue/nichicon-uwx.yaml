series: UWX
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  ripple_multipliers: {50 Hz: 0.70, 120 Hz: 1, 300 Hz: 1.17, 1 kHz: 1.36, 10 kHz: 1.50}
  source: "Nichicon, UWX series data sheet, CAT.8100J"
rules:
  - {when: {rated_voltage: 4}, set: {end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}}}
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UWX0G330MCL1GB 33              4                4            5.4        0.35      3           28
  UWX0G470MCL1GB 47              4                4            5.4        0.35      3           33
  UWX0G560MCL1GB 56              4                5            5.4        0.35      3           42
  UWX0G101MCL1GB 100             4                5            5.4        0.35      4           56
  UWX0G151MCL1GB 150             4                6.3          5.4        0.35      6           79
  UWX0G221MCL1GB 220             4                6.3          5.4        0.35      8.8         96
  UWX0G331MCL1GB 330             4                8            5.4        0.35      13.2        145
  UWX0J220MCL1GB 22              6.3              4            5.4        0.26      3           28
  UWX0J330MCL1GB 33              6.3              5            5.4        0.26      3           37
  UWX0J470MCL1GB 47              6.3              5            5.4        0.26      3           45
  UWX0J560MCL1GB 56              6.3              6.3          5.4        0.26      3.528       52
  UWX0J101MCL1GB 100             6.3              6.3          5.4        0.26      6.3         70
  UWX0J151MCL1GB 150             6.3              6.3          5.4        0.26      9.45        71
  UWX0J221MCL1GB 220             6.3              8            5.4        0.26      13.86       110
  UWX0J331MCL1GB 330             6.3              8            5.4        0.26      20.79       170
  UWX1A220MCL1GB 22              10               5            5.4        0.20      3           33
  UWX1A330MCL1GB 33              10               5            5.4        0.20      3.3         41
  UWX1A470MCL1GB 47              10               6.3          5.4        0.20      4.7         52
  UWX1A560MCL1GB 56              10               6.3          5.4        0.20      5.6         57
  UWX1A101MCL1GB 100             10               6.3          5.4        0.20      10          76
  UWX1A151MCL1GB 150             10               8            5.4        0.20      15          111
  UWX1A221MCL1GB 220             10               8            5.4        0.20      22          135
  UWX1C100MCL1GB 10              16               4            5.4        0.16      3           23
  UWX1C220MCL1GB 22              16               5            5.4        0.16      3.52        37
  UWX1C330MCL1GB 33              16               6.3          5.4        0.16      5.28        49
  UWX1C470MCL1GB 47              16               6.3          5.4        0.16      7.52        58
  UWX1C560MCL1GB 56              16               6.3          5.4        0.16      8.96        63
  UWX1C101MCL1GB 100             16               6.3          5.4        0.16      16          86
  UWX1E4R7MCL1GB 4.7             25               4            5.4        0.14      3           16
  UWX1E100MCL1GB 10              25               5            5.4        0.14      3           27
  UWX1E220MCL1GB 22              25               6.3          5.4        0.14      5.5         42
  UWX1E330MCL1GB 33              25               6.3          5.4        0.14      8.25        52
  UWX1E470MCL1GB 47              25               8            5.4        0.14      11.75       70
  UWX1E560MCL1GB 56              25               8            5.4        0.14      14          76
  UWX1E101MCL1GB 100             25               8            5.4        0.14      25          110
  UWX1V4R7MCL1GB 4.7             35               4            5.4        0.12      3           18
  UWX1V100MCL1GB 10              35               5            5.4        0.12      3.5         29
  UWX1V220MCL1GB 22              35               6.3          5.4        0.12      7.7         46
  UWX1V330MCL1GB 33              35               8            5.4        0.12      11.55       62
  UWX1V470MCL1GB 47              35               8            5.4        0.12      16.45       80
  UWX1H010MCL1GB 1               50               4            5.4        0.12      3           8.4
  UWX1H2R2MCL1GB 2.2             50               4            5.4        0.12      3           13
  UWX1H3R3MCL1GB 3.3             50               4            5.4        0.12      3           17
  UWX1H4R7MCL1GB 4.7             50               5            5.4        0.12      3           20
  UWX1H100MCL1GB 10              50               6.3          5.4        0.12      5           33
  UWX1H220MCL1GB 22              50               8            5.4        0.12      11          52
  UWX1H330MCL1GB 33              50               8            5.4        0.12      16.5        71

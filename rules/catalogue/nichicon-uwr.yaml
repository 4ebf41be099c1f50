series: UWR
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  ripple_multipliers: {50 Hz: 0.70, 120 Hz: 1, 300 Hz: 1.17, 1 kHz: 1.36, 10 kHz: 1.50}
  source: "Nichicon, UWX series data sheet, CAT.8100J"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UWR0J330MCL1GB 33              6.3              4            5.4        0.30      3           34
  UWR0J470MCL1GB 47              6.3              4            5.4        0.30      3           40
  UWR0J560MCL1GB 56              6.3              5            5.4        0.30      3.528       46
  UWR0J101MCL1GB 100             6.3              5            5.4        0.30      6.3         47
  UWR0J221MCL1GB 220             6.3              6.3          5.4        0.30      13.86       74
  UWR1A220MCL1GB 22              10               4            5.4        0.24      3           30
  UWR1A330MCL1GB 33              10               4            5.4        0.24      3.3         34
  UWR1A470MCL1GB 47              10               5            5.4        0.24      4.7         47
  UWR1A560MCL1GB 56              10               5            5.4        0.24      5.6         50
  UWR1A101MCL1GB 100             10               5            5.4        0.24      10          54
  UWR1A151MCL1GB 150             10               6.3          5.4        0.24      15          76
  UWR1C220MCL1GB 22              16               4            5.4        0.19      3.52        30
  UWR1C330MCL1GB 33              16               5            5.4        0.19      5.28        44
  UWR1C470MCL1GB 47              16               5            5.4        0.19      7.52        52
  UWR1C560MCL1GB 56              16               5            5.4        0.19      8.96        57
  UWR1E100MCL1GB 10              25               4            5.4        0.16      3           24
  UWR1E220MCL1GB 22              25               5            5.4        0.16      5.5         38
  UWR1E330MCL1GB 33              25               5            5.4        0.16      8.25        46
  UWR1E470MCL1GB 47              25               6.3          5.4        0.16      11.75       60
  UWR1E560MCL1GB 56              25               6.3          5.4        0.16      14          65
  UWR1V100MCL1GB 10              35               4            5.4        0.14      3.5         24
  UWR1V220MCL1GB 22              35               5            5.4        0.14      7.7         39
  UWR1V330MCL1GB 33              35               6.3          5.4        0.14      11.55       53
  UWR1H4R7MCL1GB 4.7             50               4            5.4        0.14      3           18
  UWR1H100MCL1GB 10              50               5            5.4        0.14      5           30
  UWR1H220MCL1GB 22              50               6.3          5.4        0.14      11          43

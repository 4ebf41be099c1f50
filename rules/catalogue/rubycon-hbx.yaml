series: HBX
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  rated_life: 3000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.04, plus: 100}
  tan_delta: 0.15
  ripple_multipliers: {120 Hz: 0.45, 1 kHz: 0.80, 10 kHz: 1, 100 kHz: 1}
  source: "Rubycon, HBX series data sheet, undated"
parts: |
  part                capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz]
  250HBX30MSPA12.5X20 30              250              12.5         20         1100
  250HBX36MSPA10X30   36              250              10           30         1330
  250HBX43MSPA10X35   43              250              10           35         1550
  250HBX43MSPA12.5X25 43              250              12.5         25         1410
  250HBX51MSPA10X40   51              250              10           40         1760
  250HBX51MSPA16X20   51              250              16           20         1440
  250HBX56MSPA12.5X30 56              250              12.5         30         1710
  275HBX30MSPA12.5X20 30              275              12.5         20         1020
  275HBX36MSPA10X30   36              275              10           30         1240
  275HBX43MSPA10X35   43              275              10           35         1440
  275HBX43MSPA12.5X25 43              275              12.5         25         1310
  275HBX51MSPA10X40   51              275              10           40         1640
  275HBX51MSPA16X20   51              275              16           20         1350
  275HBX56MSPA12.5X30 56              275              12.5         30         1590
  290HBX24MSPA12.5X20 24              290              12.5         20         830
  290HBX30MSPA10X30   30              290              10           30         1000
  290HBX36MSPA10X35   36              290              10           35         1160
  290HBX36MSPA12.5X25 36              290              12.5         25         1060
  290HBX43MSPA10X40   43              290              10           40         1320
  290HBX43MSPA12.5X30 43              290              12.5         30         1290
  290HBX43MSPA16X20   43              290              16           20         1100

series: HCX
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
  leakage_formula: {root_cv: 3}
  tan_delta: 0.15
  ripple_multipliers: {120 Hz: 0.45, 1 kHz: 0.80, 10 kHz: 1, 100 kHz: 1}
  source: "Rubycon, HCX series data sheet, undated"
parts: |
  part                capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz]
  250HCX27MSPA12.5X20 27              250              12.5         20         1780
  250HCX39MSPA12.5X25 39              250              12.5         25         2280
  250HCX47MSPA10X40   47              250              10           40         2440
  250HCX47MSPA16X20   47              250              16           20         2280
  250HCX51MSPA12.5X30 51              250              12.5         30         2770
  275HCX27MSPA12.5X20 27              275              12.5         20         1790
  275HCX39MSPA12.5X25 39              275              12.5         25         2290
  275HCX47MSPA10X40   47              275              10           40         2450
  275HCX47MSPA16X20   47              275              16           20         2270
  275HCX51MSPA12.5X30 51              275              12.5         30         2780
  290HCX22MSPA12.5X20 22              290              12.5         20         1740
  290HCX33MSPA12.5X25 33              290              12.5         25         2240
  290HCX39MSPA10X40   39              290              10           40         2390
  290HCX39MSPA16X20   39              290              16           20         2240
  290HCX43MSPA12.5X30 43              290              12.5         30         2710

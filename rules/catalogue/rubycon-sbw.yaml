series: SBW
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -25 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {root_cv: 3}
  tan_delta: 0.15
  ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.05, 1 kHz: 1.10, 10 kHz: 1.15}
  source: "Rubycon, SBW series data sheet, undated"
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[A@120Hz]
  400SBW18MEFC12.5X20  18              400              12.5         20         0.19
  400SBW22MEFC12.5X20  22              400              12.5         20         0.21
  400SBW27MEFC12.5X25  27              400              12.5         25         0.25
  400SBW27MEFC16X20    27              400              16           20         0.25
  400SBW33MEFC12.5X25  33              400              12.5         25         0.27
  400SBW33MEFC16X20    33              400              16           20         0.27
  400SBW39MEFC12.5X30  39              400              12.5         30         0.32
  400SBW39MEFC16X20    39              400              16           20         0.29
  400SBW47MEFC16X25    47              400              16           25         0.35
  400SBW47MEFC18X20    47              400              18           20         0.34
  400SBW56MEFC16X25    56              400              16           25         0.38
  400SBW56MEFC18X20    56              400              18           20         0.37
  400SBW68MEFC16X30    68              400              16           30         0.45
  400SBW68MEFC18X25    68              400              18           25         0.44
  400SBW82MEFC18X30    82              400              18           30         0.52
  400SBW100MEFC18X31.5 100             400              18           31.5       0.58

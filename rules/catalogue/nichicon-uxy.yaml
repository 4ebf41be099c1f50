# The sheet also rates life and ripple at 125 °C. These are its figures at 135 °C.
series: UXY
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 135 °C
  min_temperature: -40 °C
  rated_life: 3000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}
  life_follows_models: false
  assumed: "The data sheet says that this series has a life formula of its own, and does not give it: ask Nichicon"
  source: "Nichicon, UXY series data sheet, CAT.8100M"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  UXY1E782MHW 7800            25               18           30.5       0.26      5850        0.023         3330
  UXY1E113MHW 11000           25               18           40         0.34      8250        0.019         3900
  UXY1V502MHW 5000            35               18           30.5       0.20      5250        0.023         3330
  UXY1V732MHW 7300            35               18           40         0.24      7665        0.019         3900

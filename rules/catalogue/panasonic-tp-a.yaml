# The sheet also rates life and ripple at 125 °C. These are its figures at 135 °C.
series: TP
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 135 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01}
  source: "Panasonic, TP-A series data sheet, 20-Dec-19"
rules:
  - {when: {capacitance: [100, 330]}, set: {ripple_multipliers: {60 Hz: 0.55, 120 Hz: 0.65, 1 kHz: 0.85, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [390, 1000]}, set: {ripple_multipliers: {60 Hz: 0.70, 120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [1200, 5100]}, set: {ripple_multipliers: {60 Hz: 0.75, 120 Hz: 0.80, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz] tan_delta rated_life[h]
  EEUTP1E221  220             25               10           12.5       500                     0.190         0.14      2000
  EEUTP1E331  330             25               10           16         945                     0.130         0.14      2000
  EEUTP1E471L 470             25               8            20         760                     0.067         0.14      1000
  EEUTP1E471  470             25               10           16         945                     0.130         0.14      2000
  EEUTP1E511  510             25               10           16         945                     0.130         0.14      2000
  EEUTP1E821  820             25               10           20         1100                    0.052         0.14      2000
  EEUTP1E102  1000            25               12.5         20         1490                    0.038         0.14      2000
  EEUTP1E122  1200            25               12.5         20         1490                    0.038         0.14      2000
  EEUTP1E182  1800            25               12.5         25         1750                    0.030         0.14      2000
  EEUTP1E182S 1800            25               16           20         1985                    0.029         0.14      2000
  EEUTP1E202S 2000            25               16           20         1985                    0.029         0.16      2000
  EEUTP1E222  2200            25               16           25         2300                    0.022         0.16      2000
  EEUTP1E222S 2200            25               18           20         2250                    0.028         0.16      2000
  EEUTP1E272  2700            25               16           25         2300                    0.022         0.16      2000
  EEUTP1E272S 2700            25               18           20         2250                    0.028         0.16      2000
  EEUTP1E332  3300            25               16           31.5       2710                    0.018         0.18      2000
  EEUTP1E332S 3300            25               18           25         2470                    0.020         0.18      2000
  EEUTP1E392  3900            25               16           31.5       2710                    0.018         0.18      2000
  EEUTP1E392S 3900            25               18           25         2470                    0.020         0.18      2000
  EEUTP1E472  4700            25               18           31.5       2900                    0.016         0.20      2000
  EEUTP1E512  5100            25               18           31.5       2900                    0.016         0.22      2000
  EEUTP1V101  100             35               10           12.5       500                     0.190         0.12      2000
  EEUTP1V121  120             35               10           12.5       500                     0.190         0.12      2000
  EEUTP1V221L 220             35               8            20         760                     0.067         0.12      1000
  EEUTP1V221  220             35               10           16         945                     0.130         0.12      2000
  EEUTP1V271L 270             35               8            16         760                     0.067         0.12      1000
  EEUTP1V271  270             35               10           16         945                     0.130         0.12      2000
  EEUTP1V331  330             35               10           20         1100                    0.052         0.12      2000
  EEUTP1V391  390             35               10           20         1100                    0.052         0.12      2000
  EEUTP1V471  470             35               12.5         20         1490                    0.038         0.12      2000
  EEUTP1V561  560             35               12.5         20         1490                    0.038         0.12      2000
  EEUTP1V621  620             35               12.5         20         1490                    0.038         0.12      2000
  EEUTP1V821  820             35               12.5         25         1750                    0.030         0.12      2000
  EEUTP1V102  1000            35               16           20         1985                    0.029         0.12      2000
  EEUTP1V122  1200            35               16           20         1985                    0.029         0.12      2000
  EEUTP1V152  1500            35               16           25         2300                    0.022         0.12      2000
  EEUTP1V152S 1500            35               18           20         2250                    0.028         0.12      2000
  EEUTP1V162  1600            35               16           25         2300                    0.022         0.12      2000
  EEUTP1V182  1800            35               16           31.5       2710                    0.018         0.12      2000
  EEUTP1V182S 1800            35               18           25         2470                    0.020         0.12      2000
  EEUTP1V202  2000            35               16           31.5       2710                    0.018         0.14      2000
  EEUTP1V202S 2000            35               18           25         2470                    0.020         0.14      2000
  EEUTP1V222  2200            35               18           31.5       2900                    0.016         0.14      2000
  EEUTP1V272  2700            35               18           31.5       2900                    0.016         0.14      2000

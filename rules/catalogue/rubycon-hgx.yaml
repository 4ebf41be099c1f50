# The sheet also rates life and ripple at 125 °C. These are its figures at 135 °C.
series: HGX
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 135 °C
  min_temperature: -40 °C
  rated_life: 3000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.03, least: 4}
  tan_delta_step: 0.02
  ripple_multipliers: {120 Hz: 0.45, 1 kHz: 0.80, 10 kHz: 1, 100 kHz: 1}
  source: "Rubycon, HGX series data sheet, undated"
rules:
  - {when: {rated_voltage: [50, .inf]}, set: {rated_life: 2000 h}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 70}, set: {tan_delta: 0.10}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz]
  25HGX910MSPA12.5X20  910             25               12.5         20         2060                    0.046
  25HGX1300MSPA12.5X25 1300            25               12.5         25         2610                    0.034
  25HGX1600MSPA12.5X20 1600            25               12.5         20         2060                    0.046
  25HGX1600MSPA12.5X30 1600            25               12.5         30         3030                    0.029
  25HGX1600MSPA16X20   1600            25               16           20         2320                    0.034
  25HGX2000MSPA18X20   2000            25               18           20         2490                    0.033
  25HGX2200MSPA16X25   2200            25               16           25         2930                    0.025
  25HGX2400MSPA12.5X25 2400            25               12.5         25         2610                    0.034
  25HGX2700MSPA16X30   2700            25               16           30         3280                    0.021
  25HGX2700MSPA18X25   2700            25               18           25         3120                    0.025
  25HGX3000MSPA12.5X30 3000            25               12.5         30         3030                    0.029
  25HGX3000MSPA16X20   3000            25               16           20         2320                    0.034
  25HGX3600MSPA18X30   3600            25               18           30         3460                    0.021
  25HGX3900MSPA18X20   3900            25               18           20         2490                    0.033
  25HGX4300MSPA16X25   4300            25               16           25         2930                    0.025
  25HGX5600MSPA16X30   5600            25               16           30         3280                    0.021
  25HGX5600MSPA18X25   5600            25               18           25         3120                    0.025
  25HGX6800MSPA18X30   6800            25               18           30         3460                    0.021
  35HGX750MSPA12.5X20  750             35               12.5         20         2060                    0.046
  35HGX1000MSPA12.5X25 1000            35               12.5         25         2610                    0.034
  35HGX1200MSPA12.5X20 1200            35               12.5         20         2060                    0.046
  35HGX1300MSPA12.5X30 1300            35               12.5         30         3030                    0.029
  35HGX1300MSPA16X20   1300            35               16           20         2320                    0.034
  35HGX1600MSPA12.5X25 1600            35               12.5         25         2610                    0.034
  35HGX1600MSPA18X20   1600            35               18           20         2490                    0.033
  35HGX1800MSPA16X25   1800            35               16           25         2930                    0.025
  35HGX2000MSPA16X20   2000            35               16           20         2320                    0.034
  35HGX2200MSPA12.5X30 2200            35               12.5         30         3030                    0.029
  35HGX2400MSPA16X30   2400            35               16           30         3280                    0.021
  35HGX2400MSPA18X25   2400            35               18           25         3120                    0.025
  35HGX2700MSPA18X20   2700            35               18           20         2490                    0.033
  35HGX3000MSPA16X25   3000            35               16           25         2930                    0.025
  35HGX3000MSPA18X30   3000            35               18           30         3460                    0.021
  35HGX3600MSPA16X30   3600            35               16           30         3280                    0.021
  35HGX3600MSPA18X25   3600            35               18           25         3120                    0.025
  35HGX4700MSPA18X30   4700            35               18           30         3460                    0.021
  50HGX510MSPA12.5X20  510             50               12.5         20         1530                    0.072
  50HGX620MSPA12.5X20  620             50               12.5         20         1490                    0.076
  50HGX680MSPA12.5X25  680             50               12.5         25         1950                    0.052
  50HGX910MSPA12.5X25  910             50               12.5         25         1890                    0.055
  50HGX910MSPA12.5X30  910             50               12.5         30         2320                    0.042
  50HGX910MSPA16X20    910             50               16           20         1890                    0.049
  50HGX1100MSPA12.5X30 1100            50               12.5         30         2250                    0.044
  50HGX1100MSPA16X20   1100            50               16           20         1860                    0.051
  50HGX1100MSPA18X20   1100            50               18           20         2060                    0.047
  50HGX1300MSPA16X25   1300            50               16           25         2390                    0.036
  50HGX1300MSPA18X20   1300            50               18           20         2040                    0.047
  50HGX1600MSPA16X25   1600            50               16           25         2350                    0.037
  50HGX1600MSPA16X30   1600            50               16           30         2840                    0.029
  50HGX1600MSPA18X25   1600            50               18           25         2600                    0.034
  50HGX2000MSPA16X30   2000            50               16           30         2790                    0.030
  50HGX2000MSPA18X25   2000            50               18           25         2580                    0.034
  50HGX2000MSPA18X30   2000            50               18           30         3080                    0.027
  50HGX2400MSPA18X30   2400            50               18           30         3050                    0.028
  70HGX240MSPA12.5X20  240             70               12.5         20         1340                    0.093
  70HGX360MSPA12.5X20  360             70               12.5         20         1300                    0.099
  70HGX360MSPA12.5X25  360             70               12.5         25         1710                    0.067
  70HGX430MSPA16X20    430             70               16           20         1690                    0.062
  70HGX470MSPA12.5X30  470             70               12.5         30         2040                    0.054
  70HGX510MSPA12.5X25  510             70               12.5         25         1660                    0.072
  70HGX560MSPA18X20    560             70               18           20         1860                    0.057
  70HGX620MSPA12.5X30  620             70               12.5         30         1980                    0.057
  70HGX620MSPA16X20    620             70               16           20         1660                    0.064
  70HGX620MSPA16X25    620             70               16           25         2150                    0.045
  70HGX750MSPA18X20    750             70               18           20         1840                    0.058
  70HGX820MSPA16X30    820             70               16           30         2550                    0.036
  70HGX820MSPA18X25    820             70               18           25         2350                    0.042
  70HGX910MSPA16X25    910             70               16           25         2100                    0.047
  70HGX1000MSPA18X30   1000            70               18           30         2790                    0.033
  70HGX1100MSPA16X30   1100            70               16           30         2500                    0.038
  70HGX1100MSPA18X25   1100            70               18           25         2330                    0.042
  70HGX1300MSPA18X30   1300            70               18           30         2760                    0.034

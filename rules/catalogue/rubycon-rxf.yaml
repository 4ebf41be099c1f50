series: RXF
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01}
  tan_delta_step: 0.02
  source: "Rubycon, RXF series data sheet, undated"
rules:
  - {when: {diameter: 10, length: [16, 20]}, set: {rated_life: 2000 h}}
  - {when: {diameter: 10, length: 25}, set: {rated_life: 3000 h}}
  - {when: {diameter: [12.5, .inf], rated_voltage: [63, 80]}, set: {rated_life: 3000 h}}
  - {when: {diameter: [12.5, .inf], rated_voltage: [25, 50]}, set: {rated_life: 5000 h}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [180, 270]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.73, 10 kHz: 0.92, 100 kHz: 1}}}
  - {when: {capacitance: [330, 680]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.77, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [750, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {capacitance: [2000, 7500]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz]
  25RXF750MEFC10X16    750             25               10           16         1300                    0.078
  25RXF1200MEFC10X20   1200            25               10           20         1540                    0.058
  25RXF1500MEFC10X25   1500            25               10           25         1880                    0.042
  25RXF1800MEFC12.5X20 1800            25               12.5         20         1590                    0.038
  25RXF2700MEFC12.5X25 2700            25               12.5         25         2280                    0.030
  25RXF3000MEFC16X20   3000            25               16           20         1890                    0.029
  25RXF3300MEFC12.5X30 3300            25               12.5         30         2760                    0.025
  25RXF4300MEFC16X25   4300            25               16           25         3030                    0.022
  25RXF4300MEFC18X20   4300            25               18           20         1930                    0.028
  25RXF5100MEFC16X30   5100            25               16           30         3330                    0.018
  25RXF5600MEFC18X25   5600            25               18           25         3200                    0.020
  25RXF7500MEFC18X30   7500            25               18           30         3480                    0.016
  35RXF510MEFC10X16    510             35               10           16         1300                    0.078
  35RXF680MEFC10X20    680             35               10           20         1540                    0.058
  35RXF820MEFC10X25    820             35               10           25         1880                    0.042
  35RXF1100MEFC12.5X20 1100            35               12.5         20         1590                    0.038
  35RXF1500MEFC12.5X25 1500            35               12.5         25         2280                    0.030
  35RXF2000MEFC12.5X30 2000            35               12.5         30         2760                    0.025
  35RXF2000MEFC16X20   2000            35               16           20         1890                    0.029
  35RXF2400MEFC16X25   2400            35               16           25         3030                    0.022
  35RXF2400MEFC18X20   2400            35               18           20         1930                    0.028
  35RXF3300MEFC16X30   3300            35               16           30         3330                    0.018
  35RXF3300MEFC18X25   3300            35               18           25         3200                    0.020
  35RXF4300MEFC18X30   4300            35               18           30         3480                    0.016
  50RXF240MEFC10X16    240             50               10           16         1080                    0.120
  50RXF330MEFC10X20    330             50               10           20         1290                    0.088
  50RXF430MEFC10X25    430             50               10           25         1740                    0.062
  50RXF510MEFC12.5X20  510             50               12.5         20         1410                    0.060
  50RXF750MEFC12.5X25  750             50               12.5         25         2030                    0.044
  50RXF910MEFC16X20    910             50               16           20         1740                    0.042
  50RXF1000MEFC12.5X30 1000            50               12.5         30         2510                    0.036
  50RXF1200MEFC18X20   1200            50               18           20         1830                    0.040
  50RXF1300MEFC16X25   1300            50               16           25         2690                    0.030
  50RXF1600MEFC16X30   1600            50               16           30         3150                    0.025
  50RXF1800MEFC18X25   1800            50               18           25         2900                    0.029
  50RXF2200MEFC18X30   2200            50               18           30         3330                    0.024
  63RXF390MEFC12.5X20  390             63               12.5         20         1310                    0.094
  63RXF510MEFC12.5X25  510             63               12.5         25         1880                    0.069
  63RXF620MEFC16X20    620             63               16           20         1630                    0.062
  63RXF680MEFC12.5X30  680             63               12.5         30         2410                    0.052
  63RXF820MEFC18X20    820             63               18           20         1750                    0.055
  63RXF910MEFC16X25    910             63               16           25         2300                    0.047
  63RXF1100MEFC16X30   1100            63               16           30         2940                    0.037
  63RXF1200MEFC18X25   1200            63               18           25         2440                    0.042
  63RXF1500MEFC18X30   1500            63               18           30         3100                    0.034
  80RXF180MEFC10X20    180             80               10           20         1250                    0.134
  80RXF240MEFC10X25    240             80               10           25         1530                    0.101
  80RXF270MEFC12.5X20  270             80               12.5         20         1310                    0.103
  80RXF330MEFC12.5X25  330             80               12.5         25         1880                    0.075
  80RXF470MEFC12.5X30  470             80               12.5         30         2410                    0.060
  80RXF470MEFC16X20    470             80               16           20         1630                    0.064
  80RXF620MEFC18X20    620             80               18           20         1790                    0.057
  80RXF680MEFC16X25    680             80               16           25         2300                    0.046
  80RXF820MEFC16X30    820             80               16           30         2940                    0.037
  80RXF820MEFC18X25    820             80               18           25         2440                    0.041
  80RXF1000MEFC18X30   1000            80               18           30         3100                    0.034

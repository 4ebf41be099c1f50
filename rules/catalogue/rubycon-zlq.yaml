series: ZLQ
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.03, least: 3}
  tan_delta_step: 0.02
  source: "Rubycon, ZLQ series data sheet, undated"
rules:
  - {when: {diameter: [0, 6.3]}, set: {rated_life: 3000 h}}
  - {when: {diameter: 8}, set: {rated_life: 4000 h}}
  - {when: {diameter: 10}, set: {rated_life: 5000 h}}
  - {when: {diameter: [12.5, .inf]}, set: {rated_life: 6000 h}}
  - {when: {rated_voltage: [6.3, 10]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {capacitance: [56, 270]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.73, 10 kHz: 0.92, 100 kHz: 1}}}
  - {when: {capacitance: [330, 680]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.77, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [820, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 12000]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part                   capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz]
  6.3ZLQ270MEFC5X11      270             6.3              5            11         400                     0.21
  6.3ZLQ680MEFC6.3X11    680             6.3              6.3          11         620                     0.092
  6.3ZLQ1200MEFC8X11.5   1200            6.3              8            11.5       1060                    0.049
  6.3ZLQ1500MEFC8X16     1500            6.3              8            16         1390                    0.038
  6.3ZLQ1800MEFC10X12.5  1800            6.3              10           12.5       1470                    0.035
  6.3ZLQ2200MEFC8X20     2200            6.3              8            20         1660                    0.027
  6.3ZLQ2700MEFC10X16    2700            6.3              10           16         1930                    0.025
  6.3ZLQ3900MEFC10X20    3900            6.3              10           20         2130                    0.018
  6.3ZLQ4700MEFC10X25    4700            6.3              10           25         2500                    0.015
  6.3ZLQ5600MEFC12.5X20  5600            6.3              12.5         20         2690                    0.016
  6.3ZLQ8200MEFC12.5X25  8200            6.3              12.5         25         3140                    0.013
  6.3ZLQ8200MEFC12.5X30  8200            6.3              12.5         30         3680                    0.012
  6.3ZLQ10000MEFC12.5X35 10000           6.3              12.5         35         3800                    0.010
  6.3ZLQ10000MEFC16X20   10000           6.3              16           20         3500                    0.014
  6.3ZLQ12000MEFC16X25   12000           6.3              16           25         3880                    0.011
  10ZLQ220MEFC5X11       220             10               5            11         400                     0.21
  10ZLQ470MEFC6.3X11     470             10               6.3          11         620                     0.092
  10ZLQ820MEFC8X11.5     820             10               8            11.5       1060                    0.049
  10ZLQ1200MEFC8X16      1200            10               8            16         1390                    0.038
  10ZLQ1200MEFC10X12.5   1200            10               10           12.5       1470                    0.035
  10ZLQ1800MEFC8X20      1800            10               8            20         1660                    0.027
  10ZLQ1800MEFC10X16     1800            10               10           16         1930                    0.025
  10ZLQ2700MEFC10X20     2700            10               10           20         2130                    0.018
  10ZLQ3300MEFC10X25     3300            10               10           25         2500                    0.015
  10ZLQ3900MEFC12.5X20   3900            10               12.5         20         2690                    0.016
  10ZLQ5600MEFC12.5X25   5600            10               12.5         25         3140                    0.013
  10ZLQ6800MEFC12.5X30   6800            10               12.5         30         3680                    0.012
  10ZLQ6800MEFC16X20     6800            10               16           20         3500                    0.014
  10ZLQ8200MEFC12.5X35   8200            10               12.5         35         3800                    0.010
  10ZLQ8200MEFC16X25     8200            10               16           25         3880                    0.011
  16ZLQ150MEFC5X11       150             16               5            11         400                     0.21
  16ZLQ330MEFC6.3X11     330             16               6.3          11         620                     0.092
  16ZLQ560MEFC8X11.5     560             16               8            11.5       1060                    0.049
  16ZLQ820MEFC8X16       820             16               8            16         1390                    0.038
  16ZLQ820MEFC10X12.5    820             16               10           12.5       1470                    0.035
  16ZLQ1200MEFC8X20      1200            16               8            20         1660                    0.027
  16ZLQ1200MEFC10X16     1200            16               10           16         1930                    0.025
  16ZLQ1800MEFC10X20     1800            16               10           20         2130                    0.018
  16ZLQ2200MEFC10X25     2200            16               10           25         2500                    0.015
  16ZLQ2700MEFC12.5X20   2700            16               12.5         20         2690                    0.016
  16ZLQ3900MEFC12.5X25   3900            16               12.5         25         3140                    0.013
  16ZLQ3900MEFC12.5X30   3900            16               12.5         30         3680                    0.012
  16ZLQ4700MEFC16X20     4700            16               16           20         3500                    0.014
  16ZLQ5600MEFC12.5X35   5600            16               12.5         35         3800                    0.010
  16ZLQ5600MEFC16X25     5600            16               16           25         3880                    0.011
  25ZLQ82MEFC5X11        82              25               5            11         400                     0.21
  25ZLQ180MEFC6.3X11     180             25               6.3          11         620                     0.092
  25ZLQ330MEFC8X11.5     330             25               8            11.5       1060                    0.049
  25ZLQ470MEFC8X16       470             25               8            16         1390                    0.038
  25ZLQ560MEFC10X12.5    560             25               10           12.5       1470                    0.035
  25ZLQ680MEFC8X20       680             25               8            20         1660                    0.027
  25ZLQ820MEFC10X16      820             25               10           16         1930                    0.025
  25ZLQ1200MEFC10X20     1200            25               10           20         2130                    0.018
  25ZLQ1500MEFC10X25     1500            25               10           25         2500                    0.015
  25ZLQ1800MEFC12.5X20   1800            25               12.5         20         2690                    0.016
  25ZLQ2200MEFC12.5X25   2200            25               12.5         25         3140                    0.013
  25ZLQ2700MEFC12.5X30   2700            25               12.5         30         3680                    0.012
  25ZLQ2700MEFC16X20     2700            25               16           20         3500                    0.014
  25ZLQ3300MEFC12.5X35   3300            25               12.5         35         3800                    0.010
  25ZLQ3900MEFC16X25     3900            25               16           25         3880                    0.011
  35ZLQ56MEFC5X11        56              35               5            11         400                     0.21
  35ZLQ120MEFC6.3X11     120             35               6.3          11         620                     0.092
  35ZLQ220MEFC8X11.5     220             35               8            11.5       1060                    0.049
  35ZLQ270MEFC8X16       270             35               8            16         1390                    0.038
  35ZLQ330MEFC10X12.5    330             35               10           12.5       1470                    0.035
  35ZLQ390MEFC8X20       390             35               8            20         1660                    0.027
  35ZLQ470MEFC10X16      470             35               10           16         1930                    0.025
  35ZLQ680MEFC10X20      680             35               10           20         2130                    0.018
  35ZLQ820MEFC10X25      820             35               10           25         2500                    0.015
  35ZLQ1000MEFC12.5X20   1000            35               12.5         20         2690                    0.016
  35ZLQ1500MEFC12.5X25   1500            35               12.5         25         3140                    0.013
  35ZLQ1500MEFC12.5X30   1500            35               12.5         30         3680                    0.012
  35ZLQ1800MEFC16X20     1800            35               16           20         3500                    0.014
  35ZLQ2200MEFC12.5X35   2200            35               12.5         35         3800                    0.010
  35ZLQ2200MEFC16X25     2200            35               16           25         3880                    0.011

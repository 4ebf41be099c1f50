series: YXJ
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Rubycon, YXJ series data sheet, undated"
rules:
  - {when: {rated_voltage: [6.3, 10], diameter: 5}, set: {rated_life: 4000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: [6.3, 8]}, set: {rated_life: 6000 h}}
  - {when: {rated_voltage: [6.3, 10], diameter: [10, .inf]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: [16, 100], diameter: 5}, set: {rated_life: 5000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [6.3, 8]}, set: {rated_life: 7000 h}}
  - {when: {rated_voltage: [16, 100], diameter: [10, .inf]}, set: {rated_life: 10000 h}}
  - {when: {rated_voltage: 6.3}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {rated_voltage: [6.3, 50], capacitance: 1}, set: {ripple_multipliers: {120 Hz: 0.35, 1 kHz: 0.60, 10 kHz: 0.80, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 50], capacitance: [2.2, 10]}, set: {ripple_multipliers: {120 Hz: 0.42, 1 kHz: 0.60, 10 kHz: 0.80, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 50], capacitance: [22, 47]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 50], capacitance: [100, 330]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 50], capacitance: [470, 1000]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.98, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 50], capacitance: [2200, 15000]}, set: {ripple_multipliers: {120 Hz: 0.80, 1 kHz: 0.95, 10 kHz: 1, 100 kHz: 1}}}
  - {when: {rated_voltage: [63, 100]}, set: {ripple_multipliers: {120 Hz: 0.42, 1 kHz: 0.60, 10 kHz: 0.80, 100 kHz: 1}}}
parts: |
  part                capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz]
  6.3YXJ100M5X11      100             6.3              5            11         150                     0.90
  6.3YXJ220M5X11      220             6.3              5            11         250                     0.40
  6.3YXJ330M6.3X11    330             6.3              6.3          11         340                     0.22
  6.3YXJ470M6.3X11    470             6.3              6.3          11         400                     0.22
  6.3YXJ1000M8X11.5   1000            6.3              8            11.5       640                     0.13
  6.3YXJ2200M10X16    2200            6.3              10           16         1300                    0.062
  6.3YXJ3300M10X20    3300            6.3              10           20         1400                    0.046
  6.3YXJ4700M12.5X25  4700            6.3              12.5         25         2230                    0.032
  6.3YXJ6800M12.5X25  6800            6.3              12.5         25         2230                    0.032
  6.3YXJ10000M16X25   10000           6.3              16           25         2930                    0.021
  6.3YXJ15000M16X35.5 15000           6.3              16           35.5       3610                    0.015
  10YXJ100M5X11       100             10               5            11         150                     0.90
  10YXJ220M5X11       220             10               5            11         250                     0.40
  10YXJ330M6.3X11     330             10               6.3          11         400                     0.22
  10YXJ470M6.3X11     470             10               6.3          11         400                     0.22
  10YXJ1000M10X12.5   1000            10               10           12.5       865                     0.08
  10YXJ2200M10X20     2200            10               10           20         1400                    0.046
  10YXJ3300M12.5X20   3300            10               12.5         20         1900                    0.041
  10YXJ4700M12.5X25   4700            10               12.5         25         2230                    0.032
  10YXJ6800M16X25     6800            10               16           25         2930                    0.021
  10YXJ10000M16X31.5  10000           10               16           31.5       3450                    0.019
  16YXJ47M5X11        47              16               5            11         250                     0.40
  16YXJ100M5X11       100             16               5            11         250                     0.40
  16YXJ220M6.3X11     220             16               6.3          11         400                     0.22
  16YXJ330M6.3X11     330             16               6.3          11         400                     0.22
  16YXJ470M8X11.5     470             16               8            11.5       640                     0.13
  16YXJ1000M10X16     1000            16               10           16         1210                    0.062
  16YXJ2200M12.5X20   2200            16               12.5         20         1900                    0.041
  16YXJ3300M12.5X25   3300            16               12.5         25         2230                    0.032
  16YXJ4700M16X25     4700            16               16           25         2930                    0.021
  16YXJ6800M16X31.5   6800            16               16           31.5       3450                    0.019
  25YXJ33M5X11        33              25               5            11         250                     0.40
  25YXJ47M5X11        47              25               5            11         250                     0.40
  25YXJ100M5X11       100             25               5            11         250                     0.40
  25YXJ220M6.3X11     220             25               6.3          11         400                     0.22
  25YXJ330M8X11.5     330             25               8            11.5       640                     0.13
  25YXJ470M10X12.5    470             25               10           12.5       865                     0.08
  25YXJ1000M10X20     1000            25               10           20         1400                    0.046
  25YXJ2200M12.5X25   2200            25               12.5         25         2230                    0.032
  25YXJ3300M16X25     3300            25               16           25         2930                    0.021
  25YXJ4700M16X31.5   4700            25               16           31.5       3450                    0.019
  35YXJ33M5X11        33              35               5            11         250                     0.40
  35YXJ47M5X11        47              35               5            11         250                     0.40
  35YXJ100M6.3X11     100             35               6.3          11         400                     0.22
  35YXJ220M8X11.5     220             35               8            11.5       640                     0.13
  35YXJ330M10X12.5    330             35               10           12.5       865                     0.08
  35YXJ470M10X16      470             35               10           16         1210                    0.062
  35YXJ1000M12.5X20   1000            35               12.5         20         1900                    0.041
  35YXJ2200M16X25     2200            35               16           25         2930                    0.021
  35YXJ3300M16X31.5   3300            35               16           31.5       3450                    0.019
  50YXJ1M5X11         1               50               5            11         30                      4.0
  50YXJ2R2M5X11       2.2             50               5            11         43                      2.5
  50YXJ3R3M5X11       3.3             50               5            11         53                      2.2
  50YXJ4R7M5X11       4.7             50               5            11         88                      1.9
  50YXJ10M5X11        10              50               5            11         100                     1.5
  50YXJ22M5X11        22              50               5            11         180                     0.7
  50YXJ33M5X11        33              50               5            11         250                     0.7
  50YXJ47M6.3X11      47              50               6.3          11         295                     0.3
  50YXJ100M8X11.5     100             50               8            11.5       555                     0.17
  50YXJ220M10X16      220             50               10           16         1050                    0.084
  50YXJ330M10X20      330             50               10           20         1220                    0.06
  50YXJ470M12.5X20    470             50               12.5         20         1660                    0.045
  50YXJ1000M16X25     1000            50               16           25         2730                    0.032
  50YXJ2200M16X35.5   2200            50               16           35.5       3150                    0.019
  63YXJ10M5X11        10              63               5            11         173                     0.88
  63YXJ22M5X11        22              63               5            11         173                     0.88
  63YXJ33M6.3X11      33              63               6.3          11         278                     0.35
  63YXJ47M6.3X11      47              63               6.3          11         278                     0.35
  63YXJ100M10X12.5    100             63               10           12.5       725                     0.15
  63YXJ220M10X20      220             63               10           20         1200                    0.078
  63YXJ330M12.5X20    330             63               12.5         20         1570                    0.06
  63YXJ470M12.5X25    470             63               12.5         25         1990                    0.043
  63YXJ1000M16X25     1000            63               16           25         2730                    0.032
  100YXJ1M5X11        1               100              5            11         20                      4.5
  100YXJ2R2M5X11      2.2             100              5            11         30                      3.0
  100YXJ3R3M5X11      3.3             100              5            11         40                      2.7
  100YXJ4R7M5X11      4.7             100              5            11         65                      2.5
  100YXJ10M6.3X11     10              100              6.3          11         267                     0.57
  100YXJ22M6.3X11     22              100              6.3          11         267                     0.57
  100YXJ33M8X11.5     33              100              8            11.5       462                     0.36
  100YXJ47M8X16       47              100              8            16         585                     0.25
  100YXJ100M10X20     100             100              10           20         1040                    0.12
  100YXJ220M12.5X25   220             100              12.5         25         1620                    0.06
  100YXJ330M16X25     330             100              16           25         2210                    0.044

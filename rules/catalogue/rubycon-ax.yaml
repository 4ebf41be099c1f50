series: AX
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  source: "Rubycon, AX series data sheet, undated"
rules:
  - {when: {length: [0, 7.5]}, set: {rated_life: 1000 h}}
  - {when: {length: [9, .inf]}, set: {rated_life: 2000 h}}
  - {when: {rated_voltage: [6.3, 35]}, set: {leakage_formula: {cv: 0.01, least: 3}}}
  - {when: {rated_voltage: 400}, set: {leakage_formula: {cv: 0.02, plus: 25}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 8}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 400}, set: {tan_delta: 0.25}}
  - {when: {rated_voltage: [6.3, 35], capacitance: [68, 82]}, set: {ripple_multipliers: {120 Hz: 0.21, 1 kHz: 0.73, 10 kHz: 0.92, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 35], capacitance: [150, 270]}, set: {ripple_multipliers: {120 Hz: 0.36, 1 kHz: 0.73, 10 kHz: 0.92, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 35], capacitance: [330, 750]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.77, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {rated_voltage: [6.3, 35], capacitance: [820, 1200]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {rated_voltage: 400, capacitance: [4.7, 8.2]}, set: {ripple_multipliers: {50 Hz: 0.65, 60 Hz: 0.65, 120 Hz: 1, 500 Hz: 1.20, 1 kHz: 1.30, 10 kHz: 1.50}}}
  - {when: {rated_voltage: 400, capacitance: [10, 24]}, set: {ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.20, 1 kHz: 1.30, 10 kHz: 1.50}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz] rated_ripple[mA@120Hz] discontinued
  6.3AX82MEFC5X7       82              6.3              5            7          510                     0.25                -                      true
  6.3AX220MEFC5X11     220             6.3              5            11         800                     0.14                -                      -
  6.3AX220MEFC6.3X7    220             6.3              6.3          7          720                     0.13                -                      true
  6.3AX470MEFC6.3X11   470             6.3              6.3          11         1140                    0.067               -                      -
  6.3AX470MEFC8X7.5    470             6.3              8            7.5        1080                    0.065               -                      true
  6.3AX680MEFC8X9      680             6.3              8            9          1360                    0.049               -                      -
  6.3AX820MEFC8X10.8   820             6.3              8            10.8       1600                    0.042               -                      -
  6.3AX1000MEFC8X16    1000            6.3              8            16         2010                    0.027               -                      -
  6.3AX1000MEFC10X9    1000            6.3              10           9          1540                    0.036               -                      -
  6.3AX1200MEFC10X12.5 1200            6.3              10           12.5       1970                    0.025               -                      -
  8AX75MEFC5X7         75              8                5            7          510                     0.25                -                      true
  8AX200MEFC5X11       200             8                5            11         800                     0.14                -                      -
  8AX200MEFC6.3X7      200             8                6.3          7          720                     0.13                -                      true
  8AX390MEFC8X7.5      390             8                8            7.5        1080                    0.065               -                      true
  8AX430MEFC6.3X11     430             8                6.3          11         1140                    0.067               -                      -
  8AX620MEFC8X9        620             8                8            9          1360                    0.049               -                      -
  8AX750MEFC8X10.8     750             8                8            10.8       1600                    0.042               -                      -
  8AX910MEFC8X16       910             8                8            16         2010                    0.027               -                      -
  8AX910MEFC10X9       910             8                10           9          1540                    0.036               -                      -
  8AX1100MEFC10X12.5   1100            8                10           12.5       1970                    0.025               -                      -
  10AX68MEFC5X7        68              10               5            7          510                     0.25                -                      true
  10AX180MEFC5X11      180             10               5            11         800                     0.14                -                      -
  10AX180MEFC6.3X7     180             10               6.3          7          720                     0.13                -                      true
  10AX330MEFC8X7.5     330             10               8            7.5        1080                    0.065               -                      true
  10AX390MEFC6.3X11    390             10               6.3          11         1140                    0.067               -                      -
  10AX560MEFC8X9       560             10               8            9          1360                    0.049               -                      -
  10AX680MEFC8X10.8    680             10               8            10.8       1600                    0.042               -                      -
  10AX820MEFC8X16      820             10               8            16         2010                    0.027               -                      -
  10AX820MEFC10X9      820             10               10           9          1540                    0.036               -                      -
  10AX1000MEFC10X12.5  1000            10               10           12.5       1970                    0.025               -                      -
  16AX390MEFC8X9       390             16               8            9          1360                    0.049               -                      -
  16AX470MEFC8X10.8    470             16               8            10.8       1600                    0.042               -                      -
  16AX560MEFC8X16      560             16               8            16         2010                    0.027               -                      -
  16AX560MEFC10X9      560             16               10           9          1540                    0.036               -                      -
  16AX680MEFC10X12.5   680             16               10           12.5       1970                    0.025               -                      -
  16AX1000MEFC10X16    1000            16               10           16         2480                    0.019               -                      -
  25AX220MEFC8X9       220             25               8            9          1360                    0.049               -                      -
  25AX270MEFC8X10.8    270             25               8            10.8       1600                    0.042               -                      -
  25AX390MEFC8X16      390             25               8            16         2010                    0.027               -                      -
  25AX390MEFC10X9      390             25               10           9          1540                    0.036               -                      -
  25AX470MEFC10X12.5   470             25               10           12.5       1970                    0.025               -                      -
  25AX680MEFC10X16     680             25               10           16         2480                    0.019               -                      -
  35AX150MEFC8X9       150             35               8            9          1360                    0.049               -                      -
  35AX180MEFC8X10.8    180             35               8            10.8       1600                    0.042               -                      -
  35AX220MEFC8X16      220             35               8            16         2010                    0.027               -                      -
  35AX220MEFC10X9      220             35               10           9          1540                    0.036               -                      -
  35AX270MEFC10X12.5   270             35               10           12.5       1970                    0.025               -                      -
  35AX390MEFC10X16     390             35               10           16         2480                    0.019               -                      -
  400AX4R7MEFC8X9      4.7             400              8            9          -                       -                   50                     -
  400AX6R8MEFC8X10.8   6.8             400              8            10.8       -                       -                   70                     -
  400AX7R5MEFC8X10.8   7.5             400              8            10.8       -                       -                   75                     -
  400AX8R2MEFC8X16     8.2             400              8            16         -                       -                   85                     -
  400AX8R2MEFC10X9     8.2             400              10           9          -                       -                   85                     -
  400AX10MEFC8X16      10              400              8            16         -                       -                   90                     -
  400AX10MEFC10X12.5   10              400              10           12.5       -                       -                   100                    -
  400AX12MEFC8X20      12              400              8            20         -                       -                   120                    -
  400AX12MEFC10X12.5   12              400              10           12.5       -                       -                   110                    -
  400AX15MEFC8X20      15              400              8            20         -                       -                   130                    -
  400AX15MEFC10X16     15              400              10           16         -                       -                   150                    -
  400AX18MEFC10X16     18              400              10           16         -                       -                   150                    -
  400AX22MEFC12.5X16   22              400              12.5         16         -                       -                   180                    -
  400AX24MEFC12.5X16   24              400              12.5         16         -                       -                   190                    -

series: FK
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  source: "Panasonic, FK series (surface mount, high-temperature reflow) data sheet, 06-Dec-19"
rules:
  - {when: {capacitance: [4.7, 470]}, set: {ripple_multipliers: {120 Hz: 0.65, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1500]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz] tan_delta
  EEEFK0J220AR 22              6.3              4            5.8        90                      1.35                0.26
  EEEFKJ470UAR 47              6.3              4            5.8        90                      1.35                0.26
  EEEFK0J470AR 47              6.3              5            5.8        160                     0.70                0.26
  EEEFKJ101UAR 100             6.3              5            5.8        160                     0.70                0.26
  EEEFK0J101AP 100             6.3              6.3          5.8        240                     0.36                0.26
  EEEFK0J101AV 100             6.3              6.3          6.1        240                     0.36                0.26
  EEEFK0J221AP 220             6.3              6.3          5.8        240                     0.36                0.26
  EEEFK0J221AV 220             6.3              6.3          6.1        240                     0.36                0.26
  EEEFKJ331XAP 330             6.3              6.3          7.7        280                     0.34                0.26
  EEEFKJ331XAV 330             6.3              6.3          8          280                     0.34                0.26
  EEEFK0J331AP 330             6.3              8            6.2        300                     0.26                0.26
  EEEFK0J331AV 330             6.3              8            6.5        300                     0.26                0.26
  EEEFK0J471AP 470             6.3              8            10.2       600                     0.16                0.26
  EEEFK0J471AV 470             6.3              8            10.5       600                     0.16                0.26
  EEEFK0J102AP 1000            6.3              8            10.2       600                     0.16                0.26
  EEEFK0J102AV 1000            6.3              8            10.5       600                     0.16                0.26
  EEEFK0J152AP 1500            6.3              10           10.2       850                     0.08                0.26
  EEEFK0J152AV 1500            6.3              10           10.5       850                     0.08                0.26
  EEEFK1A220AR 22              10               4            5.8        90                      1.35                0.19
  EEEFKA330UAR 33              10               4            5.8        90                      1.35                0.19
  EEEFK1A330AR 33              10               5            5.8        160                     0.70                0.19
  EEEFK1A151AP 150             10               6.3          5.8        240                     0.36                0.19
  EEEFK1A151AV 150             10               6.3          6.1        240                     0.36                0.19
  EEEFKA221XAP 220             10               6.3          7.7        280                     0.34                0.19
  EEEFKA221XAV 220             10               6.3          8          280                     0.34                0.19
  EEEFK1A221AP 220             10               8            6.2        300                     0.26                0.19
  EEEFK1A221AV 220             10               8            6.5        300                     0.26                0.19
  EEEFK1A331AP 330             10               8            10.2       600                     0.16                0.19
  EEEFK1A331AV 330             10               8            10.5       600                     0.16                0.19
  EEEFK1A471AP 470             10               8            10.2       600                     0.16                0.19
  EEEFK1A471AV 470             10               8            10.5       600                     0.16                0.19
  EEEFK1A681AP 680             10               8            10.2       600                     0.16                0.19
  EEEFK1A681AV 680             10               8            10.5       600                     0.16                0.19
  EEEFK1A102AP 1000            10               10           10.2       850                     0.08                0.19
  EEEFK1A102AV 1000            10               10           10.5       850                     0.08                0.19
  EEEFK1C100AR 10              16               4            5.8        90                      1.35                0.16
  EEEFKC220UAR 22              16               4            5.8        90                      1.35                0.16
  EEEFK1C220AR 22              16               5            5.8        160                     0.70                0.16
  EEEFKC470UAR 47              16               5            5.8        160                     0.70                0.16
  EEEFK1C470AP 47              16               6.3          5.8        240                     0.36                0.16
  EEEFK1C470AV 47              16               6.3          6.1        240                     0.36                0.16
  EEEFK1C680AP 68              16               6.3          5.8        240                     0.36                0.16
  EEEFK1C680AV 68              16               6.3          6.1        240                     0.36                0.16
  EEEFK1C101AP 100             16               6.3          5.8        240                     0.36                0.16
  EEEFK1C101AV 100             16               6.3          6.1        240                     0.36                0.16
  EEEFKC151XAP 150             16               6.3          7.7        280                     0.34                0.16
  EEEFKC151XAV 150             16               6.3          8          280                     0.34                0.16
  EEEFKC221XAP 220             16               6.3          7.7        280                     0.34                0.16
  EEEFKC221XAV 220             16               6.3          8          280                     0.34                0.16
  EEEFK1C221AP 220             16               8            6.2        300                     0.26                0.16
  EEEFK1C221AV 220             16               8            6.5        300                     0.26                0.16
  EEEFK1C331AP 330             16               8            10.2       600                     0.16                0.16
  EEEFK1C331AV 330             16               8            10.5       600                     0.16                0.16
  EEEFK1C471AP 470             16               8            10.2       600                     0.16                0.16
  EEEFK1C471AV 470             16               8            10.5       600                     0.16                0.16
  EEEFK1C681AP 680             16               10           10.2       850                     0.08                0.16
  EEEFK1C681AV 680             16               10           10.5       850                     0.08                0.16
  EEEFK1E100AR 10              25               4            5.8        90                      1.35                0.14
  EEEFK1E220AR 22              25               5            5.8        160                     0.70                0.14
  EEEFKE330UAR 33              25               5            5.8        160                     0.70                0.14
  EEEFK1E330AP 33              25               6.3          5.8        240                     0.36                0.14
  EEEFK1E330AV 33              25               6.3          6.1        240                     0.36                0.14
  EEEFK1E470AP 47              25               6.3          5.8        240                     0.36                0.14
  EEEFK1E470AV 47              25               6.3          6.1        240                     0.36                0.14
  EEEFK1E680AP 68              25               6.3          5.8        240                     0.36                0.14
  EEEFK1E680AV 68              25               6.3          6.1        240                     0.36                0.14
  EEEFKE101XAP 100             25               6.3          7.7        280                     0.34                0.14
  EEEFKE101XAV 100             25               6.3          8          280                     0.34                0.14
  EEEFK1E101AP 100             25               8            6.2        300                     0.26                0.14
  EEEFK1E101AV 100             25               8            6.5        300                     0.26                0.14
  EEEFK1E151AP 150             25               8            10.2       600                     0.16                0.14
  EEEFK1E151AV 150             25               8            10.5       600                     0.16                0.14
  EEEFK1E221AP 220             25               8            10.2       600                     0.16                0.14
  EEEFK1E221AV 220             25               8            10.5       600                     0.16                0.14
  EEEFK1E331AP 330             25               8            10.2       600                     0.16                0.14
  EEEFK1E331AV 330             25               8            10.5       600                     0.16                0.14
  EEEFK1E471AP 470             25               10           10.2       850                     0.08                0.14
  EEEFK1E471AV 470             25               10           10.5       850                     0.08                0.14
  EEEFK1V4R7AR 4.7             35               4            5.8        90                      1.35                0.12
  EEEFKV100UAR 10              35               4            5.8        90                      1.35                0.12
  EEEFK1V100AR 10              35               5            5.8        160                     0.70                0.12
  EEEFK1V220AR 22              35               5            5.8        160                     0.70                0.12
  EEEFK1V330AP 33              35               6.3          5.8        240                     0.36                0.12
  EEEFK1V330AV 33              35               6.3          6.1        240                     0.36                0.12
  EEEFK1V470AP 47              35               6.3          5.8        240                     0.36                0.12
  EEEFK1V470AV 47              35               6.3          6.1        240                     0.36                0.12
  EEEFKV680XAP 68              35               6.3          7.7        280                     0.34                0.12
  EEEFKV680XAV 68              35               6.3          8          280                     0.34                0.12
  EEEFKV101XAP 100             35               6.3          7.7        280                     0.34                0.12
  EEEFKV101XAV 100             35               6.3          8          280                     0.34                0.12
  EEEFK1V101AP 100             35               8            10.2       600                     0.16                0.12
  EEEFK1V101AV 100             35               8            10.5       600                     0.16                0.12
  EEEFK1V151AP 150             35               8            10.2       600                     0.16                0.12
  EEEFK1V151AV 150             35               8            10.5       600                     0.16                0.12
  EEEFK1V221AP 220             35               8            10.2       600                     0.16                0.12
  EEEFK1V221AV 220             35               8            10.5       600                     0.16                0.12
  EEEFK1V331AP 330             35               10           10.2       850                     0.08                0.12
  EEEFK1V331AV 330             35               10           10.5       850                     0.08                0.12

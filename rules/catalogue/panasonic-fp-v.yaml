series: FP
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
  source: "Panasonic, FP series (surface mount) data sheet, 06-Dec-19"
rules:
  - {when: {capacitance: [10, 470]}, set: {ripple_multipliers: {120 Hz: 0.65, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [560, 1800]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz] tan_delta
  EEEFP0J220AR 22              6.3              4            5.8        160                     0.85          0.26
  EEEFPJ470UAR 47              6.3              4            5.8        160                     0.85          0.26
  EEEFP0J470AR 47              6.3              5            5.8        240                     0.36          0.26
  EEEFPJ101UAR 100             6.3              5            5.8        240                     0.36          0.26
  EEEFP0J101AP 100             6.3              6.3          5.8        300                     0.26          0.26
  EEEFP0J101AV 100             6.3              6.3          6.1        300                     0.26          0.26
  EEEFP0J221AP 220             6.3              6.3          5.8        300                     0.26          0.26
  EEEFP0J221AV 220             6.3              6.3          6.1        300                     0.26          0.26
  EEEFPJ331XAP 330             6.3              6.3          7.7        600                     0.16          0.26
  EEEFPJ331XAV 330             6.3              6.3          8          600                     0.16          0.26
  EEEFP0J331AP 330             6.3              8            6.2        500                     0.18          0.26
  EEEFP0J331AV 330             6.3              8            6.5        500                     0.18          0.26
  EEEFP0J471AP 470             6.3              8            10.2       850                     0.08          0.26
  EEEFP0J471AV 470             6.3              8            10.5       850                     0.08          0.26
  EEEFP0J102AP 1000            6.3              8            10.2       850                     0.08          0.26
  EEEFP0J102AV 1000            6.3              8            10.5       850                     0.08          0.26
  EEEFP0J152AP 1500            6.3              10           10.2       1190                    0.06          0.26
  EEEFP0J152AV 1500            6.3              10           10.5       1190                    0.06          0.26
  EEEFPJ182UAP 1800            6.3              10           10.2       850                     0.08          0.26
  EEEFPJ182UAV 1800            6.3              10           10.5       850                     0.08          0.26
  EEEFP1A220AR 22              10               4            5.8        160                     0.85          0.19
  EEEFPA330UAR 33              10               4            5.8        160                     0.85          0.19
  EEEFP1A330AR 33              10               5            5.8        240                     0.36          0.19
  EEEFP1A151AP 150             10               6.3          5.8        300                     0.26          0.19
  EEEFP1A151AV 150             10               6.3          6.1        300                     0.26          0.19
  EEEFPA221XAP 220             10               6.3          7.7        600                     0.16          0.19
  EEEFPA221XAV 220             10               6.3          8          600                     0.16          0.19
  EEEFP1A221AP 220             10               8            6.2        500                     0.18          0.19
  EEEFP1A221AV 220             10               8            6.5        500                     0.18          0.19
  EEEFP1A331AP 330             10               8            10.2       850                     0.08          0.19
  EEEFP1A331AV 330             10               8            10.5       850                     0.08          0.19
  EEEFP1A471AP 470             10               8            10.2       850                     0.08          0.19
  EEEFP1A471AV 470             10               8            10.5       850                     0.08          0.19
  EEEFP1A681AP 680             10               8            10.2       850                     0.08          0.19
  EEEFP1A681AV 680             10               8            10.5       850                     0.08          0.19
  EEEFP1A102AP 1000            10               10           10.2       1190                    0.06          0.19
  EEEFP1A102AV 1000            10               10           10.5       1190                    0.06          0.19
  EEEFPA122UAP 1200            10               10           10.2       850                     0.08          0.19
  EEEFPA122UAV 1200            10               10           10.5       850                     0.08          0.19
  EEEFP1C100AR 10              16               4            5.8        160                     0.85          0.16
  EEEFPC220UAR 22              16               4            5.8        160                     0.85          0.16
  EEEFP1C220AR 22              16               5            5.8        240                     0.36          0.16
  EEEFPC470UAR 47              16               5            5.8        240                     0.36          0.16
  EEEFP1C470AP 47              16               6.3          5.8        300                     0.26          0.16
  EEEFP1C470AV 47              16               6.3          6.1        300                     0.26          0.16
  EEEFP1C680AP 68              16               6.3          5.8        300                     0.26          0.16
  EEEFP1C680AV 68              16               6.3          6.1        300                     0.26          0.16
  EEEFP1C101AP 100             16               6.3          5.8        300                     0.26          0.16
  EEEFP1C101AV 100             16               6.3          6.1        300                     0.26          0.16
  EEEFPC101XAP 100             16               6.3          7.7        600                     0.16          0.16
  EEEFPC101XAV 100             16               6.3          8          600                     0.16          0.16
  EEEFPC151XAP 150             16               6.3          7.7        600                     0.16          0.16
  EEEFPC151XAV 150             16               6.3          8          600                     0.16          0.16
  EEEFPC221XAP 220             16               6.3          7.7        600                     0.16          0.16
  EEEFPC221XAV 220             16               6.3          8          600                     0.16          0.16
  EEEFP1C221AP 220             16               8            6.2        500                     0.18          0.16
  EEEFP1C221AV 220             16               8            6.5        500                     0.18          0.16
  EEEFP1C331AP 330             16               8            10.2       850                     0.08          0.16
  EEEFP1C331AV 330             16               8            10.5       850                     0.08          0.16
  EEEFP1C471AP 470             16               8            10.2       850                     0.08          0.16
  EEEFP1C471AV 470             16               8            10.5       850                     0.08          0.16
  EEEFP1C681AP 680             16               10           10.2       1190                    0.06          0.16
  EEEFP1C681AV 680             16               10           10.5       1190                    0.06          0.16
  EEEFPC821UAP 820             16               10           10.2       850                     0.08          0.16
  EEEFPC821UAV 820             16               10           10.5       850                     0.08          0.16
  EEEFP1E100AR 10              25               4            5.8        160                     0.85          0.14
  EEEFP1E220AR 22              25               5            5.8        240                     0.36          0.14
  EEEFPE330UAR 33              25               5            5.8        240                     0.36          0.14
  EEEFP1E330AP 33              25               6.3          5.8        300                     0.26          0.14
  EEEFP1E330AV 33              25               6.3          6.1        300                     0.26          0.14
  EEEFP1E470AP 47              25               6.3          5.8        300                     0.26          0.14
  EEEFP1E470AV 47              25               6.3          6.1        300                     0.26          0.14
  EEEFP1E680AP 68              25               6.3          5.8        300                     0.26          0.14
  EEEFP1E680AV 68              25               6.3          6.1        300                     0.26          0.14
  EEEFPE101XAP 100             25               6.3          7.7        600                     0.16          0.14
  EEEFPE101XAV 100             25               6.3          8          600                     0.16          0.14
  EEEFP1E101AP 100             25               8            6.2        500                     0.18          0.14
  EEEFP1E101AV 100             25               8            6.5        500                     0.18          0.14
  EEEFP1E151AP 150             25               8            10.2       850                     0.08          0.14
  EEEFP1E151AV 150             25               8            10.5       850                     0.08          0.14
  EEEFP1E221AP 220             25               8            10.2       850                     0.08          0.14
  EEEFP1E221AV 220             25               8            10.5       850                     0.08          0.14
  EEEFP1E331AP 330             25               8            10.2       850                     0.08          0.14
  EEEFP1E331AV 330             25               8            10.5       850                     0.08          0.14
  EEEFP1E471AP 470             25               10           10.2       1190                    0.06          0.14
  EEEFP1E471AV 470             25               10           10.5       1190                    0.06          0.14
  EEEFPE561UAP 560             25               10           10.2       850                     0.08          0.14
  EEEFPE561UAV 560             25               10           10.5       850                     0.08          0.14
  EEEFPV100UAR 10              35               4            5.8        160                     0.85          0.12
  EEEFP1V220AR 22              35               5            5.8        240                     0.36          0.12
  EEEFP1V330AP 33              35               6.3          5.8        300                     0.26          0.12
  EEEFP1V330AV 33              35               6.3          6.1        300                     0.26          0.12
  EEEFP1V470AP 47              35               6.3          5.8        300                     0.26          0.12
  EEEFP1V470AV 47              35               6.3          6.1        300                     0.26          0.12
  EEEFPV680XAP 68              35               6.3          7.7        600                     0.16          0.12
  EEEFPV680XAV 68              35               6.3          8          600                     0.16          0.12
  EEEFPV101XAP 100             35               6.3          7.7        600                     0.16          0.12
  EEEFPV101XAV 100             35               6.3          8          600                     0.16          0.12
  EEEFP1V101AP 100             35               8            10.2       850                     0.08          0.12
  EEEFP1V101AV 100             35               8            10.5       850                     0.08          0.12
  EEEFP1V151AP 150             35               8            10.2       850                     0.08          0.12
  EEEFP1V151AV 150             35               8            10.5       850                     0.08          0.12
  EEEFP1V221AP 220             35               8            10.2       850                     0.08          0.12
  EEEFP1V221AV 220             35               8            10.5       850                     0.08          0.12
  EEEFP1V331AP 330             35               10           10.2       1190                    0.06          0.12
  EEEFP1V331AV 330             35               10           10.5       1190                    0.06          0.12
  EEEFPV391UAP 390             35               10           10.2       850                     0.08          0.12
  EEEFPV391UAV 390             35               10           10.5       850                     0.08          0.12
  EEEFP1H101AP 100             50               8            10.2       670                     0.18          0.10
  EEEFP1H101AV 100             50               8            10.5       670                     0.18          0.10
  EEEFP1H221AP 220             50               10           10.2       900                     0.12          0.10
  EEEFP1H221AV 220             50               10           10.5       900                     0.12          0.10

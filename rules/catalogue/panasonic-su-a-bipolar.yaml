series: SU bipolar
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 1.5, leakage: 1}
  bipolar: true
  leakage_formula: {cv: 0.03, plus: 3}
  ripple_multipliers: {50 Hz: 0.70, 60 Hz: 0.70, 120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.70}
  source: "Panasonic, SU-A (Bi-polar) series data sheet, 28-Feb-20"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta
  ECEA0JN331U 330             6.3              8            11.5       250                    0.30
  ECEA0JN471X 470             6.3              10           12.5       310                    0.30
  ECEA0JN102U 1000            6.3              10           20         430                    0.30
  ECEA0JN222U 2200            6.3              12.5         25         660                    0.32
  ECEA0JN332U 3300            6.3              16           25         760                    0.34
  ECEA0JN472U 4700            6.3              16           31.5       1170                   0.36
  ECEA0JN682U 6800            6.3              18           35.5       1450                   0.40
  ECEA1AN470U 47              10               5            11         90                     0.25
  ECEA1AN101X 100             10               6.3          11.2       130                    0.25
  ECEA1AN221U 220             10               8            11.5       200                    0.25
  ECEA1AN331U 330             10               10           16         280                    0.25
  ECEA1AN471U 470             10               10           16         340                    0.25
  ECEA1AN102X 1000            10               12.5         20         470                    0.25
  ECEA1AN222U 2200            10               16           25         690                    0.27
  ECEA1AN332U 3300            10               16           31.5       1090                   0.29
  ECEA1AN472U 4700            10               18           35.5       1200                   0.31
  ECEA1CN100U 10              16               5            11         40                     0.20
  ECEA1CN220U 22              16               5            11         60                     0.20
  ECEA1CN330U 33              16               5            11         80                     0.20
  ECEA1CN470U 47              16               6.3          11.2       100                    0.20
  ECEA1CN221X 220             16               10           12.5       260                    0.20
  ECEA1CN331U 330             16               10           16         330                    0.20
  ECEA1CN471U 470             16               10           20         380                    0.20
  ECEA1CN102U 1000            16               12.5         25         560                    0.20
  ECEA1CN222U 2200            16               16           31.5       750                    0.22
  ECEA1CN332U 3300            16               18           35.5       900                    0.24
  ECEA1EN100U 10              25               5            11         45                     0.15
  ECEA1EN220X 22              25               5            11         60                     0.15
  ECEA1EN330U 33              25               6.3          11.2       90                     0.15
  ECEA1EN470U 47              25               6.3          11.2       110                    0.15
  ECEA1EN101U 100             25               8            11.5       180                    0.15
  ECEA1EN221U 220             25               10           16         320                    0.15
  ECEA1EN331U 330             25               12.5         20         350                    0.15
  ECEA1EN471U 470             25               12.5         20         430                    0.15
  ECEA1EN102U 1000            25               16           25         680                    0.15
  ECEA1EN222U 2200            25               18           35.5       900                    0.17
  ECEA1VN100U 10              35               5            11         43                     0.15
  ECEA1VN220U 22              35               6.3          11.2       80                     0.15
  ECEA1VN330U 33              35               8            11.5       100                    0.15
  ECEA1VN470U 47              35               8            11.5       120                    0.15
  ECEA1VN101U 100             35               10           16         230                    0.15
  ECEA1VN221U 220             35               12.5         20         360                    0.15
  ECEA1VN331U 330             35               12.5         20         450                    0.15
  ECEA1VN471U 470             35               12.5         25         590                    0.15
  ECEA1HN2R2U 2.2             50               5            11         18                     0.15
  ECEA1HN3R3U 3.3             50               5            11         25                     0.15
  ECEA1HN4R7U 4.7             50               5            11         30                     0.15
  ECEA1HN100U 10              50               6.3          11.2       50                     0.15
  ECEA1HN220U 22              50               8            11.5       90                     0.15
  ECEA1HN330U 33              50               8            11.5       110                    0.15
  ECEA1HN470U 47              50               10           12.5       140                    0.15
  ECEA1HN101U 100             50               10           20         250                    0.15
  ECEA1HN221U 220             50               12.5         25         360                    0.15
  ECEA1HN331U 330             50               16           25         450                    0.15
  ECEA1HN471U 470             50               16           31.5       590                    0.15

series: GA
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  ripple_multipliers: {60 Hz: 0.85, 120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.55}
  source: "Panasonic, GA-A series data sheet, 28-Feb-20"
parts: |
  part       capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta rated_life[h]
  EEAGA1A220 22              10               4            7          30                     0.22      1000
  EEAGA1A330 33              10               5            7          50                     0.22      1000
  EEAGA1A470 47              10               6.3          7          65                     0.22      1000
  EEAGA1A680 68              10               6.3          7          75                     0.22      1000
  EEAGA1A101 100             10               6.3          7          110                    0.22      1000
  EEAGA1A221 220             10               8            7          160                    0.22      1000
  EEAGA1C100 10              16               4            7          30                     0.18      1000
  EEAGA1C150 15              16               4            7          33                     0.18      1000
  EEAGA1C220 22              16               5            7          50                     0.18      1000
  EEAGA1C330 33              16               6.3          7          65                     0.18      1000
  EEAGA1C470 47              16               6.3          7          77                     0.18      1000
  EEAGA1C101 100             16               8            7          120                    0.18      1000
  EEAGA1E100 10              25               4            7          33                     0.16      1000
  EEAGA1E150 15              25               5            7          45                     0.16      1000
  EEAGA1E220 22              25               5            7          50                     0.16      1000
  EEAGA1E330 33              25               6.3          7          75                     0.16      1000
  EEAGA1E680 68              25               8            7          100                    0.16      1000
  EEAGA1V6R8 6.8             35               4            7          33                     0.13      1000
  EEAGA1V100 10              35               5            7          35                     0.13      1000
  EEAGA1V150 15              35               6.3          7          50                     0.13      1000
  EEAGA1V220 22              35               6.3          7          70                     0.13      1000
  EEAGA1V470 47              35               8            7          96                     0.13      1000
  EEAGA1H1R5 1.5             50               4            7          16                     0.10      1000
  EEAGA1H2R2 2.2             50               4            7          18                     0.10      1000
  EEAGA1H3R3 3.3             50               4            7          22                     0.10      1000
  EEAGA1H4R7 4.7             50               4            7          26                     0.10      1000
  EEAGA1H6R8 6.8             50               5            7          35                     0.10      1000
  EEAGA1H100 10              50               6.3          7          39                     0.10      1000
  EEAGA1H150 15              50               6.3          7          55                     0.10      1000
  EEAGA1H220 22              50               8            7          70                     0.10      1000
  EEAGA1H330 33              50               8            7          91                     0.10      1000

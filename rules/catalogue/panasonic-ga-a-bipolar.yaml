series: GA bipolar
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  bipolar: true
  leakage_formula: {cv: 0.03, least: 3}
  ripple_multipliers: {50 Hz: 0.70, 60 Hz: 0.70, 120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.70}
  source: "Panasonic, GA-A (Bi-polar) series data sheet, 28-Feb-20"
rules:
  - {when: {diameter: [5, 8]}, set: {rated_life: 1000 h}}
  - {when: {diameter: 10}, set: {rated_life: 2000 h}}
parts: |
  part       capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta
  ECA0JEN101 100             6.3              6.3          11.2       130                    0.30
  ECA0JEN331 330             6.3              8            11.5       250                    0.30
  ECA1AEN470 47              10               5            11         90                     0.24
  ECA1CEN100 10              16               5            11         40                     0.20
  ECA1CEN220 22              16               5            11         60                     0.20
  ECA1CEN330 33              16               5            11         80                     0.20
  ECA1CEN470 47              16               6.3          11.2       100                    0.20
  ECA1EEN100 10              25               5            11         45                     0.15
  ECA1EEN220 22              25               6.3          11.2       60                     0.15
  ECA1EEN330 33              25               6.3          11.2       90                     0.15
  ECA1EEN470 47              25               6.3          11.2       110                    0.15
  ECA1EEN101 100             25               8            11.5       180                    0.15
  ECA1VEN330 33              35               8            11.5       100                    0.15
  ECA1VEN101 100             35               10           16         230                    0.15
  ECA1HEN2R2 2.2             50               5            11         18                     0.15
  ECA1HEN3R3 3.3             50               5            11         25                     0.15
  ECA1HEN4R7 4.7             50               5            11         30                     0.15
  ECA1HEN100 10              50               6.3          11.2       50                     0.15
  ECA1HEN220 22              50               8            11.5       90                     0.15
  ECA1HEN330 33              50               8            11.5       110                    0.15
  ECA1HEN470 47              50               10           12.5       140                    0.15
  ECA1HEN101 100             50               10           20         250                    0.15

series: KA bipolar
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 1000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  bipolar: true
  leakage_formula: {cv: 0.05, least: 10}
  ripple_multipliers: {50 Hz: 0.70, 60 Hz: 0.70, 120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.70}
  source: "Panasonic, KA-A (Bi-polar) series data sheet, 28-Feb-20"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta
  ECEA0GKN101 100             4                6.3          7          61                     0.35
  ECEA0JKN220 22              6.3              5            7          29                     0.24
  ECEA0JKN330 33              6.3              5            7          38                     0.24
  ECEA0JKN470 47              6.3              6.3          7          46                     0.24
  ECEA1AKN100 10              10               4            7          25                     0.20
  ECEA1AKN220 22              10               5            7          35                     0.20
  ECEA1AKN330 33              10               6.3          7          43                     0.20
  ECEA1AKN470 47              10               6.3          7          65                     0.20
  ECEA1CKN4R7 4.7             16               4            7          20                     0.16
  ECEA1CKN100 10              16               5            7          25                     0.16
  ECEA1CKN220 22              16               6.3          7          39                     0.16
  ECEA1CKN330 33              16               6.3          7          60                     0.16
  ECEA1EKN3R3 3.3             25               4            7          16                     0.16
  ECEA1EKN4R7 4.7             25               5            7          21                     0.16
  ECEA1EKN100 10              25               6.3          7          28                     0.16
  ECEA1EKN220 22              25               6.3          7          55                     0.16
  ECEA1VKN2R2 2.2             35               4            7          12                     0.14
  ECEA1VKN3R3 3.3             35               5            7          16                     0.14
  ECEA1VKN4R7 4.7             35               5            7          22                     0.14
  ECEA1VKN100 10              35               6.3          7          30                     0.14
  ECEA1HKN2R2 2.2             50               5            7          16                     0.12
  ECEA1HKN3R3 3.3             50               5            7          16                     0.12
  ECEA1HKN4R7 4.7             50               6.3          7          23                     0.12

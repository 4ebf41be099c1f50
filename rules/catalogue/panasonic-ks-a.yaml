series: KS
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
  leakage_formula: {cv: 0.01, least: 3}
  ripple_multipliers: {50 Hz: 0.70, 60 Hz: 0.70, 120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.70}
  source: "Panasonic, KS-A series data sheet, 28-Feb-20"
rules:
  - {when: {rated_voltage: 4}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta
  ECEA0GKS330 33              4                4            5          26                     0.35
  ECEA0GKS470 47              4                4            5          34                     0.35
  ECEA0GKS101 100             4                5            5          61                     0.35
  ECEA0GKS221 220             4                6.3          5          82                     0.35
  ECEA0JKS220 22              6.3              4            5          29                     0.24
  ECEA0JKS330 33              6.3              5            5          38                     0.24
  ECEA0JKS470 47              6.3              5            5          46                     0.24
  ECEA0JKS101 100             6.3              6.3          5          71                     0.24
  ECEA0JKS331 330             6.3              8            5          130                    0.24
  ECEA1AKS220 22              10               5            5          35                     0.20
  ECEA1AKS330 33              10               5            5          43                     0.20
  ECEA1AKS470 47              10               6.3          5          65                     0.20
  ECEA1AKS101 100             10               6.3          5          80                     0.20
  ECEA1AKS221 220             10               8            5          120                    0.20
  ECEA1CKS100 10              16               4            5          28                     0.16
  ECEA1CKS220 22              16               5            5          39                     0.16
  ECEA1CKS330 33              16               6.3          5          60                     0.16
  ECEA1CKS470 47              16               6.3          5          70                     0.16
  ECEA1CKS101 100             16               8            5          91                     0.16
  ECEA1EKS4R7 4.7             25               4            5          22                     0.14
  ECEA1EKS100 10              25               5            5          28                     0.14
  ECEA1EKS220 22              25               6.3          5          55                     0.14
  ECEA1EKS330 33              25               6.3          5          65                     0.14
  ECEA1EKS101 100             25               8            5          85                     0.14
  ECEA1VKS3R3 3.3             35               4            5          16                     0.12
  ECEA1VKS4R7 4.7             35               4            5          22                     0.12
  ECEA1VKS100 10              35               5            5          30                     0.12
  ECEA1VKS220 22              35               6.3          5          60                     0.12
  ECEA1VKS330 33              35               8            5          65                     0.12
  ECEA1VKS470 47              35               8            5          85                     0.12
  ECEA1HKS2R2 2.2             50               4            5          16                     0.10
  ECEA1HKS3R3 3.3             50               4            5          16                     0.10
  ECEA1HKS4R7 4.7             50               5            5          23                     0.10
  ECEA1HKS100 10              50               6.3          5          35                     0.10
  ECEA1HKS220 22              50               8            5          60                     0.10

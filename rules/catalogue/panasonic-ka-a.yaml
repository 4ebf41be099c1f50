series: KA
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
  source: "Panasonic, KA-A series data sheet, 28-Feb-20"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta
  ECEA0GKA470 47              4                4            7          34                     0.35
  ECEA0GKA101 100             4                5            7          61                     0.35
  ECEA0GKA221 220             4                6.3          7          82                     0.35
  ECEA0GKA331 330             4                8            7          110                    0.35
  ECEA0GKA471 470             4                8            7          140                    0.35
  ECEA0JKA470 47              6.3              4            7          46                     0.24
  ECEA0JKA101 100             6.3              5            7          71                     0.24
  ECEA0JKA221 220             6.3              6.3          7          103                    0.24
  ECEA0JKA331 330             6.3              8            7          130                    0.24
  ECEA1AKA330 33              10               4            7          43                     0.20
  ECEA1AKA101 100             10               6.3          7          80                     0.20
  ECEA1AKA221 220             10               8            7          120                    0.20
  ECEA1CKA100 10              16               4            7          28                     0.16
  ECEA1CKA220 22              16               4            7          39                     0.16
  ECEA1CKA330 33              16               5            7          60                     0.16
  ECEA1CKA470 47              16               5            7          70                     0.16
  ECEA1CKA101 100             16               6.3          7          91                     0.16
  ECEA1EKA100 10              25               4            7          28                     0.14
  ECEA1EKA220 22              25               5            7          55                     0.14
  ECEA1EKA330 33              25               6.3          7          65                     0.14
  ECEA1EKA470 47              25               6.3          7          70                     0.14
  ECEA1VKA100 10              35               5            7          30                     0.12
  ECEA1VKA220 22              35               6.3          7          60                     0.12
  ECEA1VKA330 33              35               6.3          7          65                     0.12
  ECEA1VKA470 47              35               8            7          85                     0.12
  ECEA1HKA2R2 2.2             50               4            7          16                     0.10
  ECEA1HKA3R3 3.3             50               4            7          18                     0.10
  ECEA1HKA4R7 4.7             50               4            7          23                     0.10
  ECEA1HKA100 10              50               5            7          35                     0.10
  ECEA1HKA220 22              50               6.3          7          60                     0.10
  ECEA1HKA330 33              50               8            7          75                     0.10

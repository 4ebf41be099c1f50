series: UES
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 1000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 1.5, leakage: 1}
  bipolar: true
  rated_ripple: none
  source: "Nichicon, UES series data sheet, CAT.8100N"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA]
  UES1C470MPM 47              16               8            11.5       0.16      22.56
  UES1C101MPM 100             16               10           12.5       0.16      48
  UES1C221MPM 220             16               10           20         0.16      105.6
  UES1C331MHM 330             16               12.5         20         0.16      158.4
  UES1C471MHM 470             16               12.5         25         0.16      225.6
  UES1C102MHM 1000            16               16           25         0.16      480
  UES1E330MPM 33              25               8            11.5       0.16      24.75
  UES1E470MPM 47              25               10           12.5       0.16      35.25
  UES1E101MPM 100             25               10           16         0.16      75
  UES1E221MHM 220             25               12.5         25         0.16      165
  UES1E331MHM 330             25               12.5         25         0.16      247.5
  UES1E471MHM 470             25               16           25         0.16      352.5
  UES1E102MHM 1000            25               16           30.5       0.16      750
  UES1V220MPM 22              35               8            11.5       0.14      23.1
  UES1V330MPM 33              35               10           12.5       0.14      34.65
  UES1V470MPM 47              35               10           12.5       0.14      49.35
  UES1V101MPM 100             35               10           20         0.14      105
  UES1V221MHM 220             35               12.5         25         0.14      231
  UES1V331MHM 330             35               16           25         0.14      346.5
  UES1V471MHM 470             35               16           25         0.14      493.5
  UES1H100MPM 10              50               8            11.5       0.12      15
  UES1H220MPM 22              50               10           12.5       0.12      33
  UES1H330MPM 33              50               10           16         0.12      49.5
  UES1H470MPM 47              50               10           20         0.12      70.5
  UES1H101MHM 100             50               12.5         25         0.12      150
  UES1H221MHM 220             50               16           25         0.12      330
  UES1H331MHM 330             50               16           30.5       0.12      495

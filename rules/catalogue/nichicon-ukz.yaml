# Nichicon's own table of parts marks the series as discontinued.
series: UKZ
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
  rated_ripple: none
  discontinued: true
  source: "Nichicon, UKZ series data sheet, CAT.8100L"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA]
  UKZ1E330MPM 33              25               8            11.5       0.12      8.25
  UKZ1E470MPM 47              25               10           12.5       0.12      11.75
  UKZ1E101MPM 100             25               10           16         0.12      25
  UKZ1E221MHM 220             25               12.5         20         0.12      55
  UKZ1E331MHM 330             25               12.5         25         0.12      82.5
  UKZ1E471MHM 470             25               16           25         0.12      117.5
  UKZ1E102MHM 1000            25               16           35.5       0.12      250
  UKZ1H220MPM 22              50               8            11.5       0.08      11
  UKZ1H330MPM 33              50               10           12.5       0.08      16.5
  UKZ1H470MPM 47              50               10           16         0.08      23.5
  UKZ1H101MHM 100             50               12.5         20         0.08      50
  UKZ1H221MHM 220             50               16           25         0.08      110
  UKZ1H331MHM 330             50               16           30.5       0.08      165
  UKZ1H471MHM 470             50               16           35.5       0.08      235
  UKZ1H102MHM 1000            50               18           40         0.08      500
  UKZ2A100MPM 10              100              8            11.5       0.07      10
  UKZ2A220MPM 22              100              10           16         0.07      22
  UKZ2A330MPM 33              100              10           20         0.07      33
  UKZ2A470MHM 47              100              12.5         20         0.07      47
  UKZ2A101MHM 100             100              16           25         0.07      100
  UKZ2A221MHM 220             100              16           35.5       0.07      220
  UKZ2A331MHM 330             100              18           35.5       0.07      330

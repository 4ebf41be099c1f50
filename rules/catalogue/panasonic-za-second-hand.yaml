series: ZA
second_hand: true
shared:
  manufacturer: Panasonic
  technology: hybrid
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EEHZA1E330R  33              25               5            -          ±20          105                   -                   10000         -             -
  EEHZA1E560P  56              25               6.3          -          ±20          105                   -55                 10000         -             -
  EEHZA1E101XP 100             25               6.3          -          ±20          105                   -                   10000         -             -
  EEHZA1E101XV 100             25               -            -          ±20          105                   -55                 10000         0.03          2000
  EEHZA1E221P  220             25               8            -          ±20          105                   -                   10000         -             -
  EEHZA1E221V  220             25               8            -          ±20          105                   -55                 10000         0.027         2300
  EEHZA1V220R  22              35               5            -          ±20          105                   -55                 10000         -             -
  EEHZA1V470P  47              35               6.3          -          ±20          105                   -                   10000         -             -
  EEHZA1V680XP 68              35               6.3          -          ±20          105                   -                   10000         -             -
  EEHZA1V101P  100             35               8            -          ±20          105                   -55                 10000         0.027         2300
  EEHZA1V151P  150             35               8            -          ±20          105                   -                   10000         -             -
  EEHZA1V151V  150             35               8            -          ±20          105                   -55                 10000         -             -
  EEHZA1H100R  10              50               5            -          ±20          105                   -55                 10000         -             -
  EEHZA1H220P  22              50               6.3          -          ±20          105                   -                   10000         -             -
  EEHZA1H330XP 33              50               6.3          -          ±20          105                   -                   10000         -             -
  EEHZA1H470P  47              50               8            -          ±20          105                   -55                 10000         0.03          1800
  EEHZA1H680P  68              50               8            -          ±20          105                   -55                 10000         -             -
  EEHZA1J100P  10              63               6.3          -          ±20          105                   -55                 10000         -             -
  EEHZA1J220XP 22              63               6.3          -          ±20          105                   -55                 10000         0.08          1500
  EEHZA1J220XV 22              63               6.3          -          ±20          105                   -55                 10000         0.08          1500
  EEHZA1J470P  47              63               8            -          ±20          105                   -55                 10000         0.04          1700
  EEHZA1K220P  22              80               8            -          ±20          105                   -55                 10000         0.045         1550
  EEHZA1K220V  22              80               8            -          ±20          105                   -55                 10000         0.045         1550

series: ZC
second_hand: true
shared:
  manufacturer: Panasonic
  technology: hybrid
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EEHZC1E560P  56              25               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1E101XP 100             25               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1E101XV 100             25               6.3          -          ±20          125                   -55                 4000          0.03          1400
  EEHZC1E221P  220             25               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1E221V  220             25               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1V220R  22              35               5            -          ±20          125                   -55                 4000          -             -
  EEHZC1V470P  47              35               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1V680XP 68              35               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1V101P  100             35               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1V151V  150             35               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1H220P  22              50               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1H330XP 33              50               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1H470P  47              50               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1H680P  68              50               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1J100P  10              63               6.3          -          ±20          125                   -55                 4000          -             700
  EEHZC1J220XP 22              63               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1J220XV 22              63               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZC1J330P  33              63               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1J470P  47              63               8            -          ±20          125                   -55                 4000          -             -
  EEHZC1J470V  47              63               8            -          ±20          125                   -55                 4000          0.04          1100
  EEHZC1K220P  22              80               8            -          ±20          125                   -55                 4000          -             -

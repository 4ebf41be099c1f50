series: ZK
second_hand: true
shared:
  manufacturer: Panasonic
  technology: hybrid
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EEHZK1E470R  47              25               5            -          ±20          125                   -55                 4000          -             850
  EEHZK1E560UR 56              25               5            -          ±20          125                   -55                 4000          -             -
  EEHZK1E101UP 100             25               6.3          -          ±20          125                   -55                 4000          0.05          1300
  EEHZK1E271P  270             25               8            -          ±20          125                   -55                 4000          -             -
  EEHZK1E331UP 330             25               8            -          ±20          125                   -55                 4000          -             -
  EEHZK1V560P  56              35               6.3          -          ±20          125                   -55                 4000          -             -
  EEHZK1V101XP 100             35               6.3          -          ±20          125                   -55                 4000          0.035         1700
  EEHZK1V101XV 100             35               6.3          -          ±20          125                   -55                 4000          0.035         1700
  EEHZK1V181P  180             35               8            -          ±20          125                   -55                 4000          -             -
  EEHZK1V181V  180             35               8            -          ±20          125                   -55                 4000          -             -
  EEHZK1V221UP 220             35               8            -          ±20          125                   -55                 4000          -             -

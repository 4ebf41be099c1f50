series: GYA
second_hand: true
shared:
  manufacturer: Nichicon
  technology: hybrid
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  GYA1E101MCQ1GS 100             25               6.3          -          ±20          125                   -55                 4000          -             -
  GYA1E221MCQ1GS 220             25               8            -          ±20          125                   -55                 4000          0.027         1600
  GYA1V151MCQ1GS 150             35               8            -          ±20          125                   -55                 -             -             1600
  GYA1H220MCQ1GS 22              50               6.3          -          ±20          125                   -55                 4000          -             750
  GYA1H330MCQ1GS 33              50               6.3          -          ±20          125                   -55                 4000          0.04          1100
  GYA1J100MCQ1GS 10              63               6.3          -          ±20          125                   -55                 4000          0.12          700

series: MZR
second_hand: true
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EMZR100ARA471MF80G 470             10               6.3          -          ±20          105                   -55                 2000          -             600
  EMZR160ARA221MF61G 220             16               6.3          -          ±20          105                   -55                 2000          0.26          300
  EMZR160ARA331MF80G 330             16               6.3          -          ±20          105                   -55                 2000          -             600
  EMZR160ARA681MHA0G 680             16               8            -          ±20          105                   -55                 2000          0.08          850
  EMZR250ARA101MF61G 100             25               6.3          -          ±20          105                   -55                 2000          0.26          300
  EMZR250ARA221MF80G 220             25               6.3          -          ±20          105                   -55                 2000          -             600
  EMZR250ARA471MHA0G 470             25               8            -          ±20          105                   -55                 2000          0.08          850
  EMZR350ARA101MF61G 100             35               6.3          -          ±20          105                   -55                 2000          0.26          300
  EMZR350ADA151MF80G 150             35               6.3          -          ±20          105                   -55                 2000          -             600
  EMZR350ARA151MF80G 150             35               6.3          -          ±20          105                   -55                 2000          -             600
  EMZR350ARA331MHA0G 330             35               8            -          ±20          105                   -55                 2000          0.08          850
  EMZR500ARA470MF61G 47              50               6.3          -          ±20          105                   -55                 2000          0.68          195
  EMZR500ARA101MF80G 100             50               6.3          -          ±20          105                   -55                 2000          0.34          350
  EMZR500ARA221MHA0G 220             50               8            -          ±20          105                   -55                 2000          0.18          670

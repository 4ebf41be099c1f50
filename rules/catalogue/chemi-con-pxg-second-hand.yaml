series: PXG
second_hand: true
shared:
  manufacturer: Chemi-Con
  technology: polymer
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  APXG160ARA101ME61G 100             16               5            -          ±20          105                   -55                 15000         -             3000
  APXG160ARA181MF61G 180             16               6.3          -          ±20          105                   -55                 15000         -             3300
  APXG160ARA221MF80G 220             16               6.3          -          ±20          105                   -55                 15000         -             3300
  APXG160ARA271MH70G 270             16               8            -          ±20          105                   -55                 15000         0.022         3300
  APXG250ARA470MF61G 47              25               6.3          -          ±20          105                   -55                 15000         -             2800
  APXG250ARA560MF61G 56              25               6.3          -          ±20          105                   -55                 15000         -             2800

series: MZA
second_hand: true
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@100kHz] rated_ripple[mA@120Hz]
  EMZA160ADA470MF61G 47              16               6.3          -          ±20          105                   -55                 2000          -                       96
  EMZA160ADA221MF80G 220             16               6.3          -          ±20          105                   -                   2000          280                     -
  EMZA250ADA101MF80G 100             25               6.3          -          ±20          105                   -55                 2000          -                       112
  EMZA350ADA470MF61G 47              35               6.3          -          ±20          105                   -55                 2000          -                       96

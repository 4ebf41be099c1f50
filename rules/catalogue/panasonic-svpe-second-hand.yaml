series: SVPE
second_hand: true
shared:
  manufacturer: Panasonic
  technology: polymer
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  2R5SVPE330MY 330             2.5              5            -          ±20          105                   -55                 2000          0.01          3860
  2R5SVPE390M  390             2.5              5            -          ±20          105                   -55                 2000          -             -
  6SVPE150M    150             6.3              5            -          ±20          105                   -55                 2000          -             -
  6SVPE180M    180             6.3              5            -          ±20          105                   -55                 2000          0.015         3150
  6SVPE220MW   220             6.3              5            -          ±20          105                   -55                 2000          0.015         3150

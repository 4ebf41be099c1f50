series: SVPC
second_hand: true
shared:
  manufacturer: Panasonic
  technology: polymer
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  2R5SVPC180M 180             2.5              5            -          ±20          105                   -55                 2000          -             -
  6SVPC100MY  100             6.3              5            -          ±20          105                   -55                 2000          0.025         2660
  6SVPC120MV  120             6.3              5            -          ±20          105                   -55                 2000          -             -
  6SVPC390M   390             6.3              8            -          ±20          105                   -55                 2000          -             -
  10SVPC68M   68              10               5            -          ±20          105                   -55                 2000          0.03          1970
  10SVPC330M  330             10               8            -          ±20          105                   -55                 2000          0.019         3460
  16SVPC39M   39              16               5            -          ±20          105                   -55                 2000          0.035         1820
  16SVPC120M  120             16               8            -          ±20          105                   -55                 2000          0.027         2900
  16SVPC150M  150             16               8            -          ±20          105                   -55                 2000          0.022         3220
  16SVPC270M  270             16               8            -          ±20          105                   -55                 2000          0.016         4070

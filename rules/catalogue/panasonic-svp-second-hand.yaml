series: SVP
second_hand: true
shared:
  manufacturer: Panasonic
  technology: polymer
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part      capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  6SVP47M   47              6.3              5            -          ±20          105                   -55                 2000          -             -
  6SVP220MX 220             6.3              8            -          ±20          105                   -55                 2000          0.035         2560
  6SVP470M  470             6.3              8            -          ±20          105                   -55                 2000          0.015         4210
  10SVP4R7M 4.7             10               4            -          ±20          105                   -55                 2000          -             -
  10SVP10M  10              10               4            -          ±20          105                   -55                 2000          -             -
  10SVP33M  33              10               5            -          ±20          105                   -55                 2000          0.07          -
  10SVP120M 120             10               8            -          ±20          105                   -55                 2000          -             -
  10SVP330M 330             10               8            -          ±20          105                   -55                 2000          -             -
  16SVP22M  22              16               5            -          ±20          105                   -                   2000          -             -
  16SVP56M  56              16               8            -          ±20          105                   -55                 2000          0.045         1890
  16SVP82M  82              16               8            -          ±20          105                   -55                 2000          0.04          2120
  16SVP180M 180             16               8            -          ±20          105                   -55                 2000          -             -
  20SVP33M  33              20               8            -          ±20          105                   -55                 2000          0.045         1890
  20SVP47M  47              20               8            -          ±20          105                   -55                 2000          0.045         1890
  20SVP100M 100             20               8            -          ±20          105                   -55                 2000          0.024         3320
  25SVP33M  33              25               8            -          ±20          105                   -55                 2000          0.03          -

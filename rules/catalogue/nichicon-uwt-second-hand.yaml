series: UWT
second_hand: true
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  UWT0G221MCL6GS 220             4                6.3          -          ±20          105                   -55                 1000          91
  UWT0J220MCL1GB 22              6.3              4            -          ±20          105                   -55                 1000          22
  UWT0J470MCL1GB 47              6.3              5            -          ±20          105                   -55                 1000          36
  UWT0J101MCL1GB 100             6.3              6.3          -          ±20          105                   -55                 1000          60
  UWT0J331MCL1GS 330             6.3              6.3          -          ±20          105                   -55                 1000          105
  UWT1A220MCL1GB 22              10               5            -          ±20          105                   -55                 1000          27
  UWT1A151MCL1GS 150             10               6.3          -          ±20          105                   -55                 1000          86
  UWT1A221MCL1GS 220             10               6.3          -          ±20          105                   -55                 1000          105
  UWT1C100MCL1GB 10              16               4            -          ±20          105                   -55                 1000          18
  UWT1C220MCL1GB 22              16               5            -          ±20          105                   -55                 1000          30
  UWT1C330MCL1GB 33              16               6.3          -          ±20          105                   -55                 1000          40
  UWT1C470MCL1GB 47              16               6.3          -          ±20          105                   -55                 1000          -
  UWT1C101MCL1GB 100             16               6.3          -          ±20          105                   -                   1000          -
  UWT1C221MCL1GS 220             16               6.3          -          ±20          105                   -                   1000          105
  UWT1E100MCL1GB 10              25               5            -          ±20          105                   -55                 1000          23
  UWT1E220MCL1GB 22              25               6.3          -          ±20          105                   -55                 1000          38
  UWT1E330MCL1GB 33              25               6.3          -          ±20          105                   -55                 1000          48
  UWT1E470MCL6GS 47              25               6.3          -          ±20          105                   -55                 1000          59
  UWT1E101MCL1GS 100             25               6.3          -          ±20          105                   -                   1000          -
  UWT1V4R7MCL1GB 4.7             35               4            -          ±20          105                   -55                 1000          15
  UWT1V100MCL1GB 10              35               5            -          ±20          105                   -55                 1000          25
  UWT1V220MCL1GB 22              35               6.3          -          ±20          105                   -55                 1000          42
  UWT1V330MCL6GS 33              35               6.3          -          ±20          105                   -                   1000          52
  UWT1V470MCL1GS 47              35               6.3          -          ±20          105                   -                   1000          63
  UWT1V101MCL1GS 100             35               6.3          -          ±20          105                   -                   1000          84
  UWT1H010MCL1GB 1               50               4            -          ±20          105                   -55                 1000          6.3
  UWT1H2R2MCL1GB 2.2             50               4            -          ±20          105                   -                   1000          11
  UWT1H4R7MCL1GB 4.7             50               5            -          ±20          105                   -55                 1000          19
  UWT1H100MCL1GB 10              50               6.3          -          ±20          105                   -55                 1000          30
  UWT1H330MCL1GS 33              50               6.3          -          ±20          105                   -55                 1000          60
  UWT1H470MCL1GS 47              50               6.3          -          ±20          105                   -55                 1000          63
  UWT1H101MNL1GS 100             50               8            -          ±20          105                   -55                 1000          140

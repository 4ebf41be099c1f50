series: UUD
second_hand: true
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] impedance[Ω@100kHz] rated_ripple[mA@100kHz] rated_ripple[mA@120Hz]
  UUD0J101MCL1GS 100             6.3              6.3          -          ±20          105                   -55                 2000          -                   -                       115
  UUD0J151MCL1GS 150             6.3              6.3          -          ±20          105                   -55                 2000          0.44                230                     -
  UUD0J221MCL1GS 220             6.3              6.3          -          ±20          105                   -55                 2000          0.44                230                     -
  UUD0J331MCL1GS 330             6.3              6.3          -          ±20          105                   -55                 2000          0.34                280                     -
  UUD1A470MCL1GS 47              10               6.3          -          ±20          105                   -55                 2000          0.44                230                     -
  UUD1A101MCL1GS 100             10               6.3          -          ±20          105                   -                   2000          -                   230                     -
  UUD1A151MCL1GS 150             10               6.3          -          ±20          105                   -55                 2000          0.44                230                     -
  UUD1A221MCL1GS 220             10               6.3          -          ±20          105                   -55                 2000          0.34                280                     -
  UUD1C560MCL1GS 56              16               6.3          -          ±20          105                   -55                 2000          -                   -                       115
  UUD1C101MCL1GS 100             16               6.3          -          ±20          105                   -                   2000          -                   230                     -
  UUD1C151MCL1GS 150             16               6.3          -          ±20          105                   -55                 2000          -                   -                       140
  UUD1C221MCL1GS 220             16               6.3          -          ±20          105                   -55                 2000          -                   -                       140
  UUD1E330MCL1GS 33              25               6.3          -          ±20          105                   -55                 2000          0.44                230                     -
  UUD1E470MCL1GS 47              25               6.3          -          ±20          105                   -55                 2000          0.44                230                     -
  UUD1E680MCL1GS 68              25               6.3          -          ±20          105                   -55                 2000          -                   -                       115
  UUD1E101MCL1GS 100             25               6.3          -          ±20          105                   -55                 2000          0.34                280                     -
  UUD1V330MCL1GS 33              35               6.3          -          ±20          105                   -55                 2000          0.44                230                     -
  UUD1V470MCL1GS 47              35               6.3          -          ±20          105                   -                   2000          -                   -                       115
  UUD1V680MCL1GS 68              35               6.3          -          ±20          105                   -55                 2000          -                   -                       140
  UUD1H100MCL1GS 10              50               6.3          -          ±20          105                   -                   2000          -                   -                       82.5
  UUD1H150MCL1GS 15              50               6.3          -          ±20          105                   -                   2000          -                   165                     -
  UUD1H220MCL1GS 22              50               6.3          -          ±20          105                   -55                 2000          -                   -                       82.5
  UUD1H330MCL1GS 33              50               6.3          -          ±20          105                   -55                 2000          -                   -                       92.5
  UUD1H470MCL1GS 47              50               6.3          -          ±20          105                   -55                 2000          0.68                185                     -

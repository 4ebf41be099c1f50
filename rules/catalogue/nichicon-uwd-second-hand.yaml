series: UWD
second_hand: true
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  UWD1C470MCL1GS 47              16               6.3          -          ±20          105                   -55                 2000          115
  UWD1C101MCL1GS 100             16               6.3          -          ±20          105                   -55                 2000          115
  UWD1E101MCL1GS 100             25               6.3          -          ±20          105                   -55                 2000          140
  UWD1H470MCL1GS 47              50               6.3          -          ±20          105                   -55                 2000          92.5
  UWD1H101MCL1GS 100             50               8            -          ±20          105                   -                   5000          150

series: UCM
second_hand: true
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  UCM1E101MCL1GS 100             25               6.3          -          ±20          105                   -55                 2000          150
  UCM1E221MCL1GS 220             25               6.3          -          ±20          105                   -                   2000          300
  UCM1V101MCL1GS 100             35               6.3          -          ±20          105                   -                   2000          150
  UCM1V331MNL1GS 330             35               8            -          ±20          105                   -55                 2000          425
  UCM1H470MCL1GS 47              50               6.3          -          ±20          105                   -55                 2000          97.5
  UCM1H101MCL1GS 100             50               6.3          -          ±20          105                   -55                 2000          175

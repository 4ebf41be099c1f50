series: UCL
second_hand: true
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  UCL0J331MCL1GS 330             6.3              6.3          -          ±20          105                   -55                 2000          300
  UCL1A151MCL1GS 150             10               6.3          -          ±20          105                   -55                 2000          150
  UCL1C101MCL1GS 100             16               6.3          -          ±20          105                   -55                 2000          150
  UCL1E470MCL1GS 47              25               6.3          -          ±20          105                   -55                 2000          150
  UCL1V470MCL1GS 47              35               6.3          -          ±20          105                   -                   2000          150

series: FC
second_hand: true
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] impedance[Ω@100kHz] rated_ripple[mA@100kHz] rated_ripple[mA@120Hz]
  EEEFC0J220R  22              6.3              4            -          ±20          105                   -40                 1000          -                   -                       45
  EEEFC0J470AR 47              6.3              5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC0J470R  47              6.3              5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC0J680P  68              6.3              6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC0J101P  100             6.3              6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC1A330AR 33              10               5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC1A330R  33              10               5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC1C100AR 10              16               4            -          ±20          105                   -40                 1000          -                   -                       45
  EEEFC1C100R  10              16               4            -          ±20          105                   -40                 1000          -                   -                       45
  EEEFC1C220AR 22              16               5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC1C220R  22              16               5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC1C470AP 47              16               6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC1C470P  47              16               6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC1E6R8AR 6.8             25               4            -          ±20          105                   -40                 1000          3                   60                      -
  EEEFC1E6R8R  6.8             25               4            -          ±20          105                   -40                 1000          3                   60                      -
  EEEFC1E220AP 22              25               6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC1E330AP 33              25               6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC1E330P  33              25               6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC1V1R0AR 1               35               4            -          ±20          105                   -40                 1000          -                   -                       45
  EEEFC1V1R0R  1               35               4            -          ±20          105                   -40                 1000          -                   -                       45
  EEEFC1V2R2AR 2.2             35               4            -          ±20          105                   -40                 1000          -                   -                       45
  EEEFC1V2R2R  2.2             35               4            -          ±20          105                   -40                 1000          -                   -                       45
  EEEFC1V3R3R  3.3             35               4            -          ±20          105                   -40                 1000          3                   60                      -
  EEEFC1V100AR 10              35               5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC1V100R  10              35               5            -          ±20          105                   -40                 1000          -                   -                       71.25
  EEEFC1V220P  22              35               6.3          -          ±20          105                   -40                 1000          -                   -                       105
  EEEFC1H1R0R  1               50               4            -          ±20          105                   -40                 1000          -                   -                       22.5
  EEEFC1H2R2R  2.2             50               4            -          ±20          105                   -40                 1000          -                   -                       22.5
  EEEFC1H100P  10              50               6.3          -          ±20          105                   -40                 1000          -                   -                       52.5

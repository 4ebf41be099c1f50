series: TC
second_hand: true
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@100kHz] rated_ripple[mA@120Hz]
  EEETC1A221P  220             10               8            -          ±20          125                   -40                 3000          0.2           -                       266.5
  EEETC1A471UP 470             10               8            -          ±20          125                   -40                 3000          0.2           410                     -
  EEETC1C101P  100             16               8            -          ±20          125                   -40                 3000          0.2           -                       266.5
  EEETC1C101XP 100             16               6.3          -          ±20          125                   -40                 2000          0.45          -                       195
  EEETC1C221P  220             16               8            -          ±20          125                   -40                 3000          0.2           -                       266.5
  EEETC1E101P  100             25               8            -          ±20          125                   -40                 3000          0.2           -                       266.5
  EEETC1E221UP 220             25               8            -          ±20          125                   -40                 3000          0.2           -                       266.5
  EEETC1V470P  47              35               8            -          ±20          125                   -40                 3000          0.2           -                       266.5
  EEETC1V470XP 47              35               6.3          -          ±20          125                   -40                 2000          0.45          -                       195
  EEETC1V101P  100             35               8            -          ±20          125                   -40                 3000          0.2           -                       266.5

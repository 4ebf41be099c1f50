series: FK
second_hand: true
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] impedance[Ω@100kHz] rated_ripple[mA@100kHz] rated_ripple[mA@120Hz]
  EEEFK0J101P  100             6.3              6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK0J221P  220             6.3              6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK0J331XP 330             6.3              6.3          -          ±20          105                   -                   2000          -                   -                       210
  EEEFK0J471GP 470             6.3              8            -          ±20          105                   -55                 5000          -                   -                       450
  EEEFK0J471P  470             6.3              8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK0J102GP 1000            6.3              8            -          ±20          105                   -                   5000          -                   -                       450
  EEEFK0J102P  1000            6.3              8            -          ±20          105                   -55                 2000          -                   -                       450
  EEEFK1A151P  150             10               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1A221XP 220             10               6.3          -          ±20          105                   -                   2000          -                   -                       210
  EEEFK1A331GP 330             10               8            -          ±20          105                   -55                 5000          0.16                600                     -
  EEEFK1A331P  330             10               8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK1A471GP 470             10               8            -          ±20          105                   -                   -             -                   -                       450
  EEEFK1A471P  470             10               8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK1A681P  680             10               8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK1C470P  47              16               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1C680P  68              16               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1C101P  100             16               6.3          -          ±20          105                   -                   2000          -                   240                     -
  EEEFK1C151XP 150             16               6.3          -          ±20          105                   -55                 2000          0.34                280                     -
  EEEFK1C221XP 220             16               6.3          -          ±20          105                   -                   2000          -                   -                       210
  EEEFK1C331GP 330             16               8            -          ±20          105                   -55                 5000          0.16                600                     -
  EEEFK1C331P  330             16               8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK1C471GP 470             16               8            -          ±20          105                   -                   -             -                   -                       450
  EEEFK1C471P  470             16               8            -          ±20          105                   -                   -             -                   -                       450
  EEEFK1E330P  33              25               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1E470P  47              25               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1E680P  68              25               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1E101XP 100             25               6.3          -          ±20          105                   -                   2000          -                   -                       210
  EEEFK1E151P  150             25               8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK1E221GP 220             25               8            -          ±20          105                   -55                 -             -                   -                       450
  EEEFK1E221P  220             25               8            -          ±20          105                   -                   -             -                   -                       450
  EEEFK1E331GP 330             25               8            -          ±20          105                   -55                 5000          0.16                600                     -
  EEEFK1E331P  330             25               8            -          ±20          105                   -55                 2000          -                   -                       450
  EEEFK1V330P  33              35               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1V470P  47              35               6.3          -          ±20          105                   -                   2000          -                   -                       180
  EEEFK1V680XP 68              35               6.3          -          ±20          105                   -55                 2000          0.34                280                     -
  EEEFK1V101GP 100             35               8            -          ±20          105                   -                   -             -                   -                       450
  EEEFK1V101P  100             35               8            -          ±20          105                   -                   -             -                   -                       450
  EEEFK1V101XP 100             35               6.3          -          ±20          105                   -                   2000          -                   -                       210
  EEEFK1V101XV 100             35               6.3          -          ±20          105                   -                   2000          -                   -                       210
  EEEFK1V151P  150             35               8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK1V221GP 220             35               8            -          ±20          105                   -                   5000          -                   -                       450
  EEEFK1V221P  220             35               8            -          ±20          105                   -                   2000          -                   -                       450
  EEEFK1H100P  10              50               6.3          -          ±20          105                   -                   2000          -                   -                       123.8
  EEEFK1H220P  22              50               6.3          -          ±20          105                   -                   2000          -                   -                       123.8
  EEEFK1H330XP 33              50               6.3          -          ±20          105                   -                   2000          -                   -                       146.3
  EEEFK1H470XP 47              50               6.3          -          ±20          105                   -                   2000          -                   -                       146.3
  EEEFK1H101GP 100             50               8            -          ±20          105                   -                   -             -                   -                       262.5
  EEEFK1H101P  100             50               8            -          ±20          105                   -                   -             -                   -                       262.5
  EEEFK1J100P  10              63               6.3          -          ±20          105                   -                   2000          -                   -                       60
  EEEFK1J220XP 22              63               6.3          -          ±20          105                   -                   2000          -                   -                       90
  EEEFK1J330P  33              63               8            -          ±20          105                   -                   2000          -                   -                       187.5
  EEEFK1J470P  47              63               8            -          ±20          105                   -                   2000          -                   -                       187.5
  EEEFK1J680UP 68              63               8            -          ±20          105                   -                   2000          -                   -                       187.5
  EEEFK1K4R7P  4.7             80               6.3          -          ±20          105                   -                   2000          -                   -                       30
  EEEFK1K100XP 10              80               6.3          -          ±20          105                   -                   2000          -                   -                       45
  EEEFK1K220P  22              80               8            -          ±20          105                   -                   2000          -                   -                       97.5
  EEEFK1K330P  33              80               8            -          ±20          105                   -                   -             -                   -                       97.5
  EEEFK2A220P  22              100              8            -          ±20          105                   -                   2000          -                   -                       97.5

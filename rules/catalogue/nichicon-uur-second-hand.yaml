series: UUR
second_hand: true
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  UUR0G471MCL1GS 470             4                6.3          -          ±20          85                    -40                 2000          200
  UUR0J221MCL6GS 220             6.3              6.3          -          ±20          85                    -40                 2000          -
  UUR0J471MNL1GS 470             6.3              8            -          ±20          85                    -40                 2000          265
  UUR1A101MCL1GS 100             10               6.3          -          ±20          85                    -40                 2000          70
  UUR1A151MCL1GS 150             10               6.3          -          ±20          85                    -40                 2000          85
  UUR1A221MCL6GS 220             10               6.3          -          ±20          85                    -40                 2000          -
  UUR1A331MNL1GS 330             10               8            -          ±20          85                    -40                 2000          240
  UUR1A471MNL1GS 470             10               8            -          ±20          85                    -40                 2000          290
  UUR1C151MCL1GS 150             16               6.3          -          ±20          85                    -40                 2000          151
  UUR1C221MNL1GS 220             16               8            -          ±20          85                    -40                 2000          215
  UUR1C331MNL1GS 330             16               8            -          ±20          85                    -40                 2000          270
  UUR1E470MCL1GS 47              25               6.3          -          ±20          85                    -40                 2000          65
  UUR1E101MCL6GS 100             25               6.3          -          ±20          85                    -40                 2000          -
  UUR1V330MCL1GS 33              35               6.3          -          ±20          85                    -40                 2000          55
  UUR1V470MCL6GS 47              35               6.3          -          ±20          85                    -40                 2000          94
  UUR1V101MCL6GS 100             35               6.3          -          ±20          85                    -40                 2000          132
  UUR1V101MNL1GS 100             35               8            -          ±20          85                    -40                 2000          175
  UUR1H220MCL1GS 22              50               6.3          -          ±20          85                    -40                 2000          45
  UUR1H101MNL6GS 100             50               8            -          ±20          85                    -40                 2000          -
  UUR1J470MNL1GS 47              63               8            -          ±20          85                    -40                 2000          140
  UUR2A100MNL1GS 10              100              8            -          ±20          85                    -40                 2000          77
  UUR2A220MNL1GS 22              100              8            -          ±20          85                    -40                 2000          100

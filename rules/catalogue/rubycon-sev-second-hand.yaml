series: SEV
second_hand: true
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part              capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  6.3SEV22M4X5.5    22              6.3              4            -          ±20          85                    -40                 2000          29
  6.3SEV47M4X5.5    47              6.3              4            -          ±20          85                    -40                 2000          36
  6.3SEV220M6.3X5.5 220             6.3              6.3          -          ±20          85                    -40                 2000          96
  10SEV100M6.3X5.5  100             10               6.3          -          ±20          85                    -40                 2000          71
  10SEV220M6.3X8    220             10               6.3          -          ±20          85                    -40                 2000          175
  16SEV22M4X5.5     22              16               4            -          ±20          85                    -40                 2000          30
  16SEV100M6.3X5.5  100             16               6.3          -          ±20          85                    -40                 2000          86
  16SEV220M6.3X8    220             16               6.3          -          ±20          85                    -40                 2000          165
  16SEV470M8X10.5   470             16               8            -          ±20          85                    -40                 2000          385
  25SEV10M4X5.5     10              25               4            -          ±20          85                    -40                 2000          25
  25SEV33M6.3X5.5   33              25               6.3          -          ±20          85                    -40                 2000          54
  25SEV47M6.3X5.5   47              25               6.3          -          ±20          85                    -40                 2000          60
  25SEV100M6.3X8    100             25               6.3          -          ±20          85                    -40                 2000          145
  25SEV220M8X10.5   220             25               8            -          ±20          85                    -40                 2000          300
  35SEV4R7M4X5.5    4.7             35               4            -          ±20          85                    -40                 2000          18
  35SEV10M5X5.5     10              35               5            -          ±20          85                    -40                 2000          30
  35SEV33M6.3X5.5   33              35               6.3          -          ±20          85                    -40                 2000          58
  35SEV47M6.3X8     47              35               6.3          -          ±20          85                    -40                 2000          -
  50SEV1M4X5.5      1               50               4            -          ±20          85                    -40                 2000          8.4
  50SEV4R7M4X5.5    4.7             50               4            -          ±20          85                    -40                 2000          18
  50SEV10M5X5.5     10              50               5            -          ±20          85                    -40                 2000          30
  50SEV10M6.3X5.5   10              50               6.3          -          ±20          85                    -40                 2000          35
  50SEV22M6.3X5.5   22              50               6.3          -          ±20          85                    -40                 2000          48
  50SEV33M6.3X8     33              50               6.3          -          ±20          85                    -40                 2000          95
  50SEV47M8X10.5    47              50               8            -          ±20          85                    -40                 2000          240
  63SEV47M8X10.5    47              63               8            -          ±20          85                    -40                 2000          170

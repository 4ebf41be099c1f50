# For loudspeaker networks. The sheet gives no life, tan δ only from 1 kHz, and each current at a frequency of its own.
series: UDB
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  bipolar: true
  discontinued: true
  source: "Nichicon, UDB series data sheet, CAT.8100M"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] leakage[µA]
  UDB1H010MPM 1               50               8            11.5       3
  UDB1H1R5MPM 1.5             50               8            11.5       3
  UDB1H2R2MPM 2.2             50               10           12.5       3.3
  UDB1H3R3MPM 3.3             50               10           16         4.95
  UDB1H4R7MPM 4.7             50               10           20         7.05
  UDB1H6R8MHM 6.8             50               12.5         20         10.2
  UDB1H100MHM 10              50               12.5         25         15
  UDB1H150MHM 15              50               12.5         25         22.5
  UDB1H220MHM 22              50               16           25         33
  UDB1H330MHM 33              50               16           30.5       49.5
  UDB1H470MHM 47              50               18           35.5       70.5

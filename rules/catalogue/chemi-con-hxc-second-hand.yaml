series: HXC
second_hand: true
shared:
  manufacturer: Chemi-Con
  technology: hybrid
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@100kHz]
  HHXC250ARA470MF61G 47              25               6.3          -          ±20          125                   -55                 4000          900
  HHXC250ARA101MF80G 100             25               6.3          -          ±20          125                   -55                 4000          1400
  HHXC250ARA221MHA0G 220             25               8            -          ±20          125                   -55                 4000          1600
  HHXC350ARA470MF61G 47              35               6.3          -          ±20          125                   -55                 4000          900
  HHXC350ARA470MF80G 47              35               6.3          -          ±20          125                   -55                 4000          1400
  HHXC350ARA680MF80G 68              35               6.3          -          ±20          125                   -55                 4000          1400
  HHXC350ARA101MHA0G 100             35               8            -          ±20          125                   -                   4000          1600
  HHXC350ARA151MHA0G 150             35               8            -          ±20          125                   -55                 4000          1600
  HHXC630ARA470MHA0G 47              63               8            -          ±20          125                   -55                 4000          1100

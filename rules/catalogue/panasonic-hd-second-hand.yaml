series: HD
second_hand: true
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] impedance[Ω@100kHz] rated_ripple[mA@120Hz]
  EEEHD1C470AP 47              16               6.3          -          ±20          105                   -40                 5000          -                   70
  EEEHD1E220AP 22              25               6.3          -          ±20          105                   -40                 5000          -                   55
  EEEHD1E330AP 33              25               6.3          -          ±20          105                   -40                 5000          -                   55
  EEEHD1V220AP 22              35               6.3          -          ±20          105                   -40                 5000          -                   55
  EEEHDV330XAP 33              35               6.3          -          ±20          105                   -40                 5000          2                   -
  EEEHDV470XAP 47              35               6.3          -          ±20          105                   -40                 5000          -                   57
  EEEHD1H100P  10              50               6.3          -          ±20          105                   -40                 5000          -                   33
  EEEHD1H330P  33              50               8            -          ±20          105                   -40                 5000          -                   74

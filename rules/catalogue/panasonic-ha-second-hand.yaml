series: HA
second_hand: true
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  EEEHAJ330WAR 33              6.3              4            -          ±20          105                   -40                 1000          29
  EEEHA0J470AR 47              6.3              5            -          ±20          105                   -40                 1000          46
  EEEHAA220WAR 22              10               4            -          ±20          105                   -40                 1000          28
  EEEHAA330WAR 33              10               4            -          ±20          105                   -40                 1000          29
  EEEHAA470WAR 47              10               5            -          ±20          105                   -40                 1000          43
  EEEHAA101WAP 100             10               6.3          -          ±20          105                   -40                 1000          71
  EEEHAA221XAP 220             10               6.3          -          ±20          105                   -40                 1000          105
  EEEHA1C100AR 10              16               4            -          ±20          105                   -40                 1000          28
  EEEHAC220WAR 22              16               4            -          ±20          105                   -40                 1000          28
  EEEHAC330WAR 33              16               5            -          ±20          105                   -40                 1000          35
  EEEHAC470WAR 47              16               5            -          ±20          105                   -40                 1000          39
  EEEHAC101WAP 100             16               6.3          -          ±20          105                   -40                 1000          70
  EEEHAC221XAP 220             16               6.3          -          ±20          105                   -40                 1000          105
  EEEHA1E4R7AR 4.7             25               4            -          ±20          105                   -40                 1000          22
  EEEHAE100WAR 10              25               4            -          ±20          105                   -40                 1000          22
  EEEHA1E220AP 22              25               6.3          -          ±20          105                   -40                 1000          55
  EEEHAE220WAR 22              25               5            -          ±20          105                   -40                 1000          35
  EEEHAE470WAP 47              25               6.3          -          ±20          105                   -40                 1000          70
  EEEHAE101XAP 100             25               6.3          -          ±20          105                   -40                 1000          91
  EEEHA1V4R7AR 4.7             35               4            -          ±20          105                   -40                 1000          22
  EEEHA1V220AP 22              35               6.3          -          ±20          105                   -40                 1000          60
  EEEHAV220WAR 22              35               5            -          ±20          105                   -40                 1000          35
  EEEHAV101XAP 100             35               6.3          -          ±20          105                   -40                 1000          84
  EEEHA1H1R0AR 1               50               4            -          ±20          105                   -40                 1000          10
  EEEHA1H2R2AR 2.2             50               4            -          ±20          105                   -40                 1000          16
  EEEHA1H4R7AR 4.7             50               5            -          ±20          105                   -40                 1000          23
  EEEHA1H100AP 10              50               6.3          -          ±20          105                   -40                 1000          35
  EEEHAH470XAP 47              50               6.3          -          ±20          105                   -40                 1000          63

series: S
second_hand: true
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] rated_ripple[mA@120Hz]
  EEE0GA330SR  33              4                4            -          ±20          85                    -40                 -             26
  EEE0GA470SR  47              4                4            -          ±20          85                    -40                 1000          34
  EEE0GA101SR  100             4                5            -          ±20          85                    -40                 1000          61
  EEE0JA220AR  22              6.3              4            -          ±20          85                    -40                 -             29
  EEE0JA220SR  22              6.3              4            -          ±20          85                    -40                 -             29
  EEE0JA330WR  33              6.3              4            -          ±20          85                    -40                 1000          22
  EEE0JA470AR  47              6.3              5            -          ±20          85                    -40                 -             46
  EEE0JA470SR  47              6.3              5            -          ±20          85                    -40                 -             46
  EEE0JA101WAR 100             6.3              5            -          ±20          85                    -40                 1000          47
  EEE0JA221WP  220             6.3              6.3          -          ±20          85                    -40                 -             74
  EEE1AA220WAR 22              10               4            -          ±20          85                    -40                 1000          28
  EEE1AA330AR  33              10               5            -          ±20          85                    -40                 -             43
  EEE1AA330SR  33              10               5            -          ±20          85                    -40                 -             43
  EEE1AA330WAR 33              10               4            -          ±20          85                    -40                 1000          29
  EEE1AA330WR  33              10               4            -          ±20          85                    -40                 -             29
  EEE1AA470WAR 47              10               5            -          ±20          85                    -40                 1000          47
  EEE1AA470WR  47              10               5            -          ±20          85                    -40                 -             43
  EEE1AA101AP  100             10               6.3          -          ±20          85                    -40                 -             70
  EEE1AA101SP  100             10               6.3          -          ±20          85                    -40                 -             70
  EEE1AA101WR  100             10               5            -          ±20          85                    -40                 -             50
  EEE1AA221XP  220             10               6.3          -          ±20          85                    -40                 2000          173
  EEE1CA100SR  10              16               4            -          ±20          85                    -40                 2000          28
  EEE1CA220AR  22              16               5            -          ±20          85                    -40                 -             39
  EEE1CA220WAR 22              16               4            -          ±20          85                    -40                 1000          28
  EEE1CA220WR  22              16               4            -          ±20          85                    -40                 1000          28
  EEE1CA330WAR 33              16               5            -          ±20          85                    -40                 1000          35
  EEE1CA470SP  47              16               6.3          -          ±20          85                    -40                 2000          70
  EEE1CA101WAP 100             16               6.3          -          ±20          85                    -40                 1000          70
  EEE1EA4R7SR  4.7             25               4            -          ±20          85                    -40                 -             22
  EEE1EA100AR  10              25               5            -          ±20          85                    -40                 -             28
  EEE1EA100SR  10              25               5            -          ±20          85                    -40                 2000          28
  EEE1EA100WAR 10              25               4            -          ±20          85                    -40                 1000          22
  EEE1EA100WR  10              25               4            -          ±20          85                    -40                 -             22
  EEE1EA220WAR 22              25               5            -          ±20          85                    -40                 1000          35
  EEE1EA220WR  22              25               5            -          ±20          85                    -40                 1000          35
  EEE1EA330SP  33              25               6.3          -          ±20          85                    -40                 -             65
  EEE1EA330WR  33              25               5            -          ±20          85                    -40                 -             42
  EEE1EA101XAP 100             25               6.3          -          ±20          85                    -40                 2000          143
  EEE1EA101XP  100             25               6.3          -          ±20          85                    -40                 -             143
  EEE1VA4R7AR  4.7             35               4            -          ±20          85                    -40                 -             22
  EEE1VA4R7SR  4.7             35               4            -          ±20          85                    -40                 -             22
  EEE1VA100AR  10              35               5            -          ±20          85                    -40                 -             30
  EEE1VA100SR  10              35               5            -          ±20          85                    -40                 2000          30
  EEE1VA100WAR 10              35               4            -          ±20          85                    -40                 1000          22
  EEE1VA100WR  10              35               4            -          ±20          85                    -40                 -             22
  EEE1VA220SP  22              35               6.3          -          ±20          85                    -40                 2000          60
  EEE1VA220WR  22              35               5            -          ±20          85                    -40                 -             36
  EEE1VA330WP  33              35               6.3          -          ±20          85                    -40                 -             60
  EEE1VA470WAP 47              35               6.3          -          ±20          85                    -40                 1000          70
  EEE1VA470WP  47              35               6.3          -          ±20          85                    -40                 -             70
  EEE1VA101XAP 100             35               6.3          -          ±20          85                    -40                 -             132
  EEE1VA101XP  100             35               6.3          -          ±20          85                    -40                 2000          132
  EEE1HA010SR  1               50               4            -          ±20          85                    -40                 2000          10
  EEE1HA1R0AR  1               50               4            -          ±20          85                    -40                 -             10
  EEE1HA2R2SR  2.2             50               4            -          ±20          85                    -40                 2000          8
  EEE1HA3R3AR  3.3             50               4            -          ±20          85                    -40                 -             16
  EEE1HA3R3SR  3.3             50               4            -          ±20          85                    -40                 -             16
  EEE1HA4R7AR  4.7             50               5            -          ±20          85                    -40                 -             23
  EEE1HA4R7SR  4.7             50               5            -          ±20          85                    -40                 2000          23
  EEE1HA4R7WAR 4.7             50               4            -          ±20          85                    -40                 1000          18
  EEE1HA4R7WR  4.7             50               4            -          ±20          85                    -40                 1000          18
  EEE1HA100WAR 10              50               5            -          ±20          85                    -40                 1000          27
  EEE1HA100WR  10              50               5            -          ±20          85                    -40                 -             27
  EEE1HA220WAP 22              50               6.3          -          ±20          85                    -40                 1000          40
  EEE1HA220WP  22              50               6.3          -          ±20          85                    -40                 1000          40
  EEE1HA470XAP 47              50               6.3          -          ±20          85                    -40                 2000          105

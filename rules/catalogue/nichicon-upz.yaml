series: UPZ
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  source: "Nichicon, UPZ series data sheet, CAT.8100N"
rules:
  - {when: {rated_voltage: 200}, set: {ripple_multipliers: {60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.20, 1 kHz: 1.30, 10 kHz: 1.40}}}
  - {when: {rated_voltage: [400, 450]}, set: {ripple_multipliers: {60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.50}}}
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UPZ2D820MPD  82              200              10           30.5       0.12      756         400
  UPZ2D151MHD  150             200              12.5         30.5       0.12      1300        620
  UPZ2D181MHD  180             200              12.5         35.5       0.12      1540        700
  UPZ2D221MHD  220             200              12.5         40         0.12      1860        800
  UPZ2D271MHD  270             200              16           30.5       0.12      2260        870
  UPZ2D331MHD  330             200              16           35.5       0.12      2740        1010
  UPZ2D331MHD6 330             200              18           30.5       0.12      2740        1010
  UPZ2D391MHD  390             200              16           40         0.12      3220        1130
  UPZ2D391MHD6 390             200              18           35.5       0.12      3220        1120
  UPZ2D471MHD  470             200              18           40         0.12      3860        1270
  UPZ2G270MPD  27              400              10           30.5       0.15      532         240
  UPZ2G470MHD  47              400              12.5         30.5       0.15      852         370
  UPZ2G560MHD  56              400              12.5         35.5       0.15      996         420
  UPZ2G680MHD  68              400              12.5         40         0.15      1188        480
  UPZ2G101MHD  100             400              16           30.5       0.15      1700        580
  UPZ2G121MHD  120             400              16           35.5       0.15      2020        670
  UPZ2G121MHD6 120             400              18           30.5       0.15      2020        670
  UPZ2G151MHD  150             400              16           40         0.15      2500        770
  UPZ2G151MHD6 150             400              18           35.5       0.15      2500        770
  UPZ2G181MHD  180             400              18           40         0.15      2980        880
  UPZW6220MPD  22              420              10           30.5       0.20      469.6       200
  UPZW6390MHD  39              420              12.5         30.5       0.20      755.2       310
  UPZW6470MHD  47              420              12.5         35.5       0.20      889.6       360
  UPZW6560MHD  56              420              12.5         40         0.20      1040.8      430
  UPZW6680MHD  68              420              16           30.5       0.20      1242.4      510
  UPZW6820MHD  82              420              16           35.5       0.20      1477.6      570
  UPZW6101MHD  100             420              16           40         0.20      1780        610
  UPZW6101MHD6 100             420              18           30.5       0.20      1780        610
  UPZW6121MHD  120             420              18           35.5       0.20      2116        660
  UPZW6151MHD  150             420              18           40         0.20      2620        710
  UPZ2W180MPD  18              450              10           30.5       0.20      424         180
  UPZ2W330MHD  33              450              12.5         30.5       0.20      694         280
  UPZ2W390MHD  39              450              12.5         35.5       0.20      802         320
  UPZ2W470MHD  47              450              12.5         40         0.20      946         380
  UPZ2W560MHD  56              450              16           30.5       0.20      1108        440
  UPZ2W680MHD  68              450              16           35.5       0.20      1324        490
  UPZ2W820MHD  82              450              16           40         0.20      1576        550
  UPZ2W820MHD6 82              450              18           30.5       0.20      1576        550
  UPZ2W101MHD  100             450              18           35.5       0.20      1900        650
  UPZ2W121MHD  120             450              18           40         0.20      2260        740

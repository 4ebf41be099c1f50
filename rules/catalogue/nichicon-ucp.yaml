series: UCP
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 10000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  ripple_multipliers: {60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.50}
  source: "Nichicon, UCP series data sheet, CAT.8100N"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UCP2G330MPD  33              400              10           31.5       0.24      628         330
  UCP2G560MHD  56              400              12.5         31.5       0.24      996         470
  UCP2G680MHD  68              400              12.5         35.5       0.24      1188        540
  UCP2G820MHD  82              400              12.5         40         0.24      1412        620
  UCP2G101MHD  100             400              16           31.5       0.24      1700        710
  UCP2G121MHD  120             400              16           35.5       0.24      2020        800
  UCP2G151MHD  150             400              16           40         0.24      2500        920
  UCP2G151MHD6 150             400              18           31.5       0.24      2500        890
  UCP2G181MHD  180             400              18           40         0.24      2980        1060
  UCP2G221MHD  220             400              18           46         0.24      3620        1200
  UCPW6330MPD  33              420              10           31.5       0.24      654.4       320
  UCPW6560MHD  56              420              12.5         31.5       0.24      1040.8      460
  UCPW6101MHD  100             420              16           31.5       0.24      1780        690
  UCPW6121MHD  120             420              16           35.5       0.24      2116        780
  UCPW6121MHD6 120             420              18           31.5       0.24      2116        800
  UCPW6151MHD  150             420              18           35.5       0.24      2620        920
  UCPW6181MHD  180             420              18           40         0.24      3124        1040
  UCP2W270MPD  27              450              10           31.5       0.24      586         300
  UCP2W470MHD  47              450              12.5         31.5       0.24      946         430
  UCP2W560MHD  56              450              12.5         35.5       0.24      1108        490
  UCP2W680MHD  68              450              12.5         40         0.24      1324        560
  UCP2W820MHD  82              450              16           31.5       0.24      1576        640
  UCP2W101MHD  100             450              16           35.5       0.24      1900        730
  UCP2W121MHD  120             450              16           40         0.24      2260        820
  UCP2W121MHD6 120             450              18           31.5       0.24      2260        800
  UCP2W151MHD  150             450              18           40         0.24      2800        970
  UCP2W181MHD  180             450              18           46         0.24      3340        1090

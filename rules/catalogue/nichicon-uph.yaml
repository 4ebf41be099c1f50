series: UPH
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
  ripple_multipliers: {60 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.50}
  source: "Nichicon, UPH series data sheet, CAT.8100L"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UPH2G330MPD  33              400              10           31.5       0.15      628         330
  UPH2G560MHD  56              400              12.5         31.5       0.15      996         470
  UPH2G680MHD  68              400              12.5         35.5       0.15      1188        540
  UPH2G820MHD  82              400              12.5         40         0.15      1412        620
  UPH2G101MHD  100             400              16           31.5       0.15      1700        710
  UPH2G121MHD  120             400              16           35.5       0.15      2020        800
  UPH2G151MHD  150             400              16           40         0.15      2500        920
  UPH2G151MHD6 150             400              18           31.5       0.15      2500        890
  UPH2G181MHD  180             400              18           40         0.15      2980        1060
  UPH2G221MHD  220             400              18           46         0.15      3620        1200
  UPHW6330MPD  33              420              10           31.5       0.20      654.4       320
  UPHW6560MHD  56              420              12.5         31.5       0.20      1040.8      460
  UPHW6101MHD  100             420              16           31.5       0.20      1780        690
  UPHW6121MHD  120             420              16           35.5       0.20      2116        780
  UPHW6121MHD6 120             420              18           31.5       0.20      2116        800
  UPHW6151MHD  150             420              18           35.5       0.20      2620        920
  UPHW6181MHD  180             420              18           40         0.20      3124        1040
  UPH2W270MPD  27              450              10           31.5       0.20      586         300
  UPH2W470MHD  47              450              12.5         31.5       0.20      946         430
  UPH2W560MHD  56              450              12.5         35.5       0.20      1108        490
  UPH2W680MHD  68              450              12.5         40         0.20      1324        560
  UPH2W820MHD  82              450              16           31.5       0.20      1576        640
  UPH2W101MHD  100             450              16           35.5       0.20      1900        730
  UPH2W121MHD  120             450              16           40         0.20      2260        820
  UPH2W121MHD6 120             450              18           31.5       0.20      2260        800
  UPH2W151MHD  150             450              18           40         0.20      2800        970
  UPH2W181MHD  180             450              18           46         0.20      3340        1090

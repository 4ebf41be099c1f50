series: UTH
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.60}
  source: "Nichicon, UTH series data sheet, CAT.8100N"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UTH2G560MND  56              400              16           20         0.20      473         480
  UTH2G750MND  75              400              18           20         0.20      625         550
  UTH2G820MND  82              400              16           26         0.20      681         620
  UTH2G121MND  120             400              16           31.5       0.20      985         790
  UTH2G121MND6 120             400              18           26         0.20      985         755
  UTH2G141MND  140             400              16           36         0.20      1145        870
  UTH2G151MND  150             400              18           31.5       0.20      1225        915
  UTH2G161MND  160             400              16           40         0.20      1305        920
  UTH2G181MND  180             400              18           36         0.20      1465        950
  UTH2G201MND  200             400              18           40         0.20      1625        1050
  UTHW6530MND  53              420              16           20         0.20      470.2       480
  UTHW6680MND  68              420              18           20         0.20      596.2       540
  UTHW6820MND  82              420              16           26         0.20      713.8       620
  UTHW6101MND  100             420              16           31.5       0.20      865         750
  UTHW6111MND  110             420              18           26         0.20      949         740
  UTHW6121MND  120             420              16           36         0.20      1033        820
  UTHW6131MND  130             420              18           31.5       0.20      1117        860
  UTHW6141MND  140             420              16           40         0.20      1201        910
  UTHW6161MND  160             420              18           36         0.20      1369        920
  UTHW6181MND  180             420              18           40         0.20      1537        1040
  UTH2W470MND  47              450              16           20         0.20      448         430
  UTH2W620MND  62              450              18           20         0.20      583         520
  UTH2W750MND  75              450              16           26         0.20      700         570
  UTH2W101MND  100             450              16           31.5       0.20      925         720
  UTH2W101MND6 100             450              18           26         0.20      925         690
  UTH2W121MND  120             450              16           36         0.20      1105        810
  UTH2W131MND  130             450              16           40         0.20      1195        860
  UTH2W131MND6 130             450              18           31.5       0.20      1195        815
  UTH2W141MND  140             450              18           36         0.20      1285        900
  UTH2W161MND  160             450              18           40         0.20      1465        980

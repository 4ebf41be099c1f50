series: UAS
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
  ripple_multipliers: {50 Hz: 0.80, 60 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.60}
  source: "Nichicon, UAS series data sheet, CAT.8100N"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UAS2D330MPD  33              200              10           20         0.15      364         160
  UAS2D470MPD  47              200              10           25         0.15      476         195
  UAS2D470MHD6 47              200              12.5         20         0.15      476         195
  UAS2D560MHD  56              200              12.5         20         0.15      548         210
  UAS2D680MHD  68              200              12.5         25         0.15      644         320
  UAS2D820MHD  82              200              12.5         25         0.15      756         360
  UAS2D101MHD  100             200              12.5         30.5       0.15      900         430
  UAS2D101MHD6 100             200              16           20         0.15      900         430
  UAS2D151MHD  150             200              16           25         0.15      1300        460
  UAS2D151MHD6 150             200              18           20         0.15      1300        460
  UAS2D181MHD  180             200              16           30.5       0.15      1540        600
  UAS2D181MHD6 180             200              18           25         0.15      1540        600
  UAS2D221MHD  220             200              18           30.5       0.15      1860        710
  UAS2D271MHD  270             200              18           35.5       0.15      2260        890
  UAS2D331MHD  330             200              18           40         0.15      2740        910
  UAS2G220MHD  22              400              12.5         20         0.15      452         165
  UAS2G270MHD  27              400              12.5         25         0.15      532         200
  UAS2G330MHD  33              400              16           20         0.15      628         225
  UAS2G390MHD  39              400              16           25         0.15      724         255
  UAS2G390MHD6 39              400              18           20         0.15      724         255
  UAS2G470MHD  47              400              16           25         0.15      852         290
  UAS2G470MHD6 47              400              18           20         0.15      852         280
  UAS2G560MHD  56              400              16           30.5       0.15      996         340
  UAS2G560MHD6 56              400              18           25         0.15      996         320
  UAS2G680MHD  68              400              16           35.5       0.15      1188        385
  UAS2G680MHD6 68              400              18           25         0.15      1188        360
  UAS2G820MHD  82              400              16           40         0.15      1412        435
  UAS2G820MHD6 82              400              18           30.5       0.15      1412        430
  UAS2G101MHD  100             400              18           35.5       0.15      1700        490
  UAS2G121MHD  120             400              18           40         0.15      2020        540

series: KXQ
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 12000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  source: "Chemi-Con, KXQ series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {length: [0, 25]}, set: {rated_life: 10000 h}}
  - {when: {capacitance: [47, 91]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 1.90, 100 kHz: 2.00}}}
  - {when: {capacitance: [100, 180]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.40, 10 kHz: 1.65, 100 kHz: 1.70}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKXQ401ELL560ML20S 56              400              16           20         0.30      450
  EKXQ401ELL680MM20S 68              400              18           20         0.30      530
  EKXQ401ELL750ML25S 75              400              16           25         0.30      580
  EKXQ401ELL101MLN3S 100             400              16           31.5       0.30      730
  EKXQ401ELL101MM25S 100             400              18           25         0.30      660
  EKXQ401ELL121MLP1S 120             400              16           35.5       0.30      830
  EKXQ401ELL131ML40S 130             400              16           40         0.30      910
  EKXQ401ELL131MMN3S 130             400              18           31.5       0.30      860
  EKXQ401ELL161MMP1S 160             400              18           35.5       0.30      980
  EKXQ401ELL181MM40S 180             400              18           40         0.30      1020
  EKXQ401ELL181MM45S 180             400              18           45         0.30      1080
  EKXQ421ELL510ML20S 51              420              16           20         0.30      400
  EKXQ421ELL680ML25S 68              420              16           25         0.30      510
  EKXQ421ELL680MM20S 68              420              18           20         0.30      510
  EKXQ421ELL910MLN3S 91              420              16           31.5       0.30      650
  EKXQ421ELL910MM25S 91              420              18           25         0.30      640
  EKXQ421ELL111MLP1S 110             420              16           35.5       0.30      750
  EKXQ421ELL121MMN3S 120             420              18           31.5       0.30      800
  EKXQ421ELL131ML40S 130             420              16           40         0.30      860
  EKXQ421ELL151MMP1S 150             420              18           35.5       0.30      920
  EKXQ421ELL161MM40S 160             420              18           40         0.30      980
  EKXQ421ELL181MM45S 180             420              18           45         0.30      1000
  EKXQ451ELL470ML20S 47              450              16           20         0.30      400
  EKXQ451ELL620ML25S 62              450              16           25         0.30      510
  EKXQ451ELL620MM20S 62              450              18           20         0.30      510
  EKXQ451ELL820MLN3S 82              450              16           31.5       0.30      650
  EKXQ451ELL820MM25S 82              450              18           25         0.30      640
  EKXQ451ELL101MLP1S 100             450              16           35.5       0.30      750
  EKXQ451ELL111MMN3S 110             450              18           31.5       0.30      800
  EKXQ451ELL121ML40S 120             450              16           40         0.30      860
  EKXQ451ELL131MMP1S 130             450              18           35.5       0.30      920
  EKXQ451ELL161MM40S 160             450              18           40         0.30      980
  EKXQ451ELL181MM45S 180             450              18           45         0.30      1000

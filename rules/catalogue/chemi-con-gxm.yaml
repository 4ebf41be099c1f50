series: GXM
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  source: "Chemi-Con, GXM series data sheet, CAT. No. E1001Y Ver.2 2024"
rules:
  - {when: {capacitance: [39, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.60, 10 kHz: 2.20, 100 kHz: 2.50}}}
  - {when: {capacitance: [100, 180]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 2.00, 100 kHz: 2.25}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EGXM401ELL470ML20S 47              400              16           20         0.24      380
  EGXM401ELL680ML25S 68              400              16           25         0.24      550
  EGXM401ELL680MM20S 68              400              18           20         0.24      480
  EGXM401ELL101ML30S 100             400              16           30         0.24      720
  EGXM401ELL101MM25S 100             400              18           25         0.24      680
  EGXM401ELL121ML35S 120             400              16           35         0.24      810
  EGXM401ELL121ML40S 120             400              16           40         0.24      830
  EGXM401ELL121MM30S 120             400              18           30         0.24      810
  EGXM401ELL151MM35S 150             400              18           35         0.24      930
  EGXM401ELL181MM40S 180             400              18           40         0.24      1040
  EGXM421ELL470ML20S 47              420              16           20         0.24      380
  EGXM421ELL560MM20S 56              420              18           20         0.24      430
  EGXM421ELL680ML25S 68              420              16           25         0.24      550
  EGXM421ELL820ML30S 82              420              16           30         0.24      650
  EGXM421ELL820MM25S 82              420              18           25         0.24      620
  EGXM421ELL101ML35S 100             420              16           35         0.24      730
  EGXM421ELL121ML40S 120             420              16           40         0.24      830
  EGXM421ELL121MM30S 120             420              18           30         0.24      810
  EGXM421ELL121MM35S 120             420              18           35         0.24      830
  EGXM421ELL151MM40S 150             420              18           40         0.24      950
  EGXM451ELL390ML20S 39              450              16           20         0.24      340
  EGXM451ELL560ML25S 56              450              16           25         0.24      500
  EGXM451ELL560MM20S 56              450              18           20         0.24      430
  EGXM451ELL820ML30S 82              450              16           30         0.24      650
  EGXM451ELL820MM25S 82              450              18           25         0.24      620
  EGXM451ELL101ML35S 100             450              16           35         0.24      730
  EGXM451ELL101ML40S 100             450              16           40         0.24      760
  EGXM451ELL101MM30S 100             450              18           30         0.24      740
  EGXM451ELL121MM35S 120             450              18           35         0.24      830
  EGXM451ELL151MM40S 150             450              18           40         0.24      950

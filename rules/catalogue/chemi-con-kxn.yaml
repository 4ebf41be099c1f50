series: KXN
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
  source: "Chemi-Con, KXN series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {length: [0, 20]}, set: {rated_life: 10000 h}}
  - {when: {capacitance: [15, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.75, 10 kHz: 2.25, 100 kHz: 2.50}}}
  - {when: {capacitance: [100, 330]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.67, 10 kHz: 2.05, 100 kHz: 2.25}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKXN351ELL180MJ16S 18              350              10           16         0.24      205
  EKXN351ELL270MJ20S 27              350              10           20         0.24      270
  EKXN351ELL330MJ25S 33              350              10           25         0.24      325
  EKXN351ELL330MK16S 33              350              12.5         16         0.24      315
  EKXN351ELL470MJ30S 47              350              10           30         0.24      420
  EKXN351ELL470MK20S 47              350              12.5         20         0.24      420
  EKXN351ELL560MJ35S 56              350              10           35         0.24      485
  EKXN351ELL560ML16S 56              350              16           16         0.24      475
  EKXN351ELL680MJ40S 68              350              10           40         0.24      560
  EKXN351ELL680MJ45S 68              350              10           45         0.24      580
  EKXN351ELL680MK25S 68              350              12.5         25         0.24      550
  EKXN351ELL680MM16S 68              350              18           16         0.24      550
  EKXN351ELL820MJ50S 82              350              10           50         0.24      660
  EKXN351ELL820MK30S 82              350              12.5         30         0.24      640
  EKXN351ELL820ML20S 82              350              16           20         0.24      615
  EKXN351ELL101MK35S 100             350              12.5         35         0.24      745
  EKXN351ELL101MK40S 100             350              12.5         40         0.24      775
  EKXN351ELL101MM20S 100             350              18           20         0.24      715
  EKXN351ELL121MK45S 120             350              12.5         45         0.24      880
  EKXN351ELL121ML25S 120             350              16           25         0.24      810
  EKXN351ELL121ML30S 120             350              16           30         0.24      870
  EKXN351ELL151MK50S 150             350              12.5         50         0.24      1010
  EKXN351ELL151MM25S 150             350              18           25         0.24      930
  EKXN351ELL181ML35S 180             350              16           35         0.24      1090
  EKXN351ELL181ML40S 180             350              16           40         0.24      1120
  EKXN351ELL181MM30S 180             350              18           30         0.24      1090
  EKXN351ELL221ML45S 220             350              16           45         0.24      1270
  EKXN351ELL221MM35S 220             350              18           35         0.24      1250
  EKXN351ELL221MM40S 220             350              18           40         0.24      1280
  EKXN351ELL271ML50S 270             350              16           50         0.24      1430
  EKXN351ELL271MM45S 270             350              18           45         0.24      1450
  EKXN351ELL331MM50S 330             350              18           50         0.24      1600
  EKXN401ELL150MJ16S 15              400              10           16         0.24      185
  EKXN401ELL220MJ20S 22              400              10           20         0.24      245
  EKXN401ELL270MJ25S 27              400              10           25         0.24      295
  EKXN401ELL270MK16S 27              400              12.5         16         0.24      285
  EKXN401ELL390MJ30S 39              400              10           30         0.24      385
  EKXN401ELL390MK20S 39              400              12.5         20         0.24      380
  EKXN401ELL470MJ35S 47              400              10           35         0.24      445
  EKXN401ELL470ML16S 47              400              16           16         0.24      435
  EKXN401ELL560MJ40S 56              400              10           40         0.24      505
  EKXN401ELL560MJ45S 56              400              10           45         0.24      530
  EKXN401ELL560MK25S 56              400              12.5         25         0.24      500
  EKXN401ELL560MM16S 56              400              18           16         0.24      500
  EKXN401ELL680MJ50S 68              400              10           50         0.24      600
  EKXN401ELL680MK30S 68              400              12.5         30         0.24      585
  EKXN401ELL680ML20S 68              400              16           20         0.24      560
  EKXN401ELL820MK35S 82              400              12.5         35         0.24      675
  EKXN401ELL820MM20S 82              400              18           20         0.24      645
  EKXN401ELL101MK40S 100             400              12.5         40         0.24      775
  EKXN401ELL101MK45S 100             400              12.5         45         0.24      805
  EKXN401ELL101ML25S 100             400              16           25         0.24      740
  EKXN401ELL121MK50S 120             400              12.5         50         0.24      905
  EKXN401ELL121ML30S 120             400              16           30         0.24      870
  EKXN401ELL121MM25S 120             400              18           25         0.24      830
  EKXN401ELL151ML35S 150             400              16           35         0.24      995
  EKXN401ELL151ML40S 150             400              16           40         0.24      1030
  EKXN401ELL151MM30S 150             400              18           30         0.24      995
  EKXN401ELL181ML45S 180             400              16           45         0.24      1140
  EKXN401ELL181MM35S 180             400              18           35         0.24      1130
  EKXN401ELL221ML50S 220             400              16           50         0.24      1290
  EKXN401ELL221MM40S 220             400              18           40         0.24      1280
  EKXN401ELL221MM45S 220             400              18           45         0.24      1310
  EKXN401ELL271MM50S 270             400              18           50         0.24      1450
  EKXN421ELL150MJ16S 15              420              10           16         0.24      185
  EKXN421ELL220MJ20S 22              420              10           20         0.24      245
  EKXN421ELL270MJ25S 27              420              10           25         0.24      295
  EKXN421ELL270MK16S 27              420              12.5         16         0.24      285
  EKXN421ELL330MJ30S 33              420              10           30         0.24      350
  EKXN421ELL390MJ35S 39              420              10           35         0.24      405
  EKXN421ELL390MK20S 39              420              12.5         20         0.24      380
  EKXN421ELL390ML16S 39              420              16           16         0.24      400
  EKXN421ELL470MJ40S 47              420              10           40         0.24      465
  EKXN421ELL560MJ45S 56              420              10           45         0.24      530
  EKXN421ELL560MJ50S 56              420              10           50         0.24      545
  EKXN421ELL560MK25S 56              420              12.5         25         0.24      500
  EKXN421ELL560MM16S 56              420              18           16         0.24      500
  EKXN421ELL680MK30S 68              420              12.5         30         0.24      585
  EKXN421ELL680ML20S 68              420              16           20         0.24      560
  EKXN421ELL820MK35S 82              420              12.5         35         0.24      675
  EKXN421ELL820MK40S 82              420              12.5         40         0.24      705
  EKXN421ELL820ML25S 82              420              16           25         0.24      670
  EKXN421ELL820MM20S 82              420              18           20         0.24      645
  EKXN421ELL101MK45S 100             420              12.5         45         0.24      805
  EKXN421ELL101ML30S 100             420              16           30         0.24      795
  EKXN421ELL121MK50S 120             420              12.5         50         0.24      905
  EKXN421ELL121ML35S 120             420              16           35         0.24      890
  EKXN421ELL121MM25S 120             420              18           25         0.24      830
  EKXN421ELL151ML40S 150             420              16           40         0.24      1030
  EKXN421ELL151MM30S 150             420              18           30         0.24      995
  EKXN421ELL181ML45S 180             420              16           45         0.24      1140
  EKXN421ELL181ML50S 180             420              16           50         0.24      1160
  EKXN421ELL181MM35S 180             420              18           35         0.24      1130
  EKXN421ELL181MM40S 180             420              18           40         0.24      1160
  EKXN421ELL221MM45S 220             420              18           45         0.24      1310
  EKXN421ELL271MM50S 270             420              18           50         0.24      1450
  EKXN451ELL150MJ16S 15              450              10           16         0.24      185
  EKXN451ELL180MJ20S 18              450              10           20         0.24      220
  EKXN451ELL220MK16S 22              450              12.5         16         0.24      255
  EKXN451ELL270MJ25S 27              450              10           25         0.24      295
  EKXN451ELL330MJ30S 33              450              10           30         0.24      360
  EKXN451ELL330MK20S 33              450              12.5         20         0.24      350
  EKXN451ELL390MJ35S 39              450              10           35         0.24      410
  EKXN451ELL390ML16S 39              450              16           16         0.24      400
  EKXN451ELL470MJ40S 47              450              10           40         0.24      465
  EKXN451ELL470MJ45S 47              450              10           45         0.24      485
  EKXN451ELL470MK25S 47              450              12.5         25         0.24      455
  EKXN451ELL470MM16S 47              450              18           16         0.24      455
  EKXN451ELL560MJ50S 56              450              10           50         0.24      545
  EKXN451ELL560MK30S 56              450              12.5         30         0.24      530
  EKXN451ELL560ML20S 56              450              16           20         0.24      510
  EKXN451ELL680MK35S 68              450              12.5         35         0.24      615
  EKXN451ELL820MK40S 82              450              12.5         40         0.24      705
  EKXN451ELL820MK45S 82              450              12.5         45         0.24      725
  EKXN451ELL820ML25S 82              450              16           25         0.24      670
  EKXN451ELL820MM20S 82              450              18           20         0.24      645
  EKXN451ELL101MK50S 100             450              12.5         50         0.24      825
  EKXN451ELL101ML30S 100             450              16           30         0.24      795
  EKXN451ELL101MM25S 100             450              18           25         0.24      760
  EKXN451ELL121ML35S 120             450              16           35         0.24      890
  EKXN451ELL121ML40S 120             450              16           40         0.24      920
  EKXN451ELL121MM30S 120             450              18           30         0.24      890
  EKXN451ELL151ML45S 150             450              16           45         0.24      1040
  EKXN451ELL151MM35S 150             450              18           35         0.24      1030
  EKXN451ELL181ML50S 180             450              16           50         0.24      1160
  EKXN451ELL181MM40S 180             450              18           40         0.24      1160
  EKXN451ELL181MM45S 180             450              18           45         0.24      1180
  EKXN451ELL221MM50S 220             450              18           50         0.24      1310

series: KXL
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
  source: "Chemi-Con, KXL series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {length: 20}, set: {rated_life: 10000 h}}
  - {when: {capacitance: [15, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.75, 10 kHz: 2.25, 100 kHz: 2.50}}}
  - {when: {capacitance: [100, 150]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.67, 10 kHz: 2.05, 100 kHz: 2.25}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKXL401ELL180MJ20S 18              400              10           20         0.24      220
  EKXL401ELL220MJ25S 22              400              10           25         0.24      250
  EKXL401ELL270MK20S 27              400              12.5         20         0.24      300
  EKXL401ELL330MJ30S 33              400              10           30         0.24      340
  EKXL401ELL390MJ35S 39              400              10           35         0.24      390
  EKXL401ELL390MK25S 39              400              12.5         25         0.24      390
  EKXL401ELL390MU20S 39              400              14.5         20         0.24      370
  EKXL401ELL470MJ40S 47              400              10           40         0.24      440
  EKXL401ELL560MJ45S 56              400              10           45         0.24      500
  EKXL401ELL560MK30S 56              400              12.5         30         0.24      495
  EKXL401ELL560MU25S 56              400              14.5         25         0.24      495
  EKXL401ELL560ML20S 56              400              16           20         0.24      480
  EKXL401ELL680MK35S 68              400              12.5         35         0.24      570
  EKXL401ELL680MU30S 68              400              14.5         30         0.24      585
  EKXL401ELL680ML25S 68              400              16           25         0.24      570
  EKXL401ELL680MM20S 68              400              18           20         0.24      530
  EKXL401ELL820MK40S 82              400              12.5         40         0.24      650
  EKXL401ELL820MU35S 82              400              14.5         35         0.24      670
  EKXL401ELL101MK50S 100             400              12.5         50         0.24      760
  EKXL401ELL101MU40S 100             400              14.5         40         0.24      760
  EKXL401ELL101ML30S 100             400              16           30         0.24      720
  EKXL401ELL101MM25S 100             400              18           25         0.24      710
  EKXL401ELL121MU45S 120             400              14.5         45         0.24      840
  EKXL401ELL121ML35S 120             400              16           35         0.24      810
  EKXL401ELL121MM30S 120             400              18           30         0.24      840
  EKXL401ELL151MM35S 150             400              18           35         0.24      930
  EKXL421ELL150MJ20S 15              420              10           20         0.24      195
  EKXL421ELL220MJ25S 22              420              10           25         0.24      250
  EKXL421ELL270MJ30S 27              420              10           30         0.24      300
  EKXL421ELL270MK20S 27              420              12.5         20         0.24      300
  EKXL421ELL330MJ35S 33              420              10           35         0.24      350
  EKXL421ELL330MK25S 33              420              12.5         25         0.24      350
  EKXL421ELL330MU20S 33              420              14.5         20         0.24      350
  EKXL421ELL390MJ40S 39              420              10           40         0.24      400
  EKXL421ELL470MJ45S 47              420              10           45         0.24      460
  EKXL421ELL470MK30S 47              420              12.5         30         0.24      440
  EKXL421ELL470ML20S 47              420              16           20         0.24      430
  EKXL421ELL560MJ50S 56              420              10           50         0.24      520
  EKXL421ELL560MK35S 56              420              12.5         35         0.24      510
  EKXL421ELL560MU25S 56              420              14.5         25         0.24      490
  EKXL421ELL680MK40S 68              420              12.5         40         0.24      580
  EKXL421ELL680MU30S 68              420              14.5         30         0.24      560
  EKXL421ELL680ML25S 68              420              16           25         0.24      560
  EKXL421ELL680MM20S 68              420              18           20         0.24      540
  EKXL421ELL820MK45S 82              420              12.5         45         0.24      660
  EKXL421ELL820MU35S 82              420              14.5         35         0.24      660
  EKXL421ELL820ML30S 82              420              16           30         0.24      650
  EKXL421ELL820MM25S 82              420              18           25         0.24      640
  EKXL421ELL101MK50S 100             420              12.5         50         0.24      750
  EKXL421ELL101MU40S 100             420              14.5         40         0.24      720
  EKXL421ELL101ML35S 100             420              16           35         0.24      730
  EKXL421ELL121ML40S 120             420              16           40         0.24      840
  EKXL421ELL121MM30S 120             420              18           30         0.24      800
  EKXL451ELL150MJ20S 15              450              10           20         0.24      190
  EKXL451ELL180MJ25S 18              450              10           25         0.24      230
  EKXL451ELL270MJ30S 27              450              10           30         0.24      300
  EKXL451ELL270MK20S 27              450              12.5         20         0.24      290
  EKXL451ELL330MJ35S 33              450              10           35         0.24      350
  EKXL451ELL330MK25S 33              450              12.5         25         0.24      360
  EKXL451ELL330MU20S 33              450              14.5         20         0.24      335
  EKXL451ELL390MJ40S 39              450              10           40         0.24      400
  EKXL451ELL390ML20S 39              450              16           20         0.24      400
  EKXL451ELL470MJ50S 47              450              10           50         0.24      480
  EKXL451ELL470MK30S 47              450              12.5         30         0.24      440
  EKXL451ELL470MU25S 47              450              14.5         25         0.24      450
  EKXL451ELL560MK35S 56              450              12.5         35         0.24      500
  EKXL451ELL560MU30S 56              450              14.5         30         0.24      540
  EKXL451ELL560ML25S 56              450              16           25         0.24      500
  EKXL451ELL560MM20S 56              450              18           20         0.24      500
  EKXL451ELL680MK40S 68              450              12.5         40         0.24      580
  EKXL451ELL680MU35S 68              450              14.5         35         0.24      620
  EKXL451ELL820MK50S 82              450              12.5         50         0.24      680
  EKXL451ELL820MU40S 82              450              14.5         40         0.24      670
  EKXL451ELL820ML30S 82              450              16           30         0.24      650
  EKXL451ELL820MM25S 82              450              18           25         0.24      650
  EKXL451ELL101MU45S 100             450              14.5         45         0.24      760
  EKXL451ELL101ML35S 100             450              16           35         0.24      730
  EKXL451ELL101MM30S 100             450              18           30         0.24      750
  EKXL451ELL121MM35S 120             450              18           35         0.24      860

series: PAG
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  source: "Chemi-Con, PAG series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {rated_voltage: [200, 400]}, set: {min_temperature: -40 °C}}
  - {when: {rated_voltage: [420, 450]}, set: {min_temperature: -25 °C}}
  - {when: {cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {capacitance: [18, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 560]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EPAG201ELL820MJ30S 82              200              10           30         0.12      440
  EPAG201ELL101MJ35S 100             200              10           35         0.12      510
  EPAG201ELL121MJ40S 120             200              10           40         0.12      590
  EPAG201ELL151MK30S 150             200              12.5         30         0.12      650
  EPAG201ELL181MK35S 180             200              12.5         35         0.12      750
  EPAG201ELL221MK40S 220             200              12.5         40         0.12      830
  EPAG201ELL221MU30S 220             200              14.5         30         0.12      830
  EPAG201ELL271MU35S 270             200              14.5         35         0.12      960
  EPAG201ELL271ML30S 270             200              16           30         0.12      960
  EPAG201ELL331ML35S 330             200              16           35         0.12      1100
  EPAG201ELL331MM30S 330             200              18           30         0.12      1100
  EPAG201ELL391ML40S 390             200              16           40         0.12      1240
  EPAG201ELL391MM35S 390             200              18           35         0.12      1240
  EPAG201ELL471MM40S 470             200              18           40         0.12      1390
  EPAG201ELL561MM45S 560             200              18           45         0.12      1560
  EPAG401ELL270MJ30S 27              400              10           30         0.15      260
  EPAG401ELL330MJ35S 33              400              10           35         0.15      300
  EPAG401ELL390MJ40S 39              400              10           40         0.15      340
  EPAG401ELL470MK30S 47              400              12.5         30         0.15      370
  EPAG401ELL560MK35S 56              400              12.5         35         0.15      420
  EPAG401ELL680MK40S 68              400              12.5         40         0.15      480
  EPAG401ELL680MU30S 68              400              14.5         30         0.15      480
  EPAG401ELL820MU35S 82              400              14.5         35         0.15      530
  EPAG401ELL101MU40S 100             400              14.5         40         0.15      580
  EPAG401ELL101ML30S 100             400              16           30         0.15      580
  EPAG401ELL121ML35S 120             400              16           35         0.15      670
  EPAG401ELL121MM30S 120             400              18           30         0.15      670
  EPAG401ELL151ML40S 150             400              16           40         0.15      770
  EPAG401ELL151MM35S 150             400              18           35         0.15      770
  EPAG401ELL181MM40S 180             400              18           40         0.15      880
  EPAG401ELL221MM45S 220             400              18           45         0.15      1000
  EPAG421ELL220MJ30S 22              420              10           30         0.20      230
  EPAG421ELL270MJ35S 27              420              10           35         0.20      270
  EPAG421ELL330MJ40S 33              420              10           40         0.20      310
  EPAG421ELL390MK30S 39              420              12.5         30         0.20      330
  EPAG421ELL470MK35S 47              420              12.5         35         0.20      390
  EPAG421ELL560MK40S 56              420              12.5         40         0.20      430
  EPAG421ELL560MU30S 56              420              14.5         30         0.20      430
  EPAG421ELL680MU35S 68              420              14.5         35         0.20      510
  EPAG421ELL680ML30S 68              420              16           30         0.20      510
  EPAG421ELL820MU40S 82              420              14.5         40         0.20      570
  EPAG421ELL820ML35S 82              420              16           35         0.20      570
  EPAG421ELL101ML40S 100             420              16           40         0.20      610
  EPAG421ELL101MM30S 100             420              18           30         0.20      610
  EPAG421ELL121MM35S 120             420              18           35         0.20      690
  EPAG421ELL151MM40S 150             420              18           40         0.20      790
  EPAG451ELL180MJ30S 18              450              10           30         0.20      210
  EPAG451ELL220MJ35S 22              450              10           35         0.20      240
  EPAG451ELL270MJ40S 27              450              10           40         0.20      280
  EPAG451ELL330MK30S 33              450              12.5         30         0.20      310
  EPAG451ELL390MK35S 39              450              12.5         35         0.20      350
  EPAG451ELL470MK40S 47              450              12.5         40         0.20      390
  EPAG451ELL470MU30S 47              450              14.5         30         0.20      390
  EPAG451ELL560MU35S 56              450              14.5         35         0.20      440
  EPAG451ELL560ML30S 56              450              16           30         0.20      440
  EPAG451ELL680MU40S 68              450              14.5         40         0.20      500
  EPAG451ELL680ML35S 68              450              16           35         0.20      500
  EPAG451ELL820ML40S 82              450              16           40         0.20      550
  EPAG451ELL820MM30S 82              450              18           30         0.20      550
  EPAG451ELL101MM35S 100             450              18           35         0.20      650
  EPAG451ELL121MM40S 120             450              18           40         0.20      740
  EPAG451ELL151MM45S 150             450              18           45         0.20      810

series: KWA
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  source: "Chemi-Con, KWA series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: [27, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 120]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKWA401ELL330MJ30S 33              400              10           30         0.20      320
  EKWA401ELL390MJ35S 39              400              10           35         0.20      370
  EKWA401ELL470MJ40S 47              400              10           40         0.20      420
  EKWA401ELL560MJ45S 56              400              10           45         0.20      480
  EKWA401ELL560MK30S 56              400              12.5         30         0.20      460
  EKWA401ELL680MK35S 68              400              12.5         35         0.20      530
  EKWA401ELL820MK40S 82              400              12.5         40         0.20      610
  EKWA401ELL820MUN3S 82              400              14.5         31.5       0.20      590
  EKWA401ELL101MK45S 100             400              12.5         45         0.20      690
  EKWA401ELL101MU40S 100             400              14.5         40         0.20      700
  EKWA401ELL101MLN3S 100             400              16           31.5       0.20      710
  EKWA401ELL121MU45S 120             400              14.5         45         0.20      790
  EKWA401ELL121ML35S 120             400              16           35         0.20      800
  EKWA401ELL121MMN3S 120             400              18           31.5       0.20      800
  EKWA421ELL330MJ30S 33              420              10           30         0.20      320
  EKWA421ELL390MJ35S 39              420              10           35         0.20      370
  EKWA421ELL470MJ40S 47              420              10           40         0.20      420
  EKWA421ELL560MJ50S 56              420              10           50         0.20      500
  EKWA421ELL560MK30S 56              420              12.5         30         0.20      460
  EKWA421ELL680MK35S 68              420              12.5         35         0.20      530
  EKWA421ELL680MUN3S 68              420              14.5         31.5       0.20      530
  EKWA421ELL820MK40S 82              420              12.5         40         0.20      610
  EKWA421ELL820MU35S 82              420              14.5         35         0.20      620
  EKWA421ELL101MK50S 100             420              12.5         50         0.20      680
  EKWA421ELL101MU40S 100             420              14.5         40         0.20      700
  EKWA421ELL101MLN3S 100             420              16           31.5       0.20      710
  EKWA421ELL121MU45S 120             420              14.5         45         0.20      790
  EKWA421ELL121ML35S 120             420              16           35         0.20      800
  EKWA421ELL121MMN3S 120             420              18           31.5       0.20      800
  EKWA451ELL270MJ30S 27              450              10           30         0.20      290
  EKWA451ELL330MJ35S 33              450              10           35         0.20      340
  EKWA451ELL390MJ40S 39              450              10           40         0.20      380
  EKWA451ELL470MJ45S 47              450              10           45         0.20      440
  EKWA451ELL470MK30S 47              450              12.5         30         0.20      420
  EKWA451ELL560MK35S 56              450              12.5         35         0.20      480
  EKWA451ELL680MK40S 68              450              12.5         40         0.20      550
  EKWA451ELL680MUN3S 68              450              14.5         31.5       0.20      530
  EKWA451ELL820MK45S 82              450              12.5         45         0.20      630
  EKWA451ELL820MU35S 82              450              14.5         35         0.20      620
  EKWA451ELL820MLN3S 82              450              16           31.5       0.20      640
  EKWA451ELL101MU45S 100             450              14.5         45         0.20      720
  EKWA451ELL101ML35S 100             450              16           35         0.20      730
  EKWA451ELL121MMN3S 120             450              18           31.5       0.20      800

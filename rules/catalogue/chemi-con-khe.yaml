series: KHE
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  source: "Chemi-Con, KHE series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {capacitance: [27, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 120]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKHE401ELL330MJ30S 33              400              10           30         0.15      335
  EKHE401ELL390MJ35S 39              400              10           35         0.15      385
  EKHE401ELL470MJ40S 47              400              10           40         0.15      445
  EKHE401ELL560MJ45S 56              400              10           45         0.15      505
  EKHE401ELL560MK30S 56              400              12.5         30         0.15      480
  EKHE401ELL680MK35S 68              400              12.5         35         0.15      560
  EKHE401ELL820MK40S 82              400              12.5         40         0.15      640
  EKHE401ELL820MUN3S 82              400              14.5         31.5       0.15      625
  EKHE401ELL101MK45S 100             400              12.5         45         0.15      730
  EKHE401ELL101MU35S 100             400              14.5         35         0.15      715
  EKHE401ELL101MLN3S 100             400              16           31.5       0.15      720
  EKHE401ELL121MU40S 120             400              14.5         40         0.15      810
  EKHE401ELL121ML35S 120             400              16           35         0.15      810
  EKHE401ELL121MMN3S 120             400              18           31.5       0.15      815
  EKHE421ELL330MJ30S 33              420              10           30         0.20      335
  EKHE421ELL390MJ35S 39              420              10           35         0.20      385
  EKHE421ELL470MJ40S 47              420              10           40         0.20      445
  EKHE421ELL560MJ50S 56              420              10           50         0.20      520
  EKHE421ELL560MK30S 56              420              12.5         30         0.20      480
  EKHE421ELL680MK35S 68              420              12.5         35         0.20      560
  EKHE421ELL820MK40S 82              420              12.5         40         0.20      640
  EKHE421ELL820MUN3S 82              420              14.5         31.5       0.20      625
  EKHE421ELL101MK50S 100             420              12.5         50         0.20      750
  EKHE421ELL101MU40S 100             420              14.5         40         0.20      740
  EKHE421ELL101MLN3S 100             420              16           31.5       0.20      720
  EKHE421ELL121MU45S 120             420              14.5         45         0.20      835
  EKHE421ELL121ML35S 120             420              16           35         0.20      810
  EKHE421ELL121MMN3S 120             420              18           31.5       0.20      815
  EKHE451ELL270MJ30S 27              450              10           30         0.20      305
  EKHE451ELL330MJ35S 33              450              10           35         0.20      355
  EKHE451ELL390MJ40S 39              450              10           40         0.20      405
  EKHE451ELL470MJ45S 47              450              10           45         0.20      460
  EKHE451ELL470MK30S 47              450              12.5         30         0.20      440
  EKHE451ELL560MK35S 56              450              12.5         35         0.20      505
  EKHE451ELL680MK40S 68              450              12.5         40         0.20      580
  EKHE451ELL680MUN3S 68              450              14.5         31.5       0.20      570
  EKHE451ELL820MK45S 82              450              12.5         45         0.20      660
  EKHE451ELL820MU35S 82              450              14.5         35         0.20      650
  EKHE451ELL820MLN3S 82              450              16           31.5       0.20      655
  EKHE451ELL101MU40S 100             450              14.5         40         0.20      740
  EKHE451ELL101ML35S 100             450              16           35         0.20      740
  EKHE451ELL121MMN3S 120             450              18           31.5       0.20      815

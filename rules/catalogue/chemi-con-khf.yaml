series: KHF
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 3000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  source: "Chemi-Con, KHF series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {cv: [0, 1000]}, set: {leakage_formula: {cv: 0.03, plus: 15}}}
  - {when: {capacitance: [18, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 270]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKHF401ELL220MJ20S 22              400              10           20         0.20      235
  EKHF401ELL270MJ25S 27              400              10           25         0.20      285
  EKHF401ELL390MJ30S 39              400              10           30         0.20      365
  EKHF401ELL390MK20S 39              400              12.5         20         0.20      345
  EKHF401ELL470MJ35S 47              400              10           35         0.20      425
  EKHF401ELL560MJ40S 56              400              10           40         0.20      485
  EKHF401ELL560MK25S 56              400              12.5         25         0.20      450
  EKHF401ELL680MJ45S 68              400              10           45         0.20      555
  EKHF401ELL680MJ50S 68              400              10           50         0.20      575
  EKHF401ELL680MK30S 68              400              12.5         30         0.20      530
  EKHF401ELL680ML20S 68              400              16           20         0.20      510
  EKHF401ELL820MK35S 82              400              12.5         35         0.20      610
  EKHF401ELL101MK40S 100             400              12.5         40         0.20      705
  EKHF401ELL101MUN3S 100             400              14.5         31.5       0.20      680
  EKHF401ELL101ML25S 100             400              16           25         0.20      670
  EKHF401ELL101MM20S 100             400              18           20         0.20      650
  EKHF401ELL121MK45S 120             400              12.5         45         0.20      800
  EKHF401ELL121MK50S 120             400              12.5         50         0.20      820
  EKHF401ELL121MU35S 120             400              14.5         35         0.20      765
  EKHF401ELL121MU40S 120             400              14.5         40         0.20      810
  EKHF401ELL121MLN3S 120             400              16           31.5       0.20      790
  EKHF401ELL121MM25S 120             400              18           25         0.20      755
  EKHF401ELL151MU45S 150             400              14.5         45         0.20      905
  EKHF401ELL151ML35S 150             400              16           35         0.20      905
  EKHF401ELL151MMN3S 150             400              18           31.5       0.20      915
  EKHF401ELL181ML40S 180             400              16           40         0.20      1020
  EKHF401ELL181ML45S 180             400              16           45         0.20      1040
  EKHF401ELL181MMN3S 180             400              18           31.5       0.20      1000
  EKHF401ELL181MM35S 180             400              18           35         0.20      1020
  EKHF401ELL221ML50S 220             400              16           50         0.20      1170
  EKHF401ELL221MM40S 220             400              18           40         0.20      1160
  EKHF401ELL271MM45S 270             400              18           45         0.20      1310
  EKHF401ELL271MM50S 270             400              18           50         0.20      1310
  EKHF421ELL220MJ20S 22              420              10           20         0.20      235
  EKHF421ELL270MJ25S 27              420              10           25         0.20      285
  EKHF421ELL390MJ30S 39              420              10           30         0.20      365
  EKHF421ELL390MK20S 39              420              12.5         20         0.20      345
  EKHF421ELL470MJ35S 47              420              10           35         0.20      425
  EKHF421ELL560MJ40S 56              420              10           40         0.20      485
  EKHF421ELL560MJ45S 56              420              10           45         0.20      505
  EKHF421ELL560MK25S 56              420              12.5         25         0.20      450
  EKHF421ELL680MJ50S 68              420              10           50         0.20      575
  EKHF421ELL680MK30S 68              420              12.5         30         0.20      530
  EKHF421ELL680ML20S 68              420              16           20         0.20      510
  EKHF421ELL820MK35S 82              420              12.5         35         0.20      610
  EKHF421ELL820MUN3S 82              420              14.5         31.5       0.20      615
  EKHF421ELL820ML25S 82              420              16           25         0.20      605
  EKHF421ELL820MM20S 82              420              18           20         0.20      585
  EKHF421ELL101MK40S 100             420              12.5         40         0.20      705
  EKHF421ELL101MK45S 100             420              12.5         45         0.20      730
  EKHF421ELL101MU35S 100             420              14.5         35         0.20      700
  EKHF421ELL121MK50S 120             420              12.5         50         0.20      820
  EKHF421ELL121MU40S 120             420              14.5         40         0.20      810
  EKHF421ELL121MLN3S 120             420              16           31.5       0.20      790
  EKHF421ELL121MM25S 120             420              18           25         0.20      755
  EKHF421ELL151MU45S 150             420              14.5         45         0.20      905
  EKHF421ELL151ML35S 150             420              16           35         0.20      905
  EKHF421ELL151ML40S 150             420              16           40         0.20      935
  EKHF421ELL151MMN3S 150             420              18           31.5       0.20      915
  EKHF421ELL181ML45S 180             420              16           45         0.20      1040
  EKHF421ELL181MM35S 180             420              18           35         0.20      1020
  EKHF421ELL221ML50S 220             420              16           50         0.20      1170
  EKHF421ELL221MM40S 220             420              18           40         0.20      1160
  EKHF421ELL221MM45S 220             420              18           45         0.20      1190
  EKHF421ELL271MM50S 270             420              18           50         0.20      1310
  EKHF451ELL180MJ20S 18              450              10           20         0.20      210
  EKHF451ELL270MJ25S 27              450              10           25         0.20      285
  EKHF451ELL330MJ30S 33              450              10           30         0.20      335
  EKHF451ELL330MK20S 33              450              12.5         20         0.20      320
  EKHF451ELL390MJ35S 39              450              10           35         0.20      385
  EKHF451ELL470MJ40S 47              450              10           40         0.20      445
  EKHF451ELL470MK25S 47              450              12.5         25         0.20      415
  EKHF451ELL560MJ45S 56              450              10           45         0.20      505
  EKHF451ELL560MJ50S 56              450              10           50         0.20      520
  EKHF451ELL560MK30S 56              450              12.5         30         0.20      480
  EKHF451ELL560ML20S 56              450              16           20         0.20      460
  EKHF451ELL680MK35S 68              450              12.5         35         0.20      560
  EKHF451ELL820MK40S 82              450              12.5         40         0.20      640
  EKHF451ELL820MUN3S 82              450              14.5         31.5       0.20      615
  EKHF451ELL820ML25S 82              450              16           25         0.20      605
  EKHF451ELL820MM20S 82              450              18           20         0.20      585
  EKHF451ELL101MK45S 100             450              12.5         45         0.20      730
  EKHF451ELL101MK50S 100             450              12.5         50         0.20      750
  EKHF451ELL101MU35S 100             450              14.5         35         0.20      700
  EKHF451ELL101MLN3S 100             450              16           31.5       0.20      720
  EKHF451ELL101MM25S 100             450              18           25         0.20      690
  EKHF451ELL121MU40S 120             450              14.5         40         0.20      810
  EKHF451ELL121MU45S 120             450              14.5         45         0.20      835
  EKHF451ELL121ML35S 120             450              16           35         0.20      810
  EKHF451ELL151ML40S 150             450              16           40         0.20      935
  EKHF451ELL151ML45S 150             450              16           45         0.20      950
  EKHF451ELL151MMN3S 150             450              18           31.5       0.20      915
  EKHF451ELL151MM35S 150             450              18           35         0.20      935
  EKHF451ELL181ML50S 180             450              16           50         0.20      1060
  EKHF451ELL181MM40S 180             450              18           40         0.20      1050
  EKHF451ELL221MM45S 220             450              18           45         0.20      1190
  EKHF451ELL221MM50S 220             450              18           50         0.20      1190

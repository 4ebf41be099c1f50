series: KWB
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
  source: "Chemi-Con, KWB series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: [18, 82]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.50, 10 kHz: 1.75, 100 kHz: 1.80}}}
  - {when: {capacitance: [100, 270]}, set: {ripple_multipliers: {120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKWB401ELL220MJ20S 22              400              10           20         0.20      235
  EKWB401ELL270MJ25S 27              400              10           25         0.20      285
  EKWB401ELL390MJ30S 39              400              10           30         0.20      365
  EKWB401ELL390MK20S 39              400              12.5         20         0.20      345
  EKWB401ELL470MJ35S 47              400              10           35         0.20      425
  EKWB401ELL560MJ40S 56              400              10           40         0.20      485
  EKWB401ELL560MK25S 56              400              12.5         25         0.20      450
  EKWB401ELL680MJ45S 68              400              10           45         0.20      555
  EKWB401ELL680MJ50S 68              400              10           50         0.20      575
  EKWB401ELL680MK30S 68              400              12.5         30         0.20      530
  EKWB401ELL680ML20S 68              400              16           20         0.20      510
  EKWB401ELL820MK35S 82              400              12.5         35         0.20      610
  EKWB401ELL820MM20S 82              400              18           20         0.20      585
  EKWB401ELL101MK40S 100             400              12.5         40         0.20      705
  EKWB401ELL101MUN3S 100             400              14.5         31.5       0.20      680
  EKWB401ELL101ML25S 100             400              16           25         0.20      670
  EKWB401ELL121MK45S 120             400              12.5         45         0.20      800
  EKWB401ELL121MK50S 120             400              12.5         50         0.20      820
  EKWB401ELL121MU35S 120             400              14.5         35         0.20      765
  EKWB401ELL121MLN3S 120             400              16           31.5       0.20      790
  EKWB401ELL121MM25S 120             400              18           25         0.20      755
  EKWB401ELL151ML35S 150             400              16           35         0.20      905
  EKWB401ELL151MMN3S 150             400              18           31.5       0.20      915
  EKWB401ELL181ML40S 180             400              16           40         0.20      1020
  EKWB401ELL181ML45S 180             400              16           45         0.20      1040
  EKWB401ELL181MMN3S 180             400              18           31.5       0.20      1000
  EKWB401ELL181MM35S 180             400              18           35         0.20      1020
  EKWB401ELL221ML50S 220             400              16           50         0.20      1170
  EKWB401ELL221MM40S 220             400              18           40         0.20      1160
  EKWB401ELL271MM45S 270             400              18           45         0.20      1310
  EKWB401ELL271MM50S 270             400              18           50         0.20      1310
  EKWB421ELL220MJ20S 22              420              10           20         0.20      235
  EKWB421ELL270MJ25S 27              420              10           25         0.20      285
  EKWB421ELL330MK20S 33              420              12.5         20         0.20      320
  EKWB421ELL390MJ30S 39              420              10           30         0.20      365
  EKWB421ELL470MJ35S 47              420              10           35         0.20      425
  EKWB421ELL470MK25S 47              420              12.5         25         0.20      415
  EKWB421ELL560MJ40S 56              420              10           40         0.20      485
  EKWB421ELL560MJ45S 56              420              10           45         0.20      505
  EKWB421ELL560MJ50S 56              420              10           50         0.20      520
  EKWB421ELL680MK30S 68              420              12.5         30         0.20      530
  EKWB421ELL680ML20S 68              420              16           20         0.20      510
  EKWB421ELL820MK35S 82              420              12.5         35         0.20      610
  EKWB421ELL820MK40S 82              420              12.5         40         0.20      640
  EKWB421ELL820MUN3S 82              420              14.5         31.5       0.20      615
  EKWB421ELL820ML25S 82              420              16           25         0.20      605
  EKWB421ELL820MM20S 82              420              18           20         0.20      585
  EKWB421ELL101MK45S 100             420              12.5         45         0.20      730
  EKWB421ELL101MU35S 100             420              14.5         35         0.20      700
  EKWB421ELL121MK50S 120             420              12.5         50         0.20      820
  EKWB421ELL121MLN3S 120             420              16           31.5       0.20      790
  EKWB421ELL121MM25S 120             420              18           25         0.20      755
  EKWB421ELL151ML35S 150             420              16           35         0.20      905
  EKWB421ELL151ML40S 150             420              16           40         0.20      935
  EKWB421ELL151MMN3S 150             420              18           31.5       0.20      915
  EKWB421ELL181ML45S 180             420              16           45         0.20      1040
  EKWB421ELL181ML50S 180             420              16           50         0.20      1060
  EKWB421ELL181MM35S 180             420              18           35         0.20      1020
  EKWB421ELL181MM40S 180             420              18           40         0.20      1050
  EKWB421ELL221MM45S 220             420              18           45         0.20      1190
  EKWB421ELL271MM50S 270             420              18           50         0.20      1310
  EKWB451ELL180MJ20S 18              450              10           20         0.20      210
  EKWB451ELL270MJ25S 27              450              10           25         0.20      285
  EKWB451ELL330MJ30S 33              450              10           30         0.20      335
  EKWB451ELL330MK20S 33              450              12.5         20         0.20      320
  EKWB451ELL390MJ35S 39              450              10           35         0.20      385
  EKWB451ELL470MJ40S 47              450              10           40         0.20      445
  EKWB451ELL470MK25S 47              450              12.5         25         0.20      415
  EKWB451ELL560MJ45S 56              450              10           45         0.20      505
  EKWB451ELL560MJ50S 56              450              10           50         0.20      520
  EKWB451ELL560MK30S 56              450              12.5         30         0.20      480
  EKWB451ELL560ML20S 56              450              16           20         0.20      460
  EKWB451ELL680MK35S 68              450              12.5         35         0.20      560
  EKWB451ELL820MK40S 82              450              12.5         40         0.20      640
  EKWB451ELL820MK45S 82              450              12.5         45         0.20      660
  EKWB451ELL820MUN3S 82              450              14.5         31.5       0.20      615
  EKWB451ELL820ML25S 82              450              16           25         0.20      605
  EKWB451ELL820MM20S 82              450              18           20         0.20      585
  EKWB451ELL101MK50S 100             450              12.5         50         0.20      750
  EKWB451ELL101MU35S 100             450              14.5         35         0.20      700
  EKWB451ELL101MLN3S 100             450              16           31.5       0.20      720
  EKWB451ELL101MM25S 100             450              18           25         0.20      690
  EKWB451ELL121ML35S 120             450              16           35         0.20      810
  EKWB451ELL121MMN3S 120             450              18           31.5       0.20      815
  EKWB451ELL151ML40S 150             450              16           40         0.20      935
  EKWB451ELL151ML45S 150             450              16           45         0.20      950
  EKWB451ELL151MMN3S 150             450              18           31.5       0.20      915
  EKWB451ELL151MM35S 150             450              18           35         0.20      935
  EKWB451ELL181ML50S 180             450              16           50         0.20      1060
  EKWB451ELL181MM40S 180             450              18           40         0.20      1050
  EKWB451ELL221MM45S 220             450              18           45         0.20      1190
  EKWB451ELL221MM50S 220             450              18           50         0.20      1190

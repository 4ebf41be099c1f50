series: KLJ
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -25 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.04, plus: 100}
  source: "Chemi-Con, KLJ series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: 10}, set: {ripple_multipliers: {120 Hz: 1, 300 Hz: 1.35, 1 kHz: 1.75, 10 kHz: 2.30, 50 kHz: 2.50, 100 kHz: 2.70}}}
  - {when: {capacitance: [15, 47]}, set: {ripple_multipliers: {120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.50, 10 kHz: 1.75, 50 kHz: 1.80, 100 kHz: 1.85}}}
  - {when: {capacitance: [56, 330]}, set: {ripple_multipliers: {120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 50 kHz: 1.50, 100 kHz: 1.60}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta esr[Ω@100kHz] rated_ripple[mA@120Hz]
  EKLJ201ELL330MJ20S 33              200              10           20         0.20      1.8           165
  EKLJ201ELL390MJ25S 39              200              10           25         0.20      1.4           200
  EKLJ201ELL560MK20S 56              200              12.5         20         0.20      1.0           265
  EKLJ201ELL820MK25S 82              200              12.5         25         0.20      0.72          350
  EKLJ201ELL101ML20S 100             200              16           20         0.20      0.63          390
  EKLJ201ELL121ML25S 120             200              16           25         0.20      0.44          465
  EKLJ201ELL151MM20S 150             200              18           20         0.20      0.31          505
  EKLJ201ELL181MLN3S 180             200              16           31.5       0.20      0.36          615
  EKLJ201ELL181MM25S 180             200              18           25         0.20      0.30          585
  EKLJ201ELL221MLP1S 220             200              16           35.5       0.20      0.30          695
  EKLJ201ELL221MMN3S 220             200              18           31.5       0.20      0.28          700
  EKLJ201ELL271MMP1S 270             200              18           35.5       0.20      0.24          805
  EKLJ201ELL331MM40S 330             200              18           40         0.20      0.21          900
  EKLJ401ELL100MJ16S 10              400              10           16         0.24      5.7           64
  EKLJ401ELL150MJ20S 15              400              10           20         0.24      4.0           105
  EKLJ401ELL180MJ25S 18              400              10           25         0.24      3.2           110
  EKLJ401ELL220MK20S 22              400              12.5         20         0.24      2.7           165
  EKLJ401ELL270MK25S 27              400              12.5         25         0.24      1.9           200
  EKLJ401ELL330ML20S 33              400              16           20         0.24      1.5           225
  EKLJ401ELL390MM20S 39              400              18           20         0.24      1.2           255
  EKLJ401ELL470ML25S 47              400              16           25         0.24      1.1           290
  EKLJ401ELL470MM20S 47              400              18           20         0.24      1.2           280
  EKLJ401ELL560MLN3S 56              400              16           31.5       0.24      0.84          340
  EKLJ401ELL680MLP1S 68              400              16           35.5       0.24      0.72          385
  EKLJ401ELL680MM25S 68              400              18           25         0.24      0.88          360
  EKLJ401ELL820ML40S 82              400              16           40         0.24      0.65          435
  EKLJ401ELL820MMN3S 82              400              18           31.5       0.24      0.64          425
  EKLJ401ELL101MMP1S 100             400              18           35.5       0.24      0.54          490
  EKLJ401ELL121MM40S 120             400              18           40         0.24      0.49          540
  EKLJ451ELL390ML25S 39              450              16           25         0.24      1.4           265
  EKLJ451ELL390MM20S 39              450              18           20         0.24      1.4           255
  EKLJ451ELL470ML25S 47              450              16           25         0.24      1.3           290
  EKLJ451ELL470MM25S 47              450              18           25         0.24      1.2           320
  EKLJ451ELL560MLN3S 56              450              16           31.5       0.24      1.1           340
  EKLJ451ELL680MLP1S 68              450              16           35.5       0.24      0.86          420
  EKLJ451ELL680MMN3S 68              450              18           31.5       0.24      0.91          390
  EKLJ451ELL820ML40S 82              450              16           40         0.24      0.79          435
  EKLJ451ELL820MMN3S 82              450              18           31.5       0.24      0.78          425
  EKLJ451ELL101MM40S 100             450              18           40         0.24      0.67          490
  EKLJ451ELL111MM40S 110             450              18           40         0.24      0.59          540
  EKLJ451ELL121MM45S 120             450              18           45         0.24      0.58          570

series: KXF
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 20000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.02, plus: 25}
  ripple_multipliers: {120 Hz: 1, 1 kHz: 1.75, 10 kHz: 2.25, 100 kHz: 2.50}
  source: "Chemi-Con, KXF series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {diameter: 10, length: 12.5}, set: {rated_life: 15000 h}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta rated_ripple[mA@120Hz]
  EKXF161ELL220MJC5S 22              160              10           12.5       0.24      121
  EKXF161ELL330MJ16S 33              160              10           16         0.24      158
  EKXF201ELL180MJC5S 18              200              10           12.5       0.24      113
  EKXF201ELL270MJ16S 27              200              10           16         0.24      149
  EKXF251ELL100MJC5S 10              250              10           12.5       0.24      90
  EKXF251ELL120MJC5S 12              250              10           12.5       0.24      97
  EKXF251ELL180MJ16S 18              250              10           16         0.24      129
  EKXF401ELL5R6MJC5S 5.6             400              10           12.5       0.24      64
  EKXF401ELL8R2MJ16S 8.2             400              10           16         0.24      88
  EKXF451ELL6R8MJ16S 6.8             450              10           16         0.24      62
  EKXF451ELL8R2MJ16S 8.2             450              10           16         0.24      88
  EKXF451ELL100MJ20S 10              450              10           20         0.24      92
  EKXF451ELL150MK20S 15              450              12.5         20         0.24      140
  EKXF451ELL220MK25S 22              450              12.5         25         0.24      240
  EKXF451ELL270ML20S 27              450              16           20         0.24      305
  EKXF451ELL330ML25S 33              450              16           25         0.24      392
  EKXF451ELL330MM20S 33              450              18           20         0.24      312
  EKXF451ELL470MM25S 47              450              18           25         0.24      480
  EKXF451ELL680MMN3S 68              450              18           31.5       0.24      520

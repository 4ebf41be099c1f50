series: UBR
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.15, 1 kHz: 1.30, 10 kHz: 1.40, 100 kHz: 1.50}
  source: "Nichicon, UBR series data sheet, July 2024"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UBR2W390MND 39              450              12.5         31.5       0.24      802         360
  UBR2W500MND 50              450              12.5         35.5       0.24      1000        400
  UBR2W600MND 60              450              12.5         40         0.24      1180        500
  UBR2W101MND 100             450              18           31.5       0.24      1900        780
  UBR2W121MND 120             450              18           36         0.24      2260        850
  UBR2W141MND 140             450              18           40         0.24      2620        980
  UBR2W161MND 160             450              18           46         0.24      2980        1120
  UBR2W181MND 180             450              18           50         0.24      3340        1230

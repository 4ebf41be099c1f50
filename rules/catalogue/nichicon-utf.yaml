series: UTF
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 300 Hz: 1.25, 1 kHz: 1.40, 10 kHz: 1.60}
  source: "Nichicon, UTF series data sheet, May 2024"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UTF2W101MND 100             450              18           31.5       0.20      925         1160
  UTF2W121MND 120             450              18           36         0.20      1105        1360
  UTF2W131MND 130             450              18           40         0.20      1195        1410
  UTF2W151MND 150             450              18           46         0.20      1375        1670
  UTF2W171MND 170             450              18           50         0.20      1555        1760

series: RNL
shared:
  manufacturer: Nichicon
  technology: polymer
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 1.5, esr: 1.5, leakage: 1}
  ripple_multipliers: {120 Hz: 0.10, 1 kHz: 0.45, 10 kHz: 0.50, 100 kHz: 1, 300 kHz: 1}
  source: "Nichicon, RNL series data sheet, CAT.8100J"
rules:
  - {when: {rated_voltage: 16}, set: {surge_voltage: 18.4 V}}
  - {when: {rated_voltage: 25}, set: {surge_voltage: 28.7 V}}
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] esr[mΩ@100kHz] rated_ripple[mA@100kHz] rated_life[h]
  RNL1C681MDS1   680             16               8            16         0.12      1088        8              7000                    2000
  RNL1C821MDS6   820             16               8            16         0.12      1312        8              7000                    2000
  RNL1C821MDS1   820             16               8            20         0.12      1312        8              7500                    2000
  RNL1C821MDSASQ 820             16               8            20         0.12      1312        8              7500                    5000
  RNL1C102MDS1   1000            16               8            20         0.12      1600        8              7500                    2000
  RNL1C102MDSASQ 1000            16               8            20         0.12      1600        8              7500                    5000
  RNL1C122MDS1   1200            16               8            20         0.12      1920        8              7500                    2000
  RNL1C122MDSASQ 1200            16               8            20         0.12      1920        8              7500                    5000
  RNL1C152MDS6   1500            16               8            20         0.12      2400        8              7500                    2000
  RNL1C152MDS1   1500            16               10           20         0.12      2400        8              8100                    2000
  RNL1C152MDSASQ 1500            16               10           20         0.12      2400        8              8100                    5000
  RNL1C182MDS1   1800            16               10           20         0.12      2880        8              8100                    2000
  RNL1C182MDSASQ 1800            16               10           20         0.12      2880        8              8100                    5000
  RNL1C222MDS1   2200            16               10           20         0.12      3520        8              8100                    2000
  RNL1C222MDSASQ 2200            16               10           20         0.12      3520        8              8100                    5000
  RNL1E271MDS1   270             25               8            16         0.12      675         10             5800                    2000
  RNL1E331MDS1   330             25               8            16         0.12      825         10             5800                    2000
  RNL1E391MDS1   390             25               8            16         0.12      975         10             5800                    2000
  RNL1E471MDS1   470             25               8            16         0.12      1175        10             5800                    2000
  RNL1E561MDS1   560             25               8            16         0.12      1400        10             5800                    2000

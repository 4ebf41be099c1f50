series: RNE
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
  source: "Nichicon, RNE series data sheet, CAT.8100M"
rules:
  - {when: {rated_voltage: 2.5}, set: {surge_voltage: 2.8 V}}
  - {when: {rated_voltage: 6.3}, set: {surge_voltage: 7.2 V}}
  - {when: {rated_voltage: 10}, set: {surge_voltage: 11.5 V}}
  - {when: {rated_voltage: 16}, set: {surge_voltage: 18.4 V}}
  - {when: {rated_voltage: 25}, set: {surge_voltage: 28.7 V}}
  - {when: {rated_voltage: 16, diameter: 6.3}, set: {assumed: "The ripple rating is the data sheet's 3,500 mA. Nichicon's table of parts gives 2,500 mA"}}
parts: |
  part           capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] esr[mΩ@100kHz] rated_ripple[mA@100kHz] rated_life[h]
  RNE0E681MDN1   680             2.5              8            6          0.1       500         8              4900                    2000
  RNE0E821MDNASQ 820             2.5              8            6          0.1       500         8              4900                    5000
  RNE0E821MCNASQ 820             2.5              8            6          0.1       500         8              4900                    5000
  RNE0J271MDS1   270             6.3              5            8          0.1       500         12             3600                    2000
  RNE0J331MDS1   330             6.3              5            8          0.1       500         10             3700                    2000
  RNE0J331MCS1   330             6.3              5            8          0.1       500         10             3700                    2000
  RNE0J122MDN1   1200            6.3              8            9          0.08      1512        10             5700                    2000
  RNE0J152MDN1   1500            6.3              8            11.5       0.12      1890        10             5400                    2000
  RNE0J152MCN1   1500            6.3              8            11.5       0.12      1890        10             5400                    2000
  RNE1A221MDS1   220             10               6.3          10         0.08      440         30             2500                    2000
  RNE1C101MDS1   100             16               5            10         0.08      320         35             2300                    2000
  RNE1C221MDN1   220             16               8            6          0.1       500         13             4150                    2000
  RNE1C271MCS1   270             16               6.3          10         0.08      864         15             3500                    2000
  RNE1C271MCSASQ 270             16               6.3          10         0.08      864         15             3500                    5000
  RNE1C331MCS1   330             16               6.3          10         0.08      1056        15             3500                    2000
  RNE1C331MCSASQ 330             16               6.3          10         0.08      1056        15             3500                    5000
  RNE1C391MCS1   390             16               6.3          10         0.08      1248        15             3500                    2000
  RNE1C391MCSASQ 390             16               6.3          10         0.08      1248        15             3500                    5000
  RNE1C471MCS6   470             16               6.3          10         0.08      1504        15             3500                    2000
  RNE1C471MCSBSQ 470             16               6.3          10         0.08      1504        15             3500                    5000
  RNE1C471MDN1   470             16               8            11.5       0.08      1504        10             5400                    2000
  RNE1C471MCN1   470             16               8            11.5       0.08      1504        10             5400                    2000
  RNE1C471MDNASQ 470             16               8            11.5       0.08      1504        10             5400                    5000
  RNE1C471MCNASQ 470             16               8            11.5       0.08      1504        10             5400                    5000
  RNE1C561MDN1   560             16               8            11.5       0.08      1792        14             5000                    2000
  RNE1C561MCN1   560             16               8            11.5       0.08      1792        14             5000                    2000
  RNE1C561MDNASQ 560             16               8            11.5       0.08      1792        14             5000                    5000
  RNE1C561MCNASQ 560             16               8            11.5       0.08      1792        14             5000                    5000
  RNE1C681MCN1   680             16               8            11.5       0.08      2176        10             5230                    2000
  RNE1C681MCNASQ 680             16               8            11.5       0.08      2176        10             5230                    5000
  RNE1C821MDN1   820             16               10           12.5       0.08      2624        11             5600                    2000
  RNE1C821MDNASQ 820             16               10           12.5       0.08      2624        11             5600                    5000
  RNE1C102MDN1   1000            16               10           12.5       0.08      3200        10             6100                    2000
  RNE1C102MDNASQ 1000            16               10           12.5       0.08      3200        10             6100                    5000
  RNE1E561MDNASQ 560             25               10           12.5       0.08      2800        20             3100                    5000

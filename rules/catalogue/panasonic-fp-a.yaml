series: FP
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01}
  tan_delta_step: 0.02
  source: "Panasonic, FP-A series data sheet, 20-Dec-19"
rules:
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {capacitance: [510, 1000]}, set: {ripple_multipliers: {120 Hz: 0.65, 1 kHz: 0.75, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [1200, 2000]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.80, 10 kHz: 1, 100 kHz: 1}}}
parts: |
  part       capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz] rated_life[h]
  EEUFP1E681 680             25               10           16         2500                    0.068         4000
  EEUFP1E102 1000            25               10           20         3000                    0.052         4000
  EEUFP1E152 1500            25               12.5         20         3250                    0.038         5000
  EEUFP1E202 2000            25               12.5         25         4000                    0.030         5000
  EEUFP1V511 510             35               10           16         2500                    0.068         4000
  EEUFP1V751 750             35               10           20         3000                    0.052         4000
  EEUFP1V102 1000            35               12.5         20         3250                    0.038         5000
  EEUFP1V132 1300            35               12.5         25         4000                    0.030         5000

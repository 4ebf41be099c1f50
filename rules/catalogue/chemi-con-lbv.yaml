series: LBV
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: -0/+30 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 5000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01}
  source: "Chemi-Con, LBV series data sheet, CAT. No. E1001Y 2024"
rules:
  - {when: {capacitance: 3000}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [4000, 15000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta esr[Ω@100kHz] rated_ripple[mA@100kHz]
  ELBV250ELL442AL20S 4400            25               16           20         0.26      0.030         2000
  ELBV250ELL572AM20S 5700            25               18           20         0.28      0.028         2100
  ELBV250ELL622AL25S 6200            25               16           25         0.30      0.024         2300
  ELBV250ELL812AM25S 8100            25               18           25         0.34      0.022         2400
  ELBV250ELL852ALN3S 8500            25               16           31.5       0.34      0.020         2550
  ELBV250ELL992ALP1S 9900            25               16           35.5       0.36      0.018         2700
  ELBV250ELL113AL40S 11000           25               16           40         0.40      0.016         2900
  ELBV250ELL113AMN3S 11000           25               18           31.5       0.40      0.018         2700
  ELBV250ELL123AMP1S 12000           25               18           35.5       0.42      0.016         2900
  ELBV250ELL153AM40S 15000           25               18           40         0.48      0.015         3100
  ELBV350ELL302AL20S 3000            35               16           20         0.20      0.030         2000
  ELBV350ELL402AM20S 4000            35               18           20         0.22      0.028         2100
  ELBV350ELL432AL25S 4300            35               16           25         0.22      0.024         2300
  ELBV350ELL562AM25S 5600            35               18           25         0.24      0.022         2400
  ELBV350ELL592ALN3S 5900            35               16           31.5       0.24      0.020         2550
  ELBV350ELL692ALP1S 6900            35               16           35.5       0.26      0.018         2700
  ELBV350ELL762AMN3S 7600            35               18           31.5       0.28      0.018         2700
  ELBV350ELL822AL40S 8200            35               16           40         0.30      0.016         2900
  ELBV350ELL902AMP1S 9000            35               18           35.5       0.32      0.016         2900
  ELBV350ELL103AM40S 10000           35               18           40         0.34      0.015         3100

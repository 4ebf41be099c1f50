series: UVC
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 2000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  discontinued: true
  source: "Nichicon, UVC series data sheet, CAT.8100N"
rules:
  - {when: {capacitance: [4.7, 8.2]}, set: {ripple_multipliers: {50 Hz: 0.65, 120 Hz: 1, 500 Hz: 1.20, 1 kHz: 1.30, 10 kHz: 1.50}}}
  - {when: {capacitance: [10, 18]}, set: {ripple_multipliers: {50 Hz: 0.80, 120 Hz: 1, 500 Hz: 1.20, 1 kHz: 1.30, 10 kHz: 1.50}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  UVC2G4R7MPD 4.7             400              8            11.5       0.25      175.2       70
  UVC2G5R6MPD 5.6             400              8            11.5       0.25      189.6       70
  UVC2G8R2MPD 8.2             400              8            16         0.25      231.2       85
  UVC2G100MPD 10              400              10           12.5       0.25      260         100
  UVC2G120MPD 12              400              8            20         0.25      292         120
  UVC2G150MPD 15              400              10           16         0.25      340         150
  UVC2G180MPD 18              400              10           20         0.25      388         200

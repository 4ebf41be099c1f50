series: RXG
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 150 °C
  min_temperature: -40 °C
  rated_life: 1500 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Rubycon, RXG series data sheet, undated"
rules:
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {capacitance: [390, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.74, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [680, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.74, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [2000, 3600]}, set: {ripple_multipliers: {120 Hz: 0.64, 1 kHz: 0.75, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part              capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz]
  25RXG1100M12.5X20 1100            25               12.5         20         1150                    0.070
  25RXG1600M12.5X25 1600            25               12.5         25         1400                    0.050
  25RXG1800M16X20   1800            25               16           20         1520                    0.045
  25RXG2400M18X20   2400            25               18           20         1610                    0.040
  25RXG2700M16X25   2700            25               16           25         1750                    0.035
  25RXG3600M18X25   3600            25               18           25         1850                    0.030
  35RXG560M12.5X20  560             35               12.5         20         1150                    0.070
  35RXG820M12.5X25  820             35               12.5         25         1400                    0.050
  35RXG1000M16X20   1000            35               16           20         1520                    0.045
  35RXG1300M18X20   1300            35               18           20         1610                    0.040
  35RXG1400M16X25   1400            35               16           25         1750                    0.035
  35RXG2000M18X25   2000            35               18           25         1850                    0.030
  50RXG390M12.5X20  390             50               12.5         20         860                     0.12
  50RXG560M12.5X25  560             50               12.5         25         1100                    0.085
  50RXG680M16X20    680             50               16           20         1100                    0.075
  50RXG910M18X20    910             50               18           20         1170                    0.065
  50RXG1000M16X25   1000            50               16           25         1400                    0.055
  50RXG1300M18X25   1300            50               18           25         1500                    0.045

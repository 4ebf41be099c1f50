series: RXL
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Rubycon, RXL series data sheet, undated"
rules:
  - {when: {diameter: 10, length: 16}, set: {rated_life: 3000 h}}
  - {when: {diameter: 10, length: 20}, set: {rated_life: 4000 h}}
  - {when: {diameter: 10, length: 25}, set: {rated_life: 5000 h}}
  - {when: {diameter: [12.5, .inf], length: [0, 20]}, set: {rated_life: 6000 h}}
  - {when: {diameter: [12.5, .inf], length: [25, .inf]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {capacitance: 510}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.77, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [750, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {capacitance: [2000, 7500]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz]
  16RXL1200MEFC10X16   1200            16               10           16         1180                    0.084
  16RXL1800MEFC10X20   1800            16               10           20         1470                    0.062
  16RXL2400MEFC10X25   2400            16               10           25         1810                    0.047
  16RXL2700MEFC12.5X20 2700            16               12.5         20         1590                    0.042
  16RXL3900MEFC12.5X25 3900            16               12.5         25         2280                    0.030
  16RXL4700MEFC12.5X30 4700            16               12.5         30         2760                    0.025
  25RXL820MEFC10X16    820             25               10           16         1180                    0.084
  25RXL1200MEFC10X20   1200            25               10           20         1470                    0.062
  25RXL1600MEFC10X25   1600            25               10           25         1810                    0.047
  25RXL1800MEFC12.5X20 1800            25               12.5         20         1590                    0.042
  25RXL2700MEFC12.5X25 2700            25               12.5         25         2280                    0.030
  25RXL3300MEFC12.5X30 3300            25               12.5         30         2760                    0.025
  25RXL3300MEFC16X20   3300            25               16           20         1890                    0.034
  25RXL4300MEFC18X20   4300            25               18           20         1930                    0.033
  25RXL4700MEFC16X25   4700            25               16           25         3030                    0.025
  25RXL5600MEFC16X30   5600            25               16           30         3330                    0.020
  25RXL6200MEFC18X25   6200            25               18           25         3200                    0.024
  25RXL7500MEFC18X30   7500            25               18           30         3480                    0.020
  35RXL510MEFC10X16    510             35               10           16         1180                    0.084
  35RXL750MEFC10X20    750             35               10           20         1470                    0.062
  35RXL1000MEFC10X25   1000            35               10           25         1810                    0.047
  35RXL1100MEFC12.5X20 1100            35               12.5         20         1590                    0.042
  35RXL1500MEFC12.5X25 1500            35               12.5         25         2280                    0.030
  35RXL2000MEFC12.5X30 2000            35               12.5         30         2760                    0.025
  35RXL2000MEFC16X20   2000            35               16           20         1890                    0.034
  35RXL2700MEFC18X20   2700            35               18           20         1930                    0.033
  35RXL3000MEFC16X25   3000            35               16           25         3030                    0.025
  35RXL3600MEFC16X30   3600            35               16           30         3330                    0.020
  35RXL3900MEFC18X25   3900            35               18           25         3200                    0.024
  35RXL4700MEFC18X30   4700            35               18           30         3480                    0.020

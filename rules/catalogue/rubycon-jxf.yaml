series: JXF
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  tan_delta_step: 0.02
  source: "Rubycon, JXF series data sheet, undated"
rules:
  - {when: {diameter: [0, 10]}, set: {rated_life: 6000 h}}
  - {when: {diameter: [12.5, .inf]}, set: {rated_life: 8000 h}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.09}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {capacitance: [68, 270]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.73, 10 kHz: 0.92, 100 kHz: 1}}}
  - {when: {capacitance: [300, 680]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.77, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [820, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 10000]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz]
  16JXF1000MEFC10X16   1000            16               10           16         1180                    0.061
  16JXF1500MEFC10X20   1500            16               10           20         1490                    0.045
  16JXF1800MEFC10X25   1800            16               10           25         1710                    0.037
  16JXF2200MEFC12.5X20 2200            16               12.5         20         1780                    0.038
  16JXF3300MEFC12.5X25 3300            16               12.5         25         2170                    0.030
  16JXF3900MEFC12.5X30 3900            16               12.5         30         2540                    0.025
  16JXF3900MEFC16X20   3900            16               16           20         2210                    0.028
  16JXF5600MEFC16X25   5600            16               16           25         2620                    0.022
  16JXF5600MEFC18X20   5600            16               18           20         2490                    0.028
  16JXF6800MEFC16X30   6800            16               16           30         3060                    0.019
  16JXF8200MEFC18X25   8200            16               18           25         2790                    0.020
  16JXF10000MEFC18X30  10000           16               18           30         3240                    0.018
  25JXF680MEFC10X16    680             25               10           16         1180                    0.061
  25JXF1000MEFC10X20   1000            25               10           20         1490                    0.045
  25JXF1200MEFC10X25   1200            25               10           25         1710                    0.037
  25JXF1500MEFC12.5X20 1500            25               12.5         20         1780                    0.038
  25JXF2200MEFC12.5X25 2200            25               12.5         25         2170                    0.030
  25JXF2700MEFC12.5X30 2700            25               12.5         30         2540                    0.025
  25JXF2700MEFC16X20   2700            25               16           20         2210                    0.028
  25JXF3300MEFC18X20   3300            25               18           20         2490                    0.028
  25JXF3900MEFC16X25   3900            25               16           25         2620                    0.022
  25JXF4700MEFC16X30   4700            25               16           30         3060                    0.019
  25JXF4700MEFC18X25   4700            25               18           25         2790                    0.020
  25JXF5600MEFC18X30   5600            25               18           30         3240                    0.018
  35JXF470MEFC10X16    470             35               10           16         1180                    0.061
  35JXF680MEFC10X20    680             35               10           20         1490                    0.045
  35JXF820MEFC10X25    820             35               10           25         1710                    0.037
  35JXF1000MEFC12.5X20 1000            35               12.5         20         1780                    0.038
  35JXF1200MEFC12.5X25 1200            35               12.5         25         2170                    0.030
  35JXF1800MEFC12.5X30 1800            35               12.5         30         2540                    0.025
  35JXF1800MEFC16X20   1800            35               16           20         2210                    0.028
  35JXF2200MEFC16X25   2200            35               16           25         2620                    0.022
  35JXF2200MEFC18X20   2200            35               18           20         2490                    0.028
  35JXF3300MEFC16X30   3300            35               16           30         3060                    0.019
  35JXF3300MEFC18X25   3300            35               18           25         2790                    0.020
  35JXF3900MEFC18X30   3900            35               18           30         3240                    0.018
  50JXF180MEFC10X16    180             50               10           16         850                     0.100
  50JXF270MEFC10X20    270             50               10           20         1050                    0.075
  50JXF330MEFC10X25    330             50               10           25         1250                    0.057
  50JXF390MEFC12.5X20  390             50               12.5         20         1480                    0.059
  50JXF560MEFC12.5X25  560             50               12.5         25         1840                    0.044
  50JXF680MEFC12.5X30  680             50               12.5         30         2220                    0.036
  50JXF820MEFC16X20    820             50               16           20         1840                    0.044
  50JXF1200MEFC16X25   1200            50               16           25         2240                    0.032
  50JXF1200MEFC18X20   1200            50               18           20         2150                    0.041
  50JXF1500MEFC16X30   1500            50               16           30         2700                    0.026
  50JXF1500MEFC18X25   1500            50               18           25         2610                    0.029
  50JXF2200MEFC18X30   2200            50               18           30         3000                    0.024
  63JXF120MEFC10X16    120             63               10           16         600                     0.160
  63JXF180MEFC10X20    180             63               10           20         890                     0.120
  63JXF220MEFC10X25    220             63               10           25         1050                    0.090
  63JXF330MEFC12.5X20  330             63               12.5         20         1290                    0.085
  63JXF390MEFC12.5X25  390             63               12.5         25         1720                    0.066
  63JXF470MEFC12.5X30  470             63               12.5         30         2090                    0.052
  63JXF560MEFC16X20    560             63               16           20         1770                    0.059
  63JXF820MEFC16X25    820             63               16           25         2160                    0.047
  63JXF820MEFC18X20    820             63               18           20         2290                    0.055
  63JXF1000MEFC16X30   1000            63               16           30         2670                    0.037
  63JXF1000MEFC18X25   1000            63               18           25         2590                    0.040
  63JXF1500MEFC18X30   1500            63               18           30         2950                    0.032
  80JXF100MEFC10X16    100             80               10           16         550                     0.330
  80JXF150MEFC10X20    150             80               10           20         780                     0.240
  80JXF180MEFC10X25    180             80               10           25         970                     0.190
  80JXF180MEFC12.5X20  180             80               12.5         20         1120                    0.165
  80JXF270MEFC12.5X25  270             80               12.5         25         1420                    0.120
  80JXF390MEFC12.5X30  390             80               12.5         30         1690                    0.097
  80JXF390MEFC16X20    390             80               16           20         1560                    0.110
  80JXF470MEFC18X20    470             80               18           20         1660                    0.090
  80JXF560MEFC16X25    560             80               16           25         1980                    0.081
  80JXF680MEFC16X30    680             80               16           30         2350                    0.064
  80JXF680MEFC18X25    680             80               18           25         2100                    0.070
  80JXF820MEFC18X30    820             80               18           30         2490                    0.058
  100JXF68MEFC10X16    68              100              10           16         550                     0.330
  100JXF100MEFC10X20   100             100              10           20         780                     0.240
  100JXF120MEFC10X25   120             100              10           25         970                     0.190
  100JXF120MEFC12.5X20 120             100              12.5         20         1120                    0.165
  100JXF180MEFC12.5X25 180             100              12.5         25         1420                    0.120
  100JXF220MEFC12.5X30 220             100              12.5         30         1690                    0.097
  100JXF270MEFC16X20   270             100              16           20         1560                    0.110
  100JXF330MEFC16X25   330             100              16           25         1980                    0.081
  100JXF330MEFC18X20   330             100              18           20         1660                    0.090
  100JXF470MEFC16X30   470             100              16           30         2350                    0.064
  100JXF470MEFC18X25   470             100              18           25         2100                    0.070
  100JXF560MEFC18X30   560             100              18           30         2490                    0.058

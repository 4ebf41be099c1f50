series: ZLS
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  rated_life: 6000 h
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01}
  tan_delta_step: 0.02
  source: "Rubycon, ZLS series data sheet, undated"
rules:
  - {when: {rated_voltage: 10}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {capacitance: [220, 270]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.73, 10 kHz: 0.92, 100 kHz: 1}}}
  - {when: {capacitance: [330, 680]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.77, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {capacitance: [820, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {capacitance: [2200, 5600]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz]
  10ZLS680MEFC8X11.5   680             10               8            11.5       900                     0.062
  10ZLS1000MEFC8X16    1000            10               8            16         1210                    0.048
  10ZLS1000MEFC10X12.5 1000            10               10           12.5       1240                    0.045
  10ZLS1500MEFC8X20    1500            10               8            20         1410                    0.033
  10ZLS1500MEFC10X16   1500            10               10           16         1650                    0.032
  10ZLS1800MEFC10X20   1800            10               10           20         1960                    0.020
  10ZLS2200MEFC10X23   2200            10               10           23         2250                    0.018
  10ZLS3300MEFC12.5X20 3300            10               12.5         20         2480                    0.017
  10ZLS3900MEFC12.5X25 3900            10               12.5         25         2900                    0.015
  10ZLS4700MEFC12.5X30 4700            10               12.5         30         3450                    0.013
  10ZLS5600MEFC12.5X35 5600            10               12.5         35         3570                    0.012
  16ZLS470MEFC8X11.5   470             16               8            11.5       900                     0.062
  16ZLS680MEFC8X16     680             16               8            16         1210                    0.048
  16ZLS680MEFC10X12.5  680             16               10           12.5       1240                    0.045
  16ZLS1000MEFC8X20    1000            16               8            20         1410                    0.033
  16ZLS1000MEFC10X16   1000            16               10           16         1650                    0.032
  16ZLS1500MEFC10X20   1500            16               10           20         1960                    0.020
  16ZLS1800MEFC10X23   1800            16               10           23         2250                    0.018
  16ZLS2200MEFC10X25   2200            16               10           25         2500                    0.017
  16ZLS2200MEFC12.5X20 2200            16               12.5         20         2480                    0.017
  16ZLS2700MEFC12.5X25 2700            16               12.5         25         2900                    0.015
  16ZLS3300MEFC12.5X30 3300            16               12.5         30         3450                    0.013
  16ZLS3900MEFC12.5X35 3900            16               12.5         35         3570                    0.012
  25ZLS330MEFC8X11.5   330             25               8            11.5       900                     0.062
  25ZLS390MEFC8X16     390             25               8            16         1210                    0.048
  25ZLS470MEFC10X12.5  470             25               10           12.5       1240                    0.045
  25ZLS560MEFC8X20     560             25               8            20         1410                    0.033
  25ZLS680MEFC10X16    680             25               10           16         1650                    0.032
  25ZLS820MEFC10X20    820             25               10           20         1960                    0.020
  25ZLS1000MEFC10X20   1000            25               10           20         1960                    0.020
  25ZLS1000MEFC10X23   1000            25               10           23         2250                    0.018
  25ZLS1500MEFC12.5X20 1500            25               12.5         20         2480                    0.017
  25ZLS1800MEFC12.5X25 1800            25               12.5         25         2900                    0.015
  25ZLS2200MEFC12.5X30 2200            25               12.5         30         3450                    0.013
  25ZLS2700MEFC12.5X35 2700            25               12.5         35         3570                    0.012
  35ZLS220MEFC8X11.5   220             35               8            11.5       900                     0.062
  35ZLS270MEFC8X16     270             35               8            16         1210                    0.048
  35ZLS330MEFC10X12.5  330             35               10           12.5       1240                    0.045
  35ZLS390MEFC8X20     390             35               8            20         1410                    0.033
  35ZLS470MEFC10X16    470             35               10           16         1650                    0.032
  35ZLS560MEFC10X20    560             35               10           20         1960                    0.020
  35ZLS680MEFC10X23    680             35               10           23         2250                    0.018
  35ZLS1000MEFC12.5X20 1000            35               12.5         20         2480                    0.017
  35ZLS1200MEFC12.5X25 1200            35               12.5         25         2900                    0.015
  35ZLS1500MEFC12.5X30 1500            35               12.5         30         3450                    0.013
  35ZLS1800MEFC12.5X35 1800            35               12.5         35         3570                    0.012

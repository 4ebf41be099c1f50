series: RXA
shared:
  manufacturer: Rubycon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  leakage_formula: {cv: 0.01}
  tan_delta_step: 0.02
  source: "Rubycon, RXA series data sheet, undated"
rules:
  - {when: {rated_voltage: [25, 50]}, set: {rated_life: 3000 h}}
  - {when: {rated_voltage: 70}, set: {rated_life: 2000 h}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 70}, set: {tan_delta: 0.10}}
  - {when: {capacitance: [240, 680]}, set: {ripple_multipliers: {120 Hz: 0.55, 1 kHz: 0.78, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [750, 1800]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1}}}
  - {when: {capacitance: [2000, 5600]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.86, 10 kHz: 0.98, 100 kHz: 1}}}
parts: |
  part                 capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz]
  25RXA1300MEFC12.5X20 1300            25               12.5         20         1510                    0.068
  25RXA1600MEFC12.5X20 1600            25               12.5         20         1470                    0.072
  25RXA1800MEFC12.5X25 1800            25               12.5         25         1900                    0.050
  25RXA2000MEFC16X20   2000            25               16           20         1820                    0.049
  25RXA2200MEFC12.5X25 2200            25               12.5         25         1850                    0.053
  25RXA2200MEFC12.5X30 2200            25               12.5         30         2190                    0.043
  25RXA2700MEFC12.5X30 2700            25               12.5         30         2130                    0.046
  25RXA2700MEFC16X20   2700            25               16           20         1800                    0.051
  25RXA2700MEFC16X25   2700            25               16           25         2250                    0.038
  25RXA2700MEFC18X20   2700            25               18           20         1990                    0.046
  25RXA3300MEFC18X20   3300            25               18           20         1970                    0.047
  25RXA3600MEFC16X25   3600            25               16           25         2220                    0.039
  25RXA3600MEFC16X31.5 3600            25               16           31.5       2720                    0.029
  25RXA3900MEFC18X25   3900            25               18           25         2510                    0.033
  25RXA4700MEFC16X31.5 4700            25               16           31.5       2670                    0.030
  25RXA4700MEFC18X25   4700            25               18           25         2490                    0.034
  25RXA4700MEFC18X31.5 4700            25               18           31.5       2940                    0.028
  25RXA5600MEFC18X31.5 5600            25               18           31.5       2910                    0.028
  35RXA910MEFC12.5X20  910             35               12.5         20         1510                    0.068
  35RXA1100MEFC12.5X20 1100            35               12.5         20         1470                    0.072
  35RXA1200MEFC12.5X25 1200            35               12.5         25         1900                    0.050
  35RXA1500MEFC12.5X25 1500            35               12.5         25         1850                    0.053
  35RXA1500MEFC12.5X30 1500            35               12.5         30         2190                    0.043
  35RXA1500MEFC16X20   1500            35               16           20         1820                    0.049
  35RXA1800MEFC12.5X30 1800            35               12.5         30         2130                    0.046
  35RXA1800MEFC16X20   1800            35               16           20         1800                    0.051
  35RXA1800MEFC18X20   1800            35               18           20         1990                    0.046
  35RXA2000MEFC16X25   2000            35               16           25         2250                    0.038
  35RXA2200MEFC18X20   2200            35               18           20         1970                    0.047
  35RXA2400MEFC16X25   2400            35               16           25         2220                    0.039
  35RXA2400MEFC16X31.5 2400            35               16           31.5       2720                    0.029
  35RXA2700MEFC18X25   2700            35               18           25         2510                    0.033
  35RXA3000MEFC16X31.5 3000            35               16           31.5       2670                    0.030
  35RXA3300MEFC18X25   3300            35               18           25         2490                    0.034
  35RXA3300MEFC18X31.5 3300            35               18           31.5       2940                    0.028
  35RXA3900MEFC18X31.5 3900            35               18           31.5       2910                    0.028
  50RXA510MEFC12.5X20  510             50               12.5         20         1510                    0.068
  50RXA620MEFC12.5X20  620             50               12.5         20         1470                    0.072
  50RXA680MEFC12.5X25  680             50               12.5         25         1900                    0.050
  50RXA820MEFC12.5X25  820             50               12.5         25         1850                    0.053
  50RXA820MEFC12.5X30  820             50               12.5         30         2190                    0.043
  50RXA820MEFC16X20    820             50               16           20         1820                    0.049
  50RXA1000MEFC12.5X30 1000            50               12.5         30         2130                    0.046
  50RXA1000MEFC16X20   1000            50               16           20         1800                    0.051
  50RXA1000MEFC18X20   1000            50               18           20         1990                    0.046
  50RXA1100MEFC16X25   1100            50               16           25         2250                    0.038
  50RXA1300MEFC16X25   1300            50               16           25         2220                    0.039
  50RXA1300MEFC18X20   1300            50               18           20         1970                    0.047
  50RXA1500MEFC16X31.5 1500            50               16           31.5       2720                    0.029
  50RXA1500MEFC18X25   1500            50               18           25         2510                    0.033
  50RXA1800MEFC16X31.5 1800            50               16           31.5       2670                    0.030
  50RXA1800MEFC18X25   1800            50               18           25         2490                    0.034
  50RXA1800MEFC18X31.5 1800            50               18           31.5       2940                    0.028
  50RXA2200MEFC18X31.5 2200            50               18           31.5       2910                    0.028
  70RXA240MEFC12.5X20  240             70               12.5         20         1270                    0.096
  70RXA360MEFC12.5X20  360             70               12.5         20         1230                    0.100
  70RXA360MEFC12.5X25  360             70               12.5         25         1600                    0.070
  70RXA430MEFC12.5X30  430             70               12.5         30         1850                    0.061
  70RXA430MEFC16X20    430             70               16           20         1560                    0.067
  70RXA510MEFC12.5X25  510             70               12.5         25         1550                    0.075
  70RXA510MEFC18X20    510             70               18           20         1730                    0.061
  70RXA560MEFC12.5X30  560             70               12.5         30         1790                    0.065
  70RXA560MEFC16X20    560             70               16           20         1530                    0.070
  70RXA560MEFC16X25    560             70               16           25         1930                    0.051
  70RXA750MEFC16X25    750             70               16           25         1890                    0.053
  70RXA750MEFC16X31.5  750             70               16           31.5       2330                    0.040
  70RXA750MEFC18X20    750             70               18           20         1710                    0.063
  70RXA750MEFC18X25    750             70               18           25         2190                    0.044
  70RXA1000MEFC16X31.5 1000            70               16           31.5       2280                    0.042
  70RXA1000MEFC18X25   1000            70               18           25         2160                    0.045
  70RXA1000MEFC18X31.5 1000            70               18           31.5       2560                    0.036
  70RXA1300MEFC18X31.5 1300            70               18           31.5       2530                    0.037

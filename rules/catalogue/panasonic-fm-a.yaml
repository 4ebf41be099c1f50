series: FM
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -40 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01}
  tan_delta_step: 0.02
  source: "Panasonic, FM-A series data sheet, 28-Feb-20"
rules:
  - {when: {rated_voltage: [6.3, 10]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: 6.3}, set: {tan_delta: 0.22}}
  - {when: {rated_voltage: 10}, set: {tan_delta: 0.19}}
  - {when: {rated_voltage: 16}, set: {tan_delta: 0.16}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {capacitance: [2.2, 33]}, set: {ripple_multipliers: {60 Hz: 0.45, 120 Hz: 0.55, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1}}}
  - {when: {capacitance: [47, 330]}, set: {ripple_multipliers: {60 Hz: 0.60, 120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [390, 1000]}, set: {ripple_multipliers: {60 Hz: 0.65, 120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.98, 100 kHz: 1}}}
  - {when: {capacitance: [1200, 6800]}, set: {ripple_multipliers: {60 Hz: 0.75, 120 Hz: 0.80, 1 kHz: 0.95, 10 kHz: 1, 100 kHz: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] impedance[Ω@100kHz] rated_life[h]
  EEUFM0J151  150             6.3              5            11         280                     0.300               2000
  EEUFM0J331  330             6.3              6.3          11.2       455                     0.130               2000
  EEUFM0J561  560             6.3              8            11.5       950                     0.056               3000
  EEUFM0J821L 820             6.3              8            15         1240                    0.041               3000
  EEUFM0J102  1000            6.3              10           12.5       1290                    0.038               4000
  EEUFM0J122L 1200            6.3              8            20         1560                    0.030               4000
  EEUFM0J122  1200            6.3              10           16         1790                    0.026               4000
  EEUFM0J152  1500            6.3              10           20         2180                    0.019               5000
  EEUFM0J222L 2200            6.3              10           25         2470                    0.018               5000
  EEUFM0J332  3300            6.3              12.5         20         2600                    0.018               5000
  EEUFM0J392  3900            6.3              12.5         25         3190                    0.015               7000
  EEUFM0J472L 4700            6.3              12.5         30         3630                    0.013               7000
  EEUFM0J562L 5600            6.3              12.5         35         3750                    0.012               7000
  EEUFM0J562S 5600            6.3              16           20         3300                    0.017               5000
  EEUFM0J682  6800            6.3              16           25         3820                    0.014               7000
  EEUFM1A101  100             10               5            11         280                     0.300               2000
  EEUFM1A221  220             10               6.3          11.2       455                     0.130               2000
  EEUFM1A471  470             10               8            11.5       950                     0.056               3000
  EEUFM1A681L 680             10               8            15         1240                    0.041               3000
  EEUFM1A681  680             10               10           12.5       1290                    0.038               4000
  EEUFM1A102L 1000            10               8            20         1560                    0.030               4000
  EEUFM1A102  1000            10               10           16         1790                    0.026               4000
  EEUFM1A122  1200            10               10           20         2180                    0.019               5000
  EEUFM1A152L 1500            10               10           25         2470                    0.018               5000
  EEUFM1A222  2200            10               12.5         20         2600                    0.018               5000
  EEUFM1A332  3300            10               12.5         25         3190                    0.015               7000
  EEUFM1A392L 3900            10               12.5         30         3630                    0.013               7000
  EEUFM1A392S 3900            10               16           20         3300                    0.017               5000
  EEUFM1A472L 4700            10               12.5         35         3750                    0.012               7000
  EEUFM1A562  5600            10               16           25         3820                    0.014               7000
  EEUFM1C680  68              16               5            11         280                     0.300               2000
  EEUFM1C121  120             16               6.3          11.2       455                     0.130               2000
  EEUFM1C331  330             16               8            11.5       950                     0.056               3000
  EEUFM1C471L 470             16               8            15         1240                    0.041               3000
  EEUFM1C471  470             16               10           12.5       1290                    0.038               4000
  EEUFM1C681L 680             16               8            20         1560                    0.030               4000
  EEUFM1C681  680             16               10           16         1790                    0.026               4000
  EEUFM1C102  1000            16               10           20         2180                    0.019               5000
  EEUFM1C122L 1200            16               10           25         2470                    0.018               5000
  EEUFM1C152  1500            16               12.5         20         2600                    0.018               5000
  EEUFM1C222  2200            16               12.5         25         3190                    0.015               7000
  EEUFM1C272L 2700            16               12.5         30         3630                    0.013               7000
  EEUFM1C272S 2700            16               16           20         3300                    0.017               5000
  EEUFM1C332L 3300            16               12.5         35         3750                    0.012               7000
  EEUFM1C392  3900            16               16           25         3820                    0.014               7000
  EEUFM1E470  47              25               5            11         280                     0.300               2000
  EEUFM1E101  100             25               6.3          11.2       455                     0.130               2000
  EEUFM1E221  220             25               8            11.5       950                     0.056               3000
  EEUFM1E331L 330             25               8            15         1240                    0.041               3000
  EEUFM1E331  330             25               10           12.5       1290                    0.038               4000
  EEUFM1E471L 470             25               8            20         1560                    0.030               4000
  EEUFM1E471  470             25               10           16         1790                    0.026               4000
  EEUFM1E681  680             25               10           20         2180                    0.019               5000
  EEUFM1E821L 820             25               10           25         2470                    0.018               5000
  EEUFM1E102  1000            25               12.5         20         2600                    0.018               5000
  EEUFM1E152  1500            25               12.5         25         3190                    0.015               7000
  EEUFM1E182L 1800            25               12.5         30         3630                    0.013               7000
  EEUFM1E182S 1800            25               16           20         3300                    0.017               5000
  EEUFM1E222L 2200            25               12.5         35         3750                    0.012               7000
  EEUFM1E272  2700            25               16           25         3820                    0.014               7000
  EEUFM1V330  33              35               5            11         280                     0.300               2000
  EEUFM1V680  68              35               6.3          11.2       455                     0.130               2000
  EEUFM1V151  150             35               8            11.5       950                     0.056               3000
  EEUFM1V221L 220             35               8            15         1240                    0.041               3000
  EEUFM1V221  220             35               10           12.5       1290                    0.038               4000
  EEUFM1V331L 330             35               8            20         1560                    0.030               4000
  EEUFM1V331  330             35               10           16         1790                    0.026               4000
  EEUFM1V471  470             35               10           20         2180                    0.019               5000
  EEUFM1V561L 560             35               10           25         2470                    0.018               5000
  EEUFM1V681  680             35               12.5         20         2600                    0.018               5000
  EEUFM1V102  1000            35               12.5         25         3190                    0.015               7000
  EEUFM1V122L 1200            35               12.5         30         3630                    0.013               7000
  EEUFM1V122S 1200            35               16           20         3300                    0.017               5000
  EEUFM1V152L 1500            35               12.5         35         3750                    0.012               7000
  EEUFM1V182  1800            35               16           25         3820                    0.014               7000
  EEUFM1H220  22              50               5            11         250                     0.340               2000
  EEUFM1H560  56              50               6.3          11.2       405                     0.140               2000
  EEUFM1H101  100             50               8            11.5       870                     0.061               3000
  EEUFM1H121L 120             50               8            15         1140                    0.045               3000
  EEUFM1H151  150             50               10           12.5       1170                    0.042               4000
  EEUFM1H181L 180             50               8            20         1430                    0.033               4000
  EEUFM1H221  220             50               10           16         1650                    0.030               4000
  EEUFM1H271  270             50               10           20         1890                    0.023               5000
  EEUFM1H331L 330             50               10           25         2150                    0.022               5000
  EEUFM1H471  470             50               12.5         20         2260                    0.022               5000
  EEUFM1H561  560             50               12.5         25         2660                    0.018               7000
  EEUFM1H681L 680             50               12.5         30         3160                    0.016               7000
  EEUFM1H821L 820             50               12.5         35         3270                    0.014               7000
  EEUFM1H821S 820             50               16           20         2870                    0.019               5000
  EEUFM1H102  1000            50               16           25         3320                    0.016               7000

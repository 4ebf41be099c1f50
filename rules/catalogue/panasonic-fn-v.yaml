# Parts with the suffix U may lose 40 % of their capacitance.
series: FN
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  tolerance: ±20 %
  rated_temperature: 105 °C
  min_temperature: -55 °C
  rated_life: 2000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±30 %, tan_delta: 2, leakage: 1}
  leakage_formula: {cv: 0.01, least: 3}
  source: "Panasonic, FN series (surface mount, halogen-free) data sheet, 13-Mar-20"
rules:
  - {when: {part: [EEEFN0J271UL, EEEFNJ471XUL, EEEFN0J182UL, EEEFN1A221UL, EEEFNA331XUL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {part: [EEEFN1A821UL, EEEFN1A122UL, EEEFN1A152UL, EEEFN1C151UL, EEEFNC271XUL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {part: [EEEFN1C561UL, EEEFN1C681UL, EEEFN1C102UL, EEEFN1E101UL, EEEFNE151XUL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {part: [EEEFNE181XUL, EEEFN1E391UL, EEEFN1E471UL, EEEFN1E681UL, EEEFN1E821UL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {part: [EEEFN1V680UL, EEEFN1V820UL, EEEFNV121XUL, EEEFN1V271UL, EEEFN1V331UL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {part: [EEEFN1V471UL, EEEFN1V561UL, EEEFN1H390UL, EEEFNH820XUL, EEEFN1H151UL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {part: [EEEFN1H181UL, EEEFN1H271UL, EEEFN1J121UL, EEEFN1K470UL, EEEFN1K820UL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {part: [EEEFN2A270UL, EEEFN2A470UL]}, set: {end_of_life: {capacitance: ±40 %, tan_delta: 2, leakage: 1}}}
  - {when: {capacitance: [10, 470]}, set: {ripple_multipliers: {120 Hz: 0.65, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {capacitance: [560, 1800]}, set: {ripple_multipliers: {120 Hz: 0.70, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@100kHz] esr[Ω@100kHz] tan_delta
  EEEFN0J221L  220             6.3              6.3          5.8        240                     0.36          0.26
  EEEFN0J271UL 270             6.3              6.3          5.8        240                     0.36          0.26
  EEEFN0J331XL 330             6.3              6.3          7.7        280                     0.34          0.26
  EEEFNJ471XUL 470             6.3              6.3          7.7        280                     0.34          0.26
  EEEFN0J681L  680             6.3              8            10.2       600                     0.16          0.26
  EEEFN0J102L  1000            6.3              8            10.2       600                     0.16          0.26
  EEEFN0J152L  1500            6.3              10           10.2       850                     0.08          0.26
  EEEFN0J182UL 1800            6.3              10           10.2       850                     0.08          0.26
  EEEFN1A151L  150             10               6.3          5.8        240                     0.36          0.19
  EEEFN1A221UL 220             10               6.3          5.8        240                     0.36          0.19
  EEEFNA331XUL 330             10               6.3          7.7        280                     0.34          0.19
  EEEFN1A471L  470             10               8            10.2       600                     0.16          0.19
  EEEFN1A681L  680             10               8            10.2       600                     0.16          0.19
  EEEFN1A821UL 820             10               8            10.2       600                     0.16          0.19
  EEEFN1A102L  1000            10               10           10.2       850                     0.08          0.19
  EEEFN1A122UL 1200            10               10           10.2       850                     0.08          0.19
  EEEFN1A152UL 1500            10               10           10.2       850                     0.08          0.19
  EEEFN1C151UL 150             16               6.3          5.8        240                     0.36          0.16
  EEEFN1C221XL 220             16               6.3          7.7        280                     0.34          0.16
  EEEFNC271XUL 270             16               6.3          7.7        280                     0.34          0.16
  EEEFN1C331L  330             16               8            10.2       600                     0.16          0.16
  EEEFN1C471L  470             16               8            10.2       600                     0.16          0.16
  EEEFN1C561UL 560             16               8            10.2       600                     0.16          0.16
  EEEFN1C681UL 680             16               8            10.2       600                     0.16          0.16
  EEEFN1C102UL 1000            16               10           10.2       850                     0.08          0.16
  EEEFN1E680L  68              25               6.3          5.8        240                     0.36          0.14
  EEEFN1E101UL 100             25               6.3          5.8        240                     0.36          0.14
  EEEFNE151XUL 150             25               6.3          7.7        280                     0.34          0.14
  EEEFNE181XUL 180             25               6.3          7.7        280                     0.34          0.14
  EEEFN1E221L  220             25               8            10.2       600                     0.16          0.14
  EEEFN1E331L  330             25               8            10.2       600                     0.16          0.14
  EEEFN1E391UL 390             25               8            10.2       600                     0.16          0.14
  EEEFN1E471UL 470             25               8            10.2       600                     0.16          0.14
  EEEFN1E681UL 680             25               10           10.2       850                     0.08          0.14
  EEEFN1E821UL 820             25               10           10.2       850                     0.08          0.14
  EEEFN1V470L  47              35               6.3          5.8        240                     0.36          0.12
  EEEFN1V680UL 68              35               6.3          5.8        240                     0.36          0.12
  EEEFN1V820UL 82              35               6.3          5.8        240                     0.36          0.12
  EEEFN1V101XL 100             35               6.3          7.7        280                     0.34          0.12
  EEEFNV121XUL 120             35               6.3          7.7        280                     0.34          0.12
  EEEFN1V151L  150             35               8            10.2       600                     0.16          0.12
  EEEFN1V221L  220             35               8            10.2       600                     0.16          0.12
  EEEFN1V271UL 270             35               8            10.2       600                     0.16          0.12
  EEEFN1V331UL 330             35               8            10.2       600                     0.16          0.12
  EEEFN1V471UL 470             35               10           10.2       850                     0.08          0.12
  EEEFN1V561UL 560             35               10           10.2       850                     0.08          0.12
  EEEFN1H330L  33              50               6.3          5.8        165                     0.88          0.10
  EEEFN1H390UL 39              50               6.3          5.8        165                     0.88          0.10
  EEEFN1H470XL 47              50               6.3          7.7        195                     0.68          0.10
  EEEFN1H680XL 68              50               6.3          7.7        195                     0.68          0.10
  EEEFNH820XUL 82              50               6.3          7.7        195                     0.68          0.10
  EEEFN1H101L  100             50               8            10.2       350                     0.34          0.10
  EEEFN1H151UL 150             50               8            10.2       350                     0.34          0.10
  EEEFN1H181UL 180             50               8            10.2       350                     0.34          0.10
  EEEFN1H221L  220             50               10           10.2       670                     0.18          0.10
  EEEFN1H271UL 270             50               10           10.2       670                     0.18          0.10
  EEEFN1J100L  10              63               6.3          5.8        80                      1.50          0.08
  EEEFN1J220XL 22              63               6.3          7.7        120                     1.20          0.08
  EEEFN1J330L  33              63               8            10.2       250                     0.65          0.08
  EEEFN1J470L  47              63               8            10.2       250                     0.65          0.08
  EEEFN1J680L  68              63               8            10.2       250                     0.65          0.08
  EEEFN1J101L  100             63               10           10.2       400                     0.35          0.08
  EEEFN1J121UL 120             63               10           10.2       400                     0.35          0.08
  EEEFN1K100XL 10              80               6.3          7.7        60                      2.40          0.08
  EEEFN1K220L  22              80               8            10.2       130                     1.30          0.08
  EEEFN1K330L  33              80               8            10.2       130                     1.30          0.08
  EEEFN1K470UL 47              80               8            10.2       130                     1.30          0.08
  EEEFN1K820UL 82              80               10           10.2       200                     0.70          0.08
  EEEFN2A100L  10              100              8            10.2       130                     1.30          0.07
  EEEFN2A220L  22              100              8            10.2       130                     1.30          0.07
  EEEFN2A270UL 27              100              8            10.2       130                     1.30          0.07
  EEEFN2A330L  33              100              10           10.2       200                     0.70          0.07
  EEEFN2A470UL 47              100              10           10.2       200                     0.70          0.07

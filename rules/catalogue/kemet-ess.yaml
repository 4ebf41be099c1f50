# The copy that was read lacks the pages with the life test, the lowest temperature and the multipliers.
# The life is the first page's, which does not say that it holds with ripple.
series: ESS
shared:
  manufacturer: KEMET
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  rated_life: 1000 h
  life_includes_ripple: false
  source: "KEMET, ESS series data sheet, A4057_ESS, 2023-08-30, first page and ratings table only"
parts: |
  part            capacitance[µF] rated_voltage[V] diameter[mm] length[mm] surge_voltage[V] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  ESS336M004AB2AA 33              4                4            7          5                0.35      3           30
  ESS476M004AB2AA 47              4                4            7          5                0.35      3           35
  ESS107M004AC2AA 100             4                5            7          5                0.35      4           55
  ESS227M004AE2AA 220             4                6.3          7          5                0.35      8.8         95
  ESS226M6R3AB2AA 22              6.3              4            7          8                0.24      3           37
  ESS336M6R3AC2AA 33              6.3              5            7          8                0.24      3           42
  ESS476M6R3AB2AA 47              6.3              4            7          8                0.24      3           46
  ESS476M6R3AC2AA 47              6.3              5            7          8                0.24      3           55
  ESS107M6R3AC2AA 100             6.3              5            7          8                0.24      6.3         75
  ESS107M6R3AE2AA 100             6.3              6.3          7          8                0.24      6.3         90
  ESS227M6R3AE2AA 220             6.3              6.3          7          8                0.24      13.9        130
  ESS337M6R3AG1AA 330             6.3              8            7          8                0.24      20.8        140
  ESS226M010AB2AA 22              10               4            7          13               0.2       3           31
  ESS226M010AC2AA 22              10               5            7          13               0.2       3           38
  ESS336M010AB2AA 33              10               4            7          13               0.2       3.3         39
  ESS336M010AC2AA 33              10               5            7          13               0.2       3.3         47
  ESS476M010AB2AA 47              10               4            7          13               0.2       4.7         50
  ESS476M010AC2AA 47              10               5            7          13               0.2       4.7         60
  ESS476M010AE2AA 47              10               6.3          7          13               0.2       4.7         60
  ESS107M010AC2AA 100             10               5            7          13               0.2       10          85
  ESS107M010AE2AA 100             10               6.3          7          13               0.2       10          100
  ESS227M010AE2AA 220             10               6.3          7          13               0.2       22          135
  ESS477M010AG2AA 470             10               8            9          13               0.2       47          165
  ESS225M016AB2AA 2.2             16               4            7          20               0.17      3           7
  ESS335M016AB2AA 3.3             16               4            7          20               0.17      3           13
  ESS475M016AB2AA 4.7             16               4            7          20               0.17      3           19
  ESS106M016AB2AA 10              16               4            7          20               0.17      3           29
  ESS226M016AB2AA 22              16               4            7          20               0.17      3.5         36
  ESS226M016AC2AA 22              16               5            7          20               0.17      3.5         44
  ESS336M016AB2AA 33              16               4            7          20               0.17      5.3         50
  ESS336M016AC2AA 33              16               5            7          20               0.17      5.3         57
  ESS476M016AC2AA 47              16               5            7          20               0.17      7.5         75
  ESS476M016AE2AA 47              16               6.3          7          20               0.17      7.5         77
  ESS686M016AC2AA 68              16               5            7          20               0.17      10.9        84
  ESS107M016AC2AA 100             16               5            7          20               0.17      16          94
  ESS107M016AE2AA 100             16               6.3          7          20               0.17      16          110
  ESS157M016AE2AA 150             16               6.3          7          20               0.17      24          120
  ESS227M016AG1AA 220             16               8            7          20               0.17      35.2        140
  ESS227M016AG2AA 220             16               8            9          20               0.17      35.2        140
  ESS337M016AG2AA 330             16               8            9          20               0.17      52.8        155
  ESS477M016AG2AA 470             16               8            9          20               0.17      75.2        165
  ESS475M025AB2AA 4.7             25               4            7          30               0.15      3           24
  ESS106M025AB2AA 10              25               4            7          30               0.15      3           33
  ESS106M025AC2AA 10              25               5            7          30               0.15      3           35
  ESS106M025AE2AA 10              25               6.3          7          30               0.15      3           35
  ESS226M025AB2AA 22              25               4            7          30               0.15      5.5         43
  ESS226M025AC2AA 22              25               5            7          30               0.15      5.5         51
  ESS226M025AE2AA 22              25               6.3          7          30               0.15      5.5         53
  ESS336M025AC2AA 33              25               5            7          30               0.15      8.3         55
  ESS336M025AE2AA 33              25               6.3          7          30               0.15      8.3         65
  ESS476M025AC2AA 47              25               5            7          30               0.15      11.8        67
  ESS476M025AE2AA 47              25               6.3          7          30               0.15      11.8        79
  ESS107M025AE2AA 100             25               6.3          7          30               0.15      25          120
  ESS107M025AG1AA 100             25               8            7          30               0.15      25          120
  ESS475M035AB2AA 4.7             35               4            7          44               0.12      3           24
  ESS475M035AC2AA 4.7             35               5            7          44               0.12      3           24
  ESS106M035AB2AA 10              35               4            7          44               0.12      3.5         34
  ESS106M035AC2AA 10              35               5            7          44               0.12      3.5         36
  ESS226M035AC2AA 22              35               5            7          44               0.12      7.7         48
  ESS226M035AE2AA 22              35               6.3          7          44               0.12      7.7         57
  ESS336M035AE2AA 33              35               6.3          7          44               0.12      11.6        70
  ESS476M035AE2AA 47              35               6.3          7          44               0.12      16.5        81
  ESS105M050AB2AA 1               50               4            7          63               0.1       3           10
  ESS225M050AB2AA 2.2             50               4            7          63               0.1       3           19
  ESS335M050AB2AA 3.3             50               4            7          63               0.1       3           24
  ESS475M050AB2AA 4.7             50               4            7          63               0.1       3           29
  ESS475M050AC2AA 4.7             50               5            7          63               0.1       3           31
  ESS106M050AB2AA 10              50               4            7          63               0.1       5           37
  ESS106M050AC2AA 10              50               5            7          63               0.1       5           45
  ESS106M050AE2AA 10              50               6.3          7          63               0.1       5           45
  ESS226M050AE2AA 22              50               6.3          7          63               0.1       11          65
  ESS105M063AB2AA 1               63               4            7          79               0.08      3           13
  ESS225M063AB2AA 2.2             63               4            7          79               0.08      3           21
  ESS335M063AB2AA 3.3             63               4            7          79               0.08      3           26
  ESS475M063AB2AA 4.7             63               4            7          79               0.08      3           26
  ESS475M063AE2AA 4.7             63               6.3          7          79               0.08      3           33
  ESS106M063AC2AA 10              63               5            7          79               0.08      6.3         42
  ESS106M063AE2AA 10              63               6.3          7          79               0.08      6.3         50

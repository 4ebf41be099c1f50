series: UBW
shared:
  manufacturer: Nichicon
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 135 °C
  min_temperature: -55 °C
  life_includes_ripple: true
  end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}
  source: "Nichicon, UBW series data sheet, CAT.8100M"
rules:
  - {when: {diameter: 8}, set: {rated_life: 1000 h}}
  - {when: {diameter: 10}, set: {rated_life: 2000 h}}
  - {when: {diameter: [12.5, .inf]}, set: {rated_life: 3000 h}}
  - {when: {cv: [0, 999.9]}, set: {ripple_multipliers: {120 Hz: 0.50, 300 Hz: 0.64, 1 kHz: 0.83, 10 kHz: 1}}}
  - {when: {cv: [1000, .inf]}, set: {ripple_multipliers: {120 Hz: 0.67, 300 Hz: 0.79, 1 kHz: 0.91, 10 kHz: 1}}}
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tan_delta leakage[µA] impedance[Ω@100kHz] rated_ripple[mA@100kHz]
  UBW1A221MPD 220             10               8            11.5       0.20      66          0.26                340
  UBW1A331MPD 330             10               10           12.5       0.20      99          0.15                620
  UBW1A471MPD 470             10               10           12.5       0.20      141         0.10                680
  UBW1A102MPD 1000            10               10           20         0.20      300         0.057               1100
  UBW1A222MHD 2200            10               12.5         25         0.22      660         0.033               1750
  UBW1A332MHD 3300            10               16           25         0.24      990         0.024               2300
  UBW1A472MHD 4700            10               16           30.5       0.26      1410        0.020               2710
  UBW1C101MPD 100             16               8            11.5       0.16      48          0.32                340
  UBW1C221MPD 220             16               10           12.5       0.16      105.6       0.15                620
  UBW1C331MPD 330             16               10           12.5       0.16      158.4       0.10                680
  UBW1C471MPD 470             16               10           16         0.16      225.6       0.075               945
  UBW1C102MHD 1000            16               12.5         20         0.16      480         0.042               1490
  UBW1C222MHD 2200            16               16           25         0.18      1056        0.024               2300
  UBW1C332MHD 3300            16               16           30.5       0.20      1584        0.020               2710
  UBW1E101MPD 100             25               8            11.5       0.14      75          0.13                500
  UBW1E221MPD 220             25               10           12.5       0.14      165         0.10                680
  UBW1E331MPD 330             25               10           16         0.14      247.5       0.075               945
  UBW1E471MPD 470             25               10           20         0.14      352.5       0.057               1100
  UBW1E102MHD 1000            25               12.5         25         0.14      750         0.033               1750
  UBW1E222MHD 2200            25               16           30.5       0.16      1650        0.020               2710
  UBW1V101MPD 100             35               10           12.5       0.12      105         0.15                620
  UBW1V221MPD 220             35               10           16         0.12      231         0.094               790
  UBW1V331MPD 330             35               10           20         0.12      346.5       0.075               950
  UBW1V471MHD 470             35               12.5         20         0.12      493.5       0.058               1330
  UBW1V102MHD 1000            35               16           25         0.12      1050        0.031               2010
  UBW1H4R7MPD 4.7             50               8            11.5       0.10      7.05        1.15                85
  UBW1H100MPD 10              50               8            11.5       0.10      15          0.75                180
  UBW1H220MPD 22              50               8            11.5       0.10      33          0.50                250
  UBW1H330MPD 33              50               8            11.5       0.10      49.5        0.45                300
  UBW1H470MPD 47              50               8            11.5       0.10      70.5        0.35                440
  UBW1H101MPD 100             50               10           12.5       0.10      150         0.18                555
  UBW1H221MPD 220             50               10           20         0.10      330         0.098               930
  UBW1H331MHD 330             50               12.5         20         0.10      495         0.070               1330
  UBW1H471MHD 470             50               12.5         25         0.10      705         0.055               1650
  UBW1H102MHD 1000            50               16           30.5       0.10      1500        0.031               2430
  UBW1J220MPD 22              63               8            11.5       0.10      41.58       2.00                130
  UBW1J330MPD 33              63               8            11.5       0.10      62.37       1.50                150
  UBW1J470MPD 47              63               10           12.5       0.10      88.83       0.59                530
  UBW1J101MPD 100             63               10           16         0.10      189         0.41                690
  UBW1J221MHD 220             63               12.5         20         0.10      415.8       0.16                1050
  UBW1J331MHD 330             63               12.5         25         0.10      623.7       0.12                1290
  UBW1J471MHD 470             63               12.5         30.5       0.10      888.3       0.097               1460
  UBW1J102MHD 1000            63               16           30.5       0.10      1890        0.055               1900
  UBW1K220MPD 22              80               8            11.5       0.08      52.8        1.50                150
  UBW1K330MPD 33              80               10           12.5       0.08      79.2        0.80                480
  UBW1K470MPD 47              80               10           12.5       0.08      112.8       0.80                480
  UBW1K101MPD 100             80               10           20         0.08      240         0.39                790
  UBW1K221MHD 220             80               12.5         25         0.08      528         0.18                1240
  UBW1K331MHD 330             80               12.5         30.5       0.08      792         0.16                1390
  UBW1K471MHD 470             80               16           25         0.08      1128        0.11                1500
  UBW2A100MPD 10              100              8            11.5       0.08      30          1.50                150
  UBW2A220MPD 22              100              10           12.5       0.08      66          0.80                480
  UBW2A330MPD 33              100              10           12.5       0.08      99          0.80                480
  UBW2A470MPD 47              100              10           16         0.08      141         0.55                630
  UBW2A101MHD 100             100              12.5         20         0.08      300         0.25                990
  UBW2A221MHD 220             100              16           25         0.08      660         0.11                1500
  UBW2A331MHD 330             100              16           30.5       0.08      990         0.079               1790

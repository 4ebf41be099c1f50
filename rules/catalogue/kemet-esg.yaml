# The copy that was read lacks the pages with the life test, the lowest temperature and the multipliers.
# The life is the first page's, which does not say that it holds with ripple.
series: ESG
shared:
  manufacturer: KEMET
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  rated_life: 5000 h
  life_includes_ripple: false
  source: "KEMET, ESG series data sheet, A4008_ESG, 2023-08-29, first page and ratings table only"
rules:
  # The cans that the table marks as downsized.
  - when:
      part: [ESG106M200AH8AA, ESG156M200AH8AA, ESG336M200AH4AA, ESG106M250AH8AA, ESG106M250AH5AA,
             ESG475M400AH8AA, ESG685M400AH8AA, ESG106M400AH8AA, ESG685M450AH4AA]
    set: {rated_life: 3000 h}
parts: |
  part            capacitance[µF] rated_voltage[V] diameter[mm] length[mm] surge_voltage[V] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  ESG226M160AH4AA 22              160              10           20         200              0.15      222         160
  ESG336M160AH4AA 33              160              10           20         200              0.15      327         210
  ESG476M160AL3AA 47              160              13           20         200              0.15      461         260
  ESG686M160AL4AA 68              160              13           25         200              0.15      663         360
  ESG686M160AM5AA 68              160              16           20         200              0.15      663         430
  ESG107M160AM7AA 100             160              16           25         200              0.15      970         475
  ESG107M160AN4AA 100             160              18           20         200              0.15      970         465
  ESG157M160AM2AA 150             160              16           32         200              0.15      1450        650
  ESG157M160AN5AA 150             160              18           25         200              0.15      1450        625
  ESG227M160AM2AA 220             160              16           32         200              0.15      2122        750
  ESG227M160AN5AA 220             160              18           25         200              0.15      2122        725
  ESG337M160AN1AA 330             160              18           32         200              0.15      3178        960
  ESG106M200AH8AA 10              200              10           16         250              0.15      274         80
  ESG156M200AH8AA 15              200              10           16         250              0.15      274         100
  ESG226M200AH4AA 22              200              10           20         250              0.15      274         160
  ESG336M200AH4AA 33              200              10           20         250              0.15      406         160
  ESG336M200AL3AA 33              200              13           20         250              0.15      406         210
  ESG476M200AL3AA 47              200              13           20         250              0.15      574         260
  ESG686M200AL4AA 68              200              13           25         250              0.15      826         360
  ESG686M200AM5AA 68              200              16           20         250              0.15      826         430
  ESG107M200AM7AA 100             200              16           25         250              0.15      1210        475
  ESG107M200AN4AA 100             200              18           20         250              0.15      1210        465
  ESG157M200AN5AA 150             200              18           25         250              0.15      1810        650
  ESG227M200AN1AA 220             200              18           32         250              0.15      2650        780
  ESG106M250AH8AA 10              250              10           16         300              0.15      160         85
  ESG106M250AH5AA 10              250              10           25         300              0.15      160         145
  ESG106M250AH4AA 10              250              10           20         300              0.15      160         100
  ESG226M250AL3AA 22              250              13           20         300              0.15      340         160
  ESG336M250AL3AA 33              250              13           20         300              0.15      505         210
  ESG476M250AL4AA 47              250              13           25         300              0.15      715         270
  ESG476M250AM5AA 47              250              16           20         300              0.15      715         275
  ESG686M250AM7AA 68              250              16           25         300              0.15      1030        380
  ESG686M250AN4AA 68              250              18           20         300              0.15      1030        375
  ESG107M250AM2AA 100             250              16           32         300              0.15      1510        520
  ESG107M250AN5AA 100             250              18           25         300              0.15      1510        500
  ESG157M250AN1AA 150             250              18           32         300              0.15      2260        650
  ESG227M250AN3AA 220             250              18           40         300              0.15      3310        820
  ESG106M350AH4AA 10              350              10           20         400              0.2       220         100
  ESG226M350AL3AA 22              350              13           20         400              0.2       472         160
  ESG336M350AL4AA 33              350              13           25         400              0.2       703         230
  ESG336M350AM5AA 33              350              16           20         400              0.2       703         250
  ESG476M350AM7AA 47              350              16           25         400              0.2       997         300
  ESG476M350AN4AA 47              350              18           20         400              0.2       997         315
  ESG686M350AM2AA 68              350              16           32         400              0.2       1438        400
  ESG686M350AN5AA 68              350              18           25         400              0.2       1438        380
  ESG107M350AN1AA 100             350              18           32         400              0.2       2110        530
  ESG475M400AH8AA 4.7             400              10           16         450              0.24      123         60
  ESG685M400AH8AA 6.8             400              10           16         450              0.24      123         72
  ESG106M400AH8AA 10              400              10           16         450              0.24      123         85
  ESG106M400AH4AA 10              400              10           20         450              0.24      250         100
  ESG226M400AL3AA 22              400              13           20         450              0.24      538         145
  ESG226M400AL4AA 22              400              13           25         450              0.24      538         170
  ESG226M400AM5AA 22              400              16           20         450              0.24      538         200
  ESG336M400AM7AA 33              400              16           25         450              0.24      802         230
  ESG336M400AN4AA 33              400              18           20         450              0.24      802         250
  ESG476M400AM7AA 47              400              16           25         450              0.24      1138        255
  ESG476M400AM2AA 47              400              16           32         450              0.24      1138        300
  ESG476M400AN5AA 47              400              18           25         450              0.24      1138        325
  ESG686M400AM9AA 68              400              16           30         450              0.24      1642        340
  ESG686M400AM2AA 68              400              16           32         450              0.24      1642        350
  ESG686M400AN2AA 68              400              18           36         450              0.24      1642        420
  ESG107M400AN1AA 100             400              18           32         450              0.24      2410        465
  ESG107M400AN3AA 100             400              18           40         450              0.24      2410        545
  ESG157M400AN3AA 150             400              18           40         450              0.24      3610        525
  ESG157M400AQ4AA 150             400              22           40         450              0.24      3610        650
  ESG335M450AH4AA 3.3             450              10           20         500              0.24      99          60
  ESG475M450AL3AA 4.7             450              13           20         500              0.24      137         80
  ESG685M450AH4AA 6.8             450              10           20         500              0.24      194         90
  ESG106M450AL3AA 10              450              13           20         500              0.24      280         110
  ESG106M450AL4AA 10              450              13           25         500              0.24      280         110
  ESG226M450AL3AA 22              450              13           20         500              0.24      604         145
  ESG226M450AM7AA 22              450              16           25         500              0.24      604         190
  ESG226M450AN4AA 22              450              18           20         500              0.24      604         200
  ESG336M450AM7AA 33              450              16           25         500              0.24      901         235
  ESG336M450AM2AA 33              450              16           32         500              0.24      901         275
  ESG336M450AN5AA 33              450              18           25         500              0.24      901         280
  ESG476M450AM1AA 47              450              16           26         500              0.24      1279        270
  ESG476M450AN1AA 47              450              18           32         500              0.24      1279        340
  ESG686M450AN5AA 68              450              18           25         500              0.24      1846        335
  ESG686M450AN1AA 68              450              18           32         500              0.24      1846        395
  ESG686M450AN3AA 68              450              18           40         500              0.24      1846        460
  ESG107M450AQ4AA 100             450              22           40         500              0.24      2710        580
  ESG475M500AH4AA 4.7             500              10           20         550              0.24      151         70
  ESG685M500AL3AA 6.8             500              13           20         550              0.24      214         100
  ESG106M500AL4AA 10              500              13           25         550              0.24      310         130
  ESG226M500AM7AA 22              500              16           25         550              0.24      670         225
  ESG226M500AN4AA 22              500              18           20         550              0.24      670         220
  ESG336M500AM2AA 33              500              16           32         550              0.24      1000        305
  ESG336M500AN5AA 33              500              18           25         550              0.24      1000        295
  ESG476M500AM3AA 47              500              16           36         550              0.24      1420        430
  ESG476M500AN1AA 47              500              18           32         550              0.24      1420        435
  ESG686M500AN1AA 68              500              18           32         550              0.24      2050        530
  ESG686M500AN2AA 68              500              18           36         550              0.24      2050        555
  ESG826M500AN3AA 82              500              18           40         550              0.24      2470        640
  ESG826M500AQ3AA 82              500              22           35         550              0.24      2470        675
  ESG107M500AQ3AA 100             500              22           35         550              0.24      3010        746
  ESG127M500AQ4AA 120             500              22           40         550              0.24      3610        865
  ESG157M500AQ5AA 150             500              22           45         550              0.24      4510        1020

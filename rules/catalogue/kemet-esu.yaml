# The copy that was read lacks the pages with the life test, the lowest temperature and the multipliers.
series: ESU
shared:
  manufacturer: KEMET
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  source: "KEMET, ESU series data sheet, A4064_ESU, 2023-08-29, ratings table only"
parts: |
  part            capacitance[µF] rated_voltage[V] diameter[mm] length[mm] surge_voltage[V] tan_delta leakage[µA]
  ESU336M160AH8AA 33              160              10           16         200              0.15      311.2
  ESU476M160AH4AA 47              160              10           20         200              0.15      400.8
  ESU686M160AL3AA 68              160              13           20         200              0.15      535.2
  ESU107M160AL4AA 100             160              13           25         200              0.15      740
  ESU157M160AM7AA 150             160              16           25         200              0.15      1060
  ESU227M160AM2AA 220             160              16           32         200              0.15      1508
  ESU337M160AN2AA 330             160              18           36         200              0.15      2212
  ESU567M160AN9AA 560             160              18           50         200              0.15      3684
  ESU226M200AH8AA 22              200              10           16         250              0.15      276
  ESU336M200AH4AA 33              200              10           20         250              0.15      364
  ESU476M200AL3AA 47              200              13           20         250              0.15      476
  ESU686M200AL4AA 68              200              13           25         250              0.15      644
  ESU107M200AM7AA 100             200              16           25         250              0.15      900
  ESU157M200AM2AA 150             200              16           32         250              0.15      1300
  ESU227M200AN1AA 220             200              18           32         250              0.15      1860
  ESU397M200AN9AA 390             200              18           50         250              0.15      3220
  ESU106M250AH8AA 10              250              10           16         300              0.15      200
  ESU226M250AH4AA 22              250              10           20         300              0.15      320
  ESU336M250AL3AA 33              250              13           20         300              0.15      430
  ESU476M250AL3AA 47              250              13           20         300              0.15      570
  ESU107M250AM7AA 100             250              16           25         300              0.15      1100
  ESU157M250AN5AA 150             250              18           25         300              0.15      1600
  ESU227M250AN2AA 220             250              18           36         300              0.15      2300
  ESU337M250AN9AA 330             250              18           50         300              0.15      3400
  ESU685M350AH8AA 6.8             350              10           16         400              0.2       195.2
  ESU106M350AH4AA 10              350              10           20         400              0.2       240
  ESU226M350AL3AA 22              350              13           20         400              0.2       408
  ESU336M350AL4AA 33              350              13           25         400              0.2       562
  ESU476M350AM7AA 47              350              16           25         400              0.2       758
  ESU686M350AM2AA 68              350              16           32         400              0.2       1052
  ESU685M400AH8AA 6.8             400              10           16         450              0.2       208.8
  ESU106M400AH4AA 10              400              10           20         450              0.2       260
  ESU226M400AL3AA 22              400              13           20         450              0.2       452
  ESU336M400AM7AA 33              400              16           25         450              0.2       628
  ESU476M400AM5AA 47              400              16           20         450              0.2       520
  ESU476M400AM2AA 47              400              16           32         450              0.2       852
  ESU686M400AN1AA 68              400              18           32         450              0.2       1188
  ESU107M400AN9AA 100             400              18           50         450              0.2       1700
  ESU106M450AH4AA 10              450              10           20         500              0.2       280
  ESU156M450AL3AA 15              450              13           20         500              0.2       370
  ESU226M450AL4AA 22              450              13           25         500              0.2       496
  ESU336M450AM7AA 33              450              16           25         500              0.2       694
  ESU476M450AM3AA 47              450              16           36         500              0.2       946
  ESU686M450AM3AA 68              450              16           36         500              0.2       1324
  ESU107M450AN9AA 100             450              18           50         500              0.2       1900

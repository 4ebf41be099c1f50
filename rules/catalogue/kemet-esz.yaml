# The copy that was read lacks the pages with the life test, the lowest temperature and the multipliers.
series: ESZ
shared:
  manufacturer: KEMET
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 105 °C
  source: "KEMET, ESZ series data sheet, A4062_ESZ, 2023-08-31, ratings table only"
parts: |
  part            capacitance[µF] rated_voltage[V] diameter[mm] length[mm] surge_voltage[V] tan_delta leakage[µA] rated_ripple[mA@120Hz]
  ESZ336M160AH4AA 33              160              10           20         200              0.2       311.2       250
  ESZ476M160AH4AA 47              160              10           20         200              0.2       400.8       290
  ESZ476M160AK5AA 47              160              12.5         20         200              0.2       400.8       330
  ESZ686M160AL4AA 68              160              13           25         200              0.2       535.2       360
  ESZ686M160AM5AA 68              160              16           20         200              0.2       535.2       380
  ESZ107M160AL4AA 100             160              13           25         200              0.2       740         485
  ESZ107M160AM5AA 100             160              16           20         200              0.2       740         560
  ESZ107M160AM7AA 100             160              16           25         200              0.2       740         560
  ESZ107M160AN4AA 100             160              18           20         200              0.2       740         560
  ESZ157M160AM7AA 150             160              16           25         200              0.2       1060        600
  ESZ157M160AM2AA 150             160              16           32         200              0.2       1060        650
  ESZ157M160AN5AA 150             160              18           25         200              0.2       1060        650
  ESZ227M160AM2AA 220             160              16           32         200              0.2       1508        650
  ESZ227M160AN5AA 220             160              18           25         200              0.2       1508        650
  ESZ337M160AN2AA 330             160              18           36         200              0.2       2212        690
  ESZ226M200AH4AA 22              200              10           20         250              0.2       276         220
  ESZ336M200AH4AA 33              200              10           20         250              0.2       364         260
  ESZ336M200AK5AA 33              200              12.5         20         250              0.2       364         290
  ESZ476M200AL3AA 47              200              13           20         250              0.2       476         330
  ESZ686M200AL4AA 68              200              13           25         250              0.2       644         360
  ESZ686M200AM5AA 68              200              16           20         250              0.2       644         380
  ESZ107M200AM7AA 100             200              16           25         250              0.2       900         560
  ESZ157M200AM2AA 150             200              16           32         250              0.2       1300        640
  ESZ685M400AH4AA 6.8             400              10           20         450              0.24      208.8       75
  ESZ106M400AH4AA 10              400              10           20         450              0.24      260         90
  ESZ226M400AM5AA 22              400              16           20         450              0.24      452         150
  ESZ336M400AM7AA 33              400              16           25         450              0.24      628         260
  ESZ476M400AM2AA 47              400              16           32         450              0.24      852         350
  ESZ686M400AN1AA 68              400              18           32         450              0.24      1188        435
  ESZ335M450AH8AA 3.3             450              10           16         500              0.24      159.4       50
  ESZ475M450AH4AA 4.7             450              10           20         500              0.24      184.6       70
  ESZ685M450AH4AA 6.8             450              10           20         500              0.24      222.4       75
  ESZ685M450AK5AA 6.8             450              12.5         20         500              0.24      222.4       90
  ESZ106M450AK5AA 10              450              12.5         20         500              0.24      280         155
  ESZ226M450AM7AA 22              450              16           25         500              0.24      496         280
  ESZ226M450AN4AA 22              450              18           20         500              0.24      496         275
  ESZ336M450AM2AA 33              450              16           32         500              0.24      694         310
  ESZ336M450AN5AA 33              450              18           25         500              0.24      694         295
  ESZ476M450AM3AA 47              450              16           36         500              0.24      946         440
  ESZ476M450AN1AA 47              450              18           32         500              0.24      946         440

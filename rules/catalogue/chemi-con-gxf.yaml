series: GXF
shared:
  manufacturer: Chemi-Con
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 125 °C
  min_temperature: -40 °C
  rated_life: 3000 h
  life_includes_ripple: true
  tan_delta_step: 0.02
  source: "Chemi-Con, GXF series data sheet, CAT. No. E1001Y 2024"
  assumed: "Chemi-Con asks to be consulted for an estimate of this series' life, so its general formula may not hold"
rules:
  - {when: {rated_voltage: [25, 100]}, set: {end_of_life: {capacitance: ±30 %, tan_delta: 3, leakage: 1}}}
  - {when: {rated_voltage: [160, 400]}, set: {end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}}}
  - {when: {rated_voltage: [25, 100]}, set: {leakage_formula: {cv: 0.03, least: 4}}}
  - {when: {rated_voltage: [160, 400]}, set: {leakage_formula: {cv: 0.04, plus: 100}}}
  - {when: {rated_voltage: [160, 400], cv: [0, 1000]}, set: {leakage_formula: {cv: 0.1, plus: 40}}}
  - {when: {rated_voltage: 25}, set: {tan_delta: 0.14}}
  - {when: {rated_voltage: 35}, set: {tan_delta: 0.12}}
  - {when: {rated_voltage: 50}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 63}, set: {tan_delta: 0.10}}
  - {when: {rated_voltage: 80}, set: {tan_delta: 0.08}}
  - {when: {rated_voltage: 100}, set: {tan_delta: 0.08}}
  - {when: {rated_voltage: [160, 250]}, set: {tan_delta: 0.15}}
  - {when: {rated_voltage: [350, 400]}, set: {tan_delta: 0.20}}
  - {when: {rated_voltage: [25, 100], capacitance: [130, 240]}, set: {ripple_multipliers: {120 Hz: 0.40, 1 kHz: 0.82, 10 kHz: 0.93, 100 kHz: 1}}}
  - {when: {rated_voltage: [25, 100], capacitance: [270, 560]}, set: {ripple_multipliers: {120 Hz: 0.50, 1 kHz: 0.85, 10 kHz: 0.94, 100 kHz: 1}}}
  - {when: {rated_voltage: [25, 100], capacitance: [620, 2000]}, set: {ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {rated_voltage: [25, 100], capacitance: [2200, 4300]}, set: {ripple_multipliers: {120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {rated_voltage: [25, 100], capacitance: [4700, 11000]}, set: {ripple_multipliers: {120 Hz: 0.85, 1 kHz: 0.95, 10 kHz: 0.98, 100 kHz: 1}}}
  - {when: {rated_voltage: [160, 400], capacitance: [12, 33]}, set: {ripple_multipliers: {50 Hz: 0.15, 120 Hz: 0.30, 300 Hz: 0.45, 1 kHz: 0.65, 10 kHz: 0.95, 100 kHz: 1}}}
  - {when: {rated_voltage: [160, 400], capacitance: [36, 270]}, set: {ripple_multipliers: {50 Hz: 0.25, 120 Hz: 0.35, 300 Hz: 0.50, 1 kHz: 0.70, 10 kHz: 0.96, 100 kHz: 1}}}
parts: |
  part               capacitance[µF] rated_voltage[V] diameter[mm] length[mm] esr[Ω@100kHz] rated_ripple[mA@100kHz]
  EGXF250ELL511MJC5S 510             25               10           12.5       0.14          900
  EGXF250ELL751MJ16S 750             25               10           16         0.094         1300
  EGXF250ELL911MK15S 910             25               12.5         15         0.082         1220
  EGXF250ELL122MJ20S 1200            25               10           20         0.073         1540
  EGXF250ELL122MU15S 1200            25               14.5         15         0.067         1320
  EGXF250ELL152MJ25S 1500            25               10           25         0.042         1880
  EGXF250ELL162ML15S 1600            25               16           15         0.063         1430
  EGXF250ELL182MK20S 1800            25               12.5         20         0.038         1590
  EGXF250ELL202MJ30S 2000            25               10           30         0.033         2150
  EGXF250ELL222MU20S 2200            25               14.5         20         0.030         1780
  EGXF250ELL242MM15S 2400            25               18           15         0.053         1630
  EGXF250ELL272MK25S 2700            25               12.5         25         0.030         2280
  EGXF250ELL302ML20S 3000            25               16           20         0.029         1890
  EGXF250ELL332MK30S 3300            25               12.5         30         0.025         2760
  EGXF250ELL362MU25S 3600            25               14.5         25         0.025         2760
  EGXF250ELL432MK35S 4300            25               12.5         35         0.022         3120
  EGXF250ELL432ML25S 4300            25               16           25         0.022         3030
  EGXF250ELL432MM20S 4300            25               18           20         0.028         1930
  EGXF250ELL472MU30S 4700            25               14.5         30         0.020         3090
  EGXF250ELL512MK40S 5100            25               12.5         40         0.019         3610
  EGXF250ELL512MU35S 5100            25               14.5         35         0.018         3430
  EGXF250ELL512ML30S 5100            25               16           30         0.018         3330
  EGXF250ELL562MM25S 5600            25               18           25         0.020         3200
  EGXF250ELL682MU40S 6800            25               14.5         40         0.016         3820
  EGXF250ELL682ML35S 6800            25               16           35         0.016         3630
  EGXF250ELL752MM30S 7500            25               18           30         0.016         3480
  EGXF250ELL822ML40S 8200            25               16           40         0.015         3930
  EGXF250ELL912MM35S 9100            25               18           35         0.015         3750
  EGXF250ELL113MM40S 11000           25               18           40         0.014         4040
  EGXF350ELL301MJC5S 300             35               10           12.5       0.14          900
  EGXF350ELL511MJ16S 510             35               10           16         0.094         1300
  EGXF350ELL561MK15S 560             35               12.5         15         0.082         1220
  EGXF350ELL681MJ20S 680             35               10           20         0.073         1540
  EGXF350ELL751MU15S 750             35               14.5         15         0.067         1320
  EGXF350ELL821MJ25S 820             35               10           25         0.042         1880
  EGXF350ELL112MK20S 1100            35               12.5         20         0.038         1590
  EGXF350ELL112ML15S 1100            35               16           15         0.063         1430
  EGXF350ELL122MJ30S 1200            35               10           30         0.033         2150
  EGXF350ELL152MK25S 1500            35               12.5         25         0.030         2280
  EGXF350ELL152MU20S 1500            35               14.5         20         0.030         1780
  EGXF350ELL152MM15S 1500            35               18           15         0.053         1630
  EGXF350ELL202MK30S 2000            35               12.5         30         0.025         2760
  EGXF350ELL202ML20S 2000            35               16           20         0.029         1890
  EGXF350ELL222MU25S 2200            35               14.5         25         0.025         2760
  EGXF350ELL242MK35S 2400            35               12.5         35         0.022         3120
  EGXF350ELL242ML25S 2400            35               16           25         0.022         3030
  EGXF350ELL242MM20S 2400            35               18           20         0.028         1930
  EGXF350ELL272MK40S 2700            35               12.5         40         0.019         3610
  EGXF350ELL272MU30S 2700            35               14.5         30         0.020         3090
  EGXF350ELL302MU35S 3000            35               14.5         35         0.018         3430
  EGXF350ELL332ML30S 3300            35               16           30         0.018         3330
  EGXF350ELL332MM25S 3300            35               18           25         0.020         3200
  EGXF350ELL392MU40S 3900            35               14.5         40         0.016         3820
  EGXF350ELL432ML35S 4300            35               16           35         0.016         3630
  EGXF350ELL432MM30S 4300            35               18           30         0.016         3480
  EGXF350ELL472ML40S 4700            35               16           40         0.015         3930
  EGXF350ELL512MM35S 5100            35               18           35         0.015         3750
  EGXF350ELL622MM40S 6200            35               18           40         0.014         4040
  EGXF500ELL161MJC5S 160             50               10           12.5       0.24          730
  EGXF500ELL241MJ16S 240             50               10           16         0.16          1080
  EGXF500ELL271MK15S 270             50               12.5         15         0.14          1020
  EGXF500ELL331MJ20S 330             50               10           20         0.12          1290
  EGXF500ELL391MU15S 390             50               14.5         15         0.12          1090
  EGXF500ELL431MJ25S 430             50               10           25         0.055         1740
  EGXF500ELL511MK20S 510             50               12.5         20         0.049         1410
  EGXF500ELL561MJ30S 560             50               10           30         0.041         2020
  EGXF500ELL561ML15S 560             50               16           15         0.11          1190
  EGXF500ELL681MU20S 680             50               14.5         20         0.038         1610
  EGXF500ELL751MK25S 750             50               12.5         25         0.038         2030
  EGXF500ELL751MM15S 750             50               18           15         0.085         1370
  EGXF500ELL911ML20S 910             50               16           20         0.037         1740
  EGXF500ELL102MK30S 1000            50               12.5         30         0.031         2510
  EGXF500ELL102MU25S 1000            50               14.5         25         0.031         2480
  EGXF500ELL122MK35S 1200            50               12.5         35         0.027         2900
  EGXF500ELL122MM20S 1200            50               18           20         0.036         1830
  EGXF500ELL132MU30S 1300            50               14.5         30         0.026         2870
  EGXF500ELL132ML25S 1300            50               16           25         0.027         2690
  EGXF500ELL152MK40S 1500            50               12.5         40         0.023         3260
  EGXF500ELL152MU35S 1500            50               14.5         35         0.023         3160
  EGXF500ELL162ML30S 1600            50               16           30         0.023         3150
  EGXF500ELL182MM25S 1800            50               18           25         0.025         2900
  EGXF500ELL202MU40S 2000            50               14.5         40         0.020         3560
  EGXF500ELL202ML35S 2000            50               16           35         0.020         3470
  EGXF500ELL222MM30S 2200            50               18           30         0.021         3330
  EGXF500ELL242ML40S 2400            50               16           40         0.018         3800
  EGXF500ELL272MM35S 2700            50               18           35         0.019         3590
  EGXF500ELL332MM40S 3300            50               18           40         0.017         3850
  EGXF630ELL391MK20S 390             63               12.5         20         0.097         1310
  EGXF630ELL511MK25S 510             63               12.5         25         0.072         1880
  EGXF630ELL511MU20S 510             63               14.5         20         0.072         1510
  EGXF630ELL621ML20S 620             63               16           20         0.062         1630
  EGXF630ELL681MK30S 680             63               12.5         30         0.052         2410
  EGXF630ELL681MU25S 680             63               14.5         25         0.054         2130
  EGXF630ELL821MK35S 820             63               12.5         35         0.044         2760
  EGXF630ELL821MM20S 820             63               18           20         0.055         1750
  EGXF630ELL911MU30S 910             63               14.5         30         0.042         2700
  EGXF630ELL911ML25S 910             63               16           25         0.047         2300
  EGXF630ELL102MK40S 1000            63               12.5         40         0.038         3080
  EGXF630ELL112MU35S 1100            63               14.5         35         0.037         2940
  EGXF630ELL112ML30S 1100            63               16           30         0.037         2940
  EGXF630ELL122MM25S 1200            63               18           25         0.044         2440
  EGXF630ELL132MU40S 1300            63               14.5         40         0.032         3350
  EGXF630ELL132ML35S 1300            63               16           35         0.031         3220
  EGXF630ELL152MM30S 1500            63               18           30         0.037         3100
  EGXF630ELL182ML40S 1800            63               16           40         0.028         3590
  EGXF630ELL202MM35S 2000            63               18           35         0.028         3450
  EGXF630ELL242MM40S 2400            63               18           40         0.023         3690
  EGXF800ELL241MK20S 240             80               12.5         20         0.097         1310
  EGXF800ELL331MK25S 330             80               12.5         25         0.072         1880
  EGXF800ELL331MU20S 330             80               14.5         20         0.072         1510
  EGXF800ELL391ML20S 390             80               16           20         0.062         1630
  EGXF800ELL431MK30S 430             80               12.5         30         0.052         2410
  EGXF800ELL471MU25S 470             80               14.5         25         0.054         2130
  EGXF800ELL561MK35S 560             80               12.5         35         0.044         2760
  EGXF800ELL561ML25S 560             80               16           25         0.047         2300
  EGXF800ELL561MM20S 560             80               18           20         0.055         1750
  EGXF800ELL621MK40S 620             80               12.5         40         0.038         3080
  EGXF800ELL621MU30S 620             80               14.5         30         0.042         2700
  EGXF800ELL681MU35S 680             80               14.5         35         0.037         2940
  EGXF800ELL681ML30S 680             80               16           30         0.037         2940
  EGXF800ELL751MM25S 750             80               18           25         0.044         2440
  EGXF800ELL821MU40S 820             80               14.5         40         0.032         3350
  EGXF800ELL911ML35S 910             80               16           35         0.031         3220
  EGXF800ELL911MM30S 910             80               18           30         0.037         3100
  EGXF800ELL112ML40S 1100            80               16           40         0.028         3590
  EGXF800ELL132MM35S 1300            80               18           35         0.028         3450
  EGXF800ELL152MM40S 1500            80               18           40         0.023         3690
  EGXF101ELL131MK20S 130             100              12.5         20         0.12          1210
  EGXF101ELL181MU20S 180             100              14.5         20         0.082         1450
  EGXF101ELL201MK25S 200             100              12.5         25         0.082         1800
  EGXF101ELL241MK30S 240             100              12.5         30         0.062         2290
  EGXF101ELL241ML20S 240             100              16           20         0.071         1580
  EGXF101ELL271MU25S 270             100              14.5         25         0.064         2050
  EGXF101ELL331MK35S 330             100              12.5         35         0.051         2680
  EGXF101ELL331ML25S 330             100              16           25         0.057         2190
  EGXF101ELL331MM20S 330             100              18           20         0.069         1690
  EGXF101ELL361MU30S 360             100              14.5         30         0.050         2620
  EGXF101ELL391MK40S 390             100              12.5         40         0.044         2970
  EGXF101ELL391MU35S 390             100              14.5         35         0.044         2850
  EGXF101ELL391ML30S 390             100              16           30         0.044         2770
  EGXF101ELL431MM25S 430             100              18           25         0.054         2310
  EGXF101ELL511MU40S 510             100              14.5         40         0.038         3230
  EGXF101ELL511ML35S 510             100              16           35         0.037         3010
  EGXF101ELL561MM30S 560             100              18           30         0.043         2830
  EGXF101ELL621ML40S 620             100              16           40         0.032         3320
  EGXF101ELL681MM35S 680             100              18           35         0.034         3210
  EGXF101ELL821MM40S 820             100              18           40         0.029         3410
  EGXF161ELL510MJ20S 51              160              10           20         -             900
  EGXF161ELL620MJ25S 62              160              10           25         -             1200
  EGXF161ELL750MK20S 75              160              12.5         20         -             1220
  EGXF161ELL820MJ30S 82              160              10           30         -             1410
  EGXF161ELL101MJ35S 100             160              10           35         -             1600
  EGXF161ELL101MU20S 100             160              14.5         20         -             1340
  EGXF161ELL111MK25S 110             160              12.5         25         -             1510
  EGXF161ELL121MJ40S 120             160              10           40         -             1790
  EGXF161ELL131ML20S 130             160              16           20         -             1500
  EGXF161ELL151MK30S 150             160              12.5         30         -             1770
  EGXF161ELL151MU25S 150             160              14.5         25         -             1610
  EGXF161ELL181MK35S 180             160              12.5         35         -             1970
  EGXF161ELL181MU30S 180             160              14.5         30         -             1880
  EGXF161ELL181MM20S 180             160              18           20         -             1730
  EGXF161ELL201MK40S 200             160              12.5         40         -             2150
  EGXF161ELL201ML25S 200             160              16           25         -             1850
  EGXF161ELL221MU35S 220             160              14.5         35         -             2030
  EGXF161ELL241MM25S 240             160              18           25         -             2050
  EGXF161ELL271MU40S 270             160              14.5         40         -             2250
  EGXF201ELL360MJ20S 36              200              10           20         -             900
  EGXF201ELL430MJ25S 43              200              10           25         -             1200
  EGXF201ELL560MK20S 56              200              12.5         20         -             1220
  EGXF201ELL620MJ30S 62              200              10           30         -             1410
  EGXF201ELL750MJ35S 75              200              10           35         -             1600
  EGXF201ELL750MU20S 75              200              14.5         20         -             1340
  EGXF201ELL820MJ40S 82              200              10           40         -             1790
  EGXF201ELL820MK25S 82              200              12.5         25         -             1510
  EGXF201ELL101MK30S 100             200              12.5         30         -             1770
  EGXF201ELL101ML20S 100             200              16           20         -             1500
  EGXF201ELL111MU25S 110             200              14.5         25         -             1610
  EGXF201ELL131MK35S 130             200              12.5         35         -             1970
  EGXF201ELL131MU30S 130             200              14.5         30         -             1880
  EGXF201ELL131MM20S 130             200              18           20         -             1730
  EGXF201ELL151MK40S 150             200              12.5         40         -             2150
  EGXF201ELL151ML25S 150             200              16           25         -             1850
  EGXF201ELL161MU35S 160             200              14.5         35         -             2030
  EGXF201ELL181MM25S 180             200              18           25         -             2050
  EGXF201ELL201MU40S 200             200              14.5         40         -             2250
  EGXF251ELL240MJ20S 24              250              10           20         -             900
  EGXF251ELL300MJ25S 30              250              10           25         -             1200
  EGXF251ELL360MK20S 36              250              12.5         20         -             1220
  EGXF251ELL390MJ30S 39              250              10           30         -             1410
  EGXF251ELL470MJ35S 47              250              10           35         -             1600
  EGXF251ELL510MK25S 51              250              12.5         25         -             1510
  EGXF251ELL510MU20S 51              250              14.5         20         -             1340
  EGXF251ELL560MJ40S 56              250              10           40         -             1790
  EGXF251ELL620ML20S 62              250              16           20         -             1500
  EGXF251ELL680MK30S 68              250              12.5         30         -             1770
  EGXF251ELL680MU25S 68              250              14.5         25         -             1610
  EGXF251ELL820MK35S 82              250              12.5         35         -             1970
  EGXF251ELL820MM20S 82              250              18           20         -             1730
  EGXF251ELL910MU30S 91              250              14.5         30         -             1880
  EGXF251ELL910ML25S 91              250              16           25         -             1850
  EGXF251ELL101MK40S 100             250              12.5         40         -             2150
  EGXF251ELL101MU35S 100             250              14.5         35         -             2030
  EGXF251ELL121MM25S 120             250              18           25         -             2050
  EGXF251ELL131MU40S 130             250              14.5         40         -             2250
  EGXF351ELL160MJ20S 16              350              10           20         -             460
  EGXF351ELL200MJ25S 20              350              10           25         -             610
  EGXF351ELL240MK20S 24              350              12.5         20         -             680
  EGXF351ELL270MJ30S 27              350              10           30         -             720
  EGXF351ELL330MJ35S 33              350              10           35         -             820
  EGXF351ELL330MU20S 33              350              14.5         20         -             870
  EGXF351ELL360MJ40S 36              350              10           40         -             940
  EGXF351ELL360MK25S 36              350              12.5         25         -             980
  EGXF351ELL430ML20S 43              350              16           20         -             970
  EGXF351ELL470MK30S 47              350              12.5         30         -             1210
  EGXF351ELL470MU25S 47              350              14.5         25         -             1210
  EGXF351ELL560MK35S 56              350              12.5         35         -             1330
  EGXF351ELL560ML25S 56              350              16           25         -             1130
  EGXF351ELL560MM20S 56              350              18           20         -             1060
  EGXF351ELL620MU30S 62              350              14.5         30         -             1410
  EGXF351ELL680MK40S 68              350              12.5         40         -             1450
  EGXF351ELL680MU35S 68              350              14.5         35         -             1590
  EGXF351ELL750MM25S 75              350              18           25         -             1200
  EGXF351ELL910MU40S 91              350              14.5         40         -             1820
  EGXF401ELL120MJ20S 12              400              10           20         -             460
  EGXF401ELL160MJ25S 16              400              10           25         -             610
  EGXF401ELL200MJ30S 20              400              10           30         -             720
  EGXF401ELL200MK20S 20              400              12.5         20         -             680
  EGXF401ELL240MJ35S 24              400              10           35         -             820
  EGXF401ELL240MU20S 24              400              14.5         20         -             870
  EGXF401ELL270MK25S 27              400              12.5         25         -             980
  EGXF401ELL300MJ40S 30              400              10           40         -             940
  EGXF401ELL330ML20S 33              400              16           20         -             970
  EGXF401ELL360MK30S 36              400              12.5         30         -             1210
  EGXF401ELL360MU25S 36              400              14.5         25         -             1210
  EGXF401ELL430MK35S 43              400              12.5         35         -             1330
  EGXF401ELL430MM20S 43              400              18           20         -             1060
  EGXF401ELL470MU30S 47              400              14.5         30         -             1410
  EGXF401ELL470ML25S 47              400              16           25         -             1130
  EGXF401ELL510MK40S 51              400              12.5         40         -             1450
  EGXF401ELL560MU35S 56              400              14.5         35         -             1590
  EGXF401ELL620MM25S 62              400              18           25         -             1200
  EGXF401ELL680MU40S 68              400              14.5         40         -             1820

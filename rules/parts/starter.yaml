# The starter library: name it as `starter`. docs/parts.md says how it was read and checked.
# Check a part against its current data sheet before you sign a report.
capcheck: 1
parts:
  EEUFR0J151:
    <<: &fr
      manufacturer: Panasonic
      series: FR
      technology: wet
      terminals: radial
      tolerance: ±20 %
      rated_temperature: 105 °C
      min_temperature: -40 °C
      life_includes_ripple: true
      source: "Panasonic, FR-A series data sheet, 28-Feb-20"
    capacitance: 150 µF
    rated_voltage: 6.3 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: &fr-ripple-1 {60 Hz: 0.60, 120 Hz: 0.70, 1 kHz: 0.85, 10 kHz: 0.95, 100 kHz: 1.00}
    tan_delta: 0.22
    impedance: 0.300 Ω @ 100 kHz
    leakage: 9.45 µA
    end_of_life: &fr-end-1 {capacitance: ±30 %, tan_delta: 2, leakage: 1}
    diameter: 5 mm
    length: 11 mm
  EEUFR0J221:
    <<: *fr
    capacitance: 220 µF
    rated_voltage: 6.3 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.22
    impedance: 0.130 Ω @ 100 kHz
    leakage: 13.86 µA
    end_of_life: *fr-end-1
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR0J331:
    <<: *fr
    capacitance: 330 µF
    rated_voltage: 6.3 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.22
    impedance: 0.130 Ω @ 100 kHz
    leakage: 20.79 µA
    end_of_life: *fr-end-1
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR0J471:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 6.3 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: &fr-ripple-2 {60 Hz: 0.65, 120 Hz: 0.75, 1 kHz: 0.90, 10 kHz: 0.98, 100 kHz: 1.00}
    tan_delta: 0.22
    impedance: 0.130 Ω @ 100 kHz
    leakage: 29.61 µA
    end_of_life: *fr-end-1
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR0J821:
    <<: *fr
    capacitance: 820 µF
    rated_voltage: 6.3 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.22
    impedance: 0.056 Ω @ 100 kHz
    leakage: 51.66 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 11.5 mm
  EEUFR0J102:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 6.3 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.22
    impedance: 0.056 Ω @ 100 kHz
    leakage: 63 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 11.5 mm
  EEUFR0J122L:
    <<: *fr
    capacitance: 1200 µF
    rated_voltage: 6.3 V
    rated_life: 8000 h
    rated_ripple: 1240 mA @ 100 kHz
    ripple_multipliers: &fr-ripple-3 {60 Hz: 0.75, 120 Hz: 0.80, 1 kHz: 0.95, 10 kHz: 1.00, 100 kHz: 1.00}
    tan_delta: 0.22
    impedance: 0.041 Ω @ 100 kHz
    leakage: 75.6 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 15 mm
  EEUFR0J122:
    <<: *fr
    capacitance: 1200 µF
    rated_voltage: 6.3 V
    rated_life: 6000 h
    rated_ripple: 1290 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.22
    impedance: 0.043 Ω @ 100 kHz
    leakage: 75.6 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 12.5 mm
  EEUFR0J152L:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 6.3 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.22
    impedance: 0.030 Ω @ 100 kHz
    leakage: 94.5 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 20 mm
  EEUFR0J182:
    <<: *fr
    capacitance: 1800 µF
    rated_voltage: 6.3 V
    rated_life: 8000 h
    rated_ripple: 1790 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.22
    impedance: 0.028 Ω @ 100 kHz
    leakage: 113.4 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 16 mm
  EEUFR0J222:
    <<: *fr
    capacitance: 2200 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 2180 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.24
    impedance: 0.020 Ω @ 100 kHz
    leakage: 138.6 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 20 mm
  EEUFR0J272L:
    <<: *fr
    capacitance: 2700 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.24
    impedance: 0.018 Ω @ 100 kHz
    leakage: 170.1 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 25 mm
  EEUFR0J332L:
    <<: *fr
    capacitance: 3300 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.26
    impedance: 0.018 Ω @ 100 kHz
    leakage: 207.9 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 25 mm
  EEUFR0J392:
    <<: *fr
    capacitance: 3900 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 2600 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.26
    impedance: 0.018 Ω @ 100 kHz
    leakage: 245.7 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 20 mm
  EEUFR0J472:
    <<: *fr
    capacitance: 4700 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 3190 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.28
    impedance: 0.015 Ω @ 100 kHz
    leakage: 296.1 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 25 mm
  EEUFR0J562L:
    <<: *fr
    capacitance: 5600 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 3630 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.30
    impedance: 0.013 Ω @ 100 kHz
    leakage: 352.8 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 30 mm
  EEUFR0J682L:
    <<: *fr
    capacitance: 6800 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.32
    impedance: 0.012 Ω @ 100 kHz
    leakage: 428.4 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 35 mm
  EEUFR0J682S:
    <<: *fr
    capacitance: 6800 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.32
    impedance: 0.017 Ω @ 100 kHz
    leakage: 428.4 µA
    end_of_life: *fr-end-1
    diameter: 16 mm
    length: 20 mm
  EEUFR0J822:
    <<: *fr
    capacitance: 8200 µF
    rated_voltage: 6.3 V
    rated_life: 10000 h
    rated_ripple: 3820 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.36
    impedance: 0.014 Ω @ 100 kHz
    leakage: 516.6 µA
    end_of_life: *fr-end-1
    diameter: 16 mm
    length: 25 mm
  EEUFR1A101:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 10 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.19
    impedance: 0.300 Ω @ 100 kHz
    leakage: 10 µA
    end_of_life: *fr-end-1
    diameter: 5 mm
    length: 11 mm
  EEUFR1A151:
    <<: *fr
    capacitance: 150 µF
    rated_voltage: 10 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.19
    impedance: 0.300 Ω @ 100 kHz
    leakage: 15 µA
    end_of_life: *fr-end-1
    diameter: 5 mm
    length: 11 mm
  EEUFR1A221:
    <<: *fr
    capacitance: 220 µF
    rated_voltage: 10 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.19
    impedance: 0.130 Ω @ 100 kHz
    leakage: 22 µA
    end_of_life: *fr-end-1
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1A271:
    <<: *fr
    capacitance: 270 µF
    rated_voltage: 10 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.19
    impedance: 0.130 Ω @ 100 kHz
    leakage: 27 µA
    end_of_life: *fr-end-1
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1A471:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 10 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.19
    impedance: 0.056 Ω @ 100 kHz
    leakage: 47 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1A681:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 10 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.19
    impedance: 0.056 Ω @ 100 kHz
    leakage: 68 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1A821:
    <<: *fr
    capacitance: 820 µF
    rated_voltage: 10 V
    rated_life: 6000 h
    rated_ripple: 1290 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.19
    impedance: 0.043 Ω @ 100 kHz
    leakage: 82 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 12.5 mm
  EEUFR1A102:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 10 V
    rated_life: 8000 h
    rated_ripple: 1790 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.19
    impedance: 0.028 Ω @ 100 kHz
    leakage: 100 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 16 mm
  EEUFR1A102L:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 10 V
    rated_life: 8000 h
    rated_ripple: 1240 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.19
    impedance: 0.041 Ω @ 100 kHz
    leakage: 100 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 15 mm
  EEUFR1A152L:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 10 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.19
    impedance: 0.030 Ω @ 100 kHz
    leakage: 150 µA
    end_of_life: *fr-end-1
    diameter: 8 mm
    length: 20 mm
  EEUFR1A152:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 10 V
    rated_life: 8000 h
    rated_ripple: 1790 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.19
    impedance: 0.028 Ω @ 100 kHz
    leakage: 150 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 16 mm
  EEUFR1A182:
    <<: *fr
    capacitance: 1800 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 2180 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.19
    impedance: 0.020 Ω @ 100 kHz
    leakage: 180 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 20 mm
  EEUFR1A222L:
    <<: *fr
    capacitance: 2200 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.21
    impedance: 0.018 Ω @ 100 kHz
    leakage: 220 µA
    end_of_life: *fr-end-1
    diameter: 10 mm
    length: 25 mm
  EEUFR1A332:
    <<: *fr
    capacitance: 3300 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 2600 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.23
    impedance: 0.018 Ω @ 100 kHz
    leakage: 330 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 20 mm
  EEUFR1A392:
    <<: *fr
    capacitance: 3900 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 3190 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.23
    impedance: 0.015 Ω @ 100 kHz
    leakage: 390 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 25 mm
  EEUFR1A472L:
    <<: *fr
    capacitance: 4700 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 3630 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.25
    impedance: 0.013 Ω @ 100 kHz
    leakage: 470 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 30 mm
  EEUFR1A472S:
    <<: *fr
    capacitance: 4700 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.25
    impedance: 0.017 Ω @ 100 kHz
    leakage: 470 µA
    end_of_life: *fr-end-1
    diameter: 16 mm
    length: 20 mm
  EEUFR1A562L:
    <<: *fr
    capacitance: 5600 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.27
    impedance: 0.012 Ω @ 100 kHz
    leakage: 560 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1A682L:
    <<: *fr
    capacitance: 6800 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.29
    impedance: 0.012 Ω @ 100 kHz
    leakage: 680 µA
    end_of_life: *fr-end-1
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1A682:
    <<: *fr
    capacitance: 6800 µF
    rated_voltage: 10 V
    rated_life: 10000 h
    rated_ripple: 3820 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.29
    impedance: 0.014 Ω @ 100 kHz
    leakage: 680 µA
    end_of_life: *fr-end-1
    diameter: 16 mm
    length: 25 mm
  EEUFR1C680:
    <<: *fr
    capacitance: 68 µF
    rated_voltage: 16 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.16
    impedance: 0.300 Ω @ 100 kHz
    leakage: 10.88 µA
    end_of_life: &fr-end-2 {capacitance: ±25 %, tan_delta: 2, leakage: 1}
    diameter: 5 mm
    length: 11 mm
  EEUFR1C101:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 16 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.16
    impedance: 0.300 Ω @ 100 kHz
    leakage: 16 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1C121:
    <<: *fr
    capacitance: 120 µF
    rated_voltage: 16 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.16
    impedance: 0.130 Ω @ 100 kHz
    leakage: 19.2 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1C221:
    <<: *fr
    capacitance: 220 µF
    rated_voltage: 16 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.16
    impedance: 0.130 Ω @ 100 kHz
    leakage: 35.2 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1C471:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 16 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.16
    impedance: 0.056 Ω @ 100 kHz
    leakage: 75.2 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1C681L:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 16 V
    rated_life: 8000 h
    rated_ripple: 1240 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.16
    impedance: 0.041 Ω @ 100 kHz
    leakage: 108.8 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 15 mm
  EEUFR1C681:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 16 V
    rated_life: 6000 h
    rated_ripple: 1290 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.16
    impedance: 0.043 Ω @ 100 kHz
    leakage: 108.8 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 12.5 mm
  EEUFR1C102L:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 16 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.16
    impedance: 0.030 Ω @ 100 kHz
    leakage: 160 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1C102:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 16 V
    rated_life: 8000 h
    rated_ripple: 1790 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.16
    impedance: 0.028 Ω @ 100 kHz
    leakage: 160 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 16 mm
  EEUFR1C152:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 2180 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.16
    impedance: 0.020 Ω @ 100 kHz
    leakage: 240 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1C152L:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.16
    impedance: 0.018 Ω @ 100 kHz
    leakage: 240 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1C182L:
    <<: *fr
    capacitance: 1800 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.16
    impedance: 0.018 Ω @ 100 kHz
    leakage: 288 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1C222:
    <<: *fr
    capacitance: 2200 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 2600 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.18
    impedance: 0.018 Ω @ 100 kHz
    leakage: 352 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 20 mm
  EEUFR1C272:
    <<: *fr
    capacitance: 2700 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3190 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.18
    impedance: 0.015 Ω @ 100 kHz
    leakage: 432 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 25 mm
  EEUFR1C332L:
    <<: *fr
    capacitance: 3300 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3630 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.20
    impedance: 0.013 Ω @ 100 kHz
    leakage: 528 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 30 mm
  EEUFR1C332S:
    <<: *fr
    capacitance: 3300 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.20
    impedance: 0.017 Ω @ 100 kHz
    leakage: 528 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1C392L:
    <<: *fr
    capacitance: 3900 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.20
    impedance: 0.012 Ω @ 100 kHz
    leakage: 624 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1C392S:
    <<: *fr
    capacitance: 3900 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.20
    impedance: 0.017 Ω @ 100 kHz
    leakage: 624 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1C472L:
    <<: *fr
    capacitance: 4700 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.22
    impedance: 0.012 Ω @ 100 kHz
    leakage: 752 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1C472:
    <<: *fr
    capacitance: 4700 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3820 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.22
    impedance: 0.014 Ω @ 100 kHz
    leakage: 752 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 25 mm
  EEUFR1C562:
    <<: *fr
    capacitance: 5600 µF
    rated_voltage: 16 V
    rated_life: 10000 h
    rated_ripple: 3820 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.24
    impedance: 0.014 Ω @ 100 kHz
    leakage: 896 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 25 mm
  EEUFR1E470:
    <<: *fr
    capacitance: 47 µF
    rated_voltage: 25 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.14
    impedance: 0.300 Ω @ 100 kHz
    leakage: 11.75 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1E680:
    <<: *fr
    capacitance: 68 µF
    rated_voltage: 25 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.14
    impedance: 0.300 Ω @ 100 kHz
    leakage: 17 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1E101:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 25 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.14
    impedance: 0.130 Ω @ 100 kHz
    leakage: 25 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1E151:
    <<: *fr
    capacitance: 150 µF
    rated_voltage: 25 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.14
    impedance: 0.130 Ω @ 100 kHz
    leakage: 37.5 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1E221:
    <<: *fr
    capacitance: 220 µF
    rated_voltage: 25 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.14
    impedance: 0.056 Ω @ 100 kHz
    leakage: 55 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1E331:
    <<: *fr
    capacitance: 330 µF
    rated_voltage: 25 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.14
    impedance: 0.056 Ω @ 100 kHz
    leakage: 82.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1E391L:
    <<: *fr
    capacitance: 390 µF
    rated_voltage: 25 V
    rated_life: 8000 h
    rated_ripple: 1240 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.041 Ω @ 100 kHz
    leakage: 97.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 15 mm
  EEUFR1E471Y:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 25 V
    rated_life: 8000 h
    rated_ripple: 1240 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.041 Ω @ 100 kHz
    leakage: 117.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 15 mm
  EEUFR1E471L:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 25 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.030 Ω @ 100 kHz
    leakage: 117.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1E471:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 25 V
    rated_life: 6000 h
    rated_ripple: 1290 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.043 Ω @ 100 kHz
    leakage: 117.5 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 12.5 mm
  EEUFR1E561L:
    <<: *fr
    capacitance: 560 µF
    rated_voltage: 25 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.030 Ω @ 100 kHz
    leakage: 140 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1E681L:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 25 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.030 Ω @ 100 kHz
    leakage: 170 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1E681:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 25 V
    rated_life: 8000 h
    rated_ripple: 1790 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.028 Ω @ 100 kHz
    leakage: 170 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 16 mm
  EEUFR1E821:
    <<: *fr
    capacitance: 820 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 2180 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.020 Ω @ 100 kHz
    leakage: 205 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1E102:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 2180 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.020 Ω @ 100 kHz
    leakage: 250 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1E102L:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.14
    impedance: 0.018 Ω @ 100 kHz
    leakage: 250 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1E122L:
    <<: *fr
    capacitance: 1200 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.14
    impedance: 0.018 Ω @ 100 kHz
    leakage: 300 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1E152:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 2600 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.14
    impedance: 0.018 Ω @ 100 kHz
    leakage: 375 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 20 mm
  EEUFR1E182:
    <<: *fr
    capacitance: 1800 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 3190 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.14
    impedance: 0.015 Ω @ 100 kHz
    leakage: 450 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 25 mm
  EEUFR1E182S:
    <<: *fr
    capacitance: 1800 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.14
    impedance: 0.017 Ω @ 100 kHz
    leakage: 450 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1E222L:
    <<: *fr
    capacitance: 2200 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 3630 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.16
    impedance: 0.013 Ω @ 100 kHz
    leakage: 550 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 30 mm
  EEUFR1E222S:
    <<: *fr
    capacitance: 2200 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.16
    impedance: 0.017 Ω @ 100 kHz
    leakage: 550 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1E272L:
    <<: *fr
    capacitance: 2700 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.16
    impedance: 0.012 Ω @ 100 kHz
    leakage: 675 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1E272S:
    <<: *fr
    capacitance: 2700 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.16
    impedance: 0.017 Ω @ 100 kHz
    leakage: 675 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1E332:
    <<: *fr
    capacitance: 3300 µF
    rated_voltage: 25 V
    rated_life: 10000 h
    rated_ripple: 3820 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.18
    impedance: 0.014 Ω @ 100 kHz
    leakage: 825 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 25 mm
  EEUFR1V330:
    <<: *fr
    capacitance: 33 µF
    rated_voltage: 35 V
    rated_life: 5000 h
    rated_ripple: 280 mA @ 100 kHz
    ripple_multipliers: &fr-ripple-4 {60 Hz: 0.45, 120 Hz: 0.55, 1 kHz: 0.75, 10 kHz: 0.90, 100 kHz: 1.00}
    tan_delta: 0.12
    impedance: 0.300 Ω @ 100 kHz
    leakage: 11.55 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1V680:
    <<: *fr
    capacitance: 68 µF
    rated_voltage: 35 V
    rated_life: 5000 h
    rated_ripple: 455 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.12
    impedance: 0.130 Ω @ 100 kHz
    leakage: 23.8 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1V101:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 35 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.12
    impedance: 0.056 Ω @ 100 kHz
    leakage: 35 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1V181:
    <<: *fr
    capacitance: 180 µF
    rated_voltage: 35 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.12
    impedance: 0.056 Ω @ 100 kHz
    leakage: 63 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1V221:
    <<: *fr
    capacitance: 220 µF
    rated_voltage: 35 V
    rated_life: 6000 h
    rated_ripple: 950 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.12
    impedance: 0.056 Ω @ 100 kHz
    leakage: 77 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1V271L:
    <<: *fr
    capacitance: 270 µF
    rated_voltage: 35 V
    rated_life: 8000 h
    rated_ripple: 1240 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.12
    impedance: 0.041 Ω @ 100 kHz
    leakage: 94.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 15 mm
  EEUFR1V271:
    <<: *fr
    capacitance: 270 µF
    rated_voltage: 35 V
    rated_life: 6000 h
    rated_ripple: 1290 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.12
    impedance: 0.043 Ω @ 100 kHz
    leakage: 94.5 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 12.5 mm
  EEUFR1V331U:
    <<: *fr
    assumed: "The data sheet lists 1,330 mA for EEUFR1V331U, but 1,290 mA for its can"
    capacitance: 330 µF
    rated_voltage: 35 V
    rated_life: 5000 h
    rated_ripple: 1330 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.12
    impedance: 0.043 Ω @ 100 kHz
    leakage: 115.5 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 12.5 mm
  EEUFR1V391L:
    <<: *fr
    capacitance: 390 µF
    rated_voltage: 35 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.030 Ω @ 100 kHz
    leakage: 136.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1V471L:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 35 V
    rated_life: 9000 h
    rated_ripple: 1560 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.030 Ω @ 100 kHz
    leakage: 164.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1V471:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 35 V
    rated_life: 8000 h
    rated_ripple: 1790 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.028 Ω @ 100 kHz
    leakage: 164.5 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 16 mm
  EEUFR1V561:
    <<: *fr
    capacitance: 560 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 2180 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.020 Ω @ 100 kHz
    leakage: 196 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1V681:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 2180 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.020 Ω @ 100 kHz
    leakage: 238 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1V681L:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.018 Ω @ 100 kHz
    leakage: 238 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1V821L:
    <<: *fr
    capacitance: 820 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 2470 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.018 Ω @ 100 kHz
    leakage: 287 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1V102:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 2600 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.12
    impedance: 0.018 Ω @ 100 kHz
    leakage: 350 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 20 mm
  EEUFR1V122:
    <<: *fr
    capacitance: 1200 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 3190 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.12
    impedance: 0.015 Ω @ 100 kHz
    leakage: 420 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 25 mm
  EEUFR1V152L:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 3630 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.12
    impedance: 0.013 Ω @ 100 kHz
    leakage: 525 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 30 mm
  EEUFR1V152S:
    <<: *fr
    capacitance: 1500 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 3300 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.12
    impedance: 0.017 Ω @ 100 kHz
    leakage: 525 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1V182L:
    <<: *fr
    capacitance: 1800 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.12
    impedance: 0.012 Ω @ 100 kHz
    leakage: 630 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1V182:
    <<: *fr
    capacitance: 1800 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 3820 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.12
    impedance: 0.014 Ω @ 100 kHz
    leakage: 630 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 25 mm
  EEUFR1V222L:
    <<: *fr
    capacitance: 2200 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 3750 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.14
    impedance: 0.012 Ω @ 100 kHz
    leakage: 770 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1V222:
    <<: *fr
    capacitance: 2200 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 3820 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-3
    tan_delta: 0.14
    impedance: 0.014 Ω @ 100 kHz
    leakage: 770 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 25 mm
  EEUFR1H4R7:
    <<: *fr
    capacitance: 4.7 µF
    rated_voltage: 50 V
    rated_life: 5000 h
    rated_ripple: 185 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-4
    tan_delta: 0.10
    impedance: 0.620 Ω @ 100 kHz
    leakage: 2.35 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1H100:
    <<: *fr
    capacitance: 10 µF
    rated_voltage: 50 V
    rated_life: 5000 h
    rated_ripple: 250 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-4
    tan_delta: 0.10
    impedance: 0.340 Ω @ 100 kHz
    leakage: 5 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1H220:
    <<: *fr
    capacitance: 22 µF
    rated_voltage: 50 V
    rated_life: 5000 h
    rated_ripple: 250 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-4
    tan_delta: 0.10
    impedance: 0.340 Ω @ 100 kHz
    leakage: 11 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1H470:
    <<: *fr
    capacitance: 47 µF
    rated_voltage: 50 V
    rated_life: 5000 h
    rated_ripple: 405 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.140 Ω @ 100 kHz
    leakage: 23.5 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1H560:
    <<: *fr
    capacitance: 56 µF
    rated_voltage: 50 V
    rated_life: 5000 h
    rated_ripple: 405 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.140 Ω @ 100 kHz
    leakage: 28 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1H101:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 50 V
    rated_life: 6000 h
    rated_ripple: 870 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.061 Ω @ 100 kHz
    leakage: 50 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1H121L:
    <<: *fr
    capacitance: 120 µF
    rated_voltage: 50 V
    rated_life: 8000 h
    rated_ripple: 1140 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.045 Ω @ 100 kHz
    leakage: 60 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 15 mm
  EEUFR1H151:
    <<: *fr
    capacitance: 150 µF
    rated_voltage: 50 V
    rated_life: 6000 h
    rated_ripple: 1170 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.042 Ω @ 100 kHz
    leakage: 75 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 12.5 mm
  EEUFR1H181L:
    <<: *fr
    capacitance: 180 µF
    rated_voltage: 50 V
    rated_life: 9000 h
    rated_ripple: 1430 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.033 Ω @ 100 kHz
    leakage: 90 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1H221:
    <<: *fr
    capacitance: 220 µF
    rated_voltage: 50 V
    rated_life: 8000 h
    rated_ripple: 1650 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.030 Ω @ 100 kHz
    leakage: 110 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 16 mm
  EEUFR1H271:
    <<: *fr
    capacitance: 270 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 1890 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.023 Ω @ 100 kHz
    leakage: 135 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1H331L:
    <<: *fr
    capacitance: 330 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 2150 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.10
    impedance: 0.022 Ω @ 100 kHz
    leakage: 165 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1H471:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 2260 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.10
    impedance: 0.022 Ω @ 100 kHz
    leakage: 235 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 20 mm
  EEUFR1H561:
    <<: *fr
    capacitance: 560 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 2660 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.10
    impedance: 0.018 Ω @ 100 kHz
    leakage: 280 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 25 mm
  EEUFR1H681L:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 3160 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.10
    impedance: 0.016 Ω @ 100 kHz
    leakage: 340 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 30 mm
  EEUFR1H821L:
    <<: *fr
    capacitance: 820 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 3270 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.10
    impedance: 0.014 Ω @ 100 kHz
    leakage: 410 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1H821S:
    <<: *fr
    capacitance: 820 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 2870 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.10
    impedance: 0.019 Ω @ 100 kHz
    leakage: 410 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1H102:
    <<: *fr
    capacitance: 1000 µF
    rated_voltage: 50 V
    rated_life: 10000 h
    rated_ripple: 3320 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.10
    impedance: 0.016 Ω @ 100 kHz
    leakage: 500 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 25 mm
  EEUFR1J180:
    <<: *fr
    capacitance: 18 µF
    rated_voltage: 63 V
    rated_life: 5000 h
    rated_ripple: 175 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-4
    tan_delta: 0.09
    impedance: 0.510 Ω @ 100 kHz
    leakage: 11.34 µA
    end_of_life: *fr-end-2
    diameter: 5 mm
    length: 11 mm
  EEUFR1J470:
    <<: *fr
    capacitance: 47 µF
    rated_voltage: 63 V
    rated_life: 5000 h
    rated_ripple: 284 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.210 Ω @ 100 kHz
    leakage: 29.61 µA
    end_of_life: *fr-end-2
    diameter: 6.3 mm
    length: 11.2 mm
  EEUFR1J820:
    <<: *fr
    capacitance: 82 µF
    rated_voltage: 63 V
    rated_life: 6000 h
    rated_ripple: 566 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.092 Ω @ 100 kHz
    leakage: 51.66 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 11.5 mm
  EEUFR1J101L:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 63 V
    rated_life: 8000 h
    rated_ripple: 741 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.068 Ω @ 100 kHz
    leakage: 63 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 15 mm
  EEUFR1J101:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 63 V
    rated_life: 6000 h
    rated_ripple: 761 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.063 Ω @ 100 kHz
    leakage: 63 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 12.5 mm
  EEUFR1J121L:
    <<: *fr
    capacitance: 120 µF
    rated_voltage: 63 V
    rated_life: 9000 h
    rated_ripple: 930 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.050 Ω @ 100 kHz
    leakage: 75.6 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1J121:
    <<: *fr
    capacitance: 120 µF
    rated_voltage: 63 V
    rated_life: 8000 h
    rated_ripple: 1073 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.045 Ω @ 100 kHz
    leakage: 75.6 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 16 mm
  EEUFR1J151L:
    <<: *fr
    capacitance: 150 µF
    rated_voltage: 63 V
    rated_life: 9000 h
    rated_ripple: 930 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.050 Ω @ 100 kHz
    leakage: 94.5 µA
    end_of_life: *fr-end-2
    diameter: 8 mm
    length: 20 mm
  EEUFR1J151:
    <<: *fr
    capacitance: 150 µF
    rated_voltage: 63 V
    rated_life: 8000 h
    rated_ripple: 1073 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.045 Ω @ 100 kHz
    leakage: 94.5 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 16 mm
  EEUFR1J181:
    <<: *fr
    capacitance: 180 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1229 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.035 Ω @ 100 kHz
    leakage: 113.4 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1J221L:
    <<: *fr
    capacitance: 220 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1500 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.033 Ω @ 100 kHz
    leakage: 138.6 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1J271U:
    <<: *fr
    capacitance: 270 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1229 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.035 Ω @ 100 kHz
    leakage: 170.1 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EEUFR1J271L:
    <<: *fr
    capacitance: 270 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1500 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.033 Ω @ 100 kHz
    leakage: 170.1 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 25 mm
  EEUFR1J271:
    <<: *fr
    capacitance: 270 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1582 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.033 Ω @ 100 kHz
    leakage: 170.1 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 20 mm
  EEUFR1J331:
    <<: *fr
    capacitance: 330 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1582 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.09
    impedance: 0.033 Ω @ 100 kHz
    leakage: 207.9 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 20 mm
  EEUFR1J391:
    <<: *fr
    capacitance: 390 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1995 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.09
    impedance: 0.027 Ω @ 100 kHz
    leakage: 245.7 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 25 mm
  EEUFR1J471:
    <<: *fr
    capacitance: 470 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 1995 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.09
    impedance: 0.027 Ω @ 100 kHz
    leakage: 296.1 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 25 mm
  EEUFR1J561L:
    <<: *fr
    capacitance: 560 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 2528 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.09
    impedance: 0.024 Ω @ 100 kHz
    leakage: 352.8 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 30 mm
  EEUFR1J561S:
    <<: *fr
    capacitance: 560 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 2153 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.09
    impedance: 0.029 Ω @ 100 kHz
    leakage: 352.8 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 20 mm
  EEUFR1J681L:
    <<: *fr
    capacitance: 680 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 2780 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.09
    impedance: 0.021 Ω @ 100 kHz
    leakage: 428.4 µA
    end_of_life: *fr-end-2
    diameter: 12.5 mm
    length: 35 mm
  EEUFR1J821:
    <<: *fr
    capacitance: 820 µF
    rated_voltage: 63 V
    rated_life: 10000 h
    rated_ripple: 2988 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-2
    tan_delta: 0.09
    impedance: 0.024 Ω @ 100 kHz
    leakage: 516.6 µA
    end_of_life: *fr-end-2
    diameter: 16 mm
    length: 25 mm
  EEUFR2A101:
    <<: *fr
    capacitance: 100 µF
    rated_voltage: 100 V
    rated_life: 10000 h
    rated_ripple: 1500 mA @ 100 kHz
    ripple_multipliers: *fr-ripple-1
    tan_delta: 0.08
    impedance: 0.084 Ω @ 100 kHz
    leakage: 100 µA
    end_of_life: *fr-end-2
    diameter: 10 mm
    length: 20 mm
  EKXJ161ELL390MJ16S:
    <<: &kxj
      manufacturer: Chemi-Con
      series: KXJ
      technology: wet
      terminals: radial
      tolerance: ±20 %
      rated_temperature: 105 °C
      min_temperature: -40 °C
      life_includes_ripple: true
      source: "Nippon Chemi-Con, KXJ series, CAT. No. E1001Y 2024"
    capacitance: 39 µF
    rated_voltage: 160 V
    rated_life: 10000 h
    rated_ripple: 245 mA @ 120 Hz
    ripple_multipliers: &kxj-ripple-1 {120 Hz: 1.00, 1 kHz: 1.75, 10 kHz: 2.25, 100 kHz: 2.50}
    tan_delta: 0.20
    leakage: 149.8 µA
    end_of_life: &kxj-end-1 {capacitance: ±20 %, tan_delta: 2, leakage: 1}
    diameter: 10 mm
    length: 16 mm
  EKXJ161ELL560MJ20S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 160 V
    rated_life: 10000 h
    rated_ripple: 315 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 204.2 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ161ELL820MJ25S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 415 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 287.4 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ161ELL820MJ30S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 445 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 287.4 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ161ELL101MK20S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 160 V
    rated_life: 10000 h
    rated_ripple: 575 mA @ 120 Hz
    ripple_multipliers: &kxj-ripple-2 {120 Hz: 1.00, 1 kHz: 1.67, 10 kHz: 2.05, 100 kHz: 2.25}
    tan_delta: 0.20
    leakage: 345 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ161ELL121MJ35S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 570 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 409 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ161ELL121MU20S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 160 V
    rated_life: 10000 h
    rated_ripple: 675 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 409 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ161ELL151MJ40S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 665 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 505 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ161ELL151MJ45S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 695 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 505 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ161ELL151MK25S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 765 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 505 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ161ELL181MJ50S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 785 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 601 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ161ELL181MK30S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 885 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 601 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ161ELL181ML20S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 160 V
    rated_life: 10000 h
    rated_ripple: 855 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 601 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ161ELL181MU25S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 890 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 601 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ161ELL221MK35S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1040 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 729 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ161ELL221ML25S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1020 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 729 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ161ELL221MM20S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 160 V
    rated_life: 10000 h
    rated_ripple: 990 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 729 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ161ELL271MK40S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1190 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 889 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ161ELL271MK45S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1230 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 889 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ161ELL271MUN3S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1170 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 889 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ161ELL271MUP1S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1210 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 889 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ161ELL331MK50S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1400 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1081 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ161ELL331MLN3S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1350 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1081 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ161ELL331MM25S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1290 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1081 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ161ELL331MU40S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1385 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1081 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ161ELL391MLP1S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1500 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1273 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ161ELL391MU45S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1545 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1273 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ161ELL471ML40S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1700 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1529 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ161ELL471ML45S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1730 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1529 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ161ELL471MMN3S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1660 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1529 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ161ELL471MMP1S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1715 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1529 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ161ELL471MU50S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1735 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1529 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ161ELL561ML50S:
    <<: *kxj
    capacitance: 560 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1920 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1817 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ161ELL561MM40S:
    <<: *kxj
    capacitance: 560 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 1905 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1817 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ161ELL681MM45S:
    <<: *kxj
    capacitance: 680 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 2130 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 2201 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ161ELL681MM50S:
    <<: *kxj
    capacitance: 680 µF
    rated_voltage: 160 V
    rated_life: 12000 h
    rated_ripple: 2145 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 2201 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ201ELL270MJ16S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 200 V
    rated_life: 10000 h
    rated_ripple: 200 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 133 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 16 mm
  EKXJ201ELL470MJ20S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 200 V
    rated_life: 10000 h
    rated_ripple: 290 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 213 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ201ELL560MJ25S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 345 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 249 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ201ELL680MJ30S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 405 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 297 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ201ELL820MK20S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 200 V
    rated_life: 10000 h
    rated_ripple: 520 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 353 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ201ELL101MJ35S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 520 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 425 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ201ELL101MK25S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 625 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 425 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ201ELL101MU20S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 200 V
    rated_life: 10000 h
    rated_ripple: 615 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 425 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ201ELL121MJ40S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 595 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 505 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ201ELL121MJ45S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 620 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 505 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ201ELL121MK30S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 725 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 505 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ201ELL121ML20S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 200 V
    rated_life: 10000 h
    rated_ripple: 695 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 505 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ201ELL151MJ50S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 720 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 625 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ201ELL151MK35S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 860 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 625 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ201ELL151MU25S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 810 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 625 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ201ELL181ML25S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 925 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 745 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ201ELL181MM20S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 200 V
    rated_life: 10000 h
    rated_ripple: 895 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 745 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ201ELL181MUN3S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 955 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 745 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ201ELL221MK40S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1075 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 905 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ201ELL221MK45S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1110 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 905 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ201ELL221MM25S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1050 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 905 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ201ELL221MUP1S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1095 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 905 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ201ELL271MK50S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1265 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1105 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ201ELL271MLN3S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1220 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1105 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ201ELL271MLP1S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1250 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1105 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ201ELL271MU40S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1250 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1105 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ201ELL271MU45S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1290 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1105 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ201ELL331ML40S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1425 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1345 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ201ELL331MMN3S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1395 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1345 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ201ELL331MU50S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1450 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1345 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ201ELL391ML45S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1575 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1585 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ201ELL391MMP1S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1565 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1585 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ201ELL471ML50S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1755 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1905 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ201ELL471MM40S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1745 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1905 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ201ELL471MM45S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1770 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1905 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ201ELL561MM50S:
    <<: *kxj
    capacitance: 560 µF
    rated_voltage: 200 V
    rated_life: 12000 h
    rated_ripple: 1945 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 2265 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ221ELL270MJ16S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 220 V
    rated_life: 10000 h
    rated_ripple: 200 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 143.8 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 16 mm
  EKXJ221ELL390MJ20S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 220 V
    rated_life: 10000 h
    rated_ripple: 265 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 196.6 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ221ELL560MJ25S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 345 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 271.4 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ221ELL560MJ30S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 370 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 271.4 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ221ELL680MK20S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 220 V
    rated_life: 10000 h
    rated_ripple: 475 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 324.2 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ221ELL820MJ35S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 470 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 385.8 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ221ELL820MU20S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 220 V
    rated_life: 10000 h
    rated_ripple: 555 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 385.8 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ221ELL101MJ40S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 545 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 465 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ221ELL101MJ45S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 565 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 465 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ221ELL101MK25S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 625 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 465 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ221ELL121MJ50S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 645 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 553 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ221ELL121MK30S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 725 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 553 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ221ELL121ML20S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 220 V
    rated_life: 10000 h
    rated_ripple: 695 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 553 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ221ELL121MU25S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 725 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 553 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ221ELL151MK35S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 860 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 685 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ221ELL151ML25S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 845 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 685 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ221ELL151MM20S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 220 V
    rated_life: 10000 h
    rated_ripple: 815 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 685 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ221ELL181MK40S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 975 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 817 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ221ELL181MK45S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1005 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 817 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ221ELL181MUN3S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 955 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 817 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ221ELL221MK50S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1145 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 993 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ221ELL221MLN3S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1100 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 993 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ221ELL221MM25S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1050 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 993 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ221ELL221MU40S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1130 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 993 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ221ELL221MUP1S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1095 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 993 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ221ELL271MLP1S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1245 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1213 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ221ELL271MMN3S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1260 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1213 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ221ELL271MU45S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1285 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1213 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ221ELL271MU50S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1315 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1213 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ221ELL331ML40S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1425 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1477 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ221ELL331ML45S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1450 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1477 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ221ELL331MMP1S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1440 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1477 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ221ELL391ML50S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1600 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1741 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ221ELL391MM40S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1590 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1741 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ221ELL391MM45S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1620 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1741 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ221ELL471MM50S:
    <<: *kxj
    capacitance: 470 µF
    rated_voltage: 220 V
    rated_life: 12000 h
    rated_ripple: 1785 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 2093 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ251ELL220MJ16S:
    <<: *kxj
    capacitance: 22 µF
    rated_voltage: 250 V
    rated_life: 10000 h
    rated_ripple: 185 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 135 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 16 mm
  EKXJ251ELL330MJ20S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 250 V
    rated_life: 10000 h
    rated_ripple: 240 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 190 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ251ELL470MJ25S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 315 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 260 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ251ELL470MJ30S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 340 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 260 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ251ELL560MK20S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 250 V
    rated_life: 10000 h
    rated_ripple: 430 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 305 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ251ELL680MJ35S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 430 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 365 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ251ELL680MU20S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 250 V
    rated_life: 10000 h
    rated_ripple: 505 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 365 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ251ELL820MJ40S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 495 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 435 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ251ELL820MJ45S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 515 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 435 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ251ELL820MK25S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 565 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.20
    leakage: 435 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ251ELL101MJ50S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 585 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 525 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ251ELL101MK30S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 660 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 525 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ251ELL101ML20S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 250 V
    rated_life: 10000 h
    rated_ripple: 635 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 525 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ251ELL101MU25S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 665 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 525 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ251ELL121MK35S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 770 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 625 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ251ELL121ML25S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 755 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 625 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ251ELL121MM20S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 250 V
    rated_life: 10000 h
    rated_ripple: 730 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 625 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ251ELL151MK40S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 890 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 775 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ251ELL151MK45S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 920 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 775 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ251ELL151MUN3S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 870 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 775 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ251ELL181MK50S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1035 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 925 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ251ELL181MLN3S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 995 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 925 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ251ELL181MM25S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 950 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 925 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ251ELL181MU40S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1020 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 925 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ251ELL181MUP1S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 990 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 925 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ251ELL221MLP1S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1125 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1125 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ251ELL221MMN3S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1135 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1125 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ251ELL221MU45S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1160 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1125 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ251ELL221MU50S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1185 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1125 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ251ELL271ML40S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1285 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1375 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ251ELL271ML45S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1310 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1375 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ251ELL271MMP1S:
    <<: *kxj
    capacitance: 270 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1300 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1375 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ251ELL331ML50S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1475 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1675 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ251ELL331MM40S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1460 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1675 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ251ELL331MM45S:
    <<: *kxj
    capacitance: 330 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1485 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1675 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ251ELL391MM50S:
    <<: *kxj
    capacitance: 390 µF
    rated_voltage: 250 V
    rated_life: 12000 h
    rated_ripple: 1625 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.20
    leakage: 1975 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ351ELL120MJ16S:
    <<: *kxj
    capacitance: 12 µF
    rated_voltage: 350 V
    rated_life: 10000 h
    rated_ripple: 135 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 109 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 16 mm
  EKXJ351ELL220MJ20S:
    <<: *kxj
    capacitance: 22 µF
    rated_voltage: 350 V
    rated_life: 10000 h
    rated_ripple: 200 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 179 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ351ELL270MJ25S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 240 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 214 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ351ELL270MJ30S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 255 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 214 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ351ELL330MK20S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 350 V
    rated_life: 10000 h
    rated_ripple: 330 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 256 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ351ELL390MJ35S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 325 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 298 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ351ELL470MJ40S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 375 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 354 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ351ELL470MK25S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 425 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 354 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ351ELL470MU20S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 350 V
    rated_life: 10000 h
    rated_ripple: 420 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 354 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ351ELL560MJ45S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 425 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 417 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ351ELL560MK30S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 495 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 417 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ351ELL560ML20S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 350 V
    rated_life: 10000 h
    rated_ripple: 475 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 417 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ351ELL680MJ50S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 485 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 501 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ351ELL680MK35S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 580 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 501 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ351ELL680MM20S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 350 V
    rated_life: 10000 h
    rated_ripple: 550 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 501 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ351ELL680MU25S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 545 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 501 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ351ELL820MK40S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 655 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 599 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ351ELL820ML25S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 625 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 599 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ351ELL820MUN3S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 645 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 599 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ351ELL101MK45S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 750 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 725 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ351ELL101MK50S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 770 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 725 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ351ELL101MLN3S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 740 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 725 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ351ELL101MM25S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 710 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 725 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ351ELL101MUP1S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 740 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 725 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ351ELL121MLP1S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 830 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 865 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ351ELL121MU40S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 835 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 865 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ351ELL121MU45S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 860 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 865 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ351ELL151ML40S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 960 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1075 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ351ELL151ML45S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 975 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1075 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ351ELL151MMN3S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 940 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1075 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ351ELL151MU50S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 980 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1075 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ351ELL181ML50S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 1090 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1285 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ351ELL181MM40S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 1080 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1285 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ351ELL181MMP1S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 1065 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1285 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ351ELL221MM45S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 1210 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1565 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ351ELL221MM50S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 350 V
    rated_life: 12000 h
    rated_ripple: 1220 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1565 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ401ELL100MJ16S:
    <<: *kxj
    capacitance: 10 µF
    rated_voltage: 400 V
    rated_life: 10000 h
    rated_ripple: 125 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 105 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 16 mm
  EKXJ401ELL180MJ20S:
    <<: *kxj
    capacitance: 18 µF
    rated_voltage: 400 V
    rated_life: 10000 h
    rated_ripple: 180 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 169 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ401ELL220MJ25S:
    <<: *kxj
    capacitance: 22 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 215 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 201 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ401ELL270MJ30S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 255 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 241 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ401ELL270MK20S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 400 V
    rated_life: 10000 h
    rated_ripple: 300 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 241 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ401ELL330MJ35S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 300 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 289 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ401ELL390MJ40S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 340 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 337 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ401ELL390MJ45S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 355 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 337 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ401ELL390MK25S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 390 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 337 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ401ELL390MU20S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 400 V
    rated_life: 10000 h
    rated_ripple: 385 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 337 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ401ELL470MK30S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 455 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 401 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ401ELL470ML20S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 400 V
    rated_life: 10000 h
    rated_ripple: 435 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 401 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ401ELL560MJ50S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 440 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 473 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ401ELL560MK35S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 525 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 473 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ401ELL560MM20S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 400 V
    rated_life: 10000 h
    rated_ripple: 500 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 473 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ401ELL560MU25S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 495 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 473 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ401ELL680MK40S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 600 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 569 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ401ELL680ML25S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 570 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 569 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ401ELL680MUN3S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 585 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 569 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ401ELL820MK45S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 680 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 681 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ401ELL820MK50S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 700 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 681 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ401ELL820MLN3S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 670 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 681 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ401ELL820MM25S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 640 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 681 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ401ELL820MUP1S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 670 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 681 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ401ELL101MLP1S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 760 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 825 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ401ELL101MU40S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 760 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 825 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ401ELL101MU45S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 785 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 825 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ401ELL121ML40S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 860 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 985 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ401ELL121ML45S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 875 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 985 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ401ELL121MMN3S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 840 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 985 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ401ELL121MMP1S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 870 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 985 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ401ELL121MU50S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 875 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 985 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ401ELL151ML50S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 995 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1225 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ401ELL151MM40S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 985 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1225 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ401ELL181MM45S:
    <<: *kxj
    capacitance: 180 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 1095 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1465 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ401ELL221MM50S:
    <<: *kxj
    capacitance: 220 µF
    rated_voltage: 400 V
    rated_life: 12000 h
    rated_ripple: 1220 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1785 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ421ELL6R8MJ16S:
    <<: *kxj
    capacitance: 6.8 µF
    rated_voltage: 420 V
    rated_life: 10000 h
    rated_ripple: 105 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 82.12 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 16 mm
  EKXJ421ELL120MJ20S:
    <<: *kxj
    capacitance: 12 µF
    rated_voltage: 420 V
    rated_life: 10000 h
    rated_ripple: 150 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 125.8 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ421ELL150MJ25S:
    <<: *kxj
    capacitance: 15 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 185 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 151 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ421ELL180MJ30S:
    <<: *kxj
    capacitance: 18 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 215 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 176.2 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ421ELL220MK20S:
    <<: *kxj
    capacitance: 22 µF
    rated_voltage: 420 V
    rated_life: 10000 h
    rated_ripple: 285 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 209.8 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ421ELL270MJ35S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 275 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 251.8 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ421ELL270MJ40S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 290 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 251.8 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ421ELL270MK25S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 340 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 251.8 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ421ELL270MU20S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 420 V
    rated_life: 10000 h
    rated_ripple: 335 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 251.8 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ421ELL330MJ45S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 335 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 302.2 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ421ELL330MK30S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 400 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 302.2 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ421ELL330ML20S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 420 V
    rated_life: 10000 h
    rated_ripple: 385 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 302.2 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ421ELL390MJ50S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 375 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 352.6 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ421ELL390MU25S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 435 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 352.6 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ421ELL470MK35S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 505 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 419.8 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ421ELL470ML25S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 500 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 419.8 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ421ELL470MM20S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 420 V
    rated_life: 10000 h
    rated_ripple: 480 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 419.8 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ421ELL560MK40S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 570 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 495.4 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ421ELL560MK45S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 590 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 495.4 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ421ELL560MUN3S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 560 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 495.4 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ421ELL680MK50S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 670 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 596.2 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ421ELL680MLN3S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 645 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 596.2 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ421ELL680MM25S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 615 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 596.2 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ421ELL680MU40S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 660 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 596.2 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ421ELL680MUP1S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 640 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 596.2 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ421ELL820MLP1S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 725 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 713.8 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ421ELL820MMN3S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 730 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 713.8 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ421ELL820MU45S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 750 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 713.8 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ421ELL101ML40S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 825 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 865 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ421ELL101ML45S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 840 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 865 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ421ELL101MMP1S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 835 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 865 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ421ELL101MU50S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 845 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 865 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ421ELL121ML50S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 935 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1033 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ421ELL121MM40S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 930 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1033 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ421ELL121MM45S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 945 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1033 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ421ELL151MM50S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 420 V
    rated_life: 12000 h
    rated_ripple: 1060 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1285 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ451ELL6R8MJ16S:
    <<: *kxj
    capacitance: 6.8 µF
    rated_voltage: 450 V
    rated_life: 10000 h
    rated_ripple: 105 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 86.2 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 16 mm
  EKXJ451ELL120MJ20S:
    <<: *kxj
    capacitance: 12 µF
    rated_voltage: 450 V
    rated_life: 10000 h
    rated_ripple: 150 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 133 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ451ELL150MJ25S:
    <<: *kxj
    capacitance: 15 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 185 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 160 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ451ELL180MJ30S:
    <<: *kxj
    capacitance: 18 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 215 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 187 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ451ELL180MK20S:
    <<: *kxj
    capacitance: 18 µF
    rated_voltage: 450 V
    rated_life: 10000 h
    rated_ripple: 255 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 187 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ451ELL220MJ35S:
    <<: *kxj
    capacitance: 22 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 250 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 223 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ451ELL270MJ40S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 290 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 268 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ451ELL270MJ45S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 305 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 268 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ451ELL270MK25S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 340 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 268 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ451ELL270MU20S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 450 V
    rated_life: 10000 h
    rated_ripple: 335 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 268 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 20 mm
  EKXJ451ELL330MK30S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 400 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 322 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ451ELL330ML20S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 450 V
    rated_life: 10000 h
    rated_ripple: 385 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 322 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 20 mm
  EKXJ451ELL330MU25S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 400 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 322 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 25 mm
  EKXJ451ELL390MJ50S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 375 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 376 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ451ELL390MK35S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 460 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 376 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ451ELL390MM20S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 450 V
    rated_life: 10000 h
    rated_ripple: 440 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 376 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 20 mm
  EKXJ451ELL470MK40S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 525 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 448 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ451ELL470ML25S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 500 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 448 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 25 mm
  EKXJ451ELL470MUN3S:
    <<: *kxj
    capacitance: 47 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 515 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 448 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 31.5 mm
  EKXJ451ELL560MK45S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 590 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 529 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ451ELL560MLN3S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 585 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 529 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 31.5 mm
  EKXJ451ELL560MM25S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 560 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 529 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 25 mm
  EKXJ451ELL560MUP1S:
    <<: *kxj
    capacitance: 56 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 580 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 529 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 35.5 mm
  EKXJ451ELL680MK50S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 670 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 637 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  EKXJ451ELL680MLP1S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 660 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 637 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 35.5 mm
  EKXJ451ELL680MU40S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 660 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 637 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 40 mm
  EKXJ451ELL680MU45S:
    <<: *kxj
    capacitance: 68 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 680 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 637 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 45 mm
  EKXJ451ELL820ML40S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 750 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 763 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 40 mm
  EKXJ451ELL820ML45S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 760 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 763 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 45 mm
  EKXJ451ELL820MMN3S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 730 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 763 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 31.5 mm
  EKXJ451ELL820MU50S:
    <<: *kxj
    capacitance: 82 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 765 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 763 µA
    end_of_life: *kxj-end-1
    diameter: 14.5 mm
    length: 50 mm
  EKXJ451ELL101ML50S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 855 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 925 µA
    end_of_life: *kxj-end-1
    diameter: 16 mm
    length: 50 mm
  EKXJ451ELL101MMP1S:
    <<: *kxj
    capacitance: 100 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 835 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 925 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 35.5 mm
  EKXJ451ELL121MM40S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 930 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1105 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 40 mm
  EKXJ451ELL121MM45S:
    <<: *kxj
    capacitance: 120 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 945 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1105 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 45 mm
  EKXJ451ELL151MM50S:
    <<: *kxj
    capacitance: 150 µF
    rated_voltage: 450 V
    rated_life: 12000 h
    rated_ripple: 1060 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-2
    tan_delta: 0.24
    leakage: 1375 µA
    end_of_life: *kxj-end-1
    diameter: 18 mm
    length: 50 mm
  EKXJ501ELL6R8MJ20S:
    <<: *kxj
    capacitance: 6.8 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 8000 h
    rated_ripple: 90 mA @ 120 Hz
    ripple_multipliers: &kxj-ripple-3 {120 Hz: 1.00, 1 kHz: 1.78, 10 kHz: 2.30, 100 kHz: 2.59}
    tan_delta: 0.24
    leakage: 93 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 20 mm
  EKXJ501ELL8R2MJ25S:
    <<: *kxj
    capacitance: 8.2 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 8000 h
    rated_ripple: 110 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 107 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 25 mm
  EKXJ501ELL100MJ30S:
    <<: *kxj
    capacitance: 10 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 8000 h
    rated_ripple: 130 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 125 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 30 mm
  EKXJ501ELL120MK20S:
    <<: *kxj
    capacitance: 12 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 10000 h
    rated_ripple: 135 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 145 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 20 mm
  EKXJ501ELL150MJ35S:
    <<: *kxj
    capacitance: 15 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 8000 h
    rated_ripple: 170 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 175 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 35 mm
  EKXJ501ELL150MJ40S:
    <<: *kxj
    capacitance: 15 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 8000 h
    rated_ripple: 175 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 175 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 40 mm
  EKXJ501ELL150MK25S:
    <<: *kxj
    capacitance: 15 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 10000 h
    rated_ripple: 165 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 175 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 25 mm
  EKXJ501ELL180MJ45S:
    <<: *kxj
    capacitance: 18 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 8000 h
    rated_ripple: 190 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 205 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 45 mm
  EKXJ501ELL180MK30S:
    <<: *kxj
    capacitance: 18 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 10000 h
    rated_ripple: 190 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 205 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 30 mm
  EKXJ501ELL220MJ50S:
    <<: *kxj
    capacitance: 22 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 8000 h
    rated_ripple: 230 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 245 µA
    end_of_life: *kxj-end-1
    diameter: 10 mm
    length: 50 mm
  EKXJ501ELL220MK35S:
    <<: *kxj
    capacitance: 22 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 10000 h
    rated_ripple: 220 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-3
    tan_delta: 0.24
    leakage: 245 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 35 mm
  EKXJ501ELL270MK40S:
    <<: *kxj
    capacitance: 27 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 10000 h
    rated_ripple: 260 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 295 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 40 mm
  EKXJ501ELL330MK45S:
    <<: *kxj
    capacitance: 33 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 10000 h
    rated_ripple: 285 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 355 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 45 mm
  EKXJ501ELL390MK50S:
    <<: *kxj
    capacitance: 39 µF
    rated_voltage: 500 V
    min_temperature: -25 °C
    rated_life: 10000 h
    rated_ripple: 330 mA @ 120 Hz
    ripple_multipliers: *kxj-ripple-1
    tan_delta: 0.24
    leakage: 415 µA
    end_of_life: *kxj-end-1
    diameter: 12.5 mm
    length: 50 mm
  35ZLH1000MEFC12.5X20:
    manufacturer: Rubycon
    series: ZLH
    technology: wet
    terminals: radial
    tolerance: ±20 %
    rated_temperature: 105 °C
    min_temperature: -40 °C
    life_includes_ripple: true
    source: "Rubycon, ZLH series data sheet (undated catalogue page 77)"
    capacitance: 1000 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 2480 mA @ 100 kHz
    ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.80, 10 kHz: 0.96, 100 kHz: 1.00}
    tan_delta: 0.12
    impedance: 0.017 Ω @ 100 kHz
    leakage: 350 µA
    end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
    diameter: 12.5 mm
    length: 20 mm
  EKY-350ELL102MK25S:
    manufacturer: Chemi-Con
    series: KY
    technology: wet
    terminals: radial
    tolerance: ±20 %
    rated_temperature: 105 °C
    min_temperature: -40 °C
    life_includes_ripple: true
    source: "Nippon Chemi-Con, KY series, CAT. No. E1001Y 2024"
    capacitance: 1000 µF
    rated_voltage: 35 V
    rated_life: 10000 h
    rated_ripple: 2230 mA @ 100 kHz
    ripple_multipliers: {120 Hz: 0.60, 1 kHz: 0.87, 10 kHz: 0.95, 100 kHz: 1.00}
    tan_delta: 0.12
    impedance: 0.027 Ω @ 100 kHz
    leakage: 350 µA
    end_of_life: {capacitance: ±25 %, tan_delta: 2, leakage: 1}
    diameter: 12.5 mm
    length: 25 mm
  UPW1V102MHD:
    manufacturer: Nichicon
    series: UPW
    technology: wet
    terminals: radial
    tolerance: ±20 %
    rated_temperature: 105 °C
    min_temperature: -55 °C
    life_includes_ripple: true
    source: "Nichicon, UPW series, CAT.8100N"
    capacitance: 1000 µF
    rated_voltage: 35 V
    rated_life: 7000 h
    rated_ripple: 1950 mA @ 100 kHz
    ripple_multipliers: {50 Hz: 0.70, 120 Hz: 0.75, 300 Hz: 0.80, 1 kHz: 0.90, 10 kHz: 1.00}
    tan_delta: 0.12
    impedance: 0.030 Ω @ 100 kHz
    leakage: 1050 µA
    end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
    diameter: 12.5 mm
    length: 25 mm

series: KS bipolar
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: radial
  tolerance: ±20 %
  rated_temperature: 85 °C
  min_temperature: -40 °C
  rated_life: 1000 h
  life_includes_ripple: false
  end_of_life: {capacitance: ±20 %, tan_delta: 2, leakage: 1}
  bipolar: true
  leakage_formula: {cv: 0.05, least: 10}
  ripple_multipliers: {50 Hz: 0.70, 60 Hz: 0.70, 120 Hz: 1, 1 kHz: 1.30, 10 kHz: 1.70}
  source: "Panasonic, KS-A (Bi-polar) series data sheet, 28-Feb-20"
parts: |
  part        capacitance[µF] rated_voltage[V] diameter[mm] length[mm] rated_ripple[mA@120Hz] tan_delta
  ECEA0JSN220 22              6.3              5            5          29                     0.24
  ECEA0JSN330 33              6.3              6.3          5          38                     0.24
  ECEA0JSN470 47              6.3              6.3          5          46                     0.24
  ECEA1ASN100 10              10               4            5          25                     0.20
  ECEA1ASN220 22              10               6.3          5          35                     0.20
  ECEA1ASN330 33              10               6.3          5          43                     0.20
  ECEA1CSN4R7 4.7             16               4            5          20                     0.20
  ECEA1CSN100 10              16               5            5          25                     0.20
  ECEA1CSN220 22              16               6.3          5          39                     0.20
  ECEA1ESN3R3 3.3             25               5            5          18                     0.20
  ECEA1ESN4R7 4.7             25               5            5          21                     0.20
  ECEA1ESN100 10              25               6.3          5          28                     0.20
  ECEA1VSN2R2 2.2             35               4            5          12                     0.20
  ECEA1HSN2R2 2.2             50               5            5          16                     0.20

circuits:
  Mains:
    topology: rectifier
    output: Out                         # the rail that it feeds
    ac_voltage: 230 V ±10 %             # rms
    line_frequency: 50 Hz
    pulses: 2                           # 1, 2 (a bridge) or 6
    source_resistance: 2 Ω              # windings, a hot limiter and the diodes
    source_inductance: 0.2 mH to 1 mH   # the mains, a filter or a transformer
    diode_drop: 0.8 V                   # of one diode
    power: 45 W                         # drawn from the output

banks:
  Cbulk: {part: EKXJ451ELL101MMP1S, parallel: 1, rail: Out}

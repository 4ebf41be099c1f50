circuits:
  Load:
    topology: pwm-load
    input: In                           # the rail that it draws from
    input_voltage: 24 V ±10 %           # a range, or 24 V ±10 %
    load_resistance: 4.8 Ω              # or `current`, while on
    switching_frequency: 1 kHz
    # duty: 30 %                        # left out, it is swept

banks:
  Cin: {part: EEUFR1V681, parallel: 2, rail: In}

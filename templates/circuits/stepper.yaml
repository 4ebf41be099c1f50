circuits:
  Drive:
    topology: stepper
    input: In                           # the rail that it draws from
    input_voltage: 24 V ±10 %           # a range, or 24 V ±10 %
    current: 1.4 A                      # in each coil
    switching_frequency: 30 kHz
    inductance: 3 mH                    # of one coil
    modulation: bipolar                 # fast decay, or unipolar
    # duty: 55 %                        # left out, it is swept

banks:
  Cin: {part: EEUFR1V681, parallel: 2, rail: In}

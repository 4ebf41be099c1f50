circuits:
  Drive:
    topology: h-bridge
    input: In                           # the rail that it draws from
    input_voltage: 24 V ±10 %           # a range, or 24 V ±10 %
    current: 5 A                        # the motor's mean
    switching_frequency: 20 kHz
    inductance: 500 µH                  # of the motor
    modulation: unipolar                # slow decay, or bipolar
    # duty: 60 %                        # left out, it is swept

banks:
  Cin: {part: EEUFR1V681, parallel: 2, rail: In}

circuits:
  Converter:
    topology: inverting-buck-boost
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 12 V ±10 %           # a range, or 24 V ±10 %
    output_voltage: 15 V                # its size
    output_current: 1 A                 # at full load
    switching_frequency: 200 kHz
    inductance: 22 µH ±20 %             # of one phase
    diode_drop: 0.5 V                   # of one diode
    efficiency: 88 %                    # at full load

banks:
  Cin: {part: EEUFR1V681, parallel: 1, rail: In}
  Cout: {part: EEUFR1V681, parallel: 1, rail: Out}

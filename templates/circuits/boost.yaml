circuits:
  Converter:
    topology: boost
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 10 V to 14 V         # a range, or 24 V ±10 %
    output_voltage: 24 V
    output_current: 2 A                 # at full load
    switching_frequency: 200 kHz
    inductance: 15 µH ±20 %             # of one phase
    diode_drop: 0.5 V                   # of one diode
    efficiency: 92 %                    # at full load

banks:
  Cin: {part: EEUFR1E471, parallel: 1, rail: In}
  Cout: {part: EEUFR1V681, parallel: 2, rail: Out}

circuits:
  Converter:
    topology: buck
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 18 V to 30 V         # a range, or 24 V ±10 %
    output_voltage: 5 V
    output_current: 3 A                 # at full load
    switching_frequency: 250 kHz
    inductance: 10 µH ±20 %             # of one phase
    synchronous: true                   # true: forced PWM, with reverse current
    efficiency: 92 %                    # at full load

banks:
  Cin: {part: EEUFR1H471, parallel: 1, rail: In}
  Cout: {part: EEUFR1C471, parallel: 1, rail: Out}

circuits:
  Converter:
    topology: flyback
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 100 V to 375 V       # a range, or 24 V ±10 %
    output_voltage: 12 V
    output_current: 3 A                 # at full load
    switching_frequency: 100 kHz
    inductance: 600 µH ±10 %            # of the primary
    turns_ratio: 8                      # primary ÷ secondary
    diode_drop: 0.5 V                   # of one diode
    efficiency: 85 %                    # at full load

banks:
  Cin: {part: EKXJ451ELL101MMP1S, parallel: 1, rail: In}
  Cout: {part: EEUFR1V681, parallel: 2, rail: Out}

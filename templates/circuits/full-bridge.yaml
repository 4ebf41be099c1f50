circuits:
  Converter:
    topology: full-bridge
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 380 V ±3 %           # a range, or 24 V ±10 %
    output_voltage: 48 V
    output_current: 20 A                # at full load
    switching_frequency: 100 kHz
    inductance: 15 µH ±20 %             # the output choke
    turns_ratio: 6                      # primary ÷ secondary
    magnetizing_inductance: 3 mH        # seen from the primary
    diode_drop: 0.8 V                   # of one diode
    efficiency: 94 %                    # at full load

banks:
  Cin: {part: EKXJ451ELL101MMP1S, parallel: 2, rail: In}
  Cout: {part: EEUFR1J471, parallel: 1, rail: Out}

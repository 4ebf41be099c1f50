circuits:
  Converter:
    topology: half-bridge
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 300 V to 375 V       # a range, or 24 V ±10 %
    output_voltage: 24 V
    output_current: 10 A                # at full load
    switching_frequency: 50 kHz
    inductance: 22 µH ±20 %             # the output choke
    turns_ratio: 4.5                    # primary ÷ secondary
    magnetizing_inductance: 3 mH        # seen from the primary
    split_capacitors: false             # true if the bridge has a pair of its own
    diode_drop: 0.7 V                   # of one diode
    efficiency: 90 %                    # at full load

banks:
  Cin: {part: EKXJ451ELL101MMP1S, parallel: 2, rail: In}
  Cout: {part: EEUFR1V681, parallel: 2, rail: Out}

circuits:
  Converter:
    topology: forward
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 36 V to 57 V         # a range, or 24 V ±10 %
    output_voltage: 5 V
    output_current: 10 A                # at full load
    switching_frequency: 200 kHz
    inductance: 4.7 µH ±20 %            # the output choke
    turns_ratio: 2.5                    # primary ÷ secondary
    magnetizing_inductance: 200 µH      # seen from the primary
    diode_drop: 0.5 V                   # of one diode
    efficiency: 88 %                    # at full load

banks:
  Cin: {part: EEUFR2A101, parallel: 2, rail: In}
  Cout: {part: EEUFR1C102, parallel: 2, rail: Out}

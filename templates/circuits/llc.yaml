circuits:
  Converter:
    topology: llc
    input: In                           # the rail that it draws from
    output: Out                         # the rail that it feeds
    input_voltage: 380 V ±3 %           # a range, or 24 V ±10 %
    output_voltage: 12 V
    output_current: 10 A                # at full load
    switching_frequency: 90 kHz to 110 kHz
    resonant_frequency: 100 kHz
    resonant_inductance: 100 µH
    magnetizing_inductance: 600 µH      # seen from the primary
    turns_ratio: 16                     # primary ÷ secondary
    bridge: half                        # or full
    efficiency: 95 %                    # at full load

banks:
  Cin: {part: EKXJ451ELL101MMP1S, parallel: 1, rail: In}
  Cout: {part: EEUFR1E102, parallel: 4, rail: Out}

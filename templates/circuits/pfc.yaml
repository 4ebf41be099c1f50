circuits:
  Converter:
    topology: pfc
    output: Out                         # the rail that it feeds
    ac_voltage: 90 V to 264 V           # rms
    line_frequency: 50 Hz to 60 Hz
    output_voltage: 385 V
    power: 200 W                        # drawn from the output
    switching_frequency: 65 kHz
    inductance: 1 mH ±10 %              # of one phase
    mode: continuous                    # or critical
    efficiency: 94 %                    # at full load

banks:
  Cbulk: {part: EKXJ451ELL101MMP1S, parallel: 2, rail: Out}

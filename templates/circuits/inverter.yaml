circuits:
  Drive:
    topology: inverter
    input: In                           # the rail that it draws from
    input_voltage: 42 V to 54 V         # a range, or 24 V ±10 %
    phases: 3                           # or 1
    current: 15 A                       # rms, in one phase
    output_frequency: 200 Hz
    switching_frequency: 20 kHz
    inductance: 100 µH                  # of one phase
    modulation: space-vector            # or sine, unipolar, bipolar
    # modulation_index: 0.9             # left out, it is swept
    # power_factor: 0.85                # likewise

banks:
  Clink: {part: EEUFR1J471, parallel: 6, rail: In}

# A 48 V three-phase drive on a battery. The parts are real; the design is made up. It passes.
design: {name: Motor drive}
requirements: {life: 8 years, max_ripple_voltage: 2 V}
mission:
  - {name: climbing, duration: 1 h, ambient: 70 °C, load: 100 %}
  - {name: cruising, duration: 5 h, ambient: 55 °C, load: 40 %}
  - {name: parked, duration: 18 h, ambient: 30 °C, voltage: 0 V, load: 0 %}
circuits:
  Inverter:                           # the modulation index and the power factor are swept
    topology: inverter
    input: DC link
    phases: 3
    current: 20 A
    output_frequency: 200 Hz
    switching_frequency: 20 kHz
    inductance: 100 µH ±20 %
    modulation: space-vector
rails:
  DC link:
    voltage: 39 V to 54.6 V
    supply: {resistance: 40 mΩ to 80 mΩ, inductance: 1 µH to 2 µH}
    hot_plug: {max_current: 1.2 kA}
    regeneration: {energy: 0.8 J}
    bleeder: {resistance: 10 kΩ, tolerance: 5 %, power: 1 W, down_to: 12 V, within: 2 min}
banks:
  C1-C8: {part: EEUFR1J471, parallel: 8, rail: DC link}

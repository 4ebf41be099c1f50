# The design is made up; the part is real.
capcheck: 1
design: {name: Stored example, revision: B}
rules: pack.yaml
requirements: {life: 5 years}
ambient: 60 °C
circuits:
  Buck:
    topology: buck
    input: Vin
    input_voltage: 24 V ±10 %
    output_voltage: 12 V
    output_current: 3 A
    switching_frequency: 250 kHz
    inductance: 47 µH
    synchronous: true
    efficiency: 95 %
rails:
  Vin: {hold_up: {time: 0.5 ms, down_to: 16 V}}
banks:
  C1: {part: EEUFR1V681, rail: Vin}
waivers:
  - {rule: house.voltage, bank: C1, reason: The rail is regulated, approved_by: Lead engineer, expires: 2099-12-31, up_to: 27 V}

series: FKS
second_hand: true
shared:
  manufacturer: Panasonic
  technology: wet
  terminals: smd
  source: "Digi-Key's figures, copied by 2022-08, where LCSC's of 2024-02 or 2026-05 are the same"
  assumed: "The series is rated at 100 kHz. A ripple rating given here at 120 Hz is lower, so the data sheet may allow more"
parts: |
  part         capacitance[µF] rated_voltage[V] diameter[mm] length[mm] tolerance[%] rated_temperature[°C] min_temperature[°C] rated_life[h] esr[Ω@100kHz] rated_ripple[mA@120Hz]
  EEEFK0J271SP 270             6.3              6.3          -          ±20          105                   -55                 2000          0.36          156
  EEEFKJ471XSP 470             6.3              6.3          -          ±20          105                   -                   2000          0.34          182
  EEEFKA331XSP 330             10               6.3          -          ±20          105                   -                   2000          0.34          182
  EEEFK1A821SP 820             10               8            -          ±20          105                   -55                 2000          -             -
  EEEFK1C151SP 150             16               6.3          -          ±20          105                   -55                 2000          0.36          -
  EEEFKC271XSP 270             16               6.3          -          ±20          105                   -                   2000          0.34          182
  EEEFK1C561SP 560             16               8            -          ±20          105                   -55                 2000          -             -
  EEEFK1E101SP 100             25               6.3          -          ±20          105                   -                   2000          0.36          156
  EEEFKE151XSP 150             25               6.3          -          ±20          105                   -55                 2000          0.34          -
  EEEFKE181XSP 180             25               6.3          -          ±20          105                   -55                 2000          0.34          -
  EEEFK1E391SP 390             25               8            -          ±20          105                   -55                 2000          -             -
  EEEFK1V680SP 68              35               6.3          -          ±20          105                   -                   2000          0.36          156
  EEEFK1V820SP 82              35               6.3          -          ±20          105                   -55                 2000          0.36          -
  EEEFKV121XSP 120             35               6.3          -          ±20          105                   -                   2000          0.34          182
  EEEFK1V271SP 270             35               8            -          ±20          105                   -55                 2000          -             -
  EEEFK1H390SP 39              50               6.3          -          ±20          105                   -55                 2000          0.88          -
  EEEFKH820XSP 82              50               6.3          -          ±20          105                   -55                 2000          0.68          -
  EEEFK1H181SP 180             50               8            -          ±20          105                   -55                 2000          0.34          -

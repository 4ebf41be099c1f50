# A capcheck design. The parts are real; the design around them is made up: change both.
# Check it with:  capcheck check THIS_FILE -o report.pdf
# Find parts with:  capcheck size THIS_FILE --bank NAME --parts catalogue
design: {name: My design, revision: A}
requirements:
  life: 5 years
  # max_ripple_voltage: 200 mV          # peak to peak, aged and cold
ambient: 50 °C                          # around the capacitors

# Any value may be a range or have a tolerance: the worst case is searched for.
CIRCUIT
# What else is on a rail, and what is asked of it:
# rails:
#   RAIL:
#     beside: [{capacitance: 20 µF, esr: 3 mΩ, esl: 0.5 nH}]    # ceramics
#     hold_up: {time: 5 ms, down_to: 10 V}
#     bleeder: {resistance: 10 kΩ, tolerance: 5 %, power: 1 W}

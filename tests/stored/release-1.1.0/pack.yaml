capcheck: 1
extends: default
parameters: {life_margin: 1.2}
rules:
  house.voltage:
    title: The voltage is at most 70 % of the rating
    severity: error
    check: capacitor_voltage <= 0.7 * rated_voltage

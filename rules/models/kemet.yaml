title: KEMET
makers: [KEMET]
source: KEMET, ESK series data sheet, expected life calculation
floor: 40 °C
needs:
  - {check: not has_rifa_constants, reason: "the part has Rifa's constants, which come first"}
  - {when: known(terminals), check: 'terminals in ("radial", "smd")', reason: it is for radial and SMD parts}
  - {when: known(diameter), check: diameter <= 25 mm, reason: it is for radial and SMD parts}
life: rated_life * 2 ** ((rated_temperature - hot_spot) / 10 K)   # taking the core's temperature is ours
range:
  - check: hot_spot <= life_hot_spot
    reason: the hot spot is above the core temperature of the life rating
    lifted_by: temperature.rating

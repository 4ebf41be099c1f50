title: Chemi-Con
makers: [Nippon Chemi-Con, United Chemi-Con, Chemi-Con, NCC, UCC]
source: Nippon Chemi-Con, technical note E1001A; its KMG, SMG and SMQ data sheets have the same 5 K step
second_hand: true
floor: 40 °C
needs:
  - {when: not known(terminals), check: diameter <= 35 mm, reason: "it is not for screw terminals, taken as over 35 mm across"}
  - {when: known(terminals), check: 'terminals in ("radial", "smd", "snap-in")', reason: "it is for radial, SMD and snap-in parts"}
terms:
  credited_rise: rated_rise if life_includes_ripple else 0 K
life: rated_life * 2 ** ((rated_temperature - ambient) / 10 K) * 2 ** ((credited_rise - self_heating) / 5 K)

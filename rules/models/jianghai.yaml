title: Jianghai
makers: [Jianghai]
source: A. Albertsen, Jianghai Europe, Electrolytic Capacitor Lifetime Estimation (2018), as summarised by T. D. Le
second_hand: true
needs:
  - {check: life_includes_ripple, reason: it needs a life rated with ripple}
  - {check: rated_by_ripple or known(ripple_ratio), reason: it needs a ripple rating}
terms:
  # Ours: the design's own self-heating where it is the greater; Ki = 4 on hotter parts too; no credit near 0 V or above 1.
  r_squared: max(ripple_ratio ** 2, self_heating / rated_rise)
  ki: 4 if r_squared > 1 and rated_temperature >= 105 °C else 2
  kv: >-
    1 if voltage_ratio > 1 else 1 + (3.59 - 1) * voltage_credit if voltage_credit < 1 else
    3.59 if voltage_ratio < 0.6 else voltage_ratio ** -2.5
life: rated_life * 2 ** ((rated_temperature - ambient) / 10 K) * ki ** ((1 - r_squared) * rated_rise / 10 K) * kv
notes:
  - when: self_heating > rated_rise * ripple_ratio ** 2
    text: the self-heating exceeds ΔT0 · r², so r² is taken as ΔT ÷ ΔT0

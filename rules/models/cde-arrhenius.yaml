title: Cornell Dubilier, Arrhenius
source: S. G. Parler, Cornell Dubilier, Deriving Life Multipliers for Electrolytic Capacitors, with 0.94 eV
constants:
  n: {}   # for makers whose voltage factor is x ** -n, with n from 0 to 6
terms:
  # Ours: the line is held before its zero, and the power law at 0.6; a part that is all but unpowered gets no credit.
  full_factor: max(voltage_ratio, 0.6) ** -n if known(n) else 4.3 - 3.3 * min(voltage_ratio, 1.3)
  voltage_factor: full_factor if voltage_credit == 1 else 1 + (full_factor - 1) * voltage_credit
life: rated_life * exp(10910 K * (1 / kelvin(hot_spot) - 1 / kelvin(life_hot_spot))) * voltage_factor
range:
  - check: hot_spot <= life_hot_spot
    reason: the hot spot is above the core temperature of the life rating
    lifted_by: temperature.rating
  - {when: known(n), check: n <= 6, reason: the voltage exponent n is above 6}

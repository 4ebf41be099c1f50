"""Made-up circuits for ngspice, at switching level with near-ideal parts. The tests and the benchmarks share them.

Each takes the keys of the function that it checks. `Vin` feeds the input rail, and `Vout` meters the output rail.
"""

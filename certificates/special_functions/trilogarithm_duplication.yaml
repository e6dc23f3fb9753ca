format: 1
name: trilogarithm_duplication
verdict: proved
statement: polylog(3, x^2) = 4*(polylog(3, x) + polylog(3, -x)) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
    - "3*x"
    - x^2
  step: normal form
  exponents:
    - "0"

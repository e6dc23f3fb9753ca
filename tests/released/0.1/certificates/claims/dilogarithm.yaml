format: 1
name: dilogarithm
verdict: proved
statement: polylog(2, x) + polylog(2, -x) = polylog(2, x^2)/2 near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
    - x
  step: normal form
  exponents:
    - "0"

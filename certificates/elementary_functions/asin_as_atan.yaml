format: 1
name: asin_as_atan
verdict: proved
statement: asin(x) = atan(x/sqrt(1 - x^2)) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"

format: 1
name: asinh_addition
verdict: proved
statement: asinh(x) + asinh(y) = asinh(x*sqrt(1 + y^2) + y*sqrt(1 + x^2)) near x = 0, y = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - x
    - x^2 + 1
  step: normal form
  exponents:
    - "0"
    - "1"

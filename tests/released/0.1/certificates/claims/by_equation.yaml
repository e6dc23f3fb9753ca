format: 1
name: by_equation
verdict: proved
statement: bump(x) = exp(-x^2) near x = 0
definitions:
  - "function bump(x): bump'(x) = -2*x*bump(x), bump(0) = 1"
proof:
  rule: differential equation
  annihilator:
    - "2*x"
    - "1"
  step: normal form
  exponents:
    - "0"

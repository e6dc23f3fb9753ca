format: 1
name: denesting
verdict: proved
statement: sqrt(1 + 2*sqrt(x - x^2)) = sqrt(x) + sqrt(1 - x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "-1"
    - "2*(2*x - 1)"
    - "4*x*(x - 1)"
  step: normal form
  exponents:
    - "0"
    - "1/2"

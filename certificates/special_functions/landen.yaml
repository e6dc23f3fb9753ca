format: 1
name: landen
verdict: proved
statement: elliptic_k(4*x/(1 + x)^2) = (1 + x)*elliptic_k(x^2) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "-(x - 1)"
    - (x + 1)*(x^2 + 2*x - 1)
    - x*(x + 1)^2*(x - 1)
  step: normal form
  exponents:
    - "0"

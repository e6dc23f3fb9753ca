format: 1
name: imaginary_modulus
verdict: proved
statement: elliptic_k(x/(x - 1)) = sqrt(1 - x)*elliptic_k(x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "1"
    - "4*(x - 1)^2"
    - "4*x*(x - 1)^2"
  step: normal form
  exponents:
    - "0"

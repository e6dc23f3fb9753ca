format: 1
name: ternary_parametrisation
verdict: proved
statement: ternary(x*(1 - x)^2) = 1/(1 - x) near x = 0
definitions:
  - "function ternary(x): ternary(x) = 1 + x*ternary(x)^3, ternary(0) = 1"
proof:
  rule: differential equation
  annihilator:
    - "6*(x - 1)"
    - "2*(6*x^2 - 10*x + 3)"
    - x*(x - 1)*(3*x - 4)
  step: normal form
  exponents:
    - "-1/2"
    - "0"

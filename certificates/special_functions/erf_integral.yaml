format: 1
name: erf_integral
verdict: proved
statement: erf(x) = 2/sqrt(pi)*integral(exp(-t^2), t = 0..x) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"

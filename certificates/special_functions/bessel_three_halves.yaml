format: 1
name: bessel_three_halves
verdict: proved
statement: besselj(3/2, x) = sqrt(2/(pi*x))*(sin(x)/x - cos(x)) near x = 0
definitions: []
proof:
  rule: differential equation
  annihilator:
    - (2*x + 3)*(2*x - 3)
    - "4*x"
    - "4*x^2"
  step: normal form
  exponents:
    - "-3/2"
    - "3/2"

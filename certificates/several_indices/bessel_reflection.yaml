format: 1
name: bessel_reflection
verdict: proved
statement: besselj(-n, x) = (-1)^n*besselj(n, x) for n >= 0 near x = 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - x
    - "2*(n + 1)"
    - x
  step: normal form
  initial values:
    rule: values
    range: n = 0..1

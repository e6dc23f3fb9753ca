format: 1
name: harmonic_cubes
verdict: proved
statement: sum(H(k)^3, k = 1..n) = (n + 1)*H(n)^3 - 3*(2*n + 1)/2*H(n)^2 + 3*(2*n + 1)*H(n)
  - 6*n + harmonic(n, 2)/2 for n >= 0
definitions:
  - let H(n) = harmonic(n)
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0

format: 1
name: jacobi_reflection
verdict: proved
statement: jacobi(n, a, b, -x) = (-1)^n*jacobi(n, b, a, x) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "2*(n + a + 1)*(n + b + 1)*(2*n + a + b + 4)"
    - (2*n + a + b + 3)*(4*n^2*x + 4*n*a*x + 4*n*b*x + 12*n*x + a^2*x - a^2
      + 2*a*b*x + 6*a*x + b^2*x + b^2 + 6*b*x + 8*x)
    - "2*(n + 2)*(n + a + b + 2)*(2*n + a + b + 2)"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1

format: 1
name: gegenbauer_as_jacobi
verdict: proved
statement: gegenbauer(n, a, x) = rf(2*a, n)/rf(a + 1/2, n)*jacobi(n, a - 1/2, a - 1/2, x) for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 2
  annihilator:
    - n + 2*a
    - "-2*x*(n + a + 1)"
    - n + 2
  step: normal form
  initial values:
    rule: values
    range: n = 0..3

format: 1
name: apery_casoratian
verdict: proved
statement: B(n)*A(n - 1) - B(n - 1)*A(n) = 6/n^3 for n >= 1
definitions:
  - "sequence A(n): (n + 1)^3*A(n + 1) = (34*n^3 + 51*n^2 + 27*n + 5)*A(n)
    - n^3*A(n - 1), A(0) = 1, A(1) = 5"
  - "sequence B(n): (n + 1)^3*B(n + 1) = (34*n^3 + 51*n^2 + 27*n + 5)*B(n)
    - n^3*B(n - 1), B(0) = 0, B(1) = 6"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-n^3"
    - (n + 1)^3
  step: normal form
  initial values:
    rule: values
    range: n = 1..1

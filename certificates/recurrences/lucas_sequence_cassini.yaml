format: 1
name: lucas_sequence_cassini
verdict: proved
statement: U(n, p, q)^2 - U(n + 1, p, q)*U(n - 1, p, q) = q^(n - 1) for n >= 1
definitions:
  - "sequence U(n, p, q): U(n + 2, p, q) = p*U(n + 1, p, q)
    - q*U(n, p, q), U(0, p, q) = 0, U(1, p, q) = 1"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - "-q"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 1..1

format: 1
name: central_binomial_sum
verdict: proved
statement: sum(binomial(2*k, k)/4^k, k = 0..n) = (2*n + 1)*binomial(2*n, n)/4^n for n >= 0
definitions: []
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

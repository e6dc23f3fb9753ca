format: 1
name: laguerre_sum
verdict: proved
statement: sum(assoc_laguerre(k, a, x), k = 0..n) = assoc_laguerre(n, a + 1, x) for n >= 0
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

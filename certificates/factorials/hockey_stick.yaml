format: 1
name: hockey_stick
verdict: proved
statement: sum(binomial(a + k, k), k = 0..n) = binomial(a + n + 1, n) for n >= 0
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

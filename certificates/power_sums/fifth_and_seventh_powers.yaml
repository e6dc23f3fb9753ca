format: 1
name: fifth_and_seventh_powers
verdict: proved
statement: sum(k^5 + k^7, k = 0..n) = 2*sum(k, k = 0..n)^4 for n >= 0
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - (n + 3)*(n + 4)*(2*n + 7)
    - "-2*(n + 4)*(2*n + 3)*(2*n + 7)"
    - "6*(n + 1)*(n + 4)*(2*n + 5)"
    - "-2*(n + 1)*(2*n + 3)*(2*n + 7)"
    - (n + 1)*(n + 2)*(2*n + 3)
  step: normal form
  initial values:
    rule: values
    range: n = 0..3

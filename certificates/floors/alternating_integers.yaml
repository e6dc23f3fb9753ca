format: 1
name: alternating_integers
verdict: proved
statement: sum((-1)^(k + 1)*k, k = 1..n) = (-1)^(n + 1)*ceiling(n/2) for n >= 0
definitions: []
proof:
  rule: residues
  index: n
  cases:
    - rule: induction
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
    - rule: induction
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

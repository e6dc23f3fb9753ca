format: 1
name: quarter_squares
verdict: proved
statement: sum(floor(k/2), k = 0..n) = floor(n/2)*ceiling(n/2) for n >= 0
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

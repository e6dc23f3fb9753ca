format: 1
name: two_indices
verdict: proved
statement: "2*fibonacci(m + n) = fibonacci(m)*lucas(n) + lucas(m)*fibonacci(n) for m >= 0, n >= m"
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= m
  annihilator:
    - "-1"
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = m..m + 1
    cases:
      - rule: induction
        shift:
          m: 1
        from: m >= 0
        annihilator:
          - "1"
          - "-2"
          - "-2"
          - "1"
        step: normal form
        initial values:
          rule: values
          range: m = 0..2
      - rule: induction
        shift:
          m: 1
        from: m >= 0
        annihilator:
          - "1"
          - "-2"
          - "-2"
          - "1"
        step: normal form
        initial values:
          rule: values
          range: m = 0..2

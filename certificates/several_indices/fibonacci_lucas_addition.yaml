format: 1
name: fibonacci_lucas_addition
verdict: proved
statement: "2*fibonacci(m + n) = fibonacci(m)*lucas(n) + lucas(m)*fibonacci(n) for m >= 0, n >= 0"
definitions: []
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..1
    cases:
      - normal form
      - rule: induction
        shift:
          m: 1
        from: m >= 0
        annihilator:
          - "-1"
          - "-1"
          - "1"
        step: normal form
        initial values:
          rule: values
          range: m = 0..1

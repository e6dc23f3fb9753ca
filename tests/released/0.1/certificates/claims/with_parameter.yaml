format: 1
name: with_parameter
verdict: proved
statement: geometric(n, z) = (z^n - 1)/(z - 1) for n >= 0
definitions:
  - "sequence geometric(n, q): geometric(n + 1, q) = q*geometric(n, q) + 1, geometric(0, q) = 0"
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-z"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..0

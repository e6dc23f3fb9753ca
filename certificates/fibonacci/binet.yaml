format: 1
name: binet
verdict: proved
statement: F(n) = (phi^n - psi^n)/sqrt(5) for n >= 0
definitions:
  - let F(n) = fibonacci(n)
  - let phi = (1 + sqrt(5))/2
  - let psi = (1 - sqrt(5))/2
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

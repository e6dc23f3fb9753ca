format: 1
name: hermite_rodrigues
verdict: proved
statement: hermite(n, x) = (-1)^n*exp(x^2)*diff(exp(-x^2), x, n) for n >= 0 near x = 0
definitions: []
lemmas:
  - let: S1(n, x) = coeff(exp(-(x + t)^2), t, n)
    relations:
      - statement: (n + 2)*S1(n + 2, x) + 2*x*S1(n + 1, x) + 2*S1(n, x) = 0 for n >= 0 near x = 0
        proof:
          rule: coefficients
          variable: t
          exponent: n
          antiderivative: "-1/exp(x^2)/exp(x*t)^2/exp(t^2)/t^2"
          remainder: "0"
          step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "2*(n + 1)"
    - "-2*x"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..1

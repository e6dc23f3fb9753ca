format: 1
name: two_cycles
verdict: proved
statement: coeff(log(1 - x)^2/2, x, n) = harmonic(n - 1)/n for n >= 1
definitions: []
lemmas:
  - let: S1(n) = coeff(log(1 - x)^2*(1/2), x, n)
    relations:
      - statement: (n + 1)*(n + 2)*S1(n + 2) - (n + 1)*(2*n + 1)*S1(n + 1) + n^2*S1(n) = 0 for n >= 1
        proof:
          rule: coefficients
          variable: x
          exponent: n
          antiderivative: "-(x - 1)*(x*n - n - 1)*log(-x + 1)^2/2/x^2 - (x - 1)*log(-x + 1)/x"
          remainder: "1"
          step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 1
  annihilator:
    - n^2
    - "-(n + 1)*(2*n + 1)"
    - (n + 1)*(n + 2)
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 1..2

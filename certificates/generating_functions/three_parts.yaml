format: 1
name: three_parts
verdict: proved
statement: coeff(1/((1 - x)*(1 - x^2)*(1 - x^3)), x, 6*n) = 3*n^2 + 3*n + 1 for n >= 0
definitions: []
lemmas:
  - let: S1(n) = coeff(1/((1 - x)*(1 - x^2)*(1 - x^3)), x, n)
    relations:
      - statement: (n + 4)*S1(n + 4) + (n + 2)*S1(n + 3) - 4*S1(n + 2) - (n + 8)*S1(n + 1)
          - (n + 6)*S1(n) = 0 for n >= 0
        proof:
          rule: coefficients
          variable: x
          exponent: n
          antiderivative: "-1/x^4/(x - 1)^2"
          remainder: "0"
          step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - n + 2
    - "-(2*n + 3)"
    - n + 1
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..1

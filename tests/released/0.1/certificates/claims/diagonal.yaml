format: 1
name: diagonal
verdict: proved
statement: coeff(coeff(1/(1 - x - y - x*y), x, n), y, n) = legendre(n, 3) for n >= 0
definitions: []
lemmas:
  - let: S1(n, x) = coeff(1/(1 - t - x - t*x), t, n)
    relations:
      - statement: (x - 1)*S1(n + 1, x) + (x + 1)*S1(n, x) = 0 for n >= 0 near x = 0
        proof:
          rule: coefficients
          variable: t
          exponent: n
          antiderivative: "0"
          remainder: "-1/t"
          step: normal form
          boundary: normal form
      - statement: (x + 1)*(x - 1)*S1'(n, x) + (2*n + x + 1)*S1(n, x) = 0 for n >= 0 near x = 0
        proof:
          rule: coefficients
          variable: t
          exponent: n
          antiderivative: "2/(t*x + t + x - 1)"
          remainder: "0"
          step: normal form
          boundary: normal form
  - let: S2(n) = coeff(coeff(1/(1 - t - x - t*x), t, n), x, n)
    relations:
      - statement: (n + 2)*S2(n + 2) - 3*(2*n + 3)*S2(n + 1) + (n + 1)*S2(n) = 0 for n >= 0
        proof:
          rule: coefficients
          variable: x
          exponent: n
          antiderivative: "-(x + 1)*(x^2 + 2*x - 1)*coeff(1/(1 - t - x - t*x), t, n)/x^2/(x - 1)"
          remainder: "0"
          step:
            rule: normal form
            using:
              - S1
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - n + 1
    - "-3*(2*n + 3)"
    - n + 2
  step:
    rule: normal form
    using:
      - S2
  initial values:
    rule: values
    range: n = 0..1

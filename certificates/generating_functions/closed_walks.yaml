format: 1
name: closed_walks
verdict: proved
statement: coeff(1/sqrt(1 - 4*x), x, n) = binomial(2*n, n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = coeff(1/sqrt(1 - 4*x), x, n)
    relations:
      - statement: (n + 1)*S1(n + 1) - 2*(2*n + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: coefficients
          variable: x
          exponent: n
          antiderivative: "-sqrt(-4*x + 1)/x"
          remainder: "0"
          step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-2*(2*n + 1)"
    - n + 1
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

format: 1
name: binary_tree_count
verdict: proved
statement: coeff(binary(x), x, n) = catalan(n) for n >= 0
definitions:
  - "function binary(x): binary(x) = 1 + x*binary(x)^2, binary(0) = 1"
lemmas:
  - let: S1(n) = coeff(binary(x), x, n)
    relations:
      - statement: (n + 2)*S1(n + 1) - 2*(2*n + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: coefficients
          variable: x
          exponent: n
          antiderivative: (4*x - 1)*binary(x)/x
          remainder: "1/x"
          step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-2*(2*n + 1)"
    - n + 2
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

format: 1
name: algebraic
verdict: proved
statement: coeff(trees(x), x, n) = binomial(3*n, n)/(2*n + 1) for n >= 0
definitions:
  - "function trees(x): trees(x) = 1 + x*trees(x)^3, trees(0) = 1"
lemmas:
  - let: S1(n) = coeff(trees(x), x, n)
    relations:
      - statement: "2*(n + 1)*(2*n + 3)*S1(n + 1) - 3*(3*n + 1)*(3*n + 2)*S1(n) = 0 for n >= 0"
        proof:
          rule: coefficients
          variable: x
          exponent: n
          antiderivative: (27*x*n + 18*x - 4*n - 4)*trees(x)/x + 3*trees(x)^2
          remainder: "2*(n + 1)/x"
          step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-3*(3*n + 1)*(3*n + 2)"
    - "2*(n + 1)*(2*n + 3)"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

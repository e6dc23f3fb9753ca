format: 1
name: truncated_exponential
verdict: proved
statement: coeff(sum(x^j/j!, j = 0..n)*exp(x), x, n) = 2^n/n! for n >= 0
definitions: []
lemmas:
  - let: S1(n, x) = sum(x^k/factorial(k), k = 0..n)
    relations:
      - statement: S1(n + 1, x) - S1(n, x) = x*x^n/gamma(n + 1)/(n + 1) for n >= 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n
              antidifference: "0"
              step: normal form
          boundary: normal form
      - statement: S1'(n, x) - S1(n, x) = -x^n/gamma(n + 1) for n >= 0 near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n
              antidifference: "-k*x^k/gamma(k + 1)/x"
              step: normal form
          boundary: normal form
  - let: S2(n) = coeff(sum(x^k/factorial(k), k = 0..n)*exp(x), x, n)
    relations:
      - statement: (n + 1)*S2(n + 1) - 2*S2(n) = 0 for n >= 0
        proof:
          rule: coefficients
          variable: x
          exponent: n
          antiderivative: "-sum(x^k/factorial(k), k = 0..n)*exp(x)/x"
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
    - "-2"
    - n + 1
  step:
    rule: normal form
    using:
      - S2
  initial values:
    rule: values
    range: n = 0..0

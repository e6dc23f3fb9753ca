format: 1
name: hermite_translation
verdict: proved
statement: hermite(n, x + y) = sum(binomial(n, k)*hermite(k, x)*(2*y)^(n - k), k = 0..n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)*hermite(k, x)*(2*y)^(n - k), k = 0..n)
    relations:
      - statement: S1(n + 2) - 2*(x + y)*S1(n + 1) + 2*(n + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "-4*y*(n + 1)*(k*x + k*y - n*x - 2*x)*gamma(n
                + 1)*hermite(k, x)*y^n*2^n/gamma(n - k + 1)/gamma(k + 1)/y^k/2^k/(k
                - n - 1)/(k - n - 2) + 2*y*(n + 1)*gamma(n + 1)*y^n*2^n*hermite(k
                + 1, x)/gamma(n - k + 1)/gamma(k + 1)/y^k/2^k/(k - n - 1)"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "2*(n + 1)"
    - "-2*(x + y)"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..1

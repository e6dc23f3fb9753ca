format: 1
name: binomial_theorem
verdict: proved
statement: sum(binomial(n, k)*x^k*y^(n - k), k = 0..n) = (x + y)^n for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)*x^k*y^(n - k), k = 0..n)
    relations:
      - statement: S1(n + 1) - (x + y)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*y*gamma(n + 1)*x^k*y^n/gamma(n - k + 1)/gamma(k + 1)/y^k/(k - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(x + y)"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

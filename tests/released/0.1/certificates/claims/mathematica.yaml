format: 1
name: mathematica
verdict: proved
statement: sum(binomial(n, k)*2^k, k = 0..n) = 3^n for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)*2^k, k = 0..n)
    relations:
      - statement: S1(n + 1) - 3*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*gamma(n + 1)*2^k/gamma(n - k + 1)/gamma(k + 1)/(k - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-3"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

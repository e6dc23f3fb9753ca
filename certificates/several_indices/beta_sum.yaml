format: 1
name: beta_sum
verdict: proved
statement: sum((-1)^k*binomial(n, k)/(m + k + 1), k = 0..n) = m!*n!/(m + n + 1)! for m >= 0, n >= 0
definitions: []
lemmas:
  - let: S1(n, m) = sum((-1)^k*binomial(n, k)/(m + k + 1), k = 0..n)
    relations:
      - statement: (m + n + 2)*S1(n + 1, m) - (n + 1)*S1(n, m) = 0 for m >= 0, n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*(-1)^k*gamma(n + 1)/gamma(n - k + 1)/gamma(k + 1)/(k - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(n + 1)"
    - n + m + 2
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

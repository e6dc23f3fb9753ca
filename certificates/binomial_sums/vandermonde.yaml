format: 1
name: vandermonde
verdict: proved
statement: sum(binomial(n, k)*ff(x, k)*ff(y, n - k), k = 0..n) = ff(x + y, n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)*ff(x, k)*ff(y, n - k), k = 0..n)
    relations:
      - statement: S1(n + 1) + (n - x - y)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*x*y*(k - n + y)*gamma(n + 1)*gamma(x)*gamma(y)/gamma(n - k
                + 1)/gamma(k + 1)/gamma(x - k + 1)/gamma(k + y - n + 1)/(k - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - n - x - y
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

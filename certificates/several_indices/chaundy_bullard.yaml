format: 1
name: chaundy_bullard
verdict: proved
statement: (1 - x)^(n + 1)*sum(binomial(n + k, k)*x^k, k = 0..m) + x^(m + 1)*sum(binomial(m
  + k, k)*(1 - x)^k, k = 0..n) = 1 for m >= 0, n >= 0
definitions: []
lemmas:
  - let: S1(n, m) = sum(binomial(n + k, k)*x^k, k = 0..m)
    relations:
      - statement: (x - 1)*S1(n + 1, m) + S1(n, m) = x*(m + 1)*x^m*gamma(n + m + 2)/gamma(n
          + 1)/gamma(m + 2)/(n + 1) for m >= 0, n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..m
              antidifference: k*gamma(k + n + 1)*x^k/gamma(n + 1)/gamma(k + 1)/(n + 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0
    cases:
      - rule: induction
        shift:
          m: 1
        from: m >= 0
        annihilator:
          - "-1"
          - "1"
        step: normal form
        initial values:
          rule: values
          range: m = 0..0

format: 1
name: well_poised_4f3
verdict: proved
statement: hyper([a, 1 + a/2, b, -n], [a/2, 1 + a - b, 1 + a + n], -1) = rf(1 + a, n)/rf(1
  + a - b, n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum((1*rf(a, k)*rf((a
      + 2)/2, k)*rf(b, k)*rf(-n, k)/factorial(k)/rf(a/2, k)/rf(a - b + 1, k)/rf(a
      + n + 1, k))*(-1)^k, k = 0..n)
    relations:
      - statement: (n + a - b + 1)*S1(n + 1) - (n + a + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*(a - b)*(k + a - b)*(n + a + 1)*gamma(k + a)*gamma(k + b)*gamma(n
                + 1)*gamma(a - b)*gamma(a + n + 1)/gamma(a)/gamma(b)/gamma(n - k
                + 1)/gamma(k + 1)/gamma(k + a - b + 1)/gamma(k + a + n + 1)/a/(k
                - n - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-(n + a + 1)"
    - n + a - b + 1
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

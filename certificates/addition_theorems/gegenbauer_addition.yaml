format: 1
name: gegenbauer_addition
verdict: proved
statement: gegenbauer(n, a + b, x) = sum(gegenbauer(k, a, x)*gegenbauer(n - k, b, x), k = 0..n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(gegenbauer(k, a, x)*gegenbauer(n - k, b, x), k = 0..n)
    relations:
      - statement: (n + 2)*S1(n + 2) - 2*x*(n + a + b + 1)*S1(n + 1) + (n + 2*a + 2*b)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k*(k - n - 2*b)*gegenbauer(k, a, x)*gegenbauer(n - k, b, x)/(k - n
                - 2) + 2*x*(k*a + k*b - k - n*a
                - 2*a)*gegenbauer(k, a, x)*gegenbauer(n - k + 1, b, x)/(k - n - 2)
                - (k + 1)*gegenbauer(n - k + 1, b, x)*gegenbauer(k + 1, a, x)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - n + 2*a + 2*b
    - "-2*x*(n + a + b + 1)"
    - n + 2
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..1

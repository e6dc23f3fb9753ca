format: 1
name: fibonacci_transform
verdict: proved
statement: sum(binomial(n, k)*2^k*fibonacci(k), k = 0..n) = fibonacci(3*n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)*2^k*fibonacci(k), k = 0..n)
    relations:
      - statement: S1(n + 2) - 4*S1(n + 1) - S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "-k*(3*k - 2*n - 5)*gamma(n + 1)*2^k*fibonacci(k)/gamma(n - k
                + 1)/gamma(k + 1)/(k - n - 1)/(k - n - 2) + 2*k*gamma(n
                + 1)*2^k*fibonacci(k + 1)/gamma(n - k + 1)/gamma(k + 1)/(k - n
                - 1)"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-1"
    - "-4"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..1

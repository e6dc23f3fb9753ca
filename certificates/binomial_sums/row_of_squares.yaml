format: 1
name: row_of_squares
verdict: proved
statement: sum(binomial(n, k)^2, k = 0..n) = binomial(2*n, n) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)^2, k = 0..n)
    relations:
      - statement: (n + 1)*S1(n + 1) - 2*(2*n + 1)*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k^2*(2*k - 3*n - 3)*gamma(n + 1)^2/gamma(n - k + 1)^2/gamma(k + 1)^2/(k - n - 1)^2
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-2*(2*n + 1)"
    - n + 1
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

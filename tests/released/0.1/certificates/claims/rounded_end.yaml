format: 1
name: rounded_end
verdict: proved
statement: sum(binomial(n - k, k), k = 0..floor(n/2)) = fibonacci(n + 1) for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n - k, k), k = 0..floor(n/2))
    relations:
      - statement: S1(n + 2) - S1(n + 1) - S1(n) = 0 for n >= 2
        proof:
          rule: residues
          index: n
          cases:
            - rule: telescope
              index: k
              pieces:
                - range: k = 0..n - 1
                  antidifference: k*(k - 2*n - 1)*gamma(2*n - k + 1)/gamma(2*n - 2*k + 1)/gamma(k
                    + 1)/(2*k - 2*n - 1)/(2*k - 2*n - 2)
                  step: normal form
              boundary: normal form
            - rule: telescope
              index: k
              pieces:
                - range: k = 0..n - 1
                  antidifference: k*(k - (2*n + 1) - 1)*gamma((2*n + 1) - k + 1)/gamma((2*n + 1)
                    - 2*k + 1)/gamma(k + 1)/(2*k - (2*n + 1) - 1)/(2*k - (2*n + 1)
                    - 2)
                  step: normal form
              boundary: normal form
proof:
  rule: induction
  using:
    - S1
  shift:
    n: 1
  from: n >= 2
  annihilator:
    - "-1"
    - "-1"
    - "1"
  step: normal form
  initial values:
    rule: values
    range: n = 0..3

format: 1
name: strides
verdict: proved
statement: sum(binomial(n, k)*floor(k/2), k = 0..n) = (n - 1)*2^(n - 2) for n >= 1
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(n, k)*floor(k*(1/2)), k = 0..n)
    relations:
      - statement: (n - 1)*S1(n + 1) - 2*n*S1(n) = 0 for n >= 1
        proof:
          rule: residues
          index: n
          cases:
            - rule: telescope
              index: k
              pieces:
                - range: k = 0..n - 1
                  stride: 2
                  antidifference: "2*k*(k - 1)*(2*n + 1)*gamma(2*n + 1)/gamma(2*n - 2*k
                    + 1)/gamma(2*k + 1)/(2*k - 2*n - 1)"
                  step: normal form
              boundary: normal form
            - rule: telescope
              index: k
              pieces:
                - range: k = 0..n - 1
                  stride: 2
                  antidifference: "2*k*(k - 1)*((2*n + 1) + 1)*gamma((2*n + 1) + 1)/gamma((2*n
                    + 1) - 2*k + 1)/gamma(2*k + 1)/(2*k - (2*n + 1) - 1)"
                  step: normal form
              boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 2
  annihilator:
    - "-2*n"
    - n - 1
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 1..2

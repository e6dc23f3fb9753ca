format: 1
name: half_row
verdict: proved
statement: sum(binomial(2*n + 1, k), k = 0..n) = 4^n for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(binomial(2*n + 1, k), k = 0..n)
    relations:
      - statement: S1(n + 1) - 4*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n
              antidifference: "2*k*(k - 3*n - 4)*gamma(2*(n + 1))/gamma(2*n - k + 2)/gamma(k
                + 1)/(k - 2*n - 2)/(k - 2*n - 3)"
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-4"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: n = 0..0

format: 1
name: harmonic_tails
verdict: proved
statement: sum(sum(1/j, j = k..n), k = 1..n) = n for n >= 0
definitions: []
lemmas:
  - let: S1(n) = sum(sum(1/j, j = k..n), k = 1..n)
    relations:
      - statement: S1(n) = n for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 1..n
              antidifference: (k - 1)*sum(1/k, k = k..n) + k
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1

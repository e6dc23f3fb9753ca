format: 1
name: cubes
verdict: proved
statement: franel(n) = sum(binomial(n, k)^2*binomial(2*k, n), k = 0..n) for n >= 0
definitions:
  - let franel(n) = sum(binomial(n, k)^3, k = 0..n)
lemmas:
  - let: S1(n) = sum(binomial(n, k)^3, k = 0..n)
    relations:
      - statement: (n + 2)^2*S1(n + 2) - (7*n^2 + 21*n + 16)*S1(n + 1) - 8*(n + 1)^2*S1(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: k^3*(n + 1)^2*(4*k^3 - 18*k^2*n - 30*k^2 + 27*k*n^2 + 93*k*n + 78*k
                - 14*n^3 - 74*n^2 - 128*n - 72)*gamma(n + 1)^3/gamma(n - k
                + 1)^3/gamma(k + 1)^3/(k - n - 1)^3/(k - n - 2)^3
              step: normal form
          boundary: normal form
  - let: S2(n) = sum(binomial(n, k)^2*binomial(2*k, n), k = 0..n)
    relations:
      - statement: (n + 2)^2*S2(n + 2) - (7*n^2 + 21*n + 16)*S2(n + 1) - 8*(n + 1)^2*S2(n) = 0 for n >= 3
        proof:
          rule: residues
          index: n
          cases:
            - rule: telescope
              index: k
              pieces:
                - range: k = 0..n - 1
                  antidifference: "0"
                  step: normal form
                - range: k = n + 1..2*n - 1
                  antidifference: k^2*(2*n + 1)*(2*k - 2*n)*(2*k - 2*n - 1)*(2*k - 3*(2*n)
                    - 6)*gamma(2*n + 1)*gamma(2*k + 1)/gamma(2*n - k + 1)^2/gamma(k
                    + 1)^2/gamma(2*k - 2*n + 1)/(k - 2*n - 1)^2/(k - 2*n - 2)^2
                  step: normal form
              boundary: normal form
            - rule: telescope
              index: k
              pieces:
                - range: k = 0..n
                  antidifference: "0"
                  step: normal form
                - range: k = n + 2..2*n
                  antidifference: k^2*((2*n + 1) + 1)*(2*k - (2*n + 1))*(2*k - (2*n + 1)
                    - 1)*(2*k - 3*(2*n + 1) - 6)*gamma((2*n + 1) + 1)*gamma(2*k
                    + 1)/gamma((2*n + 1) - k + 1)^2/gamma(k + 1)^2/gamma(2*k - (2*n
                    + 1) + 1)/(k - (2*n + 1) - 1)^2/(k - (2*n + 1) - 2)^2
                  step: normal form
              boundary: normal form
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 3
  annihilator:
    - "-8*(n + 1)^2"
    - "-(7*n^2 + 21*n + 16)"
    - (n + 2)^2
  step:
    rule: normal form
    using:
      - S2
      - S1
  initial values:
    rule: values
    range: n = 0..4

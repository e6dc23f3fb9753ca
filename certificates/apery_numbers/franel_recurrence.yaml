format: 1
name: franel_recurrence
verdict: proved
statement: n^2*franel(n) = (7*n^2 - 7*n + 2)*franel(n - 1) + 8*(n - 1)^2*franel(n - 2) for n >= 2
definitions:
  - let franel(n) = sum(binomial(n, k)^3, k = 0..n)
lemmas:
  - let: S1(n) = sum(binomial(n - 2, k)^3, k = 0..n - 2)
    relations:
      - statement: n^2*S1(n + 2) - (7*n^2 - 7*n + 2)*S1(n + 1) - 8*(n - 1)^2*S1(n) = 0 for n >= 2
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 3
              antidifference: k^3*(n - 1)^2*(4*k^3 - 18*k^2*n + 6*k^2 + 27*k*n^2 - 15*k*n
                - 14*n^3 + 10*n^2)*gamma(n - 1)^3/gamma(k + 1)^3/gamma(n - k
                - 1)^3/(k - n)^3/(k - n + 1)^3
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1

format: 1
name: three_letters
verdict: proved
statement: sum(sum(n!/(i!*j!*(n - i - j)!), j = 0..n - i), i = 0..n) = 3^n for n >= 0
definitions: []
lemmas:
  - let: S1(k, n) = sum(factorial(n)/(factorial(k)*factorial(j)*factorial(n - k - j)), j = 0..n - k)
    relations:
      - statement: "2*(k + 1)*S1(k + 1, n) - (n - k)*S1(k, n) = 0 for n >= 0, k >= 0, n >= k + 1"
        proof:
          rule: telescope
          index: j
          pieces:
            - range: j = 0..n - k - 1
              antidifference: j*gamma(n + 1)/gamma(k + 1)/gamma(j + 1)/gamma(n - j - k + 1)
              step: normal form
          boundary: normal form
      - statement: (n - k + 1)*S1(k, n + 1) - 2*(n + 1)*S1(k, n) = 0 for n >= 0, k >= 0, n >= k
        proof:
          rule: telescope
          index: j
          pieces:
            - range: j = 0..n - k - 1
              antidifference: j*(n + 1)*gamma(n + 1)/gamma(k + 1)/gamma(j + 1)/gamma(n - j - k + 1)/(j - n + k - 1)
              step: normal form
          boundary: normal form
  - let: S2(n) = sum(sum(factorial(n)/(factorial(k)*factorial(j)*factorial(n - k
      - j)), j = 0..n - k), k = 0..n)
    relations:
      - statement: S2(n + 1) - 3*S2(n) = 0 for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n - 1
              antidifference: "2*k*sum(factorial(n)/(factorial(k)*factorial(j)*factorial(n - k
                - j)), j = 0..n - k)/(k - n - 1)"
              step:
                rule: normal form
                using:
                  - S1
          boundary:
            rule: normal form
            using:
              - S1
proof:
  rule: induction
  shift:
    n: 1
  from: n >= 0
  annihilator:
    - "-3"
    - "1"
  step:
    rule: normal form
    using:
      - S2
  initial values:
    rule: values
    range: n = 0..0

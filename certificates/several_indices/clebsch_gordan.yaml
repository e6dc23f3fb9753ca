format: 1
name: clebsch_gordan
verdict: proved
statement: chebyshevu(m, x)*chebyshevu(n, x) = sum(chebyshevu(m - n + 2*k, x), k = 0..n) for n >= 0, m >= n
definitions: []
lemmas:
  - let: S1(m, n) = sum(chebyshevu(m - n + 2*k, x), k = 0..n)
    relations:
      - statement: S1(m, n) = (2*x^2 - 1)*chebyshevu(m - n, x)/2/(x + 1)/(x - 1)
          - x*chebyshevu(m - n + 1, x)/2/(x + 1)/(x - 1) - chebyshevu(m
          + n, x)/2/(x + 1)/(x - 1) + x*chebyshevu(m + n + 1, x)/2/(x + 1)/(x - 1)
          for n >= 0, m >= n
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n
              antidifference: "-(2*x^2 - 1)*chebyshevu(2*k + m - n, x)/2/(x + 1)/(x - 1)
                + x*chebyshevu(2*k + m - n + 1, x)/2/(x + 1)/(x - 1)"
              step: normal form
          boundary: normal form
  - let: S2(n) = sum(chebyshevu(n - n + 2*k, x), k = 0..n)
    relations:
      - statement: S2(n) = -1/2/(x + 1)/(x - 1) - chebyshevu(2*n, x)/2/(x + 1)/(x - 1)
          + x*chebyshevu(2*n + 1, x)/2/(x + 1)/(x - 1) for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n
              antidifference: "-(2*x^2 - 1)*chebyshevu(2*k, x)/2/(x + 1)/(x - 1)
                + x*chebyshevu(2*k + 1, x)/2/(x + 1)/(x - 1)"
              step: normal form
          boundary: normal form
  - let: S3(n) = sum(chebyshevu((n + 1) - n + 2*k, x), k = 0..n)
    relations:
      - statement: S3(n) = -x/2/(x + 1)/(x - 1) - x*chebyshevu(2*n, x)/2/(x + 1)/(x - 1)
          + (2*x^2 - 1)*chebyshevu(2*n + 1, x)/2/(x + 1)/(x - 1) for n >= 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..n
              antidifference: chebyshevu(2*k + 1, x)/2/(x + 1)/(x - 1) - x*chebyshevu(2*k, x)/2/(x + 1)/(x - 1)
              step: normal form
          boundary: normal form
proof:
  rule: induction
  shift:
    m: 1
  from: m >= n
  annihilator:
    - "1"
    - "-2*x"
    - "1"
  step:
    rule: normal form
    using:
      - S1
  initial values:
    rule: values
    range: m = n..n + 1
    cases:
      - rule: induction
        shift:
          n: 1
        from: n >= 0
        annihilator:
          - "-1"
          - (2*x + 1)*(2*x - 1)
          - "-(2*x + 1)*(2*x - 1)"
          - "1"
        step:
          rule: normal form
          using:
            - S2
        initial values:
          rule: values
          range: n = 0..2
      - rule: induction
        shift:
          n: 1
        from: n >= 0
        annihilator:
          - "-1"
          - (2*x + 1)*(2*x - 1)
          - "-(2*x + 1)*(2*x - 1)"
          - "1"
        step:
          rule: normal form
          using:
            - S3
        initial values:
          rule: values
          range: n = 0..2

format: 1
name: gregory
verdict: proved
statement: atan(x) = sum((-1)^n*x^(2*n + 1)/(2*n + 1), n = 0..inf) near x = 0
definitions: []
lemmas:
  - let: S1(x) = sum((-1)^k*x^(2*k + 1)/(2*k + 1), k = 0..inf)
    relations:
      - statement: S1'(x) = 1/(x^2 + 1) near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 0..inf
              antidifference: "-(-1)^k*(x^k)^2/(x^2 + 1)"
              step: normal form
          boundary: normal form
proof:
  rule: differential equation
  using:
    - S1
  annihilator:
    - "0"
    - "1"
  step: normal form
  exponents:
    - "0"

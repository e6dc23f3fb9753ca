format: 1
name: poisson_kernel
verdict: proved
statement: "1 + 2*sum(cos(n*t)*x^n, n = 1..inf) = (1 - x^2)/(1 - 2*x*cos(t) + x^2) near x = 0"
definitions: []
lemmas:
  - let: S1(x) = sum(cos(k*t)*x^k, k = 1..inf)
    relations:
      - statement: S1(x) = -x*(2*x*(exp(t*I)) - (exp(t*I))^2 - 1)/2/(x
          - (exp(t*I)))/(x*(exp(t*I)) - 1) near x = 0
        proof:
          rule: telescope
          index: k
          pieces:
            - range: k = 1..inf
              antidifference: (exp(t*I))*x^k/(exp(t*I))^k/2/(x - (exp(t*I))) + (exp(t*I))^k*x^k/2/(x*(exp(t*I)) - 1)
              step: normal form
          boundary: normal form
proof:
  rule: normal form
  using:
    - S1

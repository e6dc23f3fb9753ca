format: 1
name: motzkin_from_dyck
verdict: proved
statement: motzkin(x) = binary(x^2/(1 - x)^2)/(1 - x) near x = 0
definitions:
  - "function binary(x): binary(x) = 1 + x*binary(x)^2, binary(0) = 1"
  - "function motzkin(x): motzkin(x) = 1 + x*motzkin(x) + x^2*motzkin(x)^2, motzkin(0) = 1"
proof:
  rule: multiply
  by: (x^2*binary(x^2/(x - 1)^2) + x^2*motzkin(x) + 2*x - x^3*motzkin(x) - x^2 - 1)/x^2
  then: normal form

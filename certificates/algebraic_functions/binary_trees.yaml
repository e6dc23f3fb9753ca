format: 1
name: binary_trees
verdict: proved
statement: binary(x) = 2/(1 + sqrt(1 - 4*x)) near x = 0
definitions:
  - "function binary(x): binary(x) = 1 + x*binary(x)^2, binary(0) = 1"
proof:
  rule: multiply
  by: sqrt(-4*x + 1) + 1
  then:
    rule: multiply
    by: (x*binary(x)*sqrt(-4*x + 1) + x*binary(x) + 2*x - sqrt(-4*x + 1) - 1)/x
    then: normal form

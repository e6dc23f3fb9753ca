format: 1
name: catalan_reflection
verdict: proved
statement: catalan(n) = binomial(2*n, n) - binomial(2*n, n + 1) for n >= 0
definitions: []
proof:
  rule: split
  if: n >= 1
  then: normal form
  else:
    rule: values
    range: n = 0..0

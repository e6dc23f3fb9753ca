format: 1
name: over_a_pole
verdict: proved
statement: "1/(1 - n)! = binomial(1, n) for n >= 0"
definitions: []
proof:
  rule: split
  if: n >= 2
  then: normal form
  else:
    rule: values
    range: n = 0..1

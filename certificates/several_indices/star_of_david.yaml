format: 1
name: star_of_david
verdict: proved
statement: binomial(n - 1, k - 1)*binomial(n, k + 1)*binomial(n + 1, k) = binomial(n
  - 1, k)*binomial(n + 1, k + 1)*binomial(n, k - 1) for n >= 1, k >= 0
definitions: []
proof:
  rule: split
  if: n >= k
  then:
    rule: split
    if: k >= 1
    then:
      rule: split
      if: n >= k + 1
      then: normal form
      else:
        rule: values
        range: k = n..n
    else:
      rule: values
      range: k = 0..0
  else:
    rule: split
    if: k >= n + 2
    then: normal form
    else:
      rule: values
      range: k = n + 1..n + 1

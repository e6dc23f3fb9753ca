format: 1
name: radicals
verdict: proved
statement: sqrt(5 + 2*sqrt(6)) = sqrt(2) + sqrt(3)
definitions: []
proof:
  rule: multiply
  by: "8 - 8*sqrt(2)*sqrt(2*sqrt(2)*sqrt(3) + 5) + 8*sqrt(3)*sqrt(2*sqrt(2)*sqrt(3) + 5)"
  then: normal form

format: 1
name: halves
verdict: proved
statement: floor(n/2) + ceiling(n/2) = n for n >= 0
definitions: []
proof:
  rule: residues
  index: n
  cases:
    - normal form
    - normal form

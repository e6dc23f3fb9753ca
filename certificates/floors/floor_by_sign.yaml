format: 1
name: floor_by_sign
verdict: proved
statement: floor(n/2) = (2*n - 1 + (-1)^n)/4 for n >= 0
definitions: []
proof:
  rule: residues
  index: n
  cases:
    - normal form
    - normal form

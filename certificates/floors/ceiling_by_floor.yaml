format: 1
name: ceiling_by_floor
verdict: proved
statement: ceiling(n/5) = floor((n + 4)/5) for n >= 0
definitions: []
proof:
  rule: residues
  index: n
  cases:
    - normal form
    - normal form
    - normal form
    - normal form
    - normal form

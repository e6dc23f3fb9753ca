format: 1
name: hermite_thirds
verdict: proved
statement: floor(n/3) + floor((n + 1)/3) + floor((n + 2)/3) = n for n >= 0
definitions: []
proof:
  rule: residues
  index: n
  cases:
    - normal form
    - normal form
    - normal form

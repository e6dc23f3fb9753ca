format: 1
name: padovan_spiral
verdict: proved
statement: padovan(n + 5) = padovan(n + 4) + padovan(n) for n >= 0
definitions:
  - "sequence padovan(n): padovan(n + 3) = padovan(n + 1) + padovan(n), padovan(0)
    = 1, padovan(1) = 1, padovan(2) = 1"
proof: normal form

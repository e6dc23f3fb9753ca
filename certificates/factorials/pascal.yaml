format: 1
name: pascal
verdict: proved
statement: binomial(a + 1, n + 1) = binomial(a, n) + binomial(a, n + 1) for n >= 0
definitions: []
proof: normal form

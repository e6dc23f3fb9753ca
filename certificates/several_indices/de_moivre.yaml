format: 1
name: de_moivre
verdict: proved
statement: (cos(x) + I*sin(x))^n = cos(n*x) + I*sin(n*x) for n >= 0 near x = 0
definitions: []
proof: normal form

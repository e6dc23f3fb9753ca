format: 1
name: tangent_equation
verdict: proved
statement: diff(tan(x), x) = 1 + tan(x)^2 near x = 0
definitions: []
proof: normal form

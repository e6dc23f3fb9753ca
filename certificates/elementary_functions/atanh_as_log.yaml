format: 1
name: atanh_as_log
verdict: proved
statement: "2*atanh(x) = log((1 + x)/(1 - x)) near x = 0"
definitions: []
proof: normal form

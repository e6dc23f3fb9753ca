format: 1
name: twelfth_fibonacci
verdict: proved
statement: F(12) = 12^2
definitions:
  - let F(n) = fibonacci(n)
proof: normal form

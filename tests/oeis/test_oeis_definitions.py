"""Each way of writing a definition is enough to prove a conjectured recurrence."""

import pytest

from prover.language.oeis.classics import CLASSICS
from tests.oeis.entries import entry, settle

CATALAN = "1,1,2,5,14,42,132,429,1430,4862,16796,58786,208012,742900"
CATALAN_LINES = [
    "Binomial(2n,n)/(n+1).",
    "Some trees: a(n) = (2n)!/(n!(n+1)!).",
    "Some trees. a(n) = 2^n*(2n-1)!!/(n+1)!.",
    "Expansion of 2/(1+sqrt(1-4x)) in powers of x.",
    "G.f.=[1-sqrt(1-4z)]/[2z] = 1 + z + 2z^2 + O(z^3).",
    "Expansion of 1+xc(x)^2, c(x) the g.f. of A000108.",
    "G.f.: 1 + x*C^2(x), where C(x) is g.f. for the Catalan numbers, A000108.",
    "G.f.: 1/(1-zC), where C=(1-sqrt(1-4z))/(2z) is the Catalan function.",
    "G.f.: 1 + x*A000108(x)^2.",
    "G.f.: 1 + x*g^2 where g = 1+x*g^2 is the g.f. of A000108.",
    "G.f.: G, where G=G(z) is defined by G=1/(1-zG).",
    "G.f.: 1+Z, where Z satisfies x*Z^2 + (2*x-1)*Z + x = 0.",
    "G.f.: A(x), where A(x) = 2/(1+sqrt(1-4x)).",
    "Let R(x) = sqrt(1-4x), then g.f. is 2/(1+R(x)).",
    "G.f.: Sum_{n>=0} a(n)*x^n = 2F1(1/2,1; 2; 4x).",
    "G.f.: Sum_{k>=0} binomial(2k,k)*x^k/(k+1).",
    "Expansion of (1/x) * Series_Reversion( x*(1-x) ).",
    "G.f.: 1 + serreverse(x/(1+x)^2).",
    "G.f. A(x) satisfies: A(x) = 1/(1 - x*A(x)).",
    "G.f. A(x) satisfies A(x) = sqrt(A(x) + x*A(x)^3).",
    "The g.f. y = y(x) satisfies the differential equation x*(1-4x)*y' + (1-2x)*y = 1.",
    "x*(1-4*x)*y'' + (2-10*x)*y' - 2*y = 0, where y is the g.f.",
    "A(x) = 1 + x*A(x)^2.",
    "E.g.f.: exp(2x)*(I_0(2x) - I_1(2x)).",
    "E.g.f.: dif(x*hypergeom([1/2, 1], [2, 2], 4x), x).",
    "a(n) = Hypergeometric2F1[1-n, -n, 2, 1].",
    "a(n) = hypergeom([1-n, -n]; [2]; 1). See the link.",
    "a(n) = Sum_{k>=0} C(n,k)^2/(n+1).",
    "a(n) = Sum_{k, 0<=k<=n} C(n,k)^2/(n+1).",
    "a(n) = Sum_{k=0}^{n} C(n,k)^2/(n+1).",
    "a(n) = Sum{k=0..n} C(n,k)^2/(n+1).",
    "a(n) = Sum_{k=0..n, C(n,k)^2}/(n+1).",
    "a(n) = Sum_{k=0..n} C(n,k)^2 - C(n,k)*C(n,k+1).",
    "a(n) = sum(k=0, n, binomial(n,k)^2)/(n+1).",
    "a(n) = Sum_{i,j>=0, i+j=n} C(n,i)*C(n,j)/(n+1).",
    "a(0) = 1; for n > 0, a(n) = Sum_{k=0..[(n-1)/2]} C(n-1,2k)*2^(n-1-2k)*Catalan(k).",
    "a(n) = (1/n)*Sum_{k=1..n} C(n,k)*C(n,k-1).",
    "a(n) = [x^n] F(x)^n/(n+1), where F(x) = (1+x)^2.",
    "a(n) = b(n)/(n+1), where b(n) = C(2n,n) are the central binomial coefficients.",
    "a(n) = c(n), where c = A000108.",
    "Coefficient of x^n in (1-x)*(1+x)^(2n).",
    "a(n) = [x^n] C, where C = 2/(1+sqrt(1-4x)).",
    "a(n) = Sum_k (n choose k)^2/(n+1).",
    "a(n) = Sum_{k=n/2..n} C(2n,n)*0^(n-k)/(n+1).",
    "a(n) = Sum_{0<=i<=j<=n} 0^(j-i)*C(n,i)^2/(n+1).",
    "a(n) = 4^n*(1/2)_n/(n+1)!.",
    "a(n) = [n=0] + 2*C(2n-1,n-1)/(n+1), where binomial is the usual function.",
    "Expansion of exp(2x)*(BesselI(0,2x) - BesselI(1,2x)).",
    "G.f.: (1/x)*Integral_{t=0..x} 1/sqrt(1-4t) dt.",
    "G.f.: (1/x)*Integral 1/sqrt(1-4x) dx.",
    "G.f. G=G(z) satisfies G = 1 + zG + z*G(G-1), with G(0) = 1.",
    "G.f.: 1 + x*c(x)^2, with the g.f. c(x) of A000108.",
    "a(n) is D-finite with recurrence (n+1)*a(n) = (4n-2)*a(n-1) with initial value a(0) = 1.",
    "a(n+1) = C(2n+2,n)/(n+1), a(0) = 1.",
    "D-finite Recurrence: {a(0)=1, (n+2)*a(n+1) - (4n+2)*a(n) = 0}.",
    "Recurrence (for n>0): a(n)/a(n-1) = (4n-2)/(n+1).",
    "a(0) = 1; thereafter a_n = (4n-2)*a_{n-1}/(n+1).",
]
AERATED = "1,0,2,0,6,0,20,0,70,0,252,0,924,0"
AERATED_LINES = [
    "a(2n) = C(2n,n), a(2n+1) = 0.",
    "a(2m) = C(2m,m) and a(2m-1) = 0.",
    "a(n) = C(n,n/2) if n is even, 0 otherwise.",
    "a(n) = 0 for odd n; a(n) = C(n,n/2) for even n.",
    "If n = 2*m then a(n) = C(n,m), else a(n) = 0.",
    "a(n) = 0 if n == 1 (mod 2), and a(n) = n!/(n/2)!^2 if n == 0 (mod 2).",
    "a(n) = Sum_{k=0..n, k even} 0^(n-k)*C(k,floor(k/2)).",
    "a(n) = sum{k=0..n, if(mod(k,2)=0, 0^(n-k)*C(k,floor(k/2)), 0)}.",
    "a(n) = (2i)^n*P(n,0), where i is the imaginary unit and P(n,x) is the Legendre polynomial.",
    "a(n) = (n/2+1)*A000108(n/2)*(1+(-1)^n)/2.",
    "a(n) = ((n+1) mod 2)*C(n,floor(n/2)).",
    "a(n) = C(n,m)*(1+(-1)^n)/2, where m = floor(n/2).",
]
FIBONACCI = "1,1,2,3,5,8,13,21,34"
FIBONACCI_LINES = [
    "a(n) = Sum(C(s+t,t)*0^(n-s-2t), s>=0, t>=0, s+2t<=n).",
    "a(n) = Sum_{i,j>=0, i+2j=n} (i+j)!/(i!*j!).",
    "a(n) = Sum_{k=0..n} C(n-k,k)*(n-2k)!/(n-2k)!.",
    "a(n) = F(n+1), where F(n) is the n-th Fibonacci number.",
]


@pytest.mark.parametrize(
    ("terms", "recurrence", "names"),
    [
        (CATALAN, "(n+1)*a(n) = (4n-2)*a(n-1)", CATALAN_LINES),
        (AERATED, "n*a(n) = 4(n-1)*a(n-2)", AERATED_LINES),
        (FIBONACCI, "a(n) = a(n-1) + a(n-2)", FIBONACCI_LINES),
    ],
    ids=["catalan", "aerated", "fibonacci"],
)
def test_each_definition_proves_the_recurrence(workspace, terms, recurrence, names):
    entries = (
        entry(f"Conjecture: {recurrence}.", name=name, terms=terms, number=f"A{number}")
        for number, name in enumerate(names, 999001)
    )
    lines = settle(workspace, "".join(entries))
    assert [line for line in lines if line["status"] not in ("given", "proved")] == []
    assert [line["given"] for line in lines if line["conjecture"]] == names


def test_the_terms_and_the_series_of_each_classic_agree(workspace):
    claims = []
    for number, (terms, series) in CLASSICS.items():
        if series:
            definition = f"function A(x): {series}, A(0) = 1" if "=" in series else None
            text = definition or f"let A(x) = {series}"
            claims += [text, f"identity {number}: coeff(A(x), x, n) = {terms} for n >= 0"]
            claims[-2:] = (claim.replace("A(", f"{number}(") for claim in claims[-2:])
    workspace.write("classics.id", "\n".join(claims))
    run = workspace.run("prove", "classics.id", "--jobs", "1", "-q")
    assert run.status == 0, run.out

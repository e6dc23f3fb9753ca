import pytest

SAME = "normal form"
USE = {"rule": SAME, "using": ["S"]}


def telescope(span, antidifference):
    piece = {"range": span, "antidifference": antidifference, "step": SAME}
    return {"rule": "telescope", "index": "k", "pieces": [piece], "boundary": SAME}


def lemma(let, *relations):
    return {"let": let, "relations": [{"statement": s, "proof": p} for s, p in relations]}


COUNT = telescope("k = 0..n", "a*k")
CONSTANT = lemma("S(n) = sum(a, k = 0..n)", ("S(n) = a*(n + 1) for n >= 0", COUNT))
ROW = lemma(
    "S(n) = sum(binomial(n, k), k = 0..n)",
    ("S(n + 1) - 2*S(n) = 0 for n >= 0", telescope("k = 0..n", "-k*binomial(n + 1, k)/(n + 1)")),
)
EXPONENTIAL = lemma(
    "S(x) = sum(x^k/k!, k = 0..inf)",
    ("S'(x) - S(x) = 0 near x = 0", telescope("k = 0..inf", "-k*x^(k - 1)/k!")),
)


@pytest.mark.parametrize(
    ("statement", "known"),
    [
        ("sum(a, j = 0..n) = a*(n + 1) for n >= 0", CONSTANT),
        ("sum(a, j = 0..2*m + n) = a*(2*m + n + 1) for m >= 0, n >= 0", CONSTANT),
        ("sum(binomial(n + 2, j), j = 0..n + 2) = 4*sum(binomial(n, j), j = 0..n) for n >= 0", ROW),
        ("diff(sum(x^j/j!, j = 0..inf), x, 3) = sum(x^j/j!, j = 0..inf) near x = 0", EXPONENTIAL),
    ],
)
def test_a_lemma_rewrites(accepts, rejects, statement, known):
    accepts(statement, USE, lemmas=[known])
    rejects("the left side is", statement, SAME, lemmas=[known])


def test_using_reaches_the_steps_below(accepts):
    proof = {"rule": "induction", "using": ["S"], "shift": {"n": 1}, "from": "n >= 0"}
    proof |= {"annihilator": [-2, 1], "step": SAME}
    proof |= {"initial values": {"rule": "values", "range": "n = 0..0"}}
    accepts("sum(binomial(n, k), k = 0..n) = 2^n for n >= 0", proof, lemmas=[ROW])


def test_a_lemma_may_use_an_earlier_one(accepts):
    second = lemma("T(n) = sum(a, k = 0..n)", ("T(n) = a*n + a for n >= 0", USE))
    proof = {"rule": SAME, "using": ["T"]}
    accepts("sum(a, j = 0..n) = a*n + a for n >= 0", proof, lemmas=[CONSTANT, second])


@pytest.mark.parametrize(
    ("statement", "known"),
    [
        ("sum(b, j = 0..n) = a*(n + 1) for n >= 0", CONSTANT),
        ("sum(a, j = 1..n) = a*(n + 1) for n >= 0", CONSTANT),
        ("sum(binomial(n, j), j = 0..n + 1) = 2*sum(binomial(n, j), j = 0..n) for n >= 0", ROW),
        (
            "diff(sum((2*x)^j/j!, j = 0..inf), x) = sum((2*x)^j/j!, j = 0..inf) near x = 0",
            EXPONENTIAL,
        ),
    ],
)
def test_a_lemma_leaves_other_sums_alone(rejects, statement, known):
    rejects("normal form: the left side is", statement, USE, lemmas=[known])


def test_a_relation_holds_only_on_its_domain(accepts, rejects):
    step = {"rule": "telescope", "index": "k", "pieces": [], "boundary": SAME}
    late = lemma("S(n) = coeff(1 + x, x, n)", ("S(n) = 0 for n >= 2", step))
    accepts("coeff(1 + x, x, n) = 0 for n >= 2", USE, lemmas=[late])
    rejects("a sign is not the same", "coeff(1 + x, x, n) = 0 for n >= 0", USE, lemmas=[late])


def test_a_generic_parameter_of_a_lemma_is_no_index(rejects):
    known = lemma(
        "S(n) = sum(binomial(a, a), k = 0..n)",
        ("S(n) = n + 1 for n >= 0", telescope("k = 0..n", "k")),
    )
    claim = "sum(binomial(a, a), k = 0..n) = n + 1 for n >= 0, a >= -1"
    rejects("normal form: the left side is sum(", claim, USE, lemmas=[known])


SUM = "S(n) = sum(a, k = 0..n)"
WRONG = "S(n) = 0 for n >= 0"


@pytest.mark.parametrize(
    ("reason", "lemmas"),
    [
        ("a lemma is used before it is proved", []),
        ("lemma S: normal form: a lemma is used before", [lemma(SUM, (WRONG, USE))]),
        ("lemma S: telescope: boundary", [lemma(SUM, (WRONG, COUNT))]),
        ("the lemma S is there twice", [CONSTANT, CONSTANT]),
        ("do not have the same series variables", [lemma(SUM)]),
        ("a lemma is about a sum", [lemma("S(n) = 0*n", (WRONG, SAME))]),
        ("S does not occur in its equation", [lemma(SUM, ("0 = 0 for n >= 0", SAME))]),
        ("is not linear in its unknowns", [lemma(SUM, ("S(n)^2 = 0 for n >= 0", SAME))]),
        ("2*n is no shift of n", [lemma(SUM, ("S(2*n) - S(n) = 0 for n >= 0", SAME))]),
        ("is not an integer", [lemma(SUM, ("S(n + 1/2) - S(n) = 0 for n >= 0", SAME))]),
        ("wrong number of arguments", [lemma(SUM, ("S(n, 1) = 0 for n >= 0", SAME))]),
        ("a stray shift or derivative", [lemma(SUM, ("S'(n) = 0 for n >= 0", SAME))]),
        (
            "a stray shift or derivative",
            [lemma("S(x) = sum(x^k, k = 0..inf)", ("S(x + 1) - S(x) = 0 near x = 0", SAME))],
        ),
        (
            "the series variables have to come last",
            [lemma("S(x, n) = sum(x, k = 0..n)", ("S(x, n) = 0 for n >= 0 near x = 0", SAME))],
        ),
        ("lemma S: unknown key 'note'", [CONSTANT | {"note": "trust me"}]),
    ],
)
def test_lemma_rejects(rejects, reason, lemmas):
    rejects(reason, "sum(a, k = 0..n) = 0 for n >= 0", USE, lemmas=lemmas)


def halves(right):
    """A lemma that gives the step of two of a sum up to `floor(n/2)`."""
    cases = [telescope("k = 0..n", "0")] * 2
    proof = {"rule": "residues", "index": "n", "cases": cases}
    relation = f"S(n + 2) - S(n) = {right} for n >= 0"
    return [lemma("S(n) = sum(a, k = 0..floor(n/2))", (relation, proof))]


TWO_STEPS = "sum(a, k = 0..floor((n + 4)/2)) - sum(a, k = 0..floor(n/2)) = 2*a for n >= {}"


def test_a_lemma_on_a_floor_bound_spares_the_residues(accepts, rejects):
    accepts(TWO_STEPS.format(0), USE, lemmas=halves("a"))
    rejects("n is not split modulo 2", TWO_STEPS.format(0))


def test_a_lemma_on_a_floor_bound_is_checked(rejects):
    rejects("the left side is a but", TWO_STEPS.format(0), USE, lemmas=halves("2*a"))


def test_a_lemma_on_a_floor_bound_stays_in_its_domain(rejects):
    # Both sums are empty at n = -6, so the claim is false.
    rejects("a sign is not the same", TWO_STEPS.format(-6), USE, lemmas=halves("a"))


def power(n):
    """It is `x^n/n!`."""
    return f"coeff(exp(x*t), t, {n})"


def lowering(relation):
    step = {"rule": "coefficients", "variable": "y", "exponent": "n", "antiderivative": "0"}
    step |= {"remainder": "0", "step": SAME, "boundary": SAME}
    return [lemma(f"S(n, x) = {power('n')}", (f"{relation} near x = 0", step))]


def test_a_derivative_in_terms_of_shifts(accepts, rejects):
    lemmas = lowering("S'(n, x) - S(n - 1, x) = 0 for n >= 5")

    def claim(order, lower, start):
        return f"diff({power('n')}, x, {order}) = {power(lower)} for n >= {start} near x = 0"

    accepts(claim(1, "n - 1", 5), USE, lemmas=lemmas)
    accepts(claim(2, "n - 2", 6), USE, lemmas=lemmas)
    rejects("the left side is", claim(1, "n", 5), USE, lemmas=lemmas)
    rejects("the left side is", claim(1, "n + 1", 5), USE, lemmas=lemmas)
    rejects("a sign is not the same", claim(2, "n - 2", 5), USE, lemmas=lemmas)
    shifted = f"{power('n')} = {power('n - 1')} for n >= 5 near x = 0"
    rejects("the left side is", shifted, USE, lemmas=lemmas)


@pytest.mark.parametrize(
    ("reason", "relation"),
    [
        ("coefficients: step", "S'(n, x) - S(n, x) = 0 for n >= 1"),
        ("coefficients: step", "S''(n, x) - S(n - 1, x) = 0 for n >= 1"),
        ("a stray shift or derivative", "S'(n + 1, x) - S(n, x) = 0 for n >= 1"),
        ("a stray shift or derivative", "S'(n, x) - S(n - 1, x + 1) = 0 for n >= 1"),
    ],
)
def test_wrong_relations_of_a_derivative_and_shifts(rejects, reason, relation):
    rejects(reason, "0 = 0", lemmas=lowering(relation))

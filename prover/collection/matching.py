"""Whether a certificate is about a claim, going by what the verifier itself would read in it."""

from prover.language import Claim
from prover.verifier.definitions import Scope
from prover.verifier.document import Fields, load
from prover.verifier.failures import Failure, brief, room
from prover.verifier.goals import stated
from prover.verifier.parser import Parser


def mismatch(claim: Claim, text: str) -> str | None:
    """How the certificate is for another claim. Text that the verifier cannot read has no claim."""
    try:
        return _compare(claim, text)
    except Failure:
        return None  # the verifier rejects it, and says why


def is_about(claim: Claim, text: str) -> bool:
    """Whether a certificate, valid or not, states this claim. Cheap enough to need no worker."""
    try:
        return _compare(claim, text) is None
    except Failure:
        return False


def _compare(claim: Claim, text: str) -> str | None:
    with room():
        fields = Fields(load(text))
        name, statement = fields.text("name"), fields.text("statement")
        definitions = fields.texts("definitions")
        if name != claim.name:
            return f"it is for the claim {brief(name)}"
        if statement != claim.statement:
            return f"the statement changed\nwas: {statement}\nnow: {claim.statement}"
        current = [definition.text for definition in claim.definitions]
        # Their order counts: a name is a parameter in the definitions that precede its own.
        if definitions == current or definitions == (current := _used(claim)):
            return None
    changes = [f"was: {line}" for line in definitions if line not in current]
    changes += [f"now: {line}" for line in current if line not in definitions]
    return "\n".join(["a definition changed", *changes]) if changes else "the definitions moved"


def _used(claim: Claim) -> list[str]:
    """A certificate leaves out the definitions that the verifier never looks up."""
    scope, texts = Scope(), [definition.text for definition in claim.definitions]
    try:
        titles = [scope.define(text) for text in texts]
        stated(scope, Parser(claim.statement).all(Parser.equation))
    except Failure:
        return texts
    return [text for title, text in zip(titles, texts, strict=True) if title in scope.used]

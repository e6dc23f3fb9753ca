"""The words before a formula, which say what it is about or only lead up to it."""

import re
from typing import Literal, NamedTuple

Series = Literal["gf", "egf"]

SERIES = (
    r"(?:(?P<exponential>e\. ?g\. ?f|egf"
    r"|exponential (?:generating function|(?:generating )?series))"
    r"|(?:o\. ?)?g\. ?f|o?gf|(?:ordinary )?generating (?:function|series))\b\.?"
)
_LEAD = re.compile(
    r"(?:[:,. ]+|\(\d\d?[a-z]?\)[.:]? (?![-+*/^=])|(?::|(?<=:))b(?= )"
    r"|\((?:of )?order \d+\)|\((?:an )?alternative\)|\(D-finite[a-z ]*\)"
    r"|(?:conjectur(?:es?|ed|al|ally)(?: \d(?=:)| to be| that)?|empirical(?:ly)?|apparently"
    r"|it (?:appears|seems) that|[DP][- ]?(?:finite|recursive)|holonomic|(?:in)?homogeneous|linear"
    r"|(?:(?:the |this )?(?:sequence|expansion|terms) |a\(n\) )?(?:satisfies|obeys) the(?= .*recu)"
    r"|(?:(?:the |this )?(?:sequence|expansion)|a\(n\)) (?:satisfies|is(?= [DP]-| holonomic))"
    r"|(?:the )?(?:initial|starting) (?:conditions?|values?|terms?)|starting|given(?= a\()"
    r"|(?:\d+|two|three|four|five)-term|(?:second|third|fourth)[- ]order|of order \d+"
    r"|r?ecurr?en?ce(?: relation| equation)?|recursion|(?:explicit )?formula|closed[- ]form"
    r"|also|equivalently|alternatively|explicitly|thus|hence|therefore|so|we have|observation"
    r"|(?P<defines>let|define|we define|put|set|here))\b(?!\())*",
    re.IGNORECASE,
)
_LABEL = re.compile(
    r"(?:(?:(?:taylor|power) )?(?:series )?expansion of:? (?:the )?)?(?:the |an? )?"
    rf"{SERIES}(?: is(?: given by)?\b)?[:= ]*"
    r"|(?P<vague>coefficients (?:in|of) (?:the )?|)(?:(?:taylor|power) )?(?:series )?"
    r"expansion of:? ",
    re.IGNORECASE,
)
_SATISFIES = re.compile(
    r"(?:([A-Za-z])(?:\([a-z]\))?(?: ?= ?[A-Za-z]\([a-z]\))?,? )?"
    r"(?:satisfies|satisfying|is (?:a|the) (?:root|solution) (?:of|to))"
    r"(?: the(?: [a-z]+)? equation)?[: ]*"
)


class Label(NamedTuple):
    """If the line `satisfies`, it is an equation in the series, which it may call `unknown`.

    It `is_vague` if, like `Expansion of`, it does not say that the series is the ordinary one.
    """

    series: Series
    satisfies: bool = False
    unknown: str | None = None
    is_vague: bool = False


def without_lead(text: str) -> tuple[str, bool]:
    """The text from its first word of substance, and whether it was announced as a definition."""
    lead = _LEAD.match(text)
    return (text[lead.end() :], bool(lead["defines"])) if lead else (text, False)


def labelled(text: str) -> tuple[Label | None, str]:
    """The series that the text is said to be about, and the rest of the text."""
    if not (found := _LABEL.match(text)):
        return None, text
    series: Series = "egf" if found["exponential"] else "gf"
    text, _ = without_lead(text[found.end() :])
    if verb := _SATISFIES.match(text):
        return Label(series, True, verb[1]), without_lead(text[verb.end() :])[0]
    label = Label(series, is_vague=found["vague"] is not None)
    return label, re.sub(r" in powers of [a-z]$", "", text)

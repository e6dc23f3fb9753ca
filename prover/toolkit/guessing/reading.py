"""Lists of terms as people write and save them."""

import re
import unicodedata
from itertools import dropwhile, pairwise
from typing import NamedTuple

from prover.language.characters import INVISIBLE
from prover.language.source import normalise

_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_WORDS = re.compile(r"[^\W\d][\w()]+|\b[^\W\d]\w*\(\w\)")
_OEIS_TERMS = re.compile(r"^%[STU] +A\d+ +(.*)$", re.MULTILINE)
_OEIS_OFFSET = re.compile(r"^%O +A\d+ +(-?\d{1,18})", re.MULTILINE)
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴-⁹]+")
_PLACEHOLDER = re.compile(r"nan|n/a|na|null|none|-|\?", re.IGNORECASE)
_GROUPED = re.compile(r"\d{1,3}(,\d{3})+")


class Listing(NamedTuple):
    terms: list[str]
    offset: int | None  # the first index, if the text has indices


def read_terms(text: str) -> Listing:
    """From a list with any usual separator, a table of indices and terms, or an OEIS entry."""
    text = _SUPERSCRIPTS.sub(r"^\g<0>", normalise(text))
    if grouped := re.search(r"\d+[\xa0\u2009\u202f'’]\d{3}\b", text):
        raise _grouping(grouped[0])
    text = re.sub(f"[{INVISIBLE}]", "", unicodedata.normalize("NFKC", text))
    text = re.sub("[−–]", "-", text).replace("⁄", "/")
    if lines := _OEIS_TERMS.findall(text):
        offset = _OEIS_OFFSET.search(text)
        return Listing(_fields(",".join(lines)), int(offset[1]) if offset else None)
    text = re.sub(r"(#|//|```).*|\\\n|\Asep=.\n", "", text).strip()
    text = re.sub(r"\A\w+ *:?= *(?=[\[{(])", "", text).rstrip(";")
    if re.fullmatch(r"\((?:[^()]|\([^()]*\))*\)", text):
        text = text[1:-1]
    _refuse_grouping(text)
    rows = [row for line in text.split("\n") if (row := _fields(line))]
    _refuse_extra_columns(rows)
    rows = _without_heading(rows)
    terms = [term for row in rows for term in row]
    if terms and terms[-1] == "...":
        terms.pop()
    for term in terms:
        if _PLACEHOLDER.fullmatch(term):
            raise ValueError(f"'{term}' stands where a term should: every term is needed")
        if re.fullmatch(r"\(\d+\)", term):
            raise ValueError(f"'{term}' may be negative: write it with its sign and no brackets")
    return _table(rows) or Listing(terms, None)


def _table(rows: list[list[str]]) -> Listing | None:
    """None if the rows are only a list that runs over several lines."""
    firsts, pairs = [row[0] for row in rows], sum(len(row) == 2 for row in rows)
    indexed = _are_indices(firsts) and any(len(row) > 1 for row in rows)
    two_columns = pairs >= max(3, len(rows) - 1) and sum(map(_is_index, firsts)) >= pairs
    if len(rows) < 3 or not (indexed or two_columns):
        return None
    for row in rows:
        if len(row) != 2 or not _is_index(row[0]):
            raise ValueError(f"the line '{' '.join(row)[:50]}' is not an index and one term")
    for before, after in pairwise(map(int, firsts)):
        if after != before + 1:
            raise ValueError(
                f"two columns are read as index and term, but the index {after} follows "
                f"{before}; list the terms on one line, or one on each"
            )
    return Listing([term for _, term in rows], int(firsts[0]))


def _refuse_extra_columns(rows: list[list[str]]) -> None:
    """Indices down the first column make a table, whatever its heading and other columns hold."""
    body = list(dropwhile(lambda row: not _is_index(row[0]), rows))
    wide = next((row for row in body if len(row) > 2), None)
    if wide and len(body) >= 3 and _are_indices([row[0] for row in body]):
        raise ValueError(
            f"the line '{' '.join(wide)[:50]}' is not an index and one term: it has "
            f"{len(wide)} columns; remove the extra ones"
        )


def _refuse_grouping(text: str) -> None:
    """Commas may group digits if all stand before three, and something else separates terms."""
    words = re.findall(r"\d+(?:,[-+]?\d+)*", text)
    with_commas = [word for word in words if "," in word]
    if len(words) > 1 and with_commas and all(map(_GROUPED.fullmatch, with_commas)):
        raise _grouping(with_commas[0])


def _grouping(number: str) -> ValueError:
    return ValueError(f"'{number}' may be one term or several: remove the thousands separators")


def _fields(line: str) -> list[str]:
    line = re.sub(r"\A\s*\w+[(\[](-?\d+)[)\]]\s*=|\A\s*(-?\d+)\s*:", r"\1\2;", line)
    line = re.sub(r"""[\[\]{}"'“”‘’]""", " ", line).replace("...", ",...")
    fields = [field.strip() for field in re.split(r"[,;|\t]", line)]
    # A space separates two terms unless an operator joins them; `1 -2` is two, `1 - t` one.
    gap = r"(?<=[\w)])\s+(?=[-+]?[\w(])"
    return [
        term
        for field in fields
        if field
        for term in (
            [field] if len(fields) > 1 and re.search(r"[^\W\d]", field) else re.split(gap, field)
        )
    ]


def _is_index(text: str) -> bool:
    return bool(_INTEGER.fullmatch(text))


def _are_indices(column: list[str]) -> bool:
    return all(map(_is_index, column)) and all(
        int(after) == int(before) + 1 for before, after in pairwise(column)
    )


def _without_heading(rows: list[list[str]]) -> list[list[str]]:
    """A heading has words, and no term below it has a letter."""
    lettered = [bool(re.search(r"[^\W\d]", " ".join(row))) for row in rows]
    count = lettered.index(False) if False in lettered else 0
    heading = " ".join(term for row in rows[:count] for term in row)
    if not _WORDS.search(heading) or any(lettered[count:]):
        return rows
    last = rows[count - 1]
    if len(last) == len(rows[count]) == 2 and re.fullmatch(r"[-+]?\d+(/\d+)?", last[1]):
        raise ValueError(
            f"the line '{' '.join(last)[:50]}' has a term, but '{last[0][:50]}' is no index; "
            "if it is a heading, put # before it"
        )
    return rows[count:]

"""The claims of speed.id: our certified proof beside each peer's bare operator."""

from argparse import Namespace
from statistics import geometric_mean

from benchmarks import ours, peers
from benchmarks.processes import ROOT
from benchmarks.tables import Targets, figure, heading, table
from prover import language

SEARCHED = {f"z{p}": f"sum(binomial(n, k)^{p}, k = 0..n)" for p in (5, 6, 7)}


def texts() -> dict[str, str]:
    """Each claim by its short name, with the definitions that it uses."""
    found = {}
    for claim in language.read((ROOT / "benchmarks" / "speed.id").read_text(), "speed.id"):
        assert isinstance(claim, language.Claim)
        lines = [definition.text for definition in claim.definitions]
        name = claim.name.removeprefix("z_").partition("_")[0]
        found[name] = "\n".join([*lines, f"identity {claim.name}: {claim.statement}"])
    return found


def group_of(name: str) -> str:
    return "s and d" if name[0] in "sd" and name[1].isdigit() else "z"


def run(options: Namespace, targets: Targets) -> None:
    every = texts()
    chosen = {name: text for name, text in every.items() if name in (options.only or every)}
    theirs = {} if options.no_peers else peers.times(list(chosen), options)

    def compared(task: str, name: str, text: str, ratios: dict[str, float]) -> list[object]:
        mine = ours.best(task, text, options)
        if times := [peer[name].seconds for peer in theirs.values() if name in peer]:
            ratios[name] = min(times) / mine.seconds if mine.seconds else 0
        cells = [peer.get(name, "–") for peer in theirs.values()]
        return [name, mine, *cells, figure(ratios.get(name))]

    columns = ["claim", "prover", *theirs, "faster peer / prover"]
    whole: dict[str, float] = {}
    heading("From text to a verified certificate, CPU ms")
    table(columns, (compared("prove", name, text, whole) for name, text in chosen.items()))
    search: dict[str, float] = {}
    if sums := {name: text for name, text in SEARCHED.items() if name in chosen}:
        heading("The search alone, CPU ms")
        table(columns, (compared("search", name, text, search) for name, text in sums.items()))

    least = min(whole.values(), default=None)
    targets.at_least(f"faster peer / prover, least of {len(whole)} claims", least, 1)
    for group, bound in ("s and d", 10), ("z", 3):
        names = [name for name in every if group_of(name) == group]
        ratios = [whole[name] for name in names if name in whole]
        mean = (geometric_mean(ratios) if all(ratios) else 0) if ratios else None
        count = "" if len(ratios) == len(names) else f" ({len(ratios)} of {len(names)} claims)"
        targets.at_least(f"geometric mean over {group}{count}", mean, bound)
    targets.at_least("the search alone, least ratio", min(search.values(), default=None), 10)

import pytest
import yaml

from prover.verifier import verify


def write(statement, proof="normal form", **keys):
    """The text of a certificate. A key given as None is left out."""
    top = {"format": 1, "name": "test", "verdict": "proved", "statement": statement}
    data = top | {"definitions": [], "proof": proof} | keys
    data = {key: value for key, value in data.items() if value is not None}
    dumper = type("Dumper", (yaml.SafeDumper,), {"ignore_aliases": lambda *_: True})
    return yaml.dump(data, Dumper=dumper, sort_keys=False, width=10**6)


@pytest.fixture
def written():
    return write


@pytest.fixture
def accepts():
    def check(*arguments, **keys):
        report = verify(write(*arguments, **keys))
        assert report.valid, report.message

    return check


@pytest.fixture
def rejects():
    def check(reason, *arguments, **keys):
        report = verify(write(*arguments, **keys))
        assert not report.valid
        assert reason in report.message

    return check

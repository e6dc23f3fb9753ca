"""The public names of the package."""

import subprocess
import sys

import prover.toolkit.asymptotics
from prover import toolkit


def test_every_name_is_a_class_or_a_function():
    assert all(callable(getattr(prover.toolkit, name)) for name in toolkit.__all__)


def test_a_derivation_does_not_load_sympy():
    code = "import sys, prover.toolkit as t; t.Sequence('n!')[5]; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0

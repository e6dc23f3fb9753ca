import pytest


@pytest.mark.parametrize(
    ("path", "advice"),
    [
        ("identities/more", "give identities as PATH"),
        ("identities/more/powers.id", "give identities as PATH"),
        (".", "give the PATH that they were made from"),
    ],
)
def test_a_wrong_path_changes_nothing(repository, path, advice):
    before = repository.snapshot()
    run = repository.check("--update", path=path)
    assert (run.returncode, repository.snapshot()) == (2, before)
    assert advice in run.stderr


@pytest.mark.parametrize(
    ("path", "file"), [("extra", "extra/deep/b.id"), ("b.id", "b.id"), ("extra/b.id", "extra/b.id")]
)
def test_a_path_that_is_left_out_keeps_its_certificates(repository, path, file):
    written = repository.write(file, "identity b: x + x = 2*x\n")
    both = ["check", "identities", path, "--certificates", "certificates", "--update"]
    assert repository.run("prover", *both).returncode == 0
    before = repository.snapshot()
    run = repository.check("--update")
    assert (run.returncode, repository.snapshot()) == (2, before)
    assert f"{file}: it is not among the inputs" in run.stderr
    written.unlink()
    assert list(repository.notable("--update")[1].values()) == ["removed"]


def test_a_moved_file_is_not_a_wrong_path(repository):
    folder = repository.root / "identities"
    (folder / "more/powers.id").rename(folder / "powers.id")
    assert repository.check("--update").returncode == 0


def test_generic_parameters_and_the_hint_are_shown(repository):
    repository.write("identities/a.id", "identity a: i^2 = -1\n")
    shown = repository.check("--update").stdout
    assert "a [generic: i]" in shown
    assert "the imaginary unit" in shown


def test_a_folder_of_certificates_that_does_not_exist(repository):
    run = repository.run("prover", "check", "identities", "--certificates", "mistyped")
    assert run.returncode == 1
    assert "gauss.yaml: the folder mistyped does not exist" in run.stdout
    assert "The folder of certificates does not exist. Correct --certificates" in run.stdout
    (repository.root / "certificates/sums/gauss.yaml").unlink()
    assert "does not exist" not in repository.check().stdout

import os
import shutil

import pytest

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")
DRIVER = shutil.which("chromedriver")
COMMENT = "# </pre></details><script>window.broken = 1</script><img src=x onerror=alert(1)>\n"
NAME = "</a><script>window.broken = 1</script><b id=injected>"


@pytest.fixture(scope="module")
def report(command, certificates, hostile, tmp_path_factory):
    """The run, in a folder with two invalid certificates and hostile text wherever it fits."""
    root = tmp_path_factory.mktemp("report")
    folder = shutil.copytree(certificates, root / hostile)
    square = (folder / "square.yaml").read_text()
    (folder / f"{hostile}.yaml").write_text(COMMENT + square.replace("square", "commented"))
    (folder / "named.yaml").write_text(square.replace("square", NAME))
    (folder / "wrong.yaml").write_text(square.replace("square", "wrong").replace("2*a", "3*a"))
    done = command("report", hostile, "-o", "report.html", "--jobs", "1", cwd=root)
    return done, root / "report.html", len(os.listdir(folder))


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    if not (BROWSER and DRIVER):
        pytest.skip("chromium and chromedriver are not installed")
    webdriver = pytest.importorskip("selenium.webdriver")
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    flags = (
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
        "--disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1200,900"
    )
    for flag in [*flags.split(), f"--user-data-dir={tmp_path_factory.mktemp('profile')}"]:
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium does not start as root without it
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver:
        yield driver


class Page:
    def __init__(self, driver):
        self.driver, self.run = driver, driver.execute_script

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def names(self):
        return self.run(
            "return [...document.querySelectorAll('.summary a')]"
            ".filter(a => a.checkVisibility()).map(a => a.textContent)"
        )


@pytest.fixture
def page(browser, report):
    browser.get("about:blank")
    browser.get(report[1].as_uri())
    yield Page(browser)
    assert browser.get_log("browser") == []  # errors, and anything that the policy blocked


def test_invalid_certificates_are_reported_and_fail_the_run(report):
    done, _, _ = report
    assert done.returncode == 1
    assert done.stdout.endswith("2 invalid: wrote report.html\n")
    assert [line[:17] for line in done.stderr.splitlines()] == ["prover: invalid: "] * 2
    assert "\x1b" not in done.stderr


def test_counts_and_filters(page, report):
    assert page.find("[data-filter=all]").text == f"{report[2]} all"
    for verdict, member in [("refuted", "small_angle"), ("undefined", "cancelled_pole")]:
        button = page.find(f"[data-filter={verdict}]")
        button.click()
        assert member in page.names()
        assert "square" not in page.names()
        assert button.text == f"{len(page.names())} {verdict}"
    page.find("[data-filter=all]").click()
    assert len(page.names()) == report[2]


def test_search(page, report):
    page.find("#search").send_keys("BINOMIAL 2^n")
    assert page.names() == ["row_sum"]
    assert page.find("#shown").text == f"1 of {report[2]}"
    page.find("[data-filter=refuted]").click()
    assert page.names() == []
    assert page.find("#nothing").is_displayed()


def test_an_invalid_certificate_comes_first_and_has_no_proof(page):
    assert page.names()[:2] == [NAME, "wrong"]
    page.find("[id='/wrong.yaml'] a").click()
    entry = page.find("[id='/wrong.yaml']").text
    assert "Not verified. normal form: the left side is" in entry
    assert "proved" not in entry
    assert "Theorem" not in entry


def test_a_proof_opens_typeset_and_can_be_linked(page):
    proof = "[id='/row_sum.yaml'] article"
    assert not page.find(proof).is_displayed()
    page.find("[id='/row_sum.yaml'] a").send_keys("\n")
    page.driver.refresh()
    assert "Why the initial values suffice" in page.find(proof).text
    above, below = (page.find(f"{proof} mfrac > :nth-child({i})").rect for i in (1, 2))
    assert above["y"] + above["height"] <= below["y"]
    page.find("[id='/row_sum.yaml'] a").click()
    assert not page.find(proof).is_displayed()


def test_hostile_text_stays_text_and_nothing_is_fetched(page):
    assert page.run("return window.broken") is None
    assert page.run("return document.scripts.length") == 1
    assert page.run("return document.querySelector('img, #injected, [src], link')") is None
    assert page.run("return performance.getEntriesByType('resource')") == []
    assert page.find("h1").text.startswith("Audit of <img src=x")
    assert COMMENT in page.run("return document.body.textContent")
    assert not set("\x1b\u202e") & set(page.run("return document.documentElement.outerHTML"))
    page.find("#search").send_keys("onerror")
    assert page.names() == ["commented"]
    page.find("tbody:not([hidden]) > .summary a").click()
    page.driver.refresh()
    assert "Theorem" in page.find(".open article").text


def test_no_proof_is_wider_than_the_window(page):
    page.run("document.documentElement.classList.remove('scripted')")  # as without scripts
    assert page.find("[id='/row_sum.yaml'] article").is_displayed()
    assert page.run("return document.documentElement.scrollWidth <= innerWidth")


def test_the_page_is_the_same_for_any_number_of_jobs(command, certificates):
    one, two = (command("report", certificates, "-o", "-", "--jobs", n) for n in "12")
    assert (one.returncode, one.stderr) == (0, "")
    assert one.stdout == two.stdout


def test_files_that_cannot_be_read_are_on_the_page(command, tmp_path):
    (tmp_path / "binary.yaml").write_bytes(b"\xff")
    (tmp_path / "gone.yaml").symlink_to("nowhere")
    done = command("report", ".", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "2 invalid: wrote report.html\n")
    assert "not UTF-8" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_without_certificates_the_old_page_stays(command, tmp_path):
    (tmp_path / "report.html").write_text("old")
    done = command("report", ".", cwd=tmp_path)
    assert (done.returncode, (tmp_path / "report.html").read_text()) == (2, "old")
    assert "no certificates found" in done.stderr

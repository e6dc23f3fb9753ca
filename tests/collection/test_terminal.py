"""Colour and the progress bar, on a pseudo-terminal."""

import os
import pty
import re
import signal
from contextlib import suppress

import pytest

HIDE_CURSOR, SHOW_CURSOR = "\x1b[?25l", "\x1b[?25h"
ENV = {"TERM": "xterm", "LANG": "C.UTF-8", "COLUMNS": "80"}


@pytest.fixture
def screen(shell):
    def run(*arguments, interrupt_at=None, **env):
        ours, theirs = pty.openpty()
        process = shell.start("prover", *arguments, stdout=theirs, stderr=theirs, env=ENV | env)
        os.close(theirs)
        shown = b""
        with open(ours, "rb", buffering=0) as stream, suppress(OSError):
            while chunk := stream.read(4096):
                shown += chunk
                if interrupt_at and interrupt_at in shown:
                    process.send_signal(signal.SIGINT)
                    interrupt_at = None
        shell.finish(process)
        return shown.decode()

    return run


def test_colour_and_progress(workspace, screen, easy):
    workspace.write("[red]:smile:\x1b[2J.id", easy(2) + "identity wrong: 1 = 2")
    shown = screen("prove", ".", "missing.id")
    assert "\x1b[1;32mproved\x1b[0m     ./[red]:smile:\\x1b[2J.id:1: c0" in shown
    assert "\x1b[1;31mrefuted\x1b[0m" in shown
    assert "3/3" in shown
    assert "prover: error: missing.id" in shown
    assert "2 proved, 1 refuted: 1 not as expected" in shown.rpartition(SHOW_CURSOR)[2]


def test_no_color(workspace, screen, easy):
    workspace.write("a.id", easy(2))
    shown = screen("prove", "a.id", NO_COLOR="1")
    assert "2/2" in shown
    assert set(re.findall(r"\x1b\[([\d;]*)m", shown)) <= {"0", "1"}


def test_the_bar_moves_behind_a_slow_claim_and_ctrl_c_restores_the_cursor(
    workspace, screen, easy, hard
):
    workspace.write("a.id", hard + easy(2))
    shown = screen("prove", "a.id", "--jobs", "2", interrupt_at=b"2/3")
    assert shown.rindex(HIDE_CURSOR) < shown.rindex(SHOW_CURSOR) < shown.index("interrupted")


def test_rich_is_loaded_only_on_a_terminal_and_for_several_claims(shell, screen):
    one, two = ["prove", "-e", "1 = 1"], ["prove", "-e", "1 = 1", "-e", "2 = 2"]
    listing = {"PYTHONPROFILEIMPORTTIME": "1"}
    assert "rich.console" in screen(*two, **listing)
    assert "rich.console" not in screen(*one, **listing)
    piped = shell.prover(*two, env=ENV | listing)
    assert "rich.console" not in piped.stderr
    assert "\x1b" not in piped.stdout

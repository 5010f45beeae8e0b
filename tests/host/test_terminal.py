"""The commands on a pseudo-terminal, as a terminal emulator shows them."""

import fcntl
import os
import pty
import select
import struct
import subprocess
import sys
import termios
import time

import pyte
import pytest
from commands import SCRIPT, script

from tools.interpreter import ROOT

pytestmark = pytest.mark.usefixtures("elsewhere")
DOT = "\u25cf"


class Terminal:
    def __init__(self, arguments, columns, rows):
        self.screen = pyte.HistoryScreen(columns, rows, history=1000)
        self.stream = pyte.ByteStream(self.screen)
        self.port, far_end = pty.openpty()
        fcntl.ioctl(far_end, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))
        unset = "NO_COLOR", "COLUMNS", "LINES"
        environment = {name: value for name, value in os.environ.items() if name not in unset}
        environment.update(TERM="xterm", PYTHONPATH=str(ROOT), PYTHONUTF8="1")
        command = [sys.executable, "-m", "is31fl_host", *arguments]
        ends = dict.fromkeys(["stdin", "stdout", "stderr"], far_end)
        self.process = subprocess.Popen(command, env=environment, **ends)
        os.close(far_end)

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display)

    @property
    def everything(self):
        gone = self.screen.history.top
        lines = ["".join(line[x].data for x in sorted(line)).rstrip() for line in gone]
        return lines + self.text.splitlines()

    def wait_for(self, condition):
        """Read until the condition holds, or until the end if it is None."""
        deadline = time.monotonic() + 60
        while not (condition and condition(self.text)):
            assert select.select([self.port], [], [], deadline - time.monotonic())[0], self.text
            try:
                data = os.read(self.port, 4096)
            except OSError:
                data = b""
            if not data:
                assert condition is None, self.text
                return
            self.stream.feed(data)

    def type(self, text):
        os.write(self.port, text.encode())


@pytest.fixture
def terminal():
    opened = []

    def open_one(*arguments, columns=80, rows=24):
        opened.append(Terminal(arguments, columns, rows))
        return opened[-1]

    yield open_one
    for each in opened:
        each.process.kill()
        each.process.wait()
        os.close(each.port)


def test_text_and_the_picture_coexist(terminal):
    code = """
import logging
for n in range(15):
    chip[n] = 200
    print("line", n)
    logging.warning("log %d", n)
    time.sleep(0.02)
for n in range(5):
    chip[n] = 0
    print("progress", n, end="\\r")
    time.sleep(0.06)
sys.stdin.readline()
print("Hello", input("Name? "))
chip.fill(255)
"""
    shown = terminal("run", script("import sys" + SCRIPT + code))
    shown.wait_for(lambda text: "progress 4" in text and text.count(DOT) == 96)
    shown.type("\n")
    shown.wait_for(lambda text: "Name?" in text and text.count(DOT) == 96)
    shown.type("Ada\n")
    shown.wait_for(None)
    logged = [line for n in range(15) for line in (f"line {n}", f"WARNING:root:log {n}")]
    words = [line for line in shown.everything if line and DOT not in line]
    assert words == [*logged, "progress 4", "Name? Ada", "Hello Ada", "IS31FL3736A at 0x54"]
    assert "".join(shown.everything).count(DOT) == 96 and shown.process.wait() == 0
    assert not any(shown.screen.display[shown.screen.cursor.y].strip())


@pytest.mark.parametrize(("columns", "rows"), [(20, 24), (80, 8)])
def test_a_small_terminal_gets_a_notice(terminal, columns, rows):
    shown = terminal("run", script(SCRIPT), columns=columns, rows=rows)
    shown.wait_for(None)
    assert "too small: 25x11 needed" in " ".join(shown.text.split())


def test_walk_draws_at_each_step(terminal):
    shown = terminal("walk", "--chip", "3196", "--step")
    for pin in "OUT1", "OUT2":
        shown.wait_for(lambda text, pin=pin: pin in text and text.count(DOT) == 6)
        shown.type("\n")


def test_a_recording_shows_its_progress(terminal):
    shown = terminal("run", script(SCRIPT), "--seconds", "1.2", "--save", "a.gif")
    shown.wait_for(lambda text: "of 1.2 s" in text)
    shown.wait_for(None)
    assert shown.text.strip() == "Saved a.gif"

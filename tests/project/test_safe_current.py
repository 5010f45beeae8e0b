"""People copy a bare IS31FL3741's programs to Adafruit's boards, whose resistor is small."""

import re

import pytest
from scripts import workbench

from is31fl_host.sim import Model3741
from tools.interpreter import ROOT
from tools.manual import PAGES, programs

KILOHMS = 2.2  # On ISET, on both of Adafruit's boards.
RATED_MILLIAMPS = 38
GCC = 4, 0x01

SOURCES = {path.stem: path.read_text("utf-8") for path in sorted(ROOT.glob("examples/*.py"))}
for page in PAGES:
    for number, program in enumerate(programs(page), 1):
        SOURCES[f"{page.stem}-{number}"] = "".join(program)
BARE = {name: source for name, source in SOURCES.items() if re.search(r"3741A?\(", source)}


@pytest.fixture
def peaks(monkeypatch):
    """Gains an output's peak current in mA, by formula (3), at each write that leaves LEDs lit."""
    found, write = [], Model3741.write

    def write_and_measure(model, data):
        write(model, data)
        if any(model.levels):
            found.append(383 / KILOHMS * model.registers[GCC] / 256 * max(model.scaling) / 256)

    monkeypatch.setattr(Model3741, "write", write_and_measure)
    return found


@pytest.mark.parametrize("source", BARE.values(), ids=BARE)
def test_no_output_passes_its_rating(source, peaks):
    with workbench():
        exec(source, {})
    assert 0 < max(peaks) <= RATED_MILLIAMPS

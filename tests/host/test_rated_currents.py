"""No command drives a real chip's output harder than its datasheet allows."""

import pytest
from rigs import ALL, PAGED, PARTS, SCALED, SCANNING

from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT
from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("no_waiting")

# For each part, the ohms that give the most current, and the mA that an output is rated for. The
# resistor is the smallest in the datasheet, but for the IS31FL3741 it is that of Adafruit's boards.
RATINGS = {
    **dict.fromkeys(["3218", "3236", "3236A"], (2000, 38)),
    **dict.fromkeys(["3196", "3716"], (None, 40)),
    **dict.fromkeys(PAGED, (20000, 42)),
    **dict.fromkeys(SCALED, (2200, 38)),
    "3731": (18000, 38),  # It gives 34 mA at 20 kOhm.
}
COMMANDS = {"demo --seconds 0.1": ALL, "walk --delay 0": ALL, "faults": SCANNING}


def fit(part, bus):
    """Make this part the only one on the bus, and return its model."""
    ohms, _ = RATINGS[part]
    resistor = {"r_ext": ohms} if ohms else {}
    bus.chips.clear()
    return bus.attach(PARTS[part][1](**resistor))


def peaks_while_lit(model):
    """Return a set that gains an output's mA after each register write that leaves light."""
    peaks = set()

    def look():
        if model.peak_current not in peaks and any(model.levels):
            peaks.add(model.peak_current)

    model.on_change = look
    return peaks


@pytest.mark.parametrize(
    ("command", "part"), [(command, part) for command, parts in COMMANDS.items() for part in parts]
)
def test_no_output_exceeds_its_rating(hardware, command, part):
    peaks = peaks_while_lit(fit(part, hardware))
    assert main([*command.split(), "--bus", "1", "--chip", part]) == 0
    _, rating = RATINGS[part]
    assert round(max(peaks)) <= rating


@pytest.mark.parametrize("command", COMMANDS)
def test_an_earlier_picture_on_a_3741_is_never_brightened(hardware, command):
    model = fit("3741", hardware)
    RGBMatrixQT(hardware).fill(255)
    peaks = peaks_while_lit(model)
    assert main([*command.split(), "--bus", "1", "--chip", "3741"]) == 0
    assert max(peaks) == pytest.approx(383 / 2.2 * 255 / 256 * 20 / 256)

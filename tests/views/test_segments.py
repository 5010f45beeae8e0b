import numpy
import pytest
from rigs import ALL, Rig, lit

from adafruit_is31fl_multi.segments import Segments

# Bit 0 is segment a.
CODES = dict(zip("0123456789", bytes.fromhex("3f 06 5b 4f 66 6d 7d 07 7f 6f")))
CODES.update(zip("AbCdEF -_°", bytes.fromhex("77 7c 39 5e 79 71 00 40 08 63")))


@pytest.fixture
def rig():
    rig = Rig("3716")
    rig.display = Segments(rig.chip, [range(first, first + 8) for first in (0, 8, 16, 24)])
    return rig


def read(rig):
    """Return what the model shows, as text."""
    characters = {code: character for character, code in CODES.items()}
    digits = [lit(rig.model.levels[first : first + 8]) for first in (0, 8, 16, 24)]
    return "".join(characters[sum(1 << n for n in on if n < 7)] + "." * (7 in on) for on in digits)


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (-12.5, "-12.5"),
        (7, "   7"),
        (9999, "9999"),
        (-999, "-999"),
        (20.0, " 20.0"),
        (3.14159, "3.142"),
        (99.996, "100.0"),
        (999.96, "1000"),
        (-0.0001, "0.000"),
        (1e-7, "0.000"),
        (-0.5, " -0.5"),
        (numpy.float32(1.5), "  1.5"),
        (numpy.int64(456), " 456"),
        ("12:30", "12.30"),
        ("21°C", "21°C"),
        ("AbCd", "AbCd"),
        ("beef", "bEEF"),
        ("1.2.3.4.", "1.2.3.4."),
        ("._..", "  ._. ."),
        (b"68\r\n", "  68"),
        ("", "    "),
    ],
)
def test_print(rig, value, shown):
    rig.display.print("8.8.8.8.")
    rig.display.print(value)
    assert read(rig) == shown


@pytest.mark.parametrize(
    "value", [10000, -1000, 9999.6, 1e30, float("nan"), float("inf"), "12345", "W", None]
)
def test_what_cannot_be_shown_changes_nothing(rig, value):
    rig.display.print(12)
    with pytest.raises(TypeError if value is None else ValueError):
        rig.display.print(value)
    rig.display.show()
    assert read(rig) == "  12"


def test_a_fraction_is_rounded_to_where_a_digit_has_a_point(rig):
    display = Segments(rig.chip, [range(7), range(8, 15), range(16, 24), range(24, 31)])
    display.print(1.26)
    assert read(rig) == "  1.3"


@pytest.mark.parametrize("part", [part for part in ALL if part not in ("3196", "3716")])
def test_level_raw_segments_and_auto_write(part):
    rig = Rig(part)
    rig.chip[8] = 5
    display = Segments(rig.chip, [range(16, 9, -1), range(8)], auto_write=False)
    display.level = 40
    display[0] = 0x81  # This digit has no point.
    display.set_digit_raw(-1, 0x82)
    assert lit(rig.model.levels) == [8]
    display.show()
    assert lit(rig.model.levels) == [1, 7, 8, 16] and rig.model.levels[16] == 40
    assert list(display) == [0x81, display[1]]
    display.fill(False)
    display.show()
    assert lit(rig.model.levels) == [8]


@pytest.mark.parametrize(
    ("digits", "message"),
    [
        ([], "at least one"),
        ([range(6)], "7 LED indices"),
        ([range(50, 58)], "0 to 55"),
        ([range(8), range(7, 14)], "more than once"),
    ],
)
def test_bad_digits(rig, digits, message):
    with pytest.raises(ValueError, match=message):
        Segments(rig.chip, digits)


@pytest.mark.parametrize("text", ["21.5", "21,5"])
def test_a_point_with_no_led_is_refused_and_a_colon_left_out(rig, text):
    display = Segments(rig.chip, [range(first, first + 7) for first in (0, 8, 16, 24)])
    display.print("12:30")
    for use in display.print, display.scroll:
        with pytest.raises(ValueError, match="point that has no LED"):
            use(text)
    assert read(rig) == "1230"


def test_a_colon_with_leds_of_its_own(rig):
    display = Segments(rig.chip, [range(n, n + 8) for n in (0, 8, 16, 24)], colon=(40, 41))
    display.print("12:30")
    assert (read(rig), display.colon, lit(rig.model.levels)[-2:]) == ("1230", True, [40, 41])
    display.colon = False
    assert read(rig) == "1230" and not any(rig.model.levels[32:])
    display.colon = True
    display.print(1.5)
    assert (read(rig), display.colon) == ("  1.5", False)


def test_a_colon_without_leds_is_a_point(rig):
    rig.display.print(1230)
    rig.display.colon = True
    assert read(rig) == "12.30" and rig.display.colon
    rig.display.colon = False
    assert read(rig) == "1230" and not rig.display.colon


def test_scrolling_moves_by_digits(rig):
    rig.display.auto_write = False
    scroller, seen = rig.display.scroll("19.2", loop=False), []
    while scroller.step():
        seen.append(read(rig))
    assert seen == ["   1", "  19.", " 19.2", "19.2 ", "9.2  ", "2   "]
    assert scroller.done and read(rig) == "    " and not scroller.update()


def test_a_leading_half_digit(rig):
    half = None, 1, 2, None, None, None, 6
    display = Segments(rig.chip, [half, *[range(n, n + 8) for n in (8, 16, 24)]])
    for value, shown in (19.994, "19.99"), (25.56, " 25.6"), (-250, "-250"):
        display.print(value)
        assert read(rig) == shown
    with pytest.raises(ValueError, match="segment that has no LED"):
        display.print(2000)

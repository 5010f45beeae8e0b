import gc
import io

import pytest
from PIL import Image, ImageChops
from rigs import Rig

from adafruit_is31fl_multi.segments import Segments
from is31fl_host._appearance import Panel, snapshot
from is31fl_host._appearance.build import Build
from is31fl_host._pictures.paint import paint
from is31fl_host._terminal import Screen
from is31fl_host.render import Recorder, render


def changed(before, after):
    """Return the middle of what differs."""
    left, top, right, bottom = ImageChops.difference(before, after).getbbox()
    return (left + right) // 2, (top + bottom) // 2


def test_an_led_is_drawn_in_its_place_colour_and_brightness():
    rig = Rig("3736A")
    colors = {rig.model: [(255, 0, 0)]}
    dark, places, reds = render(rig.model, colors), [], []
    for x, y, level in (2, 2, 255), (5, 2, 60), (2, 4, 5):
        rig.chip.fill(0)
        rig.chip.pixel(x, y, level)
        picture = render([rig.model], colors)
        places.append(changed(dark, picture))
        red, green, _ = picture.getpixel((places[-1][0] + 5, places[-1][1]))
        assert red > green
        reds.append(red)
    (x0, y0), (x1, y1), (x2, y2) = places
    assert (x1 - x0, y1 - y0, x2 - x0, y2 - y0) == (3 * 24, 0, 0, 2 * 24)
    assert reds[0] > reds[1] > reds[2]


def test_a_recording_keeps_its_time_and_grows_with_its_chips(tmp_path):
    small, large, recorder = Rig("3196"), Rig("3716"), Recorder()
    for _ in range(3):
        recorder.capture(small.model, 0.1)
    large.chip.fill(1)
    recorder.capture([small.model, large.model], 0.5)
    lit = render([small.model, large.model])
    large.chip.fill(0)
    recorder.capture([small.model, large.model])
    recorder.save(tmp_path / "a.gif")
    recorder.save(tmp_path / "a.PNG")
    with Image.open(tmp_path / "a.gif") as gif, Image.open(tmp_path / "a.PNG") as png:
        durations = [gif.seek(n) or gif.info["duration"] for n in range(gif.n_frames)]
        assert durations == [300, 500, 50] and gif.size == lit.size
        assert png.tobytes() == lit.tobytes()
    with pytest.raises(ValueError, match=r"\.gif or \.png"):
        recorder.save(tmp_path / "a.jpg")


class Terminal(io.StringIO):
    encoding = "utf-8"

    def isatty(self):
        return True


@pytest.mark.parametrize("stream", [io.StringIO, Terminal])
def test_plain_text_in_a_pipe_or_under_no_color(stream, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1" if stream is Terminal else "")
    rig, out = Rig("3196", current=40), stream()
    rig.chip[:3] = 255, 1, 0
    Screen(out).draw(snapshot(rig.model))
    assert out.getvalue() == "IS31FL3196 at 0x64\n@ : . . . .\n\n"


def test_a_gif_is_its_frames_and_can_be_saved_twice(tmp_path):
    rig, recorder, wanted = Rig("3218"), Recorder(), []
    for index in range(4):
        rig.chip.fill(0)
        rig.chip[index] = 255
        recorder.capture(rig.model)
        wanted.append(render(rig.model))
        recorder.save(tmp_path / "a.gif")
    with Image.open(tmp_path / "a.gif") as gif:
        assert gif.n_frames == 4 and gif.info["loop"] == 0
        for number, picture in enumerate(wanted):
            gif.seek(number)
            error = ImageChops.difference(gif.convert("RGB"), picture)
            assert max(high for _, high in error.getextrema()) < 40


def test_a_recording_s_memory_is_flat():
    rig, recorder = Rig("3196"), Recorder()

    def held_after(frames):
        for frame in range(frames):
            rig.chip[0] = frame % 256
            recorder.capture(rig.model)
            rig.bus.log.clear()
        gc.collect()
        return sum(isinstance(each, (Image.Image, Panel)) for each in gc.get_objects())

    assert held_after(40) >= held_after(200)


def fourteen_segments(text, count=1, **options):
    """Return the panels of fourteen-segment digits that show a text."""
    rig, build = Rig("3736A"), Build()
    display = Segments(rig.chip, [range(15 * n, 15 * n + 15) for n in range(count)], **options)
    build.connect(rig.chip, rig.model)
    build.add_view(display)
    display.print(text)
    return build.snapshot([rig.model])


def test_fourteen_segments_in_plain_text():
    out = io.StringIO()
    Screen(out).draw(fourteen_segments("K0:*G.", 4, colon=(60, 61)))
    assert out.getvalue().splitlines()[1:6] == [
        r"         ---               ---",
        r"|  /    |  /|  o   \|/    |",
        r" -                 - -       -",
        r"|  \    |/  |  o   /|\    |   |",
        r"         ---               ---  o",
    ]


@pytest.mark.parametrize(("character", "rises"), [("/", True), ("\\", False)])
def test_a_diagonal_leans_towards_its_corner(character, rises):
    light = ImageChops.difference(
        paint(fourteen_segments(" ")), paint(fourteen_segments(character))
    )
    stroke = light.getchannel("R").point(lambda red: 255 * (red > 180))
    left, top, right, bottom = stroke.getbbox()
    tip = stroke.crop((left, top, right, top + 4)).getbbox()
    assert (tip[2] == right - left, tip[0] == 0) == (rises, not rises)

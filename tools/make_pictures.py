"""Draws the manual's pictures with the simulator: ``python3 -m tools.make_pictures``."""

import tempfile
import time
from pathlib import Path
from unittest import mock

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.rgb import RGBPixels
from is31fl_host._appearance import Dot, Panel
from is31fl_host._appearance.figures import mix
from is31fl_host._cli import main
from is31fl_host._pictures.paint import paint
from is31fl_host.sim import Model3218, SimulatedBus
from tools.interpreter import ROOT
from tools.manual import illustrated

DOCS, EXAMPLES = ROOT / "docs", ROOT / "examples"
# The models' LEDs are all equally bright. These stand for real ones, whose blue is the strongest.
STRENGTHS = 0.5, 0.5 / 0.7, 1
# Each picture, the example that it shows, and the seconds that this runs for.
RUNS = {
    "thermometer.png": ("is31fl_thermometer", 0.8),
    "clock.png": ("is31fl_clock", 0.5),
    "fourteen_segments.png": ("is31fl_fourteen_segments", 0.5),
    "matrix_clock.png": ("is31fl_matrix_clock", 0.5),
    "shapes.png": ("is31fl_shapes", 0.5),
    "scrolling.gif": ("is31fl_scrolling_text", 3.9),
    "graph.gif": ("is31fl_live_graph", 3.9),
    "ticker.gif": ("is31fl_color_ticker", 3.9),
    "breathing.gif": ("is31fl3736a_basic_breathing", 1.7),
    "animation.gif": ("is31fl_neopixel_animation", 3),
    "boards.gif": ("is31fl3731_boards", 4.4),
    "rgb_matrix.gif": ("is31fl3741_rgb_matrix_qt", 3.4),
    "glasses.gif": ("is31fl3741_led_glasses", 3.6),
    "film.gif": ("is31fl3731_film", 1.6),
    "keybow.png": ("is31fl3731_keybow2040", 0.5),
    "piglow.gif": ("is31fl_piglow", 0.9),
}
# Each picture of the tutorial, and the options with which the program above it runs.
STEPS = {
    "tutorial_pixel.png": "",
    "tutorial_text.png": "",
    "tutorial_rotation.png": "",
    "tutorial_brightness.png": "",
    "tutorial_scrolling.gif": "--seconds 3.6",
    "tutorial_button.gif": "--press D5@1+1 --seconds 3",
}


def draw(program: str, picture: str, options: str = "") -> None:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "code.py")
        script.write_text(program, "utf-8")
        main(["run", str(script), *options.split(), "--save", str(DOCS / picture)])


def white(title: str, balance: "tuple[float, float, float]") -> Panel:
    model = Model3218()
    RGBPixels(IS31FL3218(SimulatedBus(model)), white_balance=balance).fill(0xFFFFFF)
    lights = [light * STRENGTHS[index % 3] for index, light in enumerate(model.brightness)]
    return Panel(title, 6, 1, tuple(Dot(x, 0, *mix(lights[3 * x : 3 * x + 3])) for x in range(6)))


if __name__ == "__main__":
    paint([white("Before", (1, 1, 1)), white("After", (1, 0.7, 0.5))]).save(DOCS / "white.png")
    main(["demo", "--seconds", "0.8", "--save", str(DOCS / "demo.png")])
    draw(illustrated(DOCS / "index.rst")["first_program.png"], "first_program.png")
    for picture, program in illustrated(DOCS / "tutorial.rst").items():
        draw(program, picture, STEPS[picture])
    with mock.patch.object(time, "localtime", lambda: (2000, 1, 1, 10, 42, 0)):
        for picture, (name, seconds) in RUNS.items():
            options = ["--seconds", str(seconds), "--devices", str(EXAMPLES / "devices/mcp9808.py")]
            main(["run", str(EXAMPLES / f"{name}.py"), *options, "--save", str(DOCS / picture)])

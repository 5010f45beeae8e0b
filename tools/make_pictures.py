"""Draws the manual's pictures with the simulator: ``python3 -m tools.make_pictures``."""

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.rgb import RGBPixels
from is31fl_host._appearance import Dot, Panel
from is31fl_host._appearance.figures import mix
from is31fl_host._cli import main
from is31fl_host._pictures.paint import paint
from is31fl_host.sim import Model3218, SimulatedBus
from tools.interpreter import ROOT

DOCS, EXAMPLES = ROOT / "docs", ROOT / "examples"
# The models' LEDs are all equally bright. These stand for real ones, whose blue is the strongest.
STRENGTHS = 0.5, 0.5 / 0.7, 1


def white(title: str, balance: "tuple[float, float, float]") -> Panel:
    model = Model3218()
    RGBPixels(IS31FL3218(SimulatedBus(model)), white_balance=balance).fill(0xFFFFFF)
    lights = [light * STRENGTHS[index % 3] for index, light in enumerate(model.brightness)]
    return Panel(title, 6, 1, tuple(Dot(x, 0, *mix(lights[3 * x : 3 * x + 3])) for x in range(6)))


if __name__ == "__main__":
    paint([white("Before", (1, 1, 1)), white("After", (1, 0.7, 0.5))]).save(DOCS / "white.png")
    main(["demo", "--seconds", "0.95", "--save", str(DOCS / "demo.png")])
    for name in "thermometer", "clock":
        options = ["--seconds", "0.8", "--devices", str(EXAMPLES / "devices/mcp9808.py")]
        script = str(EXAMPLES / f"is31fl_{name}.py")
        main(["run", script, *options, "--save", str(DOCS / f"{name}.png")])

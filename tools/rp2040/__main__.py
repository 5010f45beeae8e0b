"""Runs a script on a firmware, with no chip on the bus. Without one, says what the firmware is."""

import argparse
import sys
from contextlib import closing
from pathlib import Path

from . import Firmware, FirmwareError, Pico, ScriptError

parser = argparse.ArgumentParser(prog="python -m tools.rp2040", description=__doc__)
parser.add_argument("script", type=Path, nargs="?")
parser.add_argument("--firmware", type=Path, required=True)
parser.add_argument("--mpy-cross", help="compile the libraries with this program")
options = parser.parse_args()
script = options.script.read_text("utf-8") if options.script else "import sys; print(sys.version)"
try:
    firmware = Firmware(options.firmware, options.mpy_cross)
    with closing(Pico(firmware, ["benchmarks.null_bus"], bool(options.mpy_cross))) as pico:
        print(pico.run(script), end="")
except (FirmwareError, ScriptError) as error:
    sys.exit(str(error))

"""A script for the is31fl command, and the command as a process."""

import os
import subprocess
import sys

from tools.interpreter import ROOT

SCRIPT = """
import time
import board, busio, digitalio
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
chip = IS31FL3736A(busio.I2C(board.SCL, board.SDA, frequency=400000), 0x54)
chip[0] = 255
"""


def script(text):
    with open("code.py", "w") as file:
        file.write(text)
    return "code.py"


def start(*arguments, **options):
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    return subprocess.Popen(
        [sys.executable, "-u", "-m", "is31fl_host", *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        env=environment,
        **options,
    )


def finished(*arguments):
    process = start("run", *arguments)
    out, err = process.communicate(timeout=60)
    return process.returncode, out, err

"""is31fl run has MicroPython's own modules, and its timers."""

import pytest
from commands import script

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")


def test_the_additions_to_the_standard_modules(capsys):
    code = """
import gc, machine, uasyncio, ujson, urandom, ustruct
uasyncio.run(uasyncio.sleep_ms(const(1)))
machine.freq(48_000_000)
print(ujson.dumps([gc.mem_free() > 0, gc.mem_alloc() > 0, machine.freq(), urandom.randint(3, 3)]))
"""
    assert main(["run", script(code)]) == 0
    assert capsys.readouterr().out == "[true, true, 48000000, 3]\n"


def test_a_micropython_program_with_a_timer(capsys):
    code = """
import threading, time, utime
from machine import Pin, SoftI2C, Timer
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.machine_i2c import MachineI2C
chip = IS31FL3736A(MachineI2C(SoftI2C(scl=Pin(5), sda=Pin(4))), shutdown_pin=Pin(6, Pin.OUT))
threads, once = [], []
def blink(timer):
    threads.append(threading.current_thread())
    chip[0] = len(threads) % 2 * 255
timer = Timer(period=2, callback=blink)
Timer(0).init(mode=Timer.ONE_SHOT, freq=100, callback=once.append)
begun = time.ticks_ms()
while len(threads) < 30 or not once:
    chip.global_current = 255
    chip[95] ^= 255
timer.deinit()
count = len(threads)
utime.sleep_ms(30)
assert time.ticks_diff(time.ticks_ms(), begun) >= 30
assert time.ticks_diff(5, time.ticks_add(5, -9)) == 9
assert (len(threads), len(once), set(threads)) == (count, 1, {threading.main_thread()})
chip[0] = chip[95] = 255
"""
    assert main(["run", script(code)]) == 0
    out, err = capsys.readouterr()
    assert err == "" and out.split("IS31FL3736A")[-1].count("@") == 2

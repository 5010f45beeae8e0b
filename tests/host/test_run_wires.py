"""is31fl run --wire joins a script's pins to its chips."""

import importlib

import pytest
from commands import script
from rigs import ALL, MODULES, PAGED, PARTS, SCALED, lit
from scripts import workbench

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
PRELUDE = """
import time
{}
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
def breathe_once(chip):
    chip.interrupt_on_finish = True
    chip.breathe(1, [0], rise=0.21, hold=0, fall=0.21, off=0, loops=1)
"""
CIRCUITPYTHON = PRELUDE.format("""
import board, digitalio
i2c, pin = board.I2C(), digitalio.DigitalInOut(board.GP6)
read = lambda: pin.value
""")
MICROPYTHON = PRELUDE.format("""
from machine import I2C, Pin
from adafruit_is31fl_multi.machine_i2c import MachineI2C
i2c, pin = MachineI2C(I2C(0)), Pin(6, Pin.IN, Pin.PULL_UP)
read = pin.value
""")


def default_bus():
    return importlib.import_module("board").I2C()


def digital_pin(name):
    pin = getattr(importlib.import_module("board"), name)
    return importlib.import_module("digitalio").DigitalInOut(pin)


def machine_pin(name):
    return importlib.import_module("machine").Pin(int(name.removeprefix("GP")))


@pytest.mark.parametrize("prelude", [CIRCUITPYTHON, MICROPYTHON], ids=["digitalio", "machine"])
def test_a_script_can_wait_for_intb(prelude, capsys):
    code = """
chip = IS31FL3736A(i2c)
breathe_once(chip)
start = time.monotonic()
while read(): assert time.monotonic() - start < 20
assert time.monotonic() - start > 0.2
assert list(chip.read_interrupts().finished) == [1] and read()
"""
    assert main(["run", script(prelude + code), "--wire", "GP6=INTB"]) == 0
    assert "GP6" not in capsys.readouterr().err


def test_intb_calls_a_pin_s_irq():
    code = """
chip, finished = IS31FL3736A(i2c), []
pin.irq(lambda pin: finished.append(pin()), Pin.IRQ_FALLING)
breathe_once(chip)
for _ in range(2000):
    if not finished: time.sleep(0.01)
chip.read_interrupts()
time.sleep(0.05)
assert finished == [0]
"""
    assert main(["run", script(MICROPYTHON + code), "--wire", "6=intb"]) == 0


def test_an_address_says_whose_intb_and_without_one_it_is_shared():
    wires = "--wire=GP2=INTB@0x50", "--wire=GP3=INTB@0x51", "--wire=GP6=INTB"
    with workbench(*wires) as (bench, _):
        pins = [digital_pin(name) for name in ("GP2", "GP3", "GP6")]
        IS31FL3218(default_bus())
        IS31FL3736A(default_bus(), 0x50)
        second = IS31FL3736A(default_bus(), 0x51)
        second.interrupt_on_finish = True
        second.breathe(1, [0], rise=0.21, hold=0, fall=0.21, off=0, loops=1)
        bench.target.bus.clock.advance(1)
        assert [pin.value for pin in pins] == [True, False, False]
        bench.check_wires(all_chips_are_known=True)


@pytest.mark.parametrize("make_pin", [digital_pin, machine_pin])
@pytest.mark.parametrize("part", ALL)
def test_a_driver_s_shutdown_pin_reaches_its_chip(part, make_pin):
    with workbench("--wire=GP7=SDB") as (bench, _):
        chip = PARTS[part][0](default_bus(), shutdown_pin=make_pin("GP7"))
        chip[0] = 255
        (model,) = bench.target.models
        assert lit(model.levels) == [0]
        chip.hardware_shutdown = True
        assert not model.sdb.value
        chip.hardware_shutdown = False
        assert lit(model.levels) == [0]


def test_sdb_follows_the_pin_and_is_low_while_that_floats():
    with workbench("--wire=GP7=SDB@0x64") as (bench, _):
        pin = digital_pin("GP7")
        IS31FL3218(default_bus())
        IS31FL3196(default_bus())
        other, wired = bench.target.models
        assert other.awake and not wired.awake
        pin.value = True  # It is still an input.
        assert not wired.awake
        pin.switch_to_output(True)
        assert wired.awake
        pin.deinit()
        assert not wired.awake


@pytest.mark.parametrize("part", PAGED)
def test_iicrst(part):
    with workbench("--wire=GP3=IICRST"):
        chip = PARTS[part][0](default_bus())
        digital_pin("GP3").switch_to_output(True)
        with pytest.raises(OSError, match="IICRST is high"):
            chip.fill(9)


def test_a_low_sdb_is_named_as_the_cause_of_darkness_and_the_chip_is_still_turned_off(capsys):
    code = CIRCUITPYTHON + "pin.switch_to_output(True); IS31FL3736A(i2c); pin.value = False\n"
    code += "IS31FL3218(i2c).fill(9)"
    assert main(["run", script(code), "--wire=GP6=SDB", "--seconds=0.5"]) == 0
    (line,) = capsys.readouterr().err.splitlines()
    assert "no LED was ever lit" in line and "SDB is low" in line


@pytest.mark.parametrize("part", ALL)
def test_a_script_that_leaves_sdb_low_is_told_so(part, capsys):
    code = f"from adafruit_is31fl_multi.{MODULES[part]} import *\nIS31FL{part}(i2c).fill(255)"
    main(["run", script(CIRCUITPYTHON + code), "--wire=GP6=SDB"])
    assert "SDB is low" in capsys.readouterr().err.splitlines()[-1]


@pytest.mark.parametrize("part", ALL)
def test_only_the_chips_that_have_intb_take_it(part, capsys):
    status = main(["run", script("print('ran')"), "--chip", part, "--wire=GP6=INTB"])
    out, err = capsys.readouterr()
    if part in [*PAGED, *SCALED, "3731"]:
        assert status == 0
    else:
        assert (status, out) == (2, "") and f"an IS31FL{part} has no INTB pin, only SDB" in err


@pytest.mark.parametrize("ending", ["", "while read(): time.sleep(0.01)"])
@pytest.mark.parametrize(
    ("chips", "wire"), [("", "GP6=INTB"), ("IS31FL3736A(i2c)\n", "GP6=INTB@0x54")]
)
def test_a_pin_that_the_script_s_chip_lacks_is_refused(chips, wire, ending, capsys):
    code = CIRCUITPYTHON + "IS31FL3218(i2c)\n" + chips + ending
    assert main(["run", script(code), "--wire", wire]) == 2
    expected = f"is31fl: --wire {wire}: an IS31FL3218 has no INTB pin, only SDB\n"
    assert capsys.readouterr().err == expected


@pytest.mark.parametrize(
    ("wire", "reason"), [("GP9=SDB", "made no such DigitalInOut"), ("GP6=SDB@0x51", "no such chip")]
)
def test_a_wire_that_reaches_nothing_gets_a_line(wire, reason, capsys):
    assert main(["run", script(CIRCUITPYTHON + "IS31FL3736A(i2c).fill(9)"), "--wire", wire]) == 0
    (line,) = capsys.readouterr().err.splitlines()
    assert f"--wire {wire} did nothing" in line and reason in line

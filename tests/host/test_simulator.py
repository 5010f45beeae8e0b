"""The bus and the models, driven with raw bytes and by a driver that is not ours."""

import ast
import time
from pathlib import Path

import pytest
import sn3218
from adafruit_bus_device.i2c_device import I2CDevice
from rigs import lit, page, raw

from is31fl_host import sim
from is31fl_host.sim import Clock, Model3218, Model3716, ProtocolError, SimulatedBus


@pytest.fixture
def bus(simulated_bus):
    return simulated_bus


def model(bus, address):
    return next(chip for chip in bus.chips if chip.address == address)


def test_the_simulator_imports_nothing_of_the_drivers():
    imported = set()
    for path in Path(sim.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level != 1:
                imported.add(node.module)
    assert imported == {"collections", "errno", "time", "typing"}


def test_lock_probe_and_scan(bus):
    with pytest.raises(RuntimeError, match="lock"):
        bus.writeto(0x54, b"")
    assert bus.try_lock() and not bus.try_lock()
    assert bus.scan() == [0x50, 0x54, 0x5A, 0x64]
    assert bus.probe(0x54) and not bus.probe(0x55)
    bus.unlock()
    I2CDevice(bus, 0x64)
    with pytest.raises(ValueError, match="0x20"):
        I2CDevice(bus, 0x20)
    with pytest.raises(ValueError, match="taken by an IS31FL3218"):
        bus.attach(sim.Model3736A(0x54))
    with pytest.raises(ValueError, match="0x64 to 0x67"):
        sim.Model3196(0x68)


@pytest.mark.parametrize(
    ("address", "transactions", "message"),
    [
        (0x54, ["00 03"], "IS31FL3218 at 0x54: 03h in register 00h sets reserved bit D1"),
        (0x54, ["13 40"], "13h sets reserved bit D6"),
        (0x54, ["17 00 00"], "18h does not exist"),
        (0x64, ["02 00"], "02h does not exist"),
        (0x64, ["1c 00"], "1Ch does not exist"),
        (0x64, ["01 08"], "01h sets reserved bit D3"),
        (0x64, ["06 06"], "CSS = 6"),
        (0x64, ["10 ff"], "10h takes only 00h"),
        (0x64, ["07 01 02"], "auto-increment"),
        (0x64, ["<1"], "write-only"),
        (0x5A, ["00 02"], "reserved bit D1"),
        (0x5A, ["01 80"], "reserved bit D7"),
        (0x5A, ["0b cb"], "CBh in register 0Bh is forbidden"),
        (0x5A, ["0d 17"], "selects no test"),
        (0x5A, ["0d 15", "0d 16"], "must be 00h before"),
        (0x5A, ["0d <1"], "0Dh is write-only"),
        (0x5A, ["0e 00"], "0Eh is read-only"),
        (0x5A, ["0f 00"], "0Fh does not exist"),
        (0x5A, ["0f <1"], "0Fh does not exist"),
        (0x50, ["fd 01"], "FDh is locked"),
        (0x50, [*page(1), "fd 02"], "FDh is locked"),
        (0x50, page(4), "page 4 .* reserved"),
        (0x50, ["fe 01"], "FEh takes"),
        (0x50, ["fd 01 c5"], "of its own"),
        (0x50, ["f0 10"], "F0h sets reserved bit D4"),
        (0x50, ["f0 <1"], "F0h is write-only"),
        (0x50, ["f1 00"], "F1h is read-only"),
        (0x50, ["00 02"], "page 0 register 00h sets reserved bit D1"),
        (0x50, ["18 00"], "page 0 register 18h is read-only"),
        (0x50, ["48 00"], "page 0 register 48h does not exist"),
        (0x50, [*page(1), "00 01 01"], "page 1 register 01h"),
        (0x50, [*page(1), "00 <1"], "page 1 register 00h is write-only"),
        (0x50, [*page(2), "00 04"], "reserved bit D2"),
        (0x50, [*page(3), "02 12"], "T2 = 9"),
        (0x50, [*page(3), "0b 16"], "T4 = 11"),
        (0x50, [*page(3), "0e 01"], "0Eh takes only 00h"),
        (0x50, [*page(3), "11 00"], "11h is read-only"),
        (0x50, [*page(3), "11 <1", "00 01"], "unknown after a reset"),
    ],
)
def test_strictness(bus, address, transactions, message):
    raw(bus, address, *transactions[:-1])
    with pytest.raises(ProtocolError, match=message):
        raw(bus, address, transactions[-1])


def test_3218_does_not_acknowledge_a_read(bus):
    with pytest.raises(OSError, match="IS31FL3218 is write-only"):
        raw(bus, 0x54, "00 <1")


def test_3716_supply_and_advice():
    with pytest.raises(ProtocolError, match="VCC"):
        raw(SimulatedBus(Model3716(vcc=3.3)), 0x5A, "0b ab")
    chip = Model3716()
    raw(SimulatedBus(chip), 0x5A, "0b 90")
    chip.sdb.value = False
    assert ["0Bh" in chip.warnings[0], "de-ghosting" in chip.warnings[1]] == [True, True]


def test_power_on_defaults(bus):
    assert [chip.awake for chip in bus.chips] == [False, False, True, False]
    set_bits = [{key: v for key, v in chip.registers.items() if v} for chip in bus.chips]
    assert set_bits == [{}, {0x01: 0x77}, {0x00: 0x01, 0x0B: 0x7F, 0x0C: 0x01}, {}]
    assert raw(bus, 0x5A, "0a <3") == b"\x00\x7f\x01"
    assert raw(bus, 0x50, "fe c5", "fe <1") == b"\xc5"
    assert raw(bus, 0x50, "fd 01", "fe <1") == b"\x00"


@pytest.mark.parametrize(
    ("address", "writes", "latch", "reset"),
    [
        (0x54, ["00 01", "01 00 09", "13 02"], "16 00", "17 00"),
        (0x64, ["00 01", "08 09"], "10 00", "ff 00"),
    ],
)
def test_latch_sdb_and_reset(bus, address, writes, latch, reset):
    chip = model(bus, address)
    defaults = chip.registers
    raw(bus, address, *writes)
    assert lit(chip.levels) == []
    raw(bus, address, latch)
    assert chip.levels[:3] == [0, 9, 0]
    chip.sdb.value = False
    assert lit(chip.levels) == lit(chip.currents) == []
    chip.sdb.value = True
    assert lit(chip.levels) == [1]
    raw(bus, address, reset, latch)
    assert chip.registers == defaults


def test_3196_breathes_after_a_shutdown_only_with_26h(bus):
    chip = model(bus, 0x64)
    raw(bus, 0x64, "00 01", "07 ff", "10 00", "03 10", "1a 77", "26 00")
    bus.clock.advance(1)
    assert lit(chip.levels) == [0]
    raw(bus, 0x64, "00 00", "00 01")
    assert lit(chip.levels) == []
    raw(bus, 0x64, "1a 05", "26 00")  # A = 5 turns the breathing off.
    assert chip.levels[0] == 255


def test_3736a_times_wait_for_0eh_and_only_page_3_works_with_sdb_low(bus):
    chip = model(bus, 0x50)
    chip.sdb.value = False
    raw(bus, 0x50, *page(3), "02 20")
    assert chip.registers[3, 0x02] == 0
    raw(bus, 0x50, "0e 00")
    assert chip.registers[3, 0x02] == 0x20
    with pytest.raises(ProtocolError, match="hardware shutdown"):
        raw(bus, 0x50, *page(1), "00 01")


def test_a_faulty_led_is_dark_and_only_a_shorted_one_draws(bus):
    chip = model(bus, 0x5A)
    raw(bus, 0x5A, "01 01 01 01")
    chip.set_fault(0, "open")
    chip.set_fault(1, "short")
    assert (lit(chip.brightness), lit(chip.currents)) == ([2], [1, 2])
    with pytest.raises(IndexError):
        chip.set_fault(56, "open")


@pytest.mark.usefixtures("no_waiting")
@pytest.mark.parametrize(
    ("address", "steps", "read"),
    [
        (0x5A, ["0b 0f", "01 01", "0d 15", 0.00009], ["0e <1"]),
        (
            0x50,
            ["00 01", [*page(1), "00 7f"], page(3), "01 01", "00 01", "00 05", 0.0033],
            [*page(0), "18 <1"],
        ),
    ],
)
def test_fault_data_needs_the_whole_procedure(address, steps, read):
    def scan(steps):
        bus = SimulatedBus(Model3716(), sim.Model3736A())
        model(bus, address).set_fault(0, "open")
        for step in steps:
            if isinstance(step, float):
                time.sleep(step)
            else:
                raw(bus, address, *([step] if isinstance(step, str) else step))
        return raw(bus, address, *read)

    assert scan(steps) == b"\x01"
    assert scan([*steps[:-1], steps[-1] * 0.85]) == b"\x00"
    for needed in (0, 1, 2) if address == 0x5A else (0, 1, 3, 5):
        assert scan(steps[:needed] + steps[needed + 1 :]) == b"\x00"


def test_a_failure_delivers_just_the_bytes_asked_for(bus):
    chip = model(bus, 0x5A)
    bus.fail(2, after=3)
    with pytest.raises(OSError):
        raw(bus, 0x5A, "08 01", "01 01 01 01 01")
    assert lit(chip.levels) == [0, 1, 7]
    assert bus.log == [(0x5A, b"\x08\x01", b"", False), (0x5A, b"\x01\x01\x01", b"", True)]
    bus.unplug(chip)
    with pytest.raises(OSError):
        raw(bus, 0x5A, "01 00")
    assert lit(chip.levels) == [0, 1, 7]
    bus.plug(chip)
    bus.fail(error=RuntimeError("lost"), power_loss=True)
    with pytest.raises(RuntimeError, match="lost"):
        raw(bus, 0x5A, "01 00")
    assert lit(chip.levels) == []


@pytest.mark.usefixtures("no_waiting")
def test_clocks():
    still, running = Clock(), Clock(realtime=True)
    time.sleep(2)
    still.advance(1)
    running.advance(1)
    assert (still.now, running.now) == pytest.approx((1, 3))
    with pytest.raises(ValueError):
        still.advance(-1)


class SMBus:
    def __init__(self, bus):
        self.bus = bus

    def write_i2c_block_data(self, address, register, values):
        raw(self.bus, address, bytes([register, *values]).hex())


def test_pypi_s_sn3218_driver_works_on_the_model():
    chip = Model3218()
    theirs = sn3218.SN3218(i2c_dev=SMBus(SimulatedBus(chip)))
    theirs.output_raw(list(range(1, 19)))
    assert lit(chip.levels) == []
    theirs.enable()
    assert chip.levels == list(range(1, 19))
    theirs.enable_leds(1 << 0 | 1 << 7 | 1 << 17)
    assert lit(chip.levels) == [0, 7, 17]
    theirs.output([200] * 18)
    assert chip.levels[7] == theirs.default_gamma_table[200]
    theirs.disable()
    assert lit(chip.levels) == []
    theirs.reset()
    assert not any(chip.registers.values())

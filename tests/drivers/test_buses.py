"""The drivers behind each kind of host."""

import itertools
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace
from unittest import mock

import fake_machine
import pytest
from adafruit_tca9548a import TCA9548A
from datasheets import assert_agrees
from fake_linux import DevI2C
from rigs import ALL, MATRICES, PARTS, SCANNING, TIERS, Rig, driver_of, lit

from adafruit_is31fl_multi.basic import Field
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.machine_i2c import MachineI2C
from is31fl_host._cli.hardware import linux_bus
from is31fl_host.sim import Model3218, Model3736A, SimulatedBus


def blinka(bus, monkeypatch):
    DevI2C(monkeypatch, bus)
    return linux_bus(1)


def machine(bus, monkeypatch, soft=False):
    i2c = fake_machine.I2C(0)
    i2c.bus, i2c.soft = bus, soft
    return MachineI2C(i2c)


def soft_i2c(bus, monkeypatch):
    return machine(bus, monkeypatch, soft=True)


class Bridge:
    """The quirks of USB bridges at once. u2if: RuntimeError, the whole out buffer, short reads,
    and a scan that writes zeros. MCP2221: no lists."""

    def __init__(self, bus, monkeypatch):
        self.bus, self.try_lock, self.unlock = bus, bus.try_lock, bus.unlock

    def writeto(self, address, buffer, *, start=0, end=None):
        try:
            self.bus.writeto(address, b"" + buffer[start:end])
        except OSError as error:
            raise RuntimeError("I2C write error") from error

    def writeto_then_readfrom(self, address, out, into, *, out_start, out_end, in_start, in_end):
        assert in_end - in_start <= 62 and len(out) == 1
        self.bus.writeto_then_readfrom(address, b"" + out, into, in_start=in_start, in_end=in_end)


def exercise(part, bus, model, i2c):
    chip = PARTS[part][0](i2c)
    chip[:] = [index % 256 for index in range(len(chip))]
    chip[3] = 255
    if part in SCANNING:
        model.set_fault(0, "short")
        assert chip.find_faults() == ([], [0])
    bus.fail(after=1, power_loss=True)
    with pytest.raises((OSError, RuntimeError)):
        chip.brightness = 0.5
    assert i2c.try_lock()
    i2c.unlock()
    chip.show()
    assert_agrees(SimpleNamespace(part=part, chip=chip, model=model, bus=bus))
    return bus.log


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("host", [blinka, machine, soft_i2c, Bridge])
def test_every_host_carries_the_same_bytes(part, host, monkeypatch):
    direct, hosted = (SimulatedBus(PARTS[part][1]()) for _ in range(2))
    expected = exercise(part, direct, direct.chips[0], direct)
    assert exercise(part, hosted, hosted.chips[0], host(hosted, monkeypatch)) == expected
    assert part in MATRICES or not any(transaction.read for transaction in expected)
    with pytest.raises(ValueError, match=f"No IS31FL{part}"):
        PARTS[part][0](host(SimulatedBus(), monkeypatch))


@pytest.mark.parametrize("part", ALL)
def test_restore_mends_writes_that_were_lost_in_silence(part, monkeypatch):
    """A Binho reports no failed write."""
    rig = Rig(part)
    with monkeypatch.context() as patch:
        patch.setattr(rig.bus, "writeto", lambda *arguments, **keywords: None)
        rig.chip.fill(50)
    assert lit(rig.model.levels) == []
    rig.chip.restore()
    assert_agrees(rig)


@pytest.mark.parametrize("part", ["3218", "3196", "3716"])
def test_restore_mends_a_u2if_scan(part):
    rig = Rig(part)
    rig.chip.fill(50)
    rig.model.write(b"\0\0" if part == "3196" else b"\0\0\0")
    assert not rig.model.awake
    rig.chip.restore()
    assert_agrees(rig)


def other_thread_gets(i2c):
    def attempt():
        return i2c.try_lock() and not i2c.unlock()

    with ThreadPoolExecutor() as pool:
        return pool.submit(attempt).result()


def test_machine_i2c_writes_any_part_of_any_buffer():
    sent = []
    i2c = MachineI2C(SimpleNamespace(writeto=lambda _, data, stop: sent.append(bytes(data))))
    for size in 0, 1, 7, 511, 600:
        data = bytes(n % 251 for n in range(size))
        for start, end in itertools.product([0, 1, 6, 300, -2], [None, 0, 5, 427, 999, -1]):
            for kind in bytes, bytearray, memoryview:
                i2c.writeto(0x50, kind(data), start=start, end=end)
                assert sent.pop() == data[start:end]


@pytest.mark.parametrize("part", ALL)
def test_a_bare_machine_i2c_is_refused_by_name(part):
    with pytest.raises(TypeError, match="MachineI2C"):
        PARTS[part][0](fake_machine.I2C(0))


def test_the_rest_of_machine_i2c(simulated_bus, monkeypatch):
    with machine(simulated_bus, monkeypatch) as i2c:
        assert i2c.try_lock() and i2c.try_lock() and not other_thread_gets(i2c)
        i2c.unlock()
        assert not other_thread_gets(i2c)
        i2c.unlock()
        i2c.unlock()
        assert other_thread_gets(i2c) and i2c.try_lock() and not other_thread_gets(i2c)
        assert i2c.scan() == [0x50, 0x54, 0x5A, 0x64]
        assert i2c.probe(0x64) and not i2c.probe(0x65)
        data = bytearray(4)
        i2c.writeto_then_readfrom(0x5A, b"\0\x0b\0", data, out_start=1, out_end=2, in_start=2)
        assert data == b"\0\0\x7f\x01"
    with pytest.raises(TypeError, match="machine.I2C"):
        MachineI2C(simulated_bus)


def test_a_machine_pin_as_shutdown_pin():
    pin = fake_machine.Pin(6)
    chip = Rig("3218", shutdown_pin=pin).chip
    assert pin.value() is True
    chip.deinit()
    assert pin.value() is False


class MultiplexedBus(SimulatedBus):
    """A TCA9548A at 0x70, with an IS31FL3218 on each of three channels."""

    def __init__(self):
        super().__init__(SimpleNamespace(address=0x70, write=self.switch))
        self.behind = [Model3218() for _ in range(3)]

    def switch(self, data):
        if data:
            self.chips[1:] = [chip for n, chip in enumerate(self.behind) if data[0] >> n & 1]


def test_several_3218_behind_a_tca9548a():
    bus = MultiplexedBus()
    tca = TCA9548A(bus)
    chips = [IS31FL3218(tca[n]) for n in range(3)]
    for n, chip in enumerate(chips):
        chip[n] = 255
    bus.fail(2, after=1, power_loss=True)
    with pytest.raises(OSError):
        chips[1][9] = 255
    assert not bus.locked
    chips[1].show()
    assert [lit(model.levels) for model in bus.behind] == [[0], [1, 9], [2]]


def test_the_documented_way_out_when_the_tca9548a_itself_fails():
    bus = MultiplexedBus()
    chip = IS31FL3218(TCA9548A(bus)[0])
    bus.fail(1)
    with pytest.raises(OSError):
        chip[0] = 255
    bus.unlock()  # That driver keeps the lock when its own write fails.
    chip.show()
    assert lit(bus.behind[0].levels) == [0]


@pytest.mark.parametrize("shared", [False, True])
def test_threads_with_a_chip_each(shared, monkeypatch):
    models = [Model3736A(0x50 + n) for n in range(4)]
    if shared:
        buses = [blinka(SimulatedBus(*models), monkeypatch)] * 4
    else:
        buses = [SimulatedBus(model) for model in models]
    chips = [IS31FL3736A(bus, model.address) for bus, model in zip(buses, models)]
    encode = Field.encode

    def let_others_run(*arguments):
        time.sleep(0.0001)  # A field is in the middle of its work just now.
        return encode(*arguments)

    monkeypatch.setattr(Field, "encode", let_others_run)
    errors = []

    def drive(n):
        try:
            for step in range(40):
                chips[n].global_current = chips[n][n] = value = 50 * n + step
                chips[n].pwm_frequency = 25000 if n % 2 else 7400
                assert chips[n].global_current == models[n].registers[3, 0x01] == value
                assert models[n].registers[3, 0x00] == (0x11 if n % 2 else 0x01)
                assert models[n].levels[n] == value
        except Exception:
            errors.append(sys.exc_info())

    threads = [threading.Thread(target=drive, args=(n,)) for n in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert errors == []


class SMBus:
    def write_i2c_block_data(self, address, register, values):
        raise AssertionError("It was used")


@pytest.mark.parametrize("tier", TIERS)
@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("bus", [1, None, SMBus(), lambda: SimulatedBus(), SimulatedBus])
def test_what_is_no_bus_is_refused(part, tier, bus):
    with pytest.raises(TypeError, match=r"board\.I2C\(\)"):
        driver_of(part, tier)(bus)


@pytest.mark.parametrize("tier", TIERS)
@pytest.mark.parametrize("part", ALL)
def test_a_mock_is_a_bus(part, tier):
    bus = mock.Mock()
    driver_of(part, tier)(bus)
    assert bus.writeto.called

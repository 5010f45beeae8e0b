"""The models of the IS31FL3741 and IS31FL3741A, with no driver of ours."""

import pytest
from adafruit_is31fl3741 import IS31FL3741, MUST_BUFFER, NO_BUFFER
from adafruit_is31fl3741.adafruit_ledglasses import LED_Glasses
from adafruit_is31fl3741.adafruit_rgbmatrixqt import Adafruit_RGBMatrixQT
from adafruit_is31fl3741.issi_evb import ISSI_EVB
from rigs import lit, page, raw, watch

from is31fl_host.sim import Clock, Model3741, Model3741A, ProtocolError, SimulatedBus

NO_FAULTS = bytes(45)
LONG_ENOUGH = 0.001  # For a fault test at 29 kHz.


class StoppedClock(Clock):
    """A clock whose stopwatch ignores real time, so that a test can be too early."""

    @property
    def stopwatch(self):
        return self.now


class Bench:
    def __init__(self, kind=Model3741A, **options):
        self.model = kind(**options)
        self.bus = SimulatedBus(self.model, clock=StoppedClock())

    def send(self, *transactions):
        return raw(self.bus, self.model.address, *transactions)

    def fill(self, first_page, value):
        self.send(*page(first_page), "00" + f" {value:02x}" * 180)
        self.send(*page(first_page + 1), "00" + f" {value:02x}" * 171)

    def light(self, pwm=255, scaling=255, gcc=255):
        self.fill(0, pwm)
        self.fill(2, scaling)
        self.send(*page(4), f"00 01 {gcc:02x}")
        return self

    def results_after(self, seconds):
        self.bus.clock.advance(seconds)
        return self.send(*page(4), "03 <45")


@pytest.fixture
def faulty():
    """A chip that is ready for a test, with CS1 on SW1 open and CS39 on SW9 shorted."""
    bench = Bench().light(gcc=1)
    bench.model.set_fault(0, "open")
    bench.model.set_fault(350, "short")
    return bench


FIRST_IS_OPEN = b"\x01" + bytes(44)
LAST_IS_SHORTED = bytes(44) + b"\x40"


@pytest.mark.parametrize("kind, extra", [(Model3741, {}), (Model3741A, {(4, 0x36): 0})])
@pytest.mark.parametrize("restart", ["power", "reset"])
def test_the_registers_after_a_restart(kind, extra, restart):
    bench = Bench(kind).light()
    bench.send("02 77", "f0 13")
    if restart == "power":
        bench.model.power_cycle()
    else:
        bench.send("3f ae")
    sizes = {0: 0xB4, 1: 0xAB, 2: 0xB4, 3: 0xAB, 4: 2}
    zeros = {(number, at): 0 for number, size in sizes.items() for at in range(size)}
    assert bench.model.registers == {**zeros, (4, 0x02): 0x55, 0xF0: 0, **extra}
    assert not bench.model.awake


@pytest.mark.parametrize("address, chip_id", [(0x30, 0x60), (0x33, 0x66)])
def test_the_id_is_twice_the_address(address, chip_id):
    assert Bench(address=address).send("fc <1") == bytes([chip_id])


@pytest.mark.parametrize("address", [0x2F, 0x34])
def test_other_addresses_are_refused(address):
    with pytest.raises(ValueError, match="0x30 to 0x33"):
        Model3741(address)


@pytest.mark.parametrize(
    "sw, cs, number, register",
    [
        (1, 1, 0, 0x00),
        (1, 30, 0, 0x1D),
        (2, 1, 0, 0x1E),
        (6, 30, 0, 0xB3),
        (7, 1, 1, 0x00),
        (9, 30, 1, 0x59),
        (1, 31, 1, 0x5A),
        (1, 39, 1, 0x62),
        (2, 31, 1, 0x63),
        (9, 39, 1, 0xAA),
    ],
)
def test_the_leds_of_figures_8_and_9(sw, cs, number, register):
    bench, index = Bench().light(pwm=0, scaling=0), 39 * (sw - 1) + cs - 1
    bench.send(*page(number), f"{register:02x} 12")
    assert lit(bench.model.levels) == []
    bench.send(*page(number + 2), f"{register:02x} 34")
    assert lit(bench.model.levels) == lit(bench.model.scaling) == [index]
    assert (bench.model.levels[index], bench.model.scaling[index]) == (0x12, 0x34)


def test_settings_can_be_read_back():
    bench = Bench()
    assert bench.send(*page(1), "a9 01 02", "a8 <3") == b"\x00\x01\x02"
    assert bench.send(*page(2), "b3 07", "b3 <1") == b"\x07"
    assert bench.send(*page(4), "00 19 80", "00 <3") == b"\x19\x80\x55"
    assert bench.send("36 0b", "36 <1") == b"\x0b"


def test_a_watcher_sees_each_byte_of_a_burst():
    bench = Bench().light(pwm=0)
    bench.send(*page(0))
    seen = watch(bench.model)
    bench.send("00 01 02")
    assert [levels[:2] for levels in seen] == [[1, 0], [1, 2]]


@pytest.mark.parametrize("sws, rows", [(0, 9), (1, 8), (7, 2), (8, 1), (9, 9), (15, 9)])
def test_sws_sets_the_rows_and_their_duty(sws, rows):
    bench = Bench().light()
    bench.send(f"00 {sws:x}1")
    model = bench.model
    assert (model.width, model.height) == (39, rows)
    assert model.levels == model.scaling == [255] * 39 * rows
    assert model.currents[0] == pytest.approx(38 * 255 / 256 / (1.125 * rows), abs=0.01)


def test_the_datasheet_s_examples_of_current():
    # The datasheet prints 2.54 mA for the first, but its own factors multiply to 2.654.
    assert Bench().light(pwm=181).model.currents[0] == pytest.approx(2.654, abs=0.001)
    half = Bench().light(scaling=127).model
    assert half.peak_current == pytest.approx(38, abs=0.01)
    assert half.currents[0] == pytest.approx(18.93 / 10.125 * 255 / 256, abs=0.001)


def test_the_resistor_sets_the_current():
    assert Bench(r_ext=2200).light().model.peak_current == pytest.approx(172.7, abs=0.1)


def test_brightness_counts_pwm_scaling_and_gcc():
    model = Bench().light(pwm=51, scaling=85, gcc=128).model
    assert model.brightness == pytest.approx([1 / 5 / 3 / 2] * 351)


def test_hardware_shutdown_leaves_only_the_function_page():
    bench = Bench().light()
    bench.model.sdb.value = False
    bench.send("01 20")
    assert lit(bench.model.levels) == []
    with pytest.raises(ProtocolError, match="hardware shutdown"):
        bench.send(*page(0), "00 00 00")
    bench.model.sdb.value = True
    assert bench.model.levels == [255] * 351 and bench.model.registers[4, 0x01] == 0x20


MISTAKES = [
    (["fd 01"], "locked"),
    ([*page(1), "fd 02"], "locked"),
    (page(5), "page 5 .* reserved"),
    (["fd <1"], "write-only"),
    (["f0 <1"], "write-only"),
    (["f0 08"], "reserved bit D3"),
    (["f1 00"], "read-only"),
    (["fc 60"], "read-only"),
    (["b3 00 01"], "page 0 register B4h does not exist"),
    ([*page(1), "aa 00 01"], "page 1 register ABh does not exist"),
    ([*page(2), "b4 01"], "page 2 register B4h does not exist"),
    ([*page(3), "aa <2"], "page 3 register ABh does not exist"),
    ([*page(4), "02 dd"], "reserved bit D3, D7"),
    ([*page(4), "03 01"], "read-only"),
    ([*page(4), "2f 01"], "read-only"),
    ([*page(4), "30 <1"], "does not exist"),
    ([*page(4), "36 01"], "PFS = 1 is undefined"),
    ([*page(4), "36 10"], "reserved bit D4"),
    ([*page(4), "3f 01"], "only AEh"),
    ([*page(4), "3f <1"], "write-only"),
    ([*page(4), "3f ae", "00 00 00"], "select it again"),
]


@pytest.mark.parametrize("transactions, message", MISTAKES)
def test_a_strict_model_refuses_what_a_lenient_one_ignores(transactions, message):
    with pytest.raises(ProtocolError, match=message) as refusal:
        Bench().send(*transactions)
    lenient = Bench(strict=False)
    lenient.send(*transactions)
    assert lenient.model.warnings == [str(refusal.value)]
    assert lenient.model.registers == Model3741A().registers


@pytest.mark.parametrize("transaction", ["36 00", "36 <1"])
def test_a_3741_has_no_frequency_register(transaction):
    with pytest.raises(ProtocolError, match="36h does not exist"):
        Bench(Model3741).send(*page(4), transaction)


@pytest.mark.parametrize(
    "start, results",
    [("00 03", FIRST_IS_OPEN), ("00 07", FIRST_IS_OPEN), ("00 05", LAST_IS_SHORTED)],
)
def test_osde_chooses_the_fault(faulty, start, results):
    faulty.send(start)
    assert faulty.results_after(LONG_ENOUGH) == results


@pytest.mark.parametrize(
    "sw, cs, register, value", [(1, 9, 0x04, 0x01), (1, 33, 0x07, 0x01), (2, 8, 0x08, 0x80)]
)
def test_the_results_of_table_14(sw, cs, register, value):
    bench = Bench().light(gcc=1)
    bench.model.set_fault(39 * (sw - 1) + cs - 1, "open")
    bench.send("00 03")
    results = bench.results_after(LONG_ENOUGH)
    assert results[register - 0x03] == sum(results) == value


@pytest.mark.parametrize("pfs, scan", [(0, 324e-6), (3, 2592e-6), (7, 5184e-6), (11, 10368e-6)])
def test_a_test_takes_two_scans(faulty, pfs, scan):
    faulty.send(f"36 {pfs:02x}", "00 03")
    assert faulty.results_after(1.99 * scan) == NO_FAULTS
    assert faulty.results_after(0.02 * scan) == FIRST_IS_OPEN


@pytest.mark.parametrize(
    "transactions",
    [
        pytest.param(["01 02", "00 03"], id="GCC is not 1"),
        pytest.param(["01 02", "00 03", "01 01"], id="GCC is set too late"),
        pytest.param(["00 03", "01 02", "01 01"], id="GCC changes"),
        pytest.param(["00 02"], id="asleep"),
        pytest.param(["00 03", "00 01"], id="ended early"),
        pytest.param(["00 05", "00 03"], id="OSDE was not 00"),
        pytest.param([*page(2), "00 00", *page(4), "00 03"], id="no scaling"),
        pytest.param(["00 03", *page(0), "00 00"], id="put out early"),
        pytest.param([*page(0), "00 00", *page(4), "00 03", *page(0), "00 ff"], id="lit late"),
    ],
)
def test_a_wrong_procedure_finds_nothing(faulty, transactions):
    faulty.send(*transactions)
    assert faulty.results_after(LONG_ENOUGH) == NO_FAULTS


@pytest.mark.parametrize("seconds, results", [(0, NO_FAULTS), (LONG_ENOUGH, FIRST_IS_OPEN)])
def test_hardware_shutdown_ends_an_unfinished_test(faulty, seconds, results):
    faulty.send("00 03")
    faulty.bus.clock.advance(seconds)
    faulty.model.sdb.value = False
    assert faulty.results_after(LONG_ENOUGH) == results


def test_results_stay_until_the_next_test_replaces_them(faulty):
    faulty.send("00 03")
    faulty.bus.clock.advance(LONG_ENOUGH)
    faulty.send("00 01", "00 05")
    assert faulty.results_after(0) == FIRST_IS_OPEN
    assert faulty.results_after(LONG_ENOUGH) == LAST_IS_SHORTED


@pytest.mark.parametrize(
    "mask, start, flags", [("f0 01", "00 03", 1), ("f0 02", "00 05", 2), ("f0 02", "00 03", 0)]
)
def test_an_enabled_interrupt_lasts_until_it_is_read(faulty, mask, start, flags):
    faulty.send(mask, start)
    faulty.bus.clock.advance(LONG_ENOUGH)
    assert faulty.model.intb == (flags == 0)
    faulty.bus.clock.advance(1)
    assert faulty.send("f1 <1") == bytes([flags])
    assert faulty.model.intb


def test_iac_clears_an_interrupt_after_8_ms(faulty):
    faulty.send("f0 11", "00 03")
    for seconds, level in (LONG_ENOUGH, False), (0.007, False), (0.002, True):
        faulty.bus.clock.advance(seconds)
        assert faulty.model.intb == level


@pytest.mark.parametrize("allocate", [NO_BUFFER, MUST_BUFFER])
@pytest.mark.parametrize("board", [Adafruit_RGBMatrixQT, ISSI_EVB, LED_Glasses])
def test_adafruit_s_boards_run_on_a_strict_model(board, allocate):
    model = Model3741()
    display = board(SimulatedBus(model), allocate=allocate)
    display.set_led_scaling(255)
    display.global_current = 20
    display.enable = True
    display.pixel(3, 2, 0x010203)
    display.show()
    assert sorted(filter(None, model.levels)) == [1, 2, 3]
    assert (display.pixel(3, 2), display.global_current, display.enable) == (0x010203, 20, True)


def test_adafruit_s_driver_relies_on_the_page_surviving_a_reset():
    with pytest.raises(ProtocolError, match="select it again"):
        IS31FL3741(SimulatedBus(Model3741())).global_current = 20
    lenient = Model3741(strict=False)
    IS31FL3741(SimulatedBus(lenient)).global_current = 20
    assert lenient.registers[4, 0x01] == 20

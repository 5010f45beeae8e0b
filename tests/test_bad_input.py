"""Bad input is refused with what is allowed, before anything changes or is sent."""

import pytest
from datasheets import FIELDS, report
from rigs import ALL, DIVIDED, MATRICES, PARTS, PWM, Rig

from adafruit_is31fl_multi import gamma
from is31fl_host.sim import SimulatedBus

TIMES = "rise=1, hold=1, fall=1, off=1"
CASES = [
    (ALL, "chip[0] = 256", ValueError, "0 to 255"),
    (ALL, "chip[0] = -1", ValueError, "0 to 255"),
    (ALL, "chip[0] = float('nan')", ValueError, "0 to 255"),
    (ALL, "chip[0] = 256.0", ValueError, "0 to 255"),
    (ALL, "chip[0] = '1'", TypeError, "0 to 255"),
    (ALL, "chip[0] = None", TypeError, "0 to 255"),
    (ALL, "chip[len(chip)] = 1", IndexError, r"from -\d+ to \d+"),
    (ALL, "chip[-len(chip) - 1]", IndexError, r"from -\d+ to \d+"),
    (ALL, "chip[1.0] = 1", TypeError, "index"),
    (ALL, "chip['a']", TypeError, "index"),
    (ALL, "chip[0:3] = [1, 2]", ValueError, "3 items, not 2"),
    (ALL, "chip[0:3] = b'abcd'", ValueError, "3 items, not 4"),
    (ALL, "chip[0:3] = [1, 2, 256]", ValueError, "0 to 255"),
    (ALL, "chip[0:3] = 3", TypeError, "sequence"),
    (ALL, "chip.fill(256)", ValueError, "0 to 255"),
    (ALL, "chip.fill(float('inf'))", ValueError, "0 to 255"),
    (ALL, "chip.buffer = bytearray(5)", ValueError, "items, not 5"),
    (ALL, "chip.buffer = [256] * len(chip)", ValueError, "0 to 255"),
    (ALL, "chip.current_limit = -1", ValueError, "current_limit"),
    (ALL, "chip.current_limit = float('nan')", ValueError, "current_limit"),
    (ALL, "chip.current_limit = '9'", TypeError, "current_limit"),
    (PWM, "chip.calibration = [1]", ValueError, "items, not 1"),
    (PWM, "chip.calibration = [1.1] * len(chip)", ValueError, "0 to 1"),
    (PWM, "chip.calibration = 0.5", TypeError, "sequence"),
    (["3716"], "chip.gamma = range(256)", AttributeError, "only on or off"),
    (["3716"], "chip.calibration = [1] * 56", AttributeError, "only on or off"),
    (["3733", "3736", "3737", "3236"], "chip.pwm_frequency = 3000", AttributeError, "no pwm_freq"),
    (["3733B"], "chip.pwm_frequency = 7400", ValueError, "8400, 4200, 26700, 2100, 1050"),
    (["3733B"], "chip.pull_down = 4000", ValueError, "68000"),
    (DIVIDED, "chip.current_divider[0] = 5", ValueError, "1 to 4"),
    (DIVIDED, "chip.current_divider[:2] = 2, 0", ValueError, "1 to 4"),
    (["3196"], "chip.breathe(1, rise=0, hold=1, fall=1, off=1)", ValueError, "be 0 when rise is"),
    (ALL, "chip.brightness = 1.01", ValueError, "0 to 1"),
    (ALL, "chip.brightness = float('nan')", ValueError, "0 to 1"),
    (ALL, "chip.brightness = '1'", TypeError, "0 to 1"),
    (ALL, "chip.enabled = 'no'", ValueError, "False, True"),
    (ALL, "chip.hardware_shutdown = True", ValueError, "shutdown_pin"),
    (ALL, "chip.average_current(192)", IndexError, "index"),
    (PWM, "chip.gamma = range(255)", ValueError, "256 items"),
    (PWM, "chip.gamma = range(1, 257)", ValueError, "0 to 255"),
    (PWM, "chip.gamma = 2.2", TypeError, "sequence"),
    (PWM, "chip.output_enabled[192] = False", IndexError, "index"),
    (PWM, "chip.output_enabled[0] = 2", ValueError, "False, True"),
    (PWM, "chip.output_enabled[:2] = False, None", ValueError, "False, True"),
    (MATRICES, "chip.pixel(0, 0, 256)", ValueError, "0 to 255"),
    (MATRICES, "chip.pixel(-5, 0, -1)", ValueError, "0 to 255"),
    (MATRICES, "chip.pixel(float('nan'), 0, 1)", ValueError, "finite numbers"),
    (MATRICES, "chip.pixel(0, None)", TypeError, "finite numbers"),
    (["3218"], "chip.current = 10", AttributeError, ""),
    (["3196"], "chip.current = 4.9", ValueError, "5 to 40"),
    (["3196"], "chip.current = 41", ValueError, "5 to 40"),
    (["3196"], "chip.audio_gain = 4", ValueError, "0, 3, 6, 9, 12, 15, 18, 21"),
    (["3196"], "chip.breathing_mark_channel = 6", ValueError, "0 to 5"),
    (["3196"], "chip.address_for('3V3')", ValueError, "'GND', 'SCL', 'SDA', 'VCC'"),
    (["3196"], f"chip.breathe(0, {TIMES})", ValueError, "1 to 2"),
    (["3196"], f"chip.breathe(1, {TIMES}, stay=True)", ValueError, "None, 'on', 'off'"),
    (["3196"], f"chip.breathe(1, {TIMES}, delay=(1, 2))", ValueError, "3 items"),
    (["3196"], f"chip.breathe(1, {TIMES}, delay=(0, 0, 31.3))", ValueError, "0 to 31.2 seconds"),
    (["3196"], "chip.breathe(1, rise=4.2, hold=0, fall=4, off=0)", ValueError, "0 to 4.16 s"),
    (["3196"], "chip.breathe(1, rise=1, hold=17, fall=1, off=0)", ValueError, "0 to 16.64 s"),
    (["3196"], "chip.breathe(1, rise=1, hold=0, fall=4, off=0)", ValueError, "1.04 or 2.08"),
    (["3196"], "chip.breathe(1, rise=1, hold=0, fall=0.5, off=0)", ValueError, "1.04 or 2.08"),
    (["3196"], "chip.breathe(1, rise=1, hold=0, fall=1, off=-0.1)", ValueError, "0 to 31.2"),
    (["3196"], "chip.breathe(1, rise=None, hold=0, fall=1, off=0)", TypeError, "rise"),
    (["3196"], "chip.stop_breathing(3)", ValueError, "1 to 2"),
    (["3716"], "chip.current = 70.01", ValueError, "0 to 70"),
    (["3716"], "chip.current = -1", ValueError, "0 to 70"),
    (["3716"], "chip.scan_frequency = 3000", ValueError, "of 25000, 12500, 4000"),
    (["3716"], "chip.layout = 9, 6", AttributeError, ""),
    (["3736A"], "chip.current = 42.1", ValueError, "0 to 42"),
    (["3736A"], "chip.global_current = 256", ValueError, "0 to 255"),
    (["3736A"], "chip.pull_up = 500", ValueError, "None, 3000, 4000"),
    (["3736A"], "chip.reset_i2c()", ValueError, "i2c_reset_pin"),
    (["3736A"], "chip.synchronize([chip])", ValueError, "its own followers"),
    (["3736A"], "chip.synchronize([3])", TypeError, "IS31FL3736A"),
    (["3736A"], f"chip.breathe(4, [0], {TIMES})", ValueError, "1 to 3"),
    (["3736A"], f"chip.breathe(1, [0, 96], {TIMES})", IndexError, "-96 to 95"),
    (["3736A"], f"chip.breathe(1, 5, {TIMES})", TypeError, "sequence"),
    (["3736A"], f"chip.breathe(1, [0], {TIMES}, loops=0)", ValueError, "1 to 4095"),
    (["3736A"], f"chip.breathe(1, [0], {TIMES}, loops=4096)", ValueError, "1 to 4095"),
    (["3736A"], f"chip.breathe(1, [0], {TIMES}, start=2)", ValueError, "'rise', 'hold'"),
    (["3736A"], "chip.breathe(1, [0], rise=0, hold=0, fall=1, off=0)", ValueError, "0.21 to 26.88"),
    (["3736A"], "chip.breathe(1, [0], rise=1, hold=0, fall=1, off=108)", ValueError, "0 to 107.52"),
    (["3736A"], "chip.stop_breathing(0)", ValueError, "1 to 3"),
    *[
        ([part], f"chip.{name} = {value}", (ValueError, TypeError), name)
        for part in ALL
        for name in FIELDS[part]
        for value in ("999", "'loud'", "...")
    ],
]


@pytest.mark.parametrize(
    ("part", "code", "error", "message"),
    [(part, *case) for parts, *case in CASES for part in parts],
)
def test_refused_with_no_change(part, code, error, message):
    rig = Rig(part)
    rig.chip.fill(7)
    rig.bus.log.clear()
    before = report(rig)
    with pytest.raises(error, match=message or None):
        exec(code, {"chip": rig.chip})
    rig.chip.show()
    assert report(rig) == before and rig.bus.log == []


@pytest.mark.parametrize(
    ("part", "options", "message"),
    [
        *[(part, {"brightness": 2}, "0 to 1") for part in ALL],
        *[(part, {"shutdown_pin": 6}, "DigitalInOut") for part in ALL],
        *[(part, {"address": "0x54"}, "has address 0x") for part in ALL],
        *[(part, {"gamma": b"short"}, "256 items") for part in PWM],
        ("3218", {"address": 0x55}, "has address 0x54, not 0x55$"),
        ("3218", {"address": 0xA8}, "8-bit form: use 0x54"),
        ("3196", {"address": 0x63}, "0x64, 0x65, 0x66, 0x67, not 0x63$"),
        ("3196", {"address": 0xCE}, "8-bit form: use 0x67"),
        ("3716", {"address": 0xB4}, "8-bit form: use 0x5A"),
        ("3736A", {"address": 0x60}, "0x50, 0x51, .* 0x5F, not 0x60$"),
        ("3736A", {"address": 0xA0}, "8-bit form: use 0x50"),
        ("3218", {"r_ext": 3.3}, "r_ext"),
        ("3196", {"current": 0}, "5 to 40"),
        ("3716", {"current": 120}, "0 to 70"),
        ("3716", {"layout": (7, 8)}, r"\(8, 7\), \(9, 6\)"),
        ("3736A", {"r_iset": 0}, "r_iset"),
        ("3736A", {"r_iset": 40000, "current": 22}, "0 to 21"),
        ("3736A", {"i2c_reset_pin": 3}, "DigitalInOut"),
    ],
)
def test_the_constructor_refuses_with_no_traffic(part, options, message):
    bus = SimulatedBus(PARTS[part][1]())
    with pytest.raises((ValueError, TypeError), match=message):
        PARTS[part][0](bus, **options)
    assert bus.log == []


@pytest.mark.parametrize(("part", "address"), list(zip(ALL, ["54", "64", "5A", "50"])))
def test_no_chip(part, address):
    bus = SimulatedBus()
    with pytest.raises(ValueError, match=f"IS31FL{part} .* 0x{address}"):
        PARTS[part][0](bus)
    assert len(bus.log) == 1 and not bus.locked


@pytest.mark.parametrize("part", ALL)
def test_a_resized_buffer_is_not_shown(part):
    rig = Rig(part)
    rig.chip.buffer[:] = b"abc"
    with pytest.raises(ValueError, match="length"):
        rig.chip.show()
    assert rig.bus.log == []


@pytest.mark.parametrize("steps", [[0], [0, 256], 5])
def test_bad_gamma_steps(steps):
    with pytest.raises((ValueError, TypeError), match="steps"):
        gamma.table_from_steps(steps)

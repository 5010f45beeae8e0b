"""Bad input is refused with what is allowed, before anything changes or is sent."""

from contextlib import contextmanager

import pytest
from cases import REFUSED, run
from datasheets import report
from rigs import ALL, PARTS, PWM, SCALED, Rig

from is31fl_host.sim import SimulatedBus


@contextmanager
def refused(rig, error, message):
    """Check that the block raises this error, and that it neither changes nor sends anything."""
    rig.chip.fill(7)
    rig.bus.log.clear()
    before = report(rig)
    with pytest.raises(error, match=message):
        yield
    rig.chip.show()
    assert report(rig) == before and rig.bus.log == []


@pytest.mark.parametrize(
    ("part", "code", "error", "message"),
    [(part, *case) for parts, *case in REFUSED for part in parts],
)
def test_refused_with_no_change(part, code, error, message):
    rig = Rig(part)
    with refused(rig, error, message):
        run(rig, code)


@pytest.mark.parametrize(
    ("part", "name", "value", "message"),
    [
        ("3716", "gamma", range(256), "only on or off"),
        ("3716", "calibration", [1] * 56, "only on or off"),
        ("3733", "pwm_frequency", 3000, "no pwm_freq"),
        ("3736", "pwm_frequency", 3000, "no pwm_freq"),
        ("3737", "pwm_frequency", 3000, "no pwm_freq"),
        ("3236", "pwm_frequency", 3000, "no pwm_freq"),
        ("3741", "pwm_frequency", 900, "no pwm_freq"),
        ("3218", "current", 10, None),
        ("3731", "current", 10, None),
        ("3716", "layout", (9, 6), None),
        ("3741", "layout", (39, 8), None),
        ("3741A", "layout", (39, 8), None),
    ],
)
def test_what_a_chip_cannot_set_is_refused(part, name, value, message):
    rig = Rig(part)
    with refused(rig, AttributeError, message):
        setattr(rig.chip, name, value)


@pytest.mark.parametrize("part", SCALED)
def test_a_3741_offers_its_scaling_in_place_of_on_off_bits(part):
    rig = Rig(part)
    with refused(rig, AttributeError, "scaling"):
        rig.chip.output_enabled[0] = False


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

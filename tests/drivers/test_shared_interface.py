"""The interface that all the drivers share, on the simulator."""

import random

import pytest
from datasheets import FIELDS, assert_agrees, report
from rigs import (
    ADJUSTABLE,
    ALL,
    LAYOUTS,
    MATRICES,
    PAGED,
    PARTS,
    PWM,
    SCALED,
    SWITCHED,
    TIERS,
    Rig,
    driver_of,
    lit,
    watch,
)

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from is31fl_host.sim import Model3196, Model3736A, SimulatedBus

SHAPES = [(part, {}) for part in PWM] + [("3716", {"layout": layout}) for layout in LAYOUTS]
SHAPES += [("3741", {"layout": (39, rows)}) for rows in (1, 6, 7)]


@pytest.mark.parametrize(("part", "options"), SHAPES)
@pytest.mark.parametrize("tier", TIERS)
def test_each_led_lights_alone(part, options, tier):
    rig = Rig(part, tier=tier, **options)
    assert rig.model.awake and len(rig.chip) == len(rig.model)
    for index in range(len(rig.chip)):
        rig.chip[index] = 255
        assert lit(rig.model.levels) == [index]
        rig.chip[index] = 0
        assert lit(rig.model.levels) == []


@pytest.mark.parametrize(("part", "options"), SHAPES)
def test_random_changes_to_the_buffer_arrive(part, options):
    rig, chance = (
        Rig(part, gamma=gamma.table()) if part in PWM else Rig(part, **options),
        random.Random(1),
    )
    for _ in range(150):
        for _ in range(chance.choice([1, 2, 3, 30])):
            rig.chip.buffer[chance.randrange(len(rig.chip))] = chance.choice([0, 1, 99, 255])
        rig.chip.show()
        assert_agrees(rig)


@pytest.mark.parametrize(("part", "options"), [shape for shape in SHAPES if shape[0] in MATRICES])
@pytest.mark.parametrize("tier", TIERS)
def test_pixel(part, options, tier):
    rig = Rig(part, tier=tier, **options)
    chip = rig.chip
    sizes = {"3733": (12, 16), "3733B": (12, 16), "3737": (12, 12), "3731": (16, 9)}
    sizes.update(dict.fromkeys(SCALED, (39, 9)))
    width, height = options.get("layout", sizes.get(part, (12, 8)))
    assert (chip.width, chip.height) == (width, height)
    assert chip.pixel(2, height - 1, 7) is None
    assert (chip.pixel(2, height - 1), chip.pixel(0, 0)) == (7, 0)
    for x, y in (-1, 0), (0, -1), (width, 0), (0, height), (10**30, 0):
        chip.pixel(x, y, 255)
        assert chip.pixel(x, y) is None
    assert lit(rig.model.levels) == [(height - 1) * width + 2]


@pytest.mark.parametrize("part", ALL)
def test_indices_and_slices_are_a_list_s(part):
    chip = Rig(part, brightness=0.5).chip
    expected = [0] * len(chip)
    for index, value in [
        (-1, 9),
        (-len(chip), 8),
        (slice(1, 4), [1, 2, 3]),
        (slice(4, None, -2), b"abc"),
        (slice(3, 1), []),
        (slice(-2, 999), range(2)),
    ]:
        chip[index] = expected[index] = value
        assert chip[index] == expected[index]
        assert list(chip) == list(chip.buffer) == expected


@pytest.mark.parametrize("part", ALL)
def test_a_slice_is_one_frame(part):
    rig, other = Rig(part), Rig(part, auto_write=False)
    rig.chip[:3] = other.chip[:3] = [1, 2, 3]
    other.chip.show()
    assert rig.bus.log == other.bus.log != []


@pytest.mark.parametrize("part", PWM)
def test_gamma_comes_before_brightness(part):
    rig = Rig(part, gamma=[255 - level for level in range(256)])
    assert set(rig.model.levels) == {0}
    rig.chip.show()
    assert set(rig.model.levels) == {255}  # This table lights level 0.
    rig.chip[0] = 55
    rig.chip.brightness = 0.25
    assert (rig.chip[0], rig.chip.brightness, rig.model.levels[0]) == (55, 0.25, 50)
    rig.chip.gamma = None
    assert rig.model.levels[:2] == [14, 0]


@pytest.mark.parametrize("part", ALL)
def test_brightness_waits_for_show(part):
    rig = Rig(part)
    rig.chip.fill(200)
    full = rig.model.brightness[0]
    rig.chip.auto_write = False
    rig.chip.brightness = 0.5
    assert rig.model.brightness[0] == full
    rig.chip.show()
    assert rig.model.brightness[0] == pytest.approx(full / 2, rel=0.02)
    rig.chip.brightness = 0
    rig.chip.show()
    assert not any(rig.model.brightness)


@pytest.mark.parametrize("part", SWITCHED)
@pytest.mark.parametrize("tier", TIERS)
def test_each_output_switches_alone(part, tier):
    rig = Rig(part, tier=tier)
    rig.chip.fill(5)
    outputs = rig.chip.output_enabled
    for index in range(len(outputs)):
        outputs[index] = False
        assert [n for n, level in enumerate(rig.model.levels) if not level] == [index]
        assert outputs[index] is False and rig.chip[index] == 5
        outputs[index] = True


@pytest.mark.parametrize("part", SWITCHED)
def test_outputs_switch_by_slices(part):
    rig = Rig(part)
    rig.chip.fill(5)
    outputs = rig.chip.output_enabled
    outputs[1:] = [False] * (len(outputs) - 1)
    outputs[:0] = []
    assert lit(rig.model.levels) == lit(outputs[:]) == [0]


def test_3716_has_nothing_of_pwm():
    chip = Rig("3716").chip
    assert not hasattr(chip, "gamma") and not hasattr(chip, "output_enabled")


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("tier", TIERS)
def test_software_shutdown_keeps_the_picture(part, tier):
    rig = Rig(part, tier=tier)
    rig.chip[1] = 255
    rig.chip.enabled = False
    rig.chip[2] = 255
    assert lit(rig.model.levels) == []
    rig.chip.enabled = True
    assert lit(rig.model.levels) == [1, 2]


def make_dirty(rig):
    rig.chip.fill(255)
    for name, (_, _, _, codes) in FIELDS[rig.part].items():
        if name not in ("cascade_role", "audio_enabled", "blanked"):
            setattr(rig.chip, name, list(codes)[-1])
    if rig.part == "3196" and hasattr(rig.chip, "breathe"):
        rig.chip.breathe(1, rise=0, hold=1, fall=0, off=1)
    if rig.part in PAGED and hasattr(rig.chip, "breathe"):
        rig.chip.breathe(1, range(40), rise=2, hold=2, fall=2, off=2, start="hold")
    if rig.part == "3731":
        rig.chip.store_frame(7)  # The film begins there, with a fade.
        rig.bus.clock.advance(1)
    assert any(rig.model.levels)


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize(
    ("tier", "left"),
    [
        *[(tier, left) for tier in TIERS for left in ("lit", "software shutdown")],
        ("full", "SDB low"),
    ],
)
def test_a_dirty_chip_never_flashes(part, tier, left):
    rig = Rig(part)
    make_dirty(rig)
    if part == "3731":
        rig.chip.deghost_enabled = False  # A new driver leaves that register alone.
    rig.chip.enabled = left != "software shutdown"
    rig.model.sdb.value = left != "SDB low"
    was_lit = any(rig.model.levels)
    seen = rig.watch()
    driver_of(part, tier)(rig.bus, **({"shutdown_pin": rig.model.sdb} if left == "SDB low" else {}))
    # They come before the reset or the shutdown.
    page_writes = 2 if part in PAGED + SCALED else part == "3731"
    assert not any(map(any, seen[page_writes if was_lit else 0 :]))
    assert rig.model.awake and rig.model.registers == Rig(part).model.registers


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("tier", TIERS)
def test_start_up_wakes_last(part, tier):
    model = PARTS[part][1]()
    awake = watch(model, "awake")
    driver_of(part, tier)(SimulatedBus(model))
    assert awake == [False] * (len(awake) - 1) + [True]


@pytest.mark.parametrize("part", ALL)
def test_reset_returns_to_the_constructor_s_state(part):
    options = {"brightness": 0.5, **({"current": 10} if part in ADJUSTABLE else {})}
    rig, fresh = Rig(part, **options), Rig(part, **options)
    buffer = rig.chip.buffer
    make_dirty(rig)
    rig.chip.brightness, rig.chip.auto_write = 1, False
    if part in PWM:
        rig.chip.gamma = gamma.table()
    if part in SWITCHED:
        rig.chip.output_enabled[0] = False
    if part in SCALED:
        rig.chip.scaling[0] = 0
    rig.chip.reset()
    assert report(rig) == report(fresh) and rig.chip.buffer is buffer
    assert rig.model.registers == fresh.model.registers
    rig.chip.fill(255)
    assert_agrees(rig)


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("tier", TIERS)
def test_with_leaves_the_leds_dark_even_after_an_error(part, tier):
    rig = Rig(part, tier=tier)
    with pytest.raises(ZeroDivisionError), rig.chip as chip:
        make_dirty(rig)
        chip[0] = 1 // 0
    assert not any(rig.at(1))
    rig.chip.deinit()
    rig.chip.reset()
    rig.chip[0] = 255
    assert lit(rig.model.levels) == [0]


NETS = ["GND", "SCL", "SDA", "VCC"]


def test_every_3196_address():
    bus = SimulatedBus(*map(Model3196, range(0x64, 0x68)))
    for index, net in enumerate(NETS):
        IS31FL3196(bus, IS31FL3196.address_for(net))[index] = 1
    assert [lit(model.levels) for model in bus.chips] == [[0], [1], [2], [3]]


def test_sixteen_3736a_share_one_bus_and_no_state():
    bus = SimulatedBus(*map(Model3736A, range(0x50, 0x60)))
    addresses = [IS31FL3736A.address_for(addr1=a, addr2=b.lower()) for b in NETS for a in NETS]
    assert addresses == list(range(0x50, 0x60))
    chips = [IS31FL3736A(bus, address, auto_write=False) for address in addresses]
    for n, chip in enumerate(chips):
        chip[6 * n] = 10 + n
        chip.global_current = n
    for chip in chips:
        chip.show()
    for n, (chip, model) in enumerate(zip(chips, bus.chips)):
        assert lit(model.levels) == [6 * n] and model.levels[6 * n] == 10 + n
        assert chip.global_current == model.registers[3, 0x01] == n


@pytest.mark.parametrize("part", ALL)
def test_two_instances_share_nothing(part):
    first, second = Rig(part), Rig(part)
    before = report(second)
    make_dirty(first)
    first.chip.brightness = 0.5
    assert report(second) == before and second.bus.log == []


@pytest.mark.parametrize("part", MATRICES)
def test_whole_numbers_of_other_types_are_taken(part):
    class Level(int):
        pass

    rig = Rig(part)
    rig.chip[Level(1)] = Level(9)
    rig.chip.pixel(Level(2), False, True)
    assert rig.chip[:3] == [0, 9, 1] and lit(rig.model.levels) == [1, 2]


def test_gamma_steps_are_the_datasheets():
    assert list(gamma.STEPS_32) == [
        *[0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69],
        *[78, 86, 96, 106, 116, 126, 138, 149, 161, 173, 186, 199, 212, 226, 240, 255],
    ]
    assert list(gamma.STEPS_64) == [
        *[0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22],
        *[24, 26, 29, 32, 35, 38, 41, 44, 47, 50, 53, 57, 61, 65, 69, 73],
        *[77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146, 152],
        *[158, 164, 170, 176, 182, 188, 195, 202, 209, 216, 223, 230, 237, 244, 251, 255],
    ]


def test_gamma_tables():
    assert gamma.table(1) == gamma.table_from_steps([0, 255]) == bytes(range(256))
    assert [gamma.table(2)[level] for level in (0, 51, 128, 255)] == [0, 10, 64, 255]
    joined = gamma.table_from_steps(gamma.STEPS_64)
    assert [joined[level] for level in (0, 85, 170, 255)] == [0, 38, 124, 255]
    assert list(joined) == sorted(joined)

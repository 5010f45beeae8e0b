"""The constructor, reset(), software shutdown and deinit(), on every chip."""

import pytest
from datasheets import FIELDS, assert_agrees, report
from rigs import (
    ADJUSTABLE,
    ALL,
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
from is31fl_host.sim import SimulatedBus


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
def test_two_instances_share_nothing(part):
    first, second = Rig(part), Rig(part)
    before = report(second)
    make_dirty(first)
    first.chip.brightness = 0.5
    assert report(second) == before and second.bus.log == []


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
def test_software_shutdown_keeps_the_picture(part, tier):
    rig = Rig(part, tier=tier)
    rig.chip[1] = 255
    rig.chip.enabled = False
    rig.chip[2] = 255
    assert lit(rig.model.levels) == []
    rig.chip.enabled = True
    assert lit(rig.model.levels) == [1, 2]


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

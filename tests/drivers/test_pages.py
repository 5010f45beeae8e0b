"""After a page turn that failed, the chip may be on the old page or on the new one."""

import pytest
from rigs import PAGED, SCALED, TIERS, Rig, lit

# A turn is one transaction on an IS31FL3731. The other chips need one before it, to unlock FDh.
TURNS = [("3731", 1), *[(part, n) for part in PAGED + SCALED for n in (1, 2)]]

pytestmark = [
    pytest.mark.parametrize(("part", "transaction"), TURNS),
    pytest.mark.parametrize("arrived", [0, 2], ids=["lost", "arrived"]),
    pytest.mark.parametrize("tier", TIERS),
]


def after_a_failed_turn(part, tier, transaction, arrived):
    """Return a rig whose turn from the settings' page to a frame's page has failed."""
    rig = Rig(part, tier=tier)
    rig.bus.fail(transaction, after=arrived)
    with pytest.raises(OSError):
        rig.chip[1] = 255
    return rig


def test_a_setting_finds_the_old_page(part, tier, transaction, arrived):
    rig = after_a_failed_turn(part, tier, transaction, arrived)
    rig.chip.enabled = False
    assert not rig.model.awake


def test_a_frame_finds_the_new_page(part, tier, transaction, arrived):
    rig = after_a_failed_turn(part, tier, transaction, arrived)
    rig.chip.show()
    assert lit(rig.model.levels) == [1]

"""Starting and stopping an IS31FL3731's film in one go."""

from micropython import const

from .._core.changes import Draft, send_new
from .._core.registers import code_in
from ..basic import whole
from ..basic.is31fl3731 import CONFIG, IS31FL3731, PICTURE, PLAY1, PLAY2, STATE

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.operations import Operations


def play(
    operations: "Operations", first: int, count: int, delay: float, loops: "int | None"
) -> None:
    """See ``IS31FL3731.play``."""
    draft, registers = Draft(operations), operations.registers
    draft.set(IS31FL3731.start_frame, whole("first", first, 0, 7))
    draft.set(IS31FL3731.frame_count, whole("count", count, 1, 8))
    draft.set(IS31FL3731.frame_delay, delay)
    draft.set(IS31FL3731.loops, loops)
    draft.set(IS31FL3731.play_mode, "auto")

    def send(settings: bytearray) -> None:
        if code_in(registers.cache, IS31FL3731.play_mode):
            # Writing "auto" again may not restart a film, so go by way of its first picture.
            registers.send_field(IS31FL3731.picture_frame, first)
            registers.send_field(IS31FL3731.play_mode, "picture")
        registers.read(STATE)  # This forgets an earlier film's end.
        send_new(registers, (PLAY1, PLAY2), settings)
        send_new(registers, (CONFIG,), settings)
        send_new(registers, (PICTURE,), settings)

    operations.lock.run(operations.apply, draft.writes, send)


def stop(operations: "Operations") -> None:
    """See ``IS31FL3731.stop``."""
    draft, registers = Draft(operations), operations.registers
    draft.set(IS31FL3731.picture_frame, 0)
    draft.set(IS31FL3731.play_mode, "picture")

    def send(settings: bytearray) -> None:
        send_new(registers, (PICTURE,), settings)  # First, so that no other frame flashes.
        send_new(registers, (CONFIG,), settings)

    operations.lock.run(operations.apply, draft.writes, send)

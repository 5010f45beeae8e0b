"""Operations of more than one plain write: those that change several settings, those that the frame
must follow, and those for which a limit must make room."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..basic._types import Buffer, Setting, T, Table
    from ._types import Writes
    from .frame import Frame
    from .operations import Operations
    from .registers import Registers

    Send = Callable[[bytearray], None]  # It is given the settings that the operation is to make.


class Draft:
    """A copy of a chip's settings. Fields work on it as on the chip, but nothing is sent, so a bad
    value changes nothing."""

    def __init__(self, chip: "Operations") -> None:
        self._chip = chip
        self.cache = bytearray(chip.cache)
        self.register_accessor = self
        self._writes: "list[tuple[int, bytes]]" = []

    def write_register(self, address: int, buffer: "Buffer", latch: "int | None" = None) -> None:
        """Note what a field writes."""
        self.cache[address : address + len(buffer)] = buffer
        self._writes.append((address, bytes(buffer)))

    def set(self, field: "Setting[T]", value: "T") -> None:
        """Set one of the chip's own fields."""
        field.__set__(self, value)

    def commit(self, send: "Send") -> None:
        """Make the settings the chip's, as one operation. ``send`` sends them in order."""
        self._chip.lock.run(apply, self._chip, self._writes, send)


def apply(
    chip: "Operations", writes: "Writes", send: "Send", reserved: float = 0, takes_over: bool = True
) -> None:
    """Change some settings, and then send what the frame has to follow. Hold the lock.

    :param send: Sends the settings. It is not called while the chip is asleep.
    :param reserved: The mA that ``send`` may draw for a while, in place of the picture.
    :param takes_over: Whether this ends an earlier program's picture. A plain setting does not.
    """
    frame, registers = chip.frame, chip.registers
    settings, needs_new_frame = bytearray(chip.cache), False
    for address, data in writes:
        settings[address : address + len(data)] = data
        needs_new_frame = needs_new_frame or chip.needs_new_frame(address, data)
    limiter = chip.limiter if needs_new_frame or reserved or registers.dirty else None
    if limiter:
        limiter.before(chip, settings, reserved)
    try:
        if not registers.asleep:
            if registers.dirty or (takes_over and registers.inherited):
                chip.sync()
            elif registers.inherited:
                chip.stage()  # Take back what a failure staged.
            if needs_new_frame and not limiter:
                frame.recompute(settings)
            send(settings)
            if needs_new_frame:
                frame.send(settings, frame.order)
        chip.keep(settings)
    except BaseException:
        registers.failed()
        raise
    if limiter:
        limiter.after(chip)


def sender(frame: "Frame", first: int, last: int, latch: "int | None") -> "Send":
    """Return what sends registers ``first`` to ``last``, but leaves a new current to the frame."""

    def send(settings: bytearray) -> None:
        staged = frame.staged_code()
        is_current = frame.current is not None and first == last == frame.current.address
        frame.registers.stage(first, settings[first : last + 1])
        frame.stage_current(settings, staged)  # Frame.send() changes the current in a safe order.
        if not is_current or frame.code == staged:
            frame.registers.flush(first, last, latch)

    return send


def scan(chip: "Operations", test: "Callable[[], T]", milliamps: float) -> "T":
    """Return what a test of the LEDs finds, for which it may draw ``milliamps``."""
    chip.registers.check_awake()
    found = []

    def send(settings: bytearray) -> None:
        found.append(test())

    chip.lock.run(apply, chip, [], send, milliamps)
    return found[0]


def send_new(registers: "Registers", addresses: "Table", settings: bytearray) -> None:
    """Send those of some registers, in rising order, to which ``settings`` gives new values."""
    registers.send_changed(order=addresses, addresses=range(len(settings)), values=settings)

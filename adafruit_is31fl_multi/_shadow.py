"""Reads and changes of a chip's shadow registers. Loaded when a setting is first used."""

from adafruit_register.register_bits import RWBits

from ._choices import code_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ._fields import Field

try:
    from _thread import RLock  # type: ignore[attr-defined,unused-ignore]
except ImportError:

    class RLock:  # type: ignore[no-redef]
        """Boards have none, and a plain lock would deadlock a timer callback."""

        def __enter__(self) -> None:
            pass

        def __exit__(self, *_: object) -> None:
            pass


_LOCK = RLock()


class Shadow:
    """The register accessor that adafruit_register works through, and a way to undo a change.

    ``with Shadow(chip) as before:`` surrounds an operation that changes shadow registers and sends
    them. If anything is raised inside, the registers get their old values back and the chip counts
    as stale.
    """

    def __init__(self, chip: "Any") -> None:
        self._chip = chip

    @property
    def register_accessor(self) -> "Shadow":
        """Where RWBits looks for its registers."""
        return self

    def read_register(self, address: int, buffer: bytearray) -> None:
        """Answer from the shadow, since most registers cannot be read."""
        buffer[0] = self._chip._registers[address]

    def write_register(self, address: int, buffer: bytearray) -> None:
        """Change the shadow. :meth:`set` sends it, so that no thread waits for another's bus."""
        self._chip._registers[address] = buffer[0]

    def get(self, field: "Field") -> "Any":
        """Return a field's value."""
        return field.facts[4][self._alone(RWBits.__get__, field, None)]

    def set(self, field: "Field", value: "Any") -> None:
        """Check a field's new value, and send it."""
        name, address, _, _, values = field.facts
        code = code_of(name, value, values)
        chip = self._chip
        # The two hooks are optional, so that the chips without them pay no heap.
        if hasattr(chip, "_allow"):
            chip._allow(name, code)
        with self as before:
            self._alone(RWBits.__set__, field, code)
            chip._send(address, address)
            if hasattr(chip, "_changed"):
                chip._changed(before)

    def _alone(self, method: "Any", field: "Field", argument: object) -> "Any":
        # One thread at a time: all of adafruit_register's descriptors share one scratch buffer.
        with _LOCK:
            if not hasattr(field, "ready"):
                _, address, bit, bits, _ = field.facts
                RWBits.__init__(field, bits, address, bit)
                field.ready = True
            return method(field, self, argument)

    def __enter__(self) -> bytes:
        chip = self._chip
        self._before = bytes(chip._registers)
        self._was_stale = chip._stale
        if chip._stale:
            chip._page = None
        chip._stale = True
        return self._before

    def __exit__(self, failure: object, *_: object) -> None:
        if failure:
            self._chip._registers[:] = self._before
        else:
            self._chip._stale = self._was_stale

"""What all the models share."""

from .clock import Clock
from .pin import SimulatedPin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


class ProtocolError(Exception):
    """A program did something that the datasheet does not allow."""

    kind = ""
    """The sort of thing that it did. A model that is not strict warns of each sort once."""


class Model:
    """A chip, with an LED on every output. Lists of LEDs are in the drivers' index order.

    Every model takes ``strict``. A strict one raises :class:`ProtocolError` for whatever the
    datasheet does not allow. With ``strict=False`` it takes such writes as real chips seem to,
    ignores what has no meaning, and notes each kind once in :attr:`warnings`.
    """

    part = ""
    """The part number."""
    width: "Any" = 0
    """The number of LEDs in a row."""
    height: "Any" = 1
    """The number of rows."""

    def __init__(self, address: int, allowed: "range", strict: bool = True) -> None:
        if address not in allowed:
            span = "from 0x%02X to 0x%02X" % (allowed[0], allowed[-1])
            steps = " in steps of %d" % allowed.step if allowed.step > 1 else ""
            raise ValueError("An %s has an address %s%s" % (self.part, span, steps))
        self.address = address
        self.strict = strict
        """Whether what the datasheet does not allow is an error."""
        self._tolerated: "list[str]" = []
        self.clock = Clock()
        """The clock of the bus that the chip is attached to."""
        self.sdb = SimulatedPin(True, self._sdb_edge)
        """The SDB pin, high at first. Pass it to a driver as ``shutdown_pin``."""
        self.warnings: "list[str]" = []
        """What the program did that the datasheet advises against, or that was let pass."""
        self.on_change: "Callable[[], None] | None" = None
        """Called after every register write and SDB edge, to watch for a flash or a blank."""
        self._faults: "dict[int, str]" = {}
        self._pointer = 0
        self.power_cycle()

    def __len__(self) -> int:
        return self.width * self.height

    def power_cycle(self) -> None:
        """Take the supply away and give it back: every register has its power-on value."""
        raise NotImplementedError

    @property
    def registers(self) -> "dict[Any, int]":
        """A copy of the writable registers in effect, without values that wait for a latch."""
        raise NotImplementedError

    @property
    def peak_current(self) -> float:
        """The mA that one output gives while it is on."""
        raise NotImplementedError

    def _drive(self) -> "list[int]":
        """Return each output's PWM value, as if the chip were awake."""
        raise NotImplementedError

    def _milliamps(self, level: int) -> float:
        """Return an LED's average current at a PWM value."""
        return level / 256 * self.peak_current

    def _rated(self) -> float:
        """Return the peak current that counts as full brightness."""
        return self.peak_current

    def _shares(self) -> "list[float]":
        """Return the share of the peak current that each output gives."""
        return [1.0] * len(self)

    def _running(self) -> bool:
        raise NotImplementedError

    def _store(self, register: int, value: int) -> None:
        raise NotImplementedError

    def _load(self, register: int) -> int:
        raise self._error("register %02Xh is write-only" % register, "write-only")

    @property
    def awake(self) -> bool:
        """Whether the chip is in neither software nor hardware shutdown."""
        return self.sdb.value and self._running()

    def _outputs(self, without: "tuple[str, ...]") -> "list[int]":
        if not self.awake:
            return [0] * len(self)
        if not self._faults:
            return self._drive()
        return [0 if self._faults.get(i) in without else v for i, v in enumerate(self._drive())]

    @property
    def levels(self) -> "list[int]":
        """The PWM value that lights each LED just now, 0-255. A faulty LED has 0."""
        return self._outputs(("open", "short"))

    @property
    def brightness(self) -> "list[float]":
        """Each LED's light, 0.0-1.0, where 1 is full PWM at the chip's rated current."""
        overall = min(self.peak_current / self._rated(), 1.0)
        return [level / 255 * overall * share for level, share in zip(self.levels, self._shares())]

    @property
    def currents(self) -> "list[float]":
        """Each LED's average current in mA. A shorted LED draws it without giving light."""
        levels = self._outputs(("open",))
        each = {level: self._milliamps(level) for level in set(levels)}
        return [each[level] * share for level, share in zip(levels, self._shares())]

    def set_fault(self, index: int, fault: "str | None") -> None:
        """Make an LED ``"open"`` or ``"short"``, or mend it with None."""
        if not 0 <= index < len(self):
            raise IndexError("index must be from 0 to %d, not %r" % (len(self) - 1, index))
        if fault not in ("open", "short", None):
            raise ValueError("fault must be 'open', 'short' or None, not %r" % (fault,))
        self._faults[index] = fault or ""

    def write(self, data: bytes) -> None:
        """Take the bytes of a write, after the address. The bus calls this."""
        if data:
            self._pointer = data[0]
        for value in data[1:]:
            self._pointer += 1
            try:
                self._store(self._pointer - 1, value)
            except ProtocolError as error:
                self._tolerate(error)
            if self.on_change:
                self.on_change()

    def read(self, count: int) -> bytes:
        """Give the bytes of a read. The bus calls this."""
        data = bytearray(count)
        for offset in range(count):
            try:
                data[offset] = self._load(self._pointer + offset)
            except ProtocolError as error:
                self._tolerate(error)
        self._pointer += count
        return bytes(data)

    def _sdb_edge(self, high: bool) -> None:
        if self.on_change:
            self.on_change()

    def _error(self, message: str, kind: str = "value") -> ProtocolError:
        """Return an error. If ``_store`` raises it, a model that is not strict drops the byte."""
        error = ProtocolError("%s at 0x%02X: %s" % (self.part, self.address, message))
        error.kind = kind
        return error

    def _tolerate(self, error: ProtocolError) -> None:
        """Raise an error, or go on with a warning if the model is not strict."""
        if self.strict:
            raise error
        if error.kind not in self._tolerated:
            self._tolerated.append(error.kind)
            self._warn(str(error))

    def _warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def _check(self, register: int, value: int, bits: "int | None", where: str = "") -> int:
        """Refuse a register that does not exist (``bits`` is None), and reserved bits.

        Return the bits of the value that have a meaning.
        """
        if bits is not None and not value & ~bits:
            return value
        name = "%sregister %02Xh" % (where, register)
        if bits is None:
            raise self._error(name + " does not exist", "missing register")
        wrong = ", ".join("D%d" % bit for bit in range(8) if (value & ~bits) >> bit & 1)
        message = "%02Xh in %s sets reserved bit %s" % (value, name, wrong)
        self._tolerate(self._error(message, "reserved bit"))
        return value & bits

    def _check_zero(self, register: int, value: int, where: str = "") -> None:
        """Refuse any value but 0 in a register that only triggers something."""
        if value:
            message = "%sregister %02Xh takes only 00h, not %02Xh" % (where, register, value)
            self._tolerate(self._error(message, "trigger"))

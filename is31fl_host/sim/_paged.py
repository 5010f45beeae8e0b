"""What the models of the matrix chips with 12 SW lines share."""

from errno import EIO

from ._auto_breath import AutoBreath
from ._command_register import CommandRegisterModel
from .pin import SimulatedPin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Sequence

# The bits that exist in page 3's registers 01h-10h.
_FUNCTION_BITS = (0xFF,) + (0xFE, 0xFE, 0xFF, 0xFF) * 3 + (0xFF, 0x07, 0x07)
_KEYS = [[(page, register) for register in range(0xC0)] for page in range(4)]


class Timing:
    """What one code of PFS gives, in seconds: a breath's shortest step, and a scan of 12 lines."""

    def __init__(self, step: float, scan: float, needs_pause: bool = False) -> None:
        self.step, self.scan, self.needs_pause = step, scan, needs_pause


class PagedModel(CommandRegisterModel):
    """A matrix of 12 SW lines, with ``r_ext`` ohms on ISET, or 20000 if that is left out.

    ``r_iset`` is another name for ``r_ext``. A follower keeps its own time.
    """

    width = 12

    _FUNCTION_PAGE = 3
    _MASK_BITS = 0x0F
    _IAC = 0x08

    # Each part declares these.
    _ADDRESSES = range(0b1010000, 0b1100000)
    _OFFSETS: "Sequence[int]"  # Of each CS line, among the 16 addresses of an SW line.
    _TIMINGS: "dict[int, Timing]" = {0b000: Timing(0.21, 12 * 136e-6)}  # By D5:D3 of page 3's 00h.

    def __init__(
        self,
        address: int = 0x50,
        *,
        r_ext: "float | None" = None,
        r_iset: "float | None" = None,
        strict: bool = True,
    ) -> None:
        if r_ext is not None and r_iset is not None:
            raise ValueError("Give r_ext or r_iset, not both")
        self._r_ext = r_ext or r_iset or 20000
        self.iicrst = SimulatedPin(False)
        """The IICRST pin. The chip does not answer while it is high."""
        # The address on pages 1 and 2 of each LED, in index order.
        self._places = [16 * sw + offset for offset in self._OFFSETS for sw in range(12)]
        # The bits that exist on pages 1 and 2.
        self._masks = {
            page: bytes([bits * (at in self._OFFSETS) for at in range(16)]) * 12
            for page, bits in ((1, 0xFF), (2, 0x03))
        }
        super().__init__(address, self._ADDRESSES, strict)

    def power_cycle(self) -> None:
        super().power_cycle()
        self._pages = [bytearray(0x48), bytearray(0xC0), bytearray(0xC0), bytearray(0x11)]
        self._times = bytearray(12)  # 02h-0Dh, as they were at the last write to 0Eh.
        self._started = 0.0
        self._armed = False
        self._reported: "list[int]" = []
        self._detecting_since: "float | None" = None
        self._driven: "list[int]" = []  # The levels as the scan began.

    @property
    def registers(self) -> "dict[Any, int]":
        """By ``(page, register)``, and the interrupt mask by 0xF0."""
        function = self._pages[3]
        pages = self._pages[0][:0x18], self._pages[1], self._pages[2]
        found: "dict[Any, int]" = {0xF0: self._mask}
        for page, values in enumerate(pages + (function[:2] + self._times + function[0x0E:],)):
            found.update(zip(_KEYS[page], values))
        return found

    @property
    def peak_current(self) -> float:
        return self._rated() * self._pages[3][0x01] / 256

    @property
    def breathing(self) -> "dict[int, list[int]]":
        """Each mode that has LEDs while B_EN is set, with their indices."""
        modes: "dict[int, list[int]]" = {}
        for index, place in enumerate(self._places if self._pages[3][0x00] & 0x02 else ()):
            if self._pages[2][place]:
                modes.setdefault(self._pages[2][place], []).append(index)
        return modes

    def _rated(self) -> float:
        return 840 / self._r_ext * 1000

    def _milliamps(self, level: int) -> float:
        return super()._milliamps(level) * 128 / (128 + 8) / 12

    def _running(self) -> bool:
        return bool(self._pages[3][0x00] & 0x01)

    def _timing(self) -> Timing:
        return self._TIMINGS[self._pages[3][0x00] >> 3 & 7]

    def _mode(self, mode: int) -> AutoBreath:
        return AutoBreath(self._times[4 * mode - 4 : 4 * mode], self._timing().step)

    def _is_on(self, place: int) -> bool:
        return bool(self._pages[0][place // 8] >> place % 8 & 1)

    def _drive(self) -> "list[int]":
        levels = [self._pages[1][place] for place in self._places]
        for mode, indices in self.breathing.items():
            level = self._mode(mode).level(self.clock.now - self._started)
            for index in indices:
                levels[index] = level
        return [level if self._is_on(place) else 0 for level, place in zip(levels, self._places)]

    def _catch_up(self) -> None:
        ends = any(self._times[at] & 0x0F or self._times[at + 1] for at in (2, 6, 10))
        if self._pages[3][0x00] & 0x02 and ends:
            for duration, mode in sorted((self._mode(mode).duration, mode) for mode in (1, 2, 3)):
                if mode not in self._reported and self._started + duration <= self.clock.now:
                    self._reported.append(mode)
                    self._interrupt(0x04, 2 << mode, self._started + duration)
        since = self._detecting_since
        if since is not None and self.clock.stopwatch - since >= 2 * self._timing().scan:
            self._detecting_since = None
            self._detect()
        super()._catch_up()

    def _detect(self) -> None:
        """Find the faults of the LEDs that were driven when the scan began and still are."""
        levels = self._drive()
        for index, place in enumerate(self._places):
            for fault, first, flag in ("open", 0x18, 0x01), ("short", 0x30, 0x02):
                if self._is_on(place):
                    register, bit = first + place // 8, 1 << place % 8
                    self._pages[0][register] &= ~bit
                    if self._faults.get(index) == fault and levels[index] and self._driven[index]:
                        self._pages[0][register] |= bit
                        self._interrupt(flag, flag, self.clock.now)

    def write(self, data: bytes) -> None:
        if self.iicrst.value:
            raise OSError(EIO, "%s does not answer while IICRST is high" % self.part)
        super().write(data)

    def _store_burst(self, start: int, values: bytes) -> bool:
        end = start + len(values)
        if self._page not in self._masks or end > 0xC0:
            return False
        allowed = int.from_bytes(self._masks[self._page][start:end], "big")
        if int.from_bytes(values, "big") & ~allowed:
            return False
        self._pages[self._page][start:end] = values
        return True

    def _bits(self, page: int, register: int) -> "int | None":
        """Return the bits that exist in a register that can be written."""
        if register >= len(self._pages[page]):
            return None
        if page == 3 and register == 0x00:
            return 0xC7 | sum(8 << bit for bit in range(3) if 1 << bit in self._TIMINGS)
        if page == 3:
            return _FUNCTION_BITS[register - 1]
        if page == 0:
            return sum(1 << (offset & 7) for offset in self._OFFSETS if offset >> 3 == register & 1)
        # A burst may cross the addresses that have no LED, with zeros.
        return self._masks[page][register]

    def _store_in_page(self, page: int, register: int, value: int) -> None:
        where = "page %d " % page
        if (page == 0 and 0x18 <= register <= 0x47) or (page == 3 and register == 0x11):
            raise self._error("%sregister %02Xh is read-only" % (where, register), "read-only")
        value = self._check(register, value, self._bits(page, register), where)
        if page == 3:
            self._store_function(register, value)
        else:
            self._pages[page][register] = value

    def _store_function(self, register: int, value: int) -> None:
        function = self._pages[3]
        if 0x02 <= register <= 0x0D:
            name, code, highest = (
                ("T2", value >> 1 & 15, 8),
                ("T4", value >> 1 & 15, 10),
                ("LE", value >> 6, 1),
                ("LTB", value, 255),
            )[(register - 2) % 4]
            if code > highest:
                raise self._error(
                    "%s = %d in page 3 register %02Xh is unavailable" % (name, code, register)
                )
        elif register == 0x0E:
            self._update_times(value)
        elif register == 0x00 and value >> 3 & 7 not in self._TIMINGS:
            self._tolerate(self._error("PFS = %d is undefined" % (value >> 3 & 7)))
            value = value & 0xC7 | function[0x00] & 0x38
        changed = value ^ function[0x00] if register == 0x00 else 0
        rising = changed & value
        function[register] = 0 if register == 0x0E else value
        if register == 0x0E or changed & 0x38:
            self._check_pauses()
        if rising & 0x02:
            self._started, self._reported, self._armed = self.clock.now, [], True
        if rising & 0x04:
            self._detecting_since, self._driven = self.clock.stopwatch, self._drive()
        if function[0x01] != 0x01 or not function[0x00] & 0x04 or not self.awake:
            self._detecting_since = None

    def _check_pauses(self) -> None:
        for mode in self.breathing if self._timing().needs_pause else ():
            if not self._pages[3][4 * mode - 1] >> 1 & 15:
                self._tolerate(self._error("T4 = 0 in mode %d is forbidden at this PFS" % mode))

    def _update_times(self, value: int) -> None:
        self._check_zero(0x0E, value, "page 3 ")
        self._times = self._pages[3][0x02:0x0E]
        if self._armed:  # As in Figure 16. Any other order leaves the timeline where it was.
            self._started, self._reported, self._armed = self.clock.now, [], False

    def _load_from_page(self, page: int, register: int) -> int:
        if page == 0 and 0x18 <= register <= 0x47:
            return self._pages[0][register]
        if page == 3 and register == 0x11:
            self._reset()
            return 0
        self._check(
            register, 0, 0xFF if register < len(self._pages[page]) else None, "page %d " % page
        )
        raise self._error("page %d register %02Xh is write-only" % (page, register), "write-only")

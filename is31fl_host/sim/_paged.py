"""A model of the IS31FL3736A."""

from errno import EIO

from ._auto_breath import AutoBreath
from .model import Model
from .pin import SimulatedPin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# The bits that exist in page 3's registers 00h-10h.
_FUNCTION_BITS = (0xD7, 0xFF) + (0xFE, 0xFE, 0xFF, 0xFF) * 3 + (0xFF, 0x07, 0x07)
# For each LED in index order: its SW and CS lines, from 0.
_LINES = [(sw, cs) for cs in range(8) for sw in range(12)]


class Model3736A(Model):
    """An IS31FL3736A with ``r_iset`` ohms on ISET. A follower keeps its own time."""

    part = "IS31FL3736A"
    width = 12
    height = 8

    def __init__(self, address: int = 0x50, *, r_iset: float = 20000) -> None:
        self._r_iset = r_iset
        self.iicrst = SimulatedPin(False)
        """The IICRST pin. The chip does not answer while it is high."""
        super().__init__(address, range(0b1010000, 0b1100000))

    def power_cycle(self) -> None:
        self._page: "int | None" = 0
        self._unlocked = False
        self._pages = [bytearray(0x48), bytearray(0xC0), bytearray(0xC0), bytearray(0x11)]
        self._times = bytearray(12)  # 02h-0Dh, as they were at the last write to 0Eh.
        self._mask = self._flags = 0
        self._low_since = 0.0
        self._started = 0.0
        self._armed = False
        self._reported: "list[int]" = []
        self._detecting_since: "float | None" = None

    @property
    def registers(self) -> "dict[Any, int]":
        """By ``(page, register)``, and the interrupt mask by 0xF0."""
        function = self._pages[3]
        pages = self._pages[0][:0x18], self._pages[1], self._pages[2]
        found: "dict[Any, int]" = {0xF0: self._mask}
        for page, values in enumerate(pages + (function[:2] + self._times + function[0x0E:],)):
            found.update({(page, register): value for register, value in enumerate(values)})
        return found

    @property
    def peak_current(self) -> float:
        return self._rated() * self._pages[3][0x01] / 256

    @property
    def intb(self) -> bool:
        """The level of the INTB pin: False while an interrupt is pending."""
        self._catch_up()
        return not self._flags

    @property
    def breathing(self) -> "dict[int, list[int]]":
        """Each mode that has LEDs while B_EN is set, with their indices."""
        modes: "dict[int, list[int]]" = {}
        for index, (sw, cs) in enumerate(_LINES):
            if self._pages[3][0x00] & 0x02 and self._pages[2][16 * sw + 2 * cs]:
                modes.setdefault(self._pages[2][16 * sw + 2 * cs], []).append(index)
        return modes

    def _rated(self) -> float:
        return 840 / self._r_iset * 1000

    def _milliamps(self, level: int) -> float:
        return super()._milliamps(level) * 128 / (128 + 8) / 12

    def _running(self) -> bool:
        return bool(self._pages[3][0x00] & 0x01)

    def _mode(self, mode: int) -> AutoBreath:
        unit = 0.07 if self._pages[3][0x00] & 0x10 else 0.21
        return AutoBreath(self._times[4 * mode - 4 : 4 * mode], unit)

    def _is_on(self, sw: int, cs: int) -> bool:
        return bool(self._pages[0][2 * sw + cs // 4] >> 2 * (cs % 4) & 1)

    def _drive(self) -> "list[int]":
        levels = [self._pages[1][16 * sw + 2 * cs] for sw, cs in _LINES]
        for mode, indices in self.breathing.items():
            level = self._mode(mode).level(self.clock.now - self._started)
            for index in indices:
                levels[index] = level
        return [level if self._is_on(*lines) else 0 for level, lines in zip(levels, _LINES)]

    # Time is not ticked: whatever fell due is worked out when somebody looks.

    def _catch_up(self) -> None:
        config = self._pages[3][0x00]
        if config & 0x02:
            for duration, mode in sorted((self._mode(mode).duration, mode) for mode in (1, 2, 3)):
                if mode not in self._reported and self._started + duration <= self.clock.now:
                    self._reported.append(mode)
                    self._interrupt(0x04, 2 << mode, self._started + duration)
        if self._detecting_since is not None:
            two_scans = 24 * (40.3e-6 if config & 0x10 else 136e-6)
            if self.clock.stopwatch - self._detecting_since >= two_scans:
                self._detecting_since = None
                self._detect()
        self._auto_clear(self.clock.now)

    def _auto_clear(self, now: float) -> None:
        if self._mask & 0x08 and now - self._low_since > 0.008:
            self._flags = 0

    def _interrupt(self, enable: int, flag: int, when: float) -> None:
        self._auto_clear(when)
        if self._mask & enable:
            if not self._flags:
                self._low_since = when
            self._flags |= flag

    def _detect(self) -> None:
        for index, (sw, cs) in enumerate(_LINES):
            for fault, first, flag in ("open", 0x18, 0x01), ("short", 0x30, 0x02):
                if self._is_on(sw, cs):
                    register, bit = first + 2 * sw + cs // 4, 1 << 2 * (cs % 4)
                    self._pages[0][register] &= ~bit
                    if self._faults.get(index) == fault:
                        self._pages[0][register] |= bit
                        self._interrupt(flag, flag, self.clock.now)

    def write(self, data: bytes) -> None:
        if self.iicrst.value:
            raise OSError(EIO, "IS31FL3736A does not answer while IICRST is high")
        if len(data) > 2 and data[0] >= 0xF0:
            raise self._error("register %02Xh takes a transaction of its own" % data[0])
        self._catch_up()
        super().write(data)

    def read(self, count: int) -> bytes:
        self.write(b"")
        return super().read(count)

    def _current_page(self) -> int:
        if self._page is None:
            raise self._error("the page is unknown after a reset: select it again")
        if self._page != 3 and not self.sdb.value:
            raise self._error("page %d is out of reach in hardware shutdown" % self._page)
        return self._page

    def _store(self, register: int, value: int) -> None:
        if register >= 0xF0:
            self._store_common(register, value)
            return
        page = self._current_page()
        where = "page %d " % page
        if (page == 0 and 0x18 <= register <= 0x47) or (page == 3 and register == 0x11):
            raise self._error("%sregister %02Xh is read-only" % (where, register))
        if register >= len(self._pages[page]):
            bits = None
        elif page == 3:
            bits = _FUNCTION_BITS[register]
        else:  # A burst may cross the odd addresses of pages 1 and 2, with zeros.
            bits = 0x55 if page == 0 else 0 if register & 1 else 0xFF if page == 1 else 0x03
        self._check(register, value, bits, where)
        if page == 3:
            self._store_function(register, value)
        else:
            self._pages[page][register] = value

    def _store_common(self, register: int, value: int) -> None:
        if register == 0xFE:
            if value not in (0x00, 0xC5):
                raise self._error("register FEh takes 00h or C5h, not %02Xh" % value)
            self._unlocked = value == 0xC5
        elif register == 0xFD:
            if not self._unlocked:
                raise self._error("register FDh is locked: write C5h to FEh first")
            if value > 3:
                raise self._error("page %d in register FDh is reserved" % value)
            self._page, self._unlocked = value, False
        elif register == 0xF1:
            raise self._error("register F1h is read-only")
        else:
            self._check(register, value, 0x0F if register == 0xF0 else None)
            self._mask = value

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
        rising = value & ~function[0x00] if register == 0x00 else 0
        function[register] = value
        if rising & 0x02:
            self._started, self._reported, self._armed = self.clock.now, [], True
        if rising & 0x04:
            self._detecting_since = self.clock.stopwatch
        if function[0x01] != 0x01 or not function[0x00] & 0x04 or not self.awake:
            self._detecting_since = None

    def _update_times(self, value: int) -> None:
        if value:
            raise self._error("page 3 register 0Eh takes only 00h, not %02Xh" % value)
        self._times = self._pages[3][0x02:0x0E]
        if self._armed:  # As in Figure 16. Any other order leaves the timeline where it was.
            self._started, self._reported, self._armed = self.clock.now, [], False

    def _load(self, register: int) -> int:
        if register == 0xFE:
            return 0xC5 if self._unlocked else 0x00
        if register == 0xF1:
            flags, self._flags = self._flags, 0
            return flags
        if register in (0xF0, 0xFD):
            return super()._load(register)
        page = self._current_page()
        if page == 0 and 0x18 <= register <= 0x47:
            return self._pages[0][register]
        if page == 3 and register == 0x11:
            self.power_cycle()
            self._page = None
            return 0
        self._check(
            register, 0, 0xFF if register < len(self._pages[page]) else None, "page %d " % page
        )
        raise self._error("page %d register %02Xh is write-only" % (page, register))

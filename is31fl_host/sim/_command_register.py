"""What the models with a locked command register share: choosing a page, and interrupts."""

from .model import Model


class CommandRegisterModel(Model):
    """A chip whose FDh chooses a page once FEh has unlocked it, with interrupts in F0h and F1h."""

    # Each family declares these.
    _FUNCTION_PAGE: int  # It is also the last page.
    _MASK_BITS: int  # The bits that exist in F0h.
    _IAC: int  # The bit of F0h that lets an interrupt clear itself.

    def __init__(self, address: int, allowed: "range", strict: bool = True) -> None:
        self._in_page = False  # The transaction began on a page, and stays there.
        super().__init__(address, allowed, strict)

    def power_cycle(self) -> None:
        self._page: "int | None" = 0
        self._unlocked = False
        self._mask = self._flags = 0
        self._low_since = 0.0

    def _store_in_page(self, page: int, register: int, value: int) -> None:
        raise NotImplementedError

    def _store_burst(self, start: int, values: bytes) -> bool:
        """Take a burst in one step, if it only sets LEDs and no byte is wrong. Return whether."""
        raise NotImplementedError

    def _load_from_page(self, page: int, register: int) -> int:
        raise NotImplementedError

    def _catch_up(self) -> None:
        """Time is not ticked: work out whatever has fallen due, now that somebody looks."""
        self._auto_clear(self.clock.now)

    @property
    def intb(self) -> bool:
        """The level of the INTB pin: False while an interrupt is pending."""
        self._catch_up()
        return not self._flags

    def _auto_clear(self, now: float) -> None:
        if self._mask & self._IAC and now - self._low_since > 0.008:
            self._flags = 0

    def _interrupt(self, enable: int, flag: int, when: float) -> None:
        self._auto_clear(when)
        if self._mask & enable:
            if not self._flags:
                self._low_since = when
            self._flags |= flag

    def _reset(self) -> None:
        """Reset every register. No datasheet says whether FDh is among them."""
        self.power_cycle()
        self._page = None

    def _current_page(self) -> int:
        if self._page is None:
            message = "the page is unknown after a reset: select it again"
            self._tolerate(self._error(message, "unknown page"))
            self._page = self._FUNCTION_PAGE  # Where the reset register is.
        if self._page != self._FUNCTION_PAGE and not self.sdb.value:
            message = "page %d is out of reach in hardware shutdown" % self._page
            self._tolerate(self._error(message, "shutdown"))
        return self._page

    def write(self, data: bytes) -> None:
        is_burst = len(data) > 2
        self._in_page = bool(data) and data[0] < 0xF0
        if is_burst and not self._in_page:
            message = "register %02Xh takes a transaction of its own" % data[0]
            self._tolerate(self._error(message, "burst"))
        self._catch_up()
        unwatched = self.on_change is None
        if is_burst and unwatched and self.sdb.value and self._store_burst(data[0], data[1:]):
            self._pointer = data[0] + len(data) - 1
        else:
            super().write(data)

    def read(self, count: int) -> bytes:
        self.write(b"")
        return super().read(count)

    def _store(self, register: int, value: int) -> None:
        if self._in_page:
            self._store_in_page(self._current_page(), register, value)
        else:
            self._store_common(register, value)

    def _store_common(self, register: int, value: int) -> None:
        if register == 0xFE:
            if value not in (0x00, 0xC5):
                self._tolerate(self._error("register FEh takes 00h or C5h, not %02Xh" % value))
            self._unlocked = value == 0xC5
        elif register == 0xFD:
            if not self._unlocked:
                raise self._error("register FDh is locked: write C5h to FEh first", "locked")
            if value > self._FUNCTION_PAGE:
                raise self._error("page %d in register FDh is reserved" % value)
            self._page, self._unlocked = value, False
        elif register == 0xF1:
            raise self._error("register F1h is read-only", "read-only")
        else:
            self._mask = self._check(register, value, self._MASK_BITS if register == 0xF0 else None)

    def _load(self, register: int) -> int:
        if register == 0xFE:
            return 0xC5 if self._unlocked else 0x00
        if register == 0xF1:
            flags, self._flags = self._flags, 0
            return flags
        if register in (0xF0, 0xFD):
            return super()._load(register)
        return self._load_from_page(self._current_page(), register)

"""Models of the IS31FL3741 and IS31FL3741A."""

from ._command_register import CommandRegisterModel

_PWM_PAGES, _SCALING_PAGES = (0, 1), (2, 3)
_CONFIGURATION, _GCC, _PULLS, _PFS, _RESET = 0x00, 0x01, 0x02, 0x36, 0x3F  # On page 4.
_RESULTS = range(0x03, 0x30)  # On page 4, five for each SW line.
_ID = 0xFC
_FAULTS = (None, "open", "short", "open")  # By OSDE.
_FLAGS = {"open": 0x01, "short": 0x02}  # In both F0h and F1h.
_SCAN_SECONDS = {0b0000: 324e-6, 0b0011: 8 * 324e-6, 0b0111: 16 * 324e-6, 0b1011: 32 * 324e-6}


def _place(sw: int, cs: int) -> int:
    """Return where an LED is in a pair of pages laid end to end. Both lines count from 0."""
    return 30 * sw + cs if cs < 30 else 270 + 9 * sw + cs - 30


_PLACES = [_place(sw, cs) for sw in range(9) for cs in range(39)]


class Model3741(CommandRegisterModel):
    """An IS31FL3741 with ``r_ext`` ohms on ISET. It has as many rows as its SWS field says."""

    part = "IS31FL3741"
    width = 39

    _FUNCTION_PAGE = 4
    _MASK_BITS = 0x13
    _IAC = 0x10
    _FUNCTION_BITS = {_CONFIGURATION: 0xFF, _GCC: 0xFF, _PULLS: 0x77}

    def __init__(self, address: int = 0x30, *, r_ext: float = 10000, strict: bool = True) -> None:
        self._r_ext = r_ext
        super().__init__(address, range(0b0110000, 0b0110100), strict)

    def power_cycle(self) -> None:
        super().power_cycle()
        self._pages = [bytearray(size) for size in (0xB4, 0xAB, 0xB4, 0xAB)]
        self._functions = {register: 0 for register in self._FUNCTION_BITS}
        self._functions[_PULLS] = 0x55
        self._results = bytearray(len(_RESULTS))
        self._testing_since: "float | None" = None
        self._driven: "list[int]" = []  # The levels as the test began.

    @property
    def height(self) -> int:
        """The number of SW lines in use."""
        sws = self._functions[_CONFIGURATION] >> 4
        return 9 - sws if sws <= 8 else 9

    @property
    def registers(self) -> "dict[tuple[int, int] | int, int]":
        """By ``(page, register)``, and the interrupt mask by 0xF0."""
        found: "dict[tuple[int, int] | int, int]" = {0xF0: self._mask}
        for page, values in enumerate(self._pages):
            for register, value in enumerate(values):
                found[page, register] = value
        for register, value in self._functions.items():
            found[self._FUNCTION_PAGE, register] = value
        return found

    @property
    def scaling(self) -> "list[int]":
        """Each LED's scaling, 0-255. An LED with 0 is dark, and has 0 in ``levels``."""
        return self._by_led(_SCALING_PAGES)

    @property
    def peak_current(self) -> float:
        """The mA of an output whose scaling is 255."""
        return self._rated() * self._functions[_GCC] / 256

    def _rated(self) -> float:
        return 383 / self._r_ext * 1000 * 255 / 256

    def _milliamps(self, level: int) -> float:
        return super()._milliamps(level) * 32 / (32 + 2 + 2) / self.height

    def _shares(self) -> "list[float]":
        return [scaling / 255 for scaling in self.scaling]

    def _running(self) -> bool:
        return bool(self._functions[_CONFIGURATION] & 0x01)

    def _by_led(self, pages: "tuple[int, int]") -> "list[int]":
        values = self._pages[pages[0]] + self._pages[pages[1]]
        return [values[place] for place in _PLACES[: len(self)]]

    def _drive(self) -> "list[int]":
        levels = self._by_led(_PWM_PAGES)
        return [level if scaling else 0 for level, scaling in zip(levels, self.scaling)]

    def _fault_sought(self) -> "str | None":
        return _FAULTS[self._functions[_CONFIGURATION] >> 1 & 3]

    def _catch_up(self) -> None:
        if self._testing_since is not None:
            scan = _SCAN_SECONDS[self._functions.get(_PFS, 0)]
            if self.clock.stopwatch - self._testing_since >= 2 * scan:
                self._testing_since = None
                self._detect()
        super()._catch_up()

    def _detect(self) -> None:
        """Find the faults of the LEDs that were driven when the test began and still are."""
        self._results = bytearray(len(_RESULTS))
        for index, (before, now) in enumerate(zip(self._driven, self._drive())):
            fault = self._faults.get(index, "")
            if before and now and fault == self._fault_sought():
                sw, cs = divmod(index, self.width)
                self._results[5 * sw + cs // 8] |= 1 << cs % 8
                self._interrupt(_FLAGS[fault], _FLAGS[fault], self.clock.now)

    def _sdb_edge(self, high: bool) -> None:
        self._catch_up()
        self._testing_since = None
        if high:
            self._pointer = 0
        super()._sdb_edge(high)

    def _bits(self, page: int, register: int) -> "int | None":
        """Return the bits that exist in a register that holds a setting."""
        if page == self._FUNCTION_PAGE:
            return self._FUNCTION_BITS.get(register)
        return 0xFF if register < len(self._pages[page]) else None

    def _store_burst(self, start: int, values: bytes) -> bool:
        page, end = self._page, start + len(values)
        if page is None or page == self._FUNCTION_PAGE or end > len(self._pages[page]):
            return False
        self._pages[page][start:end] = values
        return True

    def _store_common(self, register: int, value: int) -> None:
        if register == _ID:
            raise self._error("register FCh is read-only", "read-only")
        super()._store_common(register, value)

    def _store_in_page(self, page: int, register: int, value: int) -> None:
        if page != self._FUNCTION_PAGE:
            self._check(register, value, self._bits(page, register), "page %d " % page)
            self._pages[page][register] = value
        elif register in _RESULTS:
            raise self._error("page 4 register %02Xh is read-only" % register, "read-only")
        elif register == _RESET:
            if value != 0xAE:
                raise self._error("page 4 register 3Fh takes only AEh, not %02Xh" % value)
            self._reset()
        else:
            value = self._check(register, value, self._bits(page, register), "page 4 ")
            self._store_function(register, value)

    def _store_function(self, register: int, value: int) -> None:
        if register == _PFS and value not in _SCAN_SECONDS:
            raise self._error("PFS = %d is undefined" % value)
        sought_before = self._fault_sought()
        self._functions[register] = value
        sought = self._fault_sought()
        ready = self._functions[_GCC] == 0x01 and self.awake
        if ready and sought and not sought_before:
            self._testing_since, self._driven = self.clock.stopwatch, self._drive()
        elif not ready or sought != sought_before:
            self._testing_since = None

    def _load(self, register: int) -> int:
        return 2 * self.address if register == _ID else super()._load(register)

    def _load_from_page(self, page: int, register: int) -> int:
        on_function_page = page == self._FUNCTION_PAGE
        if on_function_page and register in _RESULTS:
            return self._results[register - _RESULTS[0]]
        if on_function_page and register == _RESET:
            raise self._error("page 4 register 3Fh is write-only", "write-only")
        self._check(register, 0, self._bits(page, register), "page %d " % page)
        return self._functions[register] if on_function_page else self._pages[page][register]


class Model3741A(Model3741):
    """An IS31FL3741A, which also has the frequency register."""

    part = "IS31FL3741A"
    _FUNCTION_BITS = {_CONFIGURATION: 0xFF, _GCC: 0xFF, _PULLS: 0x77, _PFS: 0x0F}

"""The descriptor that declares a datasheet field."""

from adafruit_register.register_bits import RWBits

from . import ON_BOARD
from .checks import errors, find_code
from .registers import scratch

if not ON_BOARD:
    from . import cpython

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Protocol, Sequence, overload

    from typing_extensions import Never

    from .protocols import Descriptor, EllipsisType, T
    from .registers import Registers

    class _Owner(Protocol):
        @property
        def register_accessor(self) -> Registers: ...

else:  # Boards have no generic classes, so there Descriptor[T] is simply RWBits.
    Descriptor, T = (RWBits,), 0


class Field(Descriptor[T]):
    """The bits of shadow register ``address`` from ``bit`` up: as many as ``values`` needs.

    :param values: What each code means. ``...`` marks a code that is never written.
    :param check: A function of the chip and the new value, which raises if they do not go together.
    :param send: A function of the chip, for a field that needs more than its register sent.
    """

    _check: "Callable[..., None] | None" = None
    _send: "Callable[..., None] | None" = None
    _ready = False

    def __init__(
        self,
        address: int,
        *,
        bit: int,
        values: "Sequence[T | EllipsisType]",
        check: "Callable[[Never, T], None] | None" = None,
        send: "Callable[[Never], None] | None" = None,
    ) -> None:
        # Each attribute costs heap, so those of RWBits wait for the field's first use.
        self.address, self.lowest_bit = address, bit
        self._values = values
        if check:
            self._check = check
        if send:
            self._send = send

    if TYPE_CHECKING:

        @overload
        def __get__(self, chip: None, owner: object = None) -> "Field[T]": ...
        @overload
        def __get__(self, chip: "_Owner", owner: object = None) -> "T": ...

    def __get__(self, chip: "_Owner | None", owner: object = None) -> object:
        return self if chip is None else self._values[self._use(RWBits.__get__, chip, None)]

    def __set__(self, chip: "_Owner", value: "T") -> None:
        code = find_code(value, self._values)
        if code < 0:
            raise errors().bad_choice(errors().name_of(self, type(chip)), value, self._values)
        if self._check:
            self._check(chip, value)
        with chip.register_accessor:
            self._use(RWBits.__set__, chip, code)
            if self._send:
                self._send(chip)
            else:
                chip.register_accessor.send(self.address, self.address)

    def _use(self, method: "Callable[..., int]", chip: "_Owner", argument: "int | None") -> int:
        # If this is a callback, the scratch buffer holds the work of the descriptor it interrupted.
        buffer = scratch[0]
        kept = buffer[0]
        if not self._ready:
            self._prepare()
        argument = method(self, chip, argument)
        buffer[0], scratch[0] = kept, buffer
        return argument

    def _prepare(self) -> None:
        RWBits.__init__(self, len(bin(len(self._values) - 1)) - 2, self.address, self.lowest_bit)
        self._ready = True

    if not ON_BOARD:
        _use = cpython.one_thread_at_a_time(_use)

        def __set_name__(self, owner: type, name: str) -> None:
            self.__doc__ = cpython.help_text(owner, name)

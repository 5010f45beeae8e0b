"""Driver for the IS31FL3731: a 16x9 matrix with 8-bit PWM, and eight frames that it plays."""

from micropython import const

from ._core.frame import Frame
from ._core.matrix import Matrix
from ._core.registers import Registers, code_in
from ._inputs import address_bits, real
from .basic import is31fl3731 as basic
from .basic import whole
from .basic.is31fl3731 import CONFIG, FRAME_SIZE, PICTURE, PWM, STATE, SWITCHES

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ._core._types import Level, Pin
    from .basic._types import Buffer, Bus

_ONLY_FRAME_0 = (
    "A current_limit knows only what frame 0 draws, so it cannot be combined with showing another "
    "frame. Call stop() before you set a limit, or set the limit to None before you play"
)


class FrameRegisters(Registers, basic.FrameRegisters):
    """A full driver's registers, with the basic driver's pages."""

    select = basic.FrameRegisters.select  # Firmware searches bases depth first.


class _FirstFrame(Frame):
    """Frame 0, which the chip may not be showing."""

    def affects_light(self, address: int, bits: int) -> bool:
        return address in (CONFIG, PICTURE) or super().affects_light(address, bits)

    def check_limit(self, settings: "Buffer") -> None:
        plays = code_in(settings, basic.IS31FL3731.play_mode)
        if plays or code_in(settings, basic.IS31FL3731.picture_frame):
            raise ValueError(_ONLY_FRAME_0)


class IS31FL3731(Matrix, basic.IS31FL3731):
    """An IS31FL3731, 16 LEDs wide and 9 high. It starts ready to light, with all eight frames dark.
    ``show()`` draws on frame 0. Times are seconds, rounded to the nearest step.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: 0x74-0x77; see :meth:`address_for`.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
        The chip does not listen while SDB is low, so an earlier program's picture can flash for two
        short transfers as a new driver raises the pin. To avoid that, end the earlier program with
        :meth:`deinit` or ``enabled = False``.
    :param gamma: A table of 256 PWM values, or None.
    :param r_ext: The resistor on the R_EXT pin, 18000 ohms or more.
    :param current_limit: The most that the LEDs may draw together, in mA, or None.
    :param clear: False leaves what the chip shows until the first :meth:`show`. Call that before
        you set ``enabled = True``, since the frames hold random values at power-up.
    """

    _LISTENS_ASLEEP = False
    _registers: FrameRegisters

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x74,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        gamma: "Iterable[Level] | None" = None,
        r_ext: float = 20000,
        current_limit: "float | None" = None,
        clear: bool = True,
    ) -> None:
        average = 64_700 / real("r_ext", r_ext, 18_000, 10_000_000)  # In mA, by Note 6.
        self._current = 10.5 * average  # Note 4.
        self._size = self.width, self.height
        self._stored: "dict[int, bytes]" = {}  # What store_frame() last sent, by frame number.
        frame = _FirstFrame(
            FrameRegisters(self, len(self._DEFAULTS)),
            addresses=bytes(range(PWM, PWM + 144)),
            milliamps=average / 256,
            switch=basic.switch,
        )
        super().__init__(
            i2c,
            address,
            frame,
            enabled=basic.IS31FL3731.enabled,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
            gamma=gamma,
        )

    @staticmethod
    def address_for(ad: str) -> int:
        """Return the address of a chip whose AD pin goes to "GND", "SCL", "SDA" or "VCC"."""
        return 0x74 + address_bits("ad", ad)

    @property
    def current(self) -> float:
        """The peak current of one output in mA, which ``r_ext`` sets. An LED's average at full
        level is 10.5 times less. Read-only."""
        return self._current

    def store_frame(self, number: int) -> None:
        """Copy the buffer, with the on/off and blink bits, to frame 1 to 7. Frame 0 stays as it is.

        The frame gets the present ``brightness``, ``gamma`` and other factors, and does not follow
        later ones. The driver keeps a copy, to put the chip right after a failure.
        """
        number = whole("frame", number, 1, 7)
        self._check_length()
        levels = bytearray(self.buffer)
        values = self.led_frame.correction.apply(levels, self.led_frame.order, target=levels)
        data = bytes(self.register_accessor.cache[SWITCHES:PWM] + values)
        self.register_accessor.lock.run(self._store, number, data)

    def _store(self, number: int, data: bytes) -> None:
        def send(settings: bytearray) -> None:
            old = self._stored.get(number, bytes(FRAME_SIZE))
            changed = [offset for offset in range(FRAME_SIZE) if data[offset] != old[offset]]
            if changed:
                first, last = changed[0], changed[-1]
                self._registers.send_uncached(number * 0x100 + first, data[first : last + 1])

        self.register_accessor.apply(writes=[], send=send)  # No setting changes.
        self._stored[number] = data

    def play(self, first: int, count: int, *, delay: float, loops: "int | None" = None) -> None:
        """Let the chip play a film of its frames by itself, from the beginning.

        After a failed transfer or a shutdown, the film starts again, even if it had ended. To
        prevent that, call :meth:`stop` when you are done with it.

        A :attr:`current_limit` knows only frame 0. So while there is a limit, showing another frame
        raises ``ValueError``, and so does setting a limit while another frame is on show.
        :meth:`average_current` always goes by :attr:`buffer`.

        :param first: The first frame, 0-7.
        :param count: How many frames, 1-8.
        :param delay: The seconds that each is shown, 0.011-0.704.
        :param loops: 1-7, or None to go on for ever. Then the chip shows frame ``first + count``,
            until :meth:`stop`.
        """
        from ._parts.is31fl3731_films import play

        play(self.register_accessor, first, count, delay, loops)

    def stop(self) -> None:
        """Show frame 0 again."""
        from ._parts.is31fl3731_films import stop

        stop(self.register_accessor)

    def _forget(self) -> None:
        self._stored.clear()
        super()._forget()

    def _resend(self, restart: bool) -> None:
        registers = self._registers
        registers.send(SWITCHES, SWITCHES + FRAME_SIZE - 1)
        if registers.inherited:  # An earlier program's film must end before its frames are cleared.
            registers.send(CONFIG, PICTURE)
        for number in range(1, 8):
            self._send_frame(number, self._stored.get(number, bytes(FRAME_SIZE)))
        # A write to CONFIG may start a film again, so restore() spares a chip that still has it.
        keeps_film = not restart and registers.read(CONFIG)[0] == registers.cache[CONFIG]
        if not keeps_film:
            registers.read(STATE)  # This forgets an earlier end.
        registers.send_functions(with_config=not keeps_film)

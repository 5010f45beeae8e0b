"""The way from a level to the value in its register."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Sequence

    from .frame import Frame
    from .protocols import Table


class Correction:
    """Gamma, then brightness and each LED's factors. It never changes: a new one takes its place.

    :param calibration: The chip's factor for each LED, or None.
    :param balance: The factor that a strip gives each LED, or None.
    """

    def __init__(
        self,
        brightness: float,
        gamma: "bytes | None" = None,
        calibration: "tuple[float, ...] | None" = None,
        balance: "Sequence[float] | None" = None,
    ) -> None:
        self.brightness, self.gamma = brightness, gamma
        self.calibration, self.balance = calibration, balance
        # Frames use 16-bit fractions, because floats allocate on some boards.
        self.scale = int(brightness * 65536)
        self.gains: "Sequence[int] | None" = None
        factors = calibration or balance
        if factors:
            from array import array

            self.gains = gains = array("H", range(len(factors)))
            for index in range(len(factors)):
                gain = brightness * (calibration[index] if calibration else 1)
                gains[index] = min(int(gain * (balance[index] if balance else 1) * 65536), 65535)

    def at(self, brightness: float) -> "Correction":
        """Return this correction with another brightness."""
        return Correction(brightness, self.gamma, self.calibration, self.balance)

    def apply(self, levels: bytearray, order: "Table", into: bytearray) -> bytearray:
        """Return the values of the LEDs in ``order``: in ``into``, or as ``levels`` themselves."""
        gamma, gains = self.gamma, self.gains
        scale = self.scale
        if gamma:
            for index in order:
                into[index] = gamma[levels[index]]
            levels = into
        if gains:
            for index in order:
                into[index] = levels[index] * gains[index] + 32768 >> 16
        elif scale != 65536:
            for index in order:
                into[index] = levels[index] * scale + 32768 >> 16
        else:
            return levels
        return into


def recorrect(
    frames: "Sequence[Frame]",
    corrections: "Sequence[Correction]",
    show: "Callable[[], None] | None",
) -> None:
    """Give each frame its new correction, and call ``show``. If that fails, the old ones stay."""
    olds = [(frame, frame.correction, frame.shown_correction) for frame in frames]
    limiters = []
    try:
        for frame, correction in zip(frames, corrections):
            frame.correction = correction
            if frame.dimming and frame.registers.limiter:
                limiters.append(frame.registers.limiter)
            if frame.registers.inherited:  # A picture that was kept stays until one is drawn.
                show = None
        for limiter in set(limiters):  # A higher current brightens what a limit cannot dim.
            limiter.check()
        if show:
            show()
    except BaseException:
        for frame, correction, shown in olds:
            frame.correction = correction
            if frame.registers.dirty:
                frame.shown_correction = shown
        raise

"""Makes MicroPython's ``machine.I2C`` look like ``busio.I2C``, so that Blinka is not needed."""

from errno import EIO

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class MachineI2C:
    """A ``busio.I2C`` over a ``machine.I2C`` or ``machine.SoftI2C``.

    Make one for each bus and give it to every driver there, since it holds the lock.
    """

    def __init__(self, i2c: "Any") -> None:
        if hasattr(i2c, "try_lock") or not hasattr(i2c, "writeto"):
            raise TypeError("i2c must be a machine.I2C or a machine.SoftI2C, not %r" % (i2c,))
        self._i2c = i2c
        self._keys = [True]
        self._part = bytearray()

    def try_lock(self) -> bool:
        """Take the lock if it is free, and return whether it was."""
        # One list operation, so that nothing can come between the test and the taking.
        try:
            return self._keys.pop()
        except IndexError:
            return False

    def unlock(self) -> None:
        """Release the lock."""
        if not self._keys:
            self._keys.append(True)

    def scan(self) -> "list[int]":
        """Return the addresses that answer."""
        return self._i2c.scan()

    def probe(self, address: int) -> bool:
        """Return whether ``address`` answers. No data is written, and none is read."""
        try:
            self._i2c.writeto(address, b"")
        except OSError:
            return False
        return True

    def writeto(
        self, address: int, buffer: "Any", *, start: int = 0, end: "int | None" = None
    ) -> None:
        """Write ``buffer[start:end]``."""
        self._write(address, buffer, start, end, True)

    def readfrom_into(
        self, address: int, buffer: "Any", *, start: int = 0, end: "int | None" = None
    ) -> None:
        """Read into ``buffer[start:end]``."""
        self._i2c.readfrom_into(address, memoryview(buffer)[start:end])

    def writeto_then_readfrom(
        self,
        address: int,
        out_buffer: "Any",
        in_buffer: "Any",
        *,
        out_start: int = 0,
        out_end: "int | None" = None,
        in_start: int = 0,
        in_end: "int | None" = None,
    ) -> None:
        """Write, then read after a repeated start."""
        self._write(address, out_buffer, out_start, out_end, False)
        self.readfrom_into(address, in_buffer, start=in_start, end=in_end)

    def _write(self, address: int, buffer: "Any", start: int, end: "Any", stop: bool) -> None:
        # machine.I2C takes whole buffers only. A memoryview would allocate for every burst; this
        # copy, trimmed in place, keeps its memory.
        part = self._part
        part[:] = buffer
        if end is not None:
            part[end:] = b""
        part[:start] = b""
        count = self._i2c.writeto(address, part, stop)
        # SoftI2C reports a data byte that was not acknowledged only by a short count.
        if count is not None and count < len(part):
            raise OSError(EIO)

    def deinit(self) -> None:
        """Turn the bus off, on the ports that can."""
        if hasattr(self._i2c, "deinit"):
            self._i2c.deinit()

    def __enter__(self) -> "MachineI2C":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

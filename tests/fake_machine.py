"""MicroPython's machine.I2C and machine.Pin over the simulator. Runs on MicroPython too."""


class I2C:
    """Has machine.I2C's methods and no others. Like them, they take no keywords for slices."""

    bus = None
    soft = False

    def __init__(self, id, *, scl=None, sda=None, freq=400000):
        pass

    def _call(self, method, *arguments):
        assert self.bus.try_lock()
        try:
            return getattr(self.bus, method)(*arguments)
        finally:
            self.bus.unlock()

    def scan(self):
        return self._call("scan")

    def writeto(self, addr, buf, stop=True):
        if not stop:
            raise OSError(95)  # As the Zephyr and Alif ports do.
        try:
            self._call("writeto", addr, buf)
        except OSError:
            delivered = len(self.bus.log[-1].written)
            if self.soft and delivered:
                return delivered - 1  # The last one was not acknowledged.
            raise
        return len(buf)

    def readfrom_into(self, addr, buf, stop=True):
        self._call("readfrom_into", addr, buf)

    def readfrom_mem_into(self, addr, memaddr, buf, *, addrsize=8):
        self._call("writeto_then_readfrom", addr, memaddr.to_bytes(addrsize // 8, "big"), buf)

    def _unused(self, *arguments, **keywords):
        raise NotImplementedError

    init = start = stop = readinto = write = readfrom = writevto = _unused
    readfrom_mem = writeto_mem = _unused


class Pin:
    OUT = 1

    def __init__(self, id):
        self._mode = self._level = None

    def init(self, mode, *, value=None):
        self._mode, self._level = mode, value

    def value(self):
        return self._level if self._mode == Pin.OUT else None

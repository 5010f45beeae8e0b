"""/dev/i2c-1 over the simulator: only open() and ioctl() are faked, inside Adafruit_PureIO."""

import ctypes
import errno
import time

from Adafruit_PureIO import smbus
from rigs import raw

I2C_SLAVE, I2C_RDWR, I2C_M_RD = 0x0703, 0x0707, 0x0001


class DevI2C:
    def __init__(self, monkeypatch, bus):
        self.bus = bus
        self.address = None
        monkeypatch.setattr(smbus, "open", self.open, raising=False)
        monkeypatch.setattr(smbus, "ioctl", self.ioctl)

    def open(self, path, mode, buffering):
        if path == "/dev/i2c-2":
            raise PermissionError(errno.EACCES, "Permission denied", path)
        if path != "/dev/i2c-1":
            raise FileNotFoundError(errno.ENOENT, "No such file or directory", path)
        return self

    def fileno(self):
        return -1

    def close(self):
        pass

    def ioctl(self, descriptor, request, argument):
        if request == I2C_SLAVE:
            self.address = argument
            time.sleep(0)  # Other threads run during a system call.
            return
        assert request == I2C_RDWR and argument.nmsgs == 2
        out, into = argument.msgs[0], argument.msgs[1]
        assert (out.flags, into.flags, out.addr) == (0, I2C_M_RD, into.addr)
        data = raw(self.bus, out.addr, f"{ctypes.string_at(out.buf, out.len).hex()}<{into.len}")
        ctypes.memmove(into.buf, bytes(data), into.len)

    def write(self, data):
        raw(self.bus, self.address, bytes(data).hex())

"""Buses that do nothing, so that only the drivers are measured, and a clock to measure by."""

import time


def microseconds() -> int:
    """Return the time on CircuitPython, or on MicroPython within minutes of its start."""
    return time.ticks_us() if hasattr(time, "ticks_us") else time.monotonic_ns() // 1000


class NullBus:
    """A ``busio.I2C``, and the one SMBus method that sn3218 calls."""

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def probe(self, address: int) -> bool:
        return True

    def writeto(self, address: int, buffer: bytearray, *, start: int = 0, end: int = 0) -> None:
        pass

    def writeto_then_readfrom(
        self,
        address: int,
        out_buffer: bytearray,
        in_buffer: bytearray,
        *,
        out_start: int = 0,
        out_end: int = 0,
        in_start: int = 0,
        in_end: int = 0,
    ) -> None:
        in_buffer[in_start] = 0x60  # What the IS31FL3741 driver expects of its ID register.

    def write_i2c_block_data(self, address: int, register: int, values: list) -> None:
        pass


class NullMachineI2C:
    """A ``machine.I2C``."""

    def writeto(
        self, address: int, buffer: "bytes | bytearray | memoryview", stop: bool = True
    ) -> int:
        return len(buffer)

    def readfrom_into(self, address: int, buffer: memoryview) -> None:
        pass

    def readfrom_mem_into(
        self, address: int, register: int, buffer: memoryview, *, addrsize: int = 8
    ) -> None:
        pass

    def scan(self) -> "list[int]":
        return []

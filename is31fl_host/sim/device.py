"""A stand-in for any other device on the bus."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Mapping, Union

    Fixed = Union[int, bytes]
    Value = Union[Fixed, Callable[[], Fixed]]


class RegisterDevice:
    """A device such as a sensor, where the first byte of a write names a register.

    A read gives that register's bytes and then those of the next ones. A register that was never
    given or written is one byte of 0. What is written can be read back.

    :param address: Its 7-bit address.
    :param registers: The value of each register: an integer for one byte, ``bytes`` for any
        length, or a function that returns either each time the register is read.
    """

    part = "I2C device"

    def __init__(self, address: int, registers: "Mapping[int, Value] | None" = None) -> None:
        if not (isinstance(address, int) and 0x08 <= address <= 0x77):
            raise ValueError("address must be from 0x08 to 0x77, not %r" % (address,))
        self.address = address
        self.registers = dict(registers or {})
        """The registers, which a test may change at any time."""
        self._pointer = 0
        for register, value in self.registers.items():
            if not callable(value):
                self._bytes(register)

    def _bytes(self, register: int) -> bytes:
        value = self.registers.get(register, 0)
        if callable(value):
            value = value()
        if isinstance(value, int) and 0 <= value <= 255:
            return bytes([value])
        if isinstance(value, (bytes, bytearray)) and value:
            return bytes(value)
        raise ValueError("Register %r must be 0 to 255 or bytes, not %r" % (register, value))

    def power_cycle(self) -> None:
        """Point at register 0 again. The values stay."""
        self._pointer = 0

    def write(self, data: bytes) -> None:
        """Take the bytes of a write, after the address. The bus calls this."""
        if data:
            self._pointer = data[0]
        register, data = self._pointer, data[1:]
        while data:
            old = self._bytes(register)
            if not callable(self.registers.get(register)):
                new = data[: len(old)] + old[len(data) :]
                self.registers[register] = new[0] if len(new) == 1 else new
            register, data = register + 1, data[len(old) :]

    def read(self, count: int) -> bytes:
        """Give the bytes of a read. The bus calls this."""
        register, data = self._pointer, b""
        while len(data) < count:
            data += self._bytes(register)
            register += 1
        return data[:count]

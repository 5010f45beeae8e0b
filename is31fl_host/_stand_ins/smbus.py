"""Linux's ``smbus`` and ``smbus2``."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from types import ModuleType
from typing import Callable

from .common import BusFinder, module
from .port import Port

_LONGEST_BLOCK = 32


class _Message:
    """smbus2's ``i2c_msg``."""

    def __init__(self, addr: int, data: bytes, is_read: bool) -> None:
        self.addr, self.buf, self.len, self.is_read = addr, data, len(data), is_read

    @classmethod
    def read(cls, address: int, length: int) -> _Message:
        return cls(address, bytes(length), True)

    @classmethod
    def write(cls, address: int, buf: str | Iterable[int]) -> _Message:
        return cls(address, buf.encode("latin-1") if isinstance(buf, str) else bytes(buf), False)

    def __iter__(self) -> Iterator[int]:
        return iter(self.buf)

    def __len__(self) -> int:
        return self.len


class _SMBus:
    """A subclass gives it ``find_bus``, and ``first_use``, which hears of each new address."""

    find_bus: BusFinder
    first_use: Callable[[int], object]

    def __init__(self, bus: int | str | None = None, force: bool = False) -> None:
        self._port: Port | None = None
        self._used: set[int] = set()
        if bus is not None:
            self.open(bus)

    def open(self, bus: int | str) -> None:
        device = f"/dev/i2c-{bus}" if isinstance(bus, int) else os.fspath(bus)
        # On a Raspberry Pi, bus 1 is board.I2C().
        self._port = Port(type(self).find_bus("SCL/SDA" if device == "/dev/i2c-1" else device))

    def close(self) -> None:
        self._port = None

    def __enter__(self) -> _SMBus:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _to(self, address: int) -> Port:
        if self._port is None:
            raise ValueError("The SMBus is not open")
        if address not in self._used:
            self._used.add(address)
            type(self).first_use(address)
        return self._port

    def write_quick(self, i2c_addr: int, force: object = None) -> None:
        self._to(i2c_addr).writeto(i2c_addr, b"")

    def read_byte(self, i2c_addr: int, force: object = None) -> int:
        return self._to(i2c_addr).readfrom(i2c_addr, 1)[0]

    def write_byte(self, i2c_addr: int, value: int, force: object = None) -> None:
        self._to(i2c_addr).writeto(i2c_addr, bytes([value & 0xFF]))

    def read_byte_data(self, i2c_addr: int, register: int, force: object = None) -> int:
        return self.read_i2c_block_data(i2c_addr, register, 1)[0]

    def write_byte_data(
        self, i2c_addr: int, register: int, value: int, force: object = None
    ) -> None:
        self.write_i2c_block_data(i2c_addr, register, [value])

    def read_word_data(self, i2c_addr: int, register: int, force: object = None) -> int:
        return int.from_bytes(self.read_i2c_block_data(i2c_addr, register, 2), "little")

    def write_word_data(
        self, i2c_addr: int, register: int, value: int, force: object = None
    ) -> None:
        self.write_i2c_block_data(i2c_addr, register, [value, value >> 8])

    def read_i2c_block_data(
        self, i2c_addr: int, register: int, length: int = _LONGEST_BLOCK, force: object = None
    ) -> list[int]:
        _check_length(length)
        return list(self._to(i2c_addr).readfrom_mem(i2c_addr, register, length))

    def write_i2c_block_data(
        self, i2c_addr: int, register: int, data: Iterable[int], force: object = None
    ) -> None:
        self._to(i2c_addr).writeto_mem(i2c_addr, register, _block(data))

    def write_block_data(
        self, i2c_addr: int, register: int, data: Iterable[int], force: object = None
    ) -> None:
        block = _block(data)
        self._to(i2c_addr).writeto_mem(i2c_addr, register, bytes([len(block)]) + block)

    def i2c_rdwr(self, *i2c_msgs: _Message) -> None:
        for message in i2c_msgs:
            if message.is_read:
                message.buf = self._to(message.addr).readfrom(message.addr, message.len)
            else:
                self._to(message.addr).writeto(message.addr, message.buf)


def _check_length(length: int) -> None:
    if length > _LONGEST_BLOCK:
        raise ValueError(f"An SMBus block has at most {_LONGEST_BLOCK} bytes, not {length}")


def _block(data: Iterable[int]) -> bytes:
    block = bytes(value & 0xFF for value in data)  # The real ones keep the low byte too.
    _check_length(len(block))
    return block


def modules(find_bus: BusFinder, first_use: Callable[[int], object]) -> dict[str, ModuleType]:
    """Return the modules. ``first_use`` is called before a bus's first transfer to each address."""
    bus = type("SMBus", (_SMBus,), {"find_bus": find_bus, "first_use": first_use})
    return {
        "smbus": module("smbus", SMBus=bus),
        "smbus2": module("smbus2", SMBus=bus, i2c_msg=_Message),
    }

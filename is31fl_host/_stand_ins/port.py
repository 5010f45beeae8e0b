"""The interface of ``machine.I2C``."""

from __future__ import annotations

from collections.abc import Iterable

from .buses import Guarded


class Port:
    """The methods of ``machine.I2C``. As on a board, they have no lock that could be left taken."""

    def __init__(self, bus: Guarded) -> None:
        self._bus = bus

    def init(self, *pins: object, **settings: object) -> None:
        """The bus stays as it was made."""

    def deinit(self) -> None:
        """The bus outlives the script, so that the LEDs can be turned off."""

    def scan(self) -> list[int]:
        return self._bus.transfer("scan")

    def writeto(self, addr: int, buf: bytes | str, stop: bool = True) -> int:
        data = buf.encode() if isinstance(buf, str) else bytes(buf)
        self._bus.transfer("writeto", addr, data)
        return len(data)

    def writevto(self, addr: int, vector: Iterable[bytes], stop: bool = True) -> int:
        return self.writeto(addr, b"".join(vector))

    def writeto_mem(self, addr: int, memaddr: int, buf: bytes, *, addrsize: int = 8) -> None:
        self.writeto(addr, memaddr.to_bytes(addrsize // 8, "big") + bytes(buf))

    def readfrom_into(self, addr: int, buf: bytearray, stop: bool = True) -> None:
        self._bus.transfer("readfrom_into", addr, buf)

    def readfrom(self, addr: int, nbytes: int, stop: bool = True) -> bytes:
        self.readfrom_into(addr, buf := bytearray(nbytes))
        return bytes(buf)

    def readfrom_mem_into(
        self, addr: int, memaddr: int, buf: bytearray, *, addrsize: int = 8
    ) -> None:
        self._bus.transfer(
            "writeto_then_readfrom", addr, memaddr.to_bytes(addrsize // 8, "big"), buf
        )

    def readfrom_mem(self, addr: int, memaddr: int, nbytes: int, *, addrsize: int = 8) -> bytes:
        self.readfrom_mem_into(addr, memaddr, buf := bytearray(nbytes), addrsize=addrsize)
        return bytes(buf)

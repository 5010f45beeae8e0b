"""The flash of a Raspberry Pi Pico: a firmware, and behind it a drive with files."""

from __future__ import annotations

import struct
from pathlib import Path

_FLASH = 0x10000000
_SIZE = 2 << 20
_RP2040 = 0xE48BFF56  # Its family number in a UF2.


class FirmwareError(Exception):
    """Something that the user can mend. Its message is one line."""


def read_uf2(path: Path) -> bytearray:
    """Return the flash with this firmware in it."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise FirmwareError(f"cannot read {path} ({error.strerror})") from error
    blocks = [data[at : at + 512] for at in range(0, len(data), 512)]
    if not data or len(data) % 512 or not all(block.startswith(b"UF2\n") for block in blocks):
        raise FirmwareError(f"{path} is not a UF2 file, or is cut short")
    flash = bytearray(b"\xff" * _SIZE)
    for block in blocks:
        address, size, _, _, family = struct.unpack_from("<5I", block, 12)
        if family != _RP2040 or size > 476 or not _FLASH <= address <= _FLASH + _SIZE - size:
            raise FirmwareError(f"{path} is not for an RP2040: take the Raspberry Pi Pico's UF2")
        flash[address - _FLASH : address - _FLASH + size] = block[32 : 32 + size]
    return flash


def _entries(folder: Path) -> list[tuple[str, bytes | None]]:
    return [
        ("/" + path.relative_to(folder).as_posix(), None if path.is_dir() else path.read_bytes())
        for path in sorted(folder.rglob("*"))
    ]


def fat_drive(folder: Path) -> bytearray:
    """Return CircuitPython's drive, which is the last megabyte."""
    from fatfs import RamDisk, create_extended_partition

    image = bytearray(1 << 20)
    drive = create_extended_partition(RamDisk(image, sector_size=512))
    drive.mkfs()
    drive.mount()
    for name, data in _entries(folder):
        if data is None:
            drive.mkdir(name)
        else:
            drive.write_file(name, data)
    drive.unmount()
    return image


def littlefs_drive(folder: Path) -> bytearray:
    """Return MicroPython's drive, which is the last 1408 kB."""
    from littlefs import LittleFS

    drive = LittleFS(block_size=4096, block_count=352, prog_size=256, disk_version=0x20000)
    for name, data in _entries(folder):
        if data is None:
            drive.mkdir(name)
        else:
            with drive.open(name, "wb") as file:
                file.write(data)
    return drive.context.buffer  # type: ignore[attr-defined,unused-ignore]

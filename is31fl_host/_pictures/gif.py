"""An animated GIF that is written as its frames come. Pillow's own writer keeps them all."""

from __future__ import annotations

import shutil
import struct
from typing import IO

from PIL import GifImagePlugin, Image, ImageChops

from .paint import BACKGROUND

_CLEAR = 255  # The palette's index for pixels that stay as they were.
_LOOP = b"!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"


def _padded(image: Image.Image, size: tuple[int, int]) -> Image.Image:
    page = Image.new("RGB", size, BACKGROUND)
    page.paste(image)
    return page


def _encoded(image: Image.Image, before: Image.Image | None, seconds: float) -> bytes:
    """Return a frame that holds only what has changed, so that what stands still cannot flicker."""
    box, same = (0, 0, *image.size), None
    if before is not None:
        red, green, blue = ImageChops.difference(image, before).split()
        change = ImageChops.lighter(ImageChops.lighter(red, green), blue)
        box = change.getbbox() or (0, 0, 1, 1)
        same = change.crop(box).point([255] + [0] * 255)
    frame = image.crop(box).quantize(_CLEAR, Image.Quantize.FASTOCTREE if same else None)
    frame.putpalette(bytes(frame.getpalette() or ()).ljust(768, b"\0"))
    # A GIF counts hundredths of a second in 16 bits, and viewers slow down what is under two.
    options = {"duration": min(max(round(seconds * 100), 2), 65535) * 10, "disposal": 1}
    if same:
        frame.paste(_CLEAR, mask=same)
        options["transparency"] = _CLEAR
    return b"".join(GifImagePlugin.getdata(frame, box[:2], include_color_table=True, **options))


def _opening(first: Image.Image, seconds: float) -> bytes:
    header = b"GIF89a" + struct.pack("<HHBBB", *first.size, 0x80, 0, 0) + bytes(BACKGROUND) * 2
    return header + _LOOP + _encoded(first, None, seconds)


class GifWriter:
    """Writes to ``file``, and holds three pictures however long the recording is."""

    def __init__(self, file: IO[bytes], first: Image.Image) -> None:
        self._file = file
        self._first = self._latest = first
        self._before: Image.Image | None = None  # The frame before the latest.
        self._first_seconds = self._seconds = 0.0
        self._second_frame = 0  # Where it starts in the file.

    def hold(self, seconds: float) -> None:
        """Let the latest frame last longer."""
        self._seconds += seconds

    def add(self, image: Image.Image) -> None:
        """Write the latest frame, whose time is now known, and begin the next."""
        if self._before is None:
            self._first_seconds = self._seconds
            self._second_frame = self._file.write(_opening(self._first, self._seconds))
        else:
            self._file.write(_encoded(self._latest, self._before, self._seconds))
        size = max(image.width, self._latest.width), max(image.height, self._latest.height)
        self._before, self._latest = _padded(self._latest, size), _padded(image, size)
        self._seconds = 0.0

    def copy_to(self, out: IO[bytes]) -> None:
        """Write the whole GIF so far. Chips may have joined, so its opening is made again."""
        if self._before is None:
            out.write(_opening(self._first, self._seconds))
        else:
            out.write(_opening(_padded(self._first, self._latest.size), self._first_seconds))
            self._file.seek(self._second_frame)
            shutil.copyfileobj(self._file, out)
            out.write(_encoded(self._latest, self._before, self._seconds))
        out.write(b";")

"""Writes the tables of the built-in fonts from their drawings: ``python3 -m tools.make_font``."""

from __future__ import annotations

import unicodedata
from pathlib import Path
from types import ModuleType

from tools import font5, font7, font14

TARGET = Path(__file__).resolve().parents[1] / "adafruit_is31fl_multi" / "_drawing" / "fonts"
FONTS = {5: font5, 7: font7}
STRIDE = 6  # A width, and at most five columns.
ACCENTED = "àáâãäåèéêëìíîïñòóôõöùúûüýÿÀÁÂÃÄÅÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝŸ"
HEADER = '"""{}, written by tools/make_font.py."""\n\n'

# The bit of the segment at each place of a fourteen-segment digit, in hexadecimal.
SEGMENT_BITS = (
    " 000 ",
    "589A1",
    " 6 7 ",
    "4BCD2",
    " 333 ",
)
DIGIT_COLUMNS, DIGIT_LINES = 10, 7  # From one digit of the drawing to the next.

Glyph = tuple[str, ...]  # Its rows.


def cells(drawing: str) -> list[Glyph]:
    """Return what stands side by side in each block of a drawing."""
    blocks = [block.splitlines() for block in drawing.strip().split("\n\n")]
    return [cell for block in blocks for cell in zip(*(line.split() for line in block))]


def latin(font: ModuleType) -> dict[str, Glyph]:
    """Return the glyphs beyond ASCII."""
    glyphs = {name: tuple(rows) for name, *rows in cells(font.SIGNS)}
    marks = {(name, len(rows[0])): rows for name, *rows in cells(font.MARKS)}
    bodies = {name: rows for name, *rows in cells(font.BODIES)}
    for character in ACCENTED if marks else "":
        letter, mark = list(unicodedata.normalize("NFD", character))
        name = unicodedata.name(mark).split()[1].lower()
        glyphs[character] = (*marks[name, len(bodies[letter][0])], *bodies[letter])
    return glyphs


def digits(drawing: str) -> dict[str, Glyph]:
    """Return the glyph of each character in a drawing of fourteen-segment digits."""
    glyphs = {}
    lines = drawing.lstrip("\n").splitlines()
    for top in range(0, len(lines), DIGIT_LINES):
        for left in range(0, len(lines[top]), DIGIT_COLUMNS):
            name, *rows = (line[left : left + 5].ljust(5) for line in lines[top : top + 6])
            glyphs[" " if name == "space" else name.strip()] = tuple(rows)
    return glyphs


def segments(glyph: Glyph) -> int:
    """Return the lit segments of a fourteen-segment glyph, as bits."""
    lit = {bit for bit, mark in zip("".join(SEGMENT_BITS), "".join(glyph)) if mark != " "}
    if " " in lit:
        raise ValueError("A stroke lies where there is no segment:\n" + "\n".join(glyph))
    return sum(1 << int(bit, 16) for bit in lit)


def _literal(name: str, data: bytes) -> str:
    lines = [data[start : start + 18] for start in range(0, len(data), 18)]
    body = "".join('    b"' + "".join(f"\\x{byte:02x}" for byte in line) + '"\n' for line in lines)
    return f"{name} = (\n{body})\n"


def _columns(glyphs: list[Glyph]) -> str:
    data = b""
    for rows in glyphs:
        if len(set(map(len, rows))) != 1:
            raise ValueError(f"The rows of a glyph differ in length: {rows}")
        columns = [sum(1 << y for y, dot in enumerate(dots) if dot == "#") for dots in zip(*rows)]
        data += bytes([len(columns), *columns]).ljust(STRIDE, b"\0")
    return _literal("COLUMNS", data)


def _fourteen_segments() -> str:
    glyphs = digits(font14.DRAWING)
    characters = [*map(chr, range(32, 127)), "°"]
    data = b"".join(segments(glyphs[each]).to_bytes(2, "little") for each in characters)
    return "# Two bytes for each character, the low one first.\n" + _literal("SEGMENTS", data)


def _plain_letter(code: int) -> str:
    """Return the letter that a Latin letter with marks is made from, or "?"."""
    words = unicodedata.name(chr(code), "").replace("DOTLESS I", "I WITH").split()
    if words[:1] != ["LATIN"] or words[4:5] != ["WITH"] or len(words[3]) != 1:
        return "?"
    return words[3] if words[1] == "CAPITAL" else words[3].lower()


def _letters() -> str:
    text = "# The first code of each block, and the plain letter of each of its characters.\n"
    text += "BLOCKS = (\n"
    for first, last in (0xC0, 0x250), (0x1E00, 0x1EFA):
        letters = "".join(map(_plain_letter, range(first, last)))
        lines = [f'        "{letters[start : start + 84]}"' for start in range(0, len(letters), 84)]
        text += f"    (\n        0x{first:X},\n" + "\n".join(lines) + ",\n    ),\n"
    text += ")\n\n# For each combining mark, some letters without it and with it.\nMARKS = {\n"
    parts = {each: unicodedata.normalize("NFD", each) for each in ACCENTED + "çÇ"}
    for mark in sorted({part[1] for part in parts.values()}):
        marked = "".join(each for each in parts if parts[each][1] == mark)
        plain = "".join(parts[each][0] for each in marked)
        text += f'    "\\u{ord(mark):04x}": ("{plain}", "{marked}"),\n'
    return text + "}\n"


def sources() -> dict[str, str]:
    """Return the text of each file."""
    files = {"letters.py": HEADER.format("Latin letters and their marks") + _letters()}
    for rows, font in FONTS.items():
        extras = latin(font)
        files[f"ascii{rows}.py"] = HEADER.format(f"ASCII and the box in {rows} rows")
        files[f"ascii{rows}.py"] += _columns(cells(font.ASCII))
        files[f"latin{rows}.py"] = HEADER.format(f"Signs and accented letters in {rows} rows")
        files[f"latin{rows}.py"] += f'CHARACTERS = "{"".join(extras)}"\n'
        files[f"latin{rows}.py"] += _columns(list(extras.values()))
    files["segments14.py"] = HEADER.format("ASCII and the degree sign in 14 segments")
    files["segments14.py"] += _fourteen_segments()
    return files


if __name__ == "__main__":
    for name, source in sources().items():
        (TARGET / name).write_text(source, encoding="utf-8")

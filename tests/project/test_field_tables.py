"""The tables of fields on the chips' pages, held to the drivers of both tiers."""

import ast
import re
from collections import namedtuple

import pytest
from datasheets import FIELDS, REPEATED
from docutils.parsers.rst.tableparser import SimpleTableParser
from docutils.statemachine import StringList
from rigs import ALL, PAGED, TIERS, Rig

from adafruit_is31fl_multi.basic import Field
from tools.interpreter import ROOT

Row = namedtuple("Row", "register field member values first")
Span = namedtuple("Span", "low high")

TABLE = r"^=[= ]+\nRegister .*\n=[= ]+\n(?:.+\n)+"
MODULE = r"^\.\. currentmodule:: \w+\.(\w+)$"
UNIT = r" (mA|V|ohms|Hz|s|dB|cycles)$"
PLACES = {"i": 0, "n": 1, "x": 0}  # An LED, a group or mode, and a column.
# The parts that a table is also for. A later row for the same member takes an earlier one's place.
ALSO = {"3236": ["3236A"], "3741": ["3741A"], "3736A": PAGED, "3733": ["3736", "3737"]}
WITH_ONE_FREQUENCY = "3733", "3736", "3737"


def rows_of(table):
    _, _, body = SimpleTableParser().parse(StringList(table.splitlines()))
    return [Row(*(" ".join(text).replace("`", "").strip() for *_, text in row)) for row in body]


def read_pages():
    """Return each part's rows, by member."""
    found = {part: {} for part in ALL}
    for page in ROOT.glob("docs/is31fl*.rst"):
        text = page.read_text("utf-8")
        for table in re.finditer(TABLE, text, re.M):
            module = [page.stem, *re.findall(MODULE, text[: table.start()], re.M)][-1]
            for row in rows_of(table[0]):
                driver, member = re.fullmatch(r"(?:(IS31FL\w+)\.)?(.+)", row.member).groups()
                part = (driver or module.upper()).removeprefix("IS31FL")
                for each in part, *ALSO.get(part, ()):
                    found[each][member] = row._replace(member=member)
    for part in WITH_ONE_FREQUENCY:
        del found[part]["pwm_frequency"]
    return found


ROWS = read_pages()


def cases(wanted):
    return [
        pytest.param(part, row, id=f"{part}-{row.member}")
        for part in ALL
        for row in ROWS[part].values()
        if wanted(row)
    ]


SETTINGS = cases(lambda row: row.values not in ("", "Read-only"))


def read(chip, member):
    return eval(f"chip.{member}", {"chip": chip, **PLACES})


def write(chip, member, value):
    exec(f"chip.{member} = value", {"chip": chip, "value": value, **PLACES})


def listed(row):
    """Return a row's single values, and its spans such as "0 to 255"."""
    text = re.sub(r"([\d.]+) to ([\d.]+)", r"Span(\1, \2)", re.sub(UNIT, "", row.values))
    values = eval(f"[{text}]", {"Span": Span, **PLACES})
    spans = [value for value in values if isinstance(value, Span)]
    return [value for value in values if value not in spans], spans


def reading_after(chip, member, value):
    """Return what a member reads after it is given a value, or the error that refuses the value."""
    try:
        write(chip, member, value)
    except ValueError:
        return ValueError
    return read(chip, member)


@pytest.mark.parametrize("part", ALL)
def test_each_field_has_a_row(part):
    names = [re.sub(r"\[\d+", "[i", re.sub(r"\(\d", "(n", name)) for name in REPEATED[part]]
    assert {*FIELDS[part], *names} - set(ROWS[part]) == set()


@pytest.mark.parametrize("part", ALL)
def test_the_registers_are_the_datasheet_s(part):
    for name, (register, *_) in FIELDS[part].items():
        number = register[1] if isinstance(register, tuple) else register
        assert ROWS[part][name].register == f"{number:02X}h", name


@pytest.mark.parametrize("tier", TIERS)
@pytest.mark.parametrize("part, row", cases(lambda row: row.first))
def test_the_first_value_is_right(part, row, tier):
    chip, first = Rig(part, tier=tier).chip, ast.literal_eval(row.first)
    expected = pytest.approx(first, rel=0.001) if isinstance(first, float) else first
    assert read(chip, row.member) == expected


@pytest.mark.parametrize("tier", TIERS)
@pytest.mark.parametrize("part, row", SETTINGS)
def test_each_value_is_allowed(part, row, tier):
    chip, (values, spans) = Rig(part, tier=tier).chip, listed(row)
    for value in values:
        assert reading_after(chip, row.member, value) == value
    for end in [end for span in spans for end in span]:
        assert reading_after(chip, row.member, end) == pytest.approx(end, rel=0.002)


@pytest.mark.parametrize("part, row", SETTINGS)
def test_no_value_is_left_out(part, row):
    chip, (values, spans) = Rig(part).chip, listed(row)
    for low, high in spans:
        if isinstance(high, int):
            outside = {low - 1: low, high + 1: high}
        else:  # A time that is near enough is rounded to the end of the span.
            outside = {low / 2: low, high * 1.1: high, high * 2: high}
        for value, end in outside.items():
            assert reading_after(chip, row.member, value) in (ValueError, pytest.approx(end))
    owner, _, name = row.member.rpartition(".")
    field = getattr(type(read(chip, owner) if owner else chip), name, None)
    if isinstance(field, Field) and not spans:
        assert set(values) == set(field.values) - {...}
